"""The event accounting table: every event, its data and where it is used."""

import csv
import io
import re
from datetime import datetime
from typing import NamedTuple

from ftlint.formats.writers.values import event_number, spelled
from ftlint.model.graph import below, users
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability, exposure_time, is_steady_state
from ftlint.model.tree import Model

_CONTROL = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
# Where commas are decimal marks, a spreadsheet starts a new cell at a semicolon.
_FORMULA = re.compile(r"""(^|;)(?=[\s"]*[-=+@\uff0b\uff0d\uff1d\uff20])""")
_WIDTHS = {"Name": 24, "Text": 60, "Data": 32, "Source": 32, "Used in": 32, "Repeated": 22}


class Row(NamedTuple):
    """`exposure` is in hours. `repeated` is `no`, `yes` or `in a repeated branch`."""

    name: str
    type: str
    text: str
    data: str
    exposure: float | None
    probability: float | None
    source: str
    used_in: tuple[str, ...]
    repeated: str


_HEADER = "Name,Type,Text,Data,Exposure (h),Probability,Source,Used in,Repeated"


def accounting_rows(model: Model) -> list[Row]:
    above = users(model)
    written_in: dict[str, list[str]] = {}
    shared: set[str] = set()
    for name in reversed(below(model, (*model.gates, *model.events))):
        holders = [
            holder
            for user in above.get(name, ())
            for holder in (written_in[user] if model.gates[user].synthetic else [user])
        ]
        written_in[name] = list(dict.fromkeys(holders))
        if len(written_in[name]) > 1 or not shared.isdisjoint(holders):
            shared.add(name)
    rows = []
    for name, event in model.events.items():
        has_time = event.is_timed or event.dormant_rate is not None
        source = model.sources.get(event.source or "")
        repeated = "yes" if len(written_in[name]) > 1 else "in a repeated branch"
        row = Row(
            name=name,
            type=event.type,
            text=event.text or "",
            data=_data(event),
            exposure=exposure_time(event, model)
            if has_time and not is_steady_state(event)
            else None,
            probability=event_probability(event, model),
            source=f"{source.name}: {source.ref}" if source and source.ref else event.source or "",
            used_in=tuple(written_in[name]),
            repeated=repeated if name in shared else "no",
        )
        rows.append(row)
    return rows


def _data(event: Event) -> str:
    def words(value: object) -> str:
        if isinstance(value, dict):
            return ", ".join(f"{key} {each}" for key, each in value.items())
        return " to ".join(value) if isinstance(value, list) else str(value)

    if event.type == "house":
        return "on" if event.state else "off"
    parts = event_number(event).items()
    return ", ".join(f"{k.replace('_', ' ')} {words(v)}" for k, v in parts if k != "exposure")


def inert(text: str) -> str:
    """Text for a CSV cell, with an apostrophe wherever a spreadsheet would see a formula."""
    return _FORMULA.sub(r"\1'", _CONTROL.sub(" ", text))


def _cells(row: Row) -> list[str | float | None]:
    return [", ".join(cell) if isinstance(cell, tuple) else cell for cell in row]


def as_csv(model: Model) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    writer.writerow(_HEADER.split(","))
    for row in accounting_rows(model):
        cells = ("" if cell is None else cell for cell in _cells(row))
        writer.writerow(inert(cell) if isinstance(cell, str) else spelled(cell) for cell in cells)
    return text.getvalue().encode("utf-8-sig")  # Without the mark, Excel assumes a code page.


def as_workbook(model: Model) -> bytes:
    from zipfile import ZIP_DEFLATED, ZipFile, ZipInfo

    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    sheet = book.worksheets[0]
    sheet.title, sheet.freeze_panes = "Events", "B2"
    sheet.append(_HEADER.split(","))
    for cell in sheet[1]:
        cell.font = Font(bold=True)
        sheet.column_dimensions[cell.coordinate[0]].width = _WIDTHS.get(str(cell.value), 15)
    for line, row in enumerate(accounting_rows(model), 2):
        for column, value in enumerate(_cells(row), 1):
            if isinstance(value, str):
                made = sheet.cell(line, column, _CONTROL.sub(" ", value) or None)
                made.data_type, made.quotePrefix = "s", inert(value) != value
            else:
                sheet.cell(line, column, value)
    sheet.auto_filter.ref = sheet.dimensions
    # The clock is kept out of the workbook and its archive, so that one model gives one file.
    book.properties.created = book.properties.modified = datetime(2000, 1, 1)
    book.properties.creator = "ftlint"
    dated, undated = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, ZipFile(dated, "w")).save()
    with ZipFile(dated) as old, ZipFile(undated, "w") as new:
        for name in old.namelist():
            new.writestr(ZipInfo(name), old.read(name), ZIP_DEFLATED)
    return undated.getvalue()
