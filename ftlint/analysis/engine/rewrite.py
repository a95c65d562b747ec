"""Rewrites that keep a circuit's meaning and make its diagrams smaller."""

from collections import Counter
from collections.abc import Container, Sequence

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
        private = {
            new >> 1 for old, new in zip(term.args, args, strict=True) if uses[old >> 1] == 1
        }
        return _factored(circuit, literal & ~1, private) ^ (literal & 1)

    return circuit.rebuild(roots, make)


def _factored(circuit: Circuit, literal: int, private: Container[int]) -> int:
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
            kept = {
                a: each for a, each in zip(args, members, strict=True) if not (each - {a}) & direct
            }
            # An input that other gates use too would be built twice. Plain inputs stay as they
            # are drawn: regrouping those misleads the variable orders on plant models.
            own = {arg: each for arg, each in kept.items() if arg & 1 and arg >> 1 in private}
            return circuit.gate(op, [*(kept.keys() - own), *_partly_factored(circuit, op, own)])
    return literal


def _partly_factored(circuit: Circuit, op: Operator, members: dict[int, set[int]]) -> list[int]:
    """Join the inputs that share a gate, so that its diagram is combined only once."""
    holders: dict[int, list[int]] = {}
    for arg, each in members.items():
        for member in each:
            if circuit.terms[member >> 1].args:
                holders.setdefault(member, []).append(arg)
    left, joined = dict(members), []
    for member in sorted(holders, key=lambda member: (-len(holders[member]), -member)):
        if len(sharing := [arg for arg in holders[member] if arg in left]) > 1:
            rests = [circuit.gate(_DUAL[op], left.pop(arg) - {member}) for arg in sharing]
            joined.append(circuit.gate(_DUAL[op], [member, circuit.gate(op, rests)]))
    return [*left, *joined]


def _members(circuit: Circuit, literal: int, op: Operator) -> set[int]:
    """The literal's inputs, if it can be read as this kind of gate."""
    term, negated = circuit.terms[literal >> 1], literal & 1
    if term.op == (_DUAL[op] if negated else op):
        return {arg ^ negated for arg in term.args}
    return {literal}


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
