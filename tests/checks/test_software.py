import pytest

from tests.checks.findings import found, gate, group
from tests.helpers import tree


def needed(gates, severity="catastrophic", other=None, **rest):
    """The level that is asked of S, which is itself of the lowest."""
    events = {
        "S": {"type": "software", "dal": "E", "component": "autopilot"},
        "OTHER": {"type": "software", "dal": "A", **(other or {})},
        "COND": {"type": "condition"},
        **dict.fromkeys("XYZ"),
    }
    gates = {**gates, "T": gate(*gates["T"], severity=severity)}
    findings = found(tree(gates, events, **rest), "assurance-level")
    return "".join(finding.message[-1] for finding in findings)


@pytest.mark.parametrize(
    ("severity", "level"),
    [("catastrophic", "A"), ("hazardous", "B"), ("major", "C"), ("minor", "D"), ("none", "")],
)
def test_software_alone_needs_the_level_of_the_severity(severity, level):
    assert needed({"T": ("or", "S", "X")}, severity) == level


@pytest.mark.parametrize(("others", "level"), [("X", "B"), ("XY", "C"), ("XYZ", "C")])
def test_each_independent_failure_allows_one_level_up_to_two(others, level):
    assert needed({"T": ("and", "S", *others)}) == level


def test_the_shortest_cut_set_decides():
    assert needed({"T": ("and", "S", "G"), "G": ("or", "X", "M"), "M": ("and", "Y", "Z")}) == "B"


def test_two_displays_on_one_program_earn_one_level_with_their_backup():
    displays = {"L": ("or", "S", "X"), "R": ("or", "S", "Y")}
    assert needed({"T": ("and", "L", "R", "Z"), **displays}) == "B"


def test_what_is_not_an_independent_failure_earns_nothing():
    both = {"T": ("and", "S", "OTHER")}
    assert needed(both) == "B"
    assert needed(both, other={"component": "Autopilot"}) == "A"
    assert needed(both, groups=group("S", "OTHER")) == "A"
    assert needed({"T": ("inhibit", "S", "COND")}) == "A"


def test_software_in_no_cut_set_needs_nothing():
    assert needed({"T": ("or", "X", "G"), "G": ("and", "X", "S")}) == ""
