from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.audit.run import audit_model
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings
from ftlint.model.errors import FtlintError
from tests.audit.auditing import audit, brief
from tests.helpers import tree

pytestmark = pytest.mark.usefixtures("folder")


def found(model, *rules):
    return audit_model(Analysis(model), Settings(), Selection(select=rules))


@pytest.mark.parametrize(
    "text",
    [
        "Resistor fails",
        "PUMP P-101 FAILURE.",
        "Failure of the circuit breaker",
        "Operator error",
        "Faulty sensor",
        "Controller does not work",
        "Starter motor has failed",
        "Low-pressure pump fails",
        "Shutdown valve fails",
    ],
)
def test_vague(text):
    assert brief(found(tree({}, {"E": {"text": text}}), "vague-text")) == [
        ("vague-text", "medium", "E")
    ]


@pytest.mark.parametrize(
    "event",
    [
        {"text": "Resistor fails open"},
        {"text": "Pump fails to start"},
        {"text": "Failure of the valve to close"},
        {"text": "Cable short-circuit fault"},
        {"text": "Shaft fatigue failure"},
        {"text": "Seal leaks and the pump fails"},
        {"text": "Gearbox loses its oil"},
        {"text": "Resistor fails", "mode": "open"},
        {"text": "Pump has failed", "type": "house", "state": False},
        {},
    ],
)
def test_not_vague(event):
    assert found(tree({}, {"E": event}), "vague-text").findings == ()


def test_a_synthetic_gate_has_no_box_to_fill():
    gates = {"TOP": ("or", "G", "A"), "G": {"kind": "not", "inputs": ("B",), "synthetic": True}}
    model = tree(gates, {"A": {"text": "?"}, "B": {"text": "Fuse opens"}})
    assert brief(found(model, "missing-text")) == [
        ("missing-text", "medium", "A"),
        ("missing-text", "low", "TOP"),
    ]


def test_an_export_with_no_text_at_all_is_one_finding():
    model = tree({"TOP": ("or", "A", "B")}, {"A": 0.1, "B": 0.2}, format="openpsa")
    assert brief(found(model, "missing-text")) == [("missing-text", "medium")]


def test_what_a_format_cannot_hold_is_said_once():
    model = tree({"TOP": ("or", "A", "B")}, {"A": 0.1, "B": 0.2})
    bare = replace(model, cannot_hold=frozenset({"text", "scope", "sources", "moe"}))
    rules = ("missing-text", "missing-scope", "missing-ground-rules", "missing-traceability")
    result = found(bare, *rules, "missing-source", "unvalidated-moe")
    assert sorted(brief(result)) == [
        ("missing-scope", "medium"),
        ("missing-source", "medium"),
        ("missing-text", "medium"),
    ]
    assert [each.rule for each in result.skipped] == [
        "missing-ground-rules",
        "missing-traceability",
    ]


def test_a_library_needs_no_scope():
    assert brief(audit("events: {A: {}}", "missing-scope", "missing-ground-rules")) == []


def test_a_topic_that_is_modelled_needs_no_ground_rule():
    text = """
        top: TOP
        gates:
          TOP: {and: [A, B, H, S]}
        events:
          A: {latent: false}
          B: {}
          H: {type: human}
          S: {type: software}
        common_cause:
          PAIR: {members: [A, B], beta: 0.1}
    """
    assert brief(audit(text, "missing-ground-rules")) == []
    [finding] = audit(text.replace("type: human", ""), "missing-ground-rules").findings
    assert finding.message.startswith("`human_error` is neither")
    for ruling, count in (("None.", 0), ("TBD", 1)):
        ruled = text.replace("type: software", "") + f"    ground_rules: {{software: {ruling}}}"
        assert len(audit(ruled, "missing-ground-rules").findings) == count


def test_states_need_no_part_number():
    events = {"H": True, "C": {"type": "condition"}, "A": {"component": "TBD"}}
    model = tree({"TOP": ("and", *events)}, events)
    assert brief(found(model, "missing-traceability")) == [("missing-traceability", "low", "A")]


def test_naming_scheme_is_silent_without_patterns_and_refuses_bad_ones():
    text = "top: any name\nevents: {any name: {}}"
    assert brief(audit(text, "naming-scheme")) == []
    with pytest.raises(FtlintError, match="no regular expression"):
        audit(text, "naming-scheme", settings="rules: {naming-scheme: {events: '('}}")


def test_an_export_full_of_vague_text_is_one_finding():
    events = {f"E{i}": {"text": "Valve fails"} for i in range(11)}
    export = tree({"TOP": ("or", *events)}, events, format="saphire")
    [finding] = found(export, "vague-text").findings
    assert "11 events" in finding.message
    assert len(found(tree({"TOP": ("or", *events)}, events), "vague-text").findings) == 11
