"""Whether a claimed figure is one that a correct calculation could print."""

import math
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.family import Family
from ftlint.analysis.numbers import Figure
from ftlint.analysis.solution import Solution
from ftlint.checks.numbers import with_probability
from ftlint.formats.assembly import rounding
from ftlint.model.correction import Correction
from ftlint.model.graph import below
from ftlint.model.nodes import Claim, Event
from ftlint.model.probability import exposure_time, is_steady_state
from ftlint.model.quantities import parse_probability
from ftlint.model.tree import Model

SLACK = 1e-3
"""On top of the printed digits: tools round their inputs too."""
# A truncation that keeps less of the figure than this is a mistake, declared or not.
_LEAST_KEPT = 0.9


class Interval(NamedTuple):
    low: float
    high: float
    method: str = ""


def claims(model: Model) -> list[tuple[str, Claim]]:
    """Each gate's claim, those of its inputs before it."""
    claimed = {name: gate.claimed for name, gate in model.gates.items() if gate.claimed}
    return [(name, claimed[name]) for name in below(model, claimed) if name in claimed]


def covers(interval: Interval, claim: Claim, scale: float = 1.0) -> bool:
    """Whether some figure of the interval, scaled, prints as the claimed one."""
    value = claim.probability or 0.0
    printed = claim.written.get("probability")
    margin = value * (rounding(printed.text if printed else repr(value)) + SLACK)
    return interval.low * scale <= value + margin and value - margin <= interval.high * scale


class Judge:
    """Holds claims against one model, under each accepted reading of its events' numbers."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis = analysis

    def method_giving(self, gate: str, claim: Claim, scale: float = 1.0) -> str | None:
        """The accepted method that gives the claim: empty for the exact one, None if none does."""
        # Fixed probabilities have no order, so the other readings would make an AND of a PAND.
        is_ordered = depends_on_order(self.analysis.gate(gate))
        for analysis, inputs in self.readings[: 1 if is_ordered else None]:
            for interval in _accepted(analysis, gate, claim):
                if covers(interval, claim, scale):
                    return ", with ".join(filter(None, (interval.method, inputs)))
        return None

    @cached_property
    def readings(self) -> list[tuple[Analysis, str]]:
        model, found = self.analysis.model, [(self.analysis, "")]
        for words, read in (("the file's rounded numbers", _stated), ("rate x time", _linear)):
            changed = tuple(
                with_probability(event, probability)
                for event in model.events.values()
                if (probability := read(event, model)) is not None
            )
            if changed:
                found.append((self.analysis.variant(Correction(changed).apply(model)), words))
        return found


def depends_on_order(solution: Solution) -> bool:
    """Then its cut sets are those of a static cover, and their sum approximates nothing."""
    ordered = {name for each in solution.model.sequences for name in each.names}
    return bool(solution.dynamic_gates) or not ordered.isdisjoint(solution.nodes)


def _accepted(analysis: Analysis, gate: str, claim: Claim) -> Iterator[Interval]:
    solution = analysis.gate(gate)
    figure = solution.figure
    if figure is None:
        return
    low, high = figure.bounds
    yield Interval(low, high, "" if figure.exact else "within the bounds")
    if depends_on_order(solution):
        return
    family = solution.cut_sets
    rare = family.rare_event or 0.0
    if family.complete:
        yield Interval(rare, rare, "the rare-event approximation")
        # Tools that solve modules exactly, or correct the sum, land between these two.
        yield Interval(low, _upper_bound(family, figure), "the min-cut upper bound")
    for interval in _truncated(solution, claim):
        if interval.high >= low * _LEAST_KEPT:
            yield interval._replace(low=max(interval.low, low * _LEAST_KEPT))


def is_truncated(solution: Solution, claim: Claim) -> bool:
    """Whether the declared truncation gives the claim, however much that leaves out."""
    kept = () if depends_on_order(solution) else _truncated(solution, claim)
    return any(covers(each, claim) for each in kept)


def _truncated(solution: Solution, claim: Claim) -> Iterator[Interval]:
    """What the cut sets within the claim's declared limits can add up to."""
    figure, family = solution.figure, solution.cut_sets
    if figure is None or (claim.max_order is None and not claim.cutoff):
        return
    low, high = figure.bounds
    kept = family.within(max_order=claim.max_order, cutoff=claim.cutoff)
    total, most = kept.rare_event or 0.0, _upper_bound(kept, figure)
    least = max((each.probability or 0.0 for each in kept.listed(1)), default=0.0)
    if family.complete:
        least = max(least, low - ((family.rare_event or 0.0) - total))
    yield Interval(total, total, "the declared truncation")
    yield Interval(min(least, most), most if family.complete else high, "the declared truncation")


def _upper_bound(sets: Family, figure: Figure) -> float:
    return (sets.rare_event if figure.is_frequency else sets.min_cut_bound) or 0.0


def _stated(event: Event, model: Model) -> float | None:
    cell = event.written.get("stated")
    return parse_probability(cell.text) if cell else None


def _linear(event: Event, model: Model) -> float | None:
    time = event.repair_time if is_steady_state(event) else exposure_time(event, model)
    if event.rate is None or time is None or math.isinf(event.rate * time):
        return None
    return min(event.rate * time, 1.0)
