import math

import pytest

from tests.audit.auditing import audit, brief

pytestmark = pytest.mark.usefixtures("folder")


def guard(keys, rule, logic="and", mission="mission_time: 5 h"):
    text = f"""
        top: TOP
        {mission}
        gates:
          TOP: {{{logic}: [FIRE, GUARD], target: 1e-9}}
        events:
          FIRE: {{rate: 1.5e-6}}
          GUARD: {{{keys}}}
    """
    return audit(text, rule).findings


def test_ericsons_latent_detector():
    [finding] = guard("rate: 1.5e-7, check_interval: 6000 h, exposure: 5 h", "latent-exposure")
    assert finding.severity == "high"
    assert finding.impact.stated == pytest.approx(5.624977e-12, rel=1e-6, abs=0)
    assert finding.impact.corrected == pytest.approx(6.746938e-9, rel=1e-6, abs=0)
    assert finding.impact.misses_target


def test_a_target_that_was_missed_already_is_not_blamed_on_the_correction():
    [finding] = guard("rate: 1e-3, check_interval: 6000 h, exposure: 5 h", "latent-exposure")
    assert finding.impact.stated > 1e-9
    assert not finding.impact.misses_target


def test_events_on_one_anchor_are_one_finding_and_corrected_together():
    text = """
        top: TOP
        gates:
          TOP: {and: [A, B]}
        events:
          A: &guard {rate: 1e-6, check_interval: 1000 h, exposure: 5 h}
          B: *guard
    """
    [finding] = audit(text, "latent-exposure").findings
    assert finding.subjects == ("A", "B")
    assert finding.impact.corrected == pytest.approx(math.expm1(-1e-3) ** 2)


@pytest.mark.parametrize(
    ("keys", "severity"),
    [
        ("rate: 1e-6, check_interval: 100 h, exposure: 49 h", "high"),
        ("rate: 1e-6, check_interval: 100 h, exposure: 49 h, justification: We chose it", "high"),
        ("rate: 1e-6, check_interval: 100 h, exposure: 50 h", "medium"),
        ("rate: 1e-6, check_interval: 100 h, exposure: 50 h, justification: TBD", "medium"),
        ("rate: 1e-6, check_interval: 100 h, exposure: 50 h, justification: Fleet average", None),
        ("rate: 1e-6, check_interval: 1 wk, exposure: 7 d", None),
        ("rate: 1e-6, check_interval: 1 h", None),
        ("rate: 1e-6, latent: true", "high"),
        ("rate: 1e-6, latent: true, exposure: 300 min", "high"),
        ("rate: 1e-6, latent: true, repair_time: 8 h", "high"),
        ("weibull: {shape: 2, scale: 1e4 h}, latent: true", "high"),
        ("rate: 1e-6, latent: true, exposure: 6 h", None),
        ("rate: 1e-6, latent: false", None),
        ("probability: 1e-3, latent: true", None),
    ],
)
def test_latent_exposure(keys, severity):
    assert [f.severity for f in guard(keys, "latent-exposure")] == [severity] * bool(severity)


def test_one_record_is_one_finding_and_unused_events_are_none():
    text = """
        top: TOP
        mission_time: 5 h
        failure_data:
          HEAD: {rate: 1e-6, check_interval: 500 h, exposure: 5 h}
        gates:
          TOP: {and: [A, B]}
        events:
          A: {data: HEAD}
          B: {data: HEAD}
          UNUSED: {data: HEAD}
    """
    result = audit(text, "latent-exposure")
    assert brief(result) == [("latent-exposure", "high", "A", "B")]
    assert result.findings[0].impact.corrected == pytest.approx(math.expm1(-5e-4) ** 2)


def test_short_exposure_is_tried_over_the_whole_mission():
    [finding] = guard("rate: 1e-3, exposure: 1 h", "short-exposure")
    ratio = finding.impact.corrected / finding.impact.stated
    assert ratio == pytest.approx(math.expm1(-5e-3) / math.expm1(-1e-3))


@pytest.mark.parametrize(
    "keys",
    [
        "rate: 1e-3, exposure: 300 min",
        "rate: 1e-3, exposure: 1 h, justification: Powered only during the descent",
        "rate: 1e-3, exposure: 1 h, latent: true",
        "rate: 1e-3, check_interval: 1 h",
    ],
)
def test_not_short_exposure(keys):
    assert guard(keys, "short-exposure") == ()


def test_a_guess_from_text_says_so():
    [finding] = guard("rate: 1e-6, text: Smoke DETECTORS give no signal", "unassessed-latency")
    assert "guess" in finding.message
    [finding] = guard("rate: 1e-6, role: monitor", "unassessed-latency")
    assert "guess" not in finding.message


@pytest.mark.parametrize(
    "keys",
    [
        "probability: 1e-3, role: monitor",
        "rate: 1e-6, role: monitor, latent: false",
        "rate: 1e-6, role: monitor, latent: true",
        "rate: 1e-6, role: monitor, repair_time: 8 h",
        "rate: 1e-6, role: monitor, exposure: 1 y",
        "rate: 1e-6, text: Relief valve opens spuriously",
        "rate: 1e-6, text: Standby pump fails to run",
        "rate: 1e-6, text: Shaft shears at an alarming rate",
    ],
)
def test_not_unassessed_latency(keys):
    assert guard(keys, "unassessed-latency") == ()


def test_a_guard_that_fails_the_top_alone_is_noticed():
    assert guard("rate: 1e-6, role: monitor", "unassessed-latency", logic="or") == ()


def test_unstated_dormancy_once_a_spare():
    text = """
        top: TOP
        mission_time: 5 h
        gates:
          TOP: {and: [LEFT, RIGHT]}
          LEFT: {spare: {primary: A, spares: [SHARED, WARM], switch: SWITCH}}
          RIGHT: {spare: {primary: B, spares: [SHARED]}}
          SHARED: {or: [MOTOR, SEAL, START, STORED]}
        events:
          A: {rate: 1e-3}
          B: {rate: 1e-3}
          WARM: {rate: 1e-3, dormancy: 0}
          MOTOR: {rate: 1e-3}
          SEAL: {rate: 1e-3}
          START: {probability: 0.01}
          STORED: {rate: 1e-3, dormant_rate: 1e-5}
          SWITCH: {probability: 0.01}
    """
    expected = [("unstated-dormancy", "medium", "MOTOR", "SEAL", "LEFT")]
    assert brief(audit(text, "unstated-dormancy")) == expected
