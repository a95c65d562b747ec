"""One finding as a compiler shows it: message, source lines, evidence and help."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping
from functools import cache
from itertools import groupby
from typing import NamedTuple

from ftlint.model.finding import Finding
from ftlint.model.span import SourceFile, Span
from ftlint.render.audit_words import impact_text
from ftlint.render.text import Look, display_width, safe

COLORS = {"high": "red", "medium": "yellow", "low": "cyan"}
MOST_RELATED = 6
WIDEST_SOURCE = 120


class _Mark(NamedTuple):
    span: Span
    text: str
    symbol: str
    color: str


def frames(findings: Iterable[Finding], files: Mapping[str, SourceFile], look: Look) -> str:
    """The findings in the order given, each followed by an empty line."""
    sources = source_lines(files)
    return "".join("\n".join(_frame(finding, sources, look)) + "\n\n" for finding in findings)


def source_lines(files: Mapping[str, SourceFile]) -> Callable[[str], list[str]]:
    """From a path to its lines, split when first needed. A workbook has none."""

    @cache
    def lines(path: str) -> list[str]:
        text = files[path].text if path in files else ""
        return re.split(r"\r\n?|\n", text) if text else []

    return lines


def headline(finding: Finding, look: Look, bold: bool = True) -> str:
    title = safe(f"{finding.severity}[{finding.rule}]")
    message = "\n".join(look.wrap(finding.message, f"{title}: ", "  "))[len(title) :]
    return look.paint(title, COLORS[finding.severity], bold=True) + look.paint(message, bold=bold)


def _frame(finding: Finding, sources: Callable[[str], list[str]], look: Look) -> Iterator[str]:
    yield headline(finding, look)

    marks = [_Mark(finding.span, finding.label, "^", COLORS[finding.severity])]
    marks += [_Mark(*label, "-", "blue") for label in finding.related[:MOST_RELATED]]
    margin = " " * max(2, *(len(str(mark.span.line)) for mark in marks))
    for path in dict.fromkeys(mark.span.path for mark in marks):
        here = [mark for mark in marks if mark.span.path == path]
        yield from _excerpt(here, sources(path), margin, look)

    notes = [("note", note) for note in finding.notes]
    if len(finding.related) > MOST_RELATED:
        notes.insert(0, ("note", f"and in {len(finding.related) - MOST_RELATED:,} more places"))
    if finding.impact:
        notes.append(("impact", impact_text(finding.impact)))
    if finding.help:
        notes.append(("help", finding.help))
    for kind, text in notes:
        yield from look.wrap(text, f"{margin} = {kind}: ", f"{margin}   ")


def _excerpt(marks: list[_Mark], lines: list[str], margin: str, look: Look) -> Iterator[str]:
    """The marked lines of one file. A workbook's cells have no line to quote."""
    arrow, bar = margin + look.paint("--> ", "blue"), margin + look.paint(" |", "blue")
    quoted = [mark for mark in marks if not mark.span.cell and 0 < mark.span.line <= len(lines)]
    if quoted:
        yield arrow + safe(str(quoted[0].span))
        yield bar
    room = max((look.width or WIDEST_SOURCE) - len(margin) - 3, 20)
    last = None
    ordered = sorted(quoted, key=lambda mark: mark.span[1:3])
    for number, together in groupby(ordered, key=lambda mark: mark.span.line):
        if last is not None and number > last + 1:
            yield look.paint("...", "blue")
        last, shown = number, None
        for mark in together:
            text, indent, width = _window(lines[number - 1], mark.span, room)
            if text != shown:
                yield f"{look.paint(f'{number:>{len(margin)}} |', 'blue')} {text}".rstrip()
                shown = text
            underline = " " * indent + mark.symbol * width
            beside = f"{underline} {safe(mark.text)}".rstrip()
            if look.width is None or display_width(beside) <= room:
                rows = [beside]
            else:
                rows = [underline, *Look(width=room).wrap(mark.text)]
            yield from (f"{bar} {look.paint(row, mark.color)}" for row in rows)
    for mark in marks:
        if mark not in quoted:
            yield arrow + safe(f"{mark.span}: {mark.text}" if mark.text else str(mark.span))


def _window(line: str, span: Span, room: int) -> tuple[str, int, int]:
    """As much of the line as fits around the span, and the span's offset and width in that."""
    start = min(max(span.column - 1, 0), len(line))
    marked, rest = line[start : start + min(span.width, room)], line[start : start + room + 1]
    before = line[max(start - room, 0) : start]
    if _cells(before + rest) > room and _cells(before + marked[: room // 2]) > room - 3:
        while _cells(before) > room // 4:
            before = before[1:]
        before = "..." + before
    text = safe(before + rest)
    if display_width(text) > room:
        while display_width(text) > room - 3:
            text = text[:-1]
        text += "..."
    return text, _cells(before), max(min(_cells(before + marked), room) - _cells(before), 1)


def _cells(text: str) -> int:
    return display_width(safe(text))
