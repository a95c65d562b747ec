import math
from dataclasses import replace

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.audit.rulebook import rulebook
from ftlint.audit.run import audit_model, audit_path, merge
from ftlint.audit.selection import Selection
from ftlint.audit.settings import Settings
from ftlint.checks.base import CannotRunError, Defect
from ftlint.model.finding import Skipped
from tests.audit.auditing import GUARDED, audit, brief, model
from tests.helpers import git, tree

pytestmark = pytest.mark.usefixtures("folder")


def test_findings_rank_by_severity_and_then_by_impact():
    first, second, *rest = audit(GUARDED, "latent-exposure", "missing-text").findings
    assert (first.subjects, second.subjects) == (("SLOW",), ("QUICK",))
    stated, corrected = (-0.1 * math.expm1(-1e-6 * hours) for hours in (10, 1000))
    assert first.impact.corrected == pytest.approx(1 - (1 - stated) * (1 - corrected))
    assert [finding.severity for finding in rest] == ["medium"] * 4 + ["low"] * 3


def test_findings_with_no_impact_rank_by_importance():
    text = """
        top: TOP
        gates:
          TOP: {text: It stops, or: [RARE, COMMON, MIDDLING]}
        events:
          RARE: {probability: 1e-6}
          COMMON: {probability: 1e-2}
          MIDDLING: {probability: 1e-4}
    """
    assert [name for *_, name in brief(audit(text, "missing-text"))] == [
        "COMMON",
        "MIDDLING",
        "RARE",
    ]


@pytest.mark.parametrize("under_git", [True, False])
def test_fingerprints_outlast_edits_and_a_change_of_folder(folder, monkeypatch, under_git):
    def prints(path):
        return sorted(finding.fingerprint for finding in audit_path(path).findings)

    if under_git:
        git("init")
    before = prints(model(GUARDED, "trees/m.ft.yaml"))
    assert len(set(before)) == len(before) > 2
    assert set(before).isdisjoint(prints(model(GUARDED, "trees/other.ft.yaml")))
    model("# moved down\n" + GUARDED, "trees/m.ft.yaml")
    monkeypatch.chdir(folder / "trees")
    assert prints("m.ft.yaml") == prints((folder / "trees/m.ft.yaml").as_posix()) == before


def test_a_broken_model_gives_findings_whatever_is_selected():
    result = audit("top: TOP\ngates: {TOP: {or: [A, B]}}", "vague-text")
    assert [finding.rule for finding in result.findings] == ["undefined-name"] * 2
    assert len({finding.fingerprint for finding in result.findings}) == 2


def test_a_shared_librarys_finding_is_said_once():
    model("events: {A: {probability: 0.1}}", "lib.yaml")
    paths = [model("top: A\ninclude: lib.yaml", f"{name}.ft.yaml") for name in "ab"]
    result = merge(audit_path(p, selection=Selection(select=("missing-text",))) for p in paths)
    assert (brief(result), result.models) == ([("missing-text", "medium", "A")], tuple(paths))


def test_a_rule_that_cannot_finish_is_skipped_and_keeps_what_it_found():
    def check(context):
        yield Defect(message="wrong", span=context.model.span, help="mend it")
        raise CannotRunError("the cut sets are incomplete")

    settings = Settings(rules={"vague-text": replace(rulebook()["vague-text"], check=check)})
    result = audit_model(Analysis(tree({}, {"A": 0.1}, path="m")), settings, Selection())
    assert brief(result) == [("vague-text", "medium")]
    assert result.skipped == (Skipped("vague-text", "m", "the cut sets are incomplete"),)
    assert "vague-text" not in result.ran
