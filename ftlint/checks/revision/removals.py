"""The rule about ways to fail that a change takes out of the tree."""

from collections.abc import Iterator
from dataclasses import replace

from ftlint.analysis.family import Query
from ftlint.checks.base import Defect
from ftlint.checks.revision.base import RevisionContext
from ftlint.compare.rewrite import transplant
from ftlint.model.correction import Correction
from ftlint.model.graph import below
from ftlint.model.nodes import Gate
from ftlint.model.tree import Model
from ftlint.model.words import names

CONFIRM = "confirm that the design, and not only the tree, has changed"


def removed_cause(context: RevisionContext) -> Iterator[Defect]:
    old, new = context.old, context.new
    for name, gate in old.gates.items():
        if gate.kind == "or" and name in new and (defect := _narrowed(context, gate)):
            yield defect
    for name, event in old.events.items() if old.format == new.format else ():
        if event.is_latent and name in new.events and not (now := new.events[name]).is_latent:
            yield Defect(
                message=f"`{name}` is no longer latent",
                span=now.at("latent", "exposure"),
                help="confirm that the item is now proved to work at the start of each mission",
                subjects=(name,),
                correction=Correction(events=(event,)),
            )
    group_of = {member: group.name for group in new.groups.values() for member in group.members}
    for name, group in old.groups.items():
        kept = tuple(member for member in group.members if member in new.events)
        covers = {group_of.get(member) for member in kept}
        if len(kept) > 1 and (None in covers or len(covers) > 1):
            dropped = tuple(sorted(cover for cover in covers if cover and cover != name))
            fits = kept == group.members
            yield Defect(
                message=f"{names(kept)} no longer share the common cause `{name}`",
                span=new.groups[name].at("members")
                if name in new.groups
                else new.events[kept[0]].span,
                help=CONFIRM,
                subjects=(name, *kept),
                correction=Correction(groups=(group,), dropped_groups=dropped) if fits else None,
            )


def _narrowed(context: RevisionContext, was: Gate) -> Defect | None:
    """An OR that lost an input or its kind, unless the tops lose no way to fail by it."""
    old, new = context.old, context.new
    now = new.gates.get(was.name)
    inputs = now.inputs if now else ()
    if now and now.kind != "or" and (now.k or 2) > 1 and len(inputs) > 1:
        lost = list(was.inputs)
        what = f"was an OR and is now {'a vote' if now.k else now.kind.upper()}"
    else:
        lost = [name for name in was.inputs if name not in inputs]
        remaining = set(below(new, [was.name]) if lost else ())
        lost = [name for name in lost if not remaining.issuperset(_events(old, name))]
        what = f"lost the {'causes' if len(lost) > 1 else 'cause'} {names(lost)}"
    asked = [Query([event for name in lost for event in _events(old, name)], 1)]
    if not lost or not any(
        top.logic in ("fewer-failures", "different", "unknown")
        and (top.removed is None or top.removed.find(asked)[0])
        for top in context.comparison.results
    ):
        return None
    restored = replace(was, inputs=tuple(dict.fromkeys((*inputs, *lost))) if now else was.inputs)
    donor = replace(old, gates={**old.gates, was.name: restored})
    return Defect(
        message=f"`{was.name}` {what}",
        span=now.at(now.kind) if now else new.events[was.name].span,
        label=f"was an OR of {names(was.inputs)}",
        help=CONFIRM,
        subjects=(was.name, *lost),
        correction=transplant(was.name, donor, new),
    )


def _events(model: Model, name: str) -> list[str]:
    return [node for node in below(model, [name]) if node in model.events]
