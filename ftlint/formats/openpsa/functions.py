"""The functions that Open-PSA expressions can call. A random deviate gives its mean."""

import math
import operator
from collections.abc import Callable
from functools import reduce

Function = Callable[..., float]


def _folded(step: Callable[[float, float], float]) -> Function:
    return lambda first, *rest: reduce(step, rest, first)


def _exponential(rate: float, time: float) -> float:
    _require(rate >= 0 and time >= 0)
    return -math.expm1(-rate * time)


def _weibull(scale: float, shape: float, start: float, time: float) -> float:
    _require(scale > 0 and shape > 0 and time >= 0)
    return _exponential(1, (max(time - start, 0) / scale) ** shape)


def _glm(on_demand: float, rate: float, repair: float, time: float) -> float:
    _require(0 <= on_demand <= 1 and rate >= 0 and repair >= 0)
    settled = _exponential(rate + repair, time)
    return on_demand * math.exp(-(rate + repair) * time) + (
        rate and rate / (rate + repair) * settled
    )


def last_test(interval: float, first: float, time: float) -> tuple[int, float]:
    """How many tests come before this time, and the hours since the last. One just due is not."""
    _require(interval > 0 and first >= 0)
    if time <= first:
        return 0, time
    periods, since = divmod(time - first, interval)
    return (int(periods) + 1, since) if since else (int(periods), interval)


def _periodic_test(rate: float, *rest: float) -> float:
    if len(rest) == 3:
        return _exponential(rate, last_test(*rest)[1])
    return _tested_and_repaired(rate, *rest)


def _tested_and_repaired(
    rate: float, repair: float, interval: float, first: float, time: float
) -> float:
    _require(repair >= 0)
    tests, since = last_test(interval, first, time)
    if not tests:
        return _exponential(rate, since)

    def step(hours: float) -> tuple[float, float]:
        """The chance to be down after these hours, as a + b times that of being under repair."""
        gap, slower = abs(repair - rate), min(repair, rate)
        overlap = _exponential(gap, hours) / gap if gap else hours
        back = repair * math.exp(-slower * hours) * overlap
        return _exponential(rate, hours), math.exp(-rate * hours) - back

    (fresh, carried), periods = step(interval), tests - 1
    series = periods if carried == 1 else (1 - carried**periods) / (1 - carried)
    at_last_test = fresh * series + _exponential(rate, first) * carried**periods
    fresh, carried = step(since)
    return fresh + carried * at_last_test


def _lognormal(first: float, second: float, level: float | None = None) -> float:
    if level is None:
        _require(second >= 0)
        return math.exp(first + second**2 / 2)
    _require(second >= 1 and 0.5 < level < 1)
    return first


def _histogram(lower: float, *bins: float) -> float:
    uppers, weights = bins[::2], bins[1::2]
    middles = [(low + high) / 2 for low, high in zip((lower, *uppers), uppers, strict=False)]
    return sum(m * w for m, w in zip(middles, weights, strict=True)) / sum(weights)


def _require(condition: bool) -> None:
    if not condition:
        raise ValueError


_UNARY = "acos asin atan cos cosh exp log10 sin sinh tan tanh sqrt ceil floor"
FUNCTIONS: dict[str, Function] = {
    **{name: getattr(math, name) for name in _UNARY.split()},
    **{name: getattr(operator, name) for name in ("neg", "abs", "eq", "lt", "gt")},
    "log": lambda x: math.log(x),
    "pow": math.pow,
    "mod": lambda a, b: math.fmod(int(a), int(b)),
    "pi": lambda: math.pi,
    "add": _folded(operator.add),
    "sub": _folded(operator.sub),
    "mul": _folded(operator.mul),
    "div": _folded(operator.truediv),
    "min": _folded(min),
    "max": _folded(max),
    "mean": lambda first, *rest: (first + sum(rest)) / (1 + len(rest)),
    "not": operator.not_,
    "and": lambda *values: all(values),
    "or": lambda *values: any(values),
    "df": operator.ne,
    "leq": operator.le,
    "geq": operator.ge,
    "exponential": _exponential,
    "weibull": _weibull,
    "glm": _glm,
    "periodic-test": _periodic_test,
    "uniform-deviate": lambda low, high: (low + high) / 2,
    "normal-deviate": lambda mean, _: mean,
    "lognormal-deviate": _lognormal,
    "gamma-deviate": operator.mul,
    "beta-deviate": lambda alpha, beta: alpha / (alpha + beta),
    "histogram": _histogram,
}
