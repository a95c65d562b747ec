"""A gate as a function of independent variables, which is what a diagram's probability needs."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

import numpy as np

from ftlint.analysis.budget import Budget
from ftlint.analysis.cases import AS_STATED, Block, Cases, Value, group_numbers, own_number, ratio
from ftlint.analysis.cover import coin_name, lower
from ftlint.analysis.engine.circuit import TRUE, Circuit
from ftlint.analysis.groups import shared_failures
from ftlint.model.errors import UnsolvedError
from ftlint.model.graph import influences
from ftlint.model.nodes import DYNAMIC_KINDS
from ftlint.model.tree import Model
from ftlint.model.words import names

SCALE = ("scale",)


@dataclass(frozen=True)
class Encoding:
    """`blocks` maps each name in cut sets to the function that gives the variables it bears on.

    A block takes a model with the same logic. The block of the initiators also gives SCALE, their
    total frequency, by which the probability is multiplied. A name that is itself a variable
    stands for just that variable. Where the logic is `ordered` in time, the choice of variables
    depends on the numbers too, so the blocks fit this model alone. `chained` are the names that are
    in a Markov chain, and `negated` those under a `not` or an `xor`.
    """

    root: int
    blocks: Mapping[str, Block]
    initiators: tuple[str, ...]
    negated: frozenset[str]
    ordered: bool = False
    chained: tuple[str, ...] = ()


def encode(model: Model, top: str, circuit: Circuit, budget: Budget) -> Encoding:
    nodes = influences(model, [top])
    negations = [n for n in nodes if n in model.gates and model.gates[n].kind in ("not", "xor")]
    negated = frozenset(influences(model, negations))
    if not _is_ordered(model, nodes):
        blocks, literals, initiators = _static(model, nodes, circuit)

        def leaf(name: str) -> int:
            return literals[name] if name in literals else circuit.variable(name)

        return Encoding(lower(model, [top], circuit, leaf)[top], blocks, initiators, negated)
    # Most trees are static, and should not pay for these imports.
    from ftlint.analysis.dynamic.joining import join
    from ftlint.analysis.dynamic.modules import split
    from ftlint.analysis.phases import Timeline, stages_of

    static, modules = split(model, top)
    stages = stages_of(static, top)
    nodes = list(dict.fromkeys(name for stage in stages for name in stage.nodes))
    blocks, literals, initiators = _static(static, nodes, circuit)
    timeline = Timeline(static, stages, circuit, blocks, literals)
    chained: dict[str, list[Block]] = {}
    for module in modules:
        seen = [(name, at) for name in module.outputs for at in timeline.phases_of(name)]
        if not seen:
            continue
        block, outputs = join(module, seen, circuit, budget.states)
        timeline.given.update(outputs)
        for name in module.leaves:
            chained.setdefault(name, []).append(block)
    # A switch that is drawn at each takeover can serve several modules.
    joined = {n: each[0] if len(each) == 1 else partial(_all, each) for n, each in chained.items()}
    root = timeline.literal(top)
    return Encoding(root, timeline.blocks() | joined, initiators, negated, True, tuple(chained))


def _is_ordered(model: Model, nodes: Sequence[str]) -> bool:
    kinds = {model.gates[name].kind for name in nodes if name in model.gates}
    if model.sequences or model.mutex or kinds & {*DYNAMIC_KINDS, "phased"}:
        return True
    events = (model.events[name] for name in nodes if name in model.events)
    # An event may be on standby for a gate that is elsewhere in the model.
    return any(e.dormant_rate is not None or e.dormancy not in (None, 1) for e in events)


def _static(
    model: Model, nodes: Sequence[str], circuit: Circuit
) -> tuple[dict[str, Block], dict[str, int], tuple[str, ...]]:
    """The blocks, the literals of the events that are not plain variables, and the initiators."""
    reached = set(nodes)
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
    for listed, certain in draws:
        # Rarest first: one minus a chance near 1 would lose the digits of those after it.
        members = tuple(sorted(listed, key=lambda name: own_number(name, model, AS_STATED)))
        claim(members, partial(_draw, members, certain))
        none_yet = TRUE
        for name in members:
            drawn = TRUE if certain and name == members[-1] else circuit.variable(("draw", name))
            literals[name] = circuit.all_of([none_yet, drawn])
            none_yet = circuit.all_of([none_yet, drawn ^ 1])
    return blocks, literals, initiators


def _all(blocks: Sequence[Block], model: Model, cases: Cases) -> Mapping[Hashable, Value]:
    return {key: value for block in blocks for key, value in block(model, cases).items()}


def _plain(name: str, model: Model, cases: Cases) -> Mapping[Hashable, Value]:
    return {name: own_number(name, model, cases)}


def _fixed(name: str, chance: float, model: Model, cases: Cases) -> Mapping[Hashable, Value]:
    return {name: cases.pins.get(name, chance)}


def _group(name: str, model: Model, cases: Cases) -> Mapping[Hashable, Value]:
    return dict(group_numbers(name, model, cases).items())


def _draw(
    members: tuple[str, ...], certain: bool, model: Model, cases: Cases
) -> Mapping[Hashable, Value]:
    """Each member's chance of being drawn, given that none before it was."""
    numbers = [own_number(name, model, cases) for name in members]
    if not certain and any(cases.pins.get(name) == 1 for name in members):
        numbers = [float(cases.pins.get(name) == 1) for name in members]
    left = 0.0 if certain else 1 - sum(numbers)
    if cases.mission is not None and np.any(left < -1e-9):
        raise UnsolvedError(f"{names(members)} are `exclusive`, and would add up to more than 1")
    left = left * (left > 0)
    chances: dict[Hashable, Value] = {}
    for name, number in zip(reversed(members), reversed(numbers), strict=True):
        left = left + number
        chances["draw", name] = ratio(number, left)
    return chances | {SCALE: left} if certain else chances
