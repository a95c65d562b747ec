from math import exp, log

import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.analysis.uncertainty import is_slow_to_sample
from ftlint.formats.load import load
from ftlint.model.nodes import Event, Target, Weibull
from ftlint.model.probability import at_95th_percentile, event_probability
from ftlint.model.tree import Group, Model
from tests.helpers import tree

VAGUE = {"probability": 1e-3, "error_factor": 3}
MEDIAN, P95 = 8.00074e-4, 2.400222e-3
SQUARE = exp((log(3) / 1.6448536) ** 2)


def sampled(events, kind="and", target=None, seed=0, **rest):
    gates = {"T": {"kind": kind, "inputs": tuple(events), "target": target}}
    analysis = Analysis(tree(gates, events, **rest))
    return analyze(analysis, Request(samples=100_000, seed=seed))[0].uncertainty


def near(value, rel=0.03):
    return pytest.approx(value, rel=rel, abs=0)


def test_the_stated_value_is_the_mean_of_the_lognormal():
    found = sampled({"A": VAGUE}, target=Target(P95))
    assert found[:5] == near((1e-3, MEDIAN, MEDIAN / 3, P95, 0.95), 0.015)


@pytest.mark.parametrize(
    "number", [{"probability": 1e-3}, {"rate": 1e-8}, {"weibull": Weibull(2, 1e4)}]
)
def test_95th_percentile_of_an_event(number):
    event, model = Event(name="A", error_factor=3, **number), Model(mission_time=1.0)
    growth = event_probability(at_95th_percentile(event), model) / event_probability(event, model)
    assert growth == near(P95 / 1e-3, 1e-6)
    assert at_95th_percentile(Event(name="A", **number)) is None


def test_a_range_gives_its_own_percentiles():
    found = sampled({"A": {"probability": 0.05, "range": (0.01, 0.1)}})
    assert found[1:4] == near((0.0316228, 0.01, 0.1))


def test_events_on_one_record_are_drawn_together():
    assert sampled({"A": VAGUE, "B": VAGUE}).mean == near(1e-6)
    same = {**VAGUE, "data": "PUMP"}
    assert sampled({"A": same, "B": same}).mean == near(1e-6 * SQUARE)


def test_members_of_a_group_are_drawn_together():
    groups = {"G": Group(name="G", members=("A", "B"), beta=0.1)}
    assert sampled({"A": VAGUE, "B": VAGUE}, groups=groups).mean == near(1e-4 + 0.81e-6 * SQUARE)


def test_rates_in_a_chain_are_sampled():
    unit = {"rate": 1e-3, "error_factor": 3, "dormancy": 0, "data": "UNIT"}
    found = sampled({"A": unit, "B": unit}, "spare", mission_time=1.0)
    assert (found.median, found.p95) == near((MEDIAN**2 / 2, P95**2 / 2))


@pytest.mark.parametrize(
    "number", [{"frequency": 1e-3}, {"rate": 1e-3}, {"rate": 1e-3, "repair_time": 0.01}]
)
def test_chance_of_meeting_a_rate_target(number):
    events = {"A": {**number, "error_factor": 3}, "B": 0.5}
    found = sampled(events, target=Target(MEDIAN / 2, per_hour=True), mission_time=0.1)
    assert found.meets_target == near(0.5)


def test_a_probability_stops_at_one():
    assert sampled({"A": {"probability": 0.6, "error_factor": 10}}).p95 == 1


def test_the_seed_decides_the_samples():
    assert sampled({"A": VAGUE}) == sampled({"A": VAGUE})
    assert sampled({"A": VAGUE}).mean != sampled({"A": VAGUE}, seed=1).mean


def test_a_large_tree_is_sampled_on_a_smaller_diagram_with_the_same_result(corpus):
    model = load(str(corpus / "aralia/baobab1.xml"))
    [found] = analyze(Analysis(model), Request(samples=5000, max_order=2))
    assert found.uncertainty.mean == near(found.probability, 1e-9)


def test_samples_that_are_only_bounded_do_not_meet_a_target():
    events = {key: {"rate": 1.0, "dormancy": 0, "error_factor": 1.1} for key in "ABCDEFG"}
    gates = {"T": {"kind": "spare", "inputs": tuple(events), "target": Target(1e-6)}}
    analysis = Analysis(tree(gates, events, mission_time=1.0), Budget(states=5))
    [found] = analyze(analysis, Request(samples=20))
    assert (found.uncertainty.exact, found.uncertainty.meets_target) == (False, 0)
    assert "the samples are estimates" in found.notices[-1]


def test_an_error_factor_without_a_number_changes_nothing():
    events = {"A": {"type": "software", "dal": "A", "error_factor": 3}, "B": 0.25}
    assert sampled(events, "or").mean == 0.25


@pytest.mark.parametrize(
    ("kind", "count", "slow"), [("and", 12, False), ("pand", 3, False), ("pand", 12, True)]
)
def test_only_a_large_module_is_slow_to_sample(kind, count, slow):
    events = {f"E{i}": {"rate": 1.0} for i in range(count)}
    top = Analysis(tree({"T": (kind, *events)}, events, mission_time=1.0)).tops[0]
    assert is_slow_to_sample(top.numbers) == slow
