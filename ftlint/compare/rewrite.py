"""Carrying names and nodes from one revision of a model into the other."""

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from ftlint.compare.renames import Renames
from ftlint.model.correction import Correction
from ftlint.model.graph import below, post_order
from ftlint.model.nodes import Event, Gate
from ftlint.model.tree import Group, Model, NameList

N = TypeVar("N", Gate, Event)


def in_new_names(old: Model, renames: Renames, new: Model) -> Model:
    """The old model as the new one would spell it, so that the two compare name by name."""

    def one(name: str) -> str:
        return renames.nodes.get(name, name)

    def each(names: Iterable[str]) -> tuple[str, ...]:
        return tuple(map(one, names))

    def source(name: str | None) -> str | None:
        return name and renames.sources.get(name, name)

    def lists(items: Iterable[NameList]) -> tuple[NameList, ...]:
        return tuple(replace(item, names=each(item.names)) for item in items)

    def node(item: N) -> N:
        moe = tuple(replace(entry, under=each(entry.under)) for entry in item.moe)
        return replace(item, name=one(item.name), moe=moe)

    def gate(item: Gate) -> Gate:
        claim = item.claimed
        if claim and claim.cut_sets:
            sets = tuple(replace(entry, events=each(entry.events)) for entry in claim.cut_sets)
            claim = replace(claim, cut_sets=sets)
        switch = item.switch and one(item.switch)
        return replace(node(item), inputs=each(item.inputs), switch=switch, claimed=claim)

    def event(item: Event) -> Event:
        data = item.data and renames.failure_data.get(item.data, item.data)
        causes = each(item.common_cause_of)
        return replace(node(item), source=source(item.source), data=data, common_cause_of=causes)

    def group(item: Group) -> Group:
        name = renames.groups.get(item.name, item.name)
        # The order of the members is part of the name of each shared failure.
        order = new.groups[name].members if name in new.groups else ()
        members = sorted(each(item.members), key=lambda m: order.index(m) if m in order else -1)
        return replace(item, name=name, members=tuple(members), source=source(item.source))

    groups = {item.name: item for item in map(group, old.groups.values())}
    if not renames and groups == old.groups:
        return old
    return replace(
        old,
        tops=each(old.tops),
        gates={item.name: item for item in map(gate, old.gates.values())},
        events={item.name: item for item in map(event, old.events.values())},
        groups=groups,
        sources={renames.sources.get(name, name): item for name, item in old.sources.items()},
        failure_data={
            renames.failure_data.get(name, name): replace(item, source=source(item.source))
            for name, item in old.failure_data.items()
        },
        exclusive=lists(old.exclusive),
        mutex=lists(old.mutex),
        sequences=lists(old.sequences),
        dependencies=tuple(
            replace(item, trigger=one(item.trigger), dependents=each(item.dependents))
            for item in old.dependencies
        ),
        scenarios=tuple(
            replace(item, failed=each(item.failed), gate=item.gate and one(item.gate))
            for item in old.scenarios
        ),
    )


def transplant(node: Gate | Event, donor: Model, host: Model) -> Correction | None:
    """Gives the host this node, and from the donor the inputs that it lacks, if they fit."""

    def moves(name: str) -> bool:
        return name not in host or (name in donor.gates and donor.gates[name].synthetic)

    def given(name: str) -> Gate | Event:
        return node if name == node.name else donor.node(name)

    def inputs(name: str) -> tuple[str, ...]:
        item = given(name)
        return item.children if isinstance(item, Gate) else ()

    moved = post_order([node.name], lambda name: filter(moves, inputs(name)))
    if node.name in below(host, (n for name in moved for n in inputs(name) if not moves(n))):
        return None
    items = [given(name) for name in moved]
    correction = Correction(
        events=tuple(item for item in items if isinstance(item, Event)),
        gates=tuple(item for item in items if isinstance(item, Gate)),
    )
    return fitting(correction, host)


def fitting(correction: Correction, host: Model) -> Correction | None:
    """None for a piece of one revision that has no meaning in the other."""
    phases = [gate.phases for gate in correction.gates if gate.phases]
    phases += [tuple(event.phase_rates) for event in correction.events if event.phase_rates]
    if any(set(names) != host.phases.keys() for names in phases):
        return None
    if developed := {gate.name for gate in correction.gates if gate.name in host.events}:
        lists = [entry.names for entry in (*host.exclusive, *host.mutex)]
        lists += (group.members for group in host.groups.values())
        lists += (dependency.dependents for dependency in host.dependencies)
        if not all(map(developed.isdisjoint, lists)):
            return None
    return correction
