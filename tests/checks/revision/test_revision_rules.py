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
