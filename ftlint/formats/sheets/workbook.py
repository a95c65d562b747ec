"""The cells of an xlsx workbook, as text with their addresses."""

import io
import re
import warnings
import zipfile
from decimal import Decimal
from typing import Any

from ftlint.formats.limits import MAX_WORKBOOK_BYTES, MAX_WORKBOOK_CELLS
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.delimited import Row, tidy
from ftlint.model.errors import FtlintError
from ftlint.model.span import Span, Written

_TOO_MANY_CELLS = f"the workbook has over {MAX_WORKBOOK_CELLS:,} cells"
UNCALCULATED = "\0formula"
"""The text of a formula whose result the workbook does not hold."""


def read_workbook(reading: Reading, path: str) -> list[list[Row]]:
    """The rows of each sheet that has any."""
    data = reading.bytes(path)
    try:
        _vet(data)
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            return _sheets(data, path)
    except FtlintError as error:
        reading.error(Span(path), str(error), "save the sheets that hold the tree as CSV")
    except Exception:  # openpyxl lets through whatever its zip, XML and type checks raise
        reading.error(
            Span(path),
            "this is not an xlsx workbook, or it is damaged or has a password",
            "open it in a spreadsheet program and save it as xlsx or CSV, with no password",
        )
    raise reading.failure()


def _vet(data: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > MAX_WORKBOOK_BYTES:
            raise FtlintError(f"the workbook unpacks to over {MAX_WORKBOOK_BYTES >> 20} MB")
        elements = 0
        for part in archive.infolist():
            with archive.open(part) as stream:
                # Dropping zero bytes makes the searches work on UTF-16 too.
                content = stream.read(part.file_size).replace(b"\0", b"")
            if b"<!ENTITY" in content:
                raise FtlintError("the workbook declares XML entities, which are never expanded")
            elements += content.count(b"<") - content.count(b"</")
    # openpyxl holds a whole row in memory before it can be counted. A cell is two elements.
    if elements > 2 * MAX_WORKBOOK_CELLS:
        raise FtlintError(_TOO_MANY_CELLS)


def _sheets(data: bytes, path: str) -> list[list[Row]]:
    import openpyxl

    values, formulas = (
        openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only, keep_links=False)
        for only in (True, False)
    )
    room = MAX_WORKBOOK_CELLS
    sheets = []
    sheet: Any
    twin: Any
    for sheet, twin in zip(values.worksheets, formulas.worksheets, strict=True):
        # Some programs state a wrong size, which would cut the sheet short.
        sheet.reset_dimensions()
        twin.reset_dimensions()
        rows = []
        for cells, typed in zip(sheet.iter_rows(), twin.iter_rows(), strict=True):
            room -= len(cells) or 1
            if room < 0:
                raise FtlintError(_TOO_MANY_CELLS)
            row = {}
            for index, (cell, source) in enumerate(zip(cells, typed, strict=True)):
                lost = source.data_type == "f" and cell.value is None and cell.data_type == "n"
                if text := UNCALCULATED if lost else _text(cell):
                    address = f"{sheet.title}!{cell.coordinate}"
                    row[index] = Written(text, Span(path, cell.row, index + 1, 0, address))
            if row:
                rows.append(row)
        if rows:
            sheets.append(rows)
    return sheets


def _text(cell: Any) -> str:
    """A number keeps its percent sign and the zeros that the sheet shows, but loses no digit."""
    value = cell.value
    if isinstance(value, bool) or not isinstance(value, int | float):
        return "" if value is None else tidy(str(value))
    text = f"{value:.15g}"
    style = re.sub(r'"[^"]*"|\\.', "", cell.number_format or "")
    if "%" in style:
        return f"{Decimal(text).scaleb(2):f} %"
    if shown := re.fullmatch(r"0\.(0+)(E[+-]0+)?", style):
        padded = f"{value:.{len(shown[1])}{'e' if shown[2] else 'f'}}"
        return padded if float(padded) == float(text) else text
    return text.zfill(len(style)) if re.fullmatch("0+", style) and text.isdigit() else text
