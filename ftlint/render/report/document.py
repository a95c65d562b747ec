"""Gathers what the audit and the analysis know, and hands it to the templates."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from ftlint import git
from ftlint.analysis.analysis import Analysis
from ftlint.audit.ranking import ranked
from ftlint.audit.review import Review
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings
from ftlint.checks.claims import compare_claims
from ftlint.checks.sharing import common_cause_search
from ftlint.formats.reading import ReadOptions
from ftlint.formats.writers.accounting import accounting_rows
from ftlint.model.finding import SEVERITIES, Audit
from ftlint.render import review_words
from ftlint.render.audit_words import impact_text, verdict
from ftlint.render.frames import MOST_RELATED
from ftlint.render.markup import render
from ftlint.render.report import diagrams, provenance, tops
from ftlint.render.report.checklist import answers
from ftlint.render.report.findings import Entry, entries, marks_of
from ftlint.version import __version__


class Past(NamedTuple):
    """The revision that a report is set against: its name, and the review of what changed."""

    name: str
    review: Review


def report_html(
    analysis: Analysis,
    audit: Audit,
    settings: Settings,
    selection: Selection,
    options: ReadOptions,
    gates: Sequence[str] = (),
    past: Past | None = None,
) -> str:
    """`gates` get their results in detail; by default the worst tops do."""
    model = analysis.model
    commit = git.head(model.path)
    inputs = provenance.input_files(model.path, commit, audit.files)
    if past:
        audit = _with_revision_rules(audit, past.review.audit, settings)
    listed = entries(audit.findings, audit.files)
    marks = marks_of(listed)
    overview = tops.overview(analysis)
    chosen = dict.fromkeys(gates or [result.top for result in overview[: tops.MOST_DETAILED]])
    details = [tops.in_detail(analysis, name) for name in chosen]
    trees = diagrams.with_findings(analysis, marks)
    anchors = {name: f"event-{row}" for row, name in enumerate(model.events, 1)}
    by_rule: dict[str, list[Entry]] = {}
    for entry in listed:
        by_rule.setdefault(entry.finding.rule, []).append(entry)
    return render(
        "report/report.html.j2",
        model=model,
        audit=audit,
        verdict=verdict(audit),
        rules=settings.rules,
        listed=listed,
        by_rule=by_rule,
        marks=marks,
        answers=answers(model, audit, settings.rules),
        claims=compare_claims(analysis),
        overview=overview,
        details=[(result, tops.scale_of(result)) for result in details],
        common_causes=common_cause_search(analysis),
        accounts=accounting_rows(model),
        event_types=Counter(event.type for event in model.events.values()),
        trees=trees,
        anchors=anchors | {key: place.anchor for key, place in trees.diagram.places.items()},
        changes=past and _changes(analysis, past),
        version=__version__,
        commit=commit,
        inputs=inputs,
        choices=provenance.choices(settings, selection, options),
        impact_text=impact_text,
        review_words=review_words,
        SEVERITIES=SEVERITIES,
        MOST_RELATED=MOST_RELATED,
    )


def _with_revision_rules(audit: Audit, news: Audit, settings: Settings) -> Audit:
    """What only a comparison can find counts in the verdict like any other finding."""
    rules = {rule.id for rule in settings.rules.values() if rule.category == "revision"}
    return replace(
        audit,
        findings=ranked([*audit.findings, *(f for f in news.findings if f.rule in rules)]),
        waived=(*audit.waived, *(each for each in news.waived if each.finding.rule in rules)),
        skipped=(*audit.skipped, *(each for each in news.skipped if each.rule in rules)),
        notices=tuple(dict.fromkeys([*audit.notices, *news.notices])),
        files={**news.files, **audit.files},
    )


def _changes(analysis: Analysis, past: Past) -> dict[str, object]:
    change = next(iter(past.review.models), None)
    edits = review_words.by_weight(change.changes) if change else []
    return {
        "since": past.name,
        "review": past.review,
        "model": change,
        "edits": edits,
        "new": {finding.fingerprint for finding in past.review.audit.findings},
        "trees": change and change.old and diagrams.with_changes(analysis, change.old, edits),
    }
