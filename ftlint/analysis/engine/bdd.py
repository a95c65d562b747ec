"""Builds one module's binary decision diagram, choosing the variable order by trial."""

import math
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import reduce
from operator import and_, or_, xor
from typing import NamedTuple

from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from ftlint.analysis.engine.circuit import Term
from ftlint.analysis.engine.diagram import Diagram
from ftlint.analysis.engine.manager import SLOW_NODES, export, new_manager, run_safely
from ftlint.analysis.engine.modules import Shape
from ftlint.analysis.engine.orders import candidate_orders
from ftlint.model import progress

_OPERATORS = {"and": and_, "or": or_, "xor": xor}
_HEATS = (20_000, 100_000, 400_000, 1_900_000)
_WORTH_SHRINKING = 500


class Attempt(NamedTuple):
    """A build under one order: its diagram if it ended, and the nodes made after each gate."""

    diagram: Diagram | None
    order: list[int]
    growth: list[int]
    nodes: int


def build(shape: Shape, limit: int, deadline: float | None) -> Attempt:
    """The first attempt that ends within `limit` nodes, or else the one that got furthest."""
    size = shape.inputs + len(shape.gates)
    field: Iterable[list[int]] = candidate_orders(shape)
    caps = [min(200 * size, _HEATS[0]), *_HEATS[1:]]
    spent = 0
    while True:
        cap = min(caps.pop(0) + 20 * size, limit) if caps else limit
        tried = []
        for order in field:
            tried.append(attempt(shape, order, cap, deadline))
            spent += tried[-1].nodes
            if tried[-1].diagram is not None:
                return tried[-1]._replace(nodes=spent)
        tried.sort(key=lambda each: (-len(each.growth), each.growth[-1:]))
        if cap == limit or (deadline and time.monotonic() > deadline):
            return tried[0]._replace(nodes=spent)
        field = [each.order for each in tried]
        if len(caps) <= 1:
            # A small lead says little, as the last few gates cost the most.
            left = [len(shape.gates) - len(each.growth) for each in tried]
            contenders = sum(gates <= 1.5 * left[0] + 10 for gates in left) if caps else 1
            field, caps = field[:contenders], caps if contenders > 1 else []


def shrunk(shape: Shape, built: Attempt) -> Attempt:
    """The smallest diagram from any order that costs no more than the one at hand did."""
    if built.diagram is None or built.diagram.size < _WORTH_SHRINKING:
        return built
    tried = [attempt(shape, order, built.nodes, None) for order in candidate_orders(shape)]
    return min(built, *tried, key=lambda each: each.diagram.size if each.diagram else math.inf)


def attempt(shape: Shape, order: list[int], cap: int, deadline: float | None) -> Attempt:
    return run_safely(len(order), lambda: _attempt(shape, order, cap, deadline), cap > SLOW_NODES)


def _attempt(shape: Shape, order: list[int], cap: int, deadline: float | None) -> Attempt:
    manager = new_manager(BDDManager, cap, len(order))
    built = [manager.false()] * (shape.inputs + 1)
    for level, leaf in enumerate(order):
        built[leaf + 1] = manager.var(level)
    growth: list[int] = []
    diagram = None
    with suppress(DDMemoryError):
        for term in shape.gates:
            if cap > SLOW_NODES:
                progress.report("Building the diagram", len(growth), len(shape.gates))
            built.append(_gate(term, built))
            # Nothing is ever collected below the cap, so this count is the same on every run.
            nodes = manager.approx_num_inner_nodes()
            if nodes > cap or manager.gc_count() or (deadline and time.monotonic() > deadline):
                break
            growth.append(nodes)
        else:
            roots = [signed(built[root >> 1], root) for root in shape.roots]
            diagram = export(roots, order, shape.inputs)
    progress.report("Building the diagram", len(shape.gates), len(shape.gates))
    return Attempt(diagram, order, growth, cap if diagram is None else max(growth, default=0))


def _gate(term: Term, built: Sequence[BDDFunction]) -> BDDFunction:
    negated = [built[arg >> 1] for arg in term.args if arg & 1]
    plain = [built[arg >> 1] for arg in term.args if not arg & 1]
    if term.op == "and" and negated and plain:
        # Negating a diagram copies it, which "and not" in one step avoids.
        return combine(Term("or", ()), negated).imp_strict(combine(term, plain))
    return combine(term, [*plain, *(~function for function in negated)])


def signed(function: BDDFunction, literal: int) -> BDDFunction:
    return ~function if literal & 1 else function


def combine(
    term: Term,
    args: Sequence[BDDFunction],
    settle: Callable[[BDDFunction], BDDFunction] = lambda function: function,
) -> BDDFunction:
    """Join a gate's inputs from the lowest in the order up, so each step adds nodes on top.

    `settle` may shrink each partial result before it is used.
    """
    args = sorted(args, key=lambda function: -(function.node_level() or 0))
    if term.op != "vote":
        return reduce(lambda left, right: _OPERATORS[term.op](settle(left), right), args)
    manager = args[0].manager
    reached = [manager.true()] + [manager.false()] * term.k
    for index, arg in enumerate(args):
        needed = max(0, term.k - (len(args) - index))
        for count in range(min(term.k, index + 1), needed, -1):
            reached[count] = arg.ite(settle(reached[count - 1]), settle(reached[count]))
    return reached[term.k]
