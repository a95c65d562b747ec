"""A table: a header, and the rows under it."""

import re
from collections.abc import Container
from dataclasses import dataclass

from ftlint.formats.assembly import mention
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.delimited import Row
from ftlint.formats.sheets.header import IGNORE, Header
from ftlint.formats.sheets.units import with_unit
from ftlint.model.span import Span, Written

TOTALS = ("total", "sum")
_BLANKS = ("-", "--", "\u2013", "\u2014", "n/a", "na")
_UNIT_WORDS = r"(?i)%|/ ?[hy]r?\b|\b(per|fits?|fpmh|in (min|day|week|month|year)[a-z]*)\b"


@dataclass(frozen=True, slots=True)
class Table:
    """Every cell of `rows` has its column in `header`. `above` is what stands over the header."""

    header: Header
    rows: list[Row]
    above: list[Row]

    @property
    def span(self) -> Span:
        return next(iter(self.header.values())).header.span

    def columns(self, key: str) -> list[int]:
        return [index for index, column in self.header.items() if column.key == key]

    def cells(self, row: Row, key: str) -> list[Written]:
        """A bare number gets the unit of its header."""
        header = self.header
        return [with_unit(cell, header[i].unit) for i, cell in row.items() if header[i].key == key]

    def record(self, row: Row) -> dict[str, Written]:
        """The first cell of each key."""
        found: dict[str, Written] = {}
        for index, cell in row.items():
            key, _, unit = self.header[index]
            found.setdefault(key, with_unit(cell, unit))
        return {key: cell for key, cell in found.items() if key not in ("", IGNORE)}


def first(row: Row) -> Written:
    return next(iter(row.values()))


def filled(row: Row, known: Container[str]) -> Row:
    """Without the cells that only say that they are empty. `NA` may be a name."""
    return {i: c for i, c in row.items() if c.text.lower() not in _BLANKS or c.text in known}


def listed(cell: Written, known: Container[str], weak: str) -> list[Written]:
    """The names in a cell. The marks in `weak` part them only where nothing stronger does."""
    if cell.text in known:
        return [cell]
    parts = [(m[0], m.start()) for m in re.finditer(r"(?:\[[^\[\]]*\]|[^,;|\n])+", cell.text)]
    if len(parts) == 1 and weak and not re.match(r"not\s+\S+$", cell.text, re.I):
        parts = [(m[0], m.start()) for m in re.finditer(f"[^{weak}]+", cell.text)]
    found = []
    for part, start in parts:
        text, span = part.strip(), cell.span
        if not span.cell and start + len(part) <= span.width:
            column = span.column + start + len(part) - len(part.lstrip())
            span = span._replace(column=column, width=len(text))
        if text:
            found.append(Written(text, span))
    return found


def mention_unread(reading: Reading, table: Table) -> None:
    """The unknown columns, and what stands above the header and is more than a title."""
    lines = [(len(row), " ".join(cell.text for cell in row.values())) for row in table.above]
    passed = [text[:60] for cells, text in lines if cells > 2 or re.search(_UNIT_WORDS, text)]
    mention(reading, passed, "row", f"{table.span}: not read, since it is above the header")
    used = {index for row in table.rows for index in row}
    unread = [c.header.text for i, c in table.header.items() if not c.key and i in used]
    what = f"{table.span}: not read (`--column HEADER=KEY` gives a header its meaning)"
    mention(reading, unread, "column", what)
