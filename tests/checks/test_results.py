import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.numbers import Figure, Numbers
from ftlint.model.nodes import Target
from tests.checks.findings import audited, found, gate, subjects
from tests.helpers import tree

AB = {"A": 1e-2, "B": 1e-3}


def aimed(target, events=AB, **rest):
    return tree({"T": gate("and", "A", "B", target=target)}, events, **rest)


def test_a_result_on_its_target_passes():
    assert not found(aimed(Target(1e-5)), "missed-target")


def test_a_missed_target_names_the_chief_contributors():
    gates = {"T": ("and", "G", "C"), "G": gate("or", "A", "B", target=Target(1e-3))}
    [finding] = found(tree(gates, {**AB, "C": 0.5}), "missed-target")
    assert finding.subjects == ("G",)
    assert finding.figure == pytest.approx(10.99)
    assert finding.notes == ("chief contributors (Fussell-Vesely): `A` 91%, `B` 9%",)


@pytest.mark.parametrize(("hours", "severities"), [(5, ["high"]), (20, []), (None, ["medium"])])
def test_a_target_per_hour_needs_the_mission_time(hours, severities):
    model = aimed(Target(1e-6, per_hour=True), mission_time=hours)
    assert [f.severity for f in found(model, "missed-target")] == severities


def test_a_target_with_no_result_is_listed_as_skipped():
    audit = audited(aimed(Target(1e-5), {"A": None, "B": None}), "missed-target")
    assert [skipped.rule for skipped in audit.skipped] == ["missed-target"]


@pytest.mark.parametrize(("target", "words"), [(1e-6, "above"), (2e-5, "may miss"), (5e-5, None)])
def test_only_an_upper_bound_can_meet_a_target(monkeypatch, target, words):
    monkeypatch.setattr(Numbers, "figure", Figure(1e-5, False, (9e-6, 4e-5), False))
    model = aimed(Target(target))
    assert Analysis(model).tops[0].against_target == pytest.approx(1e-5)
    findings = found(model, "missed-target")
    assert [words in finding.message for finding in findings] == [True] * bool(words)
    [bounded] = found(model, "incomplete-analysis")
    assert "between 9e-6 and 4e-5" in bounded.message


@pytest.mark.parametrize(
    ("gates", "expected"),
    [
        ({"T": ("and", "G", "A"), "G": ("or", "F1", "F2")}, []),
        ({"T": ("and", "F1", "G"), "G": ("or", "A", "F2")}, [("T", "F1", "F2")]),
        ({"T": ("or", "G", "B"), "G": ("and", "F1", "A")}, [("T", "B")]),
        ({"T": ("or", "A", "B")}, []),
    ],
)
def test_mixed_units(gates, expected):
    events = {**AB, "F1": {"frequency": 1e-4}, "F2": {"frequency": 1e-5}}
    assert subjects(tree(gates, events), "mixed-units") == expected


@pytest.mark.parametrize(("each", "fires"), [(1e-6, 0), (9e-7, 1), (0.0, 1), (None, 0)])
def test_an_incredible_result_is_below_the_floor(each, fires):
    model = tree({"T": ("and", "A", "B")}, {"A": each, "B": each})
    assert len(found(model, "incredible-result")) == fires


def test_a_top_that_is_nil_for_another_reason_is_not_incredible():
    events = {**AB, "H": False, "S": {"type": "software", "dal": "A"}}
    model = tree({"T": ("and", "A", "H"), "U": ("and", "A", "S")}, events, tops=("T", "U"))
    assert not found(model, "incredible-result")


def test_past_the_budget_the_rules_say_what_they_know_and_that_it_is_not_all():
    ring = {f"G{i}": ("and", f"E{i}", f"E{(i + 1) % 40}", f"E{(i + 7) % 40}") for i in range(40)}
    events = {f"E{i}": {"probability": 0.01, "traits": {"zone": ("bay",)}} for i in range(40)}
    model = tree(
        {"T": gate("or", *ring, "LONE", severity="hazardous"), **ring}, {**events, "LONE": 1e-30}
    )
    rules = ["ccf-prone-redundancy", "incomplete-analysis", "single-point-failure"]
    audit = audited(model, *rules, "irrelevant-event", budget=Budget(nodes=1000))
    assert sorted(finding.rule for finding in audit.findings) == rules
    assert {each.rule for each in audit.skipped} == {"ccf-prone-redundancy", "irrelevant-event"}
