"""A gate's probability over time: its curve, its average between checks, its mean time."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.cases import Cases, follows_mission, wears
from ftlint.analysis.engine.diagram import Floats
from ftlint.analysis.numbers import ROUNDING, Numbers
from ftlint.model import progress
from ftlint.model.errors import UnsolvedError
from ftlint.model.nodes import Event
from ftlint.model.tree import Model
from ftlint.model.words import hours

_AGREEMENT = 1e-7
# The average and the mean time come unasked, so they may not take long.
_EFFORT = 0.025
_MOST_CELLS = 300_000_000
_CELLS_AN_ORDERED_EVENT = 1000
_MOST_POINTS = 2_000_000


class Point(NamedTuple):
    time: float
    value: float
    exact: bool
    bounds: tuple[float, float]


def events_of(numbers: Numbers) -> list[Event]:
    events = numbers.model.events
    return [events[name] for name in numbers.encoding.blocks if name in events]


def curve(analysis: Analysis, name: str, numbers: Numbers, times: Sequence[float]) -> list[Point]:
    """The figure if the mission ended at each time."""
    if analysis.model.phases:
        return [_phased_point(analysis, name, time) for time in times]
    ends = np.array(times, float)
    values, lows, highs = _batched(numbers, len(ends), lambda at: Cases(mission=ends[at])).tolist()
    return [
        Point(time, value, high <= low * (1 + ROUNDING), (low, high))
        for time, value, low, high in zip(times, values, lows, highs, strict=True)
    ]


def _phased_point(analysis: Analysis, name: str, time: float) -> Point:
    solution = analysis.variant(_cut_short(analysis.model, time)).gate(name)
    if solution.figure is None:
        raise UnsolvedError(solution.refusal)
    return Point(time, *solution.figure[:3])


def _cut_short(model: Model, time: float) -> Model:
    phases: dict[str, float] = {}
    left = time
    for phase, length in model.phases.items():
        if left > ROUNDING * time or not phases:
            phases[phase] = min(length, left)
        left -= length
    if left > 1e-9 * time:
        raise UnsolvedError(f"{hours(time)} is past the end of the last phase")
    return replace(model, phases=phases, mission_time=sum(phases.values()))


def time_average(numbers: Numbers) -> float | None:
    """Over the cycle of periodic checks, which all start together. Other events stay as stated."""
    checked = [
        e for e in events_of(numbers) if wears(e) and e.check_interval and e.exposure is None
    ]
    if not checked:
        return None
    exact = {e.name: Fraction(f"{(e.check_interval or 0) * 3600:.12g}") for e in checked}
    unit = math.lcm(*(interval.denominator for interval in exact.values()))
    ticks = {name: int(interval * unit) for name, interval in exact.items()}
    cycle = math.lcm(*ticks.values())
    if cycle >= 2**62 or sum(cycle // each for each in set(ticks.values())) > _MOST_POINTS // 12:
        raise UnsolvedError("the check intervals take too long to come round together")
    starts = np.unique(np.concatenate([np.arange(0, cycle, each) for each in set(ticks.values())]))
    lengths = np.diff(starts, append=cycle)

    def by_gauss(level: int) -> float:
        places, weights = np.polynomial.legendre.leggauss(4 << level)
        pieces = np.repeat(np.arange(len(starts)), len(places))
        into = np.outer(lengths, (places + 1) / 2).ravel()

        def ages(at: slice) -> Cases:
            exposures = {
                e.name: (starts[pieces[at]] % ticks[e.name] + into[at]) / (3600 * unit)
                + (e.repair_time or 0.0)
                for e in checked
            }
            return Cases(exposures=exposures, effort=_EFFORT)

        values = _unasked(numbers, len(into), ages).reshape(len(starts), -1)
        return float(lengths @ values @ weights / (2 * cycle))

    return _converged(by_gauss)


def mean_time_to_failure(numbers: Numbers) -> float | None:
    """Defined where nothing is checked or repaired, and the gate is sure to occur in the end."""
    timed, model = [event for event in events_of(numbers) if wears(event)], numbers.model
    if not timed or model.phases or numbers.encoding.initiators:
        return None
    if not all(follows_mission(event) and not event.is_latent for event in timed):
        return None
    if not {event.name for event in timed}.isdisjoint(n for e in model.exclusive for n in e.names):
        return None
    spans = [span for event in timed for span in _lifetimes(event)]
    if not spans:
        return None
    # In logarithmic time the integrand is smooth and dies at both ends, which suits equal steps.
    first = math.log(min(low for low, _ in spans) / len(spans))
    last = math.log(sum(high for _, high in spans))

    def survival(times: Floats) -> Floats:
        return 1 - _unasked(
            numbers, len(times), lambda at: Cases(mission=times[at], effort=_EFFORT)
        )

    at_start, at_end = survival(np.array([0.0, math.exp(last)]))
    if at_end > 1e-12:
        return None

    def by_steps(level: int) -> float:
        step = 0.5 / 2**level
        times = np.exp(np.arange(first, last, step))
        alive = survival(times)
        alive[alive < 1e-14] = 0
        return float(step * (alive @ times + at_start * times[0] / math.expm1(step)))

    return _converged(by_steps)


def _lifetimes(event: Event) -> list[tuple[float, float]]:
    """For each of its rates, a time when it has hardly begun to act, and one when it is done."""
    if event.weibull is not None:
        shape, scale = max(event.weibull.shape, 0.1), event.weibull.scale
        return [(scale * 1e-5 ** (1 / min(shape, 1)), scale * 50 ** (1 / shape))]
    rates = (event.rate, event.dormant_rate)
    return [(1e-5 / rate, 50 / rate) for rate in rates if rate]


def _converged(estimate: Callable[[int], float]) -> float:
    previous = estimate(0)
    for level in range(1, 8):
        value = estimate(level)
        if abs(value - previous) <= _AGREEMENT * abs(value):
            return value
        previous = value
    raise UnsolvedError("its integral does not settle")


def _unasked(numbers: Numbers, count: int, cases: Callable[[slice], Cases]) -> Floats:
    chains = _CELLS_AN_ORDERED_EVENT * len(numbers.encoding.blocks) * numbers.encoding.ordered
    if count <= _MOST_POINTS and count * (numbers.compiled.diagram.size + chains) <= _MOST_CELLS:
        with suppress(UnsolvedError):
            values, lows, highs = _batched(numbers, count, cases)
            if (highs <= lows * (1 + ROUNDING)).all():
                return np.array(values)
    raise UnsolvedError("it would take too long")


def _batched(numbers: Numbers, count: int, cases: Callable[[slice], Cases]) -> Floats:
    found = []
    for start in range(0, count, numbers.batch):
        stop = min(start + numbers.batch, count)
        found.append(numbers.over(cases(slice(start, stop)), stop - start))
        progress.report("Following the tree over time", stop, count)
    return np.concatenate(found, axis=1)
