"""The headers and type words that people use in tables of trees."""

import re
from collections.abc import Sequence

from ftlint.formats.claims.table import VOCABULARY as CLAIMS
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.delimited import Row
from ftlint.formats.sheets.header import IGNORE, Column, Header, Vocabulary, folded
from ftlint.formats.sheets.table import Table
from ftlint.model.errors import FtlintError
from ftlint.model.span import Written
from ftlint.model.words import names

_USUAL = {
    "name": "id,gate,event,node,gate id,event id,node id,gate name,event name,node name,"
    "basic event,basic event id,identifier,code,tag",
    "type": "gate type,node type,event type,logic,operator,kind,symbol",
    "inputs": "input,children,child,branches,input #,child #,branch #,gate inputs,input ids",
    "parent": "parents,parent id,parent gate,parent name,input to,feeds",
    "k": "vote,votes,threshold",
    "text": "description,desc,label,title,event description,gate description",
    "probability": "prob,p,q,failure probability,event probability,unavailability,pfd",
    "rate": "failure rate,lambda,\u03bb,failure rate \u03bb",
    "mtbf": "mttf",
    "frequency": "freq",
    "unit": "units,uom,rate unit,rate units,time unit,time units,interval unit",
    "exposure": "exposure time,time,t,mission time,time at risk",
    "check_interval": "test interval,inspection interval,proof test interval,interval",
    "repair_time": "mttr",
    "demands": "",
    "latent": "",
    "role": "",
    "state": "",
    "error_factor": "ef",
    "dal": "",
    "source": "data source,reference,references",
    "justification": "rationale",
    "component": "",
    "mode": "failure mode",
    "severity": "",
    "target": "",
    "notes": "note,comment,comments,remarks",
    "group": "beta,beta factor,ccf,ccf group,common cause,common cause group",
}
LOGIC = {
    **{word: word for word in ("and", "or", "xor", "not", "nand", "nor", "inhibit", "pand", "por")},
    **dict.fromkeys(("atleast", "vote", "voting", "kofn", "koon", "combination"), "at_least"),
    **{"+": "or", "*": "and", "priorityand": "pand", "exclusiveor": "xor"},
}
EVENT_TYPES = {
    **{word: word for word in ("basic", "undeveloped", "secondary", "human", "software", "house")},
    **dict.fromkeys(("be", "primary", "initiator", "initiating"), "basic"),
    **dict.fromkeys(("condition", "conditional", "conditioning"), "condition"),
    **{"humanerror": "human", "external": "house"},
}
NEUTRAL = ("", "top", "intermediate", "transfer")
VOTE = re.compile(
    r"(?:at ?least|vot(?:e|ing))?[ (]*([0-9]{1,6})"
    r"(?:[ -]*(?:/|oo|of|out[ -]of)[ -]*([0-9]{1,6}))?\)?",
    re.I,
)


def type_word(text: str) -> str:
    """`OR gate` is `or`, `Basic Event` is `basic`, and `Gate` alone says nothing."""
    return re.sub("(gate|event)$", "", folded(text)) if text not in LOGIC else text


def _is_logic(text: str) -> bool:
    return type_word(text) in LOGIC or bool(VOTE.fullmatch(text) and not text.isdigit())


def _headerless(row: Row) -> Header | None:
    """A name, a gate type and then inputs."""
    cells = list(row.items())
    if len(cells) < 3 or not _is_logic(cells[1][1].text) or folded(cells[1][1].text) == "vote":
        return None
    keys = zip(("name", "type", "inputs"), cells, strict=False)
    return {index: Column(key, Written(key, cell.span)) for key, (index, cell) in keys}


VOCABULARY = Vocabulary(
    _USUAL, lambda keys: "name" in keys and len(keys) > 1, wide="inputs", headerless=_headerless
)


def settle_columns(reading: Reading, tables: Sequence[Table]) -> None:
    """Leave each table one column of names: ID, Name and Gate mean what their cells show."""
    for key in reading.options.columns.values():
        if key.strip().lower() not in (*_USUAL, *CLAIMS.usual):
            raise FtlintError(f"`{key}` is not a column's key: use {names([*_USUAL, IGNORE], 40)}")
    used = {
        word.strip()
        for table in tables
        for row in table.rows
        for cell in (*table.cells(row, "inputs"), *table.cells(row, "parent"))
        for word in (*re.split("[,;|\n]", cell.text), *cell.text.split())
    }
    for table in tables:
        _settle_names(reading, table, used)
        for index in table.columns("group"):
            if any(index in row for row in table.rows):
                header = table.header[index].header
                reading.error(
                    header.span,
                    f"`{header.text}` would change the results, and a table cannot hold groups",
                    f'add `--column "{header.text}=ignore"`, convert the table to YAML, and '
                    "declare the groups there",
                )


def _settle_names(reading: Reading, table: Table, used: set[str]) -> None:
    def held_under(key: str) -> dict[int, set[str]]:
        return {i: {row[i].text for row in table.rows if i in row} for i in table.columns(key)}

    held = held_under("name")
    # With inputs, an unknown column of used names could as well be a column of more inputs.
    if table.columns("parent") and all(map(used.isdisjoint, held.values())):
        held |= {index: texts for index, texts in held_under("").items() if used & texts}
    for index, texts in list(held.items()):
        if len(held) > 1 and all(_is_logic(t) or type_word(t) in EVENT_TYPES for t in texts):
            table.header[index] = table.header[index]._replace(key="type")
            del held[index]
    chosen = max(held, key=lambda index: len(held[index] & used))
    table.header[chosen] = table.header[chosen]._replace(key="name")
    for index in sorted(held.keys() - {chosen}):
        column = table.header[index]
        is_wordy = any(" " in text for text in held[index]) and not table.columns("text")
        table.header[index] = column._replace(key="text" if is_wordy else "")
        if (held[index] - held[chosen]) & used and not all(map(str.isdigit, held[index])):
            other = table.header[chosen].header.text
            help = "put tables one under another, with an empty row between, or on separate sheets"
            message = f"both `{other}` and `{column.header.text}` hold the names of nodes"
            reading.error(column.header.span, message, help)
            raise reading.failure()
