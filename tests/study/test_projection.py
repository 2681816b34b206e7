"""Convergence and spread, measured apart, on points whose distance from the front is known."""

import numpy as np
import pytest

import maoea
from maoea.study.measures.indicators import INDICATORS, score
from maoea.study.measures.references import reference_for


@pytest.mark.parametrize("m", [2, 3, 10])
@pytest.mark.parametrize("name", ["DTLZ1", "DTLZ2", "WFG1", "WFG2", "WFG3", "WFG4"])
def test_moving_a_set_outwards_changes_its_distance_and_not_its_spread(name, m):
    problem = maoea.get_problem(name, m)
    reference, on_front = (
        reference_for(problem, "independent"),
        problem.reference_front("faces")[:50],
    )
    for point in on_front[:10]:
        assert score(1.25 * point[None], reference, "distance") == pytest.approx(0.25, abs=1e-3)
    for indicator in ("igd", "igd_plus"):
        spread = score(1.25 * on_front, reference, f"{indicator}_projected")
        assert spread == pytest.approx(score(on_front, reference, indicator), rel=1e-2)


@pytest.mark.parametrize("m", [3, 5, 10])
def test_the_bound_that_is_fitted_to_wfg3_moves_no_point_off_its_front(m):
    problem = maoea.get_problem("WFG3", m)
    reference = reference_for(problem, "paper")
    front = problem.reference_front("random")
    assert score(front, reference, "distance") == pytest.approx(0, abs=1e-12)
    for indicator in ("igd_projected", "igd_plus_projected"):
        assert score(2 * front[:1000], reference, indicator) == pytest.approx(0, abs=0.01)


def test_the_distance_on_dtlz_is_its_function_g():
    problem, X = maoea.get_problem("DTLZ2", 3), np.full((1, 12), 0.6)
    reference = reference_for(problem, "independent")
    assert score(problem.evaluate(X)[0], reference, "distance") == pytest.approx(10 * 0.1**2)


def test_a_front_without_a_formula_is_refused_by_name():
    assert "DTLZ7" in INDICATORS["distance"].refusal(maoea.get_problem("DTLZ7"))
    assert INDICATORS["hv"].refusal(maoea.get_problem("DTLZ7")) is None
