"""The results of each top, and the scale that sets one against its target."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.request import Request
from ftlint.analysis.results import Result, analyze
from ftlint.analysis.uncertainty import is_slow_to_sample, spreads
from ftlint.model.graph import users

MOST_DETAILED = 8
SETS_LISTED = 12
SAMPLES, SLOW_SAMPLES = 10_000, 100
_MOST_TICKS = 9


class Scale(NamedTuple):
    """Places on a logarithmic axis, in percent. `ticks` pairs them with powers of ten."""

    ticks: Sequence[tuple[float, int]]
    result: float
    target: float | None
    interval: tuple[float, float] | None


def overview(analysis: Analysis) -> list[Result]:
    """Every top, worst first: missed targets, then the largest trees that no other uses."""
    used = users(analysis.model)

    def rank(result: Result) -> tuple[bool, bool, int]:
        in_doubt = result.target is not None and not result.meets_target
        return not in_doubt, result.top in used, -len(analysis.gate(result.top).events)

    return sorted(analyze(analysis, Request(limit=1)), key=rank)


def in_detail(analysis: Analysis, name: str) -> Result:
    """`analyze` refuses a name that the model lacks."""
    numbers = analysis.gate(name).numbers if name in analysis.model else None
    samples = 0
    if numbers and spreads(numbers):
        samples = SLOW_SAMPLES if is_slow_to_sample(numbers) else SAMPLES
    request = Request(gates=(name,), limit=SETS_LISTED, path_sets=True, samples=samples)
    return analyze(analysis, request)[0]


def scale_of(result: Result) -> Scale | None:
    """In the unit of the target. There is none where it would hold a lone point, or a zero."""
    figure = result.figure
    if figure is None or not figure.value:
        return None
    target = result.target.value if result.target and result.against_target else None
    value = result.against_target or figure.value
    ends: Sequence[float] = ()
    if not figure.exact:
        ends = figure.bounds
    elif result.uncertainty and (value == figure.value or result.frequency is None):
        # A repaired system's frequency does not keep in step with its probability.
        ends = result.uncertainty.p05, result.uncertainty.p95
    ends = [end * value / figure.value for end in ends]
    powers = [math.log10(point) for point in (value, target, *ends) if point]
    if len(powers) < 2 or not all(map(math.isfinite, powers)):
        return None
    low, high = math.floor(min(powers) - 0.2), math.ceil(max(powers) + 0.2)

    def place(power: float) -> float:
        return round(100 * (power - low) / (high - low), 2)

    step = math.ceil((high - low) / _MOST_TICKS)
    span = [place(math.log10(end)) if end else 0.0 for end in ends]
    return Scale(
        [(place(power), power) for power in range(low, high + 1, step)],
        place(math.log10(value)),
        place(math.log10(target)) if target else None,
        (span[0], span[1]) if span else None,
    )
