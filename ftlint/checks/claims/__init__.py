"""Someone else's results, held against what the tree gives.

Few models have any, and the others are spared the import of these modules.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING

from ftlint.analysis.analysis import Analysis
from ftlint.checks.base import Context, Defect

if TYPE_CHECKING:
    from ftlint.checks.claims.rows import ClaimRow


def wrong_claimed_probability(context: Context) -> Iterator[Defect]:
    if any(gate.claimed for gate in context.model.gates.values()):
        from ftlint.checks.claims.probability import wrong_figures

        yield from wrong_figures(context)


def wrong_claimed_cut_sets(context: Context) -> Iterator[Defect]:
    if any(gate.claimed for gate in context.model.gates.values()):
        from ftlint.checks.claims.cut_sets import wrong_lists

        yield from wrong_lists(context)


def compare_claims(analysis: Analysis) -> tuple["ClaimRow", ...]:
    from ftlint.checks.claims.rows import cut_set_rows, probability_rows

    return (*probability_rows(analysis), *cut_set_rows(analysis))
