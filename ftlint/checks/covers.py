"""The dependence that a model already accounts for."""

from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import combinations

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Query
from ftlint.checks.alike import joined, together
from ftlint.checks.meetings import Meeting, Search
from ftlint.checks.usage import Usage, is_or, usage
from ftlint.model.nodes import Event

Covers = Mapping[str, frozenset[str]]

_ROUNDS = 4


def dependence_covers(analysis: Analysis, search: Search) -> Covers:
    """For each event, the groups over it and the `common_cause_of` events that stand in for it."""
    over = [(group.name, group.members) for group in analysis.model.groups.values()]
    used = usage(analysis)
    causes = [event for event in used.failures.values() if event.common_cause_of]
    failing = _disproved(analysis, search, [each for each in causes if not _is_beside(used, each)])
    over += [(each.name, each.common_cause_of) for each in causes if each.name not in failing]
    covers: dict[str, frozenset[str]] = {}
    for cover, members in over:
        for name in members:
            covers[name] = covers.get(name, frozenset()) | {cover}
    return covers


def _is_beside(used: Usage, cause: Event) -> bool:
    """A cause that shares an OR with every use of its events is sure to do what they do."""
    gates = [
        used.gates[user] for name in cause.common_cause_of for user in used.users.get(name, ())
    ]
    return all(is_or(gate) and cause.name in gate.inputs for gate in gates)


def _disproved(analysis: Analysis, search: Search, causes: Sequence[Event]) -> set[str]:
    """The causes that, put in the place of their events in some cut set, do not cause its top.

    Each round makes the events seen so far dear, so that the next finds sets unlike those.
    """
    failing: set[str] = set()
    tried: set[tuple[str, Meeting]] = set()
    seen: Counter[str] = Counter()
    for _ in range(_ROUNDS):
        answers = search.find([Query(cause.common_cause_of) for cause in causes], seen)
        fresh = {}
        for cause, found in zip(causes, answers, strict=True):
            for meeting in (each for each in found if (cause.name, each) not in tried):
                tried.add((cause.name, meeting))
                seen.update(meeting.events)
                fresh[cause.name] = cause
                instead = {*meeting.events, cause.name} - {*cause.common_cause_of}
                if not analysis.occurs(meeting.top, instead):
                    failing.add(cause.name)
        causes = [cause for name, cause in fresh.items() if name not in failing]
    return failing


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
