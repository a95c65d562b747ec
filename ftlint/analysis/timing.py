"""A gate's probability over time."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.cases import ROUNDING, Cases
from ftlint.analysis.engine.diagram import Floats
from ftlint.analysis.numbers import Numbers, are_exact
from ftlint.model import progress
from ftlint.model.errors import UnsolvedError
from ftlint.model.tree import Model
from ftlint.model.words import hours


class Point(NamedTuple):
    time: float
    value: float
    exact: bool
    bounds: tuple[float, float]


def curve(analysis: Analysis, name: str, numbers: Numbers, times: Sequence[float]) -> list[Point]:
    """The figure if the mission ended at each time."""
    if analysis.model.phases:
        return [_phased_point(analysis, name, time) for time in times]
    ends = np.array(times, float)
    figures = batched(numbers, len(ends), lambda at: Cases(mission=ends[at]))
    exact = (are_exact(figures) & numbers.compiled.exact).tolist()
    return [
        Point(time, value, is_exact, (low, high))
        for time, is_exact, value, low, high in zip(times, exact, *figures.tolist(), strict=True)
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


def batched(numbers: Numbers, count: int, cases: Callable[[slice], Cases]) -> Floats:
    found = []
    for start in range(0, count, numbers.batch):
        stop = min(start + numbers.batch, count)
        found.append(numbers.over(cases(slice(start, stop)), stop - start))
        progress.report("Following the tree over time", stop, count)
    return np.concatenate(found, axis=1)
