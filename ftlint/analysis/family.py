"""A family of cut sets or path sets: counted, ranked and searched without being listed."""

import math
from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice, takewhile
from typing import NamedTuple

import numpy as np

from ftlint.analysis.engine.diagram import Diagram, Floats
from ftlint.analysis.engine.search import Demand, find, in_order
from ftlint.analysis.engine.sweeps import totals

_COST_OF_ZERO = 1000.0
_TIE_BREAK = 1e-11
_ROUNDING = 1e-9

Limit = tuple[Floats, float]


class CutSet(NamedTuple):
    """With an initiator among the events, `probability` is a frequency per hour."""

    events: tuple[str, ...]
    probability: float | None


class Query(NamedTuple):
    """Asks for a set with `at_least` of these members, and with `only`, nothing else."""

    members: Collection[str]
    at_least: int = 2
    only: bool = False


class Sets(NamedTuple):
    """A family's diagram, and a way to tell whether it holds every set, which can be slow.

    `out_of_reach` says that a budget cut it short, so that sets within the limits are missing too.
    """

    diagram: Diagram
    is_whole: Callable[[], bool]
    out_of_reach: bool = False


def costs_of(weights: Floats) -> Floats:
    """Costs that add up as the weights multiply."""
    with np.errstate(divide="ignore"):
        return np.minimum(-np.log(weights), _COST_OF_ZERO)


@dataclass(frozen=True)
class Family:
    """`make` gives the sets within limits on their cost. `weights` is None without numbers."""

    names: Sequence[str]
    weights: Floats | None
    make: Callable[[Sequence[Limit]], Sets]
    limits: tuple[Limit, ...] = ()

    def within(self, max_order: int | None = None, cutoff: float | None = None) -> "Family":
        """A cutoff means nothing without numbers, and then leaves every set in."""
        limits: list[Limit] = []
        if max_order is not None:
            limits.append((np.ones(len(self.names)), max_order))
        if cutoff and self.weights is not None:
            limits.append((costs_of(self.weights), _ROUNDING - math.log(cutoff)))
        return replace(self, limits=(*self.limits, *limits)) if limits else self

    @cached_property
    def sets(self) -> Sets:
        return self.make(self.limits)

    @cached_property
    def complete(self) -> bool:
        return self.sets.is_whole()

    @cached_property
    def count(self) -> int:
        return count_sets(self.sets.diagram)

    @cached_property
    def by_order(self) -> Mapping[int, int]:
        # With each event worth 2^bits, one whole number holds the count of every order.
        bits = self.count.bit_length() + 1
        packed, counts = count_sets(self.sets.diagram, 1 << bits), {}
        for order in range(packed.bit_length() // bits + 1):
            counts[order] = packed >> (order * bits) & ((1 << bits) - 1)
        return {order: count for order, count in counts.items() if count}

    @cached_property
    def rare_event(self) -> float | None:
        return None if self.weights is None else self._power_sum(self.weights, 1)

    @cached_property
    def min_cut_bound(self) -> float | None:
        """1 - the product of (1 - p) over the sets, by the series of its logarithm."""
        if self.weights is None:
            return None
        chances = (each.probability or 0.0 for each in self)
        largest = next(chances, 0.0)
        # The series is slow for sets above one half, so those few are corrected one by one.
        heavy = list(islice(takewhile(lambda p: p > 0.5, [largest, *islice(chances, 60)]), 61))
        if largest == 0 or largest >= 1 or len(heavy) > 60:
            return float(largest > 0)
        powers = range(1, 2 + int(-37 / math.log(min(largest, 0.5))))
        series = sum(self._power_sum(self.weights, k) / k for k in powers)
        tails = sum(math.log1p(-p) + sum(p**k / k for k in powers) for p in heavy)
        return -math.expm1(tails - series)

    def __iter__(self) -> Iterator[CutSet]:
        """Most probable first, or lowest order first without numbers."""
        return map(self._named, in_order(self.sets.diagram, self._costs))

    def listed(self, limit: int | None = None) -> list[CutSet]:
        """The first sets, with ties in order of name. A limit of None lists them all."""

        def rank(each: CutSet) -> tuple[float, int, tuple[str, ...]]:
            return -float(f"{each.probability or 0:.11e}"), len(each.events), each.events

        return sorted(islice(self, limit), key=rank)

    def find(
        self, queries: Sequence[Query], costs: Mapping[str, float] | None = None
    ) -> list[CutSet | None]:
        """For each query, its most probable set, or the one with the least sum of `costs`."""
        if not queries:
            return []
        ranks = self._costs
        if costs is not None:
            ranks = np.array([costs.get(name, 0.0) for name in self.names]) + _ROUNDING * ranks
        found = find(self.sets.diagram, ranks, self._demands(queries))
        return [None if leaves is None else self._named(leaves) for leaves in found]

    def has(self, queries: Sequence[Query]) -> list[bool]:
        """`find`, for when it only matters whether there is such a set."""
        if not queries:
            return []
        found = find(self.sets.diagram, self._costs, self._demands(queries), trace=False)
        return [leaves is not None for leaves in found]

    def _demands(self, queries: Sequence[Query]) -> list[Demand]:
        leaf_of = {name: leaf for leaf, name in enumerate(self.names)}
        return [
            Demand(at_least, only, tuple(sorted({leaf_of[m] for m in members if m in leaf_of})))
            for members, at_least, only in queries
        ]

    @property
    def _costs(self) -> Floats:
        if self.weights is None:
            return np.ones(len(self.names))
        return costs_of(self.weights) + _TIE_BREAK

    def _named(self, leaves: list[int]) -> CutSet:
        events = tuple(sorted(self.names[leaf] for leaf in leaves))
        if self.weights is None:
            return CutSet(events, None)
        return CutSet(events, math.prod(sorted(map(self.weights.item, leaves)), start=1.0))

    def _power_sum(self, weights: Floats, power: int) -> float:
        diagram = self.sets.diagram
        return float(totals(diagram, weights**power)[diagram.root])


def count_sets(diagram: Diagram, worth: int = 1) -> int:
    """Python's own integers, since families pass what 64 bits can count."""
    return int(totals(diagram, np.full(diagram.leaves, worth, object))[diagram.root])
