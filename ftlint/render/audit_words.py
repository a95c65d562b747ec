"""What an audit says, in plain text that every output lays out in its own way."""

from ftlint.model.finding import SEVERITIES, Audit, Finding, Impact
from ftlint.model.words import counted, figure
from ftlint.render.text import safe


def move(old: float, new: float) -> str:
    """`x1200`, or `+0.4%` where a rounded factor would hide a small change."""
    if not (old and new):
        return "no change" if old == new else "from 0" if new else "to 0"
    if abs(new / old - 1) < 1e-9:
        return "no change"
    if 0.5 < new / old < 2:
        return f"{'+' if new > old else '-'}{figure(abs(new / old - 1) * 100, 2)}%"
    return f"x{figure(new / old)}"


def impact_text(impact: Impact) -> str:
    """`TOP 5.62e-12 -> 6.75e-9 (x1200), which misses its target`"""
    unit = " /h" if impact.is_frequency else ""
    about = "" if impact.exact else "about "
    text = f"{impact.top} {about}{figure(impact.stated)}{unit} -> {figure(impact.corrected)}{unit}"
    if impact.stated and impact.corrected:
        text += f" ({move(impact.stated, impact.corrected)})"
    return text + (", which misses its target" if impact.misses_target else "")


def paragraphs(finding: Finding) -> list[str]:
    """All that a finding says, as lines of plain text for a service to show beside the source."""
    cell = f" (cell {finding.span.cell})" if finding.span.cell else ""
    lines = [finding.message + cell, *finding.notes]
    if finding.impact:
        lines.append(f"impact: {impact_text(finding.impact)}")
    if finding.help:
        lines.append(f"help: {finding.help}")
    return [safe(line) for line in lines]


def by_severity(audit: Audit) -> str:
    return ", ".join(f"{audit.count(severity):,} {severity}" for severity in SEVERITIES)


def tally(audit: Audit) -> str:
    """`2 models: 1 high, 0 medium, 3 low, 1 waived`"""
    waived = f", {len(audit.waived):,} waived" if audit.waived else ""
    return f"{counted(len(audit.models), 'model')}: {by_severity(audit)}{waived}"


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
    if skipped := len({each.rule for each in audit.skipped}):
        text += f" {counted(skipped, 'rule')} could not run, so the audit is not complete."
    return text
