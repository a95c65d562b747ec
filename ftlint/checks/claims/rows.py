"""Claimed against recomputed results, as the rows of a table."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

from ftlint.analysis.analysis import Analysis
from ftlint.checks.claims.agreement import Judge, claims
from ftlint.checks.claims.cut_sets import compare_cut_sets
from ftlint.checks.claims.mistakes import diagnose
from ftlint.checks.claims.probability import judge_probabilities
from ftlint.model.span import Span
from ftlint.model.words import names


@dataclass(frozen=True, kw_only=True, slots=True)
class ClaimRow:
    """A frequency is per hour, and cut sets are counted. `agrees` is None if it cannot be told."""

    gate: str
    measure: Literal["probability", "frequency", "cut sets"]
    claimed: float
    recomputed: float | None
    exact: bool
    agrees: bool | None
    explanation: str
    span: Span


def probability_rows(analysis: Analysis) -> Iterator[ClaimRow]:
    judge = Judge(analysis)
    for gate, claim, result, agrees, reason, wrong_below in judge_probabilities(judge):
        if wrong_below:
            reason = f"it rests on the wrong claim for {names(wrong_below, 3)}"
        elif agrees is False:
            reason = next((mistake.what for mistake in diagnose(judge, gate, claim)), "")
        events = (analysis.model.events[name] for name in analysis.gate(gate).events)
        yield ClaimRow(
            gate=gate,
            measure="frequency" if any(e.frequency is not None for e in events) else "probability",
            claimed=claim.probability or 0.0,
            recomputed=result.value if result else None,
            exact=bool(result and result.exact),
            agrees=agrees,
            explanation=reason,
            span=claim.at("probability"),
        )


def cut_set_rows(analysis: Analysis) -> Iterator[ClaimRow]:
    for gate, claim in claims(analysis.model):
        if claim.cut_sets is None:
            continue
        result = compare_cut_sets(analysis, gate, claim)
        counts = {
            "not cut sets": len(result.false),
            "not minimal": len(result.redundant),
            "missing": result.missing_count,
            "single-point failures lost to truncation": len(result.lost),
        }
        exact = analysis.gate(gate).cover.exact
        yield ClaimRow(
            gate=gate,
            measure="cut sets",
            claimed=len(claim.cut_sets),
            recomputed=result.due.count,
            exact=exact,
            agrees=False if any(counts.values()) else exact or None,
            explanation="; ".join(f"{what}: {n:,}" for what, n in counts.items() if n),
            span=claim.at("cut_sets"),
        )
