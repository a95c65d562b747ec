"""What a correction does to a top, by the cheapest way that is still right."""

from collections import ChainMap
from collections.abc import Hashable, Mapping
from dataclasses import replace

from ftlint.analysis.cases import AS_STATED
from ftlint.analysis.groups import shared_failures, split_totals
from ftlint.analysis.numbers import Numbers
from ftlint.model.correction import Correction
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability
from ftlint.model.tree import Group, Model

Cases = list[tuple[float, Mapping[Hashable, float]]]


def same_logic(old: Model, new: Model) -> bool:
    """Whether the two have one static cover, so that they can share diagrams."""
    return (
        (old.gates is new.gates or old.gates == new.gates)
        and old.dependencies == new.dependencies
        and old.events.keys() == new.events.keys()
        and old.groups.keys() == new.groups.keys()
        and all(_same_role(event, new.events[name]) for name, event in old.events.items())
        and all(_same_shares(group, new.groups[name]) for name, group in old.groups.items())
    )


def _same_role(old: Event | None, new: Event) -> bool:
    if old is None or old is new:
        return old is new
    return (old.type == "house", old.state, old.frequency is None) == (
        new.type == "house",
        new.state,
        new.frequency is None,
    )


def _same_shares(old: Group | None, new: Group) -> bool:
    return old is not None and (old.members, old.beta is None) == (new.members, new.beta is None)


def touched(model: Model, correction: Correction) -> set[str]:
    """The nodes whose meaning the correction changes."""
    named = [*(group.name for group in correction.groups), *correction.dropped_groups]
    groups = [*correction.groups, *(model.groups[name] for name in named if name in model.groups)]
    events = {event.name for event in correction.events}
    groups += [group for group in model.groups.values() if not events.isdisjoint(group.members)]
    members = (member for group in groups for member in group.members)
    return {*events, *(gate.name for gate in correction.gates), *members}


def as_cases(numbers: Numbers, correction: Correction) -> Cases | None:
    """The corrected figure as a weighted sum of what-ifs; None if it needs a new diagram."""
    model, blocks = numbers.model, numbers.encoding.blocks
    if correction.gates or correction.dropped_groups or numbers.encoding.ordered:
        return None
    if not correction.events and len(correction.groups) == 1:
        [group] = correction.groups
        if group.name not in model.groups:
            return _with_new_group(numbers, group)
    if not all(_same_role(model.events.get(event.name), event) for event in correction.events):
        return None
    if not all(_same_shares(model.groups.get(group.name), group) for group in correction.groups):
        return None
    events = ChainMap({event.name: event for event in correction.events}, model.events)  # type: ignore[arg-type]
    groups = ChainMap({group.name: group for group in correction.groups}, model.groups)  # type: ignore[arg-type]
    corrected = replace(model, events=events, groups=groups)
    names = [
        *(e.name for e in correction.events),
        *(m for g in correction.groups for m in g.members),
    ]
    changes: dict[Hashable, float] = {}
    for block in dict.fromkeys(blocks[name] for name in names if name in blocks):
        changes.update(block(corrected, AS_STATED))
    return [(1.0, changes)]


def _with_new_group(numbers: Numbers, group: Group) -> Cases | None:
    """A beta group over plain events: either the shared failure occurs, or it does not."""
    blocks, model = numbers.encoding.blocks, numbers.model
    present = [member for member in group.members if member in blocks]
    if group.beta is None or any(list(blocks[m](model, AS_STATED)) != [m] for m in present):
        return None
    totals = {member: event_probability(model.events[member], model) for member in group.members}
    known = {member: total for member, total in totals.items() if total is not None}
    if len(known) < len(totals):
        return None
    [shared] = shared_failures(group)
    parts = split_totals(group, known)
    together = parts.pop(shared)
    return [(1 - together, dict(parts.items())), (together, dict.fromkeys(present, 1.0))]
