"""The sets of a family that cost no more than a limit, found without listing them."""

import math
from bisect import bisect_right
from collections.abc import Generator
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ftlint.analysis.engine.diagram import Diagram, Floats, arrange, depths_of, nodes_of, trimmed
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.sweeps import cheapest, dearest

T = TypeVar("T")
_MOST_NODES = 4_000_000


class _Answer(NamedTuple):
    """The slot that answers for every limit from `low` up to, but not including, `high`."""

    low: float
    high: float
    slot: int


class _Pending(NamedTuple):
    """A product of families still to choose from: its slot, its costs, and its first factor."""

    slot: int
    least: float
    most: float
    head: int
    rest: int


def within(family: Diagram, costs: Floats, limit: float) -> Diagram:
    """Minato's interval memo, carried through modules by a stack of pending factors."""
    least, most = cheapest(family, costs).tolist(), dearest(family, costs).tolist()
    if most[family.root] <= limit:
        return family
    first = family.first_node
    tests, his, los = family.test.tolist(), family.hi.tolist(), family.lo.tolist()
    depths = [0] * first + depths_of(family).tolist()
    made: dict[tuple[int, int, int], int] = {}
    stacks = [_Pending(1, 0.0, 0.0, 1, 0)]
    stack_numbers: dict[tuple[int, int], int] = {}
    answers: dict[int, list[_Answer]] = {}

    def node(test: int, hi: int, lo: int) -> int:
        if not test or not hi:
            return lo
        if hi == 1 and not lo:
            return test
        slot = made.setdefault((test, hi, lo), len(depths))
        if slot == len(depths):
            depths.append(1 + max(depths[test], depths[hi], depths[lo]))
        return slot

    def push(head: int, rest: int) -> int:
        if head == 1:
            return rest
        number = stack_numbers.setdefault((head, rest), len(stacks))
        if number == len(stacks):
            slot, low, high, _, _ = stacks[rest]
            stacks.append(
                _Pending(node(head, slot, 0), low + least[head], high + most[head], head, rest)
            )
        return number

    def solve(number: int, budget: float) -> Generator[Any, _Answer, _Answer]:
        slot, low, high, head, rest = stacks[number]
        if budget < low:
            return _Answer(-math.inf, low, 0)
        if budget >= high:
            return _Answer(high, math.inf, slot)
        known = answers.setdefault(number, [])
        index = bisect_right(known, (budget, math.inf))
        if index and budget < known[index - 1].high:
            return known[index - 1]
        if len(made) > _MOST_NODES:
            raise TooLargeError
        if head < first:
            after = yield solve(rest, budget - least[head])
            answer = _Answer(
                after.low + least[head], after.high + least[head], node(head, after.slot, 0)
            )
        else:
            taken = yield solve(push(tests[head], push(his[head], rest)), budget)
            left = yield solve(push(los[head], rest), budget)
            both = node(taken.slot, 1, left.slot)
            answer = _Answer(max(taken.low, left.low), min(taken.high, left.high), both)
        known.insert(index, answer)
        return answer

    root = unwind(solve(push(family.root, 0), limit)).slot
    nodes = np.hstack([nodes_of(family), np.array(list(made), np.intp).reshape(-1, 3).T])
    return trimmed(arrange(family.leaves, nodes, np.array(depths[first:], np.intp), [root])[0])


def unwind(call: Generator[Any, T, T]) -> T:
    """Run a recursion that yields its inner calls, on a list instead of Python's stack."""
    stack = [call]
    result: Any = None
    while stack:
        try:
            stack.append(stack[-1].send(result))
            result = None
        except StopIteration as returned:
            stack.pop()
            result = returned.value
    answer: T = result
    return answer
