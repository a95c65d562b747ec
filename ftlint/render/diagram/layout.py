"""Sheets in pixels: where each box stands, the lines between them, and where transfers lead."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, groupby
from typing import NamedTuple

from ftlint.render.diagram.boxes import BOX_WIDTH, Box
from ftlint.render.diagram.cards import Card, Cards
from ftlint.render.diagram.sheets import UNDER_BOX, Slot, has_side_input, paginate, row_heights

PITCH = BOX_WIDTH + 10
MARGIN = 14
HEADING = 34
NARROWEST = 2 * PITCH
# Down from a box's lower edge: the symbol's middle, and the line that gathers the inputs.
TO_SYMBOL, TO_BUS = 28, 55

Segment = tuple[int, int, int, int]


class Place(NamedTuple):
    sheet: int
    anchor: str


class Placed(NamedTuple):
    """`x` is the box's middle. `leads_to` makes it a transfer; others arrive `called_from`."""

    key: str
    card: Card
    box: Box
    x: int
    y: int
    height: int
    anchor: str
    leads_to: Place | None
    called_from: Sequence[Place]


class Sheet(NamedTuple):
    number: int
    width: int
    height: int
    nodes: list[Placed]
    segments: list[Segment]


class Diagram(NamedTuple):
    """`places` holds where each gate is developed, and where each event first stands."""

    sheets: list[Sheet]
    places: Mapping[str, Place]


def lay_out(cards: Cards, roots: Sequence[str], prefix: str = "n") -> Diagram:
    """`prefix` keeps the anchors of two diagrams in one document apart."""
    pages = paginate(cards, roots)
    spots = {
        slot: Place(number, f"{prefix}{number}-{index}")
        for number, slots in enumerate(pages, 1)
        for index, slot in enumerate(slots)
    }
    places: dict[str, Place] = {}
    callers: dict[str, list[Place]] = {}
    for slot, place in spots.items():
        if slot.card.inputs and not slot.children:
            callers.setdefault(slot.key, []).append(place)
        else:
            places.setdefault(slot.key, place)

    def sheet(number: int, slots: list[Slot]) -> Sheet:
        heights = row_heights(slots)
        tops = list(accumulate((height + UNDER_BOX for height in heights), initial=HEADING))
        used = round((1 + max(slot.column for slot in slots)) * PITCH)
        left = MARGIN + (max(used, NARROWEST) - used + PITCH) // 2
        placed = {
            slot: Placed(
                slot.key,
                slot.card,
                slot.box,
                left + round(slot.column * PITCH),
                tops[slot.row],
                heights[slot.row],
                spots[slot].anchor,
                places[slot.key] if slot.card.inputs and not slot.children else None,
                callers.get(slot.key, ()) if slot.children else (),
            )
            for slot in slots
        }
        segments = [segment for slot in slots for segment in _wires(slot, placed)]
        width = max(used, NARROWEST) + 2 * MARGIN
        return Sheet(number, width, tops[-1], list(placed.values()), segments)

    return Diagram([sheet(number, slots) for number, slots in enumerate(pages, 1)], places)


def _wires(slot: Slot, placed: Mapping[Slot, Placed]) -> Iterator[Segment]:
    """From a box to its symbol and on to its inputs. The symbol is painted over them."""
    gate, inputs = placed[slot], [placed[child] for child in slot.children]
    bottom = gate.y + gate.height
    yield gate.x, bottom, gate.x, bottom + (TO_BUS if inputs else TO_SYMBOL)
    if has_side_input(slot):
        side = inputs.pop()
        yield gate.x, bottom + TO_SYMBOL, side.x, bottom + TO_SYMBOL
        yield side.x, bottom + TO_SYMBOL, side.x, side.y
    rows = [list(row) for _, row in groupby(inputs, key=lambda node: node.y)]
    rise, spine = UNDER_BOX - TO_BUS, MARGIN - 4
    for row in rows:
        bus = row[0].y - rise
        yield spine if len(rows) > 1 else row[0].x, bus, row[-1].x, bus
        yield from ((node.x, bus, node.x, node.y) for node in row)
    if len(rows) > 1:
        yield spine, rows[0][0].y - rise, spine, rows[-1][0].y - rise
