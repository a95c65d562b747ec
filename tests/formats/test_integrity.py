"""Each mistake gives one error, which names it, and no echo."""

import pytest

from tests.formats.yaml_cases import errors_of, model_of, one_event

pytestmark = pytest.mark.usefixtures("folder")


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        ("probabilty: 0.1", "did you mean `probability`"),
        ("lambda: 0.1", "did you mean `rate`"),
        ("{typ: house, state: true}", "did you mean `type`"),
        ("{type: hous, state: true}", "did you mean `house`"),
        ("{type: house, state: maybe}", "neither true nor false"),
        ("type: house", "no `state`"),
        ("{type: house, state: true, rate: 1}", "cannot have `rate`"),
        ("state: true", "not a house"),
        ("dal: A", "not software"),
        ("{probability: 0.1, mtbf: 9}", "both `probability` and `mtbf`"),
        ("{rate: 0.1, mtbf: 9}", "both `rate` and `mtbf`"),
        ("{probability: 0.1, exposure: 9}", "both `probability` and `exposure`"),
        ("{rate: 0.1, demands: 9}", "both `demands` and `rate`"),
        ("{rate: 0.1, repair_time: 9, exposure: 1}", "both `repair_time` and `exposure`"),
        ("{frequency: 1/y, check_interval: 9}", "both `frequency` and `check_interval`"),
        ("{rate: 1, dormancy: 0, dormant_rate: 0}", "both `dormancy` and `dormant_rate`"),
        ("{latent: false, check_interval: 9}", "`latent: false`"),
        ("mtbf: 0", "above 0"),
        ("weibull: {shape: 0, scale: 1}", "scale of 0"),
        ("weibull: {shape: 2}", "needs `scale`"),
        ("error_factor: 0.5", "below 1"),
        ("range: [0.1, 0.01]", "lower one first"),
        ("range: [0,1]", "one number 0.1 or the two numbers 0, 1"),
        ("{rate: 5 FIT, range: [1, 9]}", "outside its range"),
        ("evidence: {failures: 3, demands: 2}", "more failures than demands"),
        ("evidence: {failures: 1, demands: 2, time: 2}", "both `demands` and `time`"),
        ("evidence: {failures: 0.5, demands: 2}", "whole number"),
        ("rate: {up: 1}", "has no `phases`"),
        ("{data: NONE, state: true}", "`NONE` is not defined as a record"),
        ("common_cause_of: [Z]", "`Z` is not defined"),
        ("waive: {a: {until: soon}}", "not a date"),
        ("0.1", "needs the keys of an event"),
    ],
)
def test_events(body, cause):
    (error,) = errors_of(one_event(body))
    assert cause in error.message
    assert error.span.line == 5


BASE = """\
ftlint: 1
top: A
events:
  A: {probability: 0.6}
  B: {probability: 0.6}
  C:
  H: {type: house, state: true}
"""


@pytest.mark.parametrize(
    ("section", "cause"),
    [
        ("gates: {G: {text: x}, F: {not: G}}", "`G` needs one of"),
        ("gates: {G: [A, B], F: {not: G}}", "needs the keys of a gate"),
        ("gates: {G: {at_least: 2}}", "needs keys under it (`k` and `of`), not `2`"),
        ("gates: {G: {adn: [A, B]}}", "did you mean `and`"),
        ("gates: {G: {and: [A], or: [B]}}", "both `and` and `or`"),
        ("gates: {G: {inputs: [A, B]}}", "not a key of a gate"),
        ("gates: {G: {or: []}}", "no inputs"),
        ("gates: {G: {or: [A, {and: [B, C]}]}}", "takes only names"),
        ("gates: {G: {or: [A, !B ]}}", "for a tag"),
        ("gates: {G: {xor: [A, B, C]}}", "exactly 2"),
        ("gates: {G: {not: [A, B]}}", "exactly 1"),
        ("gates: {G: {at_least: {k: 0, of: [A, B]}}}", "from 1 to 2"),
        ("gates: {G: {spare: {primary: A, spares: B, switch: B}}}", "an event of its own"),
        ("gates: {G: {or: [Z, A]}, F: {not: Z}}", "`Z` is not defined"),
        ("gates: {G: {or: [a]}}", "did you mean `A`"),
        ("gates: {G: {or: [G]}}", "G -> G"),
        ("gates: {A: {or: [B]}}", "`A` is defined twice"),
        ("gates: {G: {or: [A], F: {or: [B]}}, E: {not: F}}", "`F` is not a key"),
        ("gates: {G: {phased: {dwn: A}}}\nphases: {down: 1}", "did you mean `down`"),
        ("failure_data: {R: {rate: {a: 1}}}\nphases: {a: 1, b: 1}", "no rate for `b`"),
        ("mission_time: 3\nphases: {a: 1, b: 1}", "the phases take 2 h"),
        ("phases: {a: 1, b: x}\nmission_time: 3", "not a number"),
        ("common_cause: {X: {members: [A], beta: 0.1}}", "at least 2"),
        ("common_cause: {X: {members: [A, A], beta: 0.1}}", "listed twice"),
        ("common_cause: {X: {members: [A, H], beta: 0.1}}", "a house event"),
        ("common_cause: {X: {members: [A, B]}}", "needs one of"),
        ("common_cause: {X: {members: [A, B], mgl: [0.1, 0.2]}}", "needs 1 factor"),
        ("common_cause: {X: {members: [A, B], alpha: [0.9, 0.1]}}", "how it is tested"),
        ("common_cause: {X: {members: [A, B], alpha: [0.9, 0.2], testing: staggered}}", "to 1.1"),
        ("common_cause: {X: {members: [A, B], beta: 0.1, testing: staggered}}", "only with"),
        ("common_cause: {X: {members: [A, B], beta: 0}, Y: {members: [A, C], beta: 0}}", "in two"),
        ("exclusive: [[A, B]]", "add up to 1.2"),
        ("exclusive: [A, C]", "list of lists"),
        ("mutex: [[A, Z]]", "`Z` is not defined"),
        ("sequences: [[A]]", "at least 2"),
        ("dependencies: [{trigger: A, dependents: [A]}]", "its own trigger"),
        (
            "dependencies: [{trigger: A, dependents: [C], probability: 0.5},"
            " {trigger: A, dependents: [C], probability: 0.2}]",
            "already has a chance",
        ),
        ("dependencies: [{trigger: A}]", "needs `dependents`"),
        ("scenarios: [{failed: [A], occurs: true, gate: Z}]", "`Z` is not defined"),
        ("moe: {Z: {under: []}}", "`Z` is not defined"),
        ("events: {D: {}}\ngates: {G: {not: D}}", "`events` is defined twice"),
    ],
)
def test_sections(section, cause):
    (error,) = errors_of(BASE + section)
    assert cause in error.message
    assert 8 in [span.line for span in (error.span, *(label.span for label in error.related))]


def test_an_empty_top_does_not_make_a_library():
    assert "`top`" in errors_of("ftlint: 1\ntop:\n")[0].message
    assert "`top`" in errors_of("ftlint: 1\ntop: []\n")[0].message
    assert model_of("ftlint: 1\nevents: {A: {rate: {up: 1}}}").tops == ()


def test_one_run_gives_every_independent_error():
    errors = errors_of("""
        ftlint: 1
        top: G
        failure_data:
          R: {rate: 1, probability: 0.1}
        gates:
          G: {or: [F, A, Z], severity: dire}
          F: {and: [E, B]}
          E: {and: [G, F]}
        events:
          A: {probability: 2}
          B: {data: R}
          C: {data: R}
          A: {}
        """)
    assert [(error.span.line, error.rule) for error in errors] == [
        (4, "invalid-file"),
        (6, "undefined-name"),
        (6, "invalid-file"),
        (8, "logic-loop"),
        (10, "invalid-file"),
        (13, "duplicate-name"),
    ]
    assert "G -> F -> E -> G" in errors[3].message
    assert errors[5].related[0].span.line == 10


def test_a_deep_tree_and_a_long_loop_need_no_recursion():
    chain = "ftlint: 1\ntop: G0\ngates:\n" + "".join(
        f"  G{i}: {{not: G{i + 1}}}\n" for i in range(3000)
    )
    assert len(model_of(chain + "events: {G3000}").gates) == 3000
    (error,) = errors_of(chain + "  G3000: {not: G0}")
    assert len(error.subjects) == 3001
