"""Independent modules: gates whose descendants nothing else uses (Dutuit and Rauzy's dates)."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from ftlint.analysis.engine.circuit import Circuit, Term

_WIDTH = 16


class Shape(NamedTuple):
    """A module's logic with no names, so that look-alike modules are compiled once.

    Node 0 is false, the next `inputs` nodes are the inputs, and the gates follow.
    """

    inputs: int
    gates: tuple[Term, ...]
    roots: tuple[int, ...]

    @property
    def monotone(self) -> bool:
        negated = any(arg & 1 for gate in self.gates for arg in gate.args)
        inverted = any(root & 1 and root > 1 for root in self.roots)
        return not (negated or inverted or any(gate.op == "xor" for gate in self.gates))


class _Dates(NamedTuple):
    """When a depth-first walk enters and leaves each node, and visits anything at or under it."""

    enter: dict[int, int]
    leave: dict[int, int]
    extent: dict[int, tuple[int, int]]


def _dates(circuit: Circuit, roots: Sequence[int]) -> _Dates:
    enter: dict[int, int] = {}
    leave: dict[int, int] = {}
    last: dict[int, int] = {}
    stack = [root >> 1 for root in roots]
    clock = 0
    while stack:
        node = stack.pop()
        clock += 1
        if node < 0:
            leave[~node] = last[~node] = clock
            continue
        last[node] = clock
        if node not in enter:
            enter[node] = clock
            stack.append(~node)
            stack += [arg >> 1 for arg in circuit.terms[node].args]
    extent: dict[int, tuple[int, int]] = {}
    for node in leave:
        first, final = enter[node], last[node]
        for arg in circuit.terms[node].args:
            low, high = extent[arg >> 1]
            first, final = min(first, low), max(final, high)
        extent[node] = first, final
    return _Dates(enter, leave, extent)


def find_modules(circuit: Circuit, roots: Sequence[int]) -> list[int]:
    """The nodes that are modules, variables among them, arguments first."""
    enter, leave, extent = _dates(circuit, roots)
    return [
        node
        for node in sorted(enter)
        if node
        and all(
            enter[node] < extent[arg >> 1][0] and extent[arg >> 1][1] < leave[node]
            for arg in circuit.terms[node].args
        )
    ]


def split_independent(circuit: Circuit, roots: Sequence[int]) -> tuple[int, ...]:
    """Give a gate of its own to each cluster of inputs that shares nothing with the rest.

    Wide gates become shallow trees, since a sweep takes one step for each level of a diagram.
    """
    enter, leave, extent = _dates(circuit, roots)

    def make(node: int, term: Term, args: list[int]) -> int:
        if term.op not in ("and", "or") or len(args) < 3:
            return circuit.copy(node, term, args)
        clusters: list[tuple[int, int, list[int]]] = []
        for (first, final), arg in sorted(
            zip((extent[a >> 1] for a in term.args), args, strict=True)
        ):
            if clusters and first <= clusters[-1][1]:
                start, end, members = clusters.pop()
                members.append(arg)
                clusters.append((start, max(end, final), members))
            else:
                clusters.append((first, final, [arg]))
        free, tied = [], []
        for first, final, members in clusters:
            if enter[node] < first and final < leave[node]:
                free.append(members[0] if len(members) == 1 else circuit.gate(term.op, members))
            else:
                tied += members
        while len(free) > _WIDTH:
            free = [
                circuit.gate(term.op, free[i : i + _WIDTH]) for i in range(0, len(free), _WIDTH)
            ]
        return circuit.gate(term.op, [*tied, circuit.gate(term.op, free)])

    return circuit.rebuild(roots, make)


def shape_of(
    circuit: Circuit, roots: Sequence[int], solved: Container[int], false: Container[int]
) -> tuple[Shape, list[int], list[int]]:
    """The logic between the roots and the modules already solved, with its inputs and gates."""
    inputs, gates = [], []
    stack = list({root >> 1 for root in roots})
    seen = set(stack)
    while stack:
        node = stack.pop()
        if node in solved:
            inputs.append(node)
        elif node not in false:
            gates.append(node)
            fresh = {arg >> 1 for arg in circuit.terms[node].args} - seen
            seen |= fresh
            stack += fresh
    inputs.sort()
    gates.sort()
    local = {node: 2 * number for number, node in enumerate([*inputs, *gates], 1)}

    def renumber(literals: Sequence[int]) -> tuple[int, ...]:
        return tuple([local.get(literal >> 1, 0) | (literal & 1) for literal in literals])

    terms = [circuit.terms[node] for node in gates]
    renumbered = tuple([Term(op, renumber(args), k) for op, args, k in terms])
    return Shape(len(inputs), renumbered, renumber(roots)), inputs, gates
