import pytest

from ftlint.model.errors import FtlintError, InvalidModelError
from tests.audit.auditing import audit, brief

pytestmark = pytest.mark.usefixtures("folder")

MODEL = """
    top: TOP
    mission_time: 1 d
    failure_data:
      PUMP: {MTBF: 1000 h, check_interval: 1 wk, traits: {zone: bay}}
    gates:
      TOP: {OR: [VOTE, SLIP], severity: major, target: 1e-3}
      VOTE: {at_least: {k: 2, of: [P1, P2, LAPSE]}}
    events:
      P1: {data: PUMP, meta: {owner: hydraulics}}
      P2: {data: PUMP, check_interval: 1 y}
      SLIP: {type: Human, probability: 1 %, refs: [Step 4]}
      LAPSE: {type: human, probability: 1e-3}
"""


def own(keys, text=MODEL):
    return audit(text, "own", settings=f"custom:\n  own: {{message: not so, {keys}}}")


@pytest.mark.parametrize(
    ("keys", "names"),
    [
        ("where: {properties: {type: {const: human}}}, must: {required: [refs]}", {"LAPSE"}),
        ("must: {properties: {check_interval: {maximum: 168}}}", {"P2"}),
        ("must: {properties: {rate: {maximum: 1e-4}}}", {"P1", "P2"}),
        ("must: {properties: {probability: {maximum: 0.005}}}", {"SLIP"}),
        ("must: {properties: {traits: {properties: {zone: {const: bay}}}}}", set()),
        ("where: {required: [data]}, must: {required: [meta]}", {"P2"}),
        ("must: {$ref: '#/$defs/n', $defs: {n: {properties: {name: {pattern: P}}}}}", set()),
    ],
)
def test_events_are_seen_as_read(keys, names):
    assert {name for *_, name in brief(own(f"applies_to: events, {keys}"))} == names


def test_gates_are_seen_under_the_formats_keys():
    must = "{properties: {at_least: {properties: {k: {const: 3}}}}}"
    assert brief(own(f"applies_to: gates, severity: low, must: {must}")) == [("own", "low", "VOTE")]
    assert brief(own("applies_to: gates, must: {required: [or, target]}")) == [
        ("own", "medium", "VOTE")
    ]


def test_a_custom_rule_can_be_waived():
    result = own("applies_to: nodes, must: false", MODEL + "    waive: {own: Agreed for this tree}")
    assert (len(result.findings), len(result.waived)) == (0, 6)


@pytest.mark.parametrize(
    ("must", "words"),
    [
        ("{requird: [refs]}", "did you mean `required`"),
        ("{properties: {rate: {maximun: 1}}}", "did you mean `maximum`"),
        ("{required: refs}", "not a JSON Schema"),
        ("{properties: {name: {pattern: '('}}}", "not a JSON Schema"),
        ("{not: {$ref: other.json}}", "can only name"),
        ("{$ref: '#/title', title: text}", "can only name"),
    ],
)
def test_a_schema_that_would_be_silent_is_refused(must, words):
    with pytest.raises(InvalidModelError, match=words):
        own(f"applies_to: events, must: {must}")


def test_a_ref_to_itself():
    with pytest.raises(FtlintError, match=r"\.ftlint\.yaml:2.*never reaches"):
        own("applies_to: events, must: {$ref: '#/$defs/a', $defs: {a: {$ref: '#/$defs/a'}}}")


def test_a_built_in_id_is_taken():
    with pytest.raises(InvalidModelError, match="built in"):
        audit(MODEL, settings="custom: {vague-text: {applies_to: events, must: true, message: no}}")
