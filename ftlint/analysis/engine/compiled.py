"""A compiled function: one diagram for each of its modules."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property

from ftlint.analysis.engine.circuit import Circuit
from ftlint.analysis.engine.diagram import Diagram, Part, Slots, assemble


@dataclass(frozen=True)
class Compiled:
    """`keys` name the leaves, and `root` is the first root in the circuit.

    Past the budget, the last part only implies the function, and the function implies `ceiling`.
    """

    circuit: Circuit
    root: int
    keys: tuple[Hashable, ...]
    parts: tuple[Part, ...]
    monotone_parts: tuple[bool, ...]
    ceiling: Part | None = None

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
