"""Some cut sets, where all are out of reach: candidates, each proved minimal on the circuit."""

from collections.abc import Iterable, Sequence
from itertools import combinations

import numpy as np

from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.diagram import FIRST_LEAF, Diagram, arrange
from ftlint.analysis.engine.simulate import FALLING, directions, simulate

Leaves = tuple[int, ...]
_MOST_WITH_NEGATION = 8


def minimal_among(source: Compiled, candidates: Iterable[Sequence[int]]) -> Diagram:
    """Shrink each set that causes the function until no part of it does. Every lone cause is in."""
    negated = any(way & FALLING for way in directions(source.circuit, source.root).values())

    def subsets(leaves: Leaves) -> list[Leaves]:
        sizes = range(len(leaves)) if negated else [len(leaves) - 1] * bool(leaves)
        return [subset for size in sizes for subset in combinations(leaves, size)]

    singles = _causes(source, [(), *((leaf,) for leaf in range(len(source.keys)))])
    waiting = singles | {tuple(sorted(each)) for each in candidates}
    minimal = set()
    while waiting:
        trials = {s: subsets(s) for s in waiting if not negated or len(s) <= _MOST_WITH_NEGATION}
        causes = _causes(source, list({subset for each in trials.values() for subset in each}))
        smaller = {s: next((each for each in trials[s] if each in causes), None) for s in trials}
        minimal |= {leaves for leaves, subset in smaller.items() if subset is None}
        waiting = {subset for subset in smaller.values() if subset is not None} - minimal
    return _diagram_of(len(source.keys), sorted(minimal))


def _causes(source: Compiled, cases: Sequence[Leaves]) -> set[Leaves]:
    size = len(cases) // 8 + 1
    bits = [bytearray(size) for _ in source.keys]
    for index, case in enumerate(cases):
        for leaf in case:
            bits[leaf][index >> 3] |= 1 << (index & 7)
    known = {key: int.from_bytes(row, "little") for key, row in zip(source.keys, bits, strict=True)}
    [occurs] = simulate(source.circuit, [source.root], lambda v: known[source.circuit.keys[v]])
    found = (occurs & ((1 << 8 * size) - 1)).to_bytes(size, "little")
    return {case for index, case in enumerate(cases) if found[index >> 3] >> (index & 7) & 1}


def _diagram_of(leaves: int, sets: Sequence[Leaves]) -> Diagram:
    nodes: list[tuple[int, int, int]] = []
    depths = [0] * (FIRST_LEAF + leaves)

    def node(test: int, hi: int, lo: int) -> int:
        nodes.append((test, hi, lo))
        depths.append(1 + max(depths[test], depths[hi], depths[lo]))
        return len(depths) - 1

    slots = []
    for members in sets:
        slots.append(1)
        for leaf in members:
            slots[-1] = node(FIRST_LEAF + leaf, slots[-1], 0)
    while len(slots) > 1:
        pairs = zip(slots[::2], [*slots[1::2], 0], strict=False)
        slots = [node(left, 1, right) for left, right in pairs]
    table = np.array(nodes, np.intp).reshape(-1, 3).T
    return arrange(leaves, table, np.array(depths[FIRST_LEAF + leaves :], np.intp), slots or [0])[0]
