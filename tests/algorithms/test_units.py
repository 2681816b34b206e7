"""By default, no result on real work depends on the objectives' units, zero or sense."""

import moocore
import numpy as np
import pymoo.core.problem
import pymoo.problems
import pytest
from pymoo.problems.functional import FunctionalProblem

import maoea

from toys import ALL, Greedy, each_algorithm, minimize, simplex, smallest_sums

pytestmark = pytest.mark.filterwarnings("error")
SPHERE = maoea.get_problem("DTLZ2", 3)
# The factor and the constant of each objective. One with a negative factor is maximised.
CHANGES = {
    "units": ([1, 10, 100], 0),
    "extreme units": ([1e-9, 1, 1e9], 0),
    "zero": (1, [100, 100, -1e4]),
    "maximised": ([1, 1, -1], [0, 0, 10]),
}


def changed(built_in, factors, constants, has_front=False):
    def convert(F):
        return F * factors + constants

    return maoea.Problem(
        lambda X: convert(built_in.evaluate(X)[0]),
        built_in.lower,
        built_in.upper,
        maximize=np.flatnonzero(np.less(factors, 0)).tolist(),
        front=convert(built_in.reference_front()) if has_front else None,
    )


def volume_on_sphere(problem, algorithm, **settings):
    result = minimize(problem, algorithm, evaluations=4_000, population=45, **settings)
    return moocore.hypervolume(SPHERE.evaluate(result.X)[0], ref=[1.1] * 3)


@each_algorithm
def test_on_real_work_units_zero_and_sense_move_the_volume_by_under_5_percent(algorithm):
    as_published = volume_on_sphere(SPHERE, algorithm)
    plain = volume_on_sphere(changed(SPHERE, 1, 0), algorithm)
    assert plain > 0.95 * as_published
    for name, change in CHANGES.items():
        volume = volume_on_sphere(changed(SPHERE, *change), algorithm)
        assert volume == pytest.approx(plain, rel=0.05), name


@each_algorithm
def test_units_that_change_no_digit_change_no_design(algorithm):
    car = maoea.get_problem("RE41")
    problem = changed(car, [2.0**-30, -1, 2.0**14, 1], 0)
    assert np.array_equal(minimize(problem, algorithm).X, minimize(car, algorithm).X)


@pytest.mark.parametrize("algorithm", ["MOEA/D", "MOEA/DD", "MOMBI-II"])
def test_the_published_algorithm_can_be_asked_for_and_does_depend_on_units(algorithm):
    problem = changed(SPHERE, *CHANGES["units"])
    assert volume_on_sphere(problem, algorithm, scale=False) < 0.9 * volume_on_sphere(
        problem, algorithm
    )


class WithFront(pymoo.core.problem.Problem):
    def _evaluate(self, X, out):
        out["F"] = X

    def _calc_pareto_front(self):
        return np.zeros((1, 2))


@each_algorithm
def test_a_test_problem_runs_the_algorithm_as_published(algorithm):
    wfg4 = maoea.get_problem("WFG4", 3)
    for problem in (wfg4, changed(wfg4, 1, 0, has_front=True), pymoo.problems.get_problem("zdt1")):
        usual = minimize(problem, algorithm, evaluations=100)
        published = minimize(problem, algorithm, evaluations=100, scale=False)
        assert np.array_equal(usual.X, published.X) and "scale" not in usual.settings


def test_a_problem_that_a_user_wrote_for_pymoo_is_real_work_unless_it_has_a_front():
    def scale_on(problem):
        return minimize(problem, "RVEA", evaluations=21).settings.get("scale", False)

    box = {"xl": np.zeros(2), "xu": np.ones(2)}
    assert scale_on(FunctionalProblem(2, [np.min, np.max], **box)) is True
    assert scale_on(WithFront(n_var=2, n_obj=2, **box)) is False


@pytest.mark.parametrize("change", ["zero", "maximised"])
def test_moeadd_finds_a_known_front_wherever_its_zero_lies(change):
    problem = changed(SPHERE, *CHANGES[change], has_front=True)
    expected = volume_on_sphere(SPHERE, "MOEA/DD")
    assert volume_on_sphere(problem, "MOEA/DD") == pytest.approx(expected, rel=0.05)
    assert volume_on_sphere(problem, "MOEA/DD", scale=False) < 0.8 * expected


@pytest.mark.parametrize("name", ["Minus-DTLZ2", "DTLZ7"])
def test_moeadd_on_a_built_in_front_that_lies_away_from_zero(name):
    problem = maoea.get_problem(name, 3)

    def distance(**scale):
        result = minimize(problem, "MOEA/DD", evaluations=10_000, population=45, **scale)
        return maoea.igd(result, problem.reference_front())

    assert distance() < 0.7 * distance(scale=False)


class Derived(type(maoea.get_algorithm("RVEA"))):
    pass


@pytest.mark.parametrize("algorithm", [smallest_sums, Greedy(), Derived()])
def test_a_users_algorithm_sees_the_problems_own_units(algorithm):
    problem = maoea.Problem(lambda X: simplex(X) * [1, 10, 1000], 0, [1, 1, 1])
    usual = minimize(problem, algorithm).X
    assert np.array_equal(usual, minimize(problem, algorithm, scale=False).X)
    assert not np.array_equal(usual, minimize(problem, algorithm, scale=True).X)


def test_the_default_algorithm_is_the_advised_one():
    runs = {name: minimize(SPHERE, name, evaluations=100).X for name in ALL}
    usual = maoea.minimize(SPHERE, evaluations=100, population=21, seed=1)
    assert np.array_equal(usual.X, runs["SPEA2+SDE normalised"])
    assert not np.array_equal(usual.X, runs["AnD"])
