"""From defects to ranked findings: stamp, waive, drop echoes, and try the corrections."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import product

from ftlint.analysis.analysis import Analysis
from ftlint.audit.fingerprints import Fingerprints
from ftlint.audit.ranking import impact_effect, rank, ranked, subject_effects
from ftlint.audit.rulebook import Rule
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings
from ftlint.audit.waivers import RULE as BAD_WAIVER
from ftlint.audit.waivers import Waivers
from ftlint.checks.base import Defect
from ftlint.model.finding import SEVERITIES, Audit, Finding, Waived

Echo = tuple[str, ...]


def judge(
    found: Iterable[tuple[Rule, Defect]],
    analysis: Analysis,
    settings: Settings,
    selection: Selection,
    ran: Collection[str],
    waivers: Waivers,
) -> Audit:
    """The audit that these defects make. `ran` names the rules that ran to their end."""
    model = analysis.model
    fingerprints = Fingerprints(model.path, settings)

    def stamp(rule: Rule, defect: Defect) -> Finding:
        return Finding(
            rule=rule.id,
            severity=rule.chosen_severity or defect.severity or rule.severity,
            message=defect.message,
            span=defect.span,
            help=defect.help,
            label=defect.label,
            subjects=defect.subjects,
            related=defect.related,
            notes=defect.notes,
            impact=defect.impact,
            figure=defect.figure,
            model=model.path,
            fingerprint=fingerprints.next(rule.id, defect.subjects),
        )

    standing: list[tuple[Finding, Defect]] = []
    waived: list[Waived] = []
    echoes: set[Echo] = set()
    for rule, defect in found:
        finding = stamp(rule, defect)
        waiver = waivers.covering(finding)
        if waiver and selection.waivers:
            waived.append(Waived(finding, waiver))
        else:
            standing.append((finding, defect))
            echoes.update(echoes_of(finding, rule, defect.explains))
    if BAD_WAIVER in ran:
        rule = settings.rules[BAD_WAIVER]
        standing += [(stamp(rule, defect), defect) for defect in waivers.defects(ran)]
    kept = [(f, d) for f, d in standing if not is_echo(f, echoes)]
    return Audit(
        findings=ranked(_weighed(kept, analysis)),
        waived=tuple(sorted(waived, key=lambda each: rank(each.finding))),
        models=(model.path,),
        ran=frozenset(ran),
        files={**model.files, **settings.files},
    )


def echoes_of(finding: Finding, rule: Rule, nodes: Iterable[str]) -> Iterator[Echo]:
    """What the finding hides on these nodes, which is never anything more severe than itself."""
    return product(rule.hides, nodes, SEVERITIES[SEVERITIES.index(finding.severity) :])


def is_echo(finding: Finding, echoes: Collection[Echo]) -> bool:
    return (finding.rule, *finding.subjects[:1], finding.severity) in echoes


def _weighed(stamped: Sequence[tuple[Finding, Defect]], analysis: Analysis) -> list[Finding]:
    """Each finding with its effect. Corrections are tried worst first, while the budget lasts."""
    effects = subject_effects(analysis) if any(finding.subjects for finding, _ in stamped) else {}
    findings = [
        replace(
            finding, effect=max((effects.get(name, 0.0) for name in finding.subjects), default=0)
        )
        for finding, _ in stamped
    ]
    corrections = {
        index: defect.correction
        for index, (_, defect) in enumerate(stamped)
        if defect.correction and not defect.impact
    }
    order = sorted(corrections, key=lambda index: rank(findings[index]))
    impacts = dict(zip(order, analysis.impacts([corrections[i] for i in order]), strict=True))
    for index, finding in enumerate(findings):
        if impact := finding.impact or impacts.get(index):
            findings[index] = replace(finding, impact=impact, effect=impact_effect(impact))
    return findings
