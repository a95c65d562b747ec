"""A model's behaviour in time, written with a few simple parts.

A spare gate, for instance, is an AND of its primary and of each spare being spent: failed, or
claimed by a rival. Only a claim needs memory, and it counts only if something reads it.
"""

from itertools import pairwise

from ftlint.analysis.cases import wears
from ftlint.analysis.cover import coin_name
from ftlint.analysis.dynamic.standby import Standby
from ftlint.analysis.dynamic.terms import (
    ALWAYS,
    NEVER,
    START,
    Part,
    Ref,
    Term,
    all_of,
    any_of,
)
from ftlint.analysis.groups import shared_failures
from ftlint.model.graph import influences
from ftlint.model.nodes import Gate
from ftlint.model.tree import Model


class Wiring:
    """Parts are made when first asked for."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self.shared = {
            name: failure
            for group in model.groups.values()
            for name, failure in shared_failures(group).items()
        }
        self.group_of = {name: g.name for g in model.groups.values() for name in g.members}
        self.group_of.update((name, failure.group) for name, failure in self.shared.items())
        self.coins = {coin_name(each): each.probability for each in model.dependencies}
        self.parts: dict[Ref, Part] = {}
        self._standby = Standby(model)
        self._forced: dict[str, list[Term]] = {}
        self._earlier: dict[str, list[Term]] = {}
        self._rivals: dict[str, list[Term]] = {}
        self._watches: dict[str, list[Term]] = {}
        self._spanning: dict[str, list[Term]] = {}
        for sequence in model.sequences:
            self._restrict("sequence", sequence.names, sequence.names[1:])
            for earlier, later in pairwise(sequence.names):
                self._earlier.setdefault(later, []).append(Ref(earlier))
        for mutex in model.mutex:
            self._restrict("mutex", mutex.names, mutex.names)
            for name in mutex.names:
                self._rivals.setdefault(name, []).extend(Ref(n) for n in mutex.names if n != name)
        for name, (_, members) in self.shared.items():
            watches = tuple(each for member in members for each in self._spanning.get(member, ()))
            for member in members:
                leaf = Part("leaf", (ALWAYS,), name=name, watches=watches)
                self._forced.setdefault(member, []).append(leaf)
        for dependency in model.dependencies:
            cause: Term = Ref(dependency.trigger)
            if dependency.probability < 1:
                cause = all_of(cause, Part("draw", name=coin_name(dependency)))
            for name in dependency.dependents:
                self._forced.setdefault(name, []).append(cause)

    def part(self, term: Term) -> Part:
        if isinstance(term, Part):
            return term
        if term.role == "forced":
            return any_of(*self._forced.get(term.name, ()))
        if term not in self.parts:
            is_node = term.role == "node"
            self.parts[term] = self._node(term.name) if is_node else self._standby.part(term)
        return self.parts[term]

    def reads(self, term: Term) -> tuple[Term, ...]:
        part = self.part(term)
        return (*part.inputs, *part.watches)

    def _restrict(self, kind: str, names: tuple[str, ...], held: tuple[str, ...]) -> None:
        """Whatever could make a held member occur must watch the restriction."""
        restriction = Part(kind, tuple(map(Ref, names)))
        for name in held:
            self._watches.setdefault(name, []).append(restriction)
        for name in influences(self.model, [name for name in held if name in self.model.gates]):
            self._spanning.setdefault(name, []).append(restriction)

    def _node(self, name: str) -> Part:
        watches = tuple(dict.fromkeys(self._watches.get(name, []) + self._spanning.get(name, [])))
        event = self.model.events.get(name)
        if event is None:
            own = self._logic(self.model.gates[name])
        elif event.type == "house":
            own = all_of(START) if event.state else NEVER
        else:
            own = Part("leaf", (self._standby.wake(name),), name=name, watches=watches)
        ways: list[Term] = [own, *self._forced.get(name, ())]
        if name in self._watches:
            # A member's own clock waits for its turn. Any other cause takes effect when it comes.
            waits = event is None or wears(event)
            if waits and event is not None:
                own = ways[0] = own._replace(kind="turn")
                ways.append(Part("pinned", name=name))
            due = all_of(any_of(*ways[waits:]), *self._earlier.get(name, ()))
            ways[waits:] = [Part("por", (due, *self._rivals.get(name, ())))]
        return (own if ways == [own] else any_of(*ways))._replace(watches=watches)

    def _logic(self, gate: Gate) -> Part:
        if gate.kind == "spare":
            return self._standby.logic(gate)
        inputs = tuple(map(Ref, gate.inputs))
        needs = {"or": 1, "and": len(inputs), "inhibit": len(inputs), "at_least": gate.k or 0}
        if gate.kind in needs:
            return Part("vote", inputs, needs[gate.kind])
        return Part(gate.kind, inputs, name=gate.name)
