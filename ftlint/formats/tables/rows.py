"""All that the rows of some tables say of each name."""

import re
from collections.abc import Callable, Container, Iterator, Sequence
from dataclasses import dataclass, field

from ftlint.formats.assembly import Input, mention
from ftlint.formats.reading import Reading
from ftlint.formats.sheets.delimited import Row
from ftlint.formats.sheets.header import IGNORE
from ftlint.formats.sheets.table import TOTALS, Table, filled, first, listed
from ftlint.formats.sheets.units import with_unit
from ftlint.formats.tables.columns import EVENT_TYPES, LOGIC, NEUTRAL, VOTE, type_word
from ftlint.model.finding import Label
from ftlint.model.span import Written

_LISTS = ("", IGNORE, "name", "inputs", "parent", "unit", "group")


@dataclass(slots=True)
class Node:
    """`cells` has the type under `logic` for a gate, and under `type` for an event."""

    name: Written
    cells: dict[str, Written] = field(default_factory=dict)
    inputs: list[Input] = field(default_factory=list)
    places: int = 0
    is_top: bool = False


def gather(reading: Reading, tables: Sequence[Table]) -> dict[str, Node]:
    nodes: dict[str, Node] = {}
    rows = []
    names = {cell.text for t in tables for row in t.rows for cell in t.cells(row, "name")}
    names.difference_update(("-", "--", "\u2013", "\u2014"))
    reading.limit_nodes(len(names), tables[0].span)
    for table in tables:
        for row in table.rows:
            if not (found := table.cells(row, "name")):
                if any(table.header[index].key not in ("", IGNORE, "notes") for index in row):
                    help = "name its gate or event; a unit goes in the header, like `Rate (FIT)`"
                    reading.error(first(row).span, "this row has no name", help)
                continue
            node = nodes.setdefault(found[0].text, Node(found[0]))
            row = filled(row, names)
            for index, cell in row.items():
                key, _, unit = table.header[index]
                if key not in _LISTS:
                    _note(reading, node, key, with_unit(cell, unit))
            node.places += len(table.cells(row, "parent"))
            rows.append((table, row, node, found[0]))
    for table, row, node, name in rows:
        several = len(table.columns("inputs")) > 1
        cells = table.cells(row, "inputs")
        inputs = [each for cell in cells for each in _inputs(cell, nodes, several)]
        if inputs and node.inputs and [i[::2] for i in inputs] != [i[::2] for i in node.inputs]:
            reading.duplicate(name.text, name.span, node.name.span)
        node.inputs = node.inputs or inputs
    _link_parents(reading, nodes, [(t.cells(row, "parent"), name) for t, row, _, name in rows])
    used = {each.name for node in nodes.values() for each in node.inputs}
    remarks = [name for name, node in nodes.items() if name not in used and _is_remark(node)]
    mention(reading, remarks, "row", "taken as a heading, a footnote or a total")
    for remark in remarks:
        del nodes[remark]
    for table, row, node, _ in rows if not reading.errors else ():
        _refuse_lost_links(reading, table, row, node, lambda n: n in nodes and n not in used)
    return nodes


def _refuse_lost_links(
    reading: Reading, table: Table, row: Row, node: Node, is_loose: Callable[[str], bool]
) -> None:
    """An input that misses its gate would leave a tree that is whole, and too good."""
    name = node.name.text
    for index, cell in row.items() if node.inputs else ():
        column = table.header[index]
        follows = index - 1 in row and table.header[index - 1].key == "inputs"
        is_stray = column.key in ("", "text", "notes", "source") and cell.text != name
        if follows and is_stray and is_loose(cell.text):
            header = column.header.text
            message = f"`{cell.text}` stands under `{header}`, so it is no input of `{name}`"
            help = f'put quotes around a list, or add `--column "{header}=inputs"` or `=ignore`'
            reading.error(cell.span, message, help)
    is_event = not (node.inputs or node.is_top or node.places or "logic" in node.cells)
    if is_event and is_loose(name) and table.columns("parent"):
        help = "a blank does not repeat the cell above: name the gate, or write `none`"
        reading.error(node.name.span, f"`{name}` has no parent", help)


def _is_remark(node: Node) -> bool:
    is_total = node.name.text.lower().rstrip(":") in TOTALS and "logic" not in node.cells
    return not node.inputs and (is_total or not node.cells)


def _note(reading: Reading, node: Node, key: str, cell: Written) -> None:
    if key == "type":
        word = type_word(cell.text)
        node.is_top |= word == "top"
        if word in NEUTRAL:
            return
        if word in EVENT_TYPES:
            cell = Written(EVENT_TYPES[word], cell.span)
        elif word in LOGIC or VOTE.fullmatch(cell.text):
            key, cell = "logic", Written(LOGIC.get(word, cell.text), cell.span)
        else:
            is_date = re.match(r"\d{4}-\d\d-\d\d|\d\d?-[A-Za-z]{3}$", cell.text)
            help = "write AND, OR, XOR, NOT, NAND, NOR, INHIBIT, PAND, POR, 2oo3 or a type of event"
            help = "a spreadsheet turns 2/3 into a date: write 2oo3" if is_date else help
            reading.error(cell.span, f"`{cell.text}` is not a type of gate or event", help)
            reading.damaged.add(node.name.span)
            return
    earlier = node.cells.setdefault(key, cell)
    if earlier.text != cell.text and key != "notes":
        reading.error(
            cell.span,
            f"`{node.name.text}` is given two different values of `{key}`",
            "keep one, or leave a column out with `--column HEADER=ignore`",
            "duplicate-name",
            [Label(earlier.span, "the first value")],
        )


def _inputs(cell: Written, known: Container[str], several: bool) -> Iterator[Input]:
    for item in listed(cell, known, "" if several else r"\s"):
        negation = item.text not in known and re.match(r"[-/~!]|not\s+", item.text, re.I)
        yield Input(
            item.text[negation.end() :] if negation else item.text, item.span, bool(negation)
        )


def _link_parents(
    reading: Reading, nodes: dict[str, Node], links: Sequence[tuple[list[Written], Written]]
) -> None:
    stated = {name: {each.name for each in node.inputs} for name, node in nodes.items()}
    seen = set()
    for cells, child in links:
        for parent in (each for cell in cells for each in listed(cell, nodes, r"\s")):
            node = nodes.get(parent.text)
            if node is None and parent.text.lower() in ("none", "root", "0"):
                continue
            if node is None:
                message = f"the parent `{parent.text}` has no row"
                message += reading.suggestion(parent.text, nodes)
                reading.error(parent.span, message, rule="undefined-name")
            elif stated[parent.text]:
                if child.text not in stated[parent.text]:
                    message = f"`{parent.text}` does not list `{child.text}` among its inputs"
                    reading.error(parent.span, message, "make the two columns agree")
            # A branch that is used twice is often written out twice.
            elif node.places < 2 or (parent.text, child.text) not in seen:
                node.inputs.append(Input(child.text, child.span))
                seen.add((parent.text, child.text))
