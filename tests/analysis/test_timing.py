from dataclasses import replace
from math import exp, expm1, gamma

import numpy as np
import pytest

from ftlint.analysis.analysis import Analysis
from ftlint.analysis.budget import Budget
from ftlint.analysis.request import Request
from ftlint.analysis.results import analyze
from ftlint.model.nodes import Weibull
from tests.helpers import tree


def result(kind, events, hours=10.0, **asked):
    model = tree({"T": (kind, *events)}, events, mission_time=hours)
    return analyze(Analysis(model), Request(**asked))[0]


def checked(hours, rate=1e-6, **rest):
    return {"rate": rate, "check_interval": hours, **rest}


def test_the_top_is_averaged_and_not_its_inputs():
    found = result("and", {"A": checked(8760), "B": checked(8760)})
    assert found.time_average == pytest.approx(2.541183e-5, rel=1e-6)
    assert found.probability == pytest.approx(expm1(-8.76e-3) ** 2)
    assert found.mttf is None


def test_average_over_unlike_intervals():
    events = {"A": checked(730, 1e-3, repair_time=8.0), "B": checked(168, 2e-3), "C": 0.5}
    times = (np.arange(61320 * 10) + 0.5) / 10
    expected = 0.5 * np.mean(np.expm1(-1e-3 * (times % 730 + 8)) * np.expm1(-2e-3 * (times % 168)))
    assert result("and", events).time_average == pytest.approx(expected, rel=1e-6)


def test_average_of_an_order():
    found = result("pand", {"A": checked(1000, 1e-9), "B": checked(1000, 1e-9)})
    assert found.time_average == pytest.approx(1e-12 / 6, rel=1e-5, abs=0)


def test_average_of_an_order_in_a_short_mission():
    found = result("pand", {"B": {"rate": 1e-12}, "A": checked(6000, 1e-12)}, hours=5.0)
    assert found.time_average == pytest.approx(1e-24 * (12.5 - 125 / 36000), rel=1e-7, abs=0)


def test_average_of_an_event_that_fails_soon_after_its_check():
    assert result("or", {"A": checked(1e4, 1.0)}).time_average == pytest.approx(0.9999, rel=1e-7)


def test_the_work_limit_holds_for_what_was_not_asked():
    model = tree({"T": ("or", "A", "B")}, {"A": checked(168), "B": checked(730)})
    [found] = analyze(Analysis(model, Budget(work=100)), Request())
    assert found.time_average is None
    assert "limits: work" in found.notices[0]


def test_an_average_out_of_reach_is_named():
    found = result("or", {"A": checked(1000.001), "B": checked(999.9973)})
    assert found.time_average is None
    assert any("time average is left out" in text for text in found.notices)


@pytest.mark.parametrize(
    ("kind", "events", "expected"),
    [
        ("or", {"A": {"rate": 1e-3}, "B": {"rate": 3e-3}}, 250),
        ("and", {"A": {"rate": 1.0}, "B": {"rate": 1e-9}}, 1 + 1e9 - 1 / (1 + 1e-9)),
        (2, {name: {"rate": 1e-3} for name in "ABC"}, 5000 / 6),
        ("or", {"A": {"rate": 1e-3}, "B": 0.25}, 750),
        ("or", {"A": {"weibull": Weibull(8, 100)}}, 100 * gamma(1.125)),
        ("or", {"A": {"weibull": Weibull(0.5, 100)}}, 200),
        ("spare", {"A": {"rate": 1e-2}, "B": {"rate": 1e-6, "dormancy": 0}}, 100 + 1e6),
    ],
)
def test_mean_time_to_failure(kind, events, expected):
    assert result(kind, events).mttf == pytest.approx(expected, rel=1e-7)


@pytest.mark.parametrize(
    ("kind", "other"),
    [
        ("and", 0.5),
        ("pand", {"rate": 1}),
        ("xor", {"rate": 1}),
        ("or", {"rate": 1, "repair_time": 1}),
    ],
)
def test_no_mean_time_where_it_is_undefined(kind, other):
    assert result(kind, {"A": {"rate": 1e-3}, "B": other}).mttf is None


def test_curve():
    events = {"A": {"rate": 0.1}, "B": {"rate": 0.1, "dormancy": 0}}
    times = (0.0, 1.0, 10.0, 1e7)
    expected = [1 - exp(-t / 10) * (1 + t / 10) for t in times]
    assert [p.value for p in result("spare", events, times=times).curve] == pytest.approx(expected)


def test_each_point_is_the_figure_for_that_mission_time():
    events = {"A": checked(20, 0.02), "B": 0.3, "C": {"rate": 0.1}}
    model = tree({"T": ("pand", "G", "C"), "G": ("pand", "A", "B")}, events, mission_time=10.0)
    [found] = analyze(Analysis(model), Request(times=(1.0, 15.0, 50.0)))
    for point in found.curve:
        alone = Analysis(replace(model, mission_time=point.time)).tops[0].figure.value
        assert point.value == pytest.approx(alone)
    assert any("keep their own exposure: `A`" in text for text in found.notices)
