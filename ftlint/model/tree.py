"""A whole model, with its includes merged."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

from ftlint.model.nodes import Event, Gate, Waiver
from ftlint.model.span import Located, SourceFile

Content = Literal["text", "sources", "scope", "moe"]


@dataclass(frozen=True, kw_only=True, slots=True)
class Source(Located):
    name: str
    kind: Literal["field", "test", "vendor", "handbook", "simulation", "expert"] | None = None
    ref: str | None = None
    date: str | None = None
    url: str | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Group(Located):
    """A common-cause group, with exactly one of `beta`, `mgl` and `alpha`."""

    name: str
    members: tuple[str, ...]
    beta: float | None = None
    mgl: tuple[float, ...] | None = None
    alpha: tuple[float, ...] | None = None
    testing: Literal["staggered", "non-staggered"] | None = None
    text: str | None = None
    source: str | None = None
    justification: str | None = None
    waive: tuple[Waiver, ...] = ()
    notes: str | None = None
    meta: object = None


@dataclass(frozen=True, kw_only=True, slots=True)
class NameList(Located):
    """One entry of `exclusive`, `mutex` or `sequences`."""

    names: tuple[str, ...]


@dataclass(frozen=True, kw_only=True, slots=True)
class Scenario(Located):
    failed: tuple[str, ...]
    occurs: bool
    text: str | None = None
    gate: str | None = None


@dataclass(frozen=True, kw_only=True, slots=True)
class Dependency(Located):
    trigger: str
    dependents: tuple[str, ...]
    probability: float = 1.0


@dataclass(frozen=True, kw_only=True, slots=True)
class Model(Located):
    """A model, or a library if it has no tops. With `phases`, `mission_time` is their sum.

    `cannot_hold` is what the file's format has no place for, and `notices` name what its reader
    passed over. `files` holds every file read, the model's own first.
    """

    path: str = ""
    format: str = "ftlint"
    title: str | None = None
    description: str | None = None
    tops: tuple[str, ...] = ()
    mission_time: float | None = None
    phases: Mapping[str, float] = field(default_factory=dict)
    scope: Mapping[str, str] = field(default_factory=dict)
    ground_rules: Mapping[str, str] = field(default_factory=dict)
    assumptions: tuple[str, ...] = ()
    gates: Mapping[str, Gate] = field(default_factory=dict)
    events: Mapping[str, Event] = field(default_factory=dict)
    sources: Mapping[str, Source] = field(default_factory=dict)
    failure_data: Mapping[str, Event] = field(default_factory=dict)
    groups: Mapping[str, Group] = field(default_factory=dict)
    exclusive: tuple[NameList, ...] = ()
    mutex: tuple[NameList, ...] = ()
    sequences: tuple[NameList, ...] = ()
    dependencies: tuple[Dependency, ...] = ()
    scenarios: tuple[Scenario, ...] = ()
    waive: tuple[Waiver, ...] = ()
    meta: object = None
    cannot_hold: frozenset[Content] = frozenset()
    notices: tuple[str, ...] = ()
    files: Mapping[str, SourceFile] = field(default_factory=dict, compare=False, repr=False)

    def node(self, name: str) -> Gate | Event:
        return self.gates.get(name) or self.events[name]

    def __contains__(self, name: str) -> bool:
        return name in self.gates or name in self.events
