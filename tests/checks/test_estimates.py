import pytest

from ftlint.model.nodes import Target
from ftlint.model.tree import Source
from tests.checks.findings import found, gate, group, subjects
from tests.helpers import tree

SOURCES = {"PANEL": Source(name="PANEL", kind="expert")}


@pytest.mark.parametrize(
    ("estimate", "other", "target", "fires"),
    [
        ({}, 8e-3, None, True),
        ({}, 1e-2, None, False),
        ({"source": "Tests"}, 1e-3, None, False),
        ({"error_factor": 10}, 1e-3, None, False),
        # A mean of 1e-3 with an error factor of 3 has its 95th percentile at 2.4e-3.
        ({"error_factor": 3}, 0.0, 2.39e-3, True),
        ({"error_factor": 3}, 0.0, 2.41e-3, False),
        ({"range": (1e-5, 0.1)}, 2e-2, 0.1, True),
        # A target that is missed already is for `missed-target`.
        ({"error_factor": 3}, 0.0, 1e-4, False),
    ],
)
def test_sensitive_estimate(estimate, other, target, fires):
    events = {"A": {"probability": 1e-3, "source": "PANEL", **estimate}, "B": other}
    gates = {"T": gate("or", "A", "B", target=target and Target(target))}
    assert subjects(tree(gates, events, sources=SOURCES), "sensitive-estimate") == [("A",)] * fires


def test_an_undeveloped_event_weighs_through_its_group_and_in_any_top():
    vague = {"type": "undeveloped", "probability": 1e-3}
    events = {"A": vague, "B": 1e-3, "C": 0.5}
    gates = {"T": ("or", "G", "C"), "G": ("and", "A", "B")}
    assert not found(tree(gates, events, groups=group("A", "B")), "significant-undeveloped")
    model = tree(gates, events, groups=group("A", "B"), tops=("T", "G"))
    assert subjects(model, "significant-undeveloped") == [("A",)]
