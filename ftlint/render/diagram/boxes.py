"""The inside of a node's text box. Lengths are pixels from the box's top left corner."""

from typing import NamedTuple

from ftlint.render.diagram.cards import Card, Mark
from ftlint.render.diagram.lettering import is_right_to_left, width, wrap

BOX_WIDTH = 132
LEADING = 13
MOST_LINES = 12
MOST_MARKS = 9
_ROOM = BOX_WIDTH - 10
# The font sizes of diagram.css, with a tenth more for bold.
_EM = {"name": 11.0, "text": 11.0, "remark": 10.0, "figure": 11.0, "mark": 9.9}


class Line(NamedTuple):
    text: str
    style: str
    y: int
    right_to_left: bool


class Badge(NamedTuple):
    mark: Mark
    x: int
    y: int
    width: int


class Box(NamedTuple):
    """A row may make the box taller than `height`. `foot` hangs from its lower edge."""

    band: int
    lines: list[Line]
    foot: list[Line]
    badges: list[Badge]
    height: int


def box_of(card: Card, role: str) -> Box:
    lines = _lines(card.name, "name", 0)
    band = len(lines) * LEADING + 4
    badges = _badges(card.marks, band + 3)
    y = badges[-1].y + LEADING if badges else band + 1
    remarks = "; ".join(filter(None, (role, *card.remarks)))
    for text, style in ((card.text, "text"), (remarks, "remark")):
        more = _lines(text, style, y)
        lines += more
        y += len(more) * LEADING
    foot = _lines(card.figure, "figure", 0)
    rise = len(foot) * LEADING + 4
    foot = [line._replace(y=line.y - rise) for line in foot]
    return Box(band, lines, foot, badges, y + rise + 3)


def _lines(text: str, style: str, top: int) -> list[Line]:
    backwards = is_right_to_left(text)
    return [
        Line(line, style, top + place * LEADING - 1, backwards)
        for place, line in enumerate(wrap(text, _ROOM / _EM[style], MOST_LINES), 1)
    ]


def _badges(marks: tuple[Mark, ...], top: int) -> list[Badge]:
    if len(marks) > MOST_MARKS:
        rest = marks[MOST_MARKS - 1 :]
        more = rest[0]._replace(label=f"+{len(rest)}", title=" ".join(m.label for m in rest))
        marks = (*marks[: MOST_MARKS - 1], more)
    badges, x, y = [], 4, top
    for mark in marks:
        wide = round(width(mark.label) * _EM["mark"]) + 6
        if x + wide > BOX_WIDTH - 3:
            x, y = 4, y + LEADING + 2
        badges.append(Badge(mark, x, y, wide))
        x += wide + 3
    return badges
