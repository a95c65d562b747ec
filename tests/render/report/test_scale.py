import pytest

from ftlint.analysis.numbers import Figure
from ftlint.analysis.results import Result, SetList
from ftlint.model.nodes import Target
from ftlint.render.report.tops import scale_of


def scale(figure, **rest):
    sets = SetList(0, True, {}, [])
    return scale_of(
        Result(path="", top="T", text=None, figure=figure, cut_sets=sets, importance={}, **rest)
    )


def test_a_rate_target_and_the_bounds_share_one_logarithmic_axis():
    bounded = Figure(1e-4, False, (1e-5, 1e-3))
    found = scale(bounded, target=Target(1e-7, per_hour=True), against_target=1e-5)
    places = {power: place for place, power in found.ticks}
    assert (found.result, found.target) == pytest.approx((places[-5], places[-7]))
    assert found.interval == pytest.approx((places[-6], places[-4]))


def test_there_is_no_axis_for_a_lone_point_or_a_zero():
    assert scale(Figure(0.1, True, (0.1, 0.1))) is None
    assert scale(Figure(0.0, True, (0.0, 0.0)), target=Target(1e-6), against_target=0.0) is None
