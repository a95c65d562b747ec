"""Finding the tables in a CSV file or a workbook."""

import re
from bisect import bisect
from collections.abc import Iterable, Mapping
from itertools import islice

from ftlint.formats.reading import Reading
from ftlint.formats.sheets.delimited import Row, likely_delimiters, split
from ftlint.formats.sheets.header import IGNORE, Column, Header, Vocabulary
from ftlint.formats.sheets.table import Table, first
from ftlint.formats.sheets.units import QUANTITIES, apply_unit_cells, is_bare_number, unit_for
from ftlint.formats.sheets.workbook import UNCALCULATED, read_workbook
from ftlint.model.span import Written

_MOST_TITLE_ROWS = 30
_WORDY = ("text", "source", "justification", "notes", "component", "mode", IGNORE)


def read_tables(reading: Reading, path: str, vocabulary: Vocabulary) -> list[Table]:
    """Every table of a file."""
    mapped, earlier = reading.options.columns, len(reading.errors)

    def has_table(rows: Iterable[Row]) -> bool:
        top = islice(rows, _MOST_TITLE_ROWS)
        return any(vocabulary.header_of(row, mapped) or vocabulary.headerless(row) for row in top)

    if path.lower().endswith((".xlsx", ".xlsm")):
        mark, sheets = "", read_workbook(reading, path)
    else:
        text = reading.text(path)
        marks = likely_delimiters(text)
        start = text[:200_000]
        mark = next((mark for mark in marks if has_table(split(start, path, mark))), marks[0])
        sheets = [list(split(text, path, mark, reading))]
    tables = []
    for rows in sheets:
        if has_table(rows):
            tables += _cut(rows, vocabulary, mapped)
        elif len(sheets) > 1:
            reading.notice(f"the sheet of {first(rows[0]).span} has no known header: not read")
    for table in tables:
        _square(reading, table, vocabulary.wide)
        if mark == ",":
            _refuse_split_numbers(reading, table)
        if table.columns("unit"):
            keys = {index: column.key for index, column in table.header.items()}
            for row in table.rows:
                apply_unit_cells(row, keys)
    if len(reading.errors) > earlier:
        raise reading.failure()
    return tables


def _cut(rows: list[Row], vocabulary: Vocabulary, mapped: Mapping[str, str]) -> list[Table]:
    """A sheet may hold several tables, each under its own header and perhaps a caption."""
    tables: list[Table] = []
    above: list[Row] = []
    for row in rows:
        if not tables:
            if header := vocabulary.header_of(row, mapped):
                tables.append(Table(header, [], above))
            elif header := vocabulary.headerless(row):
                tables.append(Table(header, [row], above))
            elif not first(row).text.startswith("sep="):  # Which tells Excel the delimiter
                above.append(row)
        elif not (row := _below(row, tables[-1])):
            continue
        elif _is_units(row, tables[-1]):
            columns = tables[-1].header
            for index, cell in row.items():
                columns[index] = columns[index]._replace(
                    unit=unit_for(columns[index].key, cell.text.strip("[]()"))
                )
        elif header := _later_header(row, vocabulary, mapped):
            before = tables[-1].rows
            lines = [first(each).span.line for each in before[-2:]]
            is_caption = len(lines) == 2 and len(before[-1]) == 1 and lines[1] > lines[0] + 1
            tables.append(Table(header, [], [before.pop()] if is_caption else []))
        else:
            tables[-1].rows.append(row)
    return tables


def _below(row: Row, table: Table) -> Row:
    """Without the cells of a header that are merged down into the row."""
    if not table.span.cell or table.rows:
        return row
    return {index: cell for index, cell in row.items() if cell.span.line > table.span.line}


def _is_units(row: Row, table: Table) -> bool:
    """A second line of the header, with words under the columns of numbers and nothing else."""
    return not table.rows and all(
        index in table.header
        and table.header[index].key in QUANTITIES
        and not table.header[index].unit
        and not re.match(r"(?!1/\D)[\d.,]", cell.text)
        for index, cell in row.items()
    )


def _later_header(row: Row, vocabulary: Vocabulary, mapped: Mapping[str, str]) -> Header | None:
    """Stricter than the first, since a row of data must never be taken for a header."""
    if len(row) < 2 or len(first(row).text) < 2 or any(map(is_bare_number, row.values())):
        return None
    if not vocabulary.header_of(dict(islice(row.items(), 3)), mapped):
        return None
    header = vocabulary.header_of(row, mapped) or {}
    known = [bool(column.key) for column in header.values()]
    return header if known and known[0] and 2 * sum(known) > len(known) else None


def _square(reading: Reading, table: Table, wide: str) -> None:
    """Give a column to each cell that has no header over it, and refuse what cannot be read."""
    named = sorted(table.header)
    for row in table.rows:
        for index, cell in row.items():
            if index not in table.header:
                left = table.header[named[max(bisect(named, index) - 1, 0)]]
                runs_on = wide and left.key == wide and index > named[0]
                label = Written(f"column {index + 1}", cell.span)
                table.header[index] = left if runs_on else Column("", label)
            key = table.header[index].key
            if key not in _WORDY:
                reading.spend(len(re.findall(r"[\s,;|*&\u00b7\u2022]+", cell.text)), cell.span)
            if not key and not cell.span.cell and named[-1] < index == next(reversed(row)):
                help = "put quotes around a cell that holds the separator, such as a decimal comma"
                reading.error(cell.span, "this row has more cells than the header", help)
            elif cell.text == UNCALCULATED and key not in ("", IGNORE):
                help = "open the workbook in a spreadsheet program and save it, which calculates it"
                reading.error(cell.span, "this formula has no stored result", help)


def _refuse_split_numbers(reading: Reading, table: Table) -> None:
    """An unquoted `0,001` would otherwise read as 0, with 001 in the next column."""
    for index in (*table.columns("probability"), *table.columns("rate")):
        is_wordy = index + 1 in table.header and table.header[index + 1].key in _WORDY
        tail = re.compile(r"\d+(e-?\d+)?" if is_wordy else r"0\d+(e-?\d+)?", re.I)
        for row in table.rows:
            whole, rest = row.get(index), row.get(index + 1)
            if whole and rest and re.fullmatch(r"\d", whole.text) and tail.fullmatch(rest.text):
                message = f"`{whole.text},{rest.text}` is two cells, or one with a decimal comma"
                help = f"write `{whole.text}.{rest.text}`, or `{whole.text}.0` if they are two"
                reading.error(whole.span, message, help)
