"""A module with its numbers taken out, so that one Markov chain serves any numbers."""

from collections import Counter
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ftlint.analysis.dynamic.laws import Law, Wear
from ftlint.analysis.dynamic.terms import NEVER, START, Part, Term, all_of
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.graph import post_order

NO_RATE = -1


class Node(NamedTuple):
    """The label of a `timed` leaf numbers its active and dormant rate, and a coin's its chance."""

    kind: str
    inputs: tuple[int, ...] = ()
    label: tuple[int, ...] = ()
    watches: tuple[int, ...] = ()


@dataclass(frozen=True)
class Network:
    nodes: tuple[Node, ...]
    outputs: tuple[int, ...]

    def of_kind(self, kind: str) -> list[int]:
        return [at for at, node in enumerate(self.nodes) if node.kind == kind]

    @cached_property
    def feeds_back(self) -> bool:
        return any(
            read >= at for at, node in enumerate(self.nodes) for read in node.inputs + node.watches
        )


class Rate(NamedTuple):
    by_phase: Floats
    exposure: Floats


class Numbered(NamedTuple):
    """Equal numbers get equal labels, which is how symmetry shows."""

    network: Network
    rates: list[Rate]
    chances: list[Floats]


def collapse(parts: dict[Term, Part], laws: dict[Term, Law], outputs: Sequence[Term]) -> None:
    """Make one leaf of those that only ever act together. `parts` lists inputs first."""
    uses = Counter([*outputs, *(term for part in parts.values() for term in part.inputs)])
    for term, part in list(parts.items()):
        is_or = part.number == 1
        if part.kind != "vote" or part.watches or not (is_or or part.number == len(part.inputs)):
            continue
        inputs: list[Term] = []
        for child in part.inputs:
            inner = parts[child]
            same = inner.kind == "vote" and inner.number == (1 if is_or else len(inner.inputs))
            private = same and uses[child] == 1 and not inner.watches and child != term
            inputs.extend(inner.inputs if private else [child])
        kept: dict[Hashable, Term] = {}
        for place, child in enumerate(inputs):
            law, inner = laws.get(child), parts[child]
            key: Hashable = place
            if law is not None and uses[child] == 1 and inner.kind != "draw" and not inner.watches:
                if not isinstance(law, Wear):
                    key = "fixed"
                elif is_or:
                    key = inner.inputs, law.exposure.tobytes()
            first = kept.setdefault(key, child)
            if first != child:
                laws[first] = _merged(laws[first], laws[child], is_or)
        inputs = list(kept.values())
        if len(inputs) == 1 and inputs[0] in laws and uses[inputs[0]] == 1:
            parts[term], laws[term] = parts[inputs[0]], laws[inputs[0]]
        else:
            parts[term] = Part("vote", tuple(inputs), 1 if is_or else len(inputs))


def _merged(first: Law, second: Law, is_or: bool) -> Law:
    if isinstance(first, Wear) and isinstance(second, Wear):
        return Wear(first.active + second.active, first.dormant + second.dormant, first.exposure)
    either: Floats = np.add(first, np.multiply(np.subtract(1, first), second))
    return either if is_or else np.multiply(first, second)


def number(
    parts: dict[Term, Part], laws: Mapping[Term, Law], outputs: Sequence[Term], head_start: bool
) -> Numbered:
    """With a `head_start`, time runs before the mission, and fixed events wait for its clock."""
    rates: dict[Hashable, tuple[int, Rate]] = {}
    chances: dict[Hashable, tuple[int, Floats]] = {}
    labels: dict[Term, tuple[int, ...]] = {}

    def rate_label(rate: Rate) -> int:
        key = rate.by_phase.tobytes(), rate.exposure.tobytes()
        return rates.setdefault(key, (len(rates), rate))[0] if rate.by_phase.any() else NO_RATE

    parts[START] = START if head_start else all_of()
    for term in _reached(parts, outputs):
        law, part = laws.get(term), parts[term]
        if law is None:
            continue
        if isinstance(law, Wear):
            label = tuple(rate_label(Rate(each, law.exposure)) for each in law[:2])
            if label == (NO_RATE, NO_RATE):
                parts[term] = NEVER
            else:
                parts[term], labels[term] = part._replace(kind="timed"), label
        elif part.kind != "draw" and (not law.any() or (law == 1).all()):
            parts[term] = all_of(START)._replace(watches=part.watches) if law.any() else NEVER
        else:
            coin = term if part.kind == "draw" else Part("coin", (term,))
            parts[term] = all_of(coin, START)._replace(watches=part.watches)
            parts[coin] = Part("coin")
            labels[coin] = (chances.setdefault(law.tobytes(), (len(chances), law))[0],)
    index = {term: at for at, term in enumerate(_reached(parts, outputs))}
    nodes = tuple(
        Node(
            parts[term].kind,
            tuple(index[each] for each in parts[term].inputs),
            labels.get(term, (parts[term].number,)),
            tuple(index[each] for each in parts[term].watches),
        )
        for term in index
    )
    network = Network(nodes, tuple(index[term] for term in outputs))
    return Numbered(network, [r for _, r in rates.values()], [c for _, c in chances.values()])


def _reached(parts: Mapping[Term, Part], outputs: Sequence[Term]) -> list[Term]:
    """Inputs come before the parts that use them, wherever the logic has no loop."""
    reached = post_order(outputs, lambda term: parts[term].inputs + parts[term].watches)
    return post_order(reached, lambda term: parts[term].inputs)
