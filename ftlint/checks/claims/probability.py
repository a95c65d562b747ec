"""Claimed probabilities and frequencies."""

from collections.abc import Collection, Iterator
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.numbers import Figure
from ftlint.checks.base import Context, Defect
from ftlint.checks.claims.agreement import Judge, claims, depends_on_order, is_truncated
from ftlint.checks.claims.mistakes import diagnose
from ftlint.formats.assembly import YEAR
from ftlint.model.finding import Impact, Label
from ftlint.model.graph import below
from ftlint.model.nodes import Claim
from ftlint.model.words import counted, figure, names


class Verdict(NamedTuple):
    """`agrees` is None when it cannot be told, and `reason` then says why.

    For a right claim, `reason` names its method. A wrong one may have `wrong_below` it.
    """

    gate: str
    claim: Claim
    figure: Figure | None
    agrees: bool | None
    reason: str = ""
    wrong_below: tuple[str, ...] = ()


def judge_probabilities(judge: Judge, waived: Collection[str] = ()) -> list[Verdict]:
    """A wrong claim that is `waived`, or only truncated, is no excuse for those above it."""
    model = judge.analysis.model
    verdicts: list[Verdict] = []
    lowest: set[str] = set()
    for gate, claim in claims(model):
        if claim.probability is not None:
            verdict = _verdict(judge, gate, claim)
            if verdict.agrees is False:
                under = tuple(name for name in below(model, [gate]) if name in lowest)
                verdict = verdict._replace(wrong_below=under)
                if not (under or gate in waived or is_truncated(judge.analysis.gate(gate), claim)):
                    lowest.add(gate)
            verdicts.append(verdict)
    return verdicts


def _verdict(judge: Judge, gate: str, claim: Claim) -> Verdict:
    solution = judge.analysis.gate(gate)
    result = solution.figure
    if result is None:
        reason = solution.refusal or f"there is no number for {names(solution.missing, 3)}"
        return Verdict(gate, claim, None, None, reason)
    if (method := judge.method_giving(gate, claim)) is not None:
        return Verdict(gate, claim, result, True, method)
    is_above = (claim.probability or 0) > result.value
    if is_above and not depends_on_order(solution) and not solution.cut_sets.complete:
        reason = "it is above the bounds, but the tree is too big to rule out an approximation"
        return Verdict(gate, claim, result, None, reason)
    return Verdict(gate, claim, result, False)


def wrong_figures(context: Context) -> Iterator[Defect]:
    judge = Judge(context.analysis)
    verdicts = judge_probabilities(judge, context.waived)
    for verdict in verdicts:
        if verdict.agrees is False and verdict.figure and not verdict.wrong_below:
            above = [each.gate for each in verdicts if verdict.gate in each.wrong_below]
            yield _wrong(judge, verdict.gate, verdict.claim, verdict.figure, above)
    if open_ := [verdict for verdict in verdicts if verdict.agrees is None]:
        gates = [verdict.gate for verdict in open_]
        yield Defect(
            message=f"{counted(len(gates), 'claim')} cannot be checked: {names(gates)}",
            span=open_[0].claim.at("probability"),
            severity="medium",
            subjects=tuple(gates),
            notes=tuple(f"`{verdict.gate}`: {verdict.reason}" for verdict in open_[:5]),
            help="ask for the data and the settings that the claim was calculated with",
        )


def _wrong(judge: Judge, gate: str, claim: Claim, result: Figure, above: list[str]) -> Defect:
    analysis, claimed = judge.analysis, claim.probability or 0.0
    mistakes = diagnose(judge, gate, claim)
    low, high = (_shown(analysis, bound, result) for bound in result.bounds)
    true = _shown(analysis, result.value, result) if result.exact else f"{low} to {high}"
    message = (
        f"`{gate}` is claimed as {_shown(analysis, claimed, result)}, but the tree gives {true}"
    )
    notes = [f"it is also reproduced by {mistake.what}" for mistake in mistakes[1:4]]
    if not mistakes and result.exact:
        notes.append("none of the known mistakes that were tried reproduces the claim")
    if above:
        notes.append(f"the claims above it are wrong too: {names(above)}")
    return Defect(
        message=f"{message}; the claim is reproduced by {mistakes[0].what}"
        if mistakes
        else message,
        span=claim.at("probability"),
        label="the claim",
        severity="medium" if is_truncated(analysis.gate(gate), claim) else None,
        subjects=(gate,),
        related=(Label(analysis.model.gates[gate].span, "the gate"),),
        notes=tuple(notes),
        impact=Impact(gate, claimed, result.value, result.is_frequency, result.exact),
        help=mistakes[0].help
        if mistakes
        else "ask whether the claim is from this revision of the tree and its data, and for any "
        "cut-off that was used",
    )


def _shown(analysis: Analysis, value: float, result: Figure) -> str:
    if result.is_frequency and analysis.model.format in ("cafta", "saphire"):
        return f"{figure(value * YEAR, 4)} /y"
    return figure(value, 4) + " /h" * result.is_frequency
