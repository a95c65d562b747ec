import pytest

from ftlint.checks.evidence import upper_bound
from ftlint.model.nodes import Evidence
from tests.checks.findings import found
from tests.helpers import tree


@pytest.mark.parametrize(
    ("evidence", "bound"),
    [
        (Evidence(0, demands=300), 1 - 0.05 ** (1 / 300)),
        (Evidence(9, demands=10), 0.95 ** (1 / 10)),
        (Evidence(10, demands=10), 1),
        # Half the 95th percentile of chi-squared with 2, 6 and 100 degrees of freedom.
        (Evidence(0, time=1), 5.9915 / 2),
        (Evidence(2, time=4e5), 12.5916 / 2 / 4e5),
        (Evidence(49, time=1), 124.342 / 2),
        # The normal limit.
        (Evidence(10**6, time=1), 1e6 + 1645),
    ],
)
def test_upper_bounds(evidence, bound):
    assert upper_bound(evidence, 0.95) == pytest.approx(bound, rel=1e-4)


@pytest.mark.parametrize(
    ("event", "evidence", "expected"),
    [
        ({"probability": 9e-4}, Evidence(0, demands=300), ("medium", 9.936e-3)),
        ({"probability": 1e-3}, Evidence(0, demands=300), None),
        ({"probability": 0.5}, Evidence(0, demands=300), None),
        ({"probability": 0.0}, Evidence(1, demands=300), ("high", 1 / 300)),
        # Two or more failures have a chance of 5 % when 0.355 are expected.
        ({"frequency": 3.5e-6}, Evidence(2, time=1e5), ("high", 2e-5)),
        ({"frequency": 3.6e-6}, Evidence(2, time=1e5), ("medium", 6.296e-5)),
        ({"frequency": 1e-5}, Evidence(2, time=1e5), None),
    ],
)
def test_a_number_against_its_evidence(event, evidence, expected):
    findings = found(tree({}, {"A": {**event, "evidence": evidence}}), "insufficient-evidence")
    results = [(f.severity, pytest.approx(f.impact.corrected, rel=1e-3)) for f in findings]
    assert results == ([expected] if expected else [])


def test_evidence_in_the_wrong_unit_does_not_pass():
    event = {"rate": 1e-3, "evidence": Evidence(0, demands=10**6)}
    [finding] = found(tree({}, {"A": event}), "insufficient-evidence")
    assert "cannot be weighed" in finding.message
