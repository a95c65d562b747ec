"""An impact, however it is worked out, is the probability of the corrected tree."""

import random
from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.model.correction import Correction
from ftlint.model.nodes import Gate
from ftlint.model.tree import Dependency, Group
from tests.enumeration import failing_cases, probability, random_tree, variables
from tests.helpers import tree


def exact(model, **pinned):
    return probability(model, failing_cases(model), **pinned)


@pytest.mark.parametrize("negation", [False, True])
def test_numbers_groups_and_logic_against_enumeration(negation):
    compared = 0
    for seed in range(60):
        rng = random.Random(seed)
        model = random_tree(rng, negation)
        a, b = (model.events[name] for name in rng.sample(variables(model), 2))
        numbers = Correction(events=(replace(a, probability=0.7), replace(b, probability=0.0)))
        group = Correction(groups=(Group(name="CCF", members=(a.name, b.name), beta=0.1),))
        logic = Correction(gates=(Gate(name="G0", kind="or", inputs=(a.name, b.name)),))
        shared = 0.1 * min(a.probability, b.probability)
        alone = {event.name: event.probability - shared for event in (a, b)}
        expected = [
            exact(numbers.apply(model)),
            shared * exact(model, **dict.fromkeys(alone, 1)) + (1 - shared) * exact(model, **alone),
            exact(logic.apply(model)),
        ]
        impacts = Analysis(model).impacts([numbers, group, logic])
        for impact, corrected in zip(impacts, expected, strict=True):
            compared += impact is not None
            assert (impact.corrected if impact else exact(model)) == pytest.approx(
                corrected, rel=1e-9
            )
    assert compared > 120


def test_a_change_of_logic_is_not_priced_once_the_budget_is_spent():
    model = tree({"T": ("and", "A", "B")}, {"A": 0.1, "B": 0.2})
    correction = Correction(gates=(Gate(name="T", kind="or", inputs=("A", "B")),))
    first, second = Analysis(model, Budget(work=1)).impacts([correction, correction])
    assert (first.corrected, second) == (pytest.approx(0.28), None)


def test_figures_of_many_nodes_count_what_acts_on_an_event():
    group = Group(name="CCF", members=("B", "C"), beta=0.5)
    model = tree(
        {"T": ("and", "A", "B", "C", "D")},
        {"A": 0.1, "B": 0.2, "C": 0.2, "D": 0.5},
        groups={"CCF": group},
        dependencies=(Dependency(trigger="A", dependents=("D",)),),
    )
    found = {name: each.value for name, each in Analysis(model).figures("ABDT").items()}
    assert found == pytest.approx({"A": 0.1, "B": 0.19, "D": 0.55, "T": 0.1 * (0.1 + 0.9 * 0.01)})
