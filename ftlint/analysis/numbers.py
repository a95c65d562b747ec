"""A gate's figure and importance, from its diagram and the events' numbers."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ftlint.analysis.cases import AS_STATED, Cases, Doubt, Value
from ftlint.analysis.encoding import SCALE, Encoding
from ftlint.analysis.engine.chance import both_ways, conditionals, probability, what_if
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.errors import UnsolvedError
from ftlint.model.probability import exposure_time, is_steady_state
from ftlint.model.tree import Model

ROUNDING = 1e-12
_CELLS = 2_000_000
# Each event of a module has the whole module solved again, twice.
_MOST_PINNED = 200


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
        return [key.notice for key in self.chances if isinstance(key, Doubt)]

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
        joint = self._pinned([name for name in blocks if name not in found])
        pinned = self.what_if([change for pair in joint.values() for change in pair])
        for name, *given in zip(joint, pinned[::2], pinned[1::2], strict=True):
            never, always = (total if abs(p - total) < ROUNDING * total else p for p in given)
            found[name] = _importance(total, always - never, total - never, never, always)
        for name in found.keys() & self.encoding.initiators:
            found[name] = found[name]._replace(raw=None)
        return found

    def _pinned(self, names: Sequence[str]) -> dict[str, list[Mapping[Hashable, float]]]:
        """The variables when each is impossible and certain, but for chains that are too large."""
        blocks, found = self.encoding.blocks, {}
        sharing, too_large = Counter(blocks.values()), set()
        for name in names:
            block = blocks[name]
            if block in too_large or (self.encoding.ordered and sharing[block] > _MOST_PINNED):
                continue
            effort = 1 / sharing[block]
            with suppress(UnsolvedError):
                pair = [block(self.model, Cases({name: p}, effort=effort)) for p in (0.0, 1.0)]
                if max(map(_left_out, pair)) * self.scale > 1e-6 * self.figure.value:
                    too_large.add(block)
                else:
                    found[name] = pair
        return found

    @cached_property
    def _step(self) -> float | None:
        """Hours that are short beside every time in a gate with repaired events."""
        events = [self.model.events[n] for n in self.encoding.blocks if n in self.model.events]
        if self.model.phases or not any(map(is_steady_state, events)):
            return None
        times = [
            e.repair_time if is_steady_state(e) else exposure_time(e, self.model) for e in events
        ]
        times += [1 / event.rate for event in events if event.rate]
        return 1e-4 * min(filter(None, times), default=1.0)

    def frequency_over(self, cases: Cases, count: int) -> Floats | None:
        """How often the gate occurs per hour, where it has initiators or repaired events.

        The sum of each Birnbaum times its event's failure frequency is the slope of the
        probability while repairs stand still. Taken as a slope, it covers groups and chains too.
        """
        if self.encoding.initiators:
            return np.array(self.over(cases, count)[0])
        if (step := self._step) is None:
            return None
        before, after = (self.over(replace(cases, ahead=h), count)[0] for h in (-step, step))
        return np.array((after - before) / (2 * step))

    @cached_property
    def failure_frequency(self) -> float | None:
        if self.encoding.initiators:
            return self.figure.value
        found = self.frequency_over(AS_STATED, 1)
        return None if found is None else float(found[0])


def _left_out(chances: Mapping[Hashable, Value]) -> Value:
    return np.minimum(sum(p for key, p in chances.items() if isinstance(key, Doubt)), 1.0)


def _bounded(low: Value, high: Value, chances: Mapping[Hashable, Value]) -> tuple[Value, ...]:
    """The estimate and its bounds: in the states that chains left out, anything may happen."""
    unknown, scale = _left_out(chances), chances.get(SCALE, 1.0)
    figures = (low, low * (1 - unknown), high + (1 - high) * unknown)
    return tuple(scale * np.minimum(each, 1.0) for each in figures)


def _importance(
    total: float, birnbaum: float, saved: float, never: float, always: float
) -> Importance:
    return Importance(birnbaum, _ratio(saved, total), _ratio(always, total), _ratio(total, never))


def _ratio(top: float, bottom: float) -> float | None:
    if bottom:
        return top / bottom + 0.0
    return math.copysign(math.inf, top) if top else None
