import math

import pytest

from tests.reviewing import MODEL, ONE_VALVE_FOR_BOTH, edited, reviewed

pytestmark = pytest.mark.usefixtures("folder")

GROUPED = MODEL + "common_cause:\n  BOTH: {members: [VALVE, DIESEL], beta: 0.1, source: LOG}\n"
WAIVED = edited(
    {
        "[PUMP, VALVE]": "[PUMP, VALVE], "
        "waive: {missing-text: {reason: Text is with the supplier, until: 2090-01-01}}"
    }
)
ONE_EVENT = "ftlint: 1\ntop: A\nevents: {A: {probability: 0.1}}"
NO_GROUP = {GROUPED.removeprefix(MODEL): ""}
NO_VALVE = {"[PUMP, VALVE]": "[PUMP]"}


def subjects(rule, edits, old=MODEL):
    return [f.subjects[:1] for f in reviewed(edits, old, select=(rule,)).audit.findings]


@pytest.mark.parametrize(
    ("rule", "edits", "old", "subject"),
    [
        ("new-single-point-failure", ONE_VALVE_FOR_BOTH, MODEL, "VALVE"),
        ("weakened-redundancy", ONE_VALVE_FOR_BOTH, MODEL, "VALVE"),
        ("risk-increase", {"3e-2": "3.5e-2"}, MODEL, "TOP"),
        ("unexplained-improvement", {"1e-3 /h": "1e-3 /h, exposure: 1 h"}, MODEL, "PUMP"),
        ("unexplained-improvement", {"1 y": "1 mo"}, MODEL, "TANK"),
        ("unexplained-improvement", {"2e-3, source: LOG": "1e-3"}, MODEL, "VALVE"),
        ("unexplained-improvement", {"2e-3": "1e-3", "LOG": "S1", "VALVE": "V"}, MODEL, "V"),
        ("unexplained-improvement", {"beta: 0.1": "beta: 0.05"}, GROUPED, "BOTH"),
        ("unexplained-improvement", {"10 h": "5 h"}, MODEL, None),
        ("removed-cause", NO_VALVE, MODEL, "LEFT"),
        ("removed-cause", {"LEFT: {or": "LEFT: {and"}, MODEL, "LEFT"),
        ("removed-cause", {", check_interval: 1 y": ""}, MODEL, "TANK"),
        ("removed-cause", NO_GROUP, GROUPED, "BOTH"),
        ("relaxed-control", {"target: 1e-3": "target: 2e-4 /h"}, MODEL, "TOP"),
        ("relaxed-control", {", target: 1e-3": ""}, MODEL, "TOP"),
        ("relaxed-control", {", severity: hazardous": ""}, MODEL, "TOP"),
        ("relaxed-control", {"probability: 0.1": ""}, ONE_EVENT, None),
        ("relaxed-control", {"2090": "2091"}, WAIVED, "LEFT"),
        ("relaxed-control", {"top: TOP": "top: [LEFT, RIGHT]"}, MODEL, "TOP"),
    ],
)
def test_fires_once(rule, edits, old, subject):
    assert subjects(rule, edits, old) == [(subject,) if subject else ()]


@pytest.mark.parametrize(
    ("rule", "edits", "old"),
    [
        ("new-single-point-failure", {"VALVE": "V"}, edited(ONE_VALVE_FOR_BOTH)),
        ("new-single-point-failure", {MODEL: GROUPED}, MODEL),
        ("weakened-redundancy", {MODEL: GROUPED}, MODEL),
        ("weakened-redundancy", NO_VALVE, MODEL),
        ("risk-increase", {"3e-2": "3.3e-2"}, MODEL),
        ("unexplained-improvement", {"2e-3": "3e-3"}, MODEL),
        ("unexplained-improvement", {"2e-3": "1e-3, justification: New seat material"}, MODEL),
        ("unexplained-improvement", {"2e-3": "1e-3", "Site log": "Site log to 2025"}, MODEL),
        ("unexplained-improvement", {"1e-3 /h": "5e-4 /h, exposure: 40 h"}, MODEL),
        ("unexplained-improvement", {", check_interval: 1 y": ""}, MODEL),
        ("removed-cause", {"VALVE": "V"}, MODEL),
        ("removed-cause", {"[PUMP, VALVE]}": "[PUMP, G]}\n  G: {and: [VALVE, TANK]}"}, MODEL),
        (
            "removed-cause",
            {"[LEFT, VALVE]": "[LEFT]"},
            edited({"and: [LEFT, RIGHT]": "or: [LEFT, VALVE]"}),
        ),
        ("removed-cause", {"BOTH": "SHARED"}, GROUPED),
        ("relaxed-control", {"target: 1e-3": "target: 1e-4 /h"}, MODEL),
        ("relaxed-control", {"hazardous": "catastrophic"}, MODEL),
        ("relaxed-control", {"LEFT": "A", "2090": "2080", "is with": "stays with"}, WAIVED),
    ],
)
def test_near_miss_is_silent(rule, edits, old):
    assert subjects(rule, edits, old) == []


@pytest.mark.parametrize(
    ("old", "new", "severity"),
    [
        ("hazardous", "hazardous", "high"),
        ("major", "major", "medium"),
        ("hazardous", "minor", "high"),
    ],
)
def test_severity_of_a_new_single_point_failure(old, new, severity):
    model = reviewed(ONE_VALVE_FOR_BOTH | {old: new}, edited({"hazardous": old}))
    found = [f.severity for f in model.audit.findings if f.rule == "new-single-point-failure"]
    assert found == [severity]


def test_a_new_single_point_failure_is_said_once():
    rules = {f.rule for f in reviewed(ONE_VALVE_FOR_BOTH, select=()).audit.findings}
    assert "new-single-point-failure" in rules
    assert rules.isdisjoint({"single-point-failure", "weakened-redundancy", "defeated-redundancy"})


@pytest.mark.parametrize("edits", [NO_VALVE, {"2e-3": "1e-4"}])
def test_impact_puts_back_only_what_was_taken(edits):
    rules = ("removed-cause", "unexplained-improvement")
    [finding] = reviewed(edits | {"3e-2": "0.5"}, select=rules).audit.findings
    left, right = 1 - math.exp(-1e-2) * (1 - 2e-3), 1 - 0.5 * math.exp(-8760e-6)
    assert finding.impact.corrected == pytest.approx(left * right)


def said(edits, old=MODEL, rule="relaxed-control"):
    return [f.message for f in reviewed(edits, old, select=(rule,)).audit.findings]


@pytest.mark.parametrize("gate", ["", "  LEFT: {or: [PUMP, VALVE], target: 0.1}\n"])
def test_a_gate_taken_out_from_under_the_top_takes_its_target_along(gate):
    old = edited({"[PUMP, VALVE]}": "[PUMP, VALVE], target: 0.1}"})
    edits = {"[LEFT, RIGHT]": "[PUMP, RIGHT]", "  LEFT: {or: [PUMP, VALVE], target: 0.1}\n": gate}
    assert said(edits, old) == ["`LEFT` is no longer under a top, so nothing is asked of it"]


def test_a_scenario_that_is_dropped_or_turned_round():
    scenario = "scenarios: [{failed: [PUMP, TANK], occurs: true}]\n"
    for instead in ("", scenario.replace("true", "false")):
        [message] = said({scenario: instead}, MODEL + scenario)
        assert "scenario with `PUMP` and `TANK`" in message
    assert said({"[PUMP, TANK]": "[TANK, PUMP], gate: TOP"}, MODEL + scenario) == []


@pytest.mark.parametrize(
    "instead",
    [
        "type: software, dal: A, source: LOG",
        "probability: 2e-5, source: LOG, justification: TBD",
        "probability: 2e-5, source: TBD",
    ],
)
def test_an_improvement_that_only_looks_explained(instead):
    [message] = said({"probability: 2e-3, source: LOG": instead}, rule="unexplained-improvement")
    assert "`VALVE` got better" in message


def test_a_cause_dropped_from_a_vote_of_one_or_from_a_rebuilt_top():
    vote = edited({"{or: [PUMP, VALVE]}": "{at_least: {k: 1, of: [PUMP, VALVE]}}"})
    assert said({"[PUMP, VALVE]": "[PUMP]"}, vote, "removed-cause") == [
        "`LEFT` lost the cause `VALVE`"
    ]
    flat = "ftlint: 1\ntop: T\ngates: {T: {or: [A, B, C]}}\nevents: {A: {}, B: {}, C: {}}\n"
    edits = {"top: T": "top: U", "T: {or: [A, B, C]}": "U: {or: [A]}"}
    assert said(edits, flat, "removed-cause") == ["`U` lost the causes `B` and `C`"]


def test_software_that_was_too_low_and_is_lowered_again():
    old = edited({"probability: 2e-3": "type: software, dal: D"})
    [message] = said({"dal: D": "dal: E"}, old, "assurance-level")
    assert "is level E" in message


def test_a_rule_that_is_blind_in_both_revisions_is_still_listed():
    old = edited({"probability: 2e-3, ": ""})
    audit = reviewed({"3e-2": "0.9"}, old, select=("missed-target",)).audit
    assert [each.rule for each in audit.skipped] == ["missed-target"]
    audit = reviewed({"probability: 2e-3, ": ""}, select=("risk-increase",)).audit
    assert [each.rule for each in audit.skipped] == ["risk-increase"]


def test_only_the_edit_that_improves_is_named():
    edits = {"check_interval: 1 y": "check_interval: 2 y, exposure: 10 h"}
    [message] = said(edits, rule="unexplained-improvement")
    assert message.endswith(": exposure none -> 10 h")
