"""The part of a model that its tops reach. An included library's other nodes get no findings."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple
from weakref import WeakKeyDictionary

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.solution import Solution
from ftlint.model.graph import below, influences, post_order, users
from ftlint.model.nodes import Event, Gate, Waiver
from ftlint.model.span import Span
from ftlint.model.tree import Model


class Usage(NamedTuple):
    """`gates` and `position` put inputs first.

    `failures` are the events that are not houses, and `numbered` those of them with a number.
    """

    gates: Mapping[str, Gate]
    events: Mapping[str, Event]
    failures: Mapping[str, Event]
    numbered: Sequence[Event]
    users: Mapping[str, list[str]]
    position: Mapping[str, int]

    def owner(self, name: str) -> str:
        """The name that the user knows a node by: for a synthetic gate, the gate that holds it."""
        while name in self.gates and self.gates[name].synthetic and name in self.users:
            name = self.users[name][0]
        return name

    def is_repeated(self, name: str) -> bool:
        return len(self.users.get(name, ())) > 1

    def use_at(self, gate: str, name: str) -> Span:
        """Where the gate lists this input."""
        return self.gates[gate].input_at(self.gates[gate].children.index(name))


_known: WeakKeyDictionary[Analysis, Usage] = WeakKeyDictionary()


def usage(analysis: Analysis) -> Usage:
    """Worked out once for all the rules. Everything in a library counts as used."""
    if analysis not in _known:
        model = analysis.model
        order = influences(model, model.tops or (*model.gates, *model.events))
        if model.dependencies or model.sequences or model.mutex:
            order = below(model, order)
        position = {name: index for index, name in enumerate(order)}
        events = {name: event for name, event in model.events.items() if name in position}
        failures = {name: event for name, event in events.items() if event.type != "house"}
        _known[analysis] = Usage(
            gates={name: model.gates[name] for name in order if name in model.gates},
            events=events,
            failures=failures,
            numbered=[event for event in failures.values() if event.has_number],
            users=users(model, (name for name in model.gates if name in position)),
            position=position,
        )
    return _known[analysis]


def is_or(gate: Gate) -> bool:
    return gate.kind == "or" or (gate.kind == "at_least" and gate.k == 1)


def static_branches(analysis: Analysis, top: Solution) -> list[Solution]:
    """The highest nodes under a top that have no gate of order or phase below them."""
    used = usage(analysis)
    ordered = set(post_order(top.dynamic_gates, lambda name: used.users.get(name, ())))
    inputs = (child for name in top.nodes if name in ordered for child in used.gates[name].children)
    return [analysis.gate(name) for name in dict.fromkeys(inputs) if name not in ordered]


def placed_waivers(model: Model) -> Iterator[tuple[str | None, Waiver]]:
    """Each with the node or group that it sits on, or None if it is for the whole model."""
    for section in (model.gates, model.events, model.groups):
        yield from ((name, waiver) for name, holder in section.items() for waiver in holder.waive)
    yield from ((None, waiver) for waiver in model.waive)
