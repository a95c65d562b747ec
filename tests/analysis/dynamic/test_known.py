"""Dynamic logic against published values and closed forms."""

import csv
import math
from dataclasses import replace
from math import exp, expm1

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.integrals import mean_time_to_failure
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.formats.load import load
from ftlint.formats.reading import ReadOptions
from ftlint.model.correction import Correction
from ftlint.model.nodes import Weibull
from ftlint.model.tree import Dependency, Group, NameList
from tests.helpers import EXAMPLES, tree


def close(value, rel=1e-9):
    return pytest.approx(value, rel=rel, abs=0)


def solve(gates, events, hours=1.0, budget=None, **rest):
    return Analysis(tree(gates, events, mission_time=hours, **rest), budget).tops[0]


def chance(*args, **rest):
    figure = solve(*args, **rest).figure
    assert figure.exact
    return figure.value


def rate(value, **rest):
    return {"rate": value, **rest}


def failed(hazard):
    return -expm1(-hazard)


def in_order(a, b, hours):
    return failed(b * hours) - b / (a + b) * failed((a + b) * hours)


def erlang(stages, mean):
    terms = (stages + k for k in range(400))
    return sum(exp(k * math.log(mean) - mean - math.lgamma(k + 1)) for k in terms)


PAND = {"T": ("pand", "A", "B")}
SPARE = {"T": ("spare", "A", "B")}
COLD = {"A": rate(1), "B": rate(1, dormancy=0)}


@pytest.mark.parametrize(
    ("a", "b", "hours", "expected"),
    [
        (1e-6, 1e-7, 1, 4.999998e-14),
        (1e-6, 1e-7, 1e4, 4.980055e-6),
        (1e-6, 1e-7, 1e6, 3.451450e-2),
        (1e-9, 1e-9, 1, 5e-19),
        (1e-100, 1e-100, 1, 5e-201),
    ],
)
def test_priority_and(a, b, hours, expected):
    assert chance(PAND, {"A": rate(a), "B": rate(b)}, hours) == close(expected, 2e-7)


def test_stiff_rates_keep_their_digits():
    assert chance(PAND, {"A": rate(1e4), "B": rate(1e-12)}, 1e6) == close(in_order(1e4, 1e-12, 1e6))
    assert chance(PAND, {"A": rate(1e-12), "B": rate(1e4)}, 1e6) == close(1e-16)


def test_priority_or():
    assert chance({"T": ("por", "A", "B")}, {"A": rate(1), "B": rate(2)}) == close(failed(3) / 3)


def test_fixed_probabilities_come_at_the_start_and_tie():
    assert chance(PAND, {"A": 0.1, "B": 0.2}) == close(0.02)
    assert chance(PAND, {"A": 0.1, "B": rate(1)}) == close(0.1 * failed(1))
    assert chance(PAND, {"A": rate(1), "B": 0.1}) == 0
    assert chance(PAND, {"A": True, "B": rate(1)}) == close(failed(1))


def test_a_latent_event_has_a_head_start():
    latent = rate(0.01, check_interval=100)
    early = failed(0.99)
    expected = early * failed(0.5) + (1 - early) * in_order(0.01, 0.5, 1)
    assert chance(PAND, {"A": latent, "B": rate(0.5)}) == close(expected)
    assert chance(PAND, {"A": latent, "B": 0.1}) == close(early * 0.1)


def test_chelsons_standby_system():
    analysis = Analysis(load(str(EXAMPLES / "standby.ft.yaml")))
    assert analysis.gate("NO_TRANSMITTER").figure.value == close(7.503787e-3, 1e-7)
    assert analysis.tops[0].figure.value == close(1.3310861e-2, 1e-7)
    assert any("static cover" in text for text in analysis.tops[0].notices)


@pytest.mark.parametrize(
    ("switch", "saved"),
    [
        ({"probability": 0.0}, 1),
        ({"probability": 0.1}, 0.9),
        ({"dormant_rate": 0.5}, failed(0.5) / 0.5),
        ({"dormant_rate": 0.5, "rate": 0.2}, exp(-0.2) * failed(0.3) / 0.3),
    ],
)
def test_the_four_switches(switch, saved):
    gates = {"T": {"kind": "spare", "inputs": ("A", "B"), "switch": "S"}}
    assert chance(gates, {**COLD, "S": switch}) == close(1 - exp(-1) * (1 + saved))


def test_a_switch_is_drawn_at_every_takeover():
    gates = {"T": {"kind": "spare", "inputs": ("A", "B", "C"), "switch": "S"}}
    events = {**COLD, "C": COLD["B"], "S": 0.1}
    assert chance(gates, events) == close(1 - exp(-1) * (1 + 0.9 + 0.81 / 2))


def test_a_switch_that_is_drawn_afresh_is_no_event_for_other_gates():
    gates = {"T": ("or", "G", "S"), "G": {"kind": "spare", "inputs": tuple("ABC"), "switch": "S"}}
    assert "drawn afresh" in solve(gates, {**COLD, "C": COLD["B"], "S": 0.1}).refusal


@pytest.mark.parametrize(
    ("gates", "rest"), [(SPARE, {}), ({}, {"sequences": (NameList(names=("A", "B")),)})]
)
def test_cut_sets_say_when_they_ignore_what_acts_from_outside(gates, rest):
    analysis = Analysis(tree(gates, COLD, mission_time=1.0, **rest))
    [found] = analyze(analysis, Request(gates=("B",)))
    assert (found.probability, found.rare_event) == close((erlang(2, 1), failed(1)))
    assert found.static_cover
    assert any("cut sets" in text for text in found.notices)


def test_a_switch_that_serves_two_modules_matters_in_both():
    gates = {f"G{i}": {"kind": "spare", "inputs": (f"A{i}", f"B{i}"), "switch": "S"} for i in "12"}
    events = {f"{name}{i}": law for name, law in COLD.items() for i in "12"} | {"S": 0.1}
    top = solve({"T": ("and", *gates), **gates}, events)
    assert top.figure.value == close((1 - 1.9 * exp(-1)) ** 2)
    assert top.importance["S"].birnbaum == close(failed(1) ** 2 - erlang(2, 1) ** 2)


@pytest.mark.parametrize(("second", "expected"), [(True, 0.5), (False, 0)])
def test_an_order_among_house_events(second, expected):
    gates = {"T": ("and", "G", "C"), "G": ("pand", "A", "B")}
    assert chance(gates, {"A": True, "B": second, "C": 0.5}) == expected


def test_a_spare_that_is_a_primary_elsewhere_is_not_free():
    gates = {**SPARE, "U": ("spare", "B", "C")}
    assert chance(gates, dict.fromkeys("ABC", rate(1))) == close(failed(1))


def test_symmetry_keeps_a_pool_of_spares_small():
    spares = [f"S{i}" for i in range(5)]
    units = {f"G{i}": ("spare", f"P{i}", *spares) for i in range(12)}
    events = {f"P{i}": rate(0.1) for i in range(12)} | dict.fromkeys(spares, rate(0.1, dormancy=0))
    found = chance({"T": ("or", *units), **units}, events, budget=Budget(states=100))
    assert found == close(erlang(6, 1.2))


def test_independent_ors_become_one_event():
    parts = {f"E{i}": rate((i + 1) * 1e-3) for i in range(40)}
    gates = {**PAND, "A": ("or", *parts)}
    found = chance(gates, {**parts, "B": rate(1)}, budget=Budget(states=5))
    assert found == close(in_order(0.82, 1, 1))


def test_a_module_can_have_several_outputs():
    gates = {"T": ("or", "L", "R"), "L": ("and", "G", "X"), "R": ("and", "H", "Y")}
    gates |= {"G": ("pand", "A", "B"), "H": ("pand", "B", "A")}
    events = {"A": rate(1), "B": rate(2), "X": {"weibull": Weibull(2, 1)}, "Y": 0.3}
    expected = in_order(1, 2, 1) * failed(1) + in_order(2, 1, 1) * 0.3
    assert chance(gates, events) == close(expected)


def test_many_outputs_bring_in_the_gates_above():
    count = 14
    gates = {"T": (2, *(f"U{i}" for i in range(count)))}
    gates |= {f"U{i}": ("or", f"G{i}", f"X{i}") for i in range(count)}
    gates |= {f"G{i}": ("pand", "A", f"B{i}") for i in range(count)}
    events = {"A": 0.5} | {f"{kind}{i}": rate(0.05) for kind in "BX" for i in range(count)}

    def two_or_more(p):
        return 1 - (1 - p) ** count - count * p * (1 - p) ** (count - 1)

    assert chance(gates, events) == close(
        (two_or_more(failed(0.1)) + two_or_more(failed(0.05))) / 2
    )


def test_sequence_and_mutex():
    both, events = (NameList(names=("A", "B")),), {"A": rate(1), "B": rate(1)}
    assert chance({"T": ("or", "B")}, events, sequences=both) == close(erlang(2, 1))
    assert chance({"T": ("or", "A")}, events, mutex=both) == close(failed(2) / 2)
    assert chance({"T": ("and", "A", "B")}, events, mutex=both) == 0
    assert chance({"T": ("or", "B")}, {**events, "B": 0.1}, sequences=both) == close(
        0.1 * failed(1)
    )


def test_a_sequence_holds_back_the_events_under_a_gate():
    gates = {"T": ("or", "B"), "G": ("or", "B")}
    order = (NameList(names=("A", "G")),)
    assert chance(gates, {"A": rate(1), "B": rate(1)}, sequences=order) == close(erlang(2, 1))


def test_a_trigger_fails_its_dependents_at_one_instant():
    link = (Dependency(trigger="X", dependents=("A", "B"), probability=0.5),)
    events = {"A": rate(0), "B": rate(0), "X": rate(1)}
    assert chance(PAND, events, dependencies=link) == close(failed(1) / 2)


@pytest.mark.parametrize("factors", [{"beta": 0.1}, {"mgl": (0.1, 0.3)}])
def test_a_group_means_the_same_in_a_chain_as_outside(factors):
    groups = {"G": Group(name="G", members=("A", "B", "C"), **factors)}
    events = {"A": rate(0.3), "B": rate(0.5), "C": rate(0.4)}
    either_way = {"T": ("and", "O", "C"), "O": ("or", "L", "R")}
    either_way |= {"L": ("pand", "A", "B"), "R": ("pand", "B", "A")}
    static = chance({"T": ("and", "A", "B", "C")}, events, groups=groups)
    assert chance(either_way, events, groups=groups) == close(static)


def test_importance_inside_a_module():
    top = solve({"T": ("or", "G", "C"), "G": ("spare", "A", "B")}, {**COLD, "C": 0.25})
    total = 0.25 + 0.75 * erlang(2, 1)
    for name in "AB":
        assert top.importance[name].birnbaum == close(0.75 * failed(1))
        assert top.importance[name].fussell_vesely == close(1 - 0.25 / total)
    assert top.importance["C"].birnbaum == close(1 - erlang(2, 1))


def test_a_correction_can_change_what_needs_a_chain():
    model = tree(SPARE, {"A": rate(1), "B": rate(1)}, mission_time=1.0)
    colder = Correction(events=(replace(model.events["B"], dormancy=0),))
    [impact] = Analysis(model).impacts([colder])
    assert (impact.stated, impact.corrected) == close((failed(1) ** 2, erlang(2, 1)))


def test_a_tie_for_a_spare_is_named():
    gates = {"T": ("or", "G1"), "G2": ("spare", "A", "S"), "G1": ("spare", "B", "S")}
    top = solve(gates, {"A": 0.5, "B": 0.5, "S": 0.0})
    assert top.figure.value == 0
    assert any("same instant" in text for text in top.notices)


@pytest.mark.parametrize(
    ("gates", "events", "rest", "cause"),
    [
        (SPARE, {**COLD, "A": {"weibull": Weibull(2, 1)}}, {}, "`A` is a Weibull"),
        (PAND, {**COLD, "A": rate(1, repair_time=1)}, {}, "`A` is repaired"),
        (PAND, {**COLD, "A": {"frequency": 1}}, {}, "`A` is an initiator"),
        ({**PAND, "A": ("not", "C")}, {"B": rate(1), "C": rate(1)}, {}, "`not`"),
        (PAND, {"A": 0.1, "B": 0.1}, {"mutex": (NameList(names=("A", "B")),)}, "same instant"),
        (PAND, {"A": 0.1, "B": 0.1}, {"exclusive": (NameList(names=("A", "B")),)}, "exclusive"),
    ],
)
def test_a_mix_with_no_method_is_refused(gates, events, rest, cause):
    top = solve(gates, events, **rest)
    assert top.figure is None
    assert cause in top.refusal


def test_bounds_are_tight_when_failures_are_rare():
    parts = {f"E{i}": rate((i + 1) * 1e-5) for i in range(14)}
    gates = {"T": ("por", "V", "B"), "V": ("or", *(f"P{i}" for i in range(7)))}
    gates |= {f"P{i}": ("and", f"E{i}", f"E{i + 7}") for i in range(7)}
    events = {**parts, "B": rate(1e-3)}
    exact, top = chance(gates, events), solve(gates, events, budget=Budget(states=1500))
    low, high = top.figure.bounds
    assert not top.figure.exact
    assert exact * 0.9999 < low <= exact <= high < exact * 1.0001
    assert any("limits: states" in text for text in top.notices)


GALILEO = ["cas", "cps", "mdcs2", "simple-fdep", "ftpp_standard", "ftpp_large"]
GALILEO += ["hecs.false-1-1", "hecs.false-2-2", "hecs.false-3-2", "vgs.5"]


@pytest.mark.parametrize("name", GALILEO)
def test_published_galileo_results(corpus, name):
    with (corpus / "expected.csv").open(encoding="utf-8") as table:
        first, *others = [r for r in csv.DictReader(table) if r["file"].endswith(f"/{name}.dft")]
    options = ReadOptions(mission_time=float(first["time"]))
    top = Analysis(load(str(corpus / first["file"]), options=options)).tops[0]
    low, _, high = first["value"].partition("..")
    assert top.figure.exact
    if high:
        assert float(low) <= top.figure.value <= float(high)
    else:
        assert top.figure.value == pytest.approx(float(low), abs=1e-7)
    for row in others:
        assert mean_time_to_failure(top.numbers, Budget().work) == close(float(row["value"]), 1e-7)


def test_the_largest_galileo_tree_is_bounded(corpus):
    path = corpus / "galileo/dftcalc/ftpp_complex.dft"
    model = load(str(path), options=ReadOptions(mission_time=1.0))
    low, high = Analysis(model, Budget(states=10_000)).tops[0].figure.bounds
    assert 0.02 < low < 0.0213576 < high
