"""A gate as a function of independent variables, which is what a diagram's probability needs."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass
from functools import partial

from ftlint.analysis.cover import coin_name, lower
from ftlint.analysis.engine.circuit import TRUE, Circuit
from ftlint.analysis.groups import shared_failures, split_totals
from ftlint.model.errors import UnsolvedError
from ftlint.model.graph import influences
from ftlint.model.nodes import DYNAMIC_KINDS
from ftlint.model.probability import event_probability
from ftlint.model.tree import Group, Model
from ftlint.model.words import names

Pins = Mapping[str, float]
Block = Callable[[Model, Pins], Mapping[Hashable, float]]
SCALE = ("scale",)


@dataclass(frozen=True)
class Encoding:
    """`blocks` maps each name in cut sets to the function that gives the variables it bears on.

    A block takes a model with the same logic and any pinned numbers. A name that is itself a
    variable stands for just that variable. The block of the initiators also gives SCALE, their
    total frequency, by which the probability is multiplied.
    """

    root: int
    blocks: Mapping[str, Block]
    initiators: tuple[str, ...]


def own_number(name: str, model: Model, pins: Pins) -> float:
    """An event's probability or frequency. Software that needs no number is left out as 0."""
    if name in pins:
        return pins[name]
    event = model.events[name]
    if event.frequency is not None:
        return event.frequency
    return event_probability(event, model) or 0.0


def encode(model: Model, top: str, circuit: Circuit) -> Encoding:
    nodes = influences(model, [top])
    reached = set(nodes)
    _refuse_dynamic(model, reached)
    events = [n for n in nodes if n in model.events and model.events[n].type != "house"]
    blocks: dict[str, Block] = {name: partial(_plain, name) for name in events}
    for dependency in model.dependencies:
        if dependency.probability != 1 and reached.intersection(dependency.dependents):
            name = coin_name(dependency)
            blocks[name] = partial(_fixed, name, dependency.probability)
    joint: set[str] = set()

    def claim(members: tuple[str, ...], block: Block) -> None:
        if twice := [name for name in members if name in joint]:
            raise UnsolvedError(
                f"there is no exact method for {names(twice)}: an event can be only one of an "
                "initiator, a common-cause group's member and a member of one `exclusive` list"
            )
        joint.update(members)
        blocks.update(dict.fromkeys(members, block))

    for group in model.groups.values():
        if reached.intersection(group.members):
            claim((*group.members, *shared_failures(group)), partial(_group, group.name))
    initiators = tuple(name for name in events if model.events[name].frequency is not None)
    # Each initiator acts alone, so together they are one draw among them, times their total.
    draws = [(initiators, True)] if initiators else []
    for exclusive in model.exclusive:
        members = tuple(n for n in exclusive.names if n in reached and n in blocks)
        if len(members) > 1 and not set(members) <= set(initiators):
            draws.append((members, False))
    literals: dict[str, int] = {}
    for members, certain in draws:
        claim(members, partial(_draw, members, certain))
        none_yet = TRUE
        for name in members:
            drawn = TRUE if certain and name == members[-1] else circuit.variable(("draw", name))
            literals[name] = circuit.all_of([none_yet, drawn])
            none_yet = circuit.all_of([none_yet, drawn ^ 1])

    def leaf(name: str) -> int:
        return literals[name] if name in literals else circuit.variable(name)

    return Encoding(lower(model, [top], circuit, leaf)[top], blocks, initiators)


def _refuse_dynamic(model: Model, reached: set[str]) -> None:
    kinds = {model.gates[name].kind for name in reached if name in model.gates}
    restricted = any(reached.intersection(each.names) for each in (*model.mutex, *model.sequences))
    if kinds & {*DYNAMIC_KINDS, "phased"} or restricted:
        raise UnsolvedError("dynamic and phased logic has no probability yet")


def _plain(name: str, model: Model, pins: Pins) -> Mapping[Hashable, float]:
    return {name: own_number(name, model, pins)}


def _fixed(name: str, chance: float, model: Model, pins: Pins) -> Mapping[Hashable, float]:
    return {name: chance}


def _group(name: str, model: Model, pins: Pins) -> Mapping[Hashable, float]:
    group: Group = model.groups[name]
    totals = {member: own_number(member, model, pins) for member in group.members}
    return dict(split_totals(group, totals).items())


def _draw(
    members: tuple[str, ...], certain: bool, model: Model, pins: Pins
) -> Mapping[Hashable, float]:
    """Each member's chance of being drawn, given that none before it was."""
    numbers = [own_number(name, model, pins) for name in members]
    if not certain and any(pins.get(name) == 1 for name in members):
        numbers = [float(pins.get(name) == 1) for name in members]
    left = 0.0 if certain else max(0.0, 1 - sum(numbers))
    chances: dict[Hashable, float] = {}
    for name, number in zip(reversed(members), reversed(numbers), strict=True):
        left += number
        chances["draw", name] = number / left if left else 0.0
    return chances | {SCALE: left} if certain else chances
