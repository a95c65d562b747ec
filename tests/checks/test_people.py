import pytest

from tests.checks.findings import found, group, subjects
from tests.helpers import tree

RULE = "dependent-human-errors"


def errors(**chances):
    return {name: {"type": "human", "probability": p} for name, p in chances.items()}


def test_the_impact_raises_the_errors_to_the_floor():
    model = tree({"T": ("and", "A", "B", "C")}, {**errors(A=1e-3, B=2e-3), "C": 0.1})
    [finding] = found(model, RULE)
    assert (finding.impact.stated, finding.impact.corrected) == pytest.approx((2e-7, 1e-6))


def test_one_error_or_a_product_at_the_floor_is_silent():
    assert not found(tree({"T": ("and", "A", "B")}, errors(A=1e-2, B=1e-3)), RULE)
    assert not found(tree({"T": ("and", "A", "B")}, {**errors(A=1e-6), "B": 1e-6}), RULE)
    assert not found(tree({"T": ("or", "A", "B")}, errors(A=1e-3, B=1e-3)), RULE)


def test_a_group_over_the_errors_models_their_dependence():
    model = tree({"T": ("and", "A", "B")}, errors(A=1e-3, B=1e-3), groups=group("A", "B"))
    assert not found(model, RULE)


def test_each_separate_set_of_errors_is_found_behind_likelier_ones():
    gates = {"T": ("and", "L", "R"), "L": ("or", "A", "B", "X"), "R": ("or", "C", "D", "Y")}
    model = tree(gates, errors(A=1e-4, B=1e-3, C=1e-4, D=1e-3, X=0.5, Y=0.5))
    assert subjects(model, RULE) == [("A", "C"), ("B", "D")]


@pytest.mark.parametrize(
    ("save", "corrected"),
    [
        ({"probability": 0.1}, [1e-3]),
        ({"rate": 0.01}, [1e-3]),
        ({"probability": 1.0}, []),
        ({"probability": 0.1, "justification": "An alarm gives an hour"}, []),
    ],
)
def test_the_impact_of_a_save_takes_no_credit(save, corrected):
    events = {"A": 1e-3, "B": {"role": "recovery", **save}}
    findings = found(tree({"T": ("and", "A", "B")}, events, mission_time=10), "operator-save")
    assert [finding.impact.corrected for finding in findings] == pytest.approx(corrected)
