import click
import pytest

from ftlint.model.finding import Audit, Finding, Impact, Label, Skipped, Waived
from ftlint.model.nodes import Waiver
from ftlint.model.span import SourceFile, Span
from ftlint.render.audit_words import impact_text
from ftlint.render.frames import frames
from ftlint.render.json import dumps
from ftlint.render.terminal import audit_concise, audit_text
from ftlint.render.text import Look, display_width, safe


def finding(span=None, **fields):
    given = {"rule": "some-rule", "severity": "high", "message": "it is wrong"} | fields
    return Finding(span=span or Span("m"), **given)


def frame(text, span, width=None, **fields):
    shown = frames([finding(span, **fields)], {"m": SourceFile(text, "")}, Look(width=width))
    return shown.rstrip("\n").split("\n")


def test_a_frame():
    impact = Impact("TOP", 1e-9, 2e-7, misses_target=True)
    related = (
        Label(Span("m", 1, 4, 3), "that"),
        Label(Span("book.xlsx", 7, 2, 0, "Data!B7"), "cell"),
    )
    fields = {"label": "this", "related": related, "impact": impact, "help": "mend it"}
    assert frame("a: one\nb:\nc: three\n", Span("m", 3, 4, 5), notes=("evidence",), **fields) == [
        "high[some-rule]: it is wrong",
        "  --> m:3:4",
        "   |",
        " 1 | a: one",
        "   |    --- that",
        "...",
        " 3 | c: three",
        "   |    ^^^^^ this",
        "  --> book.xlsx:Data!B7: cell",
        "   = note: evidence",
        "   = impact: TOP 1e-9 -> 2e-7 (x200), which misses its target",
        "   = help: mend it",
    ]


@pytest.mark.parametrize(
    "before",
    [
        "",
        "\t\t",
        "\u6cf5\u6cf5 ",
        "e\u0301 ",
        "\x1b[31m ",
        "##[x] ",
        "x, " * 9000,
        "\u6cf5" * 500,
        "\x01" * 99,
    ],
)
@pytest.mark.parametrize("width", [None, 40])
def test_the_marks_stand_under_their_text(before, width):
    line = f"{before}HERE{', y' * 9000}"
    *_, source, marks = frame(line, Span("m", 1, len(before) + 1, 4), width)
    assert display_width(source[: source.index("HERE")]) == marks.index("^^^^")
    assert display_width(source) <= (width or 120)


def test_users_text_is_only_text():
    nasty = "x\n::error::a\r ::stop-commands::b \x1b[2J\x9b\u202e ##[error]c"
    span = Span("::error", 1, 1, 1)
    fields = dict.fromkeys(("message", "help", "label"), nasty)
    audit = Audit(
        findings=(finding(span, **fields),), files={span.path: SourceFile("##[a]\x1b", "")}
    )
    for look in (Look(), Look(width=30)):
        for text in (audit_text(audit, look), audit_concise(audit, look)):
            assert not any(line.lstrip().startswith("::") for line in text.splitlines())
            assert "##[" not in text
            assert text.replace("\n", "").isprintable()
    assert safe("Pump::seal #4 [left] \u00e9") == "Pump::seal #4 [left] \u00e9"


def test_a_narrow_terminal_and_colour_change_no_word():
    words = "every word of this is kept " * 5
    audit = Audit(findings=(finding(message=words, help=words),), models=("m",))
    narrow = audit_text(audit, Look(color=True, width=30))
    assert "\x1b[" in narrow
    assert max(map(len, click.unstyle(narrow).splitlines())) <= 30
    assert click.unstyle(narrow).split() == audit_text(audit, Look()).split()


def test_a_rule_that_fires_often_is_folded():
    many = [finding(severity="medium", message=f"number {n}") for n in range(300)]
    audit = Audit(findings=(*many, finding(severity="low", rule="other")), models=("m",))
    text = audit_text(audit, Look())
    assert "number 2\n" in text and "number 3\n" not in text and "low[other]" in text
    assert "297 more medium some-rule findings (300 in all); see them with --all" in text
    assert audit_text(audit, Look(), everything=True).count("medium[some-rule]") == 300
    assert len(audit_concise(audit, Look()).splitlines()) == 301 + 2


def test_the_summary_owns_up_to_waivers_and_skipped_rules():
    waived = (Waived(finding(), Waiver(rule="some-rule", reason="agreed")),)
    skipped = (Skipped("a", "m", "too big"), Skipped("b", "m", "too big"))
    assert audit_text(
        Audit(waived=waived, skipped=skipped, models=("m",)), Look()
    ).splitlines() == [
        "skipped `a` and `b`: too big",
        "1 model: 0 high, 0 medium, 0 low, 1 waived",
        "Verdict: The rules that ran found nothing wrong. "
        "This rests on the waiver of 1 high finding. "
        "2 rules could not run, so the audit is not complete.",
    ]


def test_json_has_no_bare_infinity():
    text = dumps({"a": [float("inf"), float("nan")]})
    assert "".join(text.split()) == '{"version":1,"a":["inf",null]}'


@pytest.mark.parametrize(("corrected", "shown"), [(1.004e-3, "(+0.4%)"), (3e-3, "(x3)")])
def test_a_small_impact_is_not_rounded_to_nothing(corrected, shown):
    assert impact_text(Impact("TOP", 1e-3, corrected)).endswith(shown)
