from math import exp, expm1

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.model.nodes import Target, Weibull
from ftlint.model.tree import Group
from tests.helpers import tree

PUMP = {"rate": 1e-4, "repair_time": 10.0}
DOWN = 1e-3 / 1.001
FAILS = 1e-4 * (1 - DOWN)


def both(events, gates=None, **rest):
    top = {"kind": "and", "inputs": ("A", "B"), "target": Target(1e-9, per_hour=True)}
    return Analysis(tree({"T": top, **(gates or {})}, events, **rest)).tops[0]


def close(value):
    return pytest.approx(value, rel=1e-7, abs=0)


def test_an_initiator_makes_the_top_a_frequency():
    top = both({"A": {"frequency": 0.1 / 8760}, "B": 0.01})
    assert top.figure.is_frequency
    assert top.figure.value == top.against_target == close(1e-3 / 8760)


def test_each_initiator_acts_alone():
    gates = {"T": ("or", "L", "R"), "L": ("and", "I", "A"), "R": ("and", "J", "B")}
    events = {"I": {"frequency": 3.0}, "J": {"frequency": 5.0}, "A": 0.1, "B": 0.2}
    top = Analysis(tree(gates, events)).tops[0]
    assert top.figure.value == close(1.3)
    assert top.importance["I"][:3] == (close(0.1), close(0.3 / 1.3), None)
    assert top.importance["B"].birnbaum == close(5)


def test_repaired_pumps():
    top = both({"A": PUMP, "B": PUMP})
    assert top.figure.value == close(DOWN**2)
    assert top.against_target == close(2 * DOWN * FAILS) == pytest.approx(2e-7, rel=3e-3)


def test_a_shared_failure_has_its_share_of_the_frequency():
    groups = {"G": Group(name="G", members=("A", "B"), beta=0.1)}
    alone, shared = 0.9 * DOWN, 0.1 * DOWN
    expected = (1 - alone**2) * 0.1 * FAILS + 2 * (1 - shared) * alone * 0.9 * FAILS
    assert both({"A": PUMP, "B": PUMP}, groups=groups).against_target == close(expected)


def test_an_unrepaired_module_adds_its_density():
    events = {"A": PUMP, "X": {"rate": 0.01}, "Y": {"rate": 0.01, "dormancy": 0}}
    top = both(events, {"B": ("spare", "X", "Y")}, mission_time=100.0)
    assert top.against_target == close(FAILS * (1 - 2 * exp(-1)) + DOWN * 0.01 * exp(-1))


def test_without_repair_a_rate_target_is_probability_over_mission_time():
    top = both({"A": {"rate": 1e-3}, "B": 0.5}, mission_time=10.0)
    assert top.against_target == close(-expm1(-0.01) / 20)


def test_a_rare_repaired_pair_beside_a_large_fixed_probability():
    rare = {"rate": 1e-7, "repair_time": 1.0}
    events = {"A": 1.0, "X": rare, "Y": rare, "F": 0.1}
    top = both(events, {"B": ("or", "G", "F"), "G": ("and", "X", "Y")})
    assert top.against_target == close(0.9 * 2e-14 / (1 + 1e-7) ** 2)


def test_a_quick_repair_beside_a_long_life():
    events = {"A": {"rate": 1e-9, "repair_time": 1e-3}, "X": {"weibull": Weibull(2, 1e6)}, "Y": 1.0}
    top = both({**events, "B": 1.0}, {"T": ("or", "A", "X")}, mission_time=1e6)
    assert top.numbers.frequency.value == close((1e-9 + 2e-6) * exp(-1))


def test_a_repair_can_bring_about_a_gate_with_a_negation():
    top = both({"A": PUMP, "M": {"rate": 0.01, "repair_time": 25.0}}, {"B": ("not", "M")})
    by_failure, by_repair = FAILS * 0.8, DOWN * 0.2 / 25
    often = top.numbers.frequency
    assert not often.exact
    assert often.bounds == close((by_failure - by_repair, by_failure + by_repair))


def test_a_negative_sum_meets_no_target():
    [found] = analyze(Analysis(both({"A": 1.0, "M": PUMP}, {"B": ("not", "M")}).model), Request())
    assert found.meets_target is None
    assert "a timed event is negated" in found.notices[0]


def test_a_negated_condition_leaves_the_frequency_exact():
    assert both({"A": PUMP, "M": 0.2}, {"B": ("not", "M")}).numbers.frequency.exact


PHASES = {"phases": {"up": 100.0, "on": 900.0}, "mission_time": 1000.0}


def test_repair_counts_in_a_model_with_phases():
    top = both({"A": PUMP, "B": {"phase_rates": {"up": 1e-3, "on": 1e-4}}}, **PHASES)
    assert top.against_target == close(FAILS * -expm1(-0.19) + DOWN * 1e-4 * exp(-0.19))


def test_repair_beside_phased_logic_is_not_held_to_a_rate_target():
    gates = {"B": {"kind": "phased", "inputs": ("X",), "phases": ("up",)}}
    top = both({"A": PUMP, "X": {"rate": 1e-6}}, gates, **PHASES)
    assert top.against_target is None
    assert any("no failure frequency" in text for text in top.notices)


def test_a_bounded_probability_does_not_bound_the_frequency():
    events = {"A": PUMP} | {f"E{i}": {"rate": i + 1.0, "dormancy": 0} for i in range(8)}
    model = both(events, {"B": ("spare", *list(events)[1:])}, mission_time=1.0).model
    [found] = analyze(Analysis(model, Budget(states=5)), Request())
    assert found.meets_target is None
    assert any("the failure frequency is between 0 and" in text for text in found.notices)


def test_a_rare_initiator_beside_a_frequent_one():
    events = {"I": {"frequency": 1.0}, "J": {"frequency": 1e-12}, "A": 1e-20}
    top = Analysis(tree({"T": ("or", "G", "J"), "G": ("and", "I", "A")}, events)).tops[0]
    assert top.figure.value == close(1e-12 + 1e-20)
    assert top.importance["I"][:2] == close((1e-20, 1e-8))


def test_probabilities_are_not_added_to_frequencies():
    model = tree({"T": ("or", "I", "A")}, {"I": {"frequency": 1e-6}, "A": 0.1})
    [found] = analyze(Analysis(model), Request())
    assert found.rare_event is None
    assert "mixed-units" in found.notices[0]
