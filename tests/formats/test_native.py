import json
import pickle
import re

import jsonschema
import pytest
from ruamel.yaml import YAML

from ftlint.formats.load import ReadOptions, load
from ftlint.formats.native.schema import model_schema
from ftlint.model.errors import FtlintError, InvalidModelError
from ftlint.model.nodes import Target
from tests.formats.yaml_cases import errors_of, model_of, one_event
from tests.helpers import EXAMPLES, ROOT

pytestmark = pytest.mark.usefixtures("folder")


def test_the_fast_parser_is_the_one_in_use():
    assert YAML(typ="safe").Parser.__name__ == "CParser"


def test_names_are_text_exactly_as_typed():
    names = ["104", "007", "1E5", "NO", "on", "null", "X169/170A-1", "a", "A", "bus:1"]
    events = "".join(f"  {name}:\n" for name in names)
    model = model_of(
        f"ftlint: 1\ntop: G\ngates:\n  G: {{or: [{', '.join(names)}]}}\nevents:\n{events}"
    )
    assert list(model.gates["G"].inputs) == list(model.events) == names


def test_places_count_characters():
    event = model_of(
        one_event("{text: \U0001f525\U0001f525, weibull: {shape: 2, scale: 9 h}}")
    ).events["A"]
    assert event.span[1:4] == (4, 3, 1)
    assert event.written["weibull.scale"] == ("9 h", ("m.ft.yaml", 5, 43, 3, None))


def test_an_event_overrides_its_data_record_key_by_key():
    model = model_of("""
        ftlint: 1
        top: A
        failure_data:
          PUMP: {rate: 1e-3, source: R, mode: stops, traits: {Part: P-1, zone: north}}
        events:
          A: {data: PUMP, mtbf: 1e5 h, mode: leaks, traits: {zone: [south, east]}}
        """)
    event = model.events["A"]
    assert (event.rate, event.source, event.mode, event.data) == (1e-5, "R", "leaks", "PUMP")
    assert event.traits == {"part": ("P-1",), "zone": ("south", "east")}
    assert (event.number_at.line, event.at("source").line) == (6, 4)


@pytest.mark.parametrize(
    ("body", "field", "value"),
    [
        ("{range: [0.01, 0.1]}", "probability", pytest.approx(0.0316228)),
        ("{rate: 5 FIT, range: [1 FIT, 9 FIT]}", "range", (1e-9, 9e-9)),
        ("{mtbf: 500 h, range: [100 h, 1000 h]}", "range", (1e-3, 1e-2)),
        ("{probability: 0.1, latent: yes, check_interval: 1 wk}", "check_interval", 168),
        ("{probability: 0,001, mode: x}", "probability", 0.001),
        (
            "{source: https://example.invalid/a?b, text: Why?}",
            "source",
            "https://example.invalid/a?b",
        ),
        ("? mode\n    : leaks", "mode", "leaks"),
        ("source: ?", "source", "?"),
        ("probability:", "probability", None),
        ("text: Pump 2  # a comment", "text", "Pump 2"),
        (
            "meta: {a: 007, b: [1.5, true, ~, '2']}",
            "meta",
            {"a": "007", "b": [1.5, True, None, "2"]},
        ),
        ("{<<: [{mode: a}, {mode: b, text: c}], text: d}", "mode", "a"),
        ("{<<: {Text: c}, text: d}", "text", "d"),
    ],
)
def test_what_an_event_means(body, field, value):
    assert getattr(model_of(one_event(body)).events["A"], field) == value


def test_gates_and_phases():
    model = load(str(ROOT / "tests/frozen/static.ft.yaml"))
    assert model.gates["SHARED"].target == Target(0.2)
    assert model.gates["VOTE"].target == Target(0.01, per_hour=True)
    assert [s.events for s in model.gates["SHARED"].claimed.cut_sets] == [("A",), ("B", "C")]
    assert pickle.loads(pickle.dumps(model)) == model
    phased = model_of("""
        ftlint: 1
        top: G
        phases: {up: 30 min, down: 1 h}
        gates: {G: {phased: {down: B, up: A}}}
        events: {A, B}
        """)
    assert (phased.gates["G"].inputs, phased.mission_time) == (("A", "B"), 1.5)
    with pytest.raises(FtlintError, match="sum of its phases"):
        load("m.ft.yaml", options=ReadOptions(mission_time=9))


def test_what_rules_judge_is_no_load_error():
    model = model_of("""
        ftlint: 1
        top: G
        gates:
          G: {and: [A, A], claimed: {cut_sets: [[NOWHERE]]}, waive: {no-such-rule: }}
        events:
          A: {source: NO_SUCH_ENTRY, exposure: 1 h, moe: {under: [GONE]}}
        """)
    assert [(w.rule, w.reason, w.span.line) for w in model.gates["G"].waive] == [
        ("no-such-rule", "", 4)
    ]


def test_a_later_version_is_refused_without_noise():
    (error,) = errors_of("ftlint: 2\nnew_key: 1\n")
    assert "upgrade ftlint" in error.message


def test_a_missing_file_is_not_a_finding():
    with pytest.raises(FtlintError, match="cannot read absent") as caught:
        load("absent.ft.yaml")
    assert not isinstance(caught.value, InvalidModelError)


def test_a_closed_format_is_not_taken_for_yaml():
    with pytest.raises(FtlintError, match="save it as xlsx"):
        load("tree.XLS")


def test_the_manual_names_every_key_and_its_example_loads():
    page = (ROOT / "docs/format.md").read_text(encoding="utf-8")
    keys = set(re.findall(r'"(\w+)": \{"description"', json.dumps(model_schema())))
    assert len(keys) > 80
    assert keys - set(re.findall(r"[`{ ](\w+)[`:]", page)) == set()
    assert model_of(page.split("```yaml\n")[1].partition("```")[0]).tops


def test_the_published_schema_is_current():
    published = (ROOT / "schema/ftlint.schema.json").read_text(encoding="utf-8")
    assert json.loads(published) == model_schema(), (
        "run: ftlint schema -o schema/ftlint.schema.json"
    )
    jsonschema.Draft202012Validator.check_schema(model_schema())


@pytest.mark.parametrize(
    "path",
    sorted([*EXAMPLES.rglob("*.ft.yaml"), *(ROOT / "tests/frozen").glob("*.ft.yaml")]),
    ids=lambda path: path.name,
)
def test_stored_files_meet_the_schema(path):
    data = json.loads(json.dumps(YAML(typ="safe").load(path), default=str))
    jsonschema.Draft202012Validator(model_schema()).validate(data)


@pytest.mark.parametrize(
    "wrong",
    [{"events": {"A": {"probabilty": 1}}}, {"gates": {"G": {}}}, {"events": {"A": {"rate": -1}}}],
)
def test_the_schema_refuses_mistakes(wrong):
    assert not jsonschema.Draft202012Validator(model_schema()).is_valid({"ftlint": 1, **wrong})
