"""How much each event matters to a gate."""

import math
from collections import Counter
from collections.abc import Hashable, Mapping
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ftlint.analysis.cases import ROUNDING, Cases, left_out, own_number
from ftlint.analysis.engine.chance import conditionals
from ftlint.model.errors import UnsolvedError

if TYPE_CHECKING:
    from ftlint.analysis.numbers import Numbers

# Each event of a module has the whole module solved again, twice.
_MOST_PINNED = 200


class Importance(NamedTuple):
    """A ratio is None where it is 0 over 0."""

    birnbaum: float
    fussell_vesely: float | None
    raw: float | None
    rrw: float | None


def importance_of(numbers: "Numbers") -> dict[str, Importance]:
    total, chances = numbers.figure.value, numbers.chances
    found: dict[str, Importance] = {}

    def add(name: str, birnbaum: float, saved: float, never: float, always: float | None) -> None:
        raw = None if always is None else _ratio(always, total)
        found[name] = Importance(birnbaum, _ratio(saved, total), raw, _ratio(total, never))

    columns = numbers.scale * np.array(conditionals(numbers.compiled.diagram, numbers.values))
    direct = dict(zip(numbers.compiled.keys, columns.T.tolist(), strict=True))
    for name in numbers.encoding.blocks:
        if name in chances:
            birnbaum, never, always = direct.get(name, (0.0, total, total))
            add(name, birnbaum, chances[name] * birnbaum, never, always)
    joint, initiators = _pinned(numbers), set(numbers.encoding.initiators)
    pinned = numbers.what_if([change for pair in joint.values() for change in pair])
    for name, *given in zip(joint, pinned[::2], pinned[1::2], strict=True):
        never, always = (total if abs(p - total) < ROUNDING * total else p for p in given)
        if name in initiators:
            add(name, always, always * own_number(name, numbers.model, Cases()), never, None)
        else:
            add(name, always - never, total - never, never, always)
    return found


def _pinned(numbers: "Numbers") -> dict[str, list[Mapping[Hashable, float]]]:
    """For each name that is not itself a variable, the variables when it is impossible and certain.

    A certain initiator comes once an hour, and alone. Chains that are too large are left out.
    """
    encoding, found = numbers.encoding, {}
    sharing, too_large = Counter(encoding.blocks.values()), set()
    for name, block in encoding.blocks.items():
        if name in numbers.chances or block in too_large:
            continue
        if encoding.ordered and sharing[block] > _MOST_PINNED:
            continue
        rivals = dict.fromkeys(encoding.initiators, 0.0) if name in encoding.initiators else {}
        with suppress(UnsolvedError):
            pair = [
                block(numbers.model, Cases(pins, effort=1 / sharing[block]))
                for pins in ({name: 0.0}, rivals | {name: 1.0})
            ]
            if max(map(left_out, pair)) * numbers.scale > 1e-6 * numbers.figure.value:
                too_large.add(block)
            else:
                found[name] = pair
    return found


def _ratio(top: float, bottom: float) -> float | None:
    if bottom:
        return top / bottom + 0.0
    return math.copysign(math.inf, top) if top else None
