"""A change to try on a model, to see what it does to the top."""

from dataclasses import dataclass, replace

from ftlint.model.nodes import Event, Gate
from ftlint.model.tree import Group, Model


@dataclass(frozen=True, slots=True)
class Correction:
    """Each item replaces the one of its name, or is added. `dropped_groups` are taken out."""

    events: tuple[Event, ...] = ()
    gates: tuple[Gate, ...] = ()
    groups: tuple[Group, ...] = ()
    dropped_groups: tuple[str, ...] = ()

    def apply(self, model: Model) -> Model:
        kept = {name: g for name, g in model.groups.items() if name not in self.dropped_groups}
        events = {**model.events, **{event.name: event for event in self.events}}
        gates = {**model.gates, **{gate.name: gate for gate in self.gates}}
        for gate in self.gates:
            events.pop(gate.name, None)
        for event in self.events:
            gates.pop(event.name, None)
        return replace(
            model,
            events=events,
            gates=gates,
            groups={**kept, **{group.name: group for group in self.groups}},
        )
