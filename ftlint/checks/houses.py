"""Gates whose outcome no failure decides."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Family
from ftlint.checks.base import Context, Defect
from ftlint.checks.usage import Usage, is_or, usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.graph import below, post_order
from ftlint.model.nodes import Event, Gate
from ftlint.model.words import names


def any_configuration(analysis: Analysis) -> Iterator[Analysis]:
    """The analysis as it stands and then, if it has house events, with each free to be either."""
    yield analysis
    houses = [event for event in usage(analysis).events.values() if event.type == "house"]
    if houses:
        free = Correction(events=tuple(replace(each, type="basic", state=None) for each in houses))
        yield analysis.variant(free.apply(analysis.model))


def house_in_or(context: Context) -> Iterator[Defect]:
    used = usage(context.analysis)
    houses = {name: (e, bool(e.state)) for name, e in used.events.items() if e.type == "house"}
    for gate in used.gates.values() if houses else ():
        inputs = tuple(dict.fromkeys(gate.children))
        if len(inputs) == 1 and inputs[0] in houses:
            house, state = houses[inputs[0]]
            houses[gate.name] = house, state != (gate.kind == "not")
        elif is_or(gate):
            rest = tuple(name for name in gate.inputs if name not in houses)
            for name in inputs:
                if name in houses:
                    yield _house_in_or(context, gate, name, *houses[name], rest)


def _house_in_or(
    context: Context, gate: Gate, via: str, house: Event, state: bool, rest: tuple[str, ...]
) -> Defect:
    used = usage(context.analysis)
    owner = used.owner(gate.name)
    effect = "so that it always occurs" if state else "where it does nothing until it is switched"
    route = "" if via == house.name else f"`{house.name}` comes in here as "
    without = replace(gate, inputs=rest, input_spans=())
    return Defect(
        message=f"house event `{house.name}` goes into the OR gate `{owner}`, {effect}",
        span=used.use_at(gate.name, via),
        label=f"{route}always {'true' if state else 'false'}",
        subjects=(owner, house.name),
        related=(Label(house.at("state"), "set here"),),
        severity="high" if state else "medium",
        correction=Correction(gates=(without,)) if state and rest else None,
        explains=_fixed_above(context, gate.name) if state else frozenset(),
        help="a normal state belongs under an AND, beside the failure that it enables: check "
        "against the design what this input stands for",
    )


def _fixed_above(context: Context, gate: str) -> frozenset[str]:
    """The constant gate, and those above it that it helps to fix."""
    used, constants = usage(context.analysis), context.analysis.constants

    def fixed_users(name: str) -> list[str]:
        return [
            user
            for user in used.users.get(name, ())
            if user in constants
            and (constants[user] == constants.get(name) or used.gates[user].kind in ("not", "xor"))
        ]

    return frozenset(map(used.owner, post_order([gate], fixed_users)))


def constant_gate(context: Context) -> Iterator[Defect]:
    model, used, constants = context.model, usage(context.analysis), context.analysis.constants
    origin = _origins(used, constants)
    advice = "check the gate's inputs against the design: as drawn, no failure below it counts"
    tops = [name for name in model.tops if name in constants and name in model.gates]
    told = {origin.get(name) for name in tops}
    lowest = [name for name, start in origin.items() if name == start and name not in told]
    for name in [*tops, *lowest]:
        gate, start = model.gates[used.owner(name)], origin.get(name)
        part = "a part of " if gate.name != name else ""
        notes = [_why_constant(context, start or name)]
        if start and used.owner(start) != gate.name:
            notes.insert(0, f"it starts at `{used.owner(start)}`")
        yield Defect(
            message=f"{part}`{gate.name}` {'always' if constants[name] else 'never'} occurs, "
            "whatever fails",
            span=gate.span,
            subjects=(gate.name,),
            notes=tuple(notes),
            severity="high" if name in tops else "medium",
            explains=frozenset(below(model, [start] if start else [])),
            help=advice,
        )
    for top in context.analysis.tops if model.tops else ():
        house = model.events.get(top.name)
        if house and house.type == "house":
            always, why = bool(house.state), "it is a house event"
        elif top.name not in tops and top.disjoint and _is_empty(top.cut_sets):
            always, why = False, "each of its cut sets needs events that exclude each other"
        else:
            continue
        yield Defect(
            message=f"`{top.name}` {'always' if always else 'never'} occurs, whatever fails",
            span=model.node(top.name).span,
            subjects=(top.name,),
            notes=(why,),
            severity="high",
            help=advice,
        )


def _is_empty(family: Family) -> bool:
    return family.count == 0 and family.complete


def _origins(used: Usage, constants: Mapping[str, bool]) -> dict[str, str]:
    """For each gate that is constant by mistake, the lowest such gate that it comes from.

    Logic over house events alone, and a branch that they switch off, are meant to be constant.
    """
    houses = {name: bool(e.state) for name, e in used.events.items() if e.type == "house"}
    origin: dict[str, str] = {}
    for name, gate in used.gates.items() if constants else ():
        if name not in constants:
            continue
        values = [constants.get(child, houses.get(child)) for child in gate.children]
        switched_off = not constants[name] and False in values and not is_or(gate)
        if inherited := [origin[child] for child in gate.children if child in origin]:
            origin[name] = inherited[0]
        elif None in values and not switched_off:
            origin[name] = name
    return origin


def _why_constant(context: Context, gate: str) -> str:
    used = usage(context.analysis)
    under = below(context.model, [gate])
    if houses := [name for name in under if name in used.events and name not in used.failures]:
        return f"house events below it: {names(houses)}"
    gates = context.model.gates
    negations = {name for name in under if name in gates and gates[name].kind in ("not", "xor")}
    inputs = {n: gates[n].children for n in under if n in gates and n not in negations}
    plain = post_order([gate], lambda name: inputs.get(name, ()))
    both = {*plain} & {*below(context.model, negations)} - negations
    highest = [name for name in plain if name in both and not both.issuperset(used.users[name])]
    if not highest:
        return "its inputs cancel each other out"
    return f"it depends on {names(map(used.owner, highest))} both directly and through a negation"
