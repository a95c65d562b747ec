"""Rows to gates and events. Their cells are read by the same keys as a YAML file's."""

import re
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from ftlint.formats.assembly import (
    Draft,
    build_gates,
    leaves,
    mention,
    mention_unreproduced,
    parsed,
    reproduces,
)
from ftlint.formats.document import Pairs
from ftlint.formats.native import keys
from ftlint.formats.native import nodes as native
from ftlint.formats.reading import Quoted, Reading
from ftlint.formats.scan import Entry, Kind, Scan
from ftlint.formats.tables.columns import LOGIC, VOTE
from ftlint.formats.tables.rows import Node
from ftlint.model.nodes import Event, Gate
from ftlint.model.probability import event_probability
from ftlint.model.quantities import parse_number
from ftlint.model.span import Written
from ftlint.model.tree import Model

_OF_GATES = ("text", "notes", "severity", "target")
_NOT_OF_EVENTS = ("k", "severity", "target")
_TIMING = ("rate", "mtbf", "exposure", "repair_time")


def build_nodes(
    reading: Reading, nodes: Mapping[str, Node], mission_time: float | None
) -> tuple[dict[str, Gate], dict[str, Event]]:
    scan = Scan(reading)
    drafts, events, unreproduced, unread = [], {}, [], []
    for name, node in nodes.items():
        if node.inputs or "logic" in node.cells:
            drafts.append(_draft(scan, node))
            spare = node.cells.keys() - {*_OF_GATES, "logic", "probability", "type"}
            if drafts[-1].gate.k is not None:
                spare.discard("k")
        else:
            events[name] = event = _event(scan, node, mission_time or reading.options.mission_time)
            if event.probability is not None and not node.cells.keys().isdisjoint(("rate", "mtbf")):
                unreproduced.append(name)
            spare = node.cells.keys() & {*_NOT_OF_EVENTS, *(() if event.is_timed else _TIMING[2:])}
        unread += [f"{name}: {key}" for key in sorted(spare)]
    scan.judge_numbers()
    mention_unreproduced(reading, unreproduced)
    mention(reading, unread, "cell", "not read, since they mean nothing for that kind of node")
    gates = build_gates(reading, drafts)
    # Where events have rows at all, a name without one is more likely a slip than an event.
    return gates, events or _without_rows(reading, gates)


def _without_rows(reading: Reading, gates: dict[str, Gate]) -> dict[str, Event]:
    events = leaves(reading, gates)
    mention(
        reading, list(events), "input", "with no row of its own, taken as an event with no data"
    )
    for name, event in events.items():
        if name.lower() in (*LOGIC, "&"):
            message = f"`{name}` among the inputs would be taken for an event"
            reading.error(event.span, message, "list only names: the type gives the logic")
    return events


def _entry(scan: Scan, kind: Kind, name: Written, cells: Mapping[str, Any]) -> Entry:
    pairs = [
        (Written(key, cell.span), Quoted(*cell) if isinstance(cell, Written) else cell)
        for key, cell in cells.items()
    ]
    entry: Entry = scan.value(kind, name, Pairs(name.span, list(pairs), []))
    return entry


def _draft(scan: Scan, node: Node) -> Draft:
    reading, name = scan.reading, node.name
    cells: dict[str, Any] = {key: node.cells[key] for key in _OF_GATES if key in node.cells}
    if claimed := node.cells.get("probability"):
        cells["claimed"] = Pairs(
            claimed.span, [(Written("probability", claimed.span), claimed)], []
        )
    entry = _entry(scan, keys.GATE, name, {**cells, "or": name})
    gate = native.gate(name.text, entry, (), reading)
    logic = node.cells.get("logic", Written("or", name.span))
    if "type" in node.cells:
        message = f"`{name.text}` is both a gate and a `{node.cells['type'].text}` event"
        reading.error(node.cells["type"].span, message, "only a gate has inputs")
    elif "logic" not in node.cells and len(node.inputs) > 1 and name.span not in reading.damaged:
        reading.error(name.span, f"`{name.text}` has inputs but no gate type", "give it one")
    k, kind = parsed(reading, node.cells.get("k"), parse_number), logic.text
    if vote := VOTE.fullmatch(kind):
        if (vote[2] and int(vote[2]) != len(node.inputs)) or k not in (None, int(vote[1])):
            message = f"`{name.text}` is `{kind}`, which its inputs or its `k` contradict"
            reading.error(logic.span, message)
        k, kind = int(vote[1]), "at_least"
    if kind == "at_least" and (k is None or k != int(k)):
        reading.error(logic.span, f"`{name.text}` needs its vote", "write it like `2oo3`")
        reading.damaged.add(name.span)
    inverted = kind in ("nand", "nor")
    fields: dict[str, Any] = {
        "kind": kind[1:] if inverted else kind,
        "k": int(k or 0) if kind == "at_least" else None,
        "written": {key: cell for key, cell in gate.written.items() if key != "or"},
    }
    return Draft(replace(gate, **fields), node.inputs, inverted)


def _event(scan: Scan, node: Node, mission_time: float | None) -> Event:
    def made(cells: Mapping[str, Written], *without: str) -> Event:
        kept = {key: cell for key, cell in cells.items() if key not in (*without, *_NOT_OF_EVENTS)}
        return native.event(node.name.text, _entry(scan, keys.EVENT, node.name, kept), scan.reading)

    cells = dict(node.cells)
    if "type" in cells and cells["type"].text == "house":
        if state := cells.pop("state", None) or cells.get("probability"):
            word = {"1": "true", "0": "false"}.get(re.sub("[.,]0*$", "", state.text), state.text)
            cells["state"] = Written(word, state.span)
        return made(cells, "probability", *_TIMING)
    if cells.keys().isdisjoint(("rate", "mtbf")):
        return made(cells, *_TIMING)
    timed = made(cells, "probability")
    if timed.rate:
        _refuse_zeros(scan.reading, timed, cells)
    if "probability" not in cells:
        return timed
    stated, cell = made(cells, *_TIMING), cells["probability"]
    if stated.probability is None or reproduces(timed, stated.probability, cell.text, mission_time):
        return replace(timed, written={**timed.written, "stated": cell})
    return stated


def _refuse_zeros(reading: Reading, timed: Event, cells: Mapping[str, Written]) -> None:
    """Sheets often hold 0 for what does not apply, and here it would make the event impossible."""
    never = event_probability(timed, Model()) == 0
    for key in ("exposure", "check_interval", "repair_time") if never else ("probability",):
        if key in cells and re.fullmatch(r"[0.,]+(e[-+]?\d+)?( ?[a-z%]+)?", cells[key].text, re.I):
            message = f"0 as `{key}` beside a rate can mean none, or that the event never occurs"
            help = "clear the cell if it does not apply; if the event cannot occur, its rate is 0"
            reading.error(cells[key].span, message, help)
