"""What each change does by itself, when it alone is made to the old model."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.numbers import Figure
from ftlint.compare.changes import Change
from ftlint.compare.meaning import meaning
from ftlint.compare.results import TopChange
from ftlint.compare.rewrite import fitting, transplant
from ftlint.model.correction import Correction
from ftlint.model.finding import Impact
from ftlint.model.tree import Model

NOT_IN_THE_SUM = frozenset({"target", "claimed", "evidence", "error_factor", "range", "top"})


def with_effects(
    changes: Sequence[Change], old: Analysis, new: Model, results: Sequence[TopChange]
) -> tuple[Change, ...]:
    """Edits that cannot stand alone, as a rate put in place of a probability, share one effect."""
    if not any(result.figures for result in results):
        return tuple(changes)
    steps: dict[tuple[object, ...], list[int]] = {}
    for index, change in enumerate(changes):
        if _counts(change):
            alone = change.nature == "number" and change.old and change.new
            key = change.section, change.node, change.field if alone or not change.node else None
            steps.setdefault(key, []).append(index)
    firsts = [changes[indices[0]] for indices in steps.values()]
    if len(firsts) == 1 and all(change.field != "top" for change in changes):
        effects = [_widest([(result.top, *result.figures) for result in results if result.figures])]
    else:
        corrections = [_correction(change, old.model, new) for change in firsts]
        priced = iter(old.impacts([each for each in corrections if each]))
        effects = [
            next(priced) if correction else None if change.node else whole(old, new, change.field)
            for change, correction in zip(firsts, corrections, strict=True)
        ]
    found = {i: effect for at, effect in zip(steps.values(), effects, strict=True) for i in at}
    return tuple(replace(change, effect=found.get(index)) for index, change in enumerate(changes))


def whole(host: Analysis, donor: Model, field: str | None) -> Impact | None:
    """The effect on the host of taking the donor's mission time, phases or one of its lists."""
    fields: dict[str, Any] = {field: getattr(donor, field)} if field else {}
    if field in ("mission_time", "phases"):
        if list(donor.phases) != list(host.model.phases):
            return None
        fields = {"mission_time": donor.mission_time, "phases": donor.phases}
    model = replace(host.model, **fields)
    lists = [entry.names for entry in (*model.exclusive, *model.mutex, *model.sequences)]
    lists += [(entry.trigger, *entry.dependents) for entry in model.dependencies]
    if not all(name in model for names in lists for name in names):
        return None
    changed = host.variant(model)
    return _widest([(top.name, top.figure, changed.gate(top.name).figure) for top in host.tops])


def _counts(change: Change) -> bool:
    """A node that comes or goes acts through the change to the gate that uses it."""
    if change.nature == "text" or change.field in NOT_IN_THE_SUM:
        return False
    return change.section != "nodes" or change.kind == "changed"


def _correction(change: Change, old: Model, new: Model) -> Correction | None:
    name, field = change.node, change.field
    if name is None:
        return None
    if change.section == "groups":
        if name not in new.groups:
            return Correction(dropped_groups=(name,))
        others = {m for key, group in old.groups.items() if key != name for m in group.members}
        fits = all(m in old.events and m not in others for m in new.groups[name].members)
        return Correction(groups=(new.groups[name],)) if fits else None
    if (name in new.gates and change.section == "nodes") or field == "gate":
        return transplant(new.node(name), new, old)
    names = [name]
    if change.section == "failure_data":
        names = [n for n, event in new.events.items() if event.data == name and n in old.events]
    events = []
    for each in names:
        was, now = old.events[each], new.events[each]
        if field and field in meaning(was) and field in meaning(now):
            now = replace(was, **{field: getattr(now, field)})
        events.append(now)
    return fitting(Correction(events=tuple(events)), old)


def _widest(pairs: Sequence[tuple[str, Figure | None, Figure | None]]) -> Impact | None:
    """The pair of figures that are the most times apart."""
    impacts = [
        Impact(top, old.value, new.value, old.is_frequency, old.exact and new.exact)
        for top, old, new in pairs
        if old and new and old.is_frequency == new.is_frequency
    ]
    return max(impacts, key=lambda impact: impact.spread, default=None)
