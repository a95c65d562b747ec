import pytest

from ftlint.model.tree import NameList, Scenario
from tests.checks.findings import found, gate, subjects
from tests.helpers import tree

ABC = {"A": 0.1, "B": 0.2, "C": 0.3}
MODES = {
    "A": {"probability": 0.1, "component": "V1", "mode": "open"},
    "B": {"probability": 0.1, "component": "v1", "mode": "shut"},
    "C": {"probability": 0.5, "component": "V1", "mode": "open"},
}
APART = (NameList(names=("A", "B")),)


def test_exclusive_events_in_one_cut_set_are_one_finding():
    gates = {"T": ("or", "G", "C"), "G": ("and", "A", "B")}
    assert subjects(tree(gates, MODES, exclusive=APART), "impossible-cut-set") == [("A", "B")]


def test_two_modes_are_found_behind_a_likelier_set_of_one_mode():
    gates = {"T": ("and", "A", "G"), "G": ("or", "B", "C")}
    assert subjects(tree(gates, MODES), "impossible-cut-set") == [("A", "B")]


@pytest.mark.parametrize("exclusive", [(), APART])
def test_modes_that_meet_only_in_an_absorbed_set_are_silent(exclusive):
    gates = {"T": ("or", "A", "G"), "G": ("and", "A", "B")}
    assert not found(tree(gates, MODES, exclusive=exclusive), "impossible-cut-set")


def test_a_failed_scenario_shows_what_is_enough():
    scenarios = (
        Scenario(failed=("A", "B", "C"), occurs=False),
        Scenario(failed=("A",), occurs=True, gate="G"),
        Scenario(failed=("A",), occurs=True),
    )
    model = tree({"T": ("and", "G", "C"), "G": ("or", "A", "B")}, ABC, scenarios=scenarios)
    by_subjects = {f.subjects: f.notes for f in found(model, "failed-scenario")}
    assert by_subjects == {("T", "A", "B", "C"): ("{B, C} is enough to cause it",), ("T", "A"): ()}


@pytest.mark.parametrize(
    ("gates", "expected"),
    [
        ({"T": ("xor", "A", "B")}, [("T", "A")]),
        ({"T": ("and", "A", "S"), "S": gate("not", "B", synthetic=True)}, [("T", "B")]),
        ({"T": ("and", "A", "N"), "N": ("not", "M"), "M": ("not", "B")}, []),
        ({"T": ("and", "A", "N"), "N": ("not", "H")}, []),
        ({"T": ("or", "A", "G"), "G": ("and", "N", "B"), "N": ("not", "A")}, []),
    ],
)
def test_success_logic_needs_a_failure_that_can_prevent_the_top(gates, expected):
    assert subjects(tree(gates, {**ABC, "H": False}), "success-logic") == expected


@pytest.mark.parametrize(
    ("top", "expected"),
    [
        (("pand", "A", "G"), [("T", "A", "G")]),
        (("por", "A", "B"), [("T", "A", "B")]),
        (("pand", "A", "R", "B"), [("T", "B")]),
        (("pand", "A", "R"), []),
        (("pand", "X", "Y"), []),
    ],
)
def test_unordered_inputs(top, expected):
    events = {**ABC, "R": {"rate": 1e-3}, "X": None, "Y": None}
    model = tree({"T": top, "G": ("or", "B", "C")}, events, mission_time=10)
    assert subjects(model, "unordered-inputs") == expected


def test_one_formula_that_negates_an_event_twice_is_one_finding():
    gates = {"T": ("or", "N"), "N": gate("not", "X", synthetic=True)}
    model = tree({**gates, "X": gate("xor", "A", "B", synthetic=True)}, {"A": 0.1, "B": 0.1})
    assert subjects(model, "success-logic") == [("T", "A")]
