"""The probability of a compiled function, and how it moves with each variable."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ftlint.analysis.engine.diagram import FIRST_LEAF, Diagram, Floats, cone
from ftlint.analysis.engine.sweeps import sweep

_CELLS = 4_000_000
_CANCELLED = 1e-5


def both_ways(diagram: Diagram, chances: Floats, complements: Floats | None = None) -> Floats:
    """For every slot, its probability and (along axis 1) that of its negation.

    Carrying both means that nothing is ever subtracted, so tiny results keep their digits.
    """
    leaves = np.stack([chances, 1 - chances if complements is None else complements], axis=1)
    false = np.array([0.0, 1.0]).reshape(2, *[1] * (chances.ndim - 1))
    return sweep(
        diagram,
        leaves,
        (false, false[::-1]),
        lambda test, hi, lo: test[:, :1] * hi + test[:, 1:] * lo,
    )


def probability(diagram: Diagram, chances: Floats, monotone: bool) -> Floats:
    """The root's probability for each column of `chances`, which has a row a variable."""

    def blend(test: Floats, hi: Floats, lo: Floats) -> Floats:
        # Without negation hi is at least lo, so this difference costs the result no digits.
        hi -= lo
        hi *= test
        hi += lo
        return hi

    def column_block(block: Floats) -> Floats:
        values = (
            sweep(diagram, block, (0, 1), blend) if monotone else both_ways(diagram, block)[:, 0]
        )
        return np.array(values[diagram.root])

    width = max(1, _CELLS // 8 // diagram.size, min(32, _CELLS // diagram.size))
    starts = range(0, chances.shape[1], width)
    return np.concatenate(
        [column_block(chances[:, i : i + width]) for i in starts] or [np.zeros(0)]
    )


def what_if(diagram: Diagram, values: Floats, changes: Sequence[Mapping[int, float]]) -> Floats:
    """The root's probability under each change to some variables, given `both_ways` before it."""
    results = np.empty(len(changes))
    for batch in batches(diagram, len(changes)):
        rows = {v: row for row, v in enumerate(sorted({v for i in batch for v in changes[i]}))}
        small, origin = cone(diagram, list(rows))
        leaves = np.repeat(values[origin[FIRST_LEAF : small.first_node], :, None], len(batch), 2)
        for column, index in enumerate(batch):
            for variable, chance in changes[index].items():
                leaves[rows[variable], :, column] = chance, 1 - chance
        results[batch.start : batch.stop] = both_ways(small, leaves[:, 0], leaves[:, 1])[
            small.root, 0
        ]
    return results


def batches(diagram: Diagram, count: int) -> Iterator[range]:
    """Split `count` questions so that sweeping for one batch takes bounded memory."""
    width = max(1, min(128, 2 * _CELLS // diagram.size))
    return (range(start, min(start + width, count)) for start in range(0, count, width))


def flows(diagram: Diagram, values: Floats) -> Floats:
    """The derivative of the root's probability by each slot's. A leaf's is its Birnbaum."""
    flow = np.zeros(diagram.size)
    flow[diagram.root] = 1
    true, false = np.ascontiguousarray(values.T)
    for layer in reversed(diagram.layers):
        test, hi, lo, here = diagram.test[layer], diagram.hi[layer], diagram.lo[layer], flow[layer]
        if_true, if_false = true[hi], true[lo]
        gap = np.where(if_true + if_false < 1, if_true - if_false, false[lo] - false[hi])
        np.add.at(flow, test, here * gap)
        np.add.at(flow, hi, here * true[test])
        np.add.at(flow, lo, here * false[test])
    return flow


def conditionals(diagram: Diagram, values: Floats) -> tuple[Floats, Floats, Floats]:
    """For each variable: its Birnbaum, and the root's probability when it is false and true."""
    leaves = slice(FIRST_LEAF, diagram.first_node)
    birnbaum, total = flows(diagram, values)[leaves], values[diagram.root, 0]
    given = [total - values[leaves, 0] * birnbaum, total + values[leaves, 1] * birnbaum]
    for state, results in enumerate(given):
        # Where the subtraction ate the digits, ask directly: a true zero must come out as zero.
        doubtful = np.flatnonzero(results < _CANCELLED * total)
        results[doubtful] = what_if(diagram, values, [{v: state} for v in doubtful.tolist()])
    return birnbaum, given[0], given[1]
