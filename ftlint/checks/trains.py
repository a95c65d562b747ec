"""The guess that events are copies of one part, from marks such as A/B, 1/2 and left/right."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence

from ftlint.checks.alike import joined, plain, together
from ftlint.model.nodes import Event

_SIDES = (
    "left|right|lh|rh|port|starboard|stbd|north|south|east|west|upper|lower|forward|fwd|aft|front"
    "|rear|inboard|outboard|first|second|third|fourth|primary|secondary|ii|iii|iv"
)
# The stages of one wearing part are not copies of it.
_MARK = rf"(?<!stage.)(?<!\d)\d+|(?<![a-z])(?:[a-ilr]|{_SIDES})(?![a-z])"
_IN_TEXT = re.compile(f"({_MARK})")
_IN_NAME = re.compile(rf"({_MARK}|(?<=[a-z]{{3}})[a-d]$)")
_WORD_START = re.compile(r"(?<=[a-z])(?=[A-Z])")
_NUMBER, _LETTER = "\0", "\1"


def look_alikes(
    equal: Sequence[Sequence[Event]], events: Sequence[Event], max_trains: int
) -> list[tuple[str, ...]]:
    """Within each list of events with equal numbers, those that differ only by a train mark."""
    found = [
        twins for read in (_named, _worded) for twins in _twins(equal, events, read, max_trains)
    ]
    order = {event.name: index for index, event in enumerate(events)}
    return [tuple(sorted(members, key=order.__getitem__)) for members in joined(found)]


def _named(event: Event) -> tuple[str, ...]:
    return tuple(_IN_NAME.split(_WORD_START.sub(" ", event.name).casefold()))


def _worded(event: Event) -> tuple[str, ...]:
    return tuple(_IN_TEXT.split(plain(event.text)))


def _twins(
    equal: Iterable[Sequence[Event]],
    events: Iterable[Event],
    read: Callable[[Event], tuple[str, ...]],
    max_trains: int,
) -> Iterator[list[str]]:
    """A long run of numbers (e1 to e90) is a serial numbering, not a set of trains.

    So is a run with only a letter or two for a stem (E1 to E6), unless it is all of one kind.
    """
    sizes, uncounted = Counter[str](), iter(events)

    def is_longer(pattern: str, than: int) -> bool:
        """Reads no more of the events than it takes to tell."""
        while sizes[pattern] <= than and (event := next(uncounted, None)):
            sizes.update(_patterns(read(event)))
        return sizes[pattern] > than

    for same in equal:
        for alike in together(
            ((pattern, event.traits.get("part")), (pattern, parts, event.name))
            for event in same
            for parts in [read(event)]
            for pattern in _patterns(parts)
        ):
            pattern = alike[0][0]
            stem = sum(map(str.isalnum, pattern))
            longest = min(len(alike), max_trains) if stem <= 2 else max_trains
            differ = len({parts for _, parts, _ in alike}) > 1
            if stem and differ and not (_NUMBER in pattern and is_longer(pattern, longest)):
                yield [name for _, _, name in alike]


def _patterns(parts: Sequence[str]) -> list[str]:
    """The wording with one mark blanked wherever it stands, for each mark, and with all blanked."""
    blanks = {mark: _NUMBER if mark.isdigit() else _LETTER for mark in parts[1::2]}
    patterns = [
        "".join([blank if part == mark else part for part in parts])
        for mark, blank in blanks.items()
    ]
    if len(blanks) > 1:
        patterns.append("".join([blanks.get(part, part) for part in parts]))
    return patterns
