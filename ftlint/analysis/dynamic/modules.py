"""The smallest parts of a tree that need a Markov chain, and the static tree that is left.

A module need not hang under one gate. Two spare gates that share a spare are one module with two
outputs, and whatever joins them further up stays in the decision diagram.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from ftlint.analysis.dynamic.laws import LEAF_KINDS
from ftlint.analysis.dynamic.terms import ALWAYS, NEVER, START, Part, Ref, Term, all_of
from ftlint.analysis.dynamic.wiring import Wiring
from ftlint.model.errors import UnsolvedError
from ftlint.model.graph import post_order
from ftlint.model.nodes import DYNAMIC_KINDS, Event, Gate
from ftlint.model.tree import Model
from ftlint.model.words import names

_ORDERED = frozenset({"pand", "por", "claim", "sequence", "mutex"})
_UNORDERED = frozenset({"not", "xor", "phased"})
_MOST_OUTPUTS = 6
# Joins a gate's name to a number, to name some of its inputs. No file can hold this character.
_PART = "\0"

Readers = Mapping[Term, Sequence[Term]]


@dataclass(frozen=True)
class Module:
    """`title` names it in a message, and `leaves` are its names in cut sets."""

    wiring: Wiring
    title: str
    outputs: tuple[str, ...]
    leaves: tuple[str, ...]


def split(model: Model, top: str) -> tuple[Model, list[Module]]:
    """In the model that is left, a house event holds the place of each output."""
    wiring = Wiring(model)
    root: Term = Ref(top)
    cone = [term for term in post_order([root], wiring.reads) if not _is_constant(wiring, term)]
    readers: dict[Term, list[Term]] = {term: [] for term in cone}
    for term in cone:
        for read in wiring.reads(term):
            readers.get(read, []).append(term)
    seeds = [term for term in cone if wiring.part(term).kind in _ORDERED]
    while True:
        home = _homes(wiring, seeds, cone, readers)
        gates, outputs = _outputs(wiring, top, home, cone)
        crowded = [name for each in outputs.values() if len(each) > _MOST_OUTPUTS for name in each]
        above = [
            reader
            for name in crowded
            for reader in readers.get(Ref(name), [Ref(name.partition(_PART)[0])])
            if reader not in home and wiring.part(reader).kind not in _UNORDERED
        ]
        if not above:
            break
        seeds += above
    members: dict[Term, list[Term]] = {}
    for term, module in home.items():
        members.setdefault(module, []).append(term)
    modules = [_module(wiring, members[module], each) for module, each in outputs.items()]
    inside = {term.name for term in home if _is_name(term)}
    _refuse_mixes(wiring, readers, inside)
    return _without(model, gates, inside, modules), modules


def _refuse_mixes(wiring: Wiring, cone: Readers, inside: set[str]) -> None:
    model = wiring.model
    for exclusive in model.exclusive:
        met = [name for name in exclusive.names if Ref(name) in cone]
        if len(met) > 1 and inside.intersection(met):
            raise UnsolvedError(
                f"there is no exact method for {names(met)}: they are `exclusive`, and their "
                "order matters (for a race between failure modes, use `mutex`)"
            )
    listed = {n for each in (*model.exclusive, *model.mutex, *model.sequences) for n in each.names}
    for name in (term.name for term in cone if wiring.part(term).kind == "draw"):
        if name in listed or Ref(name) in cone:
            raise UnsolvedError(
                f"there is no exact method for the switch `{name}`: it is drawn afresh at each "
                "takeover, so it is not one event that the rest of the tree can use"
            )


def _is_name(term: Term) -> bool:
    return isinstance(term, Ref) and term.role == "node"


def _is_constant(wiring: Wiring, term: Term) -> bool:
    return wiring.part(term) in (ALWAYS, NEVER, all_of(START), START)


def _homes(
    wiring: Wiring, seeds: Sequence[Term], cone: Sequence[Term], readers: Readers
) -> dict[Term, Term]:
    """For each term of a module, one that stands for that module."""

    def reads(term: Term) -> list[Term]:
        return [read for read in wiring.reads(term) if read in readers]

    # Only a named node can be an output, so any other part brings in all that reads it.
    inside = set(post_order(seeds, lambda t: [*reads(t), *(() if _is_name(t) else readers[t])]))
    home: dict[Term, Term] = {}
    for seed in seeds:
        if seed not in home:
            linked = post_order(
                [seed], lambda t: [*reads(t), *filter(inside.__contains__, readers[t])]
            )
            home.update(dict.fromkeys(linked, seed))
    # A gate over one module alone is free, and lets the chain stop once that gate has occurred.
    for term in cone:
        if term not in home and _is_name(term) and wiring.part(term).kind == "vote":
            homes = {home.get(read) for read in reads(term)}
            if len(homes) == 1 and (only := homes.pop()) is not None:
                home[term] = only
    return home


def _outputs(
    wiring: Wiring, top: str, home: Mapping[Term, Term], cone: Sequence[Term]
) -> tuple[dict[str, Gate], dict[Term, dict[str, None]]]:
    """What static logic reads from each module, and the gates that were changed to read less.

    The inputs of one AND or OR that come from one module are read as one.
    """
    changed: dict[str, Gate] = {}
    read_by_static: list[Term] = [Ref(top)]
    found: dict[Term, dict[str, None]] = {}
    for term in cone:
        if term in home:
            continue
        gate = wiring.model.gates.get(term.name) if _is_name(term) else None
        part = wiring.part(term)
        if (
            not gate
            or gate.kind not in ("and", "or")
            or part.inputs != tuple(map(Ref, gate.inputs))
        ):
            read_by_static.extend(part.inputs)
            continue
        sources: dict[Term, list[str]] = {}
        for name in dict.fromkeys(gate.inputs):
            sources.setdefault(home.get(Ref(name), Ref(name)), []).append(name)
        for place, (module, inputs) in enumerate(sources.items()):
            if len(inputs) == 1:
                read_by_static.append(Ref(inputs[0]))
                continue
            name = f"{gate.name}{_PART}{place}"
            needed = 1 if gate.kind == "or" else len(inputs)
            wiring.parts[Ref(name)] = Part("vote", tuple(map(Ref, inputs)), needed)
            found.setdefault(module, {})[name] = None
            inputs[:] = [name]
        changed[gate.name] = replace(gate, inputs=tuple(each[0] for each in sources.values()))
    for term in read_by_static:
        if term in home:
            found.setdefault(home[term], {})[term.name] = None
    return changed, found


def _module(wiring: Wiring, terms: Sequence[Term], outputs: Iterable[str]) -> Module:
    parts = [wiring.part(term) for term in terms]
    ordered = [p.name for p in parts if p.kind in DYNAMIC_KINDS and p.name]
    ordered += [term.name for term in terms if isinstance(term, Ref) and term.role == "claim"]
    ordered += [each.name for p in parts if p.kind in ("sequence", "mutex") for each in p.inputs]
    title = names(sorted(set(ordered)), 3)
    if unordered := [part.name for part in parts if part.kind in _UNORDERED]:
        raise UnsolvedError(
            f"there is no exact method for {title}: order matters there, and a `not`, `xor` or "
            f"`phased` gate ({names(unordered)}) has no one time at which it occurs"
        )
    leaves = dict.fromkeys(part.name for part in parts if part.kind in LEAF_KINDS)
    return Module(wiring, title, tuple(outputs), tuple(leaves))


def _without(
    model: Model, changed: Mapping[str, Gate], inside: set[str], modules: Sequence[Module]
) -> Model:
    houses = {name: Event(name=name, type="house") for each in modules for name in each.outputs}
    return replace(
        model,
        gates={name: changed.get(name, g) for name, g in model.gates.items() if name not in inside},
        events={**model.events, **houses},
        groups={name: g for name, g in model.groups.items() if inside.isdisjoint(g.members)},
        dependencies=tuple(
            replace(each, dependents=tuple(n for n in each.dependents if n not in inside))
            for each in model.dependencies
        ),
        sequences=(),
        mutex=(),
    )
