"""Minimal sets of a function with negation (Rauzy's method). oxidd cannot take out supersets."""

from collections.abc import Generator
from typing import Any

import numpy as np

from ftlint.analysis.engine.diagram import Diagram, arrange, trimmed
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.restrict import unwind
from ftlint.model import progress

_MOST_STEPS = 6_000_000
_WORTH_REPORTING = 100_000


def minimal_models(function: Diagram) -> Diagram:
    first = function.first_node
    # A node's level, edges, and the sizes of its smallest and largest set.
    level, his, los = [0] * first, [0] * first, [0] * first
    fewest, most = [function.leaves + 1] + [0] * (first - 1), [-1] + [0] * (first - 1)
    unique: dict[int, int] = {}
    known: dict[int, int] = {}

    def node(depth: int, hi: int, lo: int) -> int:
        if not hi:
            return lo
        slot = unique.setdefault((depth << 32 | hi) << 32 | lo, len(level))
        if slot == len(level):
            level.append(depth)
            his.append(hi)
            los.append(lo)
            fewest.append(min(fewest[hi] + 1, fewest[lo]))
            most.append(max(most[hi] + 1, most[lo]))
        return slot

    def settled(sets: int, smaller: int) -> int:
        """The sets that contain none of `smaller` if that is known, else ~(what to work on)."""
        depth = level[sets]
        while level[smaller] > depth:
            smaller = los[smaller]
        if most[sets] < fewest[smaller]:
            return sets
        if smaller in (1, sets):
            return 0
        key = sets << 32 | smaller
        return known.get(key, ~key)

    def without(key: int) -> Generator[Any, int, int]:
        sets, smaller = key >> 32, key & 0xFFFFFFFF
        hi = his[sets]
        for others in (his[smaller], los[smaller]) if level[smaller] == level[sets] else (smaller,):
            if (hi := settled(hi, others)) < 0:
                hi = yield without(~hi)
        if (lo := settled(los[sets], smaller)) < 0:
            lo = yield without(~lo)
        if len(known) > _MOST_STEPS:
            raise TooLargeError
        return known.setdefault(key, node(level[sets], hi, lo))

    minimal = list(range(first))
    for depth, layer in enumerate(function.layers, 1):
        for hi, lo in zip(function.hi[layer].tolist(), function.lo[layer].tolist(), strict=True):
            kept = settled(minimal[hi], minimal[lo])
            minimal.append(node(depth, unwind(without(~kept)) if kept < 0 else kept, minimal[lo]))
        if function.size > _WORTH_REPORTING:
            progress.report("Finding cut sets", layer.stop, function.size)
    tests = function.test[[0, *(layer.start for layer in function.layers)]]
    depths = np.array(level[first:], np.intp)
    nodes = np.array([tests[depths], his[first:], los[first:]], np.intp)
    roots = [minimal[root] for root in function.roots]
    return trimmed(arrange(function.leaves, nodes, depths, roots)[0])
