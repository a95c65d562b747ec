"""Running the revision rules, so that a change cannot switch off the report of its own doing."""

from dataclasses import asdict, replace
from math import inf

from ftlint.audit.judge import echoes_of, is_echo, judge
from ftlint.audit.pairing import Side
from ftlint.audit.rulebook import Rule
from ftlint.audit.selection import Selection, selected
from ftlint.audit.settings import Settings
from ftlint.audit.waivers import Waivers
from ftlint.checks.base import CannotRunError, Defect
from ftlint.checks.revision.base import Controls, RevisionContext, RuleControl
from ftlint.compare.comparison import Comparison
from ftlint.model.errors import UnsolvedError
from ftlint.model.finding import SEVERITIES, Audit, Severity, Skipped
from ftlint.model.tree import Model

GUARD = "relaxed-control"


def audit_revision(comparison: Comparison, old: Side, new: Side, selection: Selection) -> Audit:
    rules = {rule.id: rule for rule in selected(new.settings, selection, revision=True)}
    guards = [
        r
        for r in (*selected(old.settings, old.known(selection), True), *rules.values())
        if r.id == GUARD
    ]
    if guards:
        rules[GUARD] = min(guards, key=lambda rule: SEVERITIES.index(_severity(rule)))
    controls = [_controls(side.settings, side.path) for side in (old, new)]
    found: list[tuple[Rule, Defect]] = []
    skipped = []
    for rule in rules.values():
        try:
            defects = rule.function()(RevisionContext(comparison, rule.options, *controls))
            found.extend((rule, defect) for defect in defects)
        except (CannotRunError, UnsolvedError) as error:
            skipped.append(Skipped(rule.id, new.path, str(error)))
    ran = rules.keys() - {each.rule for each in skipped}
    waivers = Waivers(comparison.new.model, new.settings)
    audit = judge(found, comparison.new, new.settings, selection, ran, waivers)

    has_past = comparison.old is not comparison.new
    earlier = Waivers(comparison.old.model if has_past else Model(path=old.path), old.settings)
    void = [w for w in audit.waived if w.finding.rule == GUARD and not earlier.covering(w.finding)]
    return replace(
        audit,
        findings=(*audit.findings, *(each.finding for each in void)),
        waived=tuple(each for each in audit.waived if each not in void),
        skipped=tuple(skipped),
    )


def without_echoes(audit: Audit, revision: Audit, settings: Settings) -> Audit:
    """Drops the findings that a revision rule repeats at no lower severity."""
    said = {
        echo
        for finding in revision.findings
        for echo in echoes_of(finding, settings.rules[finding.rule], finding.subjects[:1])
    }
    kept = (finding for finding in audit.findings if not is_echo(finding, said))
    return replace(audit, findings=tuple(kept))


def _severity(rule: Rule) -> Severity:
    return rule.chosen_severity or rule.severity


def _control(rule: Rule) -> RuleControl:
    options = {"definition": rule.check} if rule.category == "custom" else rule.options
    return RuleControl(_severity(rule), options)


def _controls(settings: Settings, path: str) -> Controls:
    running = (
        rule for revision in (False, True) for rule in selected(settings, Selection(), revision)
    )
    return Controls(
        span=settings.span,
        written=settings.written,
        fail_on=settings.fail_on,
        exclude=settings.exclude,
        limits={key: inf if n is None else n for key, n in asdict(settings.limits).items()},
        rules={rule.id: _control(rule) for rule in running},
        waivers=tuple(settings.waivers_for(path)),
    )
