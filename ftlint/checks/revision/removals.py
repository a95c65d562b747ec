"""The rule about ways to fail that a change takes out of the tree."""

from collections.abc import Iterator
from dataclasses import replace

from ftlint.analysis.family import Query
from ftlint.checks.base import Defect
from ftlint.checks.revision.base import RevisionContext
from ftlint.checks.usage import is_or
from ftlint.compare.rewrite import fitting, transplant
from ftlint.model.correction import Correction
from ftlint.model.graph import below
from ftlint.model.nodes import Gate
from ftlint.model.tree import Model
from ftlint.model.words import names

CONFIRM = "confirm that the design, and not only the tree, has changed"


def removed_cause(context: RevisionContext) -> Iterator[Defect]:
    old, new = context.old, context.new
    yield from _narrowed_gates(context)
    for name, event in old.events.items() if old.format == new.format else ():
        if event.is_latent and name in new.events and not (now := new.events[name]).is_latent:
            yield Defect(
                message=f"`{name}` is no longer latent",
                span=now.at("latent", "exposure"),
                help="confirm that the item is now proved to work at the start of each mission",
                subjects=(name,),
                correction=fitting(Correction(events=(event,)), new),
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


def _narrowed_gates(context: RevisionContext) -> Iterator[Defect]:
    """The ORs that lost an input or their kind, unless the tops lose no way to fail by it."""
    old, new = context.old, context.new
    # A top that was renamed and rebuilt at once is still the same top.
    heirs = {top.old.name: top.top for top in context.comparison.results if top.old and top.new}
    heirs = {name: heir for name, heir in heirs.items() if name not in new}
    gates = (replace(g, name=heirs[n]) if n in heirs else g for n, g in old.gates.items())
    ors = (gate for gate in gates if is_or(gate) and gate.name in new)
    losses = [(gate, lost) for gate in ors if (lost := _lost(gate, old, new))]
    queries = [Query(_events(old, lost), 1) for _, lost in losses]
    missed = [
        top.removed.has(queries) if top.removed else [True] * len(queries)
        for top in context.comparison.results
        if top.logic in ("fewer-failures", "different", "unknown")
    ]
    for index, (was, lost) in enumerate(losses):
        if not any(found[index] for found in missed):
            continue
        now = new.gates.get(was.name)
        what = f"lost the {'causes' if len(lost) > 1 else 'cause'} {names(lost)}"
        if now and _needs_more(now):
            what = f"was an OR and is now {'a vote' if now.k else now.kind.upper()}"
        inputs = tuple(dict.fromkeys((*now.inputs, *lost))) if now else was.inputs
        yield Defect(
            message=f"`{was.name}` {what}",
            span=now.at(now.kind) if now else new.events[was.name].span,
            label=f"was an OR of {names(was.inputs)}",
            help=CONFIRM,
            subjects=(was.name, *lost),
            correction=transplant(replace(was, inputs=inputs), old, new),
        )


def _needs_more(gate: Gate) -> bool:
    return not is_or(gate) and len(gate.inputs) > 1


def _lost(was: Gate, old: Model, new: Model) -> list[str]:
    now = new.gates.get(was.name)
    if now and _needs_more(now):
        return list(was.inputs)
    kept = set(now.inputs if now else ())
    dropped = [name for name in was.inputs if name not in kept]
    remaining = set(below(new, [was.name]) if dropped else ())
    return [name for name in dropped if not remaining.issuperset(_events(old, [name]))]


def _events(model: Model, nodes: list[str]) -> list[str]:
    return [name for name in below(model, nodes) if name in model.events]
