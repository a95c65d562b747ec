import pytest

from ftlint.checks.filler import is_filler
from ftlint.model.nodes import Event
from ftlint.model.span import Span, Written
from ftlint.model.tree import Source
from tests.checks.findings import found, group, subjects
from tests.helpers import tree

EITHER = {"T": ("or", "A", "B")}
SOURCES = {
    "FLEET": Source(name="FLEET", kind="field", ref="Removals"),
    "PANEL": Source(name="PANEL", kind="expert", ref="Minutes"),
    "VENDOR": Source(name="VENDOR", kind="vendor", ref="TBD"),
}


def one(**event):
    return tree({}, {"A": event}, sources=SOURCES, mission_time=10)


def test_a_qualitative_tree_gets_no_findings_about_data():
    events = {"A": {"type": "undeveloped", "source": "PANEL"}, "B": None, "UNUSED": 1e-20}
    assert not found(tree(EITHER, events, sources=SOURCES, groups=group("A", "B")), "data")


@pytest.mark.parametrize(
    ("event", "fires"),
    [
        (None, True),
        ({"type": "software"}, True),
        ({"type": "software", "dal": "B"}, False),
        ({"rate": 1e-6, "exposure": 5}, False),
        ({"frequency": 1e-6}, False),
        (0.0, False),
        (True, False),
    ],
)
def test_missing_data(event, fires):
    assert subjects(tree(EITHER, {"A": 0.1, "B": event}), "missing-data") == [("B",)] * fires


def test_a_missing_mission_time_is_one_finding_and_none_in_a_library():
    events = {"A": {"rate": 1e-6}, "B": {"rate": 2e-6}}
    assert subjects(tree(EITHER, events), "missing-data") == [("A", "B")]
    assert not found(tree(EITHER, events, tops=()), "missing-data")


@pytest.mark.parametrize("text", [None, " ", "?", "-", "TBD", "t.b.d.", "N/A", "TODO: ask them"])
def test_fillers(text):
    assert is_filler(text)


@pytest.mark.parametrize("text", ["NASA", "OREDA", "None seen in 40 years", "試験報告", "217F"])
def test_not_fillers(text):
    assert not is_filler(text)


@pytest.mark.parametrize(
    ("source", "words"),
    [
        (None, "no source"),
        ("n/a", "placeholder"),
        ("VENDOR", "placeholder"),
        ("fleet", "did you mean `FLEET`"),
        ("FLETE", "did you mean `FLEET`"),
        ("FLEET", None),
        ("Fleet report 7", None),
    ],
)
def test_missing_source(source, words):
    findings = found(one(probability=0.1, source=source), "missing-source")
    assert [words in finding.message for finding in findings] == [True] * bool(words)


def test_a_record_is_one_finding_but_an_overriding_number_has_its_own():
    shared = {"probability": 1e-12, "data": "SEAL"}
    events = {"A": shared, "B": shared, "C": {**shared, "probability": 1e-13}}
    record = {"SEAL": Event(name="SEAL", probability=1e-12)}
    model = tree({"T": ("or", *events)}, events, failure_data=record)
    for rule in ("missing-source", "unjustified-probability"):
        assert subjects(model, rule) == [("A", "B"), ("C",)]


def test_a_common_cause_factor_needs_a_source():
    events = {name: {"probability": 0.1, "source": "Tests"} for name in "AB"}
    assert subjects(tree(EITHER, events, groups=group("A", "B")), "missing-source") == [("CCF",)]


@pytest.mark.parametrize(
    ("event", "fires"),
    [
        ({"probability": 0.1, "source": "PANEL"}, True),
        ({"probability": 0.1, "source": "FLEET"}, False),
        ({"probability": 0.0}, True),
        ({"rate": 0.0}, True),
        ({"probability": 1.0}, True),
        ({"rate": 1.0}, False),
        ({"probability": 1.0, "type": "condition"}, False),
        ({"probability": 9e-10}, True),
        ({"probability": 1e-9}, False),
        ({"rate": 9e-11}, True),
        ({"rate": 1e-10}, False),
        ({"probability": 9e-5, "type": "human"}, True),
        ({"probability": 1e-4, "type": "human"}, False),
    ],
)
def test_unjustified_probability(event, fires):
    rule = "unjustified-probability"
    assert len(found(one(**event), rule)) == fires
    assert len(found(one(**event, justification="?"), rule)) == fires
    assert not found(one(**event, justification="From the fatigue analysis"), rule)


@pytest.mark.parametrize(
    ("other", "fires"),
    [
        ({"rate": 3e-5}, True),
        ({"rate": 1 / 333_333, "exposure": 5}, False),
        ({"rate": 3e-5, "mode": "leaks"}, False),
        ({"rate": 3e-5, "traits": {"part": ("GV-80",)}}, False),
    ],
)
def test_inconsistent_data(other, fires):
    valve = {"rate": 3e-6, "mode": "sticks", "traits": {"part": ("GV-50",)}}
    assert len(found(tree(EITHER, {"A": valve, "B": valve | other}), "inconsistent-data")) == fires


@pytest.mark.parametrize(
    ("key", "text", "fires"),
    [("rate", "1.234e-6 /h", 1), ("rate", "0.00000123", 0), ("exposure", "8766 h", 0)],
)
def test_false_precision_is_about_what_was_typed(key, text, fires):
    model = one(rate=1.2345678e-6, written={key: Written(text, Span(""))})
    assert len(found(model, "false-precision")) == fires


def test_an_export_with_no_source_at_all_is_one_finding():
    assert len(found(tree(EITHER, {"A": 0.1, "B": 0.2}, format="cafta"), "missing-source")) == 1
    assert len(found(tree(EITHER, {"A": 0.1, "B": 0.2}), "missing-source")) == 2
