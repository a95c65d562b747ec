import pytest

from ftlint.model.nodes import Waiver
from tests.checks.findings import found, gate, subjects
from tests.helpers import tree

AB = {"A": 0.1, "B": 0.2}


def test_a_true_house_is_high_and_its_impact_takes_it_out():
    model = tree({"T": ("and", "G", "B"), "G": ("or", "H", "A")}, {**AB, "H": True})
    [finding] = found(model, "house-in-or")
    assert (finding.severity, finding.subjects) == ("high", ("G", "H"))
    assert (finding.impact.stated, finding.impact.corrected) == pytest.approx((0.2, 0.02))


@pytest.mark.parametrize(
    ("wrapper", "state", "severity"),
    [
        ("or", True, "high"),
        ("and", False, "medium"),
        ("not", False, "high"),
        ("not", True, "medium"),
    ],
)
def test_a_house_is_followed_through_one_input_gates(wrapper, state, severity):
    gates = {"T": (1, "V", "A"), "V": ("or", "W"), "W": (wrapper, "H")}
    [finding] = found(tree(gates, {**AB, "H": state}), "house-in-or")
    assert (finding.severity, finding.subjects) == (severity, ("T", "H"))


@pytest.mark.parametrize("state", [True, False])
def test_a_house_that_switches_a_branch_is_silent(state):
    gates = {"T": ("or", "G", "B"), "G": ("and", "W", "A"), "W": ("or", "H")}
    model = tree(gates, {**AB, "H": state})
    assert not found(model, "house-in-or", "constant-gate", "irrelevant-event")


def test_a_house_hides_the_constant_gates_that_it_causes_unless_it_is_waived():
    def rules(*waive):
        gates = {"T": ("or", "G", "B"), "G": gate("or", "H", "A", waive=waive)}
        model = tree(gates, {**AB, "H": True})
        return [f.rule for f in found(model, "house-in-or", "constant-gate", "irrelevant-event")]

    assert rules() == ["house-in-or"]
    assert rules(Waiver(rule="house-in-or", reason="Selects the ground phase")) == ["constant-gate"]


def test_a_house_does_not_hide_a_constant_gate_with_another_cause():
    gates = {"T": ("and", "G", "B", "N"), "G": ("or", "H", "A"), "N": ("not", "B")}
    model = tree(gates, {**AB, "H": True})
    assert subjects(model, "house-in-or", "constant-gate") == [("G", "H"), ("T",)]


def test_a_chain_of_constant_gates_is_one_finding():
    gates = {"M": ("and", "G", "B"), "G": ("and", "A", "N"), "N": ("not", "A")}
    rules = "constant-gate", "irrelevant-event"
    [top] = found(tree(gates, AB), "constant-gate")
    assert (top.severity, top.subjects, top.notes[0]) == ("high", ("M",), "it starts at `G`")
    [lowest] = found(tree({"T": ("or", "M", "B"), **gates}, AB), *rules)
    assert (lowest.severity, lowest.subjects) == ("medium", ("G",))


def test_a_top_that_is_switched_off_is_reported():
    [finding] = found(tree({"T": ("and", "H", "A")}, {**AB, "H": False}), "constant-gate")
    assert finding.severity == "high"


def test_an_or_of_branches_that_are_all_switched_off_is_silent():
    gates = {"T": ("or", "M", "B"), "M": ("or", "F", "G"), "F": ("and", "H", "A")}
    assert not found(tree({**gates, "G": ("and", "H", "B")}, {**AB, "H": False}), "constant-gate")
