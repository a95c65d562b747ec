"""Minimal cut sets of one module, as a zero-suppressed diagram."""

from dataclasses import replace

import numpy as np
from oxidd.zbdd import ZBDDFunction, ZBDDManager

from ftlint.analysis.engine.diagram import Diagram, Floats, trimmed
from ftlint.analysis.engine.manager import rework
from ftlint.analysis.engine.supersets import minimal_models
from ftlint.analysis.engine.sweeps import cheapest_through


def pruned(function: Diagram, costs: Floats, limit: float) -> Diagram:
    """A smaller function that agrees with this one wherever the true variables cost no more."""
    kept = np.where(cheapest_through(function, costs, limit) <= limit, np.arange(function.size), 0)
    roots = tuple(kept[list(function.roots)].tolist())
    return trimmed(replace(function, hi=kept[function.hi], lo=kept[function.lo], roots=roots))


def minimal_sets(function: Diagram, monotone: bool) -> Diagram:
    """The smallest sets of variables that make each root true while the others are false."""
    if not monotone:
        return minimal_models(function)
    # Taking out equal sets is enough where a superset of a cut set always is one.
    return rework(ZBDDManager, function, lambda load: load(_without_equal_sets))


def _without_equal_sets(leaf: ZBDDFunction, hi: ZBDDFunction, lo: ZBDDFunction) -> ZBDDFunction:
    return leaf.make_node(hi - lo, lo)
