"""Claims in a table: the probabilities of gates, or their cut sets."""

import re
from dataclasses import replace

from ftlint.formats.assembly import mention
from ftlint.formats.claims.results import Result, note
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.header import Vocabulary
from ftlint.formats.sheets.layout import read_tables
from ftlint.formats.sheets.table import (
    TOTALS,
    Table,
    filled,
    first,
    listed,
    mention_unread,
)
from ftlint.model.nodes import ClaimedSet
from ftlint.model.span import Written
from ftlint.model.tree import Model

VOCABULARY = Vocabulary(
    {
        "gate": "top,top event,top gate,tree,fault tree,sequence,gate id,gate name",
        "name": "id,node,event,node id,event id",
        "probability": "prob,p,q,result,value,claimed,claim,claimed probability,gate probability,"
        "top probability,top event probability,cut set probability,unavailability,unreliability,"
        "frequency,freq,prob/freq",
        "cut_set": "cut sets,minimal cut set,minimal cut sets,mcs,events,basic events,"
        "event #,basic event #,be #",
        "cutoff": "truncation,truncation limit,trunc",
        "max_order": "maximum order,order limit",
        "unit": "units",
        "rank": "",
        "number": "#,no,set,cut set #,cut set no,cut set number",
        "ignore": "order,description,notes,comment",
    },
    lambda keys: (
        "cut_set" in keys or ("probability" in keys and not {"gate", "name"}.isdisjoint(keys))
    ),
    wide="cut_set",
)
_FIGURES = ("probability", "cutoff", "max_order")


def read_table(reading: Reading, model: Model) -> dict[str, Result]:
    results: dict[str, Result] = {}
    names = {*model.gates, *model.events}
    for table in read_tables(reading, reading.path, VOCABULARY):
        table = replace(table, rows=[kept for row in table.rows if (kept := filled(row, names))])
        _settle(table, model)
        mention_unread(reading, table)
        if table.columns("cut_set"):
            _read_cut_sets(reading, model, table, results)
            continue
        for row in table.rows:
            record = table.record(row)
            if "gate" in record and _is_total(record["gate"], model):
                reading.notice(
                    f"{record['gate'].span}: this total is of no gate, and is not checked"
                )
            elif "gate" in record and "probability" in record:
                for cell in table.cells(row, "probability"):
                    note(
                        reading, results, record["gate"], **_figures(record) | {"probability": cell}
                    )
            elif "probability" in record:
                reading.error(first(row).span, "this result has no gate", "name it in each row")
            elif "gate" in record:
                note(reading, results, record["gate"], **_figures(record))
    return results


def _settle(table: Table, model: Model) -> None:
    """Headers such as ID, Event and Cut set mean what the cells under them show."""

    def texts(index: int) -> list[str]:
        return [row[index].text for row in table.rows if index in row]

    def gates(index: int) -> int:
        return sum(text in model.gates for text in texts(index))

    has_sets, sure = bool(table.columns("cut_set")), table.columns("gate")
    best = max([*sure, *table.columns("name")], key=gates, default=None)
    for index in (*sure, *table.columns("name")):
        key = "gate" if index == best and (index in sure or gates(index) or not has_sets) else ""
        if not key and has_sets and any(text in model.events for text in texts(index)):
            key = "cut_set"
        table.header[index] = table.header[index]._replace(key=key)
    columns = table.columns("cut_set")
    for index in columns:
        # Beside a column of events these are the sets' numbers; alone, they are counts.
        pattern, key = (r"\D*\d+", "number") if index != columns[-1] else (r"[\d, ]+", "")
        if all(text not in model and re.fullmatch(pattern, text) for text in texts(index)):
            table.header[index] = table.header[index]._replace(key=key)


def _figures(record: dict[str, Written]) -> dict[str, Written]:
    return {key: record[key] for key in _FIGURES if key in record}


def _read_cut_sets(
    reading: Reading, model: Model, table: Table, results: dict[str, Result]
) -> None:
    """A row with no gate belongs to the gate above it, and one with no set is about its gate."""
    gate = Written(model.tops[0], table.span) if len(model.tops) == 1 else None
    successes: list[str] = []
    unchecked = False
    for record, cells in _entries(table):
        if "gate" in record and not _is_total(record["gate"], model):
            gate = record["gate"]
        if gate is None:
            help = "add a column Gate, since the model does not have exactly one top"
            reading.error(table.span, "it is not clear whose cut sets these are", help)
            return
        figures = _figures(record)
        if cells and not _is_total(cells[0], model):
            several = _several_sets(model, cells)
            if not several:
                unchecked |= figures.pop("probability", None) is not None
            figures["cut_sets"] = Written("", cells[0].span)
            claimed = [_cut_set(model, each, successes) for each in several or [cells]]
            note(reading, results, gate, **figures).cut_sets.extend(claimed)
        else:
            note(reading, results, gate, **figures)
    if unchecked:
        reading.notice(f"{table.span}: the probability of each single cut set is not checked")
    what = "left out of the claimed cut sets, which are compared by their failures"
    mention(reading, list(dict.fromkeys(successes)), "negated event", what)


def _entries(table: Table) -> list[tuple[dict[str, Written], list[Written]]]:
    """Where sets are numbered, one may run over several rows, with its number or with none."""
    entries: list[tuple[dict[str, Written], list[Written]]] = []
    for row in table.rows:
        record, cells = table.record(row), table.cells(row, "cut_set")
        above = entries[-1][0] if entries else {}
        is_counted = "number" in above or ("rank" in above and "rank" not in record)  # Ranks tie.
        same = all(
            key in above and above[key].text == record[key].text
            for key in {"number", "gate"} & record.keys()
        )
        if is_counted and same and cells and cells[0].text.lower() not in TOTALS:
            entries[-1][1].extend(cells)
        else:
            entries.append((record, cells))
    return entries


def _several_sets(model: Model, cells: list[Written]) -> list[list[Written]]:
    """Those of one cell like `{A, B}; {C}` or `A*B + C`, whose row is then about its gate."""
    text, span = cells[0]
    parts = re.split(r"(?<=[})])[\s,;]*(?=[{(])|(?<=\S)\s+\+\s+", text)
    is_several = len(cells) == 1 and len(parts) > 1 and text not in model
    return [[Written(part, span)] for part in parts if part] if is_several else []


def _is_total(cell: Written, model: Model) -> bool:
    return cell.text.lower() in TOTALS and cell.text not in model


def _cut_set(model: Model, cells: list[Written], successes: list[str]) -> ClaimedSet:
    events = []
    for cell in cells:
        if cell.text not in model and cell.text[0] + cell.text[-1] in ("{}", "()", "[]"):
            cell = Written(f" {cell.text[1:-1]}", cell.span)
        for word, _ in listed(cell, model.events, r"\s*&\u00b7\u2022"):
            if word in model.events:
                events.append(word)
            elif word.partition("[")[0] in model.groups:
                events.append(word.replace(" ", ""))
            elif word[0] in "/-~!" and word[1:] in model:
                successes.append(word[1:])
            elif word.upper() != "AND":
                events.append(word)
    return ClaimedSet(events=tuple(events), span=cells[0].span)
