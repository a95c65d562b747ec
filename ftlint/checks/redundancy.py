"""Events that alone do what should take several."""

from collections.abc import Hashable, Iterator
from functools import cache

from ftlint.checks.base import Context, Defect
from ftlint.checks.usage import Usage, is_or, usage
from ftlint.model.finding import Label
from ftlint.model.graph import below
from ftlint.model.probability import event_probability
from ftlint.model.words import braced, figure, names


def single_point_failure(context: Context) -> Iterator[Defect]:
    model, told = context.model, []
    branch = cache(lambda gate: frozenset(below(model, [gate])))
    for name, gates in _single_points(context).items():
        # A waiver on one gate says nothing of a worse gate, or of one outside its branch.
        for waived in (gate for gate in tuple(gates) if gate in context.waived):
            if waived in gates:
                accepted = [g for g in gates[gates.index(waived) :] if g in branch(waived)]
                gates[:] = [gate for gate in gates if gate not in accepted]
                told.append((name, accepted))
        told += [(name, gates)] if gates else []
    for name, (worst, *others) in told:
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


def _single_points(context: Context) -> dict[str, list[str]]:
    """For each event, the severe gates that it causes alone: the worst, then the highest, first."""
    used = usage(context.analysis)
    caused: dict[str, list[str]] = {}
    for severity in ("catastrophic", "hazardous"):
        for gate in reversed([g.name for g in used.gates.values() if g.severity == severity]):
            for name in context.analysis.lone_causes(gate):
                if name in used.failures:
                    caused.setdefault(name, []).append(gate)
    return caused


def defeated_redundancy(context: Context) -> Iterator[Defect]:
    """Each event is told once, at the lowest gate that it defeats, with the others that do."""
    model, used = context.model, usage(context.analysis)
    defeats = _defeats(context)
    single_points = _single_points(context) if defeats else {}
    alike: dict[Hashable, list[str]] = {}
    for name, gates in defeats.items():
        # An event that is hidden as an echo, or waived, must not take the others with it.
        fate = name in single_points, name in context.waived
        alike.setdefault((next(iter(gates)), fate), []).append(name)
    for events in alike.values():
        (lowest, inputs), *_ = defeats[events[0]].items()
        higher = dict.fromkeys(gate for name in events for gate in defeats[name] if gate != lowest)
        failed = names(dict.fromkeys(map(used.owner, inputs)))
        notes = [f"{braced(events[:1])} fails its inputs {failed}"]
        if shared := _first_repeated(used, events[0]):
            places = names(dict.fromkeys(map(used.owner, used.users[shared])))
            notes.append(f"`{used.owner(shared)}` is under {places}")
        if higher:
            notes.append(f"also defeated: {names(higher)}")
        culprit = f"any one of {names(events, 4)}" if events[1:] else f"`{events[0]}` alone"
        yield Defect(
            message=f"the redundancy of `{lowest}` is defeated by {culprit}",
            span=model.events[events[0]].span,
            subjects=(*events, lowest),
            related=(Label(model.gates[lowest].span, "drawn as needing several failures"),),
            notes=tuple(notes),
            help="if the channels really share this item, they are not independent: separate them "
            "in the design, or accept the weakness in a waiver",
        )


def _defeats(context: Context) -> dict[str, dict[str, list[str]]]:
    """For each event, the gates that it defeats, lowest first, and the inputs that it fails."""
    used, lone = usage(context.analysis), context.analysis.lone_causes
    shares = context.model.dependencies or any(map(used.is_repeated, used.users))
    defeats: dict[str, dict[str, list[str]]] = {}
    for gate in used.gates.values() if shares else ():
        if is_or(gate) or gate.kind not in ("and", "at_least", "pand", "spare"):
            continue
        failed: dict[str, list[str]] = {n: [] for n in lone(gate.name) if n in used.failures}
        for child in dict.fromkeys(gate.children) if failed else ():
            for name in lone(child):
                if name in failed:
                    failed[name].append(child)
        for name, inputs in failed.items():
            if len(inputs) > 1 and not used.failures[name].common_cause_of:
                defeats.setdefault(name, {}).setdefault(used.owner(gate.name), inputs)
    return defeats


def _first_repeated(used: Usage, name: str) -> str | None:
    """The lowest node with several users, at or above this one."""
    while len(used.users.get(name, ())) == 1:
        name = used.users[name][0]
    return name if used.is_repeated(name) else None
