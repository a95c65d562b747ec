"""The spread of a gate's figure, from seeded samples of its events' numbers."""

from typing import NamedTuple

import numpy as np

from ftlint.analysis.cases import Cases
from ftlint.analysis.numbers import Numbers
from ftlint.model import progress
from ftlint.model.nodes import Event, Target
from ftlint.model.probability import Spread, spread


class Uncertainty(NamedTuple):
    """`meets_target` is the share of the samples that are within the gate's target."""

    mean: float
    median: float
    p05: float
    p95: float
    meets_target: float | None
    samples: int
    seed: int


def spreads(numbers: Numbers) -> dict[str, Spread]:
    """Of the uncertain events that bear on the gate, fellow members of their groups too."""
    model, names = numbers.model, set(numbers.encoding.blocks)
    names.update(*(g.members for g in model.groups.values() if names.intersection(g.members)))
    events = (model.events[name] for name in sorted(names) if name in model.events)
    return {event.name: found for event in events if (found := spread(event))}


def sample(numbers: Numbers, target: Target | None, samples: int, seed: int) -> Uncertainty:
    model, uncertain = numbers.model, spreads(numbers)
    groups = {member: group.name for group in model.groups.values() for member in group.members}
    rows: dict[tuple[str, str], int] = {}
    row_of = {
        name: rows.setdefault(_source(model.events[name], groups), len(rows)) for name in uncertain
    }
    generator = np.random.default_rng(seed)
    values, met = np.empty(samples), 0
    for start in range(0, samples, numbers.batch):
        count = min(numbers.batch, samples - start)
        normals = generator.standard_normal((len(rows), count))
        cases = Cases(
            factors={
                name: median * np.exp(sigma * normals[row_of[name]])
                for name, (median, sigma) in uncertain.items()
            }
        )
        measured = values[start : start + count] = numbers.over(cases, count)[0]
        if target and target.per_hour and not numbers.encoding.initiators:
            frequency = numbers.frequency_over(cases, count)
            measured = measured / (model.mission_time or 1.0) if frequency is None else frequency
        met += int(np.count_nonzero(measured <= target.value)) if target else 0
        progress.report("Sampling", start + count, samples)
    median, p05, p95 = np.quantile(values, [0.5, 0.05, 0.95]).tolist()
    share = met / samples if target else None
    return Uncertainty(float(values.mean()), median, p05, p95, share, samples, seed)


def _source(event: Event, groups: dict[str, str]) -> tuple[str, str]:
    """Events of one kind err together: those on one record, or else in one group."""
    if event.data is not None:
        return "record", event.data
    return ("group", groups[event.name]) if event.name in groups else ("event", event.name)
