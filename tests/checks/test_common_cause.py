import random
from dataclasses import replace
from itertools import combinations

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.checks.sharing import common_cause_search
from tests.checks.findings import found, group, subjects
from tests.enumeration import failing_cases, minimal, random_tree
from tests.helpers import tree

RULE = "ccf-prone-redundancy"
PUMP = {"probability": 1e-3, "traits": {"part": ("P-200",)}}
PUMPS = {"A": PUMP, "B": PUMP}
PAIR = {"T": ("and", "A", "B")}


def with_beta(total, count, beta=0.1):
    return beta * total + (1 - beta * total) * ((1 - beta) * total) ** count


def test_a_trait_that_spans_a_cut_set_is_high_with_the_assumed_beta():
    [finding] = found(tree(PAIR, PUMPS), RULE)
    assert finding.severity == "high"
    assert finding.impact.corrected == pytest.approx(with_beta(1e-3, 2))
    [finding] = found(tree(PAIR, PUMPS), RULE, assumed_beta=0.02)
    assert finding.impact.corrected == pytest.approx(with_beta(1e-3, 2, 0.02))


def test_a_vote_is_one_finding_however_many_traits_are_shared():
    pump = {**PUMP, "data": "PUMP", "traits": {"part": ("P-200",), "zone": ("bay", "deck")}}
    model = tree({"T": (2, "A", "B", "C")}, dict.fromkeys("ABC", pump))
    [finding] = found(model, RULE)
    assert sorted(finding.subjects) == ["A", "B", "C"]


@pytest.mark.parametrize(("other", "severity"), [(1e-5, "high"), (1e-3, "medium")])
def test_part_of_a_cut_set_is_high_only_if_it_moves_the_top(other, severity):
    gates = {"T": ("or", "G", "D"), "G": ("and", "A", "B", "C")}
    [finding] = found(tree(gates, {**PUMPS, "C": 0.1, "D": other}), RULE)
    assert finding.severity == severity


def test_a_qualitative_tree_is_searched():
    pump = {"traits": PUMP["traits"]}
    [finding] = found(tree(PAIR, {"A": pump, "B": pump}), RULE)
    assert (finding.severity, finding.impact) == ("high", None)


def test_events_in_series_or_absorbed_are_silent():
    assert not found(tree({"T": ("or", "A", "B")}, PUMPS), RULE)
    assert not found(tree({"T": ("or", "A", "G"), "G": ("and", "A", "B")}, PUMPS), RULE)


def test_a_group_must_be_over_all_that_meet():
    assert not found(tree(PAIR, PUMPS, groups=group("A", "B")), RULE)
    three = tree({"T": ("and", "A", "B", "C")}, {**PUMPS, "C": PUMP}, groups=group("A", "B"))
    [finding] = found(three, RULE)
    assert finding.impact.corrected == pytest.approx(with_beta(1e-3, 3))


@pytest.mark.parametrize(
    ("gates", "counts"),
    [
        ({"T": ("or", "G", "X"), "G": ("and", "A", "B")}, True),
        ({"T": ("and", "L", "R"), "L": ("or", "A", "X"), "R": ("or", "B", "X")}, True),
        ({"T": ("and", "L", "B"), "L": ("or", "A", "X")}, False),
        (PAIR, False),
    ],
)
def test_a_drawn_cause_counts_only_if_it_does_what_they_do_together(gates, counts):
    cause = {"probability": 1e-5, "common_cause_of": ("A", "B")}
    findings = found(tree(gates, {**PUMPS, "X": cause}), RULE)
    assert ["`X` is given as" in f.notes[-1] for f in findings] == [True] * (not counts)


@pytest.mark.parametrize(
    ("first", "second", "guess"),
    [
        ("PUMP_A", "PUMP_B", True),
        ("PumpA", "PumpB", True),
        ("PUMPA", "PUMPB", True),
        ("P1", "P2", True),
        ("LEFT_BRAKE", "RIGHT_BRAKE", True),
        ("X:Valve V1 of train A sticks", "Y:Valve V2 of train B sticks", True),
        ("X:Port engine stops", "Y:Starboard engine stops", True),
        ("A", "B", False),
        ("PUMP_A", "FAN_B", False),
        ("X:Pump A stops", "Y:Pump B leaks", False),
    ],
)
def test_train_marks_are_a_guess_that_is_never_high(first, second, guess):
    def model(*numbers):
        events = {}
        for given, number in zip((first, second), numbers, strict=True):
            name, _, text = given.partition(":")
            events[name] = {"probability": number, "text": text or None}
        return tree({"T": ("and", *events)}, events)

    findings = found(model(1e-3, 1e-3), RULE)
    assert [(f.severity, "guess" in f.notes[1]) for f in findings] == [("medium", True)] * guess
    assert not found(model(1e-3, 2e-3), RULE)


def test_serial_numbers_and_different_parts_are_not_trains():
    serial = {f"event{i}": 0.01 for i in range(9)}
    short = {"E1": 0.1, "E2": 0.1, "E3": 0.2}
    diverse = {"PUMP_A": PUMP, "PUMP_B": {**PUMP, "traits": {"part": ("Q-9",)}}}
    for events in (serial, short, diverse):
        assert not found(tree({"T": ("and", *events)}, events), RULE)


def test_one_data_record_is_a_guess():
    pump = {"probability": 1e-3, "data": "PUMP"}
    [finding] = found(tree(PAIR, {"A": pump, "B": pump}), RULE)
    assert finding.severity == "medium"


def test_the_least_likely_of_a_billion_cut_sets_is_found():
    gates = {"T": ("and", *(f"G{i}" for i in range(30)))}
    gates |= {f"G{i}": ("or", f"likely{i}", f"rare{i}") for i in range(30)}
    events = {f"likely{i}": 0.5 for i in range(30)} | {f"rare{i}": 1e-3 for i in range(30)}
    [finding] = found(tree(gates, {**events, "rare3": PUMP, "rare27": PUMP}), RULE)
    assert finding.subjects == ("rare3", "rare27")


@pytest.mark.parametrize("seed", range(150))
def test_the_search_agrees_with_enumeration(seed):
    rng = random.Random(seed)
    plain = random_tree(rng, negation=seed % 3 == 0)
    names = [name for name in plain.events if name != "H"]
    marked = rng.sample(names, rng.randint(2, len(names)))
    events = {
        n: replace(e, traits={"zone": ("z",) * (n in marked)}) for n, e in plain.events.items()
    }
    covered = [pair for pair in (marked[:2], marked[2:5]) if len(pair) > 1 and rng.random() < 0.7]
    groups = {n: g for pair in covered for n, g in group(*pair, name=f"C{pair[0]}").items()}
    expected = any(
        not any({first, second} <= set(pair) for pair in covered)
        for cut_set in minimal(failing_cases(plain))
        for first, second in combinations(cut_set & set(marked), 2)
    )
    shares = common_cause_search(Analysis(replace(plain, events=events, groups=groups))).shares
    assert any(share.declared and not share.covered_by for share in shares) == expected


def test_the_search_reports_what_is_covered_too():
    [share] = common_cause_search(Analysis(tree(PAIR, PUMPS, groups=group("A", "B")))).shares
    assert (share.what, share.covered_by) == (("part `P-200`",), ("CCF",))
    assert share.meeting.events == ("A", "B")


@pytest.mark.parametrize(
    ("factors", "corrected"),
    [
        ({"beta": 0.001}, 0.01),
        ({"mgl": (0.5,)}, 0.3),
        ({"beta": 0.01}, None),
        ({"beta": 0.3}, None),
        ({"beta": 0.5, "justification": "One batch of seals"}, None),
        ({"beta": 0.5, "justification": "TBD"}, 0.3),
    ],
)
def test_a_factor_out_of_range_is_tried_at_the_limit(factors, corrected):
    findings = found(tree(PAIR, PUMPS, groups=group("A", "B", **factors)), "ccf-factor-range")
    expected = [with_beta(1e-3, 2, corrected)] if corrected else []
    assert [f.impact.corrected for f in findings] == pytest.approx(expected)


@pytest.mark.parametrize(
    ("gates", "expected"),
    [
        ({"T": (2, "A", "B", "C")}, []),
        ({"T": ("or", "A", "B", "C")}, [("CCF", "A", "B", "C")]),
        ({"T": ("or", "G", "C"), "G": ("and", "A", "B")}, [("CCF", "C")]),
        (PAIR, []),
    ],
)
def test_members_that_never_meet(gates, expected):
    model = tree(gates, {**PUMPS, "C": PUMP}, groups=group("A", "B", "C"))
    assert subjects(model, "ccf-group-mismatch") == expected


def test_look_alikes_across_several_marks_are_one_finding():
    events = {f"VALVE-{train}-{unit}": 1e-3 for train in "ABCD" for unit in range(1, 5)}
    [finding] = found(tree({"T": (3, *events)}, events), RULE)
    assert sorted(finding.subjects) == list(events)


def test_a_cause_drawn_for_each_pair_covers_the_three_and_hides_no_fourth():
    pairs = enumerate(combinations("ABC", 2))
    causes = {f"CCF_{i}": {"probability": 1e-5, "common_cause_of": pair} for i, pair in pairs}
    gates = {"T": (2, "GA", "GB", "GC", "D")}
    for name in "ABC":
        shared = [cause for cause, given in causes.items() if name in given["common_cause_of"]]
        gates[f"G{name}"] = ("or", name, *shared)
    events = {**dict.fromkeys("ABC", PUMP), **causes}
    assert not found(tree(gates, {**events, "D": 1e-6}), RULE)
    [finding] = found(tree(gates, {**events, "D": {**PUMP, "probability": 1e-6}}), RULE)
    assert "D" in finding.subjects[:2]


def test_a_group_for_a_train_that_is_switched_out_is_no_mismatch():
    gates = {"T": ("and", "A", "G"), "G": ("or", "B", "OUT")}
    model = tree(gates, {**PUMPS, "OUT": True}, groups=group("A", "B"))
    assert not found(model, "ccf-group-mismatch")


def test_two_traits_that_meet_in_the_same_events_are_one_finding():
    pump = {**PUMP, "traits": {"part": ("P-200",), "zone": ("bay",)}}
    events = {"A": pump, "B": pump, "C": {"probability": 0.1, "traits": {"zone": ("bay",)}}}
    assert subjects(tree({"T": ("or", "G", "C"), "G": PAIR["T"]}, events), RULE) == [("A", "B")]


def test_a_drawn_cause_must_stand_in_beyond_the_likeliest_cut_set():
    gates = {"T": ("or", "G", "M"), "G": ("and", "A", "B", "N"), "N": ("or", "C", "D")}
    events = {
        **PUMPS,
        "C": 0.5,
        "D": 0.1,
        "X": {"probability": 1e-5, "common_cause_of": ("A", "B")},
    }
    assert subjects(tree({**gates, "M": ("and", "X", "C")}, events), RULE) == [("A", "B")]
    assert not found(tree({**gates, "M": ("and", "X", "N")}, events), RULE)


def test_many_guesses_that_barely_matter_make_one_finding():
    items = [f"VALVE_{letter * 3}" for letter in "JKLMNOPQRSTU"]
    gates = {name: ("and", f"{name}_A", f"{name}_B") for name in ["PUMP", *items]}
    events = {f"{name}_{train}": 1e-6 for name in items for train in "AB"}
    model = tree({"T": ("or", *gates), **gates}, {**events, "PUMP_A": 0.01, "PUMP_B": 0.01})
    pumps, rest = found(model, "ccf-prone-redundancy")
    assert pumps.subjects == ("PUMP_A", "PUMP_B")
    assert rest.message.startswith("12 more sets")
    assert len(found(model, "ccf-prone-redundancy", max_guesses=12)) == 13


def test_the_stages_of_one_part_are_not_copies_of_it():
    model = tree({"T": ("and", "L_stage_1", "L_stage_2")}, {"L_stage_1": 0.1, "L_stage_2": 0.1})
    assert found(model, "ccf-prone-redundancy") == []
