"""The dependence that a model already accounts for."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.stand_in import stands_in
from ftlint.checks.alike import joined, together
from ftlint.checks.usage import Usage, is_or, usage
from ftlint.model.graph import post_order
from ftlint.model.nodes import Event

Covers = Mapping[str, frozenset[str]]


def dependence_covers(analysis: Analysis) -> Covers:
    """For each event, the groups over it and the `common_cause_of` events that stand in for it."""
    over = [(group.name, group.members) for group in analysis.model.groups.values()]
    used = usage(analysis)
    causes = [event for event in used.failures.values() if event.common_cause_of]
    sound = (each for each in causes if _is_beside(used, each) or _is_proved(analysis, each))
    over += [(each.name, each.common_cause_of) for each in sound]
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


def _is_proved(analysis: Analysis, cause: Event) -> bool:
    """In every top. A gate that all its events pass through is smaller, and can settle that."""
    used, members = usage(analysis), cause.common_cause_of
    if (
        gate := _junction(used, members, cause.name, analysis.model.tops)
    ) and not analysis.model.dependencies:
        above = post_order([gate], lambda name: used.users.get(name, ()))
        negated = any(used.gates[name].kind in ("not", "xor") for name in above)
        if not negated and stands_in(analysis, gate, cause.name, members):
            return True
    tops = (top for top in analysis.tops if len({*members}.intersection(top.events)) > 1)
    return all(stands_in(analysis, top.name, cause.name, members) for top in tops)


def _junction(used: Usage, members: Sequence[str], cause: str, tops: Sequence[str]) -> str | None:
    """The lowest gate that lies on every path up from the events to a top."""
    front = {name for name in (*members, cause) if name in used.position}
    while len(front) > 1:
        lowest = min(front, key=used.position.__getitem__)
        if lowest in tops or lowest not in used.users:
            return None
        front.remove(lowest)
        front.update(used.users[lowest])
    return next((name for name in front if name in used.gates), None)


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
