"""Rewrites that keep a circuit's meaning and make its diagrams smaller."""

from collections import Counter
from collections.abc import Sequence

from ftlint.analysis.engine.circuit import Circuit, Operator, Term

_DUAL: dict[Operator, Operator] = {"and": "or", "or": "and"}
_ROUNDS = 6


def simplify(circuit: Circuit, roots: Sequence[int]) -> tuple[int, ...]:
    current = _flatten(circuit, roots)
    for _ in range(_ROUNDS):
        factored = _factor(circuit, current)
        if factored == current:
            break
        current = _flatten(circuit, factored)
    return _group_companions(circuit, current)


def _uses(circuit: Circuit, roots: Sequence[int]) -> Counter[int]:
    uses = Counter(arg >> 1 for node in circuit.reached(roots) for arg in circuit.terms[node].args)
    uses.update(root >> 1 for root in roots)
    return uses


def _flatten(circuit: Circuit, roots: Sequence[int]) -> tuple[int, ...]:
    """Merge a gate into its only parent when both are of one kind."""
    terms, uses = circuit.terms, _uses(circuit, roots)
    merged = {
        arg >> 1
        for node in uses
        if terms[node].op in _DUAL
        for arg in terms[node].args
        if not arg & 1 and uses[arg >> 1] == 1 and terms[arg >> 1].op == terms[node].op
    }
    waiting: dict[int, list[int]] = {}

    def make(node: int, term: Term, args: list[int]) -> int:
        # Pour the short lists into the longest, or a long chain would take quadratic time.
        lists = [waiting.pop(arg >> 1) for arg in term.args if arg >> 1 in merged]
        if lists:
            own = [new for old, new in zip(term.args, args, strict=True) if old >> 1 not in merged]
            args, *shorter = sorted([*lists, own], key=len, reverse=True)
            for more in shorter:
                args += more
        if node in merged:
            waiting[node] = args
            return 2 * node
        return circuit.copy(node, term, args)

    return circuit.rebuild(roots, make) if merged else tuple(roots)


def _factor(circuit: Circuit, roots: Sequence[int]) -> tuple[int, ...]:
    """Pull out what a gate's inputs share: (A + B)(A + C) is A + BC, and A(A + B) is A."""
    uses = _uses(circuit, roots)

    def make(node: int, term: Term, args: list[int]) -> int:
        literal = circuit.copy(node, term, args)
        if not any(uses[a >> 1] > 1 for arg in term.args for a in circuit.terms[arg >> 1].args):
            return literal
        return _factored(circuit, literal & ~1) ^ (literal & 1)

    return circuit.rebuild(roots, make)


def _factored(circuit: Circuit, literal: int) -> int:
    op, args, k = circuit.terms[literal >> 1]
    inner_ops: list[Operator] = (
        ["or", "and"] if op == "vote" else [_DUAL[op]] if op in _DUAL else []
    )
    for inner in inner_ops:
        members = [_members(circuit, arg, inner) for arg in args]
        if members and (common := set.intersection(*members)):
            rest = circuit.gate(op, [circuit.gate(inner, each - common) for each in members], k)
            return circuit.gate(inner, [*common, rest])
        if op != "vote":
            direct = set(args)
            kept = [a for a, each in zip(args, members, strict=True) if not (each - {a}) & direct]
            return circuit.gate(op, kept)
    return literal


def _members(circuit: Circuit, literal: int, op: Operator) -> set[int]:
    term = circuit.terms[literal >> 1]
    return set(term.args) if term.op == op and not literal & 1 else {literal}


def _group_companions(circuit: Circuit, roots: Sequence[int]) -> tuple[int, ...]:
    """Give one gate to inputs that always appear together, so that they can be a module."""
    parents: dict[int, list[int]] = {}
    for node in circuit.reached(roots):
        for arg in circuit.terms[node].args:
            parents.setdefault(arg, []).append(node)
    company = {
        arg: tuple(nodes)
        for arg, nodes in parents.items()
        if len(nodes) > 1 and {circuit.terms[node].op for node in nodes} in ({"and"}, {"or"})
    }
    numbers = {nodes: number for number, nodes in enumerate(company.values())}
    number_of = {arg: numbers[nodes] for arg, nodes in company.items()}

    def make(node: int, term: Term, args: list[int]) -> int:
        if term.op not in _DUAL:
            return circuit.copy(node, term, args)
        groups: dict[int, list[int]] = {}
        for old, new in zip(term.args, args, strict=True):
            groups.setdefault(number_of.get(old, -old), []).append(new)
        joined = [
            each[0] if len(each) == 1 else circuit.gate(term.op, each) for each in groups.values()
        ]
        return circuit.copy(node, term, joined)

    return circuit.rebuild(roots, make) if company else tuple(roots)
