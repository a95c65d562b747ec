"""The common-cause search: which events share a weakness, and the cut set where they meet."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import combinations

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Query
from ftlint.checks.alike import joined, together
from ftlint.checks.meetings import Meeting, Search
from ftlint.checks.numbers import stated
from ftlint.checks.trains import look_alikes
from ftlint.checks.usage import usage

MAX_TRAINS = 8

Covers = Mapping[str, frozenset[str]]


@dataclass(frozen=True, slots=True)
class Share:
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


@dataclass(frozen=True, slots=True)
class CommonCauses:
    """`partial` names the tops of which only some cut sets could be searched."""

    shares: tuple[Share, ...]
    partial: tuple[str, ...]


def common_cause_search(
    analysis: Analysis, max_trains: int = MAX_TRAINS, covered_too: bool = True
) -> CommonCauses:
    """The unaccounted shares, declared ones first, and then those that the model accounts for."""
    search = Search(analysis)
    covers = dependence_covers(analysis, search)
    parts = [event for event in usage(analysis).failures.values() if not event.common_cause_of]
    # Comparing wording is slow, and needless unless some equal numbers meet with no cover.
    equal = together((stated(event), event.name) for event in parts if event.has_number)
    worth_it = covered_too or any(search.in_contact(_classes(each, covers)) for each in equal)
    candidates = _candidates(analysis, look_alikes(parts, max_trains) if worth_it else [])
    classes = {members: _classes(members, covers) for members in candidates}
    open_ended = [members for members in candidates if len(classes[members]) > 1]
    met = {
        members: meeting
        for members, found in zip(
            open_ended, search.across([classes[each] for each in open_ended]), strict=True
        )
        if (meeting := _first_uncovered(members, found, covers))
    }
    declared = [members for members in met if candidates[members][0]]
    spanning = search.across([classes[members] for members in declared], only=True)
    for members, found in zip(declared, spanning, strict=True):
        met[members] = _first_uncovered(members, found, covers) or met[members]

    shares: list[Share] = []
    named: dict[str, list[frozenset[str]]] = {}
    for members in sorted(met, key=lambda each: (not candidates[each][0], -len(each))):
        is_declared, what = candidates[members]
        meeting, inside = met[members], frozenset(members)
        near = {name for cluster in search.clusters(members) for name in cluster}
        if is_declared or not any(near <= known for known in named.get(min(near), ())):
            meeting_members = tuple(name for name in members if name in near)
            whole = inside.issuperset(meeting.events)
            shares.append(Share(what, is_declared, meeting_members, meeting, whole))
            for name in members:
                named.setdefault(name, []).append(inside)
    rest = [members for members in candidates if covered_too and members not in met]
    rest = [members for members in rest if any(name in covers for name in members)]
    for members, found in zip(rest, search.find([Query(each) for each in rest]), strict=True):
        if found:
            is_declared, what = candidates[members]
            by = tuple(sorted({cover for name in members for cover in covers.get(name, ())}))
            whole = set(members).issuperset(found[0].events)
            shares.append(Share(what, is_declared, members, found[0], whole, by))
    return CommonCauses(tuple(shares), tuple(search.partial))


def dependence_covers(analysis: Analysis, search: Search) -> Covers:
    """For each event, the groups over it and the `common_cause_of` events that stand in for it."""
    over = [(group.name, group.members) for group in analysis.model.groups.values()]
    causes = [event for event in usage(analysis).failures.values() if event.common_cause_of]
    meetings = search.find([Query(cause.common_cause_of) for cause in causes])
    for cause, found in zip(causes, meetings, strict=True):
        if all(
            analysis.occurs(each.top, {*each.events, cause.name} - {*cause.common_cause_of})
            for each in found
        ):
            over.append((cause.name, cause.common_cause_of))
    covers: dict[str, frozenset[str]] = {}
    for cover, members in over:
        for name in members:
            covers[name] = covers.get(name, frozenset()) | {cover}
    return covers


def is_covered(events: Sequence[str], covers: Covers) -> bool:
    """Whether every two of the events have a shared cause in the model."""
    over = {covers.get(name, frozenset()) for name in events}
    return all(over) and all(first & second for first, second in combinations(over, 2))


def _candidates(
    analysis: Analysis, twins: list[tuple[str, ...]]
) -> dict[tuple[str, ...], tuple[bool, tuple[str, ...]]]:
    """For each set of events with something in common: whether that is declared, and what it is."""
    found: dict[tuple[str, ...], tuple[bool, tuple[str, ...]]] = {}
    for declared, what, members in _likenesses(analysis, twins):
        was_declared, others = found.get(members, (declared, ()))
        if len(members) > 1 and (not others or (declared and was_declared)):
            found[members] = declared, (*others, what)
    return found


def _likenesses(
    analysis: Analysis, twins: list[tuple[str, ...]]
) -> Iterator[tuple[bool, str, tuple[str, ...]]]:
    events = usage(analysis).failures.values()
    traits: dict[tuple[str, str], dict[str, str]] = {}
    records: dict[str, list[str]] = {}
    for event in events:
        for trait, values in event.traits.items():
            for value in values:
                key = trait.casefold(), value.casefold()
                traits.setdefault(key, {})[event.name] = f"{trait} `{value}`"
        if event.data and not event.common_cause_of:
            records.setdefault(event.data, []).append(event.name)
    for holders in traits.values():
        yield True, next(iter(holders.values())), tuple(holders)
    for record, members in records.items():
        yield False, f"data record `{record}`", tuple(members)
    for alike in twins:
        yield False, "equal numbers, and wording that differs only by a train mark", alike


def _classes(members: Sequence[str], covers: Covers) -> list[list[str]]:
    """The members, in classes within which every two have a shared cause in the model."""
    if covers.keys().isdisjoint(members):
        return [[name] for name in members]
    by_cover = together((cover, name) for name in members for cover in sorted(covers.get(name, ())))
    classes = []
    for linked in joined([*by_cover, *([name] for name in members)]):
        if len(linked) == 1 or is_covered(linked, covers):
            classes.append(linked)
        else:
            classes += [[name] for name in linked]
    return classes


def _first_uncovered(
    members: Sequence[str], meetings: Sequence[Meeting], covers: Covers
) -> Meeting | None:
    inside = set(members)
    for meeting in meetings:
        if not is_covered([name for name in meeting.events if name in inside], covers):
            return meeting
    return None
