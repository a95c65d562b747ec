"""The common-cause search: which events share a weakness, and the cut set where they meet."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Query
from ftlint.checks.alike import plain, together
from ftlint.checks.covers import Covers, covered_classes, dependence_covers, is_covered
from ftlint.checks.meetings import Meeting, Search
from ftlint.checks.numbers import stated
from ftlint.checks.usage import usage
from ftlint.model.nodes import Event

MAX_TRAINS = 8


class Share(NamedTuple):
    """Events that have all of `what` in common, such as "zone `bay-1`", and that meet.

    A share is `declared` by `traits`; any other is a guess. `covered_by` names the groups and
    `common_cause_of` events that account for it, and is empty if `meeting` is unaccounted for.
    `whole` says that `meeting` holds no other event.
    """

    what: tuple[str, ...]
    declared: bool
    members: tuple[str, ...]
    meeting: Meeting
    whole: bool
    covered_by: tuple[str, ...] = ()


class CommonCauses(NamedTuple):
    """`partial` names the tops of which only some cut sets could be searched."""

    shares: tuple[Share, ...]
    partial: tuple[str, ...]


class _Likeness(NamedTuple):
    what: tuple[str, ...]
    declared: bool
    members: tuple[str, ...]


def common_cause_search(
    analysis: Analysis,
    max_trains: int = MAX_TRAINS,
    covered_too: bool = True,
    waived: frozenset[str] = frozenset(),
) -> CommonCauses:
    """The unaccounted shares, declared ones first, and then those that the model accounts for."""
    search = Search(analysis)
    covers = dependence_covers(analysis)

    def in_contact(members: Sequence[str]) -> tuple[str, ...]:
        near = {
            name for each in search.in_contact(covered_classes(members, covers)) for name in each
        }
        return tuple(name for name in members if name in near)

    used = usage(analysis)
    parts = [event for event in used.failures.values() if not event.common_cause_of]
    likenesses = list(_recorded(used.failures.values(), parts))
    numbered = [event for event in used.numbered if not event.common_cause_of]
    # Comparing wording is slow, and needless where equal numbers do not meet.
    equal = [
        same
        for same in together((stated(event), event) for event in numbered)
        if covered_too or in_contact([event.name for event in same])
    ]
    if equal:
        from ftlint.checks.trains import look_alikes

        what = ("equal numbers, and wording that differs only by a train mark",)
        likenesses += [_Likeness(what, False, n) for n in look_alikes(equal, numbered, max_trains)]

    def apart(members: tuple[str, ...]) -> list[tuple[str, ...]]:
        """A waiver on a pump does not answer for two valves that meet elsewhere in its zone."""
        clusters = () if waived.isdisjoint(members) else search.clusters(members)
        accepted = {name for each in clusters if not waived.isdisjoint(each) for name in each}
        return [tuple(n for n in members if (n in accepted) == side) for side in (False, True)]

    narrowed = (
        each._replace(members=part)
        for each in likenesses
        for part in apart(in_contact(each.members))
    )
    shares = _unaccounted(search, covers, _merged(narrowed))
    if covered_too:
        told = {name for share in shares for name in share.members}
        rest = [each for each in _merged(likenesses) if not told.issuperset(each.members)]
        shares += _accounted(search, covers, rest)
    return CommonCauses(tuple(shares), tuple(search.partial))


def _recorded(events: Iterable[Event], parts: Iterable[Event]) -> Iterator[_Likeness]:
    for holders in together(
        ((plain(trait), plain(value)), (f"{trait} `{value}`", event.name))
        for event in events
        for trait, values in event.traits.items()
        for value in values
    ):
        yield _Likeness((holders[0][0],), True, tuple(dict.fromkeys(name for _, name in holders)))
    for same in together((event.data, event) for event in parts if event.data):
        yield _Likeness((f"data record `{same[0].data}`",), False, tuple(e.name for e in same))


def _merged(likenesses: Iterable[_Likeness]) -> list[_Likeness]:
    """One for each set of events, with all that is declared of it, or else the first guess."""
    found: dict[tuple[str, ...], _Likeness] = {}
    for each in likenesses:
        known = found.setdefault(each.members, each)
        if each.declared and known is not each:
            found[each.members] = known._replace(what=known.what + each.what)
    several = (each for each in found.values() if len(each.members) > 1)
    return sorted(several, key=lambda each: (not each.declared, -len(each.members)))


def _unaccounted(search: Search, covers: Covers, likenesses: list[_Likeness]) -> list[Share]:
    """A guess about events that are all in an earlier share adds nothing, and is left out."""
    classes = [covered_classes(each.members, covers) for each in likenesses]
    declared = [
        split if each.declared else [] for each, split in zip(likenesses, classes, strict=True)
    ]
    answers = zip(
        likenesses, search.across(declared, only=True), search.across(classes), strict=True
    )
    shares = []
    told: dict[str, list[set[str]]] = {}
    for likeness, spanning, meetings in answers:
        inside = set(likeness.members)
        if not likeness.declared and any(inside <= s for s in told.get(likeness.members[0], ())):
            continue
        for meeting in (*spanning, *meetings):
            if not is_covered([name for name in meeting.events if name in inside], covers):
                shares.append(Share(*likeness, meeting, inside.issuperset(meeting.events)))
                for name in inside:
                    told.setdefault(name, []).append(inside)
                break
    return shares


def _accounted(search: Search, covers: Covers, likenesses: list[_Likeness]) -> Iterator[Share]:
    covered = [each for each in likenesses if not covers.keys().isdisjoint(each.members)]
    for each, found in zip(covered, search.find([Query(e.members) for e in covered]), strict=True):
        met = [name for name in each.members if name in found[0].events] if found else []
        if met and is_covered(met, covers):
            over = tuple(sorted({cover for name in each.members for cover in covers.get(name, ())}))
            yield Share(*each, found[0], len(met) == len(found[0].events), over)
