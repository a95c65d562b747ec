"""The order of findings: by severity, then by effect on the top event."""

from collections.abc import Iterable

from ftlint.analysis.analysis import Analysis
from ftlint.model.errors import UnsolvedError
from ftlint.model.finding import SEVERITIES, Finding, Impact
from ftlint.model.graph import below
from ftlint.model.probability import is_quantified

# Where nothing can be tried, the subject is taken to be off by this much. A measured impact of any
# size that matters then outranks a missing word on the chief contributor.
_ASSUMED_ERROR = 0.1


def ranked(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    return tuple(sorted(findings, key=rank))


def rank(finding: Finding) -> tuple[object, ...]:
    """A sort key that puts the worst first, and equals in the order of their files."""
    severity = SEVERITIES.index(finding.severity)
    return severity, -finding.effect, finding.span[:3], finding.rule, finding.model


def impact_effect(impact: Impact) -> float:
    """How far the larger figure is above the smaller, as a fraction of the smaller."""
    return _steady(impact.spread - 1)


def subject_effects(analysis: Analysis) -> dict[str, float]:
    """For each node and group, the effect of a finding on it that has no impact.

    That goes by the part of a top that it accounts for: an event's Fussell-Vesely importance, all
    for a top, and for any other gate that of its chief input.
    """
    model = analysis.model
    found: dict[str, float] = {}
    for top in analysis.tops if is_quantified(model) else ():
        try:
            importance = top.importance
        except UnsolvedError:
            continue
        for name, measures in importance.items():
            share = abs(measures.fussell_vesely or 0.0)
            if share > found.get(name, 0.0):
                found[name] = min(_steady(share), 1.0)
    for name, shared in analysis.shared_failures.items():
        for owner in (shared.group, *shared.members):
            found[owner] = max(found.get(owner, 0.0), found.get(name, 0.0))
    for name in below(model, model.gates):
        if name in model.gates:
            children = model.gates[name].children
            found[name] = max((found.get(child, 0.0) for child in children), default=0.0)
    found |= dict.fromkeys(model.tops, 1.0)
    return {name: share * _ASSUMED_ERROR for name, share in found.items()}


def _steady(value: float) -> float:
    """Rounded, so that the last bits of a sum do not reorder twins from machine to machine."""
    return float(f"{value:.6g}")
