"""Findings as Markdown, for a pull-request comment or a step summary."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ftlint.model.finding import Audit, Finding
from ftlint.model.words import counted
from ftlint.render.audit_words import impact_text, tally, verdict
from ftlint.render.text import safe, shortened

# A workflow finds its earlier comment by this, to replace it.
MARKER = "<!-- ftlint -->"
# In bytes, so that it is under GitHub's 65,536 characters however those are counted.
LONGEST = 60_000
LONGEST_TEXT = 1_000

_MARKUP = re.compile(r"[\\`*\[\]|~#$]|:(?=[^\s\d])|(?<![^\W_])_|_(?![^\W_])|(?<=www)\.")
_QUOTED = re.compile(r"(`[^`]+`)")
_PLAIN_CODE = re.compile(r"`\w[\w./ -]*`")


def render(audit: Audit, since: str | None = None) -> str:
    lines = [*findings_table(audit.findings), *remarks(audit)]
    return document(f"ftlint check of {tally(audit)}", verdict(audit, since), lines)


def document(title: str, conclusion: str, lines: Sequence[str]) -> str:
    """The conclusion comes first, and what does not fit is cut from the end and counted."""
    kept = [MARKER, f"## {text(title)}", "", f"**{text(conclusion)}**"]
    room = LONGEST - len("\n".join(kept)) - 200
    for index, line in enumerate(lines):
        room -= len(line.encode(errors="backslashreplace")) + 1
        if room < 0:
            rest = counted(sum(map(bool, lines[index:])), "more line")
            kept += ["", f"*{rest} left out for length; `--format json` has everything.*"]
            break
        kept.append(line)
    return "\n".join(kept) + "\n"


def findings_table(findings: Iterable[Finding]) -> list[str]:
    rows = []
    for finding in findings:
        details = [sentence(finding.message), *map(sentence, finding.notes[:3])]
        if finding.impact:
            details.append(f"Impact: {text(impact_text(finding.impact))}")
        if finding.help:
            details.append(f"Help: {sentence(finding.help)}")
        severity = "**high**" if finding.severity == "high" else finding.severity
        rows.append((severity, text(finding.rule), "<br>".join(details), text(str(finding.span))))
    return table(("Severity", "Rule", "Finding", "Where"), rows)


def remarks(audit: Audit) -> Iterator[str]:
    """What was not judged: waived findings, skipped rules and what the readers passed over."""
    waived = [(text(f.rule), sentence(f.message), text(w.reason)) for f, w in audit.waived]
    yield from table(("Waived", "Finding", "Reason"), waived)
    notes = [f"Skipped {each.rule} in {each.model}: {each.reason}" for each in audit.skipped]
    notes += (f"Note: {notice}" for notice in audit.notices)
    yield from ["", *(f"- {sentence(note)}" for note in notes)] if notes else ()


def table(headers: Sequence[str], rows: Iterable[Sequence[str]]) -> list[str]:
    """The cells are Markdown already. Without rows there is no table."""
    body = [f"| {' | '.join(row)} |" for row in rows]
    return ["", f"| {' | '.join(headers)} |", "|---" * len(headers) + "|", *body] if body else []


def text(plain: str) -> str:
    """Markdown that shows as exactly this text, on one line, and mentions nobody."""
    escaped = _MARKUP.sub(r"\\\g<0>", shortened(plain, LONGEST_TEXT))
    return safe(escaped.replace("&", "&amp;").replace("<", "&lt;").replace("@", "@&#8203;"))


def sentence(message: str) -> str:
    """As `text`, but plain words in backticks become code."""
    parts = _QUOTED.split(shortened(message, LONGEST_TEXT))
    return "".join(part if _PLAIN_CODE.fullmatch(part) else text(part) for part in parts)
