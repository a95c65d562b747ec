"""What a model's logic implies, whatever its numbers."""

import random
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ftlint.analysis.cover import lower
from ftlint.analysis.engine.circuit import FALSE, TRUE, Circuit
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.compiler import Compiler, Weigh
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.engine.simulate import FALLING, directions, simulate
from ftlint.model.tree import Model

_TRIAL_NODES = 500_000
_CASES = 512


@dataclass
class Logic:
    """The static cover of all the model's nodes in one circuit, and the diagrams made from it."""

    model: Model
    compiler: Compiler
    circuit: Circuit = field(default_factory=Circuit)
    _compiled: dict[int, Compiled] = field(default_factory=dict)
    _side_work: int = 0

    @cached_property
    def literals(self) -> Mapping[str, int]:
        names = [*self.model.tops, *self.model.gates, *self.model.events]
        return lower(self.model, names, self.circuit, self.circuit.variable)

    def compiled(self, root: int, weigh: Weigh) -> Compiled:
        if root not in self._compiled:
            self._compiled[root] = self.compiler.compile(self.circuit, [root], weigh)
        return self._compiled[root]

    def occurs(self, name: str, failed: Collection[str]) -> bool:
        """Whether the node occurs when only these do. A gate among them is taken as occurring."""
        circuit, literals, chosen = self.circuit, self.literals, set(failed)
        forced = [n for n in failed if n in self.model.gates or self._is_house(n)]
        if forced:
            literals = lower(
                self.model, [name], circuit, circuit.variable, dict.fromkeys(forced, TRUE)
            )
        return bool(simulate(circuit, [literals[name]], lambda v: circuit.keys[v] in chosen)[0] & 1)

    def _is_house(self, name: str) -> bool:
        return name in self.model.events and self.model.events[name].type == "house"

    @cached_property
    def _lone_masks(self) -> Mapping[str, int]:
        gates = list(self.model.gates)
        masks = simulate(self.circuit, [self.literals[name] for name in gates], lambda v: 1 << v)
        return dict(zip(gates, masks, strict=True))

    def lone_causes(self, name: str) -> tuple[str, ...]:
        literal = self.literals[name]
        if literal & 1:
            return ()
        mask = self._lone_masks.get(name)
        if mask is None:
            [mask] = simulate(self.circuit, [literal], lambda v: 1 << v)
        found = []
        while mask:
            found.append(str(self.circuit.keys[mask.bit_length() - 1]))
            mask ^= 1 << (mask.bit_length() - 1)
        return tuple(sorted(found))

    @cached_property
    def constants(self) -> Mapping[str, bool]:
        """The gates proved always to occur, or never."""
        gates = list(self.model.gates)
        plain = [self.literals[name] & ~1 for name in gates]
        never = {FALSE}
        for literal, seen in zip(plain, self._sample(plain), strict=True):
            if not seen and literal not in never and self._is_impossible(literal):
                never.add(literal)
        return {
            name: bool(self.literals[name] & 1)
            for name, literal in zip(gates, plain, strict=True)
            if literal in never
        }

    def _sample(self, roots: Sequence[int]) -> list[int]:
        """Seeded cases, from nearly nothing failed to everything."""

        def cases(variable: int) -> int:
            draw = random.Random(variable).getrandbits
            a, b, c, d, e = (draw(_CASES) for _ in range(5))
            densities = [a & b & c & d & e, a & b & c, a & b, c, d | e, a | b | e, 1]
            return sum(bits << (index * _CASES) for index, bits in enumerate(densities))

        # Without negation, the one case in which everything fails decides.
        terms = self.circuit.terms
        nodes = self.circuit.reached(roots)
        if not any(terms[n].op == "xor" or any(arg & 1 for arg in terms[n].args) for n in nodes):
            return [int(root != FALSE) for root in roots]
        known = {terms[node].k: cases(terms[node].k) for node in nodes if terms[node].op == "leaf"}
        return simulate(self.circuit, roots, known.__getitem__)

    def _is_impossible(self, literal: int) -> bool:
        """False also where that could not be proved within the budget."""
        if self._side_work > self.compiler.budget.work:
            return False
        before = self.compiler.spent
        try:
            return (
                self.compiler.compile(self.circuit, [literal], None, _TRIAL_NODES).diagram.root == 0
            )
        except TooLargeError:
            return False
        finally:
            self._side_work += self.compiler.spent - before

    def preventers(self, name: str, relevant: Collection[str] | None) -> tuple[str, ...]:
        """The events under a negation, less those proved never to prevent the node."""
        circuit, root = self.circuit, self.literals[name]
        found = []
        for node, direction in directions(circuit, root).items():
            if circuit.terms[node].op != "leaf" or not direction & FALLING:
                continue
            event = str(circuit.keys[circuit.terms[node].k])
            if relevant is not None and event not in relevant:
                continue
            if direction != FALLING and self._side_work <= self.compiler.budget.work:
                holds, fails = (circuit.substitute(root, {node: state}) for state in (FALSE, TRUE))
                if self._is_impossible(circuit.all_of([holds, fails ^ 1])):
                    continue
            found.append(event)
        return tuple(sorted(found))
