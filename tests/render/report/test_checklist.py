from dataclasses import replace

import pytest

from ftlint.audit.rulebook import rulebook
from ftlint.model.finding import Audit, Finding, Skipped, Waived
from ftlint.model.nodes import Claim, Waiver
from ftlint.model.span import Span
from ftlint.render.report.checklist import answers
from tests.helpers import tree

RULES = rulebook()
CLEAN = Audit(ran=frozenset(RULES))
TOP = {"kind": "or", "inputs": ("A",), "claimed": Claim(probability=0.1)}
MODEL = tree({"TOP": TOP}, {"A": 0.1})


def status(rule, audit, model=MODEL):
    """Of the last item that the rule bears on."""
    return [each for each in answers(model, audit, RULES) if rule in each.item.rules][-1].status


def finding(rule):
    return Finding(rule=rule, severity="low", message="", span=Span(""))


def test_only_an_item_that_needs_no_judgement_passes():
    assert status("missing-text", CLEAN) == "passed"
    assert status("vague-text", CLEAN) == "left to a person"


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"findings": (finding("missing-text"),)}, "failed"),
        ({"waived": (Waived(finding("missing-text"), Waiver(rule="", reason="")),)}, "waived"),
        ({"skipped": (Skipped("missing-text", "", "too large"),)}, "partly run"),
        ({"ran": CLEAN.ran - {"missing-text"}}, "partly run"),
        ({"ran": frozenset()}, "not run"),
    ],
)
def test_an_item_does_not_pass_unless_every_rule_ran_clean(change, expected):
    assert status("missing-text", replace(CLEAN, **change)) == expected


def test_a_rule_with_nothing_to_look_at_passes_nothing():
    qualitative = tree({"TOP": ("or", "A")}, {"A": None})
    assert status("wrong-claimed-probability", CLEAN) == "passed"
    assert status("wrong-claimed-probability", CLEAN, qualitative) == "partly run"
    assert status("missing-source", CLEAN, qualitative) == "not run"


def test_a_rule_whose_findings_may_be_hidden_as_echoes_passes_nothing():
    assert status("irrelevant-event", CLEAN) == "passed"
    hiding = replace(CLEAN, findings=(finding("house-in-or"),))
    assert status("irrelevant-event", hiding) == "partly run"
