"""Questions about a circuit that need no diagram."""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from operator import and_, or_, xor

from ftlint.analysis.engine.circuit import Circuit

RISING, FALLING = 1, 2


def simulate(circuit: Circuit, roots: Sequence[int], leaf: Callable[[int], int]) -> list[int]:
    """Try many cases at once, one a bit: `leaf` gives a variable's cases, and this the roots'.

    Negation sets every higher bit too, so those stand for the case where nothing is true.
    """
    values = {0: 0}

    def value(literal: int) -> int:
        node = literal >> 1
        cases = values[node] if node in values else leaf(circuit.terms[node].k)
        return ~cases if literal & 1 else cases

    for node in circuit.reached(roots):
        op, args, k = circuit.terms[node]
        if op == "vote":
            values[node] = _at_least(k, map(value, args))
        elif op != "leaf":
            values[node] = reduce({"and": and_, "or": or_, "xor": xor}[op], map(value, args))
    return [value(root) for root in roots]


def _at_least(k: int, inputs: Iterable[int]) -> int:
    reached = [-1] + [0] * k
    for cases in inputs:
        for count in range(k, 0, -1):
            reached[count] |= reached[count - 1] & cases
    return reached[k]


def directions(circuit: Circuit, root: int) -> dict[int, int]:
    """For each node, whether its paths to the root are RISING, FALLING or both."""
    found = {root >> 1: FALLING if root & 1 else RISING}
    for node in reversed(circuit.reached([root])):
        term, own = circuit.terms[node], found[node]
        flipped = own if own == RISING | FALLING else own ^ (RISING | FALLING)
        for arg in term.args:
            passed = RISING | FALLING if term.op == "xor" else flipped if arg & 1 else own
            found[arg >> 1] = found.get(arg >> 1, 0) | passed
    return found
