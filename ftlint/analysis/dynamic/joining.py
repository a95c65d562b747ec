"""A module's outputs as functions of independent variables, for the diagram of the rest.

The outputs are settled one after another, and each variable is the chance of one of them, given
how the earlier ones came out.
"""

from collections.abc import Hashable, Mapping, Sequence
from functools import partial

import numpy as np

from ftlint.analysis.cases import AS_STATED, Block, Cases, Doubt, Value, ratio
from ftlint.analysis.dynamic.modules import Module
from ftlint.analysis.dynamic.outcomes import Outcomes, Sighting, outcomes
from ftlint.analysis.engine.circuit import FALSE, TRUE, Circuit
from ftlint.analysis.engine.diagram import Floats
from ftlint.model.errors import UnsolvedError
from ftlint.model.tree import Model

History = tuple[bool, ...]

_MOST_VARIABLES = 5000
_FEW_STATES = 5000


def join(
    module: Module, sightings: Sequence[Sighting], circuit: Circuit, limit: int
) -> tuple[Block, dict[Sighting, int]]:
    """The block of the variables, and each sighting's literal. One node's come in time order."""
    if not module.leaves:
        # Only house events: there is one way in which it can go.
        found = _solved(module, sightings, module.wiring.model, AS_STATED, limit)
        pattern = found.patterns[int(found.chances.argmax())]
        return lambda *_: {}, {
            s: TRUE if p else FALSE for s, p in zip(sightings, pattern, strict=True)
        }
    histories: dict[History, int] = {(): TRUE}
    asked: list[History] = []
    literals: dict[Sighting, int] = {}
    for at, sighting in enumerate(sightings):
        longer: dict[History, int] = {}
        for history, literal in histories.items():
            if at and history[-1] and sightings[at - 1][0] == sighting[0]:
                longer[*history, True] = literal
                continue
            asked.append(history)
            occurs = circuit.variable((sightings[0], history))
            longer[*history, True] = circuit.all_of([literal, occurs])
            longer[*history, False] = circuit.all_of([literal, occurs ^ 1])
        if len(asked) > _MOST_VARIABLES:
            raise UnsolvedError(
                f"there is no exact method for {module.title}: too many of the gates and events "
                "there are also used by the rest of the tree"
            )
        histories = longer
        literals[sighting] = circuit.any_of(each for key, each in longer.items() if key[-1])
    return partial(_block, module, sightings, asked, limit), literals


def _solved(
    module: Module, sightings: Sequence[Sighting], model: Model, cases: Cases, limit: int
) -> Outcomes:
    try:
        return outcomes(module.wiring, sightings, model, cases, limit)
    except UnsolvedError as error:
        raise UnsolvedError(f"there is no exact method for {module.title}: {error}") from None


def _block(
    module: Module,
    sightings: Sequence[Sighting],
    asked: Sequence[History],
    limit: int,
    model: Model,
    cases: Cases,
) -> Mapping[Hashable, Value]:
    limit = max(int(limit * cases.effort), min(limit, _FEW_STATES))
    found = _solved(module, sightings, model, cases, limit)
    mass: dict[History, Floats] = {}
    nothing = np.zeros(len(found.chances))
    for pattern, chance in zip(found.patterns, found.chances.T, strict=True):
        for length in range(len(pattern) + 1):
            mass[pattern[:length]] = mass.get(pattern[:length], nothing) + chance
    chances: dict[Hashable, Floats] = {
        (sightings[0], history): ratio(mass.get((*history, True), nothing), mass.get(history, 0.0))
        for history in asked
    }
    if found.unexplored.any():
        text = f"the Markov chain of {module.title} is cut short by `limits: states` ({limit:,})"
        chances[Doubt(text)] = found.unexplored
    if found.contested:
        text = (
            f"at {module.title}, two gates can need one spare at the same instant: the gate whose "
            "name sorts first gets it"
        )
        chances[Doubt(text)] = nothing
    return {key: value if len(value) > 1 else value.item() for key, value in chances.items()}
