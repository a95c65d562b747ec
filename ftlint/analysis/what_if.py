"""A model in which some nodes are fixed, and the odds once they have been seen."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from ftlint.analysis.analysis import Analysis
from ftlint.model.errors import FtlintError
from ftlint.model.graph import post_order
from ftlint.model.nodes import Event, Gate
from ftlint.model.probability import event_probability, is_quantified
from ftlint.model.tree import Model
from ftlint.model.words import names

Assumptions = Mapping[str, bool | float]


def assumed(model: Model, assume: Assumptions) -> Model:
    """True and false make a house event, and a number makes an event with that probability."""
    assume = _with_consequences(model, assume)
    events, groups = dict(model.events), dict(model.groups)
    for name, value in assume.items():
        node = model.node(name)
        if isinstance(value, bool):
            events[name] = Event(name=name, text=node.text, type="house", state=value)
        elif isinstance(node, Event) and node.frequency is not None:
            raise FtlintError(f"`{name}` is an initiator: set it to true or false")
        else:
            events[name] = Event(name=name, text=node.text, probability=value)
    if is_quantified(model) and not any(event.has_number for event in events.values()):
        # With every number set aside, the tree would pass for a qualitative one.
        events["\1number"] = Event(name="\1number", probability=0.0)
    never = {name for name, value in assume.items() if value is False}
    for group in model.groups.values():
        # A stand-in keeps the place of a member that cannot fail, so the rest still share causes.
        stand_ins = {name: f"({name})" for name in group.members if name in never}
        events.update({new: replace(model.events[old], name=new) for old, new in stand_ins.items()})
        members = tuple(stand_ins.get(name, name) for name in group.members)
        groups[group.name] = replace(group, members=members)
    for exclusive in model.exclusive:
        chances = (event_probability(events[name], model) or 0.0 for name in exclusive.names)
        if sum(chances) > 1 + 1e-9:
            raise FtlintError(
                f"{names(exclusive.names)} are `exclusive`, and would add up to over 1"
            )
    return replace(
        model,
        events=events,
        groups=groups,
        gates={name: gate for name, gate in model.gates.items() if name not in assume},
        dependencies=tuple(
            replace(each, dependents=tuple(name for name in each.dependents if name not in never))
            for each in model.dependencies
        ),
    )


def _with_consequences(model: Model, assume: Assumptions) -> Assumptions:
    """What has occurred rules out its alternatives, and follows all before it in a sequence."""
    found = dict(assume)

    def infer(name: str, value: bool, because: str) -> None:
        if found.setdefault(name, value) != value:
            state = str(value).lower()
            raise FtlintError(f"`{because}` is set to true, so `{name}` can only be {state}")

    earlier: dict[str, list[str]] = {}
    for sequence in model.sequences:
        for before, name in pairwise(sequence.names):
            earlier.setdefault(name, []).append(before)
    for name in (name for name, value in assume.items() if value is True):
        for before in post_order(earlier.get(name, ()), lambda each: earlier.get(each, ())):
            infer(before, True, name)
    initiators = tuple(name for name, event in model.events.items() if event.frequency is not None)
    for members in (initiators, *(each.names for each in (*model.exclusive, *model.mutex))):
        for name in members:
            for other in members if found.get(name) is True else ():
                if other != name:
                    infer(other, False, name)
    return found


def given_seen(analysis: Analysis, top: str, assume: Assumptions) -> float | None:
    """The top's probability if the true and false values are evidence, rather than imposed.

    Evidence also tells of its causes: one failed pump makes a shared failure far more likely.
    """
    model = analysis.model
    houses = {
        name for name in assume if name in model.events and model.events[name].type == "house"
    }
    seen = {n: value for n, value in assume.items() if isinstance(value, bool) and n not in houses}
    if not seen:
        return None
    model = assumed(model, {name: value for name, value in assume.items() if name not in seen})
    added = [Gate(name=f"\1not {n}", kind="not", inputs=(n,)) for n in seen if not seen[n]]
    facts = (*(name for name in seen if seen[name]), *(gate.name for gate in added))
    added += [
        Gate(name="\1seen", kind="and", inputs=facts),
        Gate(name="\1both", kind="and", inputs=(top, *facts)),
    ]
    joined = analysis.variant(replace(model, gates={**model.gates, **{g.name: g for g in added}}))
    evidence, both = (joined.gate(gate.name).figure for gate in added[-2:])
    if not (evidence and both and evidence.exact and both.exact and evidence.value):
        return None
    return None if both.is_frequency else both.value / evidence.value
