"""Integrals of a gate's probability over time: its average between checks, its mean time."""

import math
from collections.abc import Callable, Sequence
from contextlib import suppress
from fractions import Fraction
from itertools import accumulate

import numpy as np

from ftlint.analysis.cases import Cases, follows_mission, wears
from ftlint.analysis.engine.diagram import Floats
from ftlint.analysis.numbers import Numbers, are_exact
from ftlint.analysis.timing import batched
from ftlint.model.errors import UnsolvedError
from ftlint.model.nodes import Event
from ftlint.model.probability import exposure_time

_AGREEMENT = 1e-7
# The average and the mean time come unasked, so they may not take long.
_EFFORT = 0.025
_CELLS_A_WORK = 20
_CELLS_AN_EVENT = 8
_CELLS_A_CHAINED_EVENT = 1000
_TOO_LONG = "it would take more than `limits: work` allows"


def time_average(numbers: Numbers, work: int) -> float | None:
    """Over the cycle of periodic checks, which all start together. Other events stay as stated."""
    checked = [e for e in numbers.events if wears(e) and e.check_interval and e.exposure is None]
    if not checked:
        return None
    clocks = {e.name: (e.check_interval or 0.0, e.repair_time or 0.0) for e in checked}
    cuts = _cuts(numbers, checked, _affordable(numbers, work) // 4)
    lengths = np.diff(cuts)

    def by_gauss(level: int) -> float:
        places, weights = np.polynomial.legendre.leggauss(2 + 2**level)
        times = (cuts[:-1, None] + np.outer(lengths, (places + 1) / 2)).ravel()

        def ages(at: slice) -> Cases:
            age = {clock: times[at] % clock[0] + clock[1] for clock in set(clocks.values())}
            return Cases(
                exposures={name: age[each] for name, each in clocks.items()}, effort=_EFFORT
            )

        values = _unasked(numbers, work, len(times), ages).reshape(len(lengths), -1)
        return float(lengths @ values @ weights / (2 * cuts[-1]))

    return _converged(by_gauss)


def _cuts(numbers: Numbers, checked: Sequence[Event], most: int) -> Floats:
    """Times that cut one cycle of the checks into smooth pieces.

    The rule would step over a short stretch unseen: that in which a fast event fails, or in which
    an age has yet to pass the mission, a phase or another exposure.
    """
    model, ages, offsets = numbers.model, set[float | None](), dict[float, set[float]]()
    if numbers.encoding.ordered:
        chained = set(numbers.encoding.chained).difference(event.name for event in checked)
        ages.update(exposure_time(e, model) for e in numbers.events if e.name in chained)
        ages.update(accumulate(reversed([*model.phases.values()])), [model.mission_time])
    for event in checked:
        interval, done = event.check_interval or 0.0, [high for _, high in _lifetimes(event)]
        bends = (age - (event.repair_time or 0.0) for age in (*ages, *done) if age)
        offsets.setdefault(interval, {0.0}).update(at for at in bends if 0 < at < interval)
    seconds = {interval: Fraction(f"{interval * 3600:.12g}") for interval in offsets}
    unit = math.lcm(*(each.denominator for each in seconds.values()))
    cycle = Fraction(math.lcm(*(int(each * unit) for each in seconds.values())), unit)
    rounds = {interval: cycle // each for interval, each in seconds.items()}
    if max(rounds[interval] * len(each) for interval, each in offsets.items()) > most:
        raise UnsolvedError(_TOO_LONG)
    cuts = [np.add.outer(np.arange(rounds[i]) * i, [*each]).ravel() for i, each in offsets.items()]
    return np.unique(np.concatenate([*cuts, [float(cycle / 3600)]]))


def mean_time_to_failure(numbers: Numbers, work: int) -> float | None:
    """Defined where nothing is checked or repaired, and the gate is sure to occur in the end."""
    timed, model = [event for event in numbers.events if wears(event)], numbers.model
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
            numbers, work, len(times), lambda at: Cases(mission=times[at], effort=_EFFORT)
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
    for level in range(1, 10):
        value = estimate(level)
        if abs(value - previous) <= _AGREEMENT * abs(value):
            return value
        previous = value
    raise UnsolvedError("its integral does not settle")


def _affordable(numbers: Numbers, work: int) -> int:
    """How many times one step of an integral may work the gate out."""
    cells = numbers.compiled.diagram.size + _CELLS_AN_EVENT * len(numbers.encoding.blocks)
    return _CELLS_A_WORK * work // (cells + _CELLS_A_CHAINED_EVENT * len(numbers.encoding.chained))


def _unasked(numbers: Numbers, work: int, count: int, cases: Callable[[slice], Cases]) -> Floats:
    if count > _affordable(numbers, work):
        raise UnsolvedError(_TOO_LONG)
    with suppress(UnsolvedError):
        figures = batched(numbers, count, cases)
        if are_exact(figures).all():
            return np.array(figures[0])
    raise UnsolvedError("its Markov chain would take too long")
