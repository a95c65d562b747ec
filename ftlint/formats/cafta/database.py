"""The tables of a CAFTA database, saved as CSV files or as a workbook."""

import posixpath
from dataclasses import dataclass, field

from ftlint.formats.reading import Reading
from ftlint.formats.sheets.header import Vocabulary
from ftlint.formats.sheets.layout import read_tables
from ftlint.formats.sheets.table import Table, mention_unread
from ftlint.model.span import Span, Written

Record = dict[str, Written]

_VOCABULARY = Vocabulary(
    {
        "name": "",
        "text": "desc,descr,description",
        "probability": "prob",
        "method": "",
        "calculation": "c",
        "factor": "",
        "units": "",
        "source": "",
        "symbol": "sym",
        "distribution": "dist",
        "error_factor": "parm2",
        "type": "",
        "rate": "",
        "constituents": "",
        "ignore": "ccf group,v,style",
    },
    is_header=lambda keys: len(keys) > 1 and ("name" in keys or {"type", "rate"} <= set(keys)),
)


@dataclass(slots=True)
class Database:
    events: dict[str, Record] = field(default_factory=dict)
    gates: dict[str, Record] = field(default_factory=dict)
    type_codes: dict[str, Record] = field(default_factory=dict)


def read_database(reading: Reading, name: str | None) -> Database:
    """The tables given with `--with`, else those named like the tree or its database."""
    database = Database()
    paths = reading.options.extra or _beside(reading, name)
    for path in paths:
        tables = read_tables(reading, path, _VOCABULARY)
        if not tables and reading.options.extra:
            help = "CAFTA's tables have the headers NAME, Prob and DESC, or TYPE, RATE and UNITS"
            reading.error(Span(path), "this is not a table of a CAFTA database", help)
        elif not tables:
            reading.notice(f"{path} is not a table of a CAFTA database: not read")
        for table in tables:
            _add(reading, database, table)
    return database


def _beside(reading: Reading, database: str | None) -> list[str]:
    folder, own = posixpath.split(reading.path)
    present = {name.casefold(): name for name in reading.files.names_in(folder or ".")}
    for stem in filter(None, (posixpath.splitext(own)[0], database)):
        wanted = (f"{stem}{part}.csv".casefold() for part in ("", "-GT", "-TC", "-CCF"))
        if found := [posixpath.join(folder, present[name]) for name in wanted if name in present]:
            return found
    return []


def _add(reading: Reading, database: Database, table: Table) -> None:
    if table.columns("method"):
        reading.notice(f"{table.span.path} is not needed: the tree has its groups drawn as events")
        return
    if not table.columns("name"):
        key, records = "type", database.type_codes
    elif any(map(table.columns, ("probability", "calculation", "rate"))):
        key, records = "name", database.events
    else:
        key, records = "name", database.gates
    mention_unread(reading, table)
    for record in map(table.record, table.rows):
        if name := record.get(key):
            if name.text in records:
                reading.duplicate(name.text, name.span, records[name.text][key].span)
            records[name.text] = record
