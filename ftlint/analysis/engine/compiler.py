"""From a circuit to diagrams: rewrite, split into modules, and build each shape once."""

import time
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ftlint.analysis.budget import Budget
from ftlint.analysis.engine import bdd
from ftlint.analysis.engine.circuit import Circuit
from ftlint.analysis.engine.diagram import Diagram, Floats, Part, Slots, assemble
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.minimal import minimal_sets, pruned
from ftlint.analysis.engine.modules import Shape, find_modules, shape_of, split_independent
from ftlint.analysis.engine.rewrite import simplify
from ftlint.analysis.engine.sweeps import cheapest

Weigh = Callable[[Sequence[Hashable]], Floats]
_NODES_PER_TERM = 60
_WORTH_PRUNING = 2000


@dataclass(frozen=True)
class Compiled:
    """A function of the variables named by `keys`, one a leaf.

    Past the budget, the last part is only a function that implies it, and `ceiling` one that it
    implies. The two agree with it on every set of variables of probability above `cutoff`.
    """

    keys: tuple[Hashable, ...]
    parts: tuple[Part, ...]
    monotone_parts: tuple[bool, ...]
    ceiling: Part | None = None
    cutoff: float = 0.0

    @property
    def exact(self) -> bool:
        return self.ceiling is None

    @property
    def monotone(self) -> bool:
        return all(self.monotone_parts)

    @cached_property
    def assembled(self) -> tuple[Diagram, Slots]:
        return assemble(len(self.keys), self.parts)

    @property
    def diagram(self) -> Diagram:
        """The function itself, or its lower bound."""
        return self.assembled[0]

    @cached_property
    def upper(self) -> Diagram:
        if self.ceiling is None:
            return self.diagram
        return assemble(len(self.keys), [*self.parts[:-1], self.ceiling])[0]


@dataclass
class Compiler:
    """Shared by a model's tops and its variants. `spent` counts work, in diagram nodes."""

    budget: Budget
    spent: int = 0
    _attempts: dict[Shape, bdd.Attempt] = field(default_factory=dict)
    _failed: dict[Shape, int] = field(default_factory=dict)
    _families: dict[Diagram, Diagram] = field(default_factory=dict)

    def compile(
        self, circuit: Circuit, roots: Sequence[int], weigh: Weigh | None, limit: int | None = None
    ) -> Compiled:
        """Past the limit, bounds that are tight for the chances that `weigh` gives, or an error."""
        roots = split_independent(circuit, simplify(circuit, roots))
        modules = find_modules(circuit, roots)
        leaves = [node for node in modules if circuit.terms[node].op == "leaf"]
        keys = tuple(circuit.keys[circuit.terms[node].k] for node in leaves)
        self.spent += _NODES_PER_TERM * len(circuit.reached(roots))
        seconds = self.budget.seconds
        deadline = None if seconds is None else time.monotonic() + seconds
        wires = {node: wire for wire, node in enumerate(leaves)}
        false = {0}
        parts, monotone = [], []
        for node in [*(node for node in modules if node not in wires), None]:
            shape, inputs = shape_of(circuit, roots if node is None else [2 * node], wires, false)
            diagram = self._build(shape, limit or self.budget.nodes, deadline)
            if diagram is None:
                raise TooLargeError
            if node is not None and diagram.root == 0:
                false.add(node)
                continue
            parts.append(Part(diagram, tuple([wires[each] for each in inputs])))
            monotone.append(shape.monotone)
            if node is not None:
                wires[node] = len(wires)
        return Compiled(keys, tuple(parts), tuple(monotone))

    def _build(self, shape: Shape, limit: int, deadline: float | None) -> Diagram | None:
        known = self._attempts.get(shape)
        if known is None or (known.diagram is None and self._failed[shape] < limit):
            known = self._attempts[shape] = bdd.build(shape, limit, deadline)
            self._failed[shape] = limit
            self.spent += known.nodes
        return known.diagram

    def set_parts(
        self, compiled: Compiled, limits: Sequence[tuple[Floats, float]] = ()
    ) -> tuple[list[Part], bool]:
        """The minimal sets of each part, and whether any were cut short.

        Under limits (costs of the variables, and their greatest sum), only the sets within them
        are right: the caller must drop the others.
        """
        whole, slots = compiled.assembled
        limits = [(costs, most) for costs, most in limits if np.all(costs >= 0)]
        wire_costs = [(cheapest(whole, costs)[slots], most) for costs, most in limits]
        parts, cut = [], False
        for (function, wires), monotone in zip(
            compiled.parts, compiled.monotone_parts, strict=True
        ):
            if function not in self._families and function.size > _WORTH_PRUNING and limits:
                for costs, most in wire_costs:
                    function = pruned(function, costs[list(wires)], most)
                sets, cut = minimal_sets(function, monotone, self.budget.nodes), True
            elif function in self._families:
                sets = self._families[function]
            else:
                sets = self._families[function] = minimal_sets(
                    function, monotone, self.budget.nodes
                )
            parts.append(Part(sets, wires))
        return parts, cut
