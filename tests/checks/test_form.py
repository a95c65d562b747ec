from dataclasses import replace

import pytest

from ftlint.model.span import Span
from ftlint.model.tree import Dependency
from tests.checks.findings import found, gate, subjects
from tests.helpers import tree

ABC = {"A": 0.1, "B": 0.2, "C": 0.3}


@pytest.mark.parametrize(("kind", "severity"), [("or", "medium"), ("and", "high"), (2, "high")])
def test_a_repeated_input_is_one_finding(kind, severity):
    [finding] = found(tree({"T": (kind, "A", "B", "A", "A")}, ABC), "repeated-input")
    assert (finding.severity, finding.subjects) == (severity, ("T", "A"))


def test_phases_may_share_an_input():
    gates = {"T": gate("phased", "A", "A", phases=("up", "down"))}
    assert not found(tree(gates, ABC, phases={"up": 1, "down": 1}), "repeated-input")


def test_synthetic_gates_and_negations_get_no_findings_about_form():
    gates = {"T": ("and", "S", "N"), "S": gate("or", "A", synthetic=True), "N": ("not", "B")}
    model = tree(gates, {"A": {"type": "condition"}, "B": None})
    assert not found(model, "single-input-gate", "misused-condition")


@pytest.mark.parametrize(("count", "nested", "fires"), [(8, 0, 0), (9, 0, 1), (9, 1, 0)])
def test_a_shopping_list_is_flat_and_longer_than_the_limit(count, nested, fires):
    events = {f"E{i}": 0.1 for i in range(count)}
    gates = {"T": ("or", *events, *["G"] * nested), "G": ("and", "E0", "E1")}
    assert len(found(tree(gates, events), "shopping-list")) == fires
    assert not found(tree(gates, events), "shopping-list", max_events=9)


def test_a_loose_branch_is_one_finding_and_a_loose_event_is_low():
    gates = {"T": ("or", "A"), "L": ("or", "M", "A"), "M": ("or", "B")}
    findings = found(tree(gates, ABC), "unused-node")
    assert [(f.subjects, f.severity) for f in findings] == [(("L",), "medium"), (("C",), "low")]


def test_libraries_and_triggers_are_not_unused():
    events = {**ABC, "C": {"span": Span("library.yaml")}}
    trigger = Dependency(trigger="B", dependents=("A",))
    model = tree({"T": ("or", "A")}, events, dependencies=(trigger,))
    assert not found(model, "unused-node")
    assert not found(replace(model, tops=(), dependencies=()), "unused-node")


@pytest.mark.parametrize(
    ("top", "expected"),
    [
        (("inhibit", "A", "COND"), []),
        (("inhibit", "A", "H"), []),
        (("pand", "COND", "A"), []),
        (("inhibit", "A", "B"), [("T", "B")]),
        (("or", "A", "COND"), [("T", "COND")]),
    ],
)
def test_the_place_of_a_condition(top, expected):
    model = tree({"T": top}, {**ABC, "H": True, "COND": {"type": "condition", "probability": 0.5}})
    assert subjects(model, "misused-condition") == expected


def test_a_system_fault_may_have_any_gate():
    model = tree({"T": gate("and", "A", "B", fault="system")}, ABC)
    assert not found(model, "component-fault-gate")
