"""With the budget forced low, what is reported must still be true."""

import random
from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.engine import compiler, supersets
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from tests.enumeration import as_sets, failing_cases, minimal, probability, tangled_tree
from tests.helpers import tree


@pytest.mark.parametrize("negation", [False, True])
def test_bounds_hold_and_cut_sets_are_minimal(negation):
    loose = 0
    for seed in range(60):
        rng = random.Random(seed)
        model = tangled_tree(rng, negation)
        analysis, cases = (
            Analysis(model, Budget(nodes=rng.choice([1, 4, 16]))),
            failing_cases(model),
        )
        [top] = analysis.tops
        low, high = top.figure.bounds
        assert low * (1 - 1e-12) <= probability(model, cases) <= high * (1 + 1e-12)
        loose += low < high * 0.999
        assert top.figure.exact == top.cut_sets.complete
        assert {s for s in minimal(cases) if len(s) < 2} <= as_sets(top.cut_sets) <= minimal(cases)

        events = {
            n: replace(e, probability=rng.random())
            for n, e in model.events.items()
            if e.probability
        }
        other = replace(model, events={**model.events, **events})
        low, high = analysis.variant(other).tops[0].figure.bounds
        assert low * (1 - 1e-12) <= probability(other, cases) <= high * (1 + 1e-12)
    assert loose >= 20


def test_a_lone_cause_is_kept_however_unlikely():
    pairs = {f"P{i}": ("and", f"E{i}", f"E{(i + 3) % 8}") for i in range(8)}
    gates = {"TOP": (2, "LEFT", "RIGHT", "E0"), "LEFT": ("or", "RARE", *list(pairs)[:5])}
    gates["RIGHT"] = ("or", "RARE", *list(pairs)[3:])
    model = tree(gates | pairs, {"RARE": 1e-30} | {f"E{i}": 0.3 for i in range(8)})
    [top] = Analysis(model, Budget(nodes=1)).tops
    assert not top.figure.exact
    assert {"RARE"} in as_sets(top.cut_sets)


def test_cut_sets_out_of_reach_leave_the_probability_exact(monkeypatch):
    monkeypatch.setattr(supersets, "_MOST_STEPS", 0)
    short = 0
    for seed in range(20):
        model = tangled_tree(random.Random(seed), negation=True)
        cases, [result] = failing_cases(model), analyze(Analysis(model), Request(limit=0))
        assert result.figure.exact
        assert result.probability == pytest.approx(probability(model, cases))
        found = as_sets(result.cut_sets.listed)
        assert {s for s in minimal(cases) if len(s) < 2} <= found <= minimal(cases)
        assert result.cut_sets.complete != any("only some" in text for text in result.notices)
        short += not result.cut_sets.complete
    assert short >= 5


def test_a_variant_does_not_retry_cut_sets_that_are_out_of_reach(monkeypatch):
    tried = []

    def too_large(function, monotone):
        tried.append(function)
        raise compiler.TooLargeError

    monkeypatch.setattr(compiler, "minimal_sets", too_large)
    analysis = Analysis(tangled_tree(random.Random(0), negation=True))
    for each in (analysis, analysis.variant(analysis.model)):
        assert not each.tops[0].cut_sets.complete
    assert len(tried) == 1
