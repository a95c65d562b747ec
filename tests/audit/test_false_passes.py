"""Ways in which a fault could go unsaid: behind a waiver, an echo or a rule that is blind."""

from pathlib import Path

import pytest

from ftlint.analysis.family import Family
from ftlint.audit.sides import review_named
from ftlint.model.errors import FtlintError, InvalidModelError
from tests.audit.auditing import audit, brief
from tests.helpers import EXAMPLES, git, write
from tests.reviewing import commit

pytestmark = pytest.mark.usefixtures("folder")
WHY = "Accepted in design review 12"


@pytest.mark.parametrize(
    ("rule", "record"),
    [
        ("latent-exposure", "rate: 1e-6, check_interval: 1 y, exposure: 10 h"),
        ("short-exposure", "rate: 1e-6, exposure: 1 h"),
        ("missing-source", "probability: 0.01"),
        ("unjustified-probability", "probability: 1e-12"),
        ("insufficient-evidence", "probability: 1e-6, evidence: {failures: 3, demands: 100}"),
    ],
)
def test_a_waiver_on_one_user_of_a_record_leaves_the_other(rule, record):
    text = f"""
    top: T
    mission_time: 10 h
    failure_data: {{PART: {{{record}}}}}
    gates: {{T: {{and: [A, B]}}}}
    events: {{A: {{data: PART, waive: {{{rule}: {WHY}}}}}, B: {{data: PART}}}}
    """
    result = audit(text, rule)
    assert [finding.subjects for finding in result.findings] == [("B",)]
    assert [finding.subjects for finding, _ in result.waived] == [("A",)]


@pytest.mark.parametrize(
    ("rule", "gates", "number"),
    [
        ("missing-data", "T: {and: [A, B, C]}", "rate: 1e-6"),
        ("irrelevant-event", "T: {or: [C, G]}, G: {and: [A, B, C]}", "probability: 0.1"),
    ],
)
def test_a_waiver_on_one_of_several_events_leaves_the_others(rule, gates, number):
    text = f"""
    top: T
    gates: {{{gates}}}
    events: {{A: {{{number}, waive: {{{rule}: {WHY}}}}}, B: {{{number}}}, C: {{probability: 0.1}}}}
    """
    assert [finding.subjects for finding in audit(text, rule).findings] == [("B",)]


@pytest.mark.parametrize(
    ("waived", "left"), [("FIRE", ["FLOOD"]), ("FLOOD", ["FIRE"]), ("SMOKE", ["FIRE"])]
)
def test_a_single_point_failure_accepted_for_one_gate_stands_for_another(waived, left):
    text = """
    top: [FIRE, FLOOD]
    gates:
      FIRE: {severity: catastrophic, or: [SMOKE, B]}
      SMOKE: {severity: hazardous, or: [A, G]}
      FLOOD: {severity: hazardous, or: [A, G]}
      G: {and: [B, C]}
    events: {A: {}, B: {}, C: {}}
    """.replace(f"{waived}: {{", f"{waived}: {{waive: {{single-point-failure: {WHY}}}, ")
    found = audit(text, "single-point-failure").findings
    assert [finding.subjects[1] for finding in found if finding.subjects[0] == "A"] == left


def test_a_waiver_on_a_pump_does_not_cover_the_valves_in_its_zone():
    text = f"""
    top: T
    gates: {{T: {{or: [PUMPS, VALVES]}}, PUMPS: {{and: [P, Q, R]}}, VALVES: {{and: [V, W]}}}}
    events:
      P: {{traits: {{zone: bay}}, waive: {{ccf-prone-redundancy: {WHY}}}}}
      Q: &bay {{traits: {{zone: bay}}}}
      R: *bay
      V: *bay
      W: *bay
    """
    assert brief(audit(text, "ccf-prone-redundancy")) == [
        ("ccf-prone-redundancy", "high", "V", "W")
    ]


def test_a_waived_cut_set_of_mixed_units_does_not_hide_the_next():
    text = f"""
    top: T
    gates: {{T: {{or: [F, A, B]}}}}
    events:
      F: {{frequency: 1 /y}}
      A: {{probability: 0.1, waive: {{mixed-units: {WHY}}}}}
      B: {{probability: 0.01}}
    """
    assert brief(audit(text, "mixed-units")) == [("mixed-units", "high", "T", "B")]


def test_a_waived_wrong_claim_does_not_hide_the_one_above():
    text = f"""
    top: T
    gates:
      T: {{or: [G, C], claimed: {{probability: 3.3e-9}}}}
      G: {{and: [A, B], claimed: {{probability: 0.02}},
        waive: {{wrong-claimed-probability: {WHY}}}}}
    events: {{A: {{probability: 0.1}}, B: {{probability: 0.1}}, C: {{probability: 0.1}}}}
    """
    assert brief(audit(text, "claims")) == [("wrong-claimed-probability", "high", "T")]


SEVERE = """
top: T
gates: {T: {severity: catastrophic, or: [A, B]}}
events: {A: {}, B: {type: house, state: true}}
"""


@pytest.mark.parametrize("reason", ["false", "no", "OK", "ignore"])
def test_a_bare_word_is_no_reason(reason):
    result = audit(f"{SEVERE}waive: {{house-in-or: {reason}}}", "house-in-or", "bad-waiver")
    assert [finding.rule for finding in result.findings] == ["house-in-or", "bad-waiver"]


@pytest.mark.parametrize("key", ["nodes: []", "nodes: ", "paths: []", "until: "])
def test_a_waiver_is_not_widened_by_a_key_left_empty(key):
    with pytest.raises(InvalidModelError, match=key[:5]):
        audit(SEVERE, settings=f"waive: {{house-in-or: {{reason: {WHY}, {key}}}}}")


def test_a_finding_that_was_made_low_hides_no_high_one():
    result = audit(SEVERE, "house-in-or", "constant-gate", settings="rules: {house-in-or: low}")
    assert brief(result) == [("constant-gate", "high", "T"), ("house-in-or", "low", "T", "B")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "gates: {T: {and: [A, B]}}\nevents: {A: {}, B: {}}\nexclusive: [[A, B]]",
            ("constant-gate", "high", "T"),
        ),
        ("events: {T: {type: house, state: false}}", ("constant-gate", "high", "T")),
        (
            "gates: {T: {and: [A, B]}}\n"
            "events: {A: {probability: 0.1}, B: {probability: 0.1}, SPARE: {}}\n"
            "common_cause: {G: {members: [A, B, SPARE], beta: 0.1}}",
            ("missing-data", "high", "SPARE"),
        ),
        (
            "events: {T: {rate: 1e-4, repair_time: 2 h, latent: true}}",
            ("latent-exposure", "high", "T"),
        ),
        (
            "events: {T: {probability: 0.1, source: Engineering judgement}}",
            ("unjustified-probability", "medium", "T"),
        ),
        (
            "gates: {T: {severity: catastrophic, and: [S, A]}}\n"
            "events: {S: {type: software, dal: B}, A: {probability: 1}}",
            ("assurance-level", "high", "S", "T"),
        ),
        (
            "gates: {T: {and: [G, H]}, G: {or: [F, A], target: 1 /y}, H: {not: A}}\n"
            "events: {F: {frequency: 0.1 /y}, A: {probability: 0.1}}",
            ("mixed-units", "high", "G", "A"),
        ),
    ],
)
def test_a_fault_in_an_unusual_place(text, expected):
    assert brief(audit(f"top: T\n{text}", expected[0])) == [expected]


@pytest.mark.parametrize(
    ("rule", "event"),
    [
        ("significant-undeveloped", "type: undeveloped, probability: 0.1"),
        ("sensitive-estimate", "probability: 0.1, source: Expert judgement"),
        (
            "insufficient-evidence",
            "weibull: {shape: 2, scale: 9 y}, evidence: {failures: 9, time: 9 h}",
        ),
    ],
)
def test_a_rule_that_cannot_weigh_an_event_says_so(rule, event):
    text = f"top: T\ngates: {{T: {{or: [A, B]}}}}\nevents: {{A: {{{event}}}, B: {{}}}}"
    [skipped] = audit(text, rule).skipped
    assert "`A`" in skipped.reason


def test_a_high_rule_that_saw_only_some_cut_sets_fails_the_run(monkeypatch):
    monkeypatch.setattr(Family, "complete", False)
    text = """
    top: T
    gates: {T: {and: [A, B]}}
    events: {A: &pump {probability: 0.1, traits: {zone: bay}}, B: *pump}
    """
    assert ("incomplete-analysis", "high", "T") in brief(audit(text))


def test_a_drawn_common_cause_must_hold_in_the_rarest_cut_set_too():
    branches = [f"G{i}" for i in range(8)]
    gates = "".join(f"  {name}: {{and: [BOTH, X{name}]}}\n" for name in branches)
    events = "".join(f"  X{name}: {{probability: 0.1}}\n" for name in branches)
    text = (
        f"top: T\ngates:\n  T: {{or: [{', '.join(branches)}, RARE]}}\n{gates}"
        "  BOTH: {or: [PAIR, FLOOD]}\n  PAIR: {and: [A, B]}\n  RARE: {and: [PAIR, Y]}\n"
        f"events:\n{events}  Y: {{probability: 1e-9}}\n"
        "  A: &pump {probability: 0.1, traits: {zone: bay}}\n  B: *pump\n"
        "  FLOOD: {probability: 1e-4, common_cause_of: [A, B]}\n"
    )
    [finding] = audit(text, "ccf-prone-redundancy").findings
    assert "`FLOOD` is given as their common cause" in finding.notes[-1]
    assert audit(text.replace("[PAIR, Y]", "[BOTH, Y]"), "ccf-prone-redundancy").findings == ()


def test_limits_that_leave_the_result_unknown_are_a_new_finding():
    git("init")
    commit({"m.ft.yaml": (EXAMPLES / "monopropellant.ft.yaml").read_text(encoding="utf-8")})
    write(".ftlint.yaml", "limits: {nodes: 1}")
    review = review_named()
    assert {"incomplete-analysis", "relaxed-control"} <= {f.rule for f in review.audit.findings}
    assert review.fails()


def test_a_broken_model_says_that_nothing_else_was_checked():
    assert audit("top: T").notices == ("m.ft.yaml does not load, so no other rule ran on it",)


def test_a_revision_rule_cannot_pass_a_check():
    with pytest.raises(FtlintError, match="ftlint diff"):
        audit(SEVERE, "risk-increase")


def test_settings_in_an_old_encoding_are_named():
    Path(".ftlint.yaml").write_bytes("exclude: [größe]".encode("cp1252"))
    assert any(".ftlint.yaml" in text for text in audit(SEVERE).notices)
