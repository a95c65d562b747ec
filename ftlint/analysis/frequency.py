"""How often a gate with repaired events occurs: each Birnbaum times its failure frequency."""

from collections.abc import Hashable, Mapping
from dataclasses import replace

import numpy as np

from ftlint.analysis.cases import Block, Cases, Value, wears
from ftlint.analysis.encoding import Encoding
from ftlint.analysis.engine.compiled import Compiled
from ftlint.analysis.engine.diagram import Diagram, Floats
from ftlint.analysis.engine.sweeps import sweep
from ftlint.model.nodes import Event
from ftlint.model.probability import exposure_time, is_steady_state
from ftlint.model.tree import Model

_CELLS = 500_000
_STEP = 1e-4


def failure_frequency(
    model: Model,
    encoding: Encoding,
    compiled: Compiled,
    cases: Cases,
    chances: Mapping[Hashable, Value],
    count: int,
) -> Floats:
    """Three rows with a column a case: the frequency, and its lower and upper bound.

    Under a negation, the sum takes off the times that a failure ends the gate, and leaves out
    those that a repair brings it about. Neither can be more than the gate's probability times
    the negated events' rates.
    """
    timed: dict[Block, list[Event]] = {}
    for name, block in encoding.blocks.items():
        if name in model.events and wears(model.events[name]):
            timed.setdefault(block, []).append(model.events[name])
    slopes: dict[Hashable, Value] = {}
    negated: list[Hashable] = []
    for block, events in timed.items():
        found = _slopes(block, events, model, cases)
        slopes.update(found)
        if not compiled.monotone and any(event.name in encoding.negated for event in events):
            negated.extend(found)
    leaves = np.empty((len(compiled.keys), 3, count))
    for leaf, key in zip(leaves, compiled.keys, strict=True):
        leaf[0], leaf[1], leaf[2] = chances[key], 1 - chances[key], slopes.get(key, 0.0)
    width = max(1, _CELLS // compiled.diagram.size)
    probability, _, net = np.hstack(
        [_carried(compiled.diagram, leaves[..., at : at + width]) for at in range(0, count, width)]
    )
    low = np.maximum(net, 0)
    if not all(isinstance(key, str) for key in negated):
        # The variables of a draw or a chain do not fail one by one, as events do.
        return np.array([low, low, np.full(count, np.inf)])
    rates = sum(np.abs(slopes[key]) / np.maximum(1 - chances[key], 1e-300) for key in negated)
    return np.array([low, low, np.maximum(low, net + 2 * probability * rates)])


def _slopes(block: Block, events: list[Event], model: Model, cases: Cases) -> dict[Hashable, Value]:
    """An event's failure frequency is the slope of its probability while repairs stand still.

    Taken as a slope, it covers the parts of a group and the outputs of a chain too.
    """
    times = (e.repair_time if is_steady_state(e) else exposure_time(e, model) for e in events)
    step = _STEP * min(filter(None, times), default=1.0)
    before, after = (block(model, replace(cases, ahead=h, repairs=False)) for h in (-step, step))
    return {key: (after[key] - before[key]) / (2 * step) for key in after if key in before}


def _carried(diagram: Diagram, leaves: Floats) -> Floats:
    """The root's probability, its complement and its slope, from the same for each variable."""

    def combine(test: Floats, hi: Floats, lo: Floats) -> Floats:
        mixed = test[:, :1] * hi + test[:, 1:2] * lo
        gap = np.where(hi[:, 0] + lo[:, 0] < 1, hi[:, 0] - lo[:, 0], lo[:, 1] - hi[:, 1])
        mixed[:, 2] += test[:, 2] * gap
        return mixed

    constants = np.array([[0.0], [1.0], [0.0]]), np.array([[1.0], [0.0], [0.0]])
    return np.array(sweep(diagram, leaves, constants, combine)[diagram.root])
