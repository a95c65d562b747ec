"""Everything that is known about one gate, each part worked out when first asked for."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ftlint.analysis.cut_sets import family_of
from ftlint.analysis.encoding import Encoding, encode
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.compiler import Weigh
from ftlint.analysis.engine.diagram import FIRST_LEAF, Floats, reached
from ftlint.analysis.family import Family
from ftlint.analysis.logic import Logic
from ftlint.analysis.numbers import Figure, Importance, Numbers, chances_of
from ftlint.analysis.weights import Weights
from ftlint.model.errors import UnsolvedError
from ftlint.model.graph import below, influences
from ftlint.model.nodes import DYNAMIC_KINDS
from ftlint.model.probability import is_assured_software
from ftlint.model.tree import Model
from ftlint.model.words import figure, names

_GUESS = 0.01
_ROUNDING = 1e-9


@dataclass(frozen=True)
class Solution:
    name: str
    model: Model
    logic: Logic
    weights: Weights

    @cached_property
    def nodes(self) -> Sequence[str]:
        return influences(self.model, [self.name])

    @cached_property
    def events(self) -> tuple[str, ...]:
        """The events under the gate or acting on them, house events too."""
        return tuple(name for name in self.nodes if name in self.model.events)

    @cached_property
    def missing(self) -> tuple[str, ...]:
        """The events that lack a number or a time, with the groups' other members."""
        return self.weights.missing_among(self.events)

    @property
    def has_numbers(self) -> bool:
        return self.weights.quantified and not self.missing

    @cached_property
    def _encoded(self) -> Encoding | str:
        try:
            return encode(self.model, self.name, self.logic.circuit, self.logic.compiler.budget)
        except UnsolvedError as error:
            return str(error)

    @cached_property
    def _numbers(self) -> Numbers | str | None:
        if not self.has_numbers:
            return None
        encoding = self._encoded
        if isinstance(encoding, str):
            return encoding
        try:
            chances = chances_of(self.model, encoding)
        except UnsolvedError as error:
            return str(error)
        compiled = self.logic.compiled(encoding.root, _weigher(chances))
        return Numbers(self.model, encoding, compiled, chances)

    @property
    def numbers(self) -> Numbers | None:
        return self._numbers if isinstance(self._numbers, Numbers) else None

    @property
    def refusal(self) -> str | None:
        """Why there is no figure, though every number is there."""
        return self._numbers if isinstance(self._numbers, str) else None

    @property
    def figure(self) -> Figure | None:
        return None if self.numbers is None else self.numbers.figure

    @property
    def importance(self) -> Mapping[str, Importance]:
        return self.numbers.importance if self.numbers else {}

    @cached_property
    def _measured(self) -> Figure | None:
        gate = self.model.gates.get(self.name)
        if gate is None or gate.target is None or self.numbers is None:
            return None
        return self.numbers.against(gate.target)

    @property
    def against_target(self) -> float | None:
        """The figure in the unit of the gate's target; None where the two cannot be compared."""
        return None if self._measured is None else self._measured.value

    @property
    def target_bounds(self) -> tuple[float, float] | None:
        return None if self._measured is None else self._measured.bounds

    @property
    def meets_target(self) -> bool | None:
        """None without a target or a figure, and where the target lies between the bounds."""
        bounds = self.target_bounds
        if bounds is None or (target := self.model.gates[self.name].target) is None:
            return None
        low, high = (bound <= target.value * (1 + _ROUNDING) for bound in bounds)
        return low if low == high else None

    @cached_property
    def cover(self) -> Compiled:
        return self.logic.compiled(self.logic.literals[self.name], _weigher(self.weights.of))

    @cached_property
    def drawn_cut_sets(self) -> Family:
        return family_of(self.logic.compiler, self.cover, self._known_weights)

    @property
    def disjoint(self) -> list[tuple[str, ...]]:
        return [each.names for each in (*self.model.exclusive, *self.model.mutex)]

    @cached_property
    def cut_sets(self) -> Family:
        """Without the sets that `exclusive` or `mutex` rule out."""
        if not self.disjoint:
            return self.drawn_cut_sets
        return family_of(self.logic.compiler, self.cover, self._known_weights, self.disjoint)

    @cached_property
    def path_sets(self) -> Family:
        """A path set's probability is that none of its events occurs."""
        holds = {name: max(0.0, 1 - weight) for name, weight in self.weights.of.items()}
        dual = self.logic.circuit.dual(self.logic.literals[self.name])
        rated = any(self.model.events[name].frequency is not None for name in self.events)
        compiled = self.logic.compiled(dual, _weigher(holds))
        return family_of(
            self.logic.compiler, compiled, holds if self.has_numbers and not rated else None
        )

    @property
    def _known_weights(self) -> Mapping[str, float] | None:
        return self.weights.of if self.has_numbers else None

    @cached_property
    def dynamic_gates(self) -> list[str]:
        gates = self.model.gates
        kinds = {*DYNAMIC_KINDS, "phased"}
        return [name for name in self.nodes if name in gates and gates[name].kind in kinds]

    @cached_property
    def relevant(self) -> frozenset[str] | None:
        """The events that the gate depends on; None where the diagram is only bounded."""
        if not self.cover.exact:
            return None
        diagram = self.cover.diagram
        used = np.flatnonzero(reached(diagram)[FIRST_LEAF : diagram.first_node])
        restricted = [n for each in (*self.model.sequences, *self.model.mutex) for n in each.names]
        # The static cover cannot see what matters only through the order of failures.
        timed = set(below(self.model, [*self.dynamic_gates, *restricted]))
        return frozenset(
            [*(str(self.cover.keys[leaf]) for leaf in used), *timed.intersection(self.events)]
        )

    @cached_property
    def preventers(self) -> tuple[str, ...]:
        return () if self.cover.monotone else self.logic.preventers(self.name, self.relevant)

    @cached_property
    def notices(self) -> tuple[str, ...]:
        """What a reader must know to take the results rightly."""
        found = []
        if self.weights.quantified and self.missing:
            found.append(
                f"there is no probability: a number or a time is missing for {names(self.missing)}"
            )
        if self.refusal:
            found.append(f"there is no probability: {self.refusal}")
        assured = [name for name in self.events if is_assured_software(self.model.events[name])]
        if assured and self.figure:
            found.append(
                f"the probability leaves out software that has only a `dal`: {names(assured)}"
            )
        if self.dynamic_gates:
            found.append(
                f"the cut sets are those of the static cover of {names(self.dynamic_gates)}: they "
                "and their probabilities ignore order, phases, standby and the sharing of spares"
            )
        found.extend(self.numbers.notices if self.numbers else ())
        if self.figure and not self.figure.exact:
            low, high = (figure(bound, 6) for bound in self.figure.bounds)
            found.append(
                f"not exact: the result is between {low} and {high}; importance is estimated"
            )
        return tuple(found)


def _weigher(chances: Mapping[Hashable, float] | Mapping[str, float]) -> Weigh:
    known = dict(chances.items())

    def weigh(keys: Sequence[Hashable]) -> Floats:
        return np.array([min(1.0, known.get(key, _GUESS)) for key in keys], float)

    return weigh
