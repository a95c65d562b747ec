"""Someone else's results, held against what the tree gives."""

from ftlint.checks.claims.cut_sets import wrong_claimed_cut_sets
from ftlint.checks.claims.probability import wrong_claimed_probability
from ftlint.checks.claims.rows import ClaimRow, compare_claims

__all__ = ["ClaimRow", "compare_claims", "wrong_claimed_cut_sets", "wrong_claimed_probability"]
