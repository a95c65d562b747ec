"""An audit for a person to read: the findings that matter most, a summary and a verdict."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence

from ftlint.model.finding import SEVERITIES, Audit, Finding
from ftlint.model.span import SourceFile
from ftlint.model.words import counted, names
from ftlint.render.frames import COLORS, frames, impact_text
from ftlint.render.text import Look, safe

FOLD_ABOVE = 8
SHOWN_WHEN_FOLDED = {"high": 5, "medium": 3, "low": 2}


def audit_text(audit: Audit, look: Look, everything: bool = False, since: str | None = None) -> str:
    show = frames if everything else folded
    return show(audit.findings, audit.files, look) + _summary(audit, look, since)


def audit_concise(audit: Audit, look: Look, since: str | None = None) -> str:
    return concise(audit.findings, look) + _summary(audit, Look(look.color), since)


def folded(findings: Sequence[Finding], files: Mapping[str, SourceFile], look: Look) -> str:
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


def verdict(audit: Audit, since: str | None = None) -> str:
    """What the findings mean for someone who must decide whether to rely on the trees."""
    trees, stand = ("tree", "it stands") if len(audit.models) == 1 else ("trees", "they stand")
    if audit.count("high"):
        return f"The {trees} cannot be relied on as {stand}."
    if since:
        text = f"No new high finding since {since}. Older findings were left out."
    elif audit.count("medium"):
        text = "No high finding, but the medium ones leave the results in doubt."
    elif audit.count("low"):
        text = "Only points of form were found."
    else:
        text = "The rules that ran found nothing wrong."
    if high := sum(finding.severity == "high" for finding, _ in audit.waived):
        text += f" This rests on the waiver of {counted(high, 'high finding')}."
    return text


def _summary(audit: Audit, look: Look, since: str | None) -> str:
    counts = [f"{audit.count(severity):,} {severity}" for severity in SEVERITIES]
    if audit.waived:
        counts.append(f"{len(audit.waived):,} waived")
    scope = f" (new or worse since {since})" if since else ""
    lines = [
        *skipped_lines(audit),
        f"{counted(len(audit.models), 'model')}: {', '.join(counts)}{scope}",
    ]
    if audit.findings:
        lines[-1] += f". To learn about a rule: ftlint explain {audit.findings[0].rule}"
    worst = next((severity for severity in SEVERITIES if audit.count(severity)), None)
    rows = [row for line in lines for row in look.wrap(line, "", "  ")]
    for row in look.wrap(verdict(audit, since), "Verdict: ", "  "):
        rows.append(look.paint(row, COLORS[worst] if worst else "green", bold=True))
    return "\n".join(rows) + "\n"


def skipped_lines(audit: Audit) -> Iterator[str]:
    """One line a reason, however many rules and models it stopped."""
    rules: dict[str, dict[str, None]] = {}
    models: dict[str, dict[str, None]] = {}
    for skipped in audit.skipped:
        rules.setdefault(skipped.reason, {})[skipped.rule] = None
        models.setdefault(skipped.reason, {})[skipped.model] = None
    for reason in rules:
        where = f" in {names(models[reason], 3)}" if len(audit.models) > 1 else ""
        yield f"skipped {names(rules[reason])}{where}: {reason}"
