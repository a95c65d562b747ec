"""The joint probability of a module's outputs."""

from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from ftlint.analysis.cases import Cases, mission_of
from ftlint.analysis.dynamic.chain import Chain, explore
from ftlint.analysis.dynamic.laws import LEAF_KINDS, Laws, Wear
from ftlint.analysis.dynamic.network import Numbered, Rate, collapse, number
from ftlint.analysis.dynamic.terms import Part, Ref, Term, clock
from ftlint.analysis.dynamic.transient import advance, gather
from ftlint.analysis.dynamic.wiring import Wiring
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.graph import post_order
from ftlint.model.tree import Model

_CELLS = 1_000_000
_WORK_A_STATE = 10_000
_LITTLE_WORK = 100_000_000

# A node, looked at when the phase of this index ends. A plain mission is one phase.
Sighting = tuple[str, int]


class Outcomes(NamedTuple):
    """`patterns` are the ways in which the sightings can come out.

    `chances` has a column for each and a row for each case. The state limit left `unexplored` out.
    """

    patterns: list[tuple[bool, ...]]
    chances: Floats
    unexplored: Floats
    contested: bool


def outcomes(
    wiring: Wiring, sightings: Sequence[Sighting], model: Model, cases: Cases, limit: int
) -> Outcomes:
    last = max(len(model.phases), 1) - 1
    outputs: list[Term] = [
        Ref(name) if phase == last else Part("por", (Ref(name), clock(phase + 1)))
        for name, phase in sightings
    ]
    parts = {term: wiring.part(term) for term in post_order(outputs, wiring.reads)}
    law_of = Laws(wiring, model, cases).of
    laws = {term: law_of(part) for term, part in parts.items() if part.kind in LEAF_KINDS}
    earliest = np.zeros(1)
    for law in laws.values():
        if isinstance(law, Wear):
            earliest = np.maximum(earliest, law.exposure)
    mission = mission_of(model, cases)
    mission = earliest if mission is None else np.atleast_1d(mission)
    collapse(parts, laws, outputs)
    numbered = number(parts, laws, outputs, head_start=bool((earliest > mission).any()))
    chain = explore(numbered.network, limit)
    # Times are counted back from the end of the mission, where every exposure ends.
    left = [*accumulate(reversed([*model.phases.values()][1:]), initial=0.0)][::-1]
    marks = [np.maximum(earliest, mission), mission, *(np.array([hours]) for hours in left)]
    rows = max(map(len, [*marks, *numbered.chances, *(rate.by_phase for rate in numbered.rates)]))
    patterns, pattern_of = np.unique(chain.shown, axis=0, return_inverse=True)
    places = np.where(chain.unexplored, len(patterns), pattern_of.ravel())
    width = max(1, _CELLS // (len(chain.source) + len(chain.shown) + len(chain.first)))
    batches = [slice(start, min(start + width, rows)) for start in range(0, rows, width)]
    totals = np.zeros((rows, len(patterns) + 1))
    for batch in batches:
        final = _run(chain, numbered, marks, batch, max(limit * _WORK_A_STATE, _LITTLE_WORK))
        totals[batch] = gather(final, places, len(patterns) + 1)
    ways = [tuple(map(bool, pattern)) for pattern in patterns]
    return Outcomes(ways, totals[:, :-1], totals[:, -1], chain.contested)


def _rows(values: Floats, batch: slice) -> Floats:
    return values if len(values) == 1 else values[batch]


def _run(
    chain: Chain, numbered: Numbered, marks: Sequence[Floats], batch: slice, most_work: float
) -> Floats:
    size, network = len(chain.shown), numbered.network
    falls = np.ones((1, 1))
    for at in network.of_kind("coin"):
        heads = _rows(numbered.chances[network.nodes[at].label[0]], batch)[:, None]
        falls = np.concatenate([falls * (1 - heads), falls * heads], axis=1)
    now = gather(falls, chain.first, size)
    rates = [
        Rate(_rows(by_phase, batch), _rows(hours, batch)) for by_phase, hours in numbered.rates
    ]
    for stage, (begin, end) in enumerate(pairwise(_rows(mark, batch) for mark in marks)):
        for acting, hours in _stretches(rates, max(stage - 1, 0), begin, end):
            now = advance(chain, now, acting, hours, most_work)
        if stage in chain.ticks:
            now = gather(now, chain.ticks[stage], size)
    return now


def _stretches(
    rates: Sequence[Rate], phase: int, begin: Floats, end: Floats
) -> Iterator[tuple[Floats, Floats]]:
    """The rates and the length of each stretch of a stage in which no exposure begins."""
    if not rates or not (begin > end).any():
        return
    full = np.stack(np.broadcast_arrays(*(rate.by_phase[:, phase] for rate in rates)), axis=1)
    begin, end, *exposures = np.broadcast_arrays(begin, end, *(rate.exposure for rate in rates))
    starts = np.clip(exposures, end, begin)
    for later, earlier in reversed([*pairwise(np.sort([begin, end, *starts], axis=0))]):
        if (earlier > later).any():
            acting = (starts >= earlier).T
            yield full * (acting[:1] if (acting == acting[0]).all() else acting), earlier - later
