"""The dependence that a model already accounts for."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Query
from ftlint.checks.alike import joined, together
from ftlint.checks.meetings import Search
from ftlint.checks.usage import usage

Covers = Mapping[str, frozenset[str]]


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


def covered_classes(members: Sequence[str], covers: Covers) -> list[list[str]]:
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
