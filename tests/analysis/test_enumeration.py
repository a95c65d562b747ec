"""The engine against enumeration, on seeded random trees."""

import math
import random
from collections import Counter
from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.contrast import contrast
from ftlint.analysis.engine import compiler
from ftlint.analysis.family import Query
from tests.enumeration import (
    as_sets,
    failing_cases,
    minimal,
    probability,
    random_tree,
    tangled_tree,
    variables,
)

both = pytest.mark.parametrize("negation", [False, True])


def close(value):
    return pytest.approx(value, rel=1e-9, abs=0)


def trials(negation, count=150):
    for seed in range(count):
        rng = random.Random(seed)
        model = random_tree(rng, negation) if seed % 3 else tangled_tree(rng, negation, 7)
        yield rng, model, Analysis(model), failing_cases(model)


def weight(model, events):
    return math.prod(model.events[name].probability for name in events)


@both
def test_probability_and_importance(negation):
    for _, model, analysis, cases in trials(negation):
        [top] = analysis.tops
        total = probability(model, cases)
        assert top.figure.value == close(total)
        for name, found in top.importance.items():
            never, always = (probability(model, cases, **{name: state}) for state in (0, 1))
            assert found.birnbaum == pytest.approx(always - never, abs=1e-12 * max(always, never))
            if total:
                assert found.raw == close(always / total)
                assert found.rrw == close(total / never if never else math.inf)
                assert found.fussell_vesely == pytest.approx(1 - never / total, rel=1e-9, abs=1e-9)


@both
def test_cut_sets_are_counted_ranked_and_summed(negation):
    for _, model, analysis, cases in trials(negation):
        family, expected = analysis.tops[0].cut_sets, minimal(cases)
        weights = sorted((weight(model, each) for each in expected), reverse=True)
        assert as_sets(family) == expected
        assert (family.count, family.complete) == (len(expected), True)
        assert family.by_order == Counter(map(len, expected))
        assert [each.probability for each in family] == close(weights)
        assert family.rare_event == close(sum(weights))
        bound = 1 if 1 in weights else -math.expm1(sum(math.log1p(-p) for p in weights))
        assert family.min_cut_bound == close(bound)


@both
@pytest.mark.parametrize("prune_above", [0, 2000])
def test_limits_on_order_and_probability(negation, prune_above, monkeypatch):
    monkeypatch.setattr(compiler, "_WORTH_PRUNING", prune_above)
    for rng, model, analysis, cases in trials(negation):
        order, cutoff = rng.choice([None, 1, 2, 3]), rng.choice([None, 0.1, 0.03, 1e-3])
        family, whole = analysis.tops[0].cut_sets.within(order, cutoff), minimal(cases)
        expected = {
            each
            for each in whole
            if len(each) <= (order or 99) and weight(model, each) >= (cutoff or 0) * (1 - 1e-12)
        }
        assert as_sets(family) == expected
        assert (family.count, family.complete) == (len(expected), expected == whole)


@both
def test_queries_find_the_most_probable_match(negation):
    for rng, model, analysis, cases in trials(negation):
        names = variables(model)
        queries = [
            Query(
                rng.sample(names, rng.randint(1, len(names))), rng.randint(0, 3), rng.random() < 0.4
            )
            for _ in range(6)
        ]
        family = analysis.tops[0].cut_sets
        for query, found, has in zip(
            queries, family.find(queries), family.has(queries), strict=True
        ):
            matches = [
                each
                for each in minimal(cases)
                if len(each & set(query.members)) >= query.at_least
                and (not query.only or each <= set(query.members))
            ]
            assert has == (found is not None) == bool(matches)
            if found:
                assert frozenset(found.events) in matches
                assert found.probability == close(max(weight(model, each) for each in matches))


@both
def test_path_sets(negation):
    for _, model, analysis, cases in trials(negation):
        everything = frozenset(variables(model))
        safe = {everything - case for case in every_case(model) - cases}
        assert as_sets(analysis.tops[0].path_sets) == minimal(safe)


def every_case(model):
    cases = {frozenset()}
    for name in variables(model):
        cases |= {case | {name} for case in cases}
    return cases


@both
def test_questions_about_logic(negation):
    for _, model, analysis, cases in trials(negation, 100):
        [top], names, everything = analysis.tops, variables(model), every_case(model)
        assert top.relevant == {n for n in names if any(c ^ {n} not in cases for c in cases)}
        assert set(top.preventers) == {n for n in names if any(c | {n} not in cases for c in cases)}
        assert {case for case in everything if analysis.occurs(top.name, case)} == cases
        for gate in model.gates:
            own = failing_cases(model, gate)
            assert analysis.constants.get(gate) == {0: False, len(everything): True}.get(len(own))
            singles = {name for each in minimal(own) if len(each) == 1 for name in each}
            assert set(analysis.lone_causes(gate)) == singles


@both
def test_contrast_of_two_trees(negation):
    verdicts = Counter()
    for rng, old, analysis, before in trials(negation, 200):
        gate = old.gates[rng.choice(list(old.gates))]
        inputs = (rng.choice(variables(old)), *gate.inputs[1:])
        new = replace(old, gates={**old.gates, gate.name: replace(gate, inputs=inputs)})
        after = failing_cases(new)
        found = contrast(analysis, Analysis(new), old.tops[0], new.tops[0])
        verdicts[found.logic] += 1
        assert found.logic == (
            "equivalent" if before == after
            else "more-failures" if before < after
            else "fewer-failures" if after < before
            else "different"
        )  # fmt: skip
        for witness, gap in ((found.only_old, before - after), (found.only_new, after - before)):
            assert (witness is not None) == bool(gap)
            if gap:
                assert frozenset(witness) in gap
                assert len(witness) == min(map(len, gap))
        added, removed = minimal(after) - minimal(before), minimal(before) - minimal(after)
        assert (as_sets(found.added), as_sets(found.removed)) == (added, removed)
        assert as_sets(found.weakened) == {a for a in added if any(a < r for r in removed)}
    assert len(verdicts) == 4
