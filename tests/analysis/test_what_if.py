import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.model.errors import FtlintError
from ftlint.model.tree import Dependency, Group, NameList
from tests.helpers import tree

GATES = {"T": ("and", "A", "G"), "G": ("or", "B", "C")}
EVENTS = {"A": 0.1, "B": 0.2, "C": 0.3}
DISJOINT = (NameList(names=("B", "C")),)


def given(assume, gates=GATES, events=EVENTS, **rest):
    return analyze(Analysis(tree(gates, events, **rest)), Request(assume=assume))[0]


@pytest.mark.parametrize(
    ("assume", "expected", "sets"),
    [
        ({"A": True}, 0.44, [("C",), ("B",)]),
        ({"B": False}, 0.03, [("A", "C")]),
        ({"A": 0.5, "C": False}, 0.1, [("A", "B")]),
        ({"G": True}, 0.1, [("A",)]),
        ({"T": False}, 0, []),
    ],
)
def test_what_is_left(assume, expected, sets):
    found = given(assume)
    assert found.probability == pytest.approx(expected)
    assert [each.events for each in found.cut_sets.listed] == sets
    assert found.if_observed is None


def test_a_failure_that_is_seen_tells_of_its_shared_cause():
    groups = {"P": Group(name="P", members=("A", "B"), beta=0.1)}
    found = given({"A": True}, {"T": ("and", "A", "B")}, {"A": 1e-3, "B": 1e-3}, groups=groups)
    total = 1e-4 + 9e-4 - 9e-8
    assert found.probability == pytest.approx(total)
    assert found.if_observed == pytest.approx((1e-4 + (1 - 1e-4) * 81e-8) / total)


def test_a_member_that_cannot_fail_leaves_the_rest_their_shared_cause():
    groups = {"P": Group(name="P", members=tuple("ABC"), beta=0.1)}
    events = dict.fromkeys("ABC", 0.1)
    found = given({"A": False}, {"T": (2, *"ABC")}, events, groups=groups)
    assert found.probability == pytest.approx(0.01 + 0.99 * 0.09**2)


def test_false_also_stops_a_trigger():
    link = (Dependency(trigger="B", dependents=("A",)),)
    assert given({"A": False}, dependencies=link).probability == 0


def test_one_of_a_disjoint_list_rules_out_the_others():
    gates = {"T": ("or", "A", "C")}
    assert given({"B": True}, gates, exclusive=DISJOINT).probability == pytest.approx(0.1)
    with pytest.raises(FtlintError, match="can only be false"):
        given({"B": True, "C": True}, exclusive=DISJOINT)
    with pytest.raises(FtlintError, match="add up"):
        given({"B": 0.8}, exclusive=DISJOINT)


def test_an_initiator_set_true_gives_the_conditional_probability():
    events = {"A": 0.1, "B": {"frequency": 2.0}, "C": {"frequency": 3.0}}
    assert given({"B": True}, events=events).probability == pytest.approx(0.1)
    assert given({"B": False}, events=events).frequency == pytest.approx(0.3)
    with pytest.raises(FtlintError, match="initiator"):
        given({"B": 0.5}, events=events)


def test_a_setting_that_cannot_matter_is_named():
    assert "`D`" in given({"D": True}, events={**EVENTS, "D": 0.4}).notices[0]


def test_setting_every_event_still_gives_a_probability():
    assert given({"A": True, "B": True, "C": False}).probability == 1


def test_true_implies_the_earlier_members_of_linked_sequences():
    linked = (NameList(names=("A", "B")), NameList(names=("B", "C")))
    events = {key: {"rate": 1.0} for key in "ABC"}
    found = given({"C": True}, {"T": ("or", "C")}, events, sequences=linked, mission_time=1.0)
    assert found.probability == 1
