"""Running the rules on a model, and joining the audits of several."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice

from ftlint.analysis.analysis import Analysis
from ftlint.audit.fingerprints import Fingerprints
from ftlint.audit.judge import judge
from ftlint.audit.ranking import rank, ranked
from ftlint.audit.rulebook import Rule, rulebook
from ftlint.audit.selection import Selection, refuse_revision_rules, selected
from ftlint.audit.settings import Settings, find_settings
from ftlint.audit.waivers import Waivers
from ftlint.checks.base import CannotRunError, Context, Defect, GapError
from ftlint.checks.results import unfinished_search
from ftlint.formats.disk import DISK
from ftlint.formats.load import load
from ftlint.formats.reading import NO_OPTIONS, ReadOptions
from ftlint.model import progress
from ftlint.model.errors import InvalidModelError, UnsolvedError
from ftlint.model.files import Files
from ftlint.model.finding import Audit, Finding, Skipped
from ftlint.model.tree import Content, Model
from ftlint.model.words import names

_INCOMPLETE = "incomplete-analysis"
# What a format may have no place for: its name in a message, and the rule that best reports it.
_LACKS: dict[Content, tuple[str, str]] = {
    "text": ("text that describes gates and events", "missing-text"),
    "sources": ("the sources of its numbers and parts", "missing-source"),
    "scope": ("a scope or ground rules", "missing-scope"),
    "moe": ("a confirmation that a repeated event or branch is one thing", "unvalidated-moe"),
}


def analysis_of(
    path: str,
    settings: Settings,
    files: Files = DISK,
    options: ReadOptions = NO_OPTIONS,
    claims: str | None = None,
) -> Analysis:
    """The model at a path, read and analysed within the bounds that its settings give."""
    options = replace(options, include_root=options.include_root or settings.folder)
    model = load(path, files, options)
    if claims is not None:
        from ftlint.formats.claims import attach_claims

        model = attach_claims(model, claims, files, options)
    return Analysis(model, settings.limits)


def audit_path(
    path: str,
    files: Files = DISK,
    selection: Selection = Selection(),  # noqa: B008
    options: ReadOptions = NO_OPTIONS,
    claims: str | None = None,
) -> Audit:
    """A broken model gives findings; broken settings are an error."""
    settings = find_settings(path, files)
    refuse_revision_rules(settings, selection)  # And a mistyped id, even if the model is broken.
    try:
        analysis = analysis_of(path, settings, files, options, claims)
    except InvalidModelError as error:
        return audit_broken(path, error, settings)
    return audit_model(analysis, settings, selection)


def audit_broken(path: str, error: InvalidModelError, settings: Settings) -> Audit:
    fingerprints = Fingerprints(path, settings)
    findings = tuple(
        replace(finding, model=path, fingerprint=fingerprints.next(finding.rule, finding.subjects))
        for finding in error.findings
    )
    notices = (f"{path} does not load, so no other rule ran on it",)
    return Audit(
        findings=findings, models=(path,), ran=_integrity(), notices=notices, files=error.files
    )


def audit_model(analysis: Analysis, settings: Settings, selection: Selection) -> Audit:
    model = analysis.model
    leading = {rule for lack, (_, rule) in _LACKS.items() if lack in model.cannot_hold}
    rules = sorted(selected(settings, selection), key=lambda rule: rule.id not in leading)
    found: list[tuple[Rule, Defect]] = []
    reasons: dict[str, str] = {}
    told: set[Content] = set()
    blind: dict[str, list[str]] = {}
    waivers = Waivers(model, settings)
    for done, rule in enumerate(rules):
        progress.report(f"Auditing {model.path}", done, len(rules))
        if rule.check is None:
            continue
        try:
            defects = rule.function()(
                Context(model, analysis, rule.options, waivers.holders(rule.id))
            )
            if rule.needs in model.cannot_hold:
                defects = _said_once(defects, rule.needs, model, told)
            found.extend((rule, defect) for defect in defects)
        except (CannotRunError, UnsolvedError) as error:
            reasons[rule.id] = str(error)
            if isinstance(error, GapError) and (rule.chosen_severity or rule.severity) == "high":
                for gate in error.gates:
                    blind.setdefault(gate, []).append(rule.id)
        except Exception as error:
            error.add_note(f"while running the rule {rule.id} on {model.path}")
            raise
    for rule in (rule for rule in rules if rule.id == _INCOMPLETE):
        said = {defect.subjects[0] for each, defect in found if each is rule}
        found += [(rule, unfinished_search(model, g, blind[g])) for g in blind if g not in said]
    ran = _integrity() | {rule.id for rule in rules if rule.id not in reasons}
    audit = judge(found, analysis, settings, selection, ran, waivers)
    progress.report(f"Auditing {model.path}", len(rules), len(rules))
    return replace(
        audit,
        skipped=tuple(Skipped(rule, model.path, reason) for rule, reason in reasons.items()),
        notices=tuple(_notices(model, settings, selection)),
    )


def merge(audits: Iterable[Audit]) -> Audit:
    """One audit of many models. What several find in a file that they share is said once."""
    parts = list(audits)
    findings: dict[object, Finding] = {}
    for finding in ranked(finding for audit in parts for finding in audit.findings):
        findings.setdefault(_place(finding), finding)
    waived = {_place(each.finding): each for audit in parts for each in audit.waived}
    return Audit(
        findings=tuple(findings.values()),
        waived=tuple(sorted(waived.values(), key=lambda each: rank(each.finding))),
        skipped=tuple(skipped for audit in parts for skipped in audit.skipped),
        models=tuple(model for audit in parts for model in audit.models),
        ran=frozenset(rule for audit in parts for rule in audit.ran),
        notices=tuple(dict.fromkeys(notice for audit in parts for notice in audit.notices)),
        files={path: file for audit in parts for path, file in audit.files.items()},
    )


def _place(finding: Finding) -> object:
    return finding.rule, finding.span, finding.subjects, finding.message


def _integrity() -> frozenset[str]:
    return frozenset(rule.id for rule in rulebook().values() if rule.category == "integrity")


def _said_once(
    defects: Iterator[Defect], lack: Content, model: Model, told: set[Content]
) -> Iterator[Defect]:
    """One defect for all that a format has no place for, if any rule would have missed it."""
    first = list(islice(defects, 4))
    if not first:
        return
    reason = f"this file's format has no place for {_LACKS[lack][0]}"
    if lack in told:
        raise CannotRunError(reason)
    told.add(lack)
    examples = dict.fromkeys(defect.subjects[0] for defect in first[:3] if defect.subjects)
    others = ", among others" if len(first) > 3 else ""
    yield Defect(
        message=reason,
        span=model.span,
        notes=(f"this bears on {names(examples)}{others}",) if examples else (),
        help="ask the author for it, or `ftlint convert` the model to YAML and record it there",
    )


def _notices(model: Model, settings: Settings, selection: Selection) -> Iterator[str]:
    yield from settings.notices
    for text in model.notices:
        yield text if text.startswith(tuple(model.files)) else f"{model.path}: {text}"
    if not model.tops:
        yield f"{model.path} has no `top`, so it was checked as a library"
    changed = [rule.id for rule in settings.rules.values() if rule != rulebook().get(rule.id, rule)]
    if changed and not selection.waivers:
        yield f"{settings.path} still switches off or changes {names(changed, 20)}"
