"""Spare gates: who claims which spare, what the switch does, and when a part wakes."""

from ftlint.analysis.dynamic.terms import ALWAYS, Part, Ref, Term, all_of, any_of
from ftlint.model.graph import below, post_order, users
from ftlint.model.nodes import Event, Gate
from ftlint.model.tree import Model


class Standby:
    def __init__(self, model: Model) -> None:
        self._model = model
        gates = sorted((g for g in model.gates.values() if g.kind == "spare"), key=lambda g: g.name)
        self._places: dict[str, list[tuple[Gate, int]]] = {}
        self._takeovers: dict[str, dict[tuple[str, int], int]] = {}
        for gate in gates:
            for place, name in enumerate(gate.children):
                self._places.setdefault(name, []).append((gate, place))
            if gate.switch is not None:
                draws = self._takeovers.setdefault(gate.switch, {})
                for place in range(1, len(gate.inputs)):
                    draws[gate.name, place] = len(draws)
        self._users = users(model, below(model, self._places))
        self._waiting = set(below(model, (name for gate in gates for name in gate.children[1:])))
        self._ranks: dict[str, int] = {}

    def logic(self, gate: Gate) -> Part:
        spent = [self._spent(gate, place) for place in range(len(gate.inputs))]
        if gate.switch is None:
            return all_of(*spent)
        draws = self._draws(gate)
        stuck = Ref(gate.switch, "forced" if draws else "node")
        missed = [all_of(Ref(gate.name, "claim", place), draw) for place, draw in draws.items()]
        return all_of(spent[0], any_of(stuck, all_of(*spent[1:]), *missed))

    def wake(self, name: str) -> Term:
        """What brings an event out of standby, if that changes its rate."""
        return self._wake(name) if _sleeps(self._model.events[name]) else ALWAYS

    def part(self, ref: Ref) -> Part:
        if ref.role == "claim":
            gate = self._model.gates[ref.name]
            need = all_of(*(self._spent(gate, place) for place in range(ref.place)))
            given_up = () if gate.switch is None else (Ref(gate.name),)
            return Part("claim", (need, self._spent(gate, ref.place), *given_up), self._rank(gate))
        gates = self._model.gates
        ways = [self._wake(n) for n in self._users.get(ref.name, ()) if gates[n].kind != "spare"]
        for gate, place in self._places.get(ref.name, ()):
            if place == 0:
                ways.append(self._wake(gate.name))
            elif place < len(gate.inputs):
                ways.append(all_of(self._taken(gate, place), self._wake(gate.name)))
            else:
                ways.extend(self._taken(gate, spare) for spare in range(1, place))
        return any_of(*ways)

    def _wake(self, name: str) -> Term:
        if name not in self._waiting:
            return ALWAYS
        while name not in self._places and len(self._users[name]) == 1:
            name = self._users[name][0]
        return Ref(name, "wake")

    def _draws(self, gate: Gate) -> dict[int, Part]:
        """A switch with a probability is drawn afresh, if there can be more than one takeover."""
        switch = self._model.events.get(gate.switch or "")
        if switch is None or switch.probability is None or len(self._takeovers[switch.name]) < 2:
            return {}
        return {
            place: Part("draw", (), self._takeovers[switch.name][gate.name, place], switch.name)
            for place in range(1, len(gate.inputs))
        }

    def _taken(self, gate: Gate, place: int) -> Term:
        if place == 0:
            # A primary is taken from the start, which the static cover would not know.
            return Part("por", (ALWAYS,))
        claim, draws = Ref(gate.name, "claim", place), self._draws(gate)
        return all_of(claim, Part("tails", (draws[place],))) if draws else claim

    def _rivals(self, gate: Gate, place: int) -> list[tuple[Gate, int]]:
        return [
            (other, at)
            for other, at in self._places[gate.inputs[place]]
            if other is not gate and at < len(other.inputs) and (place or at)
        ]

    def _spent(self, gate: Gate, place: int) -> Term:
        taken = [self._taken(*rival) for rival in self._rivals(gate, place)] if place else []
        return any_of(Ref(gate.inputs[place]), *taken) if taken else Ref(gate.inputs[place])

    def _rank(self, gate: Gate) -> int:
        """The gate's place, by name, among the gates that shared spares link it to."""
        if gate.name not in self._ranks:
            gates = self._model.gates

            def rivals(name: str) -> list[str]:
                places = range(len(gates[name].inputs))
                return [other.name for at in places for other, _ in self._rivals(gates[name], at)]

            family = sorted(post_order([gate.name], rivals))
            self._ranks.update((name, rank) for rank, name in enumerate(family))
        return self._ranks[gate.name]


def _sleeps(event: Event) -> bool:
    if event.dormant_rate is not None:
        return event.dormant_rate != event.rate
    return event.is_timed and event.dormancy not in (None, 1)
