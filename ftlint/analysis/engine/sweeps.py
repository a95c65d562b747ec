"""Bottom-up and top-down passes over a diagram. Extra axes carry samples, times or what-ifs."""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ftlint.analysis.engine.diagram import FIRST_LEAF, Diagram, Floats

Values = NDArray[Any]


def sweep(
    diagram: Diagram,
    leaves: Values,
    constants: tuple[Any, Any],
    combine: Callable[[Values, Values, Values], Values],
) -> Values:
    """The value of every slot. `combine` gets fresh copies of test, hi and lo."""
    values = np.empty((diagram.size, *leaves.shape[1:]), leaves.dtype)
    values[0], values[1] = constants
    values[FIRST_LEAF : diagram.first_node] = leaves
    test, hi, lo, take = diagram.test, diagram.hi, diagram.lo, values.take
    for layer in diagram.layers:
        values[layer] = combine(take(test[layer], 0), take(hi[layer], 0), take(lo[layer], 0))
    return values


def totals(family: Diagram, weights: Values) -> Values:
    """The sum over each slot's sets of the product of their weights."""
    return sweep(family, weights, (0, 1), lambda test, hi, lo: test * hi + lo)


def cheapest(diagram: Diagram, costs: Floats) -> Floats:
    """The least sum of costs over each slot's sets, or over the ways to make it true."""
    return sweep(diagram, costs, (np.inf, 0), lambda test, hi, lo: np.minimum(test + hi, lo))


def dearest(family: Diagram, costs: Floats) -> Floats:
    return -cheapest(family, -costs)


def cheapest_through(diagram: Diagram, costs: Floats, limit: float = np.inf) -> Floats:
    """For each slot, the least cost of a root's set that is made with it, if within the limit."""
    below = cheapest(diagram, costs)
    above = np.full(diagram.size, np.inf)
    above[list(diagram.roots)] = 0
    for layer in reversed(diagram.layers):
        live = layer.start + np.flatnonzero(above[layer] + below[layer] <= limit)
        test, hi, here = diagram.test[live], diagram.hi[live], above[live]
        np.minimum.at(above, test, here + below[hi])
        np.minimum.at(above, hi, here + below[test])
        np.minimum.at(above, diagram.lo[live], here)
    above += below
    return above
