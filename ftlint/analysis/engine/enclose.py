"""For a module too large to build: a function that implies it, and one that it implies.

Each gate gets such a pair. A diagram that outgrows its allowance is cut back, downwards or
upwards, where that costs the least probability. Since the pair encloses the logic itself, the
bounds hold whatever numbers are tried on them later.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple

import numpy as np
from oxidd.bdd import BDDFunction, BDDManager
from oxidd.util import DDMemoryError

from ftlint.analysis.engine.bdd import combine
from ftlint.analysis.engine.chance import both_ways, flows
from ftlint.analysis.engine.circuit import Term
from ftlint.analysis.engine.diagram import Diagram, Floats, trimmed
from ftlint.analysis.engine.manager import export, load, new_manager, run_safely
from ftlint.analysis.engine.modules import Shape
from ftlint.model import progress

Cut = Callable[[BDDFunction, bool, bool], BDDFunction]


class _Pair(NamedTuple):
    low: BDDFunction
    high: BDDFunction
    monotone: bool


def enclose(shape: Shape, order: list[int], chances: Floats, size: int) -> tuple[Diagram, Diagram]:
    """The lower and upper diagrams, from operands of about `size` nodes."""
    while True:
        try:
            return run_safely(len(order), partial(_enclose, shape, order, chances, size), slow=True)
        except DDMemoryError:
            size //= 2


def _enclose(shape: Shape, order: list[int], chances: Floats, size: int) -> tuple[Diagram, Diagram]:
    manager = new_manager(BDDManager, 2 * size * size + 400 * size + 20_000, len(order))
    level_of = {leaf: level for level, leaf in enumerate(order)}
    leaves = [manager.var(level_of[leaf]) for leaf in range(shape.inputs)]

    @cache
    def cut_back(function: BDDFunction, upwards: bool, monotone: bool) -> BDDFunction:
        if function.node_count() <= 3 + size * 3 // 2:
            return function
        diagram = _cut(export([function], order, shape.inputs), chances, size, upwards, monotone)
        smaller: BDDFunction = load(manager, diagram, order, BDDFunction.ite)[0]
        return smaller

    low, high, _ = _propagate(shape, leaves, cut_back)
    return export([low], order, shape.inputs), export([high], order, shape.inputs)


def _propagate(shape: Shape, leaves: Sequence[BDDFunction], cut: Cut) -> _Pair:
    false = leaves[0].manager.false()
    pairs = [_Pair(each, each, True) for each in (false, *leaves)]

    def signed(literal: int) -> _Pair:
        pair = pairs[literal >> 1]
        return _negated(pair) if literal & 1 else pair

    def join(term: Term, args: Sequence[_Pair]) -> _Pair:
        monotone = all(arg.monotone for arg in args)
        lows = [cut(arg.low, False, arg.monotone) for arg in args]
        highs = [cut(arg.high, True, arg.monotone) for arg in args]
        return _Pair(
            combine(term, lows, lambda function: cut(function, False, monotone)),
            combine(term, highs, lambda function: cut(function, True, monotone)),
            monotone,
        )

    for done, term in enumerate(shape.gates):
        progress.report("Bounding the result", done, len(shape.gates))
        args = [signed(arg) for arg in term.args]
        if term.op == "xor":
            sides = [join(Term("and", ()), [a, _negated(b)]) for a, b in (args, args[::-1])]
            pairs.append(join(Term("or", ()), sides))
        else:
            pairs.append(join(term, args))
    progress.report("Bounding the result", len(shape.gates), len(shape.gates))
    return signed(shape.roots[0])


def _negated(pair: _Pair) -> _Pair:
    return _Pair(~pair.high, ~pair.low, False)


def _cut(diagram: Diagram, chances: Floats, size: int, upwards: bool, monotone: bool) -> Diagram:
    """Keep the nodes that matter most, with all that follows them while nothing more fails.

    Where the true function is monotone, overlooking one failure can only lower it, and taking
    more as failed can only raise it: both lose less than a constant would.
    """
    values = both_ways(diagram, chances)
    true, hi, lo = values[:, 0], diagram.hi, diagram.lo
    loss = values[hi, 1] if upwards else np.abs(true[hi] - monotone * true[lo])
    worth = np.bincount(hi, flows(diagram, values) * true[diagram.test] * loss, diagram.size)
    worth[diagram.root] = np.inf
    for layer in reversed(diagram.layers):
        np.add.at(worth, lo[layer], worth[layer])
    worth[: diagram.first_node] = -1
    kept = np.arange(diagram.size) < diagram.first_node
    kept[np.argsort(-worth, kind="stable")[:size]] = True
    instead = np.where(kept, np.arange(diagram.size), int(upwards))
    if monotone and upwards:
        for layer in diagram.layers:
            instead[layer] = np.where(kept[layer], instead[layer], instead[hi[layer]])
    new_hi = np.where(kept[hi], hi, instead[lo]) if monotone and not upwards else instead[hi]
    return trimmed(replace(diagram, hi=new_hi, lo=instead[lo], roots=(int(instead[diagram.root]),)))
