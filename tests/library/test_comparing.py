"""Scoring results and joining them, against moocore."""

import moocore
import numpy as np
import pytest

import maoea

from toys import minimize, simplex

MAXIMISE = [False, True, False]


def design(X):
    return simplex(X) * [1, -5, 1] + [0, 10, 0], X[:, 2] - 0.4


PROBLEM = maoea.Problem(design, 0, [1, 1, 1], maximize=[1])


@pytest.fixture(scope="module")
def runs():
    """A first population, which has infeasible members, and two good ones."""
    budgets = {"MOEA/D": 21, "AnD": 600, "NSGA-III": 600}
    return [minimize(PROBLEM, name, evaluations=budget) for name, budget in budgets.items()]


def test_scores_take_the_feasible_members_and_honour_maximised_objectives(runs):
    front, corner = maoea.join(runs).front().F, [2.5, -1, 2.5]
    assert not runs[0].feasible.all()
    for run in runs:
        F = run.F[run.feasible]
        volume = moocore.hypervolume(F, ref=corner, maximise=MAXIMISE)
        assert maoea.hypervolume(run, corner) == pytest.approx(volume)
        assert maoea.igd(run, front) == pytest.approx(moocore.igd(F, ref=front, maximise=MAXIMISE))
        plus = moocore.igd_plus(F, ref=front, maximise=MAXIMISE)
        assert maoea.igd(run, front, plus=True) == pytest.approx(plus)


def test_a_joined_result_serves_as_the_reference(runs):
    joined = maoea.join(runs)
    F = joined.front().F
    margin = 0.1 * np.ptp(F, axis=0)
    corner = np.where(MAXIMISE, F.min(axis=0) - margin, F.max(axis=0) + margin)
    for run in runs:
        assert maoea.hypervolume(run, joined) == pytest.approx(maoea.hypervolume(run, corner))
        assert maoea.igd(run, joined, plus=True) == maoea.igd(run, F, plus=True)
        table = run.F[run.feasible]
        assert maoea.igd(table, joined, plus=True) == maoea.igd(run, joined, plus=True)
    assert np.argmin([maoea.hypervolume(run, joined) for run in runs]) == 0


def test_a_joined_result_is_a_result_like_any_other(runs, tmp_path):
    maoea.join(dict(enumerate(runs)).values()).save(tmp_path / "all.npz")
    joined = maoea.Result.load(tmp_path / "all.npz")
    assert np.array_equal(joined.X, np.vstack([run.X for run in runs]))
    assert joined.evaluations == sum(run.evaluations for run in runs)
    F = joined.F[joined.feasible]
    best = moocore.is_nondominated(F, maximise=MAXIMISE, keep_weakly=True)
    assert np.array_equal(joined.front().F, F[best]) and len(joined.compromise()) == 1
    assert minimize(PROBLEM, start=joined.front(), population=None).feasible.all()


def test_a_result_with_nothing_feasible_gets_the_worst_scores(runs):
    nothing = runs[0][~runs[0].feasible]
    assert maoea.hypervolume(nothing, runs[1]) == 0 and maoea.igd(nothing, runs[1]) == np.inf
    for indicator in (maoea.hypervolume, maoea.igd):
        with pytest.raises(ValueError):
            indicator(runs[1], nothing)


def test_results_of_other_problems_are_refused(runs):
    minimised = minimize(maoea.Problem(design, 0, [1, 1, 1]))
    for use in (maoea.igd, maoea.hypervolume, lambda *both: maoea.join(both)):
        with pytest.raises(ValueError, match="maximize"):
            use(runs[0], minimised)
    with pytest.raises(ValueError, match="problem"):
        maoea.join([minimised, minimize(maoea.get_problem("C2-DTLZ2", 3, n_var=3))])
    with pytest.raises(ValueError, match="3 objectives"):
        maoea.hypervolume(runs[0], [1, 1])
    for bad in ([], runs[0], [runs[0].F]):
        with pytest.raises(ValueError, match="a list of results"):
            maoea.join(bad)
