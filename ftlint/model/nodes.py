"""Gates and events. Every time is in hours, and every rate and frequency is per hour."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import date
from typing import Literal, NamedTuple

from ftlint.model.span import Located, Span

GateKind = Literal[
    "and", "or", "at_least", "xor", "not", "inhibit", "pand", "por", "spare", "phased"
]
EventType = Literal["basic", "undeveloped", "secondary", "condition", "human", "software", "house"]
Consequence = Literal["catastrophic", "hazardous", "major", "minor", "none"]
Role = Literal["monitor", "protection", "standby", "recovery"]

DYNAMIC_KINDS = frozenset({"pand", "por", "spare"})


class Target(NamedTuple):
    value: float
    per_hour: bool = False


class Weibull(NamedTuple):
    shape: float
    scale: float


class Evidence(NamedTuple):
    failures: int
    demands: float | None = None
    time: float | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Waiver(Located):
    rule: str
    reason: str
    by: str | None = None
    until: date | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Moe(Located):
    """A confirmation that a node used under these gates is really one thing."""

    under: tuple[str, ...]
    reason: str | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class ClaimedSet(Located):
    events: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, slots=True)
class Claim(Located):
    """Someone else's results. `written["probability"]` keeps the digits that they printed."""

    probability: float | None = None
    cut_sets: tuple[ClaimedSet, ...] | None = None
    max_order: int | None = None
    cutoff: float | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Node(Located):
    """`moe` holds the node's own confirmation and those that models add at their top level."""

    name: str
    text: str | None = None
    moe: tuple[Moe, ...] = ()
    waive: tuple[Waiver, ...] = ()
    refs: tuple[str, ...] = ()
    notes: str | None = None
    meta: object = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Gate(Node):
    """`inputs` of an inhibit are (input, condition); of a spare, (primary, *spares).

    A phased gate's inputs pair up with `phases`. A `synthetic` gate is one that a reader made
    for a nested formula, so the user never wrote its name.
    """

    kind: GateKind
    inputs: tuple[str, ...]
    input_spans: tuple[Span, ...] = field(default=(), compare=False, repr=False)
    k: int | None = None
    switch: str | None = None
    phases: tuple[str, ...] = ()
    severity: Consequence | None = None
    target: Target | None = None
    fault: Literal["component", "system"] | None = None
    claimed: Claim | None = None
    synthetic: bool = False

    @property
    def children(self) -> tuple[str, ...]:
        return self.inputs if self.switch is None else (*self.inputs, self.switch)

    def input_at(self, index: int) -> Span:
        """The place of `children[index]`."""
        return self.input_spans[index] if index < len(self.input_spans) else self.span


@dataclass(frozen=True, kw_only=True, slots=True)
class Event(Node):
    """An event with its `data` record filled in. `mtbf` is held as `rate`.

    A `range` with no value leaves `probability` at its geometric mean. `latent` is as written:
    ask `is_latent` for its meaning.
    """

    type: EventType = "basic"
    state: bool | None = None
    probability: float | None = None
    demands: float | None = None
    rate: float | None = None
    phase_rates: Mapping[str, float] | None = None
    repair_time: float | None = None
    weibull: Weibull | None = None
    frequency: float | None = None
    exposure: float | None = None
    latent: bool | None = None
    check_interval: float | None = None
    role: Role | None = None
    dormancy: float | None = None
    dormant_rate: float | None = None
    source: str | None = None
    justification: str | None = None
    evidence: Evidence | None = None
    error_factor: float | None = None
    range: tuple[float, float] | None = None
    component: str | None = None
    mode: str | None = None
    traits: Mapping[str, tuple[str, ...]] = field(default_factory=dict)
    dal: str | None = None
    common_cause_of: tuple[str, ...] = ()
    data: str | None = None

    @property
    def is_latent(self) -> bool:
        return bool(self.latent) or self.check_interval is not None

    @property
    def is_timed(self) -> bool:
        return not (self.rate is None and self.phase_rates is None and self.weibull is None)

    @property
    def has_number(self) -> bool:
        numbers = (self.probability, self.frequency, self.dormant_rate)
        return self.is_timed or any(number is not None for number in numbers)

    @property
    def number_at(self) -> Span:
        return self.at(
            "probability", "rate", "mtbf", "frequency", "weibull", "range", "dormant_rate"
        )
