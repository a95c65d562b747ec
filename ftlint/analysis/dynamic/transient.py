"""Where a chain is after some time.

Every sum here has only positive terms, so a probability of 1e-300 is as accurate as one of 0.5.
Arrays have a row for each case (a sample or a time), or one row that stands for all of them.
"""

import math
from collections.abc import Callable

import numpy as np

from ftlint.analysis.dynamic.chain import Chain, Indices
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.errors import UnsolvedError

# Costs in units of one element of a numpy operation.
_CALL = 3000
_MATRIX_PRODUCT = 1 / 100
_MOST_DENSE_CELLS = 4_000_000


def gather(weights: Floats, target: Indices, size: int) -> Floats:
    """In each row, the sum of the weights that go to each of `size` places."""
    rows = len(weights)
    flat = target if rows == 1 else (target + size * np.arange(rows)[:, None]).ravel()
    return np.bincount(flat, weights.ravel(), rows * size).reshape(rows, size).astype(float)


def advance(chain: Chain, now: Floats, rates: Floats, hours: Floats, most_work: float) -> Floats:
    """By uniformisation; or, where fast rates make that long, by squaring a short step."""
    size = now.shape[1]
    flow = rates[:, chain.rate] * chain.count
    leaving = gather(flow, chain.source, size)
    fastest = leaving.max(axis=1, keepdims=True)
    jumps = fastest * hours[:, None]
    most = float(jumps.max())
    if most == 0:
        return now
    if not math.isfinite(most):
        raise UnsolvedError("a rate is too large to compute with")
    scale = np.where(fastest > 0, fastest, 1.0)
    move, stay = flow / scale, 1 - leaving / scale
    rows = max(len(now), len(jumps))
    halvings = max(0, math.ceil(math.log2(most)))
    sparse = _terms(most, chain.depth) * (
        max(len(now), len(flow)) * flow.shape[1] + rows * size / 4 + _CALL
    )
    dense = (_terms(1, chain.depth) + halvings) * (
        rows * size**2 * (1 + size * _MATRIX_PRODUCT) + _CALL
    )
    if size**2 > _MOST_DENSE_CELLS:
        dense = math.inf
    if min(sparse, dense) > most_work:
        raise UnsolvedError(f"its {size:,} states have rates too far apart to follow for so long")
    if sparse <= dense:

        def step(state: Floats) -> Floats:
            return state * stay + gather(state[:, chain.source] * move, chain.target, size)

        return _series(step, now, jumps, chain.depth)
    now, move, stay, exposed = (
        np.broadcast_to(each, (rows, each.shape[1]))
        for each in (now, move, stay, leaving * hours[:, None])
    )
    parts = np.array_split(np.arange(rows), min(rows, 1 + rows * size**2 // _MOST_DENSE_CELLS))
    return np.concatenate(
        [
            (now[at, None] @ _squared(chain, move[at], stay[at], exposed[at], halvings))[:, 0]
            for at in parts
        ]
    )


def _squared(chain: Chain, move: Floats, stay: Floats, exposed: Floats, halvings: int) -> Floats:
    rows, size = stay.shape
    diagonal = np.arange(size)
    one_jump = gather(move, chain.source * size + chain.target, size**2).reshape(rows, size, size)
    one_jump[:, diagonal, diagonal] = stay
    jumps = np.ldexp(exposed.max(axis=1), -halvings)[:, None, None]
    matrix = _series(lambda power: power @ one_jump, np.eye(size)[None], jumps, chain.depth)
    for left in reversed(range(halvings)):
        matrix = matrix @ matrix
        # No state is ever returned to, so this is exact, and it stops rounding from doubling.
        matrix[:, diagonal, diagonal] = np.exp(-np.ldexp(exposed, -left))
    return matrix


def _series(step: Callable[[Floats], Floats], start: Floats, jumps: Floats, depth: int) -> Floats:
    """The mean of `step` applied a Poisson number of times."""
    with np.errstate(divide="ignore"):
        logarithm = np.log(jumps)
    total: Floats = np.exp(-jumps) * start
    for count in range(1, _terms(float(jumps.max()), depth)):
        start = step(start)
        total = total + np.exp(count * logarithm - jumps - math.lgamma(count + 1)) * start
    return total


def _terms(jumps: float, depth: int) -> int:
    """Enough to reach the deepest state, and then for a Poisson tail below 1e-16."""
    return depth + math.ceil(jumps + 9 * math.sqrt(jumps)) + 10
