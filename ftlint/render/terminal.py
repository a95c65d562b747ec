"""An audit for a person to read: the findings that matter most, a summary and a verdict."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ftlint.model.finding import SEVERITIES, Audit, Finding
from ftlint.model.span import SourceFile
from ftlint.model.words import names
from ftlint.render.audit_words import impact_text, tally, verdict
from ftlint.render.frames import COLORS, frames
from ftlint.render.text import Look, safe

FOLD_ABOVE = 8
SHOWN_WHEN_FOLDED = {"high": 5, "medium": 3, "low": 2}


def audit_text(audit: Audit, look: Look, everything: bool = False, since: str | None = None) -> str:
    show = frames if everything else _folded
    return show(audit.findings, audit.files, look) + _summary(audit, look, since)


def audit_concise(audit: Audit, look: Look, since: str | None = None) -> str:
    return concise(audit.findings, look) + _summary(audit, Look(look.color), since)


def _folded(findings: Sequence[Finding], files: Mapping[str, SourceFile], look: Look) -> str:
    """Frames for ranked findings; of a rule that fires often, only the worst and a count."""
    totals = Counter((finding.rule, finding.severity) for finding in findings)
    seen: Counter[tuple[str, str]] = Counter()
    parts: list[str] = []
    pending: list[Finding] = []
    for finding in findings:
        key = (finding.rule, finding.severity)
        seen[key] += 1
        most = totals[key] if totals[key] <= FOLD_ABOVE else SHOWN_WHEN_FOLDED[finding.severity]
        if seen[key] <= most:
            pending.append(finding)
        if seen[key] == most < totals[key]:
            rest = (
                f"... and {totals[key] - most:,} more {finding.severity} {finding.rule} findings "
                f"({totals[key]:,} in all); see them with --all or --format concise"
            )
            parts += [frames(pending, files, look), "\n".join(look.wrap(rest, "", "  ")), "\n\n"]
            pending = []
    return "".join(parts) + frames(pending, files, look)


def concise(findings: Iterable[Finding], look: Look) -> str:
    """One line a finding, in the form that editors turn into links."""
    lines = []
    for finding in findings:
        title = look.paint(safe(f"{finding.severity}[{finding.rule}]"), COLORS[finding.severity])
        impact = f" [{impact_text(finding.impact)}]" if finding.impact else ""
        lines.append(f"{safe(str(finding.span))}: {title} {safe(finding.message + impact)}\n")
    return "".join(lines)


def _summary(audit: Audit, look: Look, since: str | None) -> str:
    counts = tally(audit) + (f" (new or worse since {since})" if since else "")
    if audit.findings:
        counts += f". To learn about a rule: ftlint explain {audit.findings[0].rule}"
    return closing(audit, counts, verdict(audit, since), look)


def closing(audit: Audit, counts: str, conclusion: str, look: Look) -> str:
    """The rules that were skipped, the counts, and a verdict in the colour of the worst finding."""
    lines = filter(None, [*_skipped_lines(audit), counts])
    rows = [row for line in lines for row in look.wrap(line, "", "  ")]
    color = next((COLORS[each] for each in SEVERITIES if audit.count(each)), "green")
    rows += (look.paint(row, color, bold=True) for row in look.wrap(conclusion, "Verdict: ", "  "))
    return "\n".join(rows) + "\n"


def _skipped_lines(audit: Audit) -> Iterator[str]:
    """One line a reason, however many rules and models it stopped."""
    rules: dict[str, dict[str, None]] = {}
    models: dict[str, dict[str, None]] = {}
    for skipped in audit.skipped:
        rules.setdefault(skipped.reason, {})[skipped.rule] = None
        models.setdefault(skipped.reason, {})[skipped.model] = None
    for reason in rules:
        where = f" in {names(models[reason], 3)}" if len(audit.models) > 1 else ""
        yield f"skipped {names(rules[reason])}{where}: {reason}"
