"""What a check is given, and what it yields."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from typing import Any

from ftlint.analysis.analysis import Analysis
from ftlint.model.correction import Correction
from ftlint.model.finding import Impact, Label, Severity
from ftlint.model.span import Span
from ftlint.model.tree import Model
from ftlint.model.words import names


@dataclass(frozen=True, slots=True)
class Context:
    """`options` are the rule's own: the defaults of its rule.yaml under the user's settings.

    `waived` names the nodes that hold a waiver of the rule. A check that says several faults in
    one finding keeps theirs apart, or one waiver would take the others with it.
    """

    model: Model
    analysis: Analysis
    options: Mapping[str, Any]
    waived: frozenset[str] = frozenset()


@dataclass(frozen=True, kw_only=True, slots=True)
class Defect:
    """A finding before the audit stamps it with rule, fingerprint and default severity.

    `subjects` are the nodes or groups that it is about, the chief one first: they make its
    fingerprint, and a waiver on any of them waives it. The audit turns `correction` into the
    impact, unless the check needed that itself and gives `impact`. `explains` names the nodes
    whose findings under other rules are only echoes of this one.
    """

    message: str
    span: Span
    help: str
    label: str = ""
    subjects: tuple[str, ...] = ()
    related: tuple[Label, ...] = ()
    notes: tuple[str, ...] = ()
    severity: Severity | None = None
    correction: Correction | None = None
    impact: Impact | None = None
    figure: float | None = None
    explains: frozenset[str] = frozenset()


class CannotRunError(Exception):
    """A check lacks what it needs. Its rule is listed as skipped, with this reason."""


class GapError(CannotRunError):
    """A check could search only some of the cut sets of these gates."""

    def __init__(self, gates: Collection[str]) -> None:
        super().__init__(f"only some cut sets of {names(gates, 3)} are known, and were checked")
        self.gates = tuple(gates)
