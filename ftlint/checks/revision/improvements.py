"""The rule about numbers that got better with nothing new behind them."""

from collections.abc import Iterator
from dataclasses import replace

from ftlint.checks.alike import plain
from ftlint.checks.base import Defect
from ftlint.checks.filler import is_filler
from ftlint.checks.numbers import exceeds
from ftlint.checks.revision.base import RevisionContext
from ftlint.compare.changes import Change
from ftlint.compare.effects import whole
from ftlint.compare.rewrite import fitting
from ftlint.model.correction import Correction
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability, is_assured_software
from ftlint.model.tree import Group, Model

NOT_A_CLAIM = frozenset({"latent", "evidence", "error_factor", "target", "claimed"})
SMALLER_IS_BETTER = ("frequency", "check_interval", "dormancy", "dormant_rate")


def unexplained_improvement(context: RevisionContext) -> Iterator[Defect]:
    old, new = context.old, context.new
    edits: dict[tuple[str, str | None], list[Change]] = {}
    for change in context.comparison.changes:
        if (
            change.kind == "changed"
            and change.nature == "number"
            and change.field not in NOT_A_CLAIM
        ):
            edits.setdefault((change.section, change.node), []).append(change)
    users: dict[str | None, list[str]] = {}
    for name, event in new.events.items():
        users.setdefault(event.data, []).append(name)

    for (section, node), made in edits.items():
        changes = made
        if node is None:
            yield from _shorter_mission(context, changes[0])
            continue
        if section == "groups":
            was, now = old.groups[node], new.groups[node]
            better = [node] if _less_shared(was, now) and not _explained(was, now, old, new) else []
            restored = replace(was, members=now.members)
            correction = Correction(groups=(restored,)) if was.members == now.members else None
        else:
            better = [
                name
                for name in (users.get(node, []) if section == "failure_data" else [node])
                if name in old.events and name in new.events
                if _less_likely(old.events[name], new.events[name], new)
                if not _explained(old.events[name], new.events[name], old, new)
            ]
            correction = fitting(Correction(events=tuple(old.events[n] for n in better)), new)
            if better:
                pair = old.events[better[0]], new.events[better[0]]
                changes = [each for each in changes if _helps(each, *pair, new)] or changes
        if better:
            yield _improvement(f"`{node}`", changes, (*better, node), correction=correction)


def _improvement(
    what: str, changes: list[Change], subjects: tuple[str, ...], correction: Correction | None
) -> Defect:
    edits = ", ".join(f"{c.field} {c.old or 'none'} -> {c.new or 'none'}" for c in changes)
    return Defect(
        message=f"{what} got better with no new source, evidence or justification: {edits}",
        span=changes[0].span,
        label=f"was {changes[0].old or 'not given'}",
        help="record where the better figure comes from in `source`, `evidence` or `justification`",
        subjects=tuple(dict.fromkeys(subjects)),
        correction=correction,
    )


def _shorter_mission(context: RevisionContext, change: Change) -> Iterator[Defect]:
    old, new = context.old, context.new
    basis = [(model.scope, model.ground_rules, model.assumptions) for model in (old, new)]
    if _fell(old.mission_time, new.mission_time) and basis[0] == basis[1]:
        yield replace(
            _improvement("the mission", [change], (), None),
            help="say why the mission is shorter in `scope` or `assumptions`",
            impact=whole(context.comparison.new, old, change.field),
        )


def _fell(old: float | None, new: float | None) -> bool:
    return old is not None and new is not None and exceeds(old, new)


def _less_likely(old: Event, new: Event, model: Model) -> bool:
    if old.is_latent and not new.is_latent:  # That much is `removed-cause`.
        old = replace(old, check_interval=None, exposure=new.exposure)
    if old.has_number and is_assured_software(new):  # It is now left out of the figure.
        return True
    if old.phase_rates and old.phase_rates.keys() != model.phases.keys():
        return False
    return _fell(event_probability(old, model), event_probability(new, model)) or any(
        _fell(getattr(old, key), getattr(new, key)) for key in SMALLER_IS_BETTER
    )


def _helps(change: Change, old: Event, new: Event, model: Model) -> bool:
    """Whether the event would be likelier without this one of its edits."""
    field = change.field or ""
    return _less_likely(replace(new, **{field: getattr(old, field)}), new, model)


def _less_shared(old: Group, new: Group) -> bool:
    def shares(group: Group) -> tuple[float, ...]:
        return (group.beta,) if group.beta is not None else group.mgl or (group.alpha or ())[1:]

    return any(map(_fell, shares(old), shares(new))) or (
        (old.testing, new.testing) == ("non-staggered", "staggered")
    )


def _explained(was: Event | Group, now: Event | Group, old: Model, new: Model) -> bool:
    """Whether something new backs the number. A filler, or no source at all, explains nothing."""

    def backing(item: Event | Group, model: Model) -> tuple[object, ...]:
        entry = model.sources.get(item.source or "")
        cited, why = (
            not is_filler(text) and plain(text) for text in (item.source, item.justification)
        )
        source = (entry.kind, entry.ref, entry.date, entry.url) if entry else cited
        return source, why, getattr(item, "evidence", None)

    pairs = zip(backing(was, old), backing(now, new), strict=True)
    return any(after and after != before for before, after in pairs)
