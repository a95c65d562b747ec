"""Makes the family of minimal sets of a compiled function."""

from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import partial
from itertools import islice

import numpy as np

from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.compiler import Compiler
from ftlint.analysis.engine.diagram import FIRST_LEAF, Diagram, Floats, assemble
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.restrict import within
from ftlint.analysis.engine.search import in_order
from ftlint.analysis.engine.sweeps import cheapest_through
from ftlint.analysis.engine.verified import minimal_among
from ftlint.analysis.family import Family, Limit, Sets, costs_of, count_sets

_MOST_VERIFIED = 5000


def family_of(
    compiler: Compiler,
    compiled: Compiled,
    weights: Mapping[str, float] | None,
    disjoint: Iterable[Sequence[str]] = (),
) -> Family:
    """No set holds two events of one `disjoint` list."""
    names = [str(key) for key in compiled.keys]
    numbers = None if weights is None else np.array([weights[name] for name in names], float)
    ranks = np.ones(len(names)) if numbers is None else costs_of(numbers)
    return Family(names, numbers, _Maker(compiler, compiled, at_most_one(names, disjoint), ranks))


def at_most_one(names: Sequence[str], lists: Iterable[Sequence[str]]) -> tuple[Limit, ...]:
    leaf_of = {name: leaf for leaf, name in enumerate(names)}
    limits = []
    for members in lists:
        if len(leaves := [leaf_of[name] for name in members if name in leaf_of]) > 1:
            limits.append((np.bincount(leaves, minlength=len(names)).astype(float), 1.0))
    return tuple(limits)


def restricted(sets: Diagram, limits: Sequence[Limit]) -> Diagram:
    for costs, most in limits:
        sets = within(sets, costs, most)
    return sets


@dataclass(frozen=True)
class _Maker:
    compiler: Compiler
    compiled: Compiled
    forbidden: tuple[Limit, ...]
    ranks: Floats

    def __call__(self, limits: Sequence[Limit]) -> Sets:
        if self.compiled.exact:
            with suppress(TooLargeError):
                return self._all_within(limits)
        likely = islice(in_order(self.compiled.diagram, self.ranks), _MOST_VERIFIED)
        verified = restricted(minimal_among(self.compiled, likely), [*self.forbidden, *limits])
        return Sets(verified, lambda: False, out_of_reach=True)

    def _all_within(self, limits: Sequence[Limit]) -> Sets:
        parts, cut = self.compiler.set_parts(self.compiled, limits)
        allowed = restricted(assemble(len(self.compiled.keys), parts)[0], self.forbidden)
        kept = restricted(allowed, limits)
        if cut:
            return Sets(kept, partial(self._nothing_beyond, kept, limits))
        return Sets(kept, lambda: kept is allowed or count_sets(kept) == count_sets(allowed))

    def _nothing_beyond(self, kept: Diagram, limits: Sequence[Limit]) -> bool:
        """One set past the limits settles it, and saves making the whole family.

        The cheapest way to make a function true is a minimal set under any positive costs, so
        make the events of the kept sets dear and see what turns up.
        """
        orders = cheapest_through(kept, np.ones(kept.leaves))[FIRST_LEAF : kept.first_node]
        witness = next(in_order(self.compiled.diagram, 1 + 1e9 * 0.01**orders), [])

        def passes(tests: Sequence[Limit]) -> bool:
            return all(costs[witness].sum() <= most for costs, most in tests)

        if passes(self.forbidden) and not passes(limits):
            return False
        whole = self(())
        return whole.is_whole() and count_sets(whole.diagram) == count_sets(kept)
