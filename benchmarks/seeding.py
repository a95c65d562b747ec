"""A clean model, with ways to pick a place in it at random and to edit it there."""

from collections.abc import Callable, Iterable
from dataclasses import replace
from random import Random
from typing import Any, TypeVar

from ftlint.analysis.analysis import Analysis
from ftlint.checks.usage import usage
from ftlint.model.correction import Correction
from ftlint.model.nodes import Event, Gate, GateKind
from ftlint.model.tree import Group, Model, Source

T = TypeVar("T")


class NoPlaceError(Exception):
    """The model has no place for this kind of defect."""


class Site:
    """`touched` gathers the names that were edited; a finding must name one of them."""

    def __init__(self, clean: Analysis, rng: Random) -> None:
        self.clean, self.rng, self.used = clean, rng, usage(clean)
        self.model: Model = clean.model
        self.top = clean.tops[0]
        self.touched: set[str] = set()
        self.settings = ""

    def pick(self, choices: Iterable[T]) -> T:
        if not (listed := list(choices)):
            raise NoPlaceError
        return self.rng.choice(listed)

    def event(self, test: Callable[[Event], object] = bool) -> str:
        """An event that is in no common-cause group."""
        grouped = {name for group in self.model.groups.values() for name in group.members}
        return self.pick(n for n, e in self.used.failures.items() if n not in grouped and test(e))

    def timed(self) -> str:
        return self.event(lambda event: event.rate and not event.is_latent)

    def gate(self, kind: GateKind | None = None) -> Gate:
        return self.pick(gate for gate in self.used.gates.values() if kind in (None, gate.kind))

    def leading_event(self) -> str:
        shares = self.top.importance
        return self.event(lambda e: e.name in shares and (shares[e.name].fussell_vesely or 0) > 0.2)

    def pair(self) -> tuple[str, str]:
        """Two events of one minimal cut set, not both in one group."""
        groups = [set(group.members) for group in self.model.groups.values()]
        sets = (cut_set.events[:2] for cut_set in self.top.cut_sets.listed(50))
        pairs = (set(each) for each in sets if len(self.used.failures.keys() & each) == 2)
        first, second = sorted(self.pick(p for p in pairs if not any(p <= g for g in groups)))
        return first, second

    def edit(self, name: str, **keys: Any) -> None:
        """An event that is edited leaves its `data` record, so that no other event changes."""
        if name in self.model.gates:
            self._apply(Correction(gates=(replace(self.model.gates[name], **keys),)))
        else:
            event = replace(self.model.events[name], data=None, written={}, **keys)
            self._apply(Correction(events=(event,)))

    def edit_group(self, group: Group, **keys: Any) -> None:
        self._apply(Correction(groups=(replace(group, written={}, **keys),)))

    def edit_model(self, **keys: Any) -> None:
        self.model = replace(self.model, **keys)

    def new_event(self, name: str, **keys: Any) -> str:
        """A fully documented event, rare enough to leave the top much as it was."""
        given: dict[str, Any] = {
            "text": f"The contacts of unit {name.lower()} stay open when it is energised",
            "probability": 1e-7,
            "source": "Bench tests of the unit",
            "refs": ("Drawing 1",),
        }
        self._apply(Correction(events=(Event(name=name, **(given | keys)),)))
        return name

    def new_gate(self, name: str, kind: GateKind, *inputs: str, **keys: Any) -> str:
        text = f"Circuit {name.lower()} gives no output"
        self._apply(
            Correction(gates=(Gate(name=name, kind=kind, inputs=inputs, text=text, **keys),))
        )
        return name

    def graft(self, name: str, kind: GateKind = "or") -> None:
        """Adds an input to some gate of this kind."""
        gate = self.gate(kind)
        self.edit(gate.name, inputs=(*gate.inputs, name))

    def graft_both(self, first: str, second: str) -> None:
        self.graft(self.new_gate("BOTH", "and", first, second))

    def expert(self) -> str:
        panel = Source(name="PANEL", kind="expert", ref="Minutes of the review panel")
        self.edit_model(sources={**self.model.sources, panel.name: panel})
        return panel.name

    def _apply(self, correction: Correction) -> None:
        self.model = correction.apply(self.model)
        items: tuple[Event | Gate | Group, ...]
        items = (*correction.events, *correction.gates, *correction.groups)
        self.touched.update(item.name for item in items)
