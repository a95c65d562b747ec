from math import exp, expm1

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.model.nodes import Target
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
