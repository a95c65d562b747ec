"""The guess that events are copies of one part, from marks such as A/B, 1/2 and left/right."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from ftlint.checks.numbers import stated
from ftlint.model.nodes import Event

_SIDES = (
    "left|right|lh|rh|port|starboard|stbd|north|south|east|west|upper|lower|forward|fwd|aft|front"
    "|rear|inboard|outboard|first|second|third|fourth|primary|secondary|ii|iii|iv"
)
_MARK = rf"\d+|(?<![a-z])(?:{_SIDES}|[a-ilr])(?![a-z])"
_IN_TEXT = re.compile(f"({_MARK})")
_IN_NAME = re.compile(rf"({_MARK}|(?<=[a-z]{{3}})[a-d]$)")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])")


class _Pattern(NamedTuple):
    """A name or text with its train marks blanked out."""

    field: str
    rest: str
    numbered: bool


def look_alikes(events: Iterable[Event], max_trains: int) -> Iterator[tuple[str, tuple[str, ...]]]:
    """Events with equal numbers whose `names` or `texts` differ only by a train mark.

    A long run of numbers (e1 to e90) is a serial numbering, not a set of trains, and so is a run
    with a letter or two for a stem (E1 to E6) unless all of it has one number.
    """
    families: dict[_Pattern, list[tuple[Event, str]]] = {}
    for event in events:
        name = _WORD_START.sub(" ", event.name).casefold()
        text = " ".join((event.text or "").casefold().split())
        for field, wording, marks in (("names", name, _IN_NAME), ("texts", text, _IN_TEXT)):
            for pattern in _patterns(field, marks.split(wording)):
                families.setdefault(pattern, []).append((event, wording))
    for pattern, family in families.items():
        if len(family) < 2 or (pattern.numbered and len(family) > max_trains):
            continue
        stem = sum(map(str.isalnum, pattern.rest))
        kinds = [(stated(event), event.traits.get("part")) for event, _ in family]
        counts = Counter(kinds)
        if not stem or (stem <= 2 and pattern.numbered and len(counts) > 1):
            continue
        for kind, count in counts.items():
            alike = [member for member, its in zip(family, kinds, strict=True) if its == kind]
            if count > 1 and kind[0] and len({wording for _, wording in alike}) > 1:
                yield pattern.field, tuple(event.name for event, _ in alike)


def _patterns(field: str, parts: list[str]) -> Iterator[_Pattern]:
    """One pattern for each mark blanked wherever it stands, and one with all marks blanked."""
    marks = tuple(dict.fromkeys(parts[1::2]))
    choices = [(mark,) for mark in marks]
    for blanked in [*choices, marks] if len(marks) > 1 else choices:
        rest = "".join(["\0" if part in blanked else part for part in parts])
        yield _Pattern(field, rest, any(map(str.isdigit, blanked)))
