"""What a revision rule's check is given."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

from ftlint.compare.changes import Change
from ftlint.compare.comparison import Comparison
from ftlint.model.finding import Severity
from ftlint.model.graph import below
from ftlint.model.nodes import Waiver
from ftlint.model.span import Located
from ftlint.model.tree import Model


class RuleControl(NamedTuple):
    severity: Severity
    options: Mapping[str, object]


@dataclass(frozen=True, kw_only=True, slots=True)
class Controls(Located):
    """What the settings ask of one model. `rules` holds those that run."""

    fail_on: str = "high"
    exclude: tuple[str, ...] = ()
    limits: Mapping[str, float] = field(default_factory=dict)
    rules: Mapping[str, RuleControl] = field(default_factory=dict)
    waivers: tuple[tuple[str | None, Waiver], ...] = ()


@dataclass(frozen=True)
class RevisionContext:
    comparison: Comparison
    options: Mapping[str, Any]
    old_controls: Controls
    new_controls: Controls

    @property
    def old(self) -> Model:
        """Under the new names."""
        return self.comparison.old.model

    @property
    def new(self) -> Model:
        return self.comparison.new.model

    @cached_property
    def edit_over(self) -> Mapping[str, Change]:
        """For each node, a change of logic at it or above it.

        A finding stands there, since a pull request shows only those that are on edited lines.
        """
        found: dict[str, Change] = {}
        for change in self.comparison.changes:
            if change.node and change.field in ("gate", "inputs", "switch", "state"):
                found.setdefault(change.node, change)
        for name in reversed(below(self.new, self.new.gates)):
            if name in found and name in self.new.gates:
                for child in self.new.gates[name].children:
                    found.setdefault(child, found[name])
        return found
