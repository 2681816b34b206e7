"""The test problems against pymoo's, and their fronts against the protocol's check values."""

import json

import numpy as np
import pymoo.problems
import pytest

import maoea
from maoea.operators.dominance import non_dominated
from maoea.problems import MINUS_NAMES, PAPER_NAMES

from conftest import ROOT

ENGINEERING = json.loads((ROOT / "tests/data/engineering-cases.json").read_text())


def theirs(problem):
    sizes = {"k": 2 * (problem.n_obj - 1)} if "WFG" in problem.name else {}
    name = problem.name.replace("-", "").lower()
    return pymoo.problems.get_problem(name, n_var=problem.n_var, n_obj=problem.n_obj, **sizes)


@pytest.mark.parametrize("m", [3, 5, 10, 15])
@pytest.mark.parametrize("name", [*PAPER_NAMES, "DTLZ5", "DTLZ6", "DTLZ7"])
def test_values_equal_pymoos(name, m):
    problem, rng = maoea.get_problem(name, m), np.random.default_rng(m)
    peer = theirs(problem)
    assert (problem.lower == peer.xl).all() and (problem.upper == peer.xu).all()
    unit = rng.random((300, problem.n_var))
    unit[:100] = rng.choice([0, 0.5, 1], (100, problem.n_var))
    unit[0], unit[1] = 0, 1
    unit[100:200, -20 if "WFG" in name else m - 1 :] = 0.3501 if "WFG" in name else 0.5
    X = unit * problem.upper
    for ours, expected in zip(
        problem.evaluate(X), peer.evaluate(X, return_values_of=["F", "G"]), strict=True
    ):
        np.testing.assert_allclose(ours, expected, rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("m", [3, 5, 10, 15])
@pytest.mark.parametrize("name", ["C1-DTLZ1", "C2-DTLZ2", "C3-DTLZ4"])
def test_constraint_boundaries_equal_pymoos(name, m):
    problem = maoea.get_problem(name, m)
    inside, outside = np.full((2, problem.n_var), 0.5)
    if name == "C3-DTLZ4":
        inside[: m - 1], inside[m - 1 :] = 0.5, 1
    elif name == "C2-DTLZ2":
        inside[: m - 1], outside[: m - 1], outside[m - 1 :] = 0, 0, 1
    else:
        outside[-1] = 0.51
    for _ in range(30):
        middle = (inside + outside) / 2
        inside, outside = (
            (middle, outside) if problem.evaluate(middle)[1].max() <= 0 else (inside, middle)
        )
    G = theirs(problem).evaluate(np.array([inside, outside]), return_values_of=["G"]).max(axis=1)
    assert -1e-6 < G[0] <= 1e-13 and -1e-13 < G[1] < 1e-6


def test_wfg1_is_finite_at_its_optimum_and_rounding_makes_that_reachable():
    exact, rounded = maoea.get_problem("WFG1", 5), maoea.get_problem("WFG1", 5, rounded=True)
    assert np.isfinite(exact.evaluate(0.35 * exact.upper)[0]).all()
    near = (0.35 + 1e-8) * exact.upper
    gap = exact.evaluate(near)[0] - rounded.evaluate(near)[0]
    assert gap == pytest.approx((1e-8 / 0.65 * 0.8 / 0.75) ** 0.02)


@pytest.mark.parametrize(
    ("name", "checks"),
    {
        "DTLZ1": [(4845, 0.3030), (4004, 0.2900), (3740, 0.2952)],
        "WFG1": [(4845, 2.6337), (4004, 3.8807), (3740, 5.4834)],
        "WFG2": [(2341, 4.7191), (1023, 12.5136), (15, 16.0)],
        "WFG3": [(5000, 5.9905), (5000, 12.4564), (5000, 18.9414)],
        "WFG4": [(4845, 6.3916), (4004, 11.9300), (3740, 17.4640)],
        "C2-DTLZ2": [(2025, 1.0), (920, 1.0), (450, 1.0)],
        "C3-DTLZ4": [(4845, 1.4454), (4004, 1.3588), (3740, 1.3004)],
    }.items(),
)
def test_check_values_of_the_fronts(name, checks):
    for m, (count, norm) in zip((5, 10, 15), checks, strict=True):
        front = maoea.get_problem(name, m).reference_front("paper")
        assert len(front) == count
        assert np.linalg.norm(front, axis=1).mean() == pytest.approx(norm, abs=5e-5)


@pytest.mark.parametrize("m", [2, 5, 15])
@pytest.mark.parametrize("name", ["DTLZ1", "WFG1", "WFG2", "WFG3", "WFG4", "C2-DTLZ2", "C3-DTLZ4"])
def test_random_fronts_are_distinct_points_that_nothing_dominates(name, m):
    problem = maoea.get_problem(name, m)
    front = problem.reference_front("random")
    assert np.unique(front, axis=0).shape == (10_000, m)
    found = maoea.minimize(problem, evaluations=3000, seed=1)
    rivals = np.vstack([found.front().F, problem.reference_front("paper")[::9]]) + 1e-9
    assert non_dominated(np.vstack([front[:2000], rivals]))[:2000].all()


@pytest.mark.parametrize("name", MINUS_NAMES)
def test_a_minus_form_negates_every_objective(name):
    minus, plain = maoea.get_problem(name.lower(), 5), maoea.get_problem(name[6:], 5)
    X = np.random.default_rng(0).uniform(plain.lower, plain.upper, (50, plain.n_var))
    assert minus.name == name and (minus.evaluate(X)[0] == -plain.evaluate(X)[0]).all()
    result = maoea.minimize(minus, "MOEA/D", evaluations=500, seed=1)
    assert (minus.evaluate(result.X)[0] == result.F).all()


@pytest.mark.parametrize("m", [2, 3])
@pytest.mark.parametrize("name", [*MINUS_NAMES, "DTLZ5", "DTLZ6", "DTLZ7"])
def test_runs_come_near_the_irregular_fronts_and_never_pass_them(name, m):
    problem = maoea.get_problem(name, m)
    front = problem.reference_front()
    assert non_dominated(front[:3000].round(13)).mean() > 0.999
    low, span = front.min(axis=0), np.ptp(front, axis=0)
    found = maoea.minimize(problem, "SPEA2+SDE", evaluations=30_000, seed=1, scale=True).F
    found, front = (found - low) / span, (front - low) / span
    assert np.min([front[:, [k]] - found[:, k] for k in range(m)], axis=0).max() < 1e-9
    assert maoea.igd(found, front, plus=True) < (0.5 if name.endswith("WFG1") else 0.1)


def test_dtlz7s_front_is_pymoos():
    theirs = pymoo.problems.get_problem("dtlz7", n_var=22, n_obj=3)
    front = maoea.get_problem("DTLZ7", 3).reference_front()
    assert theirs.evaluate(np.hstack([front[:, :2], np.zeros((10_000, 20))])) == pytest.approx(
        front
    )


@pytest.mark.parametrize("name", ["RE41", "RE42", "RE61"])
def test_engineering_problems_give_their_authors_values(name):
    case, problem = ENGINEERING[name], maoea.get_problem(name)
    assert (list(problem.lower), list(problem.upper)) == (case["lower"], case["upper"])
    np.testing.assert_allclose(problem.evaluate(case["X"])[0], case["F"], rtol=1e-9, atol=1e-10)
    best = maoea.minimize(problem, "Two_Arch2", evaluations=20_000, seed=1, scale=True).F.min(0)
    assert (abs(best - case["ideal"]) < 0.02 * np.subtract(case["nadir"], case["ideal"])).all()


def test_bad_requests():
    with pytest.raises(ValueError, match="n_obj of RE41 is always 4, not 3"):
        maoea.get_problem("RE41", 3)
    with pytest.raises(ValueError, match="front of DTLZ5 with 5 objectives is not known"):
        maoea.get_problem("DTLZ5", 5).reference_front()
    with pytest.raises(ValueError, match=r"'WFG10'.*Choose from: DTLZ1"):
        maoea.get_problem("WFG10", 5)
    with pytest.raises(ValueError, match="n_obj must be a whole number from 2 to 100, not 1"):
        maoea.get_problem("WFG1", 1)
    with pytest.raises(ValueError, match="must be even"):
        maoea.get_problem("WFG2", 3, n_var=9)
    with pytest.raises(ValueError, match=r"WFG2's grid.* to 17, not 30"):
        maoea.get_problem("WFG2", 30).reference_front("paper")
    with pytest.raises(ValueError, match=r"shape \(solutions, 12\), not \(1, 3\)"):
        maoea.get_problem("DTLZ2", 3).evaluate([[0, 0, 0]])
