"""The cells of an xlsx workbook, as text with their addresses."""

import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ftlint.formats.limits import MAX_WORKBOOK_BYTES
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.delimited import Row, tidy
from ftlint.model.errors import InvalidModelError
from ftlint.model.span import Span, Written

UNCALCULATED = "\0formula"
"""The text of a formula whose result the workbook does not hold."""
_AS_CSV = "save the sheets that hold the tree as CSV"
_MERGE = rb"""mergeCell ref=["']([A-Z]{1,3}[0-9]{1,7}):[A-Z]{1,3}([0-9]{1,7})"""

# For the first cell of each merged range, the range's last row.
Merges = dict[str, int]


def read_workbook(reading: Reading, path: str) -> list[list[Row]]:
    """The rows of each sheet that has any."""
    data = reading.bytes(path)
    try:
        merges = _vetted_merges(reading, data, Span(path))
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return [rows for rows in _sheets(reading, data, path, merges) if rows]
    except InvalidModelError:
        raise
    except Exception:  # openpyxl lets through whatever its zip, XML and type checks raise
        reading.give_up(
            Span(path),
            "this is not an xlsx workbook, or it is damaged or has a password",
            "open it in a spreadsheet program and save it as xlsx or CSV, with no password",
        )


def _vetted_merges(reading: Reading, data: bytes, span: Span) -> dict[str, Merges]:
    """By part of the archive. Row by row, openpyxl tells of no merges and can keep no limit."""
    merges = {}
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_WORKBOOK_BYTES:
            message = f"the workbook unpacks to over {MAX_WORKBOOK_BYTES >> 20} MB"
            reading.give_up(span, message, _AS_CSV)
        for part in archive.infolist():
            with archive.open(part) as stream:
                # Dropping zero bytes makes the searches work on UTF-16 too.
                content = stream.read(part.file_size).replace(b"\0", b"")
            if b"<!ENTITY" in content:
                message = "the workbook declares XML entities, which are never expanded"
                reading.give_up(span, message, _AS_CSV)
            reading.spend(content.count(b"<") - content.count(b"</"), span)
            ranges = re.findall(_MERGE, content)
            merges[part.filename] = {start.decode(): int(last) for start, last in ranges}
    return merges


def _sheets(
    reading: Reading, data: bytes, path: str, merges: dict[str, Merges]
) -> Iterator[list[Row]]:
    from openpyxl.reader.excel import ExcelReader

    values: Any
    values, formulas = (
        ExcelReader(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
        for only in (True, False)
    )
    values.read()
    formulas.read()
    parts = {sheet.name: link.target for sheet, link in values.parser.find_sheets()}
    for sheet, twin in zip(values.wb.worksheets, formulas.wb.worksheets, strict=True):
        yield list(_rows(reading, path, sheet, twin, merges[parts[sheet.title]]))


def _rows(reading: Reading, path: str, sheet: Any, twin: Any, merges: Merges) -> Iterator[Row]:
    """A cell that is merged down over several rows stands in each of them."""
    # Some programs state a wrong size, which would cut the sheet short.
    sheet.reset_dimensions()
    twin.reset_dimensions()
    held: list[tuple[int, Written, int]] = []
    for line, (cells, typed) in enumerate(zip(sheet.iter_rows(), twin.iter_rows(), strict=True), 1):
        held = [each for each in held if each[2] >= line]
        row, above = {}, {index: cell for index, cell, _ in held}
        for index, (cell, source) in enumerate(zip(cells, typed, strict=True)):
            lost = source.data_type == "f" and cell.value is None and cell.data_type == "n"
            if index not in above and (text := UNCALCULATED if lost else _text(cell)):
                address = f"{sheet.title}!{cell.coordinate}"
                row[index] = Written(text, Span(path, cell.row, index + 1, 0, address))
                if cell.coordinate in merges:
                    held.append((index, row[index], merges[cell.coordinate]))
        # What the file holds is counted already, but not the gaps that openpyxl fills.
        reading.spend((len(cells) - len(row)) // 8 + len(above) + (not cells), Span(path, line))
        if row:
            yield dict(sorted((row | above).items()))


def _text(cell: Any) -> str:
    """A number keeps the percent sign, unit and zeros that the sheet shows, but loses no digit."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else tidy(str(value))
    style, unit = _style(cell.number_format or "")
    return f"{_figure(value, style)} {unit}".strip()


@lru_cache(maxsize=256)
def _style(number_format: str) -> tuple[str, str]:
    """The digits of a format like `0.0 "days"`, and the words that follow them."""
    style = unit = ""
    for part in re.findall(r'"[^"]*"|[\\_*].|\[[^]]*\]|.', number_format[:255]):
        if part == ";":
            break
        if part[0] in '"\\ ':
            unit += part.strip('"\\')
        elif len(part) == 1:
            style, unit = style + part, ""
    return style, unit.strip() if re.search(r"[^\W\d]|%", unit) else ""


def _figure(value: float, style: str) -> str:
    text = f"{value:.15g}"
    if "%" in style:
        return f"{Decimal(text).scaleb(2):f} %"
    if shown := re.fullmatch(r"0\.(0+)(E[+-]0+)?", style):
        padded = f"{value:.{len(shown[1])}{'e' if shown[2] else 'f'}}"
        return padded if float(padded) == float(text) else text
    return text.zfill(len(style)) if re.fullmatch("0+", style) and text.isdigit() else text
