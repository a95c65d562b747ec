"""A gate's figures, from its diagram and the events' numbers."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ftlint.analysis.cases import AS_STATED, ROUNDING, Cases, Doubt, Value, left_out
from ftlint.analysis.encoding import SCALE, Encoding
from ftlint.analysis.engine.chance import both_ways, probability, what_if
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.diagram import Floats
from ftlint.analysis.frequency import failure_frequency
from ftlint.analysis.importance import Importance as Importance
from ftlint.analysis.importance import importance_of
from ftlint.model.nodes import Event, Target
from ftlint.model.probability import is_steady_state
from ftlint.model.tree import Model

_CELLS = 2_000_000


class Figure(NamedTuple):
    """A probability, or a frequency per hour. Unless exact, an estimate within `bounds`."""

    value: float
    exact: bool
    bounds: tuple[float, float]
    is_frequency: bool = False


def chances_of(model: Model, encoding: Encoding, cases: Cases = AS_STATED) -> dict[Hashable, Value]:
    chances: dict[Hashable, Value] = {}
    for block in dict.fromkeys(encoding.blocks.values()):
        chances.update(block(model, cases))
    return chances


@dataclass(frozen=True)
class Numbers:
    model: Model
    encoding: Encoding
    compiled: Compiled
    chances: Mapping[Hashable, float]

    @cached_property
    def events(self) -> list[Event]:
        """Those whose numbers bear on the gate, the other members of their groups too."""
        names, events = dict.fromkeys(self.encoding.blocks), self.model.events
        for group in self.model.groups.values():
            if any(member in names for member in group.members):
                names.update(dict.fromkeys(group.members))
        return [events[name] for name in names if name in events]

    @cached_property
    def rows(self) -> Mapping[Hashable, int]:
        """The leaf of each variable that the function depends on."""
        return {key: row for row, key in enumerate(self.compiled.keys)}

    @cached_property
    def leaves(self) -> Floats:
        return np.array([self.chances[key] for key in self.compiled.keys], float)

    @cached_property
    def values(self) -> Floats:
        return both_ways(self.compiled.diagram, self.leaves)

    @property
    def scale(self) -> float:
        return self.chances.get(SCALE, 1.0)

    @cached_property
    def figure(self) -> Figure:
        compiled = self.compiled
        low = high = float(self.values[compiled.diagram.root, 0])
        if not compiled.exact:
            high = float(both_ways(compiled.upper, self.leaves)[compiled.upper.root, 0])
        value, low, high = map(float, _bounded(low, high, self.chances))
        exact = compiled.exact and high <= low * (1 + ROUNDING)
        bounds = (value, value) if exact else (low, high)
        return Figure(value, exact, bounds, bool(self.encoding.initiators))

    @property
    def notices(self) -> list[str]:
        found = [key.notice for key in self.chances if isinstance(key, Doubt)]
        if self._is_repaired and self._lacks_frequency:
            found.append(
                "there is no failure frequency to compare with a target per hour: there is no "
                "method for repaired events beside phased or dynamic logic in a phased mission"
            )
        return found

    @property
    def batch(self) -> int:
        """How many cases to ask `over` for at once."""
        return max(64, _CELLS // (len(self.chances) + 1))

    def over(self, cases: Cases, count: int) -> Floats:
        """Three rows with a column a case: the figure, and its lower and upper bound."""
        compiled, chances = self.compiled, chances_of(self.model, self.encoding, cases)
        leaves = np.empty((len(compiled.keys), count))
        for row, key in enumerate(compiled.keys):
            leaves[row] = chances[key]
        low = high = probability(compiled.diagram, leaves, compiled.monotone)
        if not compiled.exact:
            high = probability(compiled.upper, leaves, compiled.monotone)
        return np.array(_bounded(low, high, chances))

    def what_if(self, changes: Sequence[Mapping[Hashable, float]]) -> list[float]:
        """The figure under each change to some variables."""
        rows = self.rows
        moved = [{rows[key]: p for key, p in each.items() if key in rows} for each in changes]
        results = what_if(self.compiled.diagram, self.values, moved).tolist()
        return [p * each.get(SCALE, self.scale) for p, each in zip(results, changes, strict=True)]

    @cached_property
    def importance(self) -> Mapping[str, Importance]:
        return importance_of(self)

    @cached_property
    def _is_repaired(self) -> bool:
        return not self.encoding.initiators and any(map(is_steady_state, self.events))

    @property
    def _lacks_frequency(self) -> bool:
        return not self._is_repaired or (bool(self.model.phases) and self.encoding.ordered)

    @cached_property
    def frequency(self) -> Figure | None:
        """How often the gate occurs per hour, where it has initiators or repaired events."""
        if self._lacks_frequency:
            return self.figure if self.encoding.initiators else None
        rows = failure_frequency(
            self.model, self.encoding, self.compiled, AS_STATED, self.chances, 1
        )
        value, low, high = rows[:, 0].tolist()
        if not self.figure.exact:
            # Bounds on a probability say nothing of how often repaired events bring it about.
            low, high = 0.0, np.inf
        return Figure(value, low == high, (low, high), True)

    def against(self, target: Target) -> Figure | None:
        """The figure in the target's unit; None where the two cannot be compared."""
        value, exact, (low, high), is_frequency = self.figure
        if not target.per_hour:
            return None if is_frequency else self.figure
        if is_frequency or self._is_repaired:
            return self.frequency
        hours = self.model.mission_time
        return Figure(value / hours, exact, (low / hours, high / hours), True) if hours else None

    def most_against(self, target: Target, cases: Cases, figures: Floats) -> Floats:
        """The upper bound of `against` in each case, given what `over` made of them."""
        if not target.per_hour or self.encoding.initiators:
            return np.array(figures[2])
        if not self._is_repaired:
            return np.array(figures[2] / self.model.mission_time)
        chances = chances_of(self.model, self.encoding, cases)
        rows = failure_frequency(
            self.model, self.encoding, self.compiled, cases, chances, figures.shape[1]
        )
        return np.where(are_exact(figures), rows[2], np.inf)


def are_exact(figures: Floats) -> Value:
    """For each column of what `Numbers.over` gives."""
    return figures[2] <= figures[1] * (1 + ROUNDING)


def _bounded(low: Value, high: Value, chances: Mapping[Hashable, Value]) -> tuple[Value, ...]:
    """The estimate and its bounds: in the states that chains left out, anything may happen."""
    unknown, scale = left_out(chances), chances.get(SCALE, 1.0)
    figures = (low, low * (1 - unknown), high + (1 - high) * unknown)
    return tuple(scale * np.minimum(each, 1.0) for each in figures)
