"""From a circuit to diagrams: rewrite, split into modules, and build each shape once."""

import time
from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, field

import numpy as np

from ftlint.analysis.budget import Budget
from ftlint.analysis.engine import bdd
from ftlint.analysis.engine.chance import both_ways
from ftlint.analysis.engine.circuit import Circuit
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.diagram import Diagram, Floats, Part, assemble
from ftlint.analysis.engine.enclose import enclose
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.minimal import minimal_sets, pruned
from ftlint.analysis.engine.modules import Shape, find_modules, shape_of, split_independent
from ftlint.analysis.engine.rewrite import simplify
from ftlint.analysis.engine.sweeps import cheapest

Weigh = Callable[[Sequence[Hashable]], Floats]
_NODES_PER_TERM = 60
_WORTH_PRUNING = 2000
_TRIAL_OF_ORDERS = 400_000
_MOST_ENCLOSED = 3000


@dataclass
class Compiler:
    """Shared by a model's tops and its variants. `spent` counts work, in diagram nodes.

    `smallest` tries every variable order, which pays for a diagram that is swept very often.
    """

    budget: Budget
    smallest: bool = False
    spent: int = 0
    _attempts: dict[Shape, tuple[bdd.Attempt, int]] = field(default_factory=dict)
    _families: dict[Diagram, Diagram] = field(default_factory=dict)
    _out_of_reach: set[Diagram] = field(default_factory=set)

    def compile(
        self, circuit: Circuit, roots: Sequence[int], weigh: Weigh | None, limit: int | None = None
    ) -> Compiled:
        """Past the limit, bounds that are tight for the chances that `weigh` gives, or an error."""
        roots = split_independent(circuit, simplify(circuit, roots))
        modules = find_modules(circuit, roots)
        leaves = [node for node in modules if circuit.terms[node].op == "leaf"]
        keys = tuple(circuit.keys[circuit.terms[node].k] for node in leaves)
        self.spent += _NODES_PER_TERM * len(circuit.reached(roots))
        limit, seconds = limit or self.budget.nodes, self.budget.seconds
        deadline = None if seconds is None else time.monotonic() + seconds
        wires = {node: wire for wire, node in enumerate(leaves)}
        false, unsolved = {0}, set[int]()
        parts, monotone = [], []
        for node in [*(node for node in modules if node not in wires), 0]:
            shape, inputs, gates = shape_of(circuit, [2 * node] if node else roots, wires, false)
            feeds = tuple([wires[each] for each in inputs])
            buildable = unsolved.isdisjoint(gates)
            diagram = self._build(shape, limit, deadline).diagram if buildable else None
            if diagram is None:
                if weigh is None:
                    raise TooLargeError
                unsolved.add(node)
            elif node and diagram.root == 0:
                false.add(node)
            else:
                parts.append(Part(diagram, feeds))
                monotone.append(shape.monotone)
                wires[node] = len(wires)
        if weigh is None or not unsolved:
            return Compiled(circuit, roots[0], keys, tuple(parts), tuple(monotone))
        # The last shape holds every module that passed the limit, and all that is above them.
        solved, slots = assemble(len(keys), parts)
        chances = both_ways(solved, weigh(keys))[slots[list(feeds)], 0]
        lower, upper = self._enclose(shape, chances, limit)
        parts.append(Part(lower, feeds))
        return Compiled(
            circuit, roots[0], keys, tuple(parts), (*monotone, False), Part(upper, feeds)
        )

    def _build(self, shape: Shape, limit: int, deadline: float | None) -> bdd.Attempt:
        known, allowed = self._attempts.get(shape, (None, 0))
        if known is None or (known.diagram is None and allowed < limit):
            known = bdd.build(shape, limit, deadline)
            if self.smallest:
                known = bdd.shrunk(shape, known)
            self._attempts[shape] = known, limit
            self.spent += known.nodes
        return known

    def _enclose(self, shape: Shape, chances: Floats, limit: int) -> tuple[Diagram, Diagram]:
        order = self._build(shape, min(limit, _TRIAL_OF_ORDERS), None).order
        self.spent += limit
        return enclose(shape, order, chances, min(_MOST_ENCLOSED, int(limit**0.5)))

    def set_parts(
        self, compiled: Compiled, limits: Sequence[tuple[Floats, float]] = ()
    ) -> tuple[list[Part], bool]:
        """The minimal sets of each part, and whether any were cut short.

        Under limits (costs of the variables, and their greatest sum), only the sets within them
        are right: the caller must drop the others.
        """
        whole, slots = compiled.assembled
        wire_costs = [(cheapest(whole, c)[slots], most) for c, most in limits if np.all(c >= 0)]
        parts, cut = [], False
        for part, monotone in zip(compiled.parts, compiled.monotone_parts, strict=True):
            function, sets = part.diagram, self._families.get(part.diagram)
            if sets is None and function.size > _WORTH_PRUNING and wire_costs:
                for costs, most in wire_costs:
                    function = pruned(function, costs[list(part.wires)], most)
                sets, cut = minimal_sets(function, monotone), True
            elif sets is None:
                sets = self._whole_family(function, monotone)
            parts.append(Part(sets, part.wires))
        return parts, cut

    def _whole_family(self, function: Diagram, monotone: bool) -> Diagram:
        """A failure is remembered too: each variant of the model would pay for it again."""
        if function in self._out_of_reach:
            raise TooLargeError
        try:
            self._families[function] = minimal_sets(function, monotone)
        except TooLargeError:
            self._out_of_reach.add(function)
            raise
        return self._families[function]
