"""The spread of a gate's figure, from seeded samples of its events' numbers."""

from collections import Counter
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.cases import Cases
from ftlint.analysis.engine.compiler import Compiler
from ftlint.analysis.engine.manager import TooLargeError
from ftlint.analysis.numbers import Numbers, are_exact
from ftlint.model import progress
from ftlint.model.nodes import Event, Target
from ftlint.model.probability import Spread, spread

_MANY_CELLS = 100_000_000
_SMALL_MODULE = 8
_SLOW_BATCH = 50


class Uncertainty(NamedTuple):
    """`meets_target` is the share of the samples that are known to be within the gate's target.

    Unless `exact`, some samples are only estimates.
    """

    mean: float
    median: float
    p05: float
    p95: float
    meets_target: float | None
    samples: int
    seed: int
    exact: bool


def spreads(numbers: Numbers) -> dict[str, Spread]:
    events = sorted(numbers.events, key=lambda event: event.name)
    return {event.name: found for event in events if (found := spread(event))}


def is_slow_to_sample(numbers: Numbers) -> bool:
    """Events that are drawn apart end a chain's symmetry, so each can double its states."""
    sizes = Counter(numbers.encoding.blocks[name] for name in numbers.encoding.chained)
    return max(sizes.values(), default=0) > _SMALL_MODULE


def sample(
    analysis: Analysis, numbers: Numbers, target: Target | None, samples: int, seed: int
) -> Uncertainty:
    """The target must be one that the gate can be compared with."""
    if numbers.compiled.exact and numbers.compiled.diagram.size * samples > _MANY_CELLS:
        # Every node costs time in every sample, so a search for a smaller diagram pays.
        compiler = Compiler(analysis.budget, smallest=True)
        with suppress(TooLargeError):
            compiled = compiler.compile(analysis.logic.circuit, [numbers.encoding.root], None)
            numbers = replace(numbers, compiled=compiled)
    model, uncertain = numbers.model, spreads(numbers)
    groups = {member: group.name for group in model.groups.values() for member in group.members}
    rows: dict[tuple[str, str], int] = {}
    row_of = {
        name: rows.setdefault(_source(model.events[name], groups), len(rows)) for name in uncertain
    }
    generator = np.random.default_rng(seed)
    values, met, exact = np.empty(samples), 0, numbers.compiled.exact
    batch = _SLOW_BATCH if is_slow_to_sample(numbers) else numbers.batch
    for start in range(0, samples, batch):
        count = min(batch, samples - start)
        normals = generator.standard_normal((len(rows), count))
        cases = Cases(
            factors={
                name: median * np.exp(sigma * normals[row_of[name]])
                for name, (median, sigma) in uncertain.items()
            }
        )
        figures = numbers.over(cases, count)
        values[start : start + count] = figures[0]
        exact &= bool(are_exact(figures).all())
        if target:
            most = numbers.most_against(target, cases, figures)
            met += int(np.count_nonzero(most <= target.value * (1 + 1e-9)))
        progress.report("Sampling", start + count, samples)
    median, p05, p95 = np.quantile(values, [0.5, 0.05, 0.95]).tolist()
    share = met / samples if target else None
    return Uncertainty(float(values.mean()), median, p05, p95, share, samples, seed, exact)


def _source(event: Event, groups: dict[str, str]) -> tuple[str, str]:
    """Events of one kind err together: those on one record, or else in one group."""
    if event.data is not None:
        return "record", event.data
    return ("group", groups[event.name]) if event.name in groups else ("event", event.name)
