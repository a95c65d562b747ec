"""A gate's figure and importance, from its diagram and the events' numbers."""

import math
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ftlint.analysis.encoding import SCALE, Encoding
from ftlint.analysis.engine.chance import both_ways, conditionals, what_if
from ftlint.analysis.engine.compiler import Compiled
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.probability import event_probability, is_steady_state
from ftlint.model.tree import Model


class Figure(NamedTuple):
    """A probability, or a frequency per hour. Unless exact, an estimate within `bounds`."""

    value: float
    exact: bool
    bounds: tuple[float, float]
    is_frequency: bool = False


class Importance(NamedTuple):
    """A ratio is None where it is 0 over 0."""

    birnbaum: float
    fussell_vesely: float | None
    raw: float | None
    rrw: float | None


def chances_of(model: Model, encoding: Encoding) -> dict[Hashable, float]:
    chances: dict[Hashable, float] = {}
    for block in dict.fromkeys(encoding.blocks.values()):
        chances.update(block(model, {}))
    return chances


@dataclass(frozen=True)
class Numbers:
    model: Model
    encoding: Encoding
    compiled: Compiled
    chances: Mapping[Hashable, float]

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
        low = high = self.scale * min(1.0, float(self.values[compiled.diagram.root, 0]))
        if not compiled.exact:
            ceiling = float(both_ways(compiled.upper, self.leaves)[compiled.upper.root, 0])
            high = self.scale * min(1.0, ceiling)
        return Figure(low, compiled.exact, (low, high), bool(self.encoding.initiators))

    def what_if(self, changes: Sequence[Mapping[Hashable, float]]) -> list[float]:
        """The figure under each change to some variables."""
        rows = self.rows
        moved = [{rows[key]: p for key, p in each.items() if key in rows} for each in changes]
        results = what_if(self.compiled.diagram, self.values, moved).tolist()
        return [p * each.get(SCALE, self.scale) for p, each in zip(results, changes, strict=True)]

    @cached_property
    def importance(self) -> Mapping[str, Importance]:
        total, blocks = self.figure.value, self.encoding.blocks
        columns = self.scale * np.array(conditionals(self.compiled.diagram, self.values))
        direct = dict(zip(self.compiled.keys, columns.T.tolist(), strict=True))
        found: dict[str, Importance] = {}
        for name in blocks:
            if name in self.chances:
                birnbaum, never, always = direct.get(name, (0.0, total, total))
                found[name] = _importance(
                    total, birnbaum, self.chances[name] * birnbaum, never, always
                )
        joint = [name for name in blocks if name not in found]
        pinned = self.what_if(
            [blocks[n](self.model, {n: state}) for n in joint for state in (0, 1)]
        )
        for name, never, always in zip(joint, pinned[::2], pinned[1::2], strict=True):
            found[name] = _importance(total, always - never, total - never, never, always)
        return found

    @cached_property
    def failure_frequency(self) -> float | None:
        """How often the gate occurs per hour, where it has initiators or repaired events."""
        if self.encoding.initiators:
            return self.figure.value
        events = [self.model.events[n] for n in self.encoding.blocks if n in self.model.events]
        if not any(map(is_steady_state, events)):
            return None
        return sum(
            self.importance[event.name].birnbaum * event.rate * (1 - chance)
            for event in events
            if event.rate and (chance := event_probability(event, self.model)) is not None
        )


def _importance(
    total: float, birnbaum: float, saved: float, never: float, always: float
) -> Importance:
    return Importance(birnbaum, _ratio(saved, total), _ratio(always, total), _ratio(total, never))


def _ratio(top: float, bottom: float) -> float | None:
    if bottom:
        return top / bottom + 0.0
    return math.copysign(math.inf, top) if top else None
