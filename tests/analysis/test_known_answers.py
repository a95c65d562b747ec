"""Static trees with published or closed-form answers. A, B and C are 0.1, 0.2 and 0.3."""

import math

import pytest

from ftlint.analysis.analysis import Analysis
from tests.enumeration import as_sets
from tests.helpers import tree

ABC = {"A": 0.1, "B": 0.2, "C": 0.3}


def solve(gates, events=ABC, **rest):
    return Analysis(tree(gates, events, **rest)).tops[0]


def near(value, rel=1e-6):
    return pytest.approx(value, rel=rel, abs=0)


def sets(*words):
    return {frozenset(word.split()) for word in words}


def test_vesely_monopropellant_thruster():
    gates = {
        "G1": ("and", "G2", "G3"),
        "G2": ("or", "G4", "E2"),
        "G3": ("or", "G5", "E1"),
        "G4": ("or", "G6", "E3"),
        "G5": ("or", "G7"),
        "G6": ("or", "G7", "E4"),
        "G7": ("and", "G8", "G9"),
        "G8": ("or", "E7", "E8"),
        "G9": ("or", "E5", "E6"),
    }
    numbers = [2e-4, 2e-4, 3e-3, 3e-3, 3e-3, 2e-2, 1e-2, 5e-5]
    top = solve(gates, {f"E{i}": p for i, p in enumerate(numbers, 1)})
    assert top.figure.value == near(2.31773205e-4, 1e-8)
    assert top.cut_sets.by_order == {2: 7}
    assert top.cut_sets.rare_event == near(2.3239e-4, 1e-4)
    assert top.importance["E7"][:2] == near((0.02294, 0.9897), 2e-4)
    assert top.importance["E1"].fussell_vesely == near(0.00534, 1e-3)
    assert as_sets(top.path_sets) == sets(
        "E1 E5 E6", "E1 E7 E8", "E2 E3 E4 E5 E6", "E2 E3 E4 E7 E8"
    )


@pytest.mark.parametrize(("exposure", "expected"), [(5, 5.624977e-12), (6000, 6.746938e-9)])
def test_ericson_latent_detector(exposure, expected):
    events = {"F": {"rate": 1.5e-6}, "D": {"rate": 1.5e-7, "exposure": exposure}}
    assert solve({"T": ("and", "F", "D")}, events, mission_time=5).figure.value == near(expected)


def test_ericson_repeated_event():
    gates = {"T": ("and", "L", "R"), "L": ("or", "A", "B"), "R": ("or", "A", "C")}
    assert solve(gates, dict.fromkeys("ABC", 2e-6)).figure.value == near(2.000004e-6, 1e-9)


def test_ericson_three_parts_for_a_hundred_hours():
    events = {name: {"rate": 1e-6} for name in "ABC"}
    assert solve({"T": ("and", *"ABC")}, events, mission_time=100).figure.value == near(9.9985e-13)


def test_clemens_test_and_treatment():
    gates = {
        "T": ("or", "X", "Y"),
        "X": ("and", "A", "B"),
        "Y": ("and", "N", "C"),
        "N": ("not", "A"),
    }
    assert solve(gates, {"A": 0.1, "B": 0.01, "C": 0.02}).figure.value == near(0.019)


def test_clemens_path_sets():
    cuts = {f"C{i}": ("and", *each) for i, each in enumerate(["12", "13", "14", "3456"])}
    top = solve({"T": ("or", *cuts)} | cuts, dict.fromkeys("123456"))
    assert as_sets(top.path_sets) == sets("1 3", "1 4", "1 5", "1 6", "2 3 4")
    assert (top.figure, top.notices) == (None, ())


def test_an_event_in_every_cut_set_has_infinite_risk_reduction():
    top = solve({"T": ("and", "A", "G"), "G": ("or", "B", "C")})
    assert (top.figure.value, top.importance["A"].rrw) == (near(0.044), math.inf)


def test_an_impossible_event_keeps_its_cut_set_and_importance():
    top = solve({"T": ("or", "G", "C"), "G": ("and", "A", "B")}, ABC | {"A": 0.0})
    assert (top.figure.value, top.importance["A"].birnbaum) == near((0.3, 0.14))
    assert as_sets(top.cut_sets) == sets("A B", "C")


def test_limiting_the_order_changes_no_number():
    top = solve({"T": ("or", "A", "G"), "G": ("and", "B", "C")})
    assert as_sets(top.cut_sets.within(1)) == sets("A")
    assert (top.figure.value, top.importance["B"].birnbaum) == near((0.154, 0.27))


def test_an_event_as_the_top():
    top = solve({}, {"A": 0.1})
    assert (top.figure.value, top.importance["A"].birnbaum, top.importance["A"].raw) == near(
        (0.1, 1, 10)
    )


@pytest.mark.parametrize(
    ("gates", "state", "expected", "cut_sets"),
    [
        ({"T": ("or", "G", "B"), "G": ("and", "H", "A")}, True, 0.28, sets("A", "B")),
        ({"T": ("or", "G", "B"), "G": ("and", "H", "A")}, False, 0.2, sets("B")),
        ({"T": ("or", "A", "H")}, True, 1, sets("")),
        ({"T": ("and", "A", "H")}, False, 0, set()),
    ],
)
def test_house_events(gates, state, expected, cut_sets):
    top = solve(gates, ABC | {"H": state})
    assert (top.figure.value, as_sets(top.cut_sets)) == (near(expected), cut_sets)


def test_negation():
    top = solve(
        {"T": ("or", "X", "Y"), "X": ("and", "A", "B"), "Y": ("and", "N", "C"), "N": ("not", "A")}
    )
    assert (top.figure.value, top.importance["A"].birnbaum) == near((0.29, -0.1))
    assert as_sets(top.cut_sets) == sets("A B", "C")


@pytest.mark.parametrize("pairs", [30, 100])
def test_huge_families_are_counted_exactly(pairs):
    ors = {f"G{i}": ("or", f"A{i}", f"B{i}") for i in range(pairs)}
    top = solve({"T": ("and", *ors)} | ors, {f"{c}{i}": 0.5 for c in "AB" for i in range(pairs)})
    assert (top.cut_sets.by_order, top.figure.value) == ({pairs: 2**pairs}, near(0.75**pairs))
    assert len(top.cut_sets.listed(20)) == 20


@pytest.mark.parametrize(
    ("k", "count", "chance", "expected"),
    [(2, 3, 0.2, 0.104), (3, 4, 1e-5, 3.99997e-15), (1, 3, 1e-16, 3e-16)],
)
def test_votes_and_tiny_numbers(k, count, chance, expected):
    events = dict.fromkeys("ABCD"[:count], chance)
    assert solve({"T": (k, *events)}, events).figure.value == near(expected, 1e-9)


def test_tiny_numbers_survive_negation():
    events = {f"E{i}": 0.5 for i in range(100)}
    assert solve({"T": ("not", "G"), "G": ("or", *events)}, events).figure.value == near(0.5**100)


def test_a_vote_over_shared_inputs():
    gates = {"T": (2, "G2", "G1", "C"), "G2": ("or", "G1", "A", "G0"), "G1": ("or", "G0", "A")}
    top = solve(gates | {"G0": ("and", "A", "B")})
    assert (top.figure.value, as_sets(top.cut_sets)) == (near(0.1), sets("A"))


def test_a_rate_for_a_year():
    assert solve({}, {"A": {"rate": 1e-4}}, mission_time=8760).figure.value == near(0.583555)


def test_a_chain_of_nested_gates():
    gates = {f"G{i}": ("or", f"E{i}", f"G{i + 1}" if i < 1199 else "E1200") for i in range(1200)}
    assert solve(gates, {f"E{i}": 1e-4 for i in range(1201)}).figure.value == near(0.113174, 1e-5)


@pytest.mark.parametrize("negated", [False, True])
def test_one_module_thousands_of_levels_deep(negated):
    """Neighbours in a row both fail: a recurrence gives the answer."""
    count, p = 3000, 0.01
    pairs = {f"G{i}": ("and", f"E{i}", f"E{i + 1}") for i in range(count - 1)}
    gates = {"ANY": ("or", *pairs)} | pairs
    if negated:
        gates = {"T": ("and", "ANY", "N"), "N": ("not", "E0")} | gates
    top = solve(gates, {f"E{i}": p for i in range(count)})
    sound, failed = 1 - p, 0 if negated else p
    for _ in range(count - 1):
        sound, failed = (sound + failed) * (1 - p), sound * p
    assert top.figure.value == near(1 - p * negated - sound - failed, 1e-9)
    assert top.cut_sets.by_order == {2: count - 1 - negated}


def test_missing_numbers_are_named_and_never_read_as_zero():
    top = solve({"T": ("or", "A", "B", "C")}, {"A": 0.1, "B": None, "C": {"rate": 1e-3}})
    assert (top.figure, top.missing, top.cut_sets.count) == (None, ("B", "C"), 3)
    assert "`B` and `C`" in top.notices[0]
