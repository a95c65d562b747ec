"""Builds one module's binary decision diagram, choosing the variable order by trial."""

import time
from collections.abc import Callable, Sequence
from functools import reduce
from itertools import chain
from operator import and_, or_, xor
from typing import NamedTuple

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from ftlint.analysis.engine.circuit import Term
from ftlint.analysis.engine.diagram import Diagram
from ftlint.analysis.engine.manager import export, new_manager, with_stack_for
from ftlint.analysis.engine.modules import Shape
from ftlint.analysis.engine.orders import candidate_orders
from ftlint.model import progress

_OPERATORS = {"and": and_, "or": or_, "xor": xor}


class Attempt(NamedTuple):
    """A build under one order: its diagram if it ended, how many gates it got through, its cost."""

    diagram: Diagram | None
    order: list[int]
    gates: int
    nodes: int


def build(shape: Shape, limit: int, deadline: float | None) -> Attempt:
    """The first attempt that ends within `limit` nodes, or else the one that got furthest."""
    return with_stack_for(shape.inputs, lambda: _race(shape, limit, deadline))


def _race(shape: Shape, limit: int, deadline: float | None) -> Attempt:
    orders = candidate_orders(shape)
    first = next(orders)
    best = attempt(shape, first, min(limit, 2000 + 40 * len(first)), deadline)
    if best.diagram is not None:
        return best
    spent = best.nodes
    field = list(chain([first], orders))
    for cap, survivors in ((150_000, 2), (1_500_000, 1), (limit, 1)):
        tried = []
        for order in field:
            tried.append(attempt(shape, order, min(cap, limit), deadline))
            spent += tried[-1].nodes
            if tried[-1].diagram is not None:
                return tried[-1]._replace(nodes=spent)
        tried.sort(key=lambda each: -each.gates)
        best, field = tried[0], [each.order for each in tried[:survivors]]
        if cap >= limit:
            break
    return best._replace(nodes=spent)


def attempt(shape: Shape, order: list[int], cap: int, deadline: float | None) -> Attempt:
    leaves = [node - 1 for node in order if 0 < node <= shape.inputs]
    manager = new_manager(BDDManager, cap, len(leaves))
    built = {0: manager.false()} | {leaf + 1: manager.var(i) for i, leaf in enumerate(leaves)}
    gates = [node for node in order if node > shape.inputs]
    done = 0
    try:
        for node in gates:
            term = shape.gates[node - shape.inputs - 1]
            built[node] = combine(term, [signed(built[arg >> 1], arg) for arg in term.args])
            # Nothing is ever collected below the cap, so this count is the same on every run.
            if manager.approx_num_inner_nodes() > cap or manager.gc_count():
                break
            if deadline is not None and time.monotonic() > deadline:
                break
            done += 1
            if cap > 1_500_000:
                progress.report("Building the diagram", done, len(gates))
        else:
            roots = [signed(built[root >> 1], root) for root in shape.roots]
            diagram = export(roots, leaves, shape.inputs)
            return Attempt(diagram, order, done, manager.approx_num_inner_nodes())
    except DDMemoryError:
        pass
    progress.report("Building the diagram", len(gates), len(gates))
    return Attempt(None, order, done, cap)


def signed(function: BDDFunction, literal: int) -> BDDFunction:
    return ~function if literal & 1 else function


def combine(
    term: Term,
    args: Sequence[BDDFunction],
    settle: Callable[[BDDFunction], BDDFunction] = lambda function: function,
) -> BDDFunction:
    """Join a gate's inputs from the lowest in the order up, so each step adds nodes on top."""
    args = sorted(args, key=lambda function: -(function.node_level() or 0))
    if term.op != "vote":
        return reduce(lambda left, right: settle(_OPERATORS[term.op](left, right)), args)
    manager = args[0].manager
    reached = [manager.true()] + [manager.false()] * term.k
    for index, arg in enumerate(args):
        needed = max(0, term.k - (len(args) - index))
        for count in range(min(term.k, index + 1), needed, -1):
            reached[count] = settle(arg.ite(reached[count - 1], reached[count]))
    return reached[term.k]
