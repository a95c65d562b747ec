import random

import pytest

from ftlint.model.graph import below
from ftlint.model.nodes import Waiver
from tests.checks.findings import found, gate, group, subjects
from tests.enumeration import failing_cases, random_tree
from tests.helpers import tree

EVENTS = {"A": 0.1, "B": 0.2, "C": 0.3, "S": 1e-30}
TRAINS = {"L": ("or", "A", "S"), "R": ("or", "B", "S")}
BOTH = "single-point-failure", "defeated-redundancy"


@pytest.mark.parametrize(
    ("severity", "rule"),
    [("catastrophic", BOTH[0]), ("hazardous", BOTH[0]), ("major", BOTH[1]), (None, BOTH[1])],
)
def test_a_shared_event_gets_one_finding_however_rare(severity, rule):
    model = tree({"T": gate("and", "L", "R", severity=severity), **TRAINS}, EVENTS)
    [finding] = found(model, *BOTH)
    assert (finding.rule, finding.subjects) == (rule, ("S", "T"))


def test_a_single_point_names_the_worst_gate_that_it_causes():
    gates = {
        "T": gate("or", "G", "B", severity="hazardous"),
        "G": gate("or", "A", "C", severity="catastrophic"),
    }
    assert subjects(tree(gates, EVENTS), BOTH[0]) == [("A", "G"), ("B", "T"), ("C", "G")]


def test_the_shared_failure_of_a_group_is_not_held_against_it():
    gates = {"T": gate("and", "A", "B", severity="catastrophic"), "U": ("or", "A", "C")}
    assert not found(tree(gates, EVENTS, groups=group("A", "B"), tops=("T", "U")), *BOTH)


def test_a_house_or_a_third_barrier_is_no_defeat():
    gates = {"T": ("and", "L", "R", "C"), "U": ("and", "H", "L"), **TRAINS}
    assert not found(tree(gates, {**EVENTS, "H": True}, tops=("T", "U")), BOTH[1])


def test_a_vote_is_defeated_through_enough_inputs():
    assert subjects(tree({"T": (2, "L", "R", "C"), **TRAINS}, EVENTS), BOTH[1]) == [("S", "T")]


def test_a_shared_branch_is_one_finding():
    gates = {"T": ("and", "L", "R"), **TRAINS, "S": ("or", "X", "Y")}
    model = tree(gates, {"A": 0.1, "B": 0.1, "X": 0.1, "Y": 0.1})
    assert subjects(model, BOTH[1]) == [("X", "Y", "T")]


def test_an_absorbed_branch_is_one_finding():
    gates = {"T": ("or", "A", "G"), "G": ("and", "A", "M"), "M": ("or", "B", "C")}
    [finding] = found(tree(gates, EVENTS), "irrelevant-event")
    assert finding.subjects == ("B", "C")
    assert finding.notes == ("`A`, under `G`, is also under `T`",)


def test_an_event_that_matters_to_another_top_is_not_irrelevant():
    gates = {"T": ("or", "A", "G"), "G": ("and", "A", "B")}
    assert not found(tree(gates, EVENTS, tops=("T", "G")), "irrelevant-event")


@pytest.mark.parametrize("seed", range(60))
def test_irrelevant_events_are_those_of_enumeration_with_the_houses_free(seed):
    model = random_tree(random.Random(seed), negation=seed % 2, most_events=6)
    gates = {name: gate(g.kind, *g.inputs, k=g.k) for name, g in model.gates.items()}
    cases = failing_cases(tree(gates, dict.fromkeys(model.events, 0.5)))
    expected = {
        name
        for name in below(model, model.tops)
        if name.startswith("E") and all(case ^ {name} in cases for case in cases)
    }
    assert {name for each in subjects(model, "irrelevant-event") for name in each} == expected


def test_a_declared_common_cause_is_no_surprise_but_is_still_a_single_point():
    events = {**EVENTS, "S": {"probability": 1e-5, "common_cause_of": ("A", "B")}}
    model = tree({"T": gate("and", "L", "R", severity="hazardous"), **TRAINS}, events)
    assert not found(model, BOTH[1])
    assert subjects(model, BOTH[0]) == [("S", "T")]


def test_a_waiver_on_one_shared_event_does_not_cover_another():
    accepted = {"waive": (Waiver(rule=BOTH[1], reason="One bus is accepted"),)}
    gates = {"T": ("and", "L", "R"), **TRAINS, "S": ("or", "X", "Y")}
    model = tree(gates, {"A": None, "B": None, "X": accepted, "Y": None})
    assert subjects(model, BOTH[1]) == [("Y", "T")]


def test_an_event_can_matter_through_order_alone_but_not_from_an_absorbed_branch():
    gates = {"T": ("por", "C", "M"), "M": ("or", "A", "G"), "G": ("and", "A", "B")}
    assert subjects(tree(gates, EVENTS), "irrelevant-event") == [("B",)]
