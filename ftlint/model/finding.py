"""What an audit says."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from ftlint.model.nodes import Waiver
from ftlint.model.span import SourceFile, Span

Severity = Literal["high", "medium", "low"]
SEVERITIES: tuple[Severity, ...] = ("high", "medium", "low")


class Label(NamedTuple):
    span: Span
    text: str


@dataclass(frozen=True, slots=True)
class Impact:
    """A top's figure as stated and once corrected: per hour if `is_frequency`.

    `misses_target` says that the correction alone takes it past its target.
    """

    top: str
    stated: float
    corrected: float
    is_frequency: bool = False
    exact: bool = True
    misses_target: bool = False

    @property
    def spread(self) -> float:
        """The larger figure over the smaller."""
        low, high = sorted((self.stated, self.corrected))
        return high / low if low else math.inf if high else 1.0


@dataclass(frozen=True, kw_only=True, slots=True)
class Finding:
    """`label` captions the place, and `notes` hold evidence that a person can check by hand.

    `figure` grows as a finding with no impact gets worse, such as the result over its target.
    `effect` ranks it within its severity: how far it moves the top, as a fraction of the top.
    """

    rule: str
    severity: Severity
    message: str
    span: Span
    help: str = ""
    label: str = ""
    subjects: tuple[str, ...] = ()
    related: tuple[Label, ...] = ()
    notes: tuple[str, ...] = ()
    impact: Impact | None = None
    figure: float | None = None
    effect: float = 0.0
    model: str = ""
    fingerprint: str = ""


class Waived(NamedTuple):
    finding: Finding
    waiver: Waiver


class Skipped(NamedTuple):
    rule: str
    model: str
    reason: str


@dataclass(frozen=True, kw_only=True, slots=True)
class Audit:
    """The outcome of `check`, worst finding first. `ran` holds the ids of the rules that ran."""

    findings: tuple[Finding, ...] = ()
    waived: tuple[Waived, ...] = ()
    skipped: tuple[Skipped, ...] = ()
    models: tuple[str, ...] = ()
    ran: frozenset[str] = frozenset()
    notices: tuple[str, ...] = ()
    files: Mapping[str, SourceFile] = field(default_factory=dict, repr=False)

    def count(self, severity: Severity) -> int:
        return sum(finding.severity == severity for finding in self.findings)
