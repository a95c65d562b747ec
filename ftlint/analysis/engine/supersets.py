"""Takes out of a family every set that contains another. oxidd has no such operation."""

import numpy as np

from ftlint.analysis.engine.diagram import Diagram, arrange, depths_of, trimmed
from ftlint.analysis.engine.manager import TooLargeError


def without_supersets(family: Diagram) -> Diagram:
    first = family.first_node
    level = [0] * first
    tests, his, los = [0] * first, [0] * first, [0] * first
    unique: dict[tuple[int, int, int], int] = {}
    known: dict[int, int] = {}

    def node(test: int, depth: int, hi: int, lo: int) -> int:
        if not hi:
            return lo
        slot = unique.setdefault((test, hi, lo), len(level))
        if slot == len(level):
            level.append(depth)
            tests.append(test)
            his.append(hi)
            los.append(lo)
        return slot

    def without(sets: int, smaller: int) -> int:
        depth = level[sets]
        while level[smaller] > depth:
            smaller = los[smaller]
        if not sets or not smaller:
            return sets
        if smaller in (1, sets):
            return 0
        key = sets << 32 | smaller
        result = known.get(key)
        if result is None:
            hi = without(his[sets], smaller)
            if level[smaller] == depth:
                hi = without(hi, his[smaller])
            result = known[key] = node(tests[sets], depth, hi, without(los[sets], smaller))
        return result

    minimal = list(range(first))
    rows = zip(
        family.test[first:].tolist(),
        depths_of(family).tolist(),
        family.hi[first:].tolist(),
        family.lo[first:].tolist(),
        strict=True,
    )
    for test, depth, hi, lo in rows:
        minimal.append(node(test, depth, without(minimal[hi], minimal[lo]), minimal[lo]))
        if len(known) > 12_000_000:
            raise TooLargeError
    nodes = np.array([tests, his, los], np.intp)[:, first:]
    roots = [minimal[root] for root in family.roots]
    return trimmed(arrange(family.leaves, nodes, np.array(level[first:], np.intp), roots)[0])
