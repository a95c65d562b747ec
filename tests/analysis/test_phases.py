from math import exp, expm1

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.formats.load import load
from ftlint.model.errors import UnsolvedError
from ftlint.model.tree import Group, NameList
from tests.helpers import EXAMPLES, tree

EVENTS = {"A": {"phase_rates": {"up": 0.2, "on": 0.1}}, "B": {"rate": 0.05}}


def mission(first, second, events=EVENTS, **rest):
    gates = {"T": {"kind": "phased", "inputs": ("UP", "ON"), "phases": ("up", "on")}}
    gates |= {"UP": first, "ON": second}
    return Analysis(tree(gates, events, phases={"up": 1.0, "on": 4.0}, mission_time=5.0, **rest))


def either_then_both():
    return mission(("or", "A", "B"), ("and", "A", "B"))


EITHER_THEN_BOTH = 1 - exp(-0.25) * (1 - expm1(-0.4) * expm1(-0.2))


def test_logic_and_rates_change_by_phase():
    assert either_then_both().tops[0].figure.value == pytest.approx(EITHER_THEN_BOTH)


def test_a_part_that_failed_stays_failed():
    found = mission(("and", "A", "B"), ("or", "A", "B")).tops[0].figure.value
    assert found == pytest.approx(-expm1(-0.6 - 0.25))


def test_importance_takes_an_event_as_failed_from_the_start():
    importance = either_then_both().tops[0].importance["A"]
    assert importance.birnbaum == pytest.approx(exp(-0.05))


def test_tiny_probabilities_keep_their_digits():
    events = {"A": {"rate": 1e-20}, "B": {"rate": 1e-10}}
    found = mission(("or", "A"), ("and", "A", "B"), events).tops[0].figure.value
    assert found == pytest.approx(1e-20 + 4e-20 * 5e-10, rel=1e-12, abs=0)


def test_groups_and_exclusive_events_split_by_phase():
    events = {"A": {"rate": 0.05}, "B": {"rate": 0.05}, "NO": False}
    early, late = -expm1(-0.05), -expm1(-0.25)
    groups = {"G": Group(name="G", members=("A", "B"), beta=0.1)}
    found = mission(("and", "A", "B"), ("or", "NO"), events, groups=groups).tops[0].figure.value
    assert found == pytest.approx(1 - (1 - 0.1 * early) * (1 - (0.9 * early) ** 2))
    disjoint = (NameList(names=("A", "B")),)
    found = mission(("or", "A"), ("or", "B"), events, exclusive=disjoint).tops[0].figure.value
    assert found == pytest.approx(early + late)


def test_a_repaired_event_in_two_phases_is_refused():
    events = {**EVENTS, "B": {"rate": 0.05, "repair_time": 1.0}}
    assert "`B`: it is repaired" in mission(("or", "B"), ("and", "A", "B"), events).tops[0].refusal


def test_the_curve_cuts_the_mission_short():
    [result] = analyze(either_then_both(), Request(times=(0.0, 0.5, 1.0, 5.0)))
    expected = [0, -expm1(-0.125), -expm1(-0.25), EITHER_THEN_BOTH]
    assert [point.value for point in result.curve] == pytest.approx(expected)
    [result] = analyze(mission(("and", "A", "B"), ("or", "A")), Request(times=(1.0,)))
    assert result.curve[0].value == pytest.approx(expm1(-0.2) * expm1(-0.05))
    with pytest.raises(UnsolvedError, match="past the end"):
        analyze(either_then_both(), Request(times=(6.0,)))


def test_the_example():
    thrust = expm1(-5e-4 * (5 + 1 / 15)) * expm1(-1e-4 * 5 - 3e-4 / 15)
    height = expm1(-4e-4 - 6e-4 * (5 + 1 / 15)) * expm1(-3e-3 * (5.1 + 1 / 15))
    found = Analysis(load(str(EXAMPLES / "phased.ft.yaml"))).tops[0].figure.value
    assert found == pytest.approx(1 - exp(-2.8e-4) * (1 - thrust) * (1 - height))


def test_a_module_in_a_phase_that_the_curve_never_reaches():
    [result] = analyze(mission(("or", "A"), ("pand", "A", "B")), Request(times=(1.0,)))
    assert result.curve[0].value == pytest.approx(-expm1(-0.2))
