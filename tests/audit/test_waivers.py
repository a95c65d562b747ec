from datetime import date

import pytest

from tests.audit.auditing import GUARDED, audit, brief, model

pytestmark = pytest.mark.usefixtures("folder")

RULES = ("latent-exposure", "bad-waiver")
QUICK, SLOW = (("latent-exposure", "high", name) for name in ("QUICK", "SLOW"))


def waiving(waiver, node="SLOW"):
    return GUARDED.replace(f"{node}: {{", f"{node}: {{waive: {{{waiver}}}, ")


def test_a_waiver_covers_its_own_node():
    text = waiving("latent-exposure: Stored in dry nitrogen")
    result = audit(text, *RULES)
    assert brief(result) == [QUICK]
    assert [(f.subjects, w.reason) for f, w in result.waived] == [
        (("SLOW",), "Stored in dry nitrogen")
    ]
    strict = audit(text, *RULES, waivers=False)
    assert (brief(strict), strict.waived) == ([SLOW, QUICK], ())
    assert strict.findings[0].fingerprint == result.waived[0].finding.fingerprint


def test_a_waiver_at_the_top_covers_the_model():
    result = audit(GUARDED + "waive: {latent-exposure: Stored in dry nitrogen}", *RULES)
    assert (brief(result), len(result.waived)) == ([], 2)


def test_a_waiver_holds_on_its_last_day():
    text = waiving(f"latent-exposure: {{reason: Under review, until: {date.today()}}}")
    assert brief(audit(text, *RULES)) == [QUICK]


@pytest.mark.parametrize(
    ("waiver", "words"),
    [
        ("latent-exposure: n/a", "no real reason"),
        ("latent-exposure: {by: safety-board}", "no real reason"),
        ("latent-exposure: {reason: Under review, until: 2001-02-03}", "expired on 2001-02-03"),
        ("latent-exposur: Stored in dry nitrogen", "did you mean `latent-exposure`"),
        ("logic-loop: It is meant to loop", "cannot be waived"),
        ("bad-waiver: We know best", "cannot be waived"),
    ],
)
def test_a_bad_waiver_waives_nothing(waiver, words):
    result = audit(waiving(waiver), *RULES)
    assert brief(result) == [SLOW, QUICK, ("bad-waiver", "medium", "SLOW")]
    assert words in result.findings[-1].message


def test_a_waiver_is_unused_only_if_its_rule_ran():
    text = waiving("latent-exposure: Stored in dry nitrogen", "A")
    assert brief(audit(text, *RULES))[-1] == ("bad-waiver", "low", "A")
    assert brief(audit(text, "bad-waiver")) == []


def test_a_librarys_waiver_may_serve_another_model():
    model("events: {L: {waive: {latent-exposure: Stored in dry nitrogen}}}", "lib.yaml")
    assert brief(audit(GUARDED + "include: lib.yaml", *RULES)) == [SLOW, QUICK]


@pytest.mark.parametrize(
    ("waiver", "left"),
    [
        ("Accepted by the board", []),
        ("{reason: Accepted by the board, nodes: [SLOW]}", [QUICK]),
        ("{reason: Accepted by the board, paths: vendor/}", [SLOW, QUICK]),
        ("[{reason: Sealed, nodes: SLOW, paths: '*.ft.yaml'}, {reason: Dry, nodes: QUICK}]", []),
        (
            "{reason: TBD, nodes: [SLOW, QUICK]}",
            [SLOW, QUICK, ("bad-waiver", "medium", "SLOW", "QUICK")],
        ),
    ],
)
def test_waivers_in_the_settings(waiver, left):
    assert brief(audit(GUARDED, *RULES, settings=f"waive: {{latent-exposure: {waiver}}}")) == left


def test_echoes_are_left_out_but_never_behind_a_waiver():
    text = """
        top: TOP
        gates:
          TOP: {or: [ON, A]}
        events:
          ON: {type: house, state: true}
          A: {probability: 0.1}
    """
    rules = ("house-in-or", "constant-gate")
    assert [rule for rule, *_ in brief(audit(text, *rules))] == ["house-in-or"]
    waived = audit(text + "    waive: {house-in-or: Selects the ground phase}", *rules)
    assert [rule for rule, *_ in brief(waived)] == ["constant-gate"]
