"""A study's indicators, on cases that can be worked out by hand."""

import numpy as np
import pytest

from maoea.study.measures import indicators
from maoea.study.measures.indicators import INDICATORS, score
from maoea.study.measures.references import Reference

# The second objective is maximised. Scaled, the front is (0, 1), (0.5, 0.5) and (1, 0).
LOW, SPAN, SIGNS = np.array([10.0, -8]), np.array([2.0, 4]), np.array([1.0, -1])
FRONT = LOW + SPAN * [[0, 1], [0.5, 0.5], [1, 0]]


def reference(origin="true"):
    return Reference(signs=SIGNS, low=LOW, span=SPAN, front=lambda kind: FRONT, origin=origin)


def unscaled(*points):
    return (LOW + SPAN * np.reshape(points, (-1, 2))) * SIGNS


def test_the_scores_of_the_middle_of_the_front():
    middle = np.array([[11.0, 6]])
    assert score(middle, reference(), "igd") == pytest.approx(2 * np.hypot(1, 2) / 3)
    assert score(middle, reference(), "igd_plus") == pytest.approx((0.5 + 0 + 0.5) / 3)
    assert score(middle, reference(), "hv") == pytest.approx((0.6 / 1.1) ** 2)


@pytest.mark.parametrize("name", [name for name in INDICATORS if not INDICATORS[name].projects])
def test_a_set_that_dominates_another_has_the_lower_cost(name):
    sign = INDICATORS[name].sign
    better, worse = (score(unscaled([at, at]), reference(), name) for at in (0.6, 0.9))
    assert abs(sign) == 1 and sign * better < sign * worse


def test_hv_limits_only_non_dominated_points_and_only_in_many_objectives(monkeypatch):
    def hv(points):
        ones = np.ones(points.shape[1])
        unit = Reference(signs=ones, low=0 * ones, span=ones, front=None, origin="true")
        return score(points, unit, "hv")

    monkeypatch.setattr(indicators, "_MOST_FOR_HV", 3)
    corners = np.eye(5)
    with pytest.raises(ValueError, match="limited to 3 non-dominated points, not 4"):
        hv(corners[:4])
    assert hv(np.eye(4)) == pytest.approx(1 - 1 / 1.1**4)
    assert hv(np.linspace([0, 1.1], [1.1, 0], 5)) == pytest.approx(6 / 16)  # three steps
    for count in (2, 3):
        with_dominated = np.vstack([corners[:count], corners[:count] + 0.05])
        assert hv(with_dominated) == pytest.approx(1 - 1 / 1.1**count)
