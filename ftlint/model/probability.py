"""The probability of one event, as the format defines it."""

import math
from dataclasses import replace
from typing import NamedTuple

from ftlint.model.nodes import Event
from ftlint.model.tree import Model

_Z95 = 1.6448536269514722


class Spread(NamedTuple):
    """A lognormal factor on an event's probability, rate, frequency or Weibull hazard."""

    median: float
    sigma: float


def is_quantified(model: Model) -> bool:
    """A tree with no numbers at all is qualitative."""
    return any(event.has_number for event in model.events.values())


def is_assured_software(event: Event) -> bool:
    """Software with a `dal` and no number, which is left out of the probability."""
    return event.type == "software" and event.dal is not None and not event.has_number


def is_steady_state(event: Event) -> bool:
    return event.repair_time is not None and event.check_interval is None


def exposure_time(event: Event, model: Model) -> float | None:
    """The time for which a timed event can fail."""
    if event.exposure is not None:
        return event.exposure
    if event.check_interval is not None:
        return event.check_interval + (event.repair_time or 0.0)
    return model.mission_time


def event_probability(event: Event, model: Model) -> float | None:
    """None for an initiator, and where a number or a time is missing."""
    if event.type == "house":
        return float(bool(event.state))
    if event.probability is not None:
        if event.demands is None or event.probability == 1:
            return event.probability if event.demands != 0 else 0.0
        return -math.expm1(event.demands * math.log1p(-event.probability))
    if event.rate is not None and event.repair_time is not None and is_steady_state(event):
        downtime = event.rate * event.repair_time
        return 1.0 if math.isinf(downtime) else downtime / (1 + downtime)
    hazard = _cumulative_hazard(event, model)
    return None if hazard is None else -math.expm1(-hazard)


def _cumulative_hazard(event: Event, model: Model) -> float | None:
    if event.phase_rates is not None:
        if not model.phases:
            return None
        return sum(event.phase_rates[phase] * hours for phase, hours in model.phases.items())
    time = exposure_time(event, model)
    if time is None:
        return None
    if event.weibull is not None:
        try:
            return math.pow(time / event.weibull.scale, event.weibull.shape)
        except OverflowError:
            return math.inf
    rate = event.dormant_rate if event.rate is None else event.rate
    return None if rate is None else rate * time


def spread(event: Event) -> Spread | None:
    """The lognormal that `error_factor` or `range` gives the event's own number."""
    if event.error_factor is not None:
        sigma = math.log(event.error_factor) / _Z95
        return Spread(math.exp(-(sigma**2) / 2), sigma)
    stated = (event.probability, event.rate, event.frequency, event.dormant_rate)
    number = next((each for each in stated if each is not None), None)
    if event.range is None or not number or not event.range[0]:
        return None
    low, high = event.range
    return Spread(math.sqrt(low) * math.sqrt(high) / number, math.log(high / low) / (2 * _Z95))


def at_95th_percentile(event: Event) -> Event | None:
    """The event with its uncertain number at the upper end; None if it states no uncertainty."""
    if (lognormal := spread(event)) is None:
        return None
    factor = lognormal.median * math.exp(_Z95 * lognormal.sigma)
    weibull, by_phase = event.weibull, event.phase_rates
    return replace(
        event,
        probability=event.probability and min(1.0, event.probability * factor),
        rate=event.rate and event.rate * factor,
        dormant_rate=event.dormant_rate and event.dormant_rate * factor,
        frequency=event.frequency and event.frequency * factor,
        phase_rates=by_phase and {phase: rate * factor for phase, rate in by_phase.items()},
        weibull=weibull and weibull._replace(scale=weibull.scale / factor ** (1 / weibull.shape)),
    )
