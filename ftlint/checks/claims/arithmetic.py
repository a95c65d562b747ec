"""The pencil method: each gate from its inputs' figures, as if those were independent."""

import math
from collections.abc import Mapping, Sequence

from ftlint.model.graph import below
from ftlint.model.nodes import Gate
from ftlint.model.probability import event_probability
from ftlint.model.tree import Model


def gate_by_gate(model: Model, top: str, adding: bool) -> float:
    """With `adding`, an OR is the plain sum of its inputs."""
    values: dict[str, float] = {}
    for name in below(model, [top]):
        if name in model.events:
            event = model.events[name]
            values[name] = event.frequency or event_probability(event, model) or 0.0
        else:
            values[name] = _combined(model.gates[name], values, adding)
    return values[top]


def _combined(gate: Gate, values: Mapping[str, float], adding: bool) -> float:
    inputs = [values[name] for name in gate.inputs]
    match gate.kind:
        case "or" | "phased":
            return sum(inputs) if adding else _at_least(1, inputs)
        case "at_least":
            return _at_least(gate.k or 1, inputs, adding)
        case "not":
            return 1 - inputs[0]
        case "xor":
            return sum(inputs) - (0 if adding else 2 * math.prod(inputs))
        case "por":
            return inputs[0]
        case _:
            return math.prod(inputs)


def _at_least(k: int, inputs: Sequence[float], adding: bool = False) -> float:
    reached = [1.0] + [0.0] * k
    for p in inputs:
        for count in range(k, 0, -1):
            reached[count] = reached[count] * (1 if adding else 1 - p) + p * reached[count - 1]
    return reached[k]
