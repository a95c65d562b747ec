"""Dividing trees among sheets that each fit a page. Every gate is developed exactly once."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ftlint.render.diagram.boxes import Box, box_of
from ftlint.render.diagram.cards import Card, Cards, Input

MOST_INPUTS = 24
UNDER_BOX = 66


class Page(NamedTuple):
    """What can be printed on A4 or Letter paper with the text still legible."""

    columns: float
    height: int


PORTRAIT, LANDSCAPE = Page(6.5, 1150), Page(8, 780)


@dataclass(eq=False, slots=True)
class Slot:
    """One appearance of a card. A gate's slot with no `children` is a transfer."""

    key: str
    card: Card
    box: Box
    row: int
    column: float = 0.0
    children: list["Slot"] = field(default_factory=list)


def paginate(cards: Cards, roots: Sequence[str]) -> list[list[Slot]]:
    """The slots of each sheet, parents first, on whichever shape of page takes fewer."""
    cards = _with_continuations(cards)
    return min((_sheets(cards, roots, page) for page in (PORTRAIT, LANDSCAPE)), key=len)


def _sheets(cards: Cards, roots: Sequence[str], page: Page) -> list[list[Slot]]:
    """Depth first, from the roots that nothing uses. Every root heads a sheet of its own."""
    taken, unstarted, sheets = set(roots), set(roots), []
    waiting = sorted(roots, key=lambda key: cards[key].uses > 0)[::-1]
    while waiting:
        key = waiting.pop()
        if key in unstarted or key not in taken:
            unstarted.discard(key)
            taken.add(key)
            sheets.append(_fill(cards, key, taken, page))
            waiting += (slot.key for slot in reversed(sheets[-1]) if slot.card.inputs)
    return sheets


def row_heights(slots: Sequence[Slot]) -> list[int]:
    heights = [0] * (1 + max(slot.row for slot in slots))
    for slot in slots:
        heights[slot.row] = max(heights[slot.row], slot.box.height)
    return heights


def has_side_input(slot: Slot) -> bool:
    """An inhibit gate takes its condition from the side."""
    return slot.card.symbol == "inhibit" and len(slot.children) == 2


def _with_continuations(cards: Cards) -> Cards:
    """The inputs that one sheet cannot hold go on under cards that stand for the same gate."""
    result = dict(cards)
    for key, card in cards.items():
        total, start, part = len(card.inputs), 0, key
        while total - start > MOST_INPUTS:
            end = start + MOST_INPUTS - 1
            following = f"{key}\0{end}"
            result[part] = replace(result[part], inputs=(*card.inputs[start:end], Input(following)))
            result[following] = Card(
                name=card.name,
                symbol="continued",
                text=f"Inputs {end + 1:,} to {total:,} of this gate",
                inputs=card.inputs[end : end + MOST_INPUTS],
            )
            start, part = end, following
    return result


def _fill(cards: Cards, key: str, taken: set[str], page: Page) -> list[Slot]:
    """Develops gates level by level for as long as they fit, and adds them to `taken`."""
    root = Slot(key, cards[key], box_of(cards[key], ""), 0)
    root.children = _inputs(cards, root)
    slots = [root, *root.children]
    if len(root.children) > page.columns:
        _comb(root, int(page.columns))
        return slots
    for slot in slots:
        if 0 < len(slot.card.inputs) <= page.columns and slot.key not in taken:
            slot.children = _inputs(cards, slot)
            if _fits([*slots, *slot.children], page):
                slots += slot.children
                taken.add(slot.key)
            else:
                slot.children = []
    _spread(slots)
    return slots


def _inputs(cards: Cards, parent: Slot) -> list[Slot]:
    return [
        Slot(key, cards[key], box_of(cards[key], role), parent.row + 1)
        for key, role in parent.card.inputs
    ]


def _fits(slots: list[Slot], page: Page) -> bool:
    tall = sum(height + UNDER_BOX for height in row_heights(slots))
    return tall <= page.height and _spread(slots) <= page.columns


def _comb(root: Slot, columns: int) -> None:
    """Too many inputs for one row take several, of even length."""
    rows = -(-len(root.children) // columns)
    length = -(-len(root.children) // rows)
    for place, child in enumerate(root.children):
        child.row, child.column = 1 + place // length, place % length
    root.column = (length - 1) / 2


def _spread(slots: list[Slot]) -> float:
    """Packs sibling subtrees as close as their outlines allow, and gives the columns used."""
    outlines: dict[Slot, list[tuple[float, float]]] = {}
    offsets: dict[Slot, float] = {}
    for slot in reversed(slots):
        joined: list[tuple[float, float]] = []
        for child in slot.children:
            outline = outlines[child]
            pairs = list(zip(joined, outline, strict=False))
            offsets[child] = shift = max((a[1] + 1 - b[0] for a, b in pairs), default=0.0)
            moved = [(left + shift, right + shift) for left, right in outline]
            shared = [(a[0], b[1] + shift) for a, b in pairs]
            joined = shared + (joined[len(pairs) :] or moved[len(pairs) :])
        last = offsets[slot.children[-1]] if slot.children else 0.0
        middle, reach = (0.0, last) if has_side_input(slot) else (last / 2, 0.0)
        for child in slot.children:
            offsets[child] -= middle
        outlines[slot] = [(0.0, reach), *((a - middle, b - middle) for a, b in joined)]
    slots[0].column = -min(left for left, _ in outlines[slots[0]])
    for slot in slots:
        for child in slot.children:
            child.column = slot.column + offsets[child]
    return 1 + max(slot.column for slot in slots)
