"""Picks single sets out of a family: the cheapest ones, and the cheapest that meet a demand."""

import heapq
import math
from collections.abc import Iterator, Sequence
from itertools import count, groupby
from typing import Any, NamedTuple

import numpy as np

from ftlint.analysis.engine.chance import batches
from ftlint.analysis.engine.diagram import FIRST_LEAF, Diagram, Floats, cone
from ftlint.analysis.engine.sweeps import cheapest, sweep


class Demand(NamedTuple):
    at_least: int
    only: bool
    members: tuple[int, ...]


def in_order(family: Diagram, costs: Floats) -> Iterator[list[int]]:
    """Every set, cheapest first. Each one costs a single walk down, however many there are."""
    least = cheapest(family, costs).item
    test, hi, lo, first = family.test.item, family.hi.item, family.lo.item, family.first_node
    serial = count()
    # The choices so far and the slots still to expand are linked lists, shared between entries.
    heap: list[tuple[float, int, Any, Any]] = []
    if least(family.root) < math.inf:
        heap.append((0.0, next(serial), None, (family.root, None)))
    while heap:
        extra, _, chosen, pending = heapq.heappop(heap)
        while pending:
            slot, pending = pending
            if slot >= first:
                taken, left = (test(slot), (hi(slot), pending)), (lo(slot), pending)
                gap = least(lo(slot)) - (least(test(slot)) + least(hi(slot)))
                pending, other = (taken, left) if gap >= 0 else (left, taken)
                if abs(gap) < math.inf:
                    heapq.heappush(heap, (extra + abs(gap), next(serial), chosen, other))
            elif slot >= FIRST_LEAF:
                chosen = (slot - FIRST_LEAF, chosen)
        leaves = []
        while chosen:
            leaf, chosen = chosen
            leaves.append(leaf)
        yield leaves


def find(
    family: Diagram, costs: Floats, demands: Sequence[Demand], trace: bool = True
) -> list[list[int] | None]:
    """For each demand, the cheapest set with that many of its members, and `only` members.

    Without `trace`, an empty list stands for any set that is found.
    """
    found: list[list[int] | None] = [None] * len(demands)
    possible = [i for i, demand in enumerate(demands) if demand.at_least <= len(demand.members)]
    possible.sort(key=demands.__getitem__)
    for (_, only), run in groupby(possible, key=lambda index: demands[index][:2]):
        alike = list(run)
        least = cheapest(family, np.full_like(costs, np.inf) if only else costs)
        for batch in batches(family, len(alike)):
            indices = alike[batch.start : batch.stop]
            answers = _find_alike(
                family, costs, least, [demands[index] for index in indices], trace
            )
            for index, answer in zip(indices, answers, strict=True):
                found[index] = answer
    return found


def _find_alike(
    family: Diagram, costs: Floats, least: Floats, demands: Sequence[Demand], trace: bool
) -> Iterator[list[int] | None]:
    """Axis 1 of the sweep is how many members a set has at least, and axis 2 the demand."""
    needed = demands[0].at_least
    rows = {leaf: row for row, leaf in enumerate(sorted({m for d in demands for m in d.members}))}
    small, origin = cone(family, list(rows))
    leaves = np.full((small.leaves, needed + 1, len(demands)), np.inf)
    leaves[:, 0] = least[origin[FIRST_LEAF : small.first_node], None]
    for column, demand in enumerate(demands):
        for member in demand.members:
            leaves[rows[member], :2, column] = costs[member]
    empty = np.array([0.0] + [np.inf] * needed)[:, None]

    def combine(test: Floats, hi: Floats, lo: Floats) -> Floats:
        for have in range(needed + 1):
            joined = test[:, have : have + 1] + hi[:, : needed + 1 - have]
            np.minimum(lo[:, have:], joined, out=lo[:, have:])
        return lo

    values = sweep(small, leaves, (np.inf, empty), combine)
    for column in range(len(demands)):
        graded = values[:, :, column]
        if graded[small.root, needed] == np.inf:
            yield None
        elif not trace:
            yield []
        else:
            border = origin[_trace(small, graded, [small.root], needed)].tolist()
            slots = _trace(family, least[:, None], border, 0)
            yield [slot - FIRST_LEAF for slot in slots]


def _trace(family: Diagram, graded: Floats, starts: list[int], needed: int) -> list[int]:
    """The leaf slots of the set that gave these slots their values."""
    value, first = graded.item, family.first_node
    slots, stack = [], [(slot, needed) for slot in starts]
    while stack:
        slot, need = stack.pop()
        if slot >= first:
            test, hi, lo = family.test.item(slot), family.hi.item(slot), family.lo.item(slot)
            cost, have = min((value(test, n) + value(hi, need - n), n) for n in range(need + 1))
            stack += [(test, have), (hi, need - have)] if cost <= value(lo, need) else [(lo, need)]
        elif slot >= FIRST_LEAF:
            slots.append(slot)
    return slots
