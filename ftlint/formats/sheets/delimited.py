"""The cells of a CSV file, with their places."""

import csv
import re
from collections.abc import Iterator

from ftlint.formats.limits import MAX_COLUMNS, MAX_FILE_BYTES
from ftlint.formats.reading import Reading
from ftlint.model.span import Span, Written

Row = dict[int, Written]
"""The cells of a row that are not empty, by column from 0."""

_INVISIBLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\u200b\ufeff]")


def tidy(text: str) -> str:
    return _INVISIBLE.sub("", text).replace("\xa0", " ").replace("\u202f", " ").strip()


def likely_delimiters(text: str) -> list[str]:
    """Those that could separate the cells, the one found on most of the first lines first."""
    lines = text.split("\n", 50)[:50]
    counts = {mark: sum(mark in line for line in lines) for mark in "\t;,|"}
    return sorted(filter(counts.get, counts), key=lambda mark: -counts[mark]) or [","]


def split(text: str, path: str, delimiter: str, reading: Reading | None = None) -> Iterator[Row]:
    """The rows that are not empty. Broken quoting ends them, and fails any `reading`."""
    lines = text.split("\n")
    after_quote = re.compile(f'(?<=") +(?={re.escape(delimiter)}|$)')
    fed = (after_quote.sub("", line) + "\n" for line in lines)
    csv.field_size_limit(MAX_FILE_BYTES)
    reader = csv.reader(fed, delimiter=delimiter, skipinitialspace=True, strict=True)
    start = 0
    try:
        for fields in reader:
            if reading is not None:
                place = Span(path, start + 1)
                if len(fields) > MAX_COLUMNS:
                    reading.give_up(place, f"this row is over the limit of {MAX_COLUMNS:,} columns")
                reading.spend(len(fields) - fields.count("") or 1, place)
            if row := _placed(fields, lines, start, path):
                yield row
            start = reader.line_num
    except csv.Error as error:
        if reading is not None:
            help = 'put quotes around the whole cell, and write a quote inside it as ""'
            reading.give_up(Span(path, start + 1), f"this row cannot be read: {error}", help)


def _placed(fields: list[str], lines: list[str], line: int, path: str) -> Row:
    row: Row = {}
    cursor = 0
    for index, field in enumerate(fields):
        if not field:
            continue
        first, *rest = field.split("\n")
        shown = first.strip()
        found = lines[line].find(shown, cursor)
        if found < 0:
            shown = shown.replace('"', '""')
            found = max(lines[line].find(shown, cursor), cursor)
        if text := tidy(field):
            row[index] = Written(text, Span(path, line + 1, found + 1, len(shown)))
        line, cursor = line + len(rest), len(rest[-1]) if rest else found + len(shown)
    return row
