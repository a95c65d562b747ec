import pytest

from ftlint.model.nodes import Moe
from tests.checks.findings import found, gate, group, subjects
from tests.helpers import tree

TRAINS = {"T": ("and", "L", "R"), "L": ("or", "A", "S"), "R": ("or", "B", "S")}
AB = {"A": 0.1, "B": 0.2}
BOTH = "unvalidated-moe", "unvalidated-mob"


def confirmed(*lists):
    return {"probability": 0.3, "moe": tuple(Moe(under=tuple(each)) for each in lists)}


def test_the_impact_of_a_repeat_takes_the_copies_as_independent():
    [finding] = found(tree(TRAINS, {**AB, "S": 0.3}), *BOTH)
    assert finding.impact.stated == pytest.approx(0.3 + 0.7 * 0.02)
    assert finding.impact.corrected == pytest.approx(0.37 * 0.44)


def test_a_repeated_branch_covers_its_events_and_is_copied_whole():
    model = tree({**TRAINS, "S": ("and", "X", "Y")}, {**AB, "X": 0.5, "Y": 0.6})
    [finding] = found(model, *BOTH)
    assert (finding.rule, finding.subjects) == ("unvalidated-mob", ("S",))
    assert finding.impact.corrected == pytest.approx(0.37 * 0.44)


def test_the_copy_of_a_branch_has_its_own_common_cause_group():
    gates = {**TRAINS, "S": ("and", "X", "Y")}
    model = tree(gates, {**AB, "X": 0.1, "Y": 0.1}, groups=group("X", "Y"))
    [finding] = found(model, *BOTH)
    branch = 0.01 + 0.99 * 0.09**2
    expected = (1 - 0.9 * (1 - branch)) * (1 - 0.8 * (1 - branch))
    assert finding.impact.corrected == pytest.approx(expected)


@pytest.mark.parametrize(
    ("lists", "words"),
    [
        (["LR"], None),
        (["L", "R"], None),
        (["LRU"], None),
        (["L"], "also under `R`"),
        (["LRT"], "lists `T`"),
    ],
)
def test_a_confirmation_must_list_exactly_the_users(lists, words):
    model = tree({**TRAINS, "U": ("or", "A", "S")}, {**AB, "S": confirmed(*lists)})
    assert [words in f.message for f in found(model, *BOTH)] == [True] * bool(words)


def test_houses_and_gates_over_them_need_no_confirmation():
    assert not found(tree(TRAINS, {**AB, "S": True}), *BOTH)
    assert not found(tree({**TRAINS, "S": ("not", "H")}, {**AB, "H": True}), *BOTH)


def test_a_use_inside_a_formula_belongs_to_the_gate_that_holds_it():
    gates = {"T": ("or", "A", "F"), "F": gate("and", "A", "B", synthetic=True)}
    assert not found(tree(gates, AB), *BOTH)


@pytest.mark.parametrize(("kind", "severity"), [("and", "high"), ("or", "medium")])
def test_one_mode_of_one_component_under_two_names(kind, severity):
    same = {"component": "CB-7", "mode": "trips", "text": "CB-7 trips"}
    events = {"A": {"probability": 0.1, **same}, "B": {"probability": 0.2, **same}}
    [finding] = found(tree({"T": (kind, "A", "B")}, events), "missed-moe")
    assert finding.severity == severity
    assert finding.impact.corrected == pytest.approx(0.2)


def test_the_same_text_is_a_guess_unless_the_items_are_told_apart():
    def findings(first, second, **rest):
        events = {"A": {"text": "Relay opens", **first}, "B": {"text": "relay  opens.", **second}}
        return found(tree({"T": ("and", "A", "B")}, events, **rest), "missed-moe")

    [finding] = findings({}, {"component": "K1"})
    assert finding.severity == "medium"
    assert "guess" in finding.notes[0]
    assert not findings({"component": "K1"}, {"component": "K2"})
    assert not findings({"text": "TBD"}, {"text": "TBD"})
    assert not findings({}, {}, groups=group("A", "B"))


@pytest.mark.parametrize(
    ("first", "second", "alike"),
    [
        ("PUMP_A", "pump-a", True),
        ("PUMP_1", "PUMP1", True),
        ("V1-2", "V1.2", True),
        ("K10", "KlO", True),
        ("V1-0", "V1-O", True),
        ("G1-11", "G11-1", False),
        ("PUMP_A", "PUMP_B", False),
        ("泵一", "泵二", False),
    ],
)
def test_lookalike_names(first, second, alike):
    model = tree({"T": ("or", first, second)}, {first: None, second: None})
    assert subjects(model, "lookalike-name") == [(first, second)] * alike


def test_a_habit_of_repeating_texts_is_one_finding():
    events = {f"{side}{i}": {"text": f"Part {i} breaks"} for i in range(11) for side in "AB"}
    model = tree({"T": ("or", *events)}, events)
    assert len(found(model, "missed-moe")) == 1
    assert len(found(model, "missed-moe", max_guesses=11)) == 11
