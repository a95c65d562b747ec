"""The guess that events are copies of one part, from marks such as A/B, 1/2 and left/right."""

import re
from collections.abc import Collection, Iterator

from ftlint.checks.alike import joined, plain, together
from ftlint.checks.numbers import stated
from ftlint.model.nodes import Event

_SIDES = (
    "left|right|lh|rh|port|starboard|stbd|north|south|east|west|upper|lower|forward|fwd|aft|front"
    "|rear|inboard|outboard|first|second|third|fourth|primary|secondary|ii|iii|iv"
)
_MARK = rf"\d+|(?<![a-z])(?:[a-ilr]|{_SIDES})(?![a-z])"
_IN_TEXT = re.compile(f"({_MARK})")
_IN_NAME = re.compile(rf"({_MARK}|(?<=[a-z]{{3}})[a-d]$)")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])")
_NUMBER, _LETTER = "\0", "\1"


def look_alikes(events: Collection[Event], max_trains: int) -> list[tuple[str, ...]]:
    """Events with equal numbers whose names or texts differ only by a train mark."""
    numbered = [event for event in events if event.has_number]
    by_name = [(_WORD_START.sub(" ", event.name).casefold(), event) for event in numbered]
    by_text = [(plain(event.text), event) for event in numbered if event.text]
    found = [*_twins(by_name, _IN_NAME, max_trains), *_twins(by_text, _IN_TEXT, max_trains)]
    order = {event.name: index for index, event in enumerate(numbered)}
    return [tuple(sorted(members, key=order.__getitem__)) for members in joined(found)]


def _twins(
    worded: list[tuple[str, Event]], marks: re.Pattern[str], max_trains: int
) -> Iterator[list[str]]:
    """A long run of numbers (e1 to e90) is a serial numbering, not a set of trains.

    So is a run with only a letter or two for a stem (E1 to E6), unless it is all of one kind.
    """
    families: dict[str, list[tuple[str, Event]]] = {}
    for item in worded:
        for pattern in _patterns(marks.split(item[0])):
            families.setdefault(pattern, []).append(item)
    for pattern, family in families.items():
        if len(family) < 2 or (_NUMBER in pattern and len(family) > max_trains):
            continue
        stem = sum(map(str.isalnum, pattern))
        for alike in together(((stated(e), e.traits.get("part")), (w, e)) for w, e in family):
            serial = stem <= 2 and _NUMBER in pattern and len(alike) < len(family)
            if stem and not serial and len({wording for wording, _ in alike}) > 1:
                yield [event.name for _, event in alike]


def _patterns(parts: list[str]) -> list[str]:
    """The wording with one mark blanked wherever it stands, for each mark, and with all blanked."""
    blanks = {mark: _NUMBER if mark.isdigit() else _LETTER for mark in parts[1::2]}
    patterns = [
        "".join([blank if part == mark else part for part in parts])
        for mark, blank in blanks.items()
    ]
    if len(blanks) > 1:
        patterns.append("".join([blanks.get(part, part) for part in parts]))
    return patterns
