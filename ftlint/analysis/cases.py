"""An event's number under other conditions than those stated, for many cases at once."""

from collections.abc import Callable, Hashable, Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias

import numpy as np

from ftlint.analysis.engine.diagram import Floats
from ftlint.analysis.groups import split_totals
from ftlint.model.nodes import Event
from ftlint.model.probability import event_probability, exposure_time, is_steady_state
from ftlint.model.tree import Model

# A float, or an array with one for each case.
Value: TypeAlias = Any
ROUNDING = 1e-12


@dataclass(frozen=True, slots=True)
class Cases:
    """What differs from the model. The arrays all have one length.

    `pins` make names in cut sets certain or impossible, and `factors` multiply events' rates or
    probabilities. `ahead` looks that many hours past the end of the mission, or before it,
    and without `repairs` nothing is mended in that time.
    `effort` is the share of the state limit that a Markov chain may use.
    """

    pins: Mapping[str, float] = field(default_factory=dict)
    factors: Mapping[str, Floats] = field(default_factory=dict)
    exposures: Mapping[str, Floats] = field(default_factory=dict)
    mission: Floats | None = None
    ahead: float = 0.0
    repairs: bool = True
    effort: float = 1.0


AS_STATED = Cases()
# Gives the probabilities of some of a diagram's variables.
Block: TypeAlias = Callable[[Model, Cases], Mapping[Hashable, Value]]


@dataclass(frozen=True, slots=True)
class Doubt:
    """A key under which a block tells of a weakness in its numbers.

    The value is the probability that they leave out, which is 0 for a mere remark.
    """

    notice: str


def left_out(chances: Mapping[Hashable, Value]) -> Value:
    return np.minimum(sum(p for key, p in chances.items() if isinstance(key, Doubt)), 1.0)


def mission_of(model: Model, cases: Cases) -> Value:
    mission = model.mission_time if cases.mission is None else cases.mission
    return None if mission is None else mission + cases.ahead


def wears(event: Event) -> bool:
    return event.is_timed or event.dormant_rate is not None


def follows_mission(event: Event) -> bool:
    """Whether the event's exposure is the mission time."""
    own_time = (event.exposure, event.check_interval, event.repair_time)
    return wears(event) and own_time == (None, None, None)


def exposure_of(event: Event, model: Model, cases: Cases) -> Value:
    if follows_mission(event):
        return mission_of(model, cases)
    hours: Value = cases.exposures.get(event.name, exposure_time(event, model))
    return np.maximum(hours + cases.ahead, 0)


def own_number(name: str, model: Model, cases: Cases) -> Value:
    """An event's probability or frequency. Software that needs no number is left out as 0."""
    if name in cases.pins:
        return cases.pins[name]
    event, factor = model.events[name], cases.factors.get(name, 1.0)
    if event.frequency is not None:
        return event.frequency * factor
    moved = cases.ahead or cases.mission is not None or name in cases.exposures
    if not (event.has_number and (name in cases.factors or (moved and wears(event)))):
        return event_probability(event, model) or 0.0
    if event.probability is not None:
        chance = np.minimum(event.probability * factor, 1.0)
        if event.demands is None:
            return chance
        with np.errstate(divide="ignore"):
            return -np.expm1(event.demands * np.log1p(-chance)) if event.demands else 0.0
    if is_steady_state(event):
        rate = (event.rate or 0.0) * factor
        downtime = rate * (event.repair_time or 0.0)
        return (downtime + (0 if cases.repairs else rate * cases.ahead)) / (1 + downtime)
    return -np.expm1(-hazard_of(event, model, cases))


def hazard_of(event: Event, model: Model, cases: Cases) -> Value:
    """The integral of the event's rate over its exposure, as if it were never on standby."""
    factor, hours = cases.factors.get(event.name, 1.0), exposure_of(event, model, cases)
    if event.phase_rates is not None:
        hazard = rate = 0.0
        for phase, length in model.phases.items():
            rate = event.phase_rates[phase]
            hazard += rate * min(max(hours, 0.0), length)
            hours -= length
        return factor * (hazard + rate * max(min(hours, cases.ahead), 0.0))
    if event.weibull is not None:
        with np.errstate(over="ignore"):
            return factor * np.power(hours / event.weibull.scale, event.weibull.shape)
    return factor * ((event.dormant_rate or 0.0) if event.rate is None else event.rate) * hours


def group_numbers(name: str, model: Model, cases: Cases) -> dict[str, Value]:
    """The members' independent shares and the shared failures. A pin sets just its own."""
    group = model.groups[name]
    unpinned = replace(cases, pins={})
    totals = {member: own_number(member, model, unpinned) for member in group.members}
    return {
        part: cases.pins.get(part, value) for part, value in split_totals(group, totals).items()
    }


def ratio(part: Value, whole: Value) -> Value:
    """A conditional probability, which is 0 where its condition is impossible."""
    return part / (whole + (whole == 0))
