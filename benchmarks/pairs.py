"""Counts the cut sets of up to two events by trying them all, with none of ftlint's engine.

It settles the cases where ftlint and SCRAM disagree.
"""

from itertools import combinations
from pathlib import Path

import numpy as np

from ftlint.formats.load import load
from ftlint.model.graph import below


def count_to_order_two(path: Path) -> int:
    model = load(path.as_posix())
    cases = [case for size in (1, 2) for case in combinations(model.events, size)]
    occurs = {name: np.array([name in case for case in cases]) for name in model.events}
    for name in below(model, model.tops):
        if gate := model.gates.get(name):
            count = np.sum([occurs[each] for each in gate.inputs], axis=0)
            needed = {"and": len(gate.inputs), "or": 1, "at_least": gate.k}.get(gate.kind)
            occurs[name] = count >= needed if needed else count == (gate.kind == "xor")
    causes = [case for case, top in zip(cases, occurs[model.tops[0]], strict=True) if top]
    singles = {case[0] for case in causes if len(case) == 1}
    return len(singles) + sum(singles.isdisjoint(case) for case in causes)
