"""The development assurance level that software needs."""

from collections.abc import Hashable, Iterator

from ftlint.analysis.family import Query
from ftlint.checks.alike import plain, together
from ftlint.checks.base import Context, Defect
from ftlint.checks.meetings import Meeting, Search
from ftlint.checks.usage import usage
from ftlint.model.finding import Label
from ftlint.model.nodes import Event
from ftlint.model.words import names

_LEVELS = "ABCDE"
_SEVERITIES = ("catastrophic", "hazardous", "major", "minor")


def assurance_level(context: Context) -> Iterator[Defect]:
    model, used = context.model, usage(context.analysis)
    software = [event for event in used.failures.values() if event.type == "software"]
    levels = {event.name: _LEVELS.index(event.dal.upper()) for event in software if event.dal}
    if not levels:
        return
    rated = {
        name: _SEVERITIES.index(gate.severity)
        for name, gate in used.gates.items()
        if gate.severity in _SEVERITIES
    }
    search = Search(context.analysis, rated)
    batches: dict[frozenset[str], list[str]] = {}
    kin = _kin(context, software)
    for name, level in levels.items():
        if level > min(rated.values(), default=level):
            batches.setdefault(kin.get(name, frozenset()), []).append(name)
    failures = [n for n, e in used.failures.items() if e.type != "condition" and e.probability != 1]
    every = dict.fromkeys([*failures, *context.analysis.shared_failures], 1.0)
    for shared, batch in batches.items():
        costs = every | dict.fromkeys(shared, 0.0)
        answers = search.find([Query((name,), at_least=1) for name in batch], costs)
        for name, found in zip(batch, answers, strict=True):
            needs: list[tuple[int, Meeting, list[str]]] = []
            for meeting in found:
                others = [other for other in meeting.events if other != name and costs.get(other)]
                credit = min(len(others), context.options["max_reduction"])
                needs.append((rated[meeting.top] + credit, meeting, others))
            if needs and min(needs)[0] < levels[name]:
                yield _too_low(context, model.events[name], shared, *min(needs))
    search.admit_gaps()


def _kin(context: Context, software: list[Event]) -> dict[str, frozenset[str]]:
    """For software that has something in common with other software, all that does."""
    keyed: list[tuple[Hashable, str]] = []
    for event in software:
        marks = [(key, value) for key, values in event.traits.items() for value in values]
        marks += [("component", event.component or ""), ("data", event.data or "")]
        keyed += [((key, plain(value)), event.name) for key, value in marks if value]
    sharing = [tuple(members) for members in together(keyed)]
    sharing += [group.members for group in context.model.groups.values()]
    sharing += [event.common_cause_of for event in context.model.events.values()]
    kin = {event.name: frozenset[str]() for event in software}
    for members in map(frozenset, sharing):
        for name in members & kin.keys():
            kin[name] = kin[name] | members if kin[name] else members
    return kin


def _too_low(
    context: Context,
    event: Event,
    shared: frozenset[str],
    level: int,
    meeting: Meeting,
    others: list[str],
) -> Defect:
    gate = context.model.gates[meeting.top]
    notes = [str(meeting), f"independent failures that it also needs: {names(others) or 'none'}"]
    if kin := [name for name in meeting.events if name in shared and name != event.name]:
        notes.append(f"no credit for {names(kin)}, with which it has something in common")
    return Defect(
        message=f"`{event.name}` is level {event.dal}, but its part in `{gate.name}` calls for "
        f"level {_LEVELS[level]}",
        span=event.at("dal"),
        subjects=(event.name, gate.name),
        related=(Label(gate.at("severity"), f"the severity of `{gate.name}`"),),
        notes=tuple(notes),
        figure=_LEVELS.index((event.dal or "").upper()) - level,
        help=f"develop it to level {_LEVELS[level]}, or add an independent barrier to the design",
    )
