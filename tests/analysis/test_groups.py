"""Events that are not independent: common-cause groups and `exclusive` lists."""

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.model.tree import Group, NameList
from tests.helpers import tree

ALPHA = (0.95, 0.04, 0.01)


def grouped(k, factors, numbers=(1e-3,) * 3):
    groups = {"G": Group(name="G", members=tuple("ABC"), **factors)}
    events = dict(zip("ABC", numbers, strict=True))
    return Analysis(tree({"T": (k, *"ABC")}, events, groups=groups)).tops[0]


@pytest.mark.parametrize(
    ("factors", "three", "two"),
    [
        ({"alpha": ALPHA, "testing": "non-staggered"}, 2.840833e-5, 1.439098e-4),
        ({"alpha": ALPHA, "testing": "staggered"}, 1.005905e-5, 7.270380e-5),
        ({"mgl": (0.1, 0.3)}, 3.009889e-5, 1.374214e-4),
    ],
)
def test_alpha_and_mgl(factors, three, two):
    assert grouped(3, factors).figure.value == pytest.approx(three, rel=1e-6)
    assert grouped(2, factors).figure.value == pytest.approx(two, rel=1e-6)


def test_beta():
    top = grouped(3, {"beta": 0.01})
    assert top.figure.value == pytest.approx(1.000097e-5, rel=1e-6)
    assert grouped(3, {"beta": 0.0}).figure.value == pytest.approx(1e-9, rel=1e-9, abs=0)
    assert top.cut_sets.listed(1)[0].events == ("G[A,B,C]",)


def test_unequal_members_share_from_the_smallest():
    found = grouped(3, {"beta": 0.1}, (0.1, 0.2, 0.3)).figure.value
    assert found == pytest.approx(0.01 + 0.99 * 0.09 * 0.19 * 0.29)


@pytest.mark.parametrize(
    ("gates", "expected"),
    [
        ({"T": ("or", "A", "B", "C")}, 0.6),
        ({"T": ("and", "A", "B")}, 0),
        ({"T": ("or", "C", "G"), "G": ("and", "B", "D")}, 0.3 + 0.2 * 0.4),
    ],
)
def test_exclusive_events_add_up(gates, expected):
    events = {"A": 0.1, "B": 0.2, "C": 0.3, "D": 0.4}
    model = tree(gates, events, exclusive=(NameList(names=tuple("ABC")),))
    assert Analysis(model).tops[0].figure.value == pytest.approx(expected)


def test_a_rare_alternative_to_a_nearly_certain_event():
    gates = {"T": ("or", "G", "B"), "G": ("and", "A", "C")}
    events = {"A": 1 - 1e-13, "B": 1e-14, "C": 0.0}
    model = tree(gates, events, exclusive=(NameList(names=("A", "B")),))
    assert Analysis(model).tops[0].figure.value == pytest.approx(1e-14, rel=1e-9, abs=0)
