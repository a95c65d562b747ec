"""Trees kept in CSV files and workbooks: a row for each gate, or for each node and its parent."""

import re
from collections.abc import Sequence
from dataclasses import replace

from ftlint.formats.assembly import parsed
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.layout import read_tables
from ftlint.formats.sheets.table import Table, first, mention_unread
from ftlint.formats.tables.columns import VOCABULARY, settle_columns
from ftlint.formats.tables.nodes import build_nodes
from ftlint.formats.tables.rows import gather
from ftlint.model.graph import roots
from ftlint.model.quantities import parse_time
from ftlint.model.span import Span, Written
from ftlint.model.tree import Content, Model

_COLUMN_OF: dict[Content, str] = {"text": "text", "sources": "source"}


def read(reading: Reading) -> Model:
    tables = [
        table
        for path in dict.fromkeys((reading.path, *reading.options.extra))
        for table in _tables_of(reading, path)
    ]
    settle_columns(reading, tables)
    mission_time = _take_mission_time(reading, tables)
    for table in tables:
        mention_unread(reading, table)
    nodes = gather(reading, tables)
    gates, events = build_nodes(reading, nodes, mission_time)
    if not gates and not reading.errors:
        help = "a gate needs a type, and a column of inputs or of parents; give data with `--with`"
        reading.error(tables[0].span, "this table has no gates", help)
    lacking = (what for what, key in _COLUMN_OF.items() if not any(t.columns(key) for t in tables))
    model = Model(
        path=reading.path,
        span=Span(reading.path),
        format="table",
        title=first(tables[0].above[0]).text if tables[0].above else None,
        mission_time=mission_time,
        gates=gates,
        events=events,
        cannot_hold=frozenset(("scope", "moe", *lacking)),
    )
    marked = tuple(name for name, node in nodes.items() if node.is_top)
    return replace(model, tops=marked or roots(model))


def _tables_of(reading: Reading, path: str) -> list[Table]:
    tables = read_tables(reading, path, VOCABULARY)
    if not tables:
        reading.error(
            Span(path),
            "no row is a header that ftlint knows",
            "it needs a column such as ID or Name beside one such as Type, Inputs, Parent or "
            "Probability; give other headers their meaning with `--column HEADER=KEY`",
        )
        raise reading.failure()
    return tables


def _take_mission_time(reading: Reading, tables: Sequence[Table]) -> float | None:
    """From a line such as `Mission time: 5 h` above a header."""
    for above, row in ((table.above, row) for table in tables for row in table.above):
        line = " ".join(cell.text for cell in row.values())
        stated = re.match(
            r"mission[ _](?:time|length|duration)\b ?(?:[(\[](\w+)[)\]])?[ :=]*(.+)", line, re.I
        )
        if stated:
            above.remove(row)
            time = Written(f"{stated[2]} {stated[1] or ''}".strip(), first(row).span)
            return parsed(reading, time, parse_time)
    return None
