"""Findings as the report lists them: numbered, with their source lines, and marked on nodes."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from ftlint.model.finding import Finding, Label
from ftlint.model.span import SourceFile, Span
from ftlint.render.diagram.cards import Mark
from ftlint.render.frames import MOST_RELATED, source_lines

IN_FULL = {"high": 25, "medium": 10, "low": 5}
_CONTEXT = 140


class Quote(NamedTuple):
    """A line in three parts, which are empty for a workbook's cell."""

    span: Span
    label: str
    before: str
    marked: str
    after: str


class Entry(NamedTuple):
    """`number` is also the anchor. Past the worst few of a rule, an entry is `brief`."""

    number: str
    finding: Finding
    quotes: Sequence[Quote]
    brief: bool


def entries(findings: Iterable[Finding], files: Mapping[str, SourceFile]) -> list[Entry]:
    """Numbered by severity: H1, H2, M1, L1."""
    lines = source_lines(files)
    numbers: Counter[str] = Counter()
    seen: Counter[tuple[str, str]] = Counter()
    listed = []
    for finding in findings:
        series, kind = finding.severity[0].upper(), (finding.rule, finding.severity)
        numbers[series] += 1
        seen[kind] += 1
        labels = [Label(finding.span, finding.label), *finding.related[:MOST_RELATED]]
        labels.sort(key=lambda label: (label.span.path != finding.span.path, label.span[:3]))
        quotes = [_quote(label, lines(label.span.path)) for label in labels]
        brief = seen[kind] > IN_FULL[finding.severity]
        listed.append(Entry(f"{series}{numbers[series]}", finding, quotes, brief))
    return listed


def marks_of(listed: Iterable[Entry]) -> dict[str, list[Mark]]:
    """For each subject, a badge for each of its findings."""
    marks: dict[str, list[Mark]] = {}
    for number, finding, _, _ in listed:
        for name in dict.fromkeys(finding.subjects):
            marks.setdefault(name, []).append(Mark(number, finding.severity, number, finding.rule))
    return marks


def _quote(label: Label, lines: Sequence[str]) -> Quote:
    span = label.span
    line = lines[span.line - 1] if not span.cell and 0 < span.line <= len(lines) else ""
    start = max(span.column - 1, 0)
    end = start + min(span.width, 2 * _CONTEXT)
    first, last = max(start - _CONTEXT, 0), end + _CONTEXT
    before = ("…" if line and first else "") + line[first:start]
    after = line[end:last] + ("…" if len(line) > last else "")
    return Quote(span, label.text, before.lstrip(), line[start:end], after)
