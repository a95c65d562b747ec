"""A compiled function: one diagram for each of its modules."""

from collections.abc import Hashable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ftlint.analysis.engine.circuit import Circuit
from ftlint.analysis.engine.diagram import Diagram, Part, Slots, assemble


class Enclosure(NamedTuple):
    """For a function past its budget: a last part that it implies, and the function itself."""

    ceiling: Part
    circuit: Circuit
    root: int


@dataclass(frozen=True)
class Compiled:
    """`keys` name the leaves. With an `enclosure`, the last part only implies the function."""

    keys: tuple[Hashable, ...]
    parts: tuple[Part, ...]
    monotone_parts: tuple[bool, ...]
    enclosure: Enclosure | None = None

    @property
    def exact(self) -> bool:
        return self.enclosure is None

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
        if self.enclosure is None:
            return self.diagram
        return assemble(len(self.keys), [*self.parts[:-1], self.enclosure.ceiling])[0]
