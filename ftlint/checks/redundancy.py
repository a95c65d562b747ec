"""Events that count for more, or for less, than the drawing suggests."""

from collections.abc import Hashable, Iterator
from dataclasses import replace

from ftlint.checks.base import Context, Defect
from ftlint.checks.meetings import admit_gaps
from ftlint.checks.numbers import MOST_PLACES
from ftlint.checks.usage import Usage, is_or, usage
from ftlint.model.correction import Correction
from ftlint.model.finding import Label
from ftlint.model.probability import event_probability
from ftlint.model.words import braced, figure, names


def single_point_failure(context: Context) -> Iterator[Defect]:
    model, used = context.model, usage(context.analysis)
    caused: dict[str, list[str]] = {}
    for severity in ("catastrophic", "hazardous"):
        for gate in reversed([*used.gates.values()]):
            for name in (
                context.analysis.lone_causes(gate.name) if gate.severity == severity else ()
            ):
                caused.setdefault(name, []).append(gate.name)
    for name, (worst, *others) in caused.items():
        if name not in used.failures:
            continue
        gate, chance = model.gates[worst], event_probability(model.events[name], model)
        size = "" if chance is None else f" ({figure(chance)})"
        also = [f"by itself it also causes {names(others)}"] if others else []
        yield Defect(
            message=f"`{name}` alone causes `{worst}`, which is {gate.severity}",
            span=model.events[name].span,
            subjects=(name, worst),
            related=(Label(gate.at("severity"), f"the severity of `{worst}`"),),
            notes=(f"cut set of `{worst}`: {braced([name])}{size}", *also),
            explains=frozenset({name}),
            help="if the tree is right, the design needs a second barrier, or a formal acceptance "
            "of this risk recorded in a waiver",
        )


def defeated_redundancy(context: Context) -> Iterator[Defect]:
    """One finding for each shared event or branch, at the lowest gate that it defeats."""
    model, used, lone = context.model, usage(context.analysis), context.analysis.lone_causes
    if not model.dependencies and not any(map(used.is_repeated, used.users)):
        return
    defeats: dict[str, dict[str, list[str]]] = {}
    for gate in used.gates.values():
        if is_or(gate) or gate.kind not in ("and", "at_least", "pand", "spare"):
            continue
        failed: dict[str, list[str]] = {n: [] for n in lone(gate.name) if n in used.failures}
        for child in dict.fromkeys(gate.children) if failed else ():
            for name in lone(child):
                failed.get(name, []).append(child)
        for name, inputs in failed.items():
            if len(inputs) > 1 and not used.failures[name].common_cause_of:
                defeats.setdefault(name, {}).setdefault(used.owner(gate.name), inputs)
    branches: dict[Hashable, list[str]] = {}
    for name, gates in defeats.items():
        users = used.users.get(_first_repeated(used, name), [name])
        branches.setdefault((tuple(users), tuple(gates)), []).append(name)
    for events in branches.values():
        shared, (lowest, *others) = _first_repeated(used, events[0]), defeats[events[0]]
        inputs = [used.owner(child) for child in defeats[events[0]][lowest]]
        culprit = f"`{events[0]}`"
        notes = [f"{braced(events[:1])} fails its inputs {names(dict.fromkeys(inputs))}"]
        if len(events) > 1:
            culprit = f"any one of {names(events, 3)}"
        places = names(dict.fromkeys(map(used.owner, used.users.get(shared, ()))))
        notes += [f"`{used.owner(shared)}` is under {places}"] if used.is_repeated(shared) else []
        if others:
            notes.append(f"it does the same to {names(others)}")
        yield Defect(
            message=f"the redundancy of `{lowest}` is defeated by {culprit} alone",
            span=model.node(shared).span,
            subjects=(*events, lowest),
            related=(Label(model.gates[lowest].span, "drawn as needing several failures"),),
            notes=tuple(notes),
            help="if the channels really share this item, they are not independent: separate them "
            "in the design, or accept the weakness in a waiver",
        )


def _first_repeated(used: Usage, event: str) -> str:
    """The lowest node with several users at or above the event, else the event itself."""
    name = event
    while len(used.users.get(name, ())) == 1:
        name = used.users[name][0]
    return name if used.is_repeated(name) else event


def irrelevant_event(context: Context) -> Iterator[Defect]:
    """One finding for each branch of such events."""
    model, used = context.model, usage(context.analysis)
    idle, unknown = _idle_events(context)
    for name, gate in used.gates.items() if idle else ():
        if all(child in idle for child in gate.children):
            idle.add(name)
    branches: dict[str, list[str]] = {}
    for name in (name for name in used.failures if name in idle):
        gate_name = used.users[name][0]
        while gate_name in idle and gate_name in used.users:
            gate_name = used.users[gate_name][0]
        branches.setdefault(gate_name, []).append(name)
    for gate_name, events in branches.items():
        first, *others = (model.events[name] for name in events[:MOST_PLACES])
        yield Defect(
            message=f"no top depends on {names(events, 4)} under `{used.owner(gate_name)}`",
            span=first.span,
            label="in no minimal cut set",
            subjects=tuple(events),
            related=tuple(Label(event.span, "nor is this one") for event in others),
            notes=_absorber(used, gate_name, idle),
            help="a shorter cut set makes this part of the tree count for nothing: check the "
            "gates above it, and the repeated events near it, against the design",
        )
    admit_gaps(unknown)


def _idle_events(context: Context) -> tuple[set[str], list[str]]:
    """The events that matter to no top with the houses left free, and the tops not known."""
    model, analysis, used = context.model, context.analysis, usage(context.analysis)
    idle = {name for name in used.failures if name in used.users}
    unknown: list[str] = []
    houses = [e for e in used.events.values() if e.type == "house"]
    freed = Correction(events=tuple(replace(e, type="basic", state=None) for e in houses))
    for frees_houses in (False, True):
        if frees_houses and idle and houses:
            analysis = analysis.variant(freed.apply(model))
        for top in analysis.tops:
            if idle.isdisjoint(top.events):
                continue
            if top.relevant is None:
                unknown.append(top.name)
            idle.difference_update(top.events if top.relevant is None else top.relevant)
    return idle, unknown


def _absorber(used: Usage, gate: str, idle: set[str]) -> tuple[str, ...]:
    """The nearest repeated input on the way up, which is the usual cause."""
    while True:
        for name in used.gates[gate].children:
            if used.is_repeated(name) and name not in idle and name == used.owner(name):
                elsewhere = dict.fromkeys(used.owner(u) for u in used.users[name] if u != gate)
                return (f"`{name}`, under `{used.owner(gate)}`, is also under {names(elsewhere)}",)
        if gate not in used.users:
            return ()
        gate = used.users[gate][0]
