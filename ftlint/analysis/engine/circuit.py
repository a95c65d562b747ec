"""Boolean formulas that share their equal parts.

A literal is twice a node's number, plus one when negated. Every node is false while no variable
is true, so a literal's sign is its value then. That is what lets a module's cut sets stand in
for it inside any parent, with or without negation.
"""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Literal, NamedTuple

FALSE, TRUE = 0, 1
Operator = Literal["and", "or", "vote", "xor", "leaf"]


class Term(NamedTuple):
    """`k` is a vote's threshold, or the number of a leaf's variable."""

    op: Operator
    args: tuple[int, ...]
    k: int = 0


class Circuit:
    """Only grows, and a node always comes after its arguments. `keys` name the variables."""

    def __init__(self) -> None:
        self.terms: list[Term] = [Term("or", ())]
        self.keys: list[Hashable] = []
        self._literals: dict[Term, int] = {}
        self._variables: dict[Hashable, int] = {}

    def variable(self, key: Hashable) -> int:
        if key not in self._variables:
            self._variables[key] = self._intern(Term("leaf", (), len(self.keys)))
            self.keys.append(key)
        return self._variables[key]

    def all_of(self, literals: Iterable[int]) -> int:
        args = set(literals) - {TRUE}
        negated = [arg for arg in args if arg & 1]
        if FALSE in args or any(arg ^ 1 in args for arg in negated):
            return FALSE
        if len(args) == 1:
            return args.pop()
        if len(negated) == len(args):
            return self.any_of(arg ^ 1 for arg in args) ^ 1
        return self._intern(Term("and", tuple(sorted(args))))

    def any_of(self, literals: Iterable[int]) -> int:
        args = set(literals) - {FALSE}
        if len(args) <= 1:
            return args.pop() if args else FALSE
        if any(arg & 1 for arg in args):
            return self.all_of(arg ^ 1 for arg in args) ^ 1
        return self._intern(Term("or", tuple(sorted(args))))

    def at_least(self, k: int, literals: Iterable[int]) -> int:
        """An input listed twice counts twice."""
        given = list(literals)
        args = sorted(arg for arg in given if arg > TRUE)
        k -= given.count(TRUE)
        if not 0 < k <= len(args):
            return TRUE if k <= 0 else FALSE
        if k == 1:
            return self.any_of(args)
        if k == len(args):
            return self.all_of(args)
        if sum(arg & 1 for arg in args) >= k:
            return self.at_least(len(args) - k + 1, (arg ^ 1 for arg in args)) ^ 1
        return self._intern(Term("vote", tuple(args), k))

    def xor(self, left: int, right: int) -> int:
        sign = (left ^ right) & 1
        low, high = sorted((left & ~1, right & ~1))
        if low in (high, FALSE):
            return (low ^ high) | sign
        return self._intern(Term("xor", (low, high))) | sign

    def gate(self, op: Operator, args: Iterable[int], k: int = 0) -> int:
        if op == "and":
            return self.all_of(args)
        if op == "or":
            return self.any_of(args)
        return self.at_least(k, args) if op == "vote" else self.xor(*args)

    def reached(self, roots: Iterable[int]) -> list[int]:
        """The nodes under these literals, arguments first."""
        seen = {root >> 1 for root in roots}
        stack = list(seen)
        while stack:
            for arg in self.terms[stack.pop()].args:
                if arg >> 1 not in seen:
                    seen.add(arg >> 1)
                    stack.append(arg >> 1)
        return sorted(seen - {0})

    def rebuild(
        self, roots: Iterable[int], make: Callable[[int, Term, list[int]], int]
    ) -> tuple[int, ...]:
        """Copy the roots bottom up. `make` gets each node, its term and its copied arguments."""
        roots = tuple(roots)
        copies = {0: FALSE}
        for node in self.reached(roots):
            term = self.terms[node]
            copies[node] = make(node, term, [copies[arg >> 1] ^ (arg & 1) for arg in term.args])
        return tuple(copies[root >> 1] ^ (root & 1) for root in roots)

    def copy(self, node: int, term: Term, args: list[int]) -> int:
        """The `make` that changes nothing but the arguments."""
        return 2 * node if tuple(args) == term.args else self.gate(term.op, args, term.k)

    def substitute(self, root: int, replaced: Mapping[int, int]) -> int:
        """The root with other literals in place of these nodes."""

        def make(node: int, term: Term, args: list[int]) -> int:
            return replaced[node] if node in replaced else self.copy(node, term, args)

        return self.rebuild([root], make)[0]

    def dual(self, root: int) -> int:
        """The success tree: true when the variables that are true are the ones that hold."""
        leaves = (node for node in self.reached([root]) if self.terms[node].op == "leaf")
        return self.substitute(root, {node: 2 * node + 1 for node in leaves}) ^ 1

    def _intern(self, term: Term) -> int:
        literal = self._literals.get(term)
        if literal is None:
            literal = self._literals[term] = 2 * len(self.terms)
            self.terms.append(term)
        return literal
