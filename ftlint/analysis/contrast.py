"""How the logic of two gates relates, proved on one diagram that holds both."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Literal

import numpy as np

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.cover import coin_name, lower
from ftlint.analysis.cut_sets import at_most_one, restricted
from ftlint.analysis.engine.circuit import FALSE, Circuit
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.diagram import Diagram, Part, assemble
from ftlint.analysis.engine.differences import exclusive_parts, set_differences
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.search import in_order
from ftlint.analysis.family import Family, Limit, Sets, count_sets
from ftlint.analysis.solution import Solution
from ftlint.model.graph import influences

Verdict = Literal["equivalent", "more-failures", "fewer-failures", "different", "unknown"]
Witness = tuple[str, ...] | None


@dataclass(frozen=True)
class Contrast:
    """The families are None when the diagrams pass the budget.

    `only_old` and `only_new` are smallest sets of events that fail just that side. `weakened`
    holds the added sets that are a removed set less some members.
    """

    logic: Verdict
    only_old: Witness = None
    only_new: Witness = None
    added: Family | None = None
    removed: Family | None = None
    weakened: Family | None = None


def contrast(old: Analysis, new: Analysis, old_top: str, new_top: str) -> Contrast:
    """Events are matched by name. The sets are those of the static covers."""
    before, after = old.gate(old_top), new.gate(new_top)
    compiler, renames = new.logic.compiler, _derived_names(old, new)
    try:
        compiled = _compile_both(before, after, renames, opaque=False)
        witnesses = _witnesses(compiled, before, after)
        parts, _ = compiler.set_parts(compiled)
        differences = set_differences(parts[-1].diagram)
        verdict = _verdict(witnesses)
        if _timing(before) != _timing(after):
            verdict = "unknown"
        elif before.dynamic_gates:
            # A cover hides order, so the verdict must also hold whatever the dynamic gates do.
            blind = _compile_both(before, after, renames, opaque=True)
            verdict = (
                verdict if verdict == _verdict(_witnesses(blind, before, after)) else "unknown"
            )
    except TooLargeError:
        return Contrast("unknown")
    names = [str(key) for key in compiled.keys]

    def family(root: int, side: Solution, rename: Mapping[str, str]) -> Family:
        known = {rename.get(name, name): weight for name, weight in side.weights.of.items()}
        weights = np.array([known.get(name, 0.0) for name in names], float)
        sets = _with_last(len(names), parts, differences, root)
        make = partial(_limited, sets, at_most_one(names, side.disjoint))
        return Family(names, weights if side.has_numbers else None, make)

    removed, added, weakened = differences.roots
    return Contrast(
        verdict,
        *(witnesses if verdict != "unknown" else (None, None)),
        family(added, after, {}),
        family(removed, before, renames),
        family(weakened, after, {}),
    )


def _compile_both(
    old: Solution, new: Solution, renames: Mapping[str, str], opaque: bool
) -> Compiled:
    circuit = Circuit()
    given = {name: circuit.variable(name) for name in new.dynamic_gates if opaque}
    after = lower(new.model, [new.name], circuit, circuit.variable, given)[new.name]
    before = lower(
        old.model, [old.name], circuit, lambda n: circuit.variable(renames.get(n, n)), given
    )[old.name]
    roots = [FALSE, FALSE] if before == after else [before, after]
    return new.logic.compiler.compile(circuit, roots, None)


def _timing(side: Solution) -> set[Hashable]:
    """All the logic in which the order of failures counts."""
    model, nodes = side.model, set(side.nodes)
    orders = [each.names for each in model.sequences if not nodes.isdisjoint(each.names)]
    races = [frozenset(each.names) for each in model.mutex if not nodes.isdisjoint(each.names)]
    timed = set(influences(model, [*side.dynamic_gates, *(n for each in orders for n in each)]))
    found: set[Hashable] = {*orders, *races}
    for name in timed:
        if gate := model.gates.get(name):
            ordered = name in side.dynamic_gates
            inputs = gate.children if ordered else tuple(sorted(gate.inputs))
            found.add((name, gate.kind, gate.k, gate.phases, gate.switch, inputs))
        else:
            found.add((name, model.events[name].state))
    found |= {
        (d.trigger, frozenset(d.dependents), d.probability == 1)
        for d in model.dependencies
        if timed & {*d.dependents}
    }
    return found | {
        (g.beta is None, frozenset(g.members))
        for g in model.groups.values()
        if timed & {*g.members}
    }


def _derived_names(old: Analysis, new: Analysis) -> dict[str, str]:
    """The new names of shared failures and coins, which only list their members."""
    shared = {frozenset(each.members): name for name, each in new.shared_failures.items()}
    coins = {(d.trigger, frozenset(d.dependents)): coin_name(d) for d in new.model.dependencies}
    return {
        name: shared.get(frozenset(each.members), name)
        for name, each in old.shared_failures.items()
    } | {
        coin_name(d): coins.get((d.trigger, frozenset(d.dependents)), coin_name(d))
        for d in old.model.dependencies
    }


def _witnesses(compiled: Compiled, old: Solution, new: Solution) -> tuple[Witness, Witness]:
    names = [str(key) for key in compiled.keys]
    gaps = exclusive_parts(compiled.parts[-1].diagram)

    def smallest(root: int, side: Solution) -> Witness:
        function = _with_last(len(names), compiled.parts, gaps, root)
        possible = restricted(function, at_most_one(names, side.disjoint))
        leaves = next(in_order(possible, np.ones(len(names))), None)
        return None if leaves is None else tuple(sorted(names[leaf] for leaf in leaves))

    return smallest(gaps.roots[0], old), smallest(gaps.roots[1], new)


def _verdict(witnesses: tuple[Witness, Witness]) -> Verdict:
    only_old, only_new = witnesses
    if only_old is None:
        return "equivalent" if only_new is None else "more-failures"
    return "fewer-failures" if only_new is None else "different"


def _with_last(variables: int, parts: Sequence[Part], last: Diagram, root: int) -> Diagram:
    return assemble(variables, [*parts[:-1], Part(replace(last, roots=(root,)), parts[-1].wires)])[
        0
    ]


def _limited(sets: Diagram, forbidden: Sequence[Limit], limits: Sequence[Limit]) -> Sets:
    allowed = restricted(sets, forbidden)
    kept = restricted(allowed, limits)
    return Sets(kept, lambda: count_sets(kept) == count_sets(allowed))
