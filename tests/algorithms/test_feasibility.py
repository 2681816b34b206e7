"""C-AnD's rule by hand, and constrained runs of all eight algorithms."""

import numpy as np
import pytest
from pymoo.problems import get_problem as pymoos_problem
from pymoo.util.ref_dirs import get_reference_directions

import maoea
from maoea.algorithms import feasibility
from maoea.algorithms.population import Population

from toys import run, simplex

EIGHT = ["AnD", "RVEA", "SPEA2+SDE", "MOEA/D", "NSGA-III", "MOMBI-II", "MOEA/DD", "Two_Arch2"]
each_of_the_eight = pytest.mark.parametrize("algorithm", EIGHT)
pytestmark = pytest.mark.filterwarnings("ignore:.*(a penalty|failed)")


def numbered(G):
    rows = np.arange(float(len(G)))[:, None]
    return Population(rows, rows, np.array(G, float))


def numbers(members):
    return members.X.ravel().tolist()


def test_the_rule_by_hand():
    union = numbered([[2, 2], [0, -1], [3, -9], [-1, -1], [0, 0]])  # violations 4, 0, 3, 0, 0
    assert numbers(feasibility.candidates(union, 2)) == [1, 3, 4]
    assert numbers(feasibility.candidates(union, 4)) == [1, 3, 4, 2]
    assert numbers(feasibility.feasible_if_any(union)) == [1, 3, 4]
    assert numbers(feasibility.feasible_if_any(numbered([[2], [1]]))) == [0, 1]
    assert list(feasibility.tournament_cost(union, np.ones(5))) == [4, 0, 3, 0, 0]
    assert list(feasibility.tournament_cost(numbered([[0], [-1]]), np.array([7, 5]))) == [7, 5]


def height_above_front(name, F):
    """By what share each point lies beyond the front, from the problems' definitions."""
    squares = F * F
    if name == "C1-DTLZ1":  # the plane on which the objectives add up to 1/2
        return 2 * F.sum(axis=1) - 1
    if name == "C2-DTLZ2":  # parts of the unit sphere
        return np.sqrt(squares.sum(axis=1)) - 1
    return np.sqrt(squares.sum(axis=1) - 0.75 * squares.max(axis=1)) - 1  # the outermost ellipsoid


@each_of_the_eight
@pytest.mark.parametrize(
    ("name", "budget", "most"),
    [("C1-DTLZ1", 30_000, 0.04), ("C2-DTLZ2", 6000, 0.1), ("C3-DTLZ4", 9000, 0.2)],
)
def test_a_run_ends_feasible_and_spread_over_the_front(algorithm, name, budget, most):
    """On DTLZ4, MOEA/D and MOEA/DD lose an objective in some runs, so the median run is judged."""
    problem, distances = maoea.get_problem(name, 3), []
    theirs = pymoos_problem(name.replace("-", "").lower(), n_var=problem.n_var, n_obj=3)
    front = theirs.pareto_front(get_reference_directions("das-dennis", 3, n_partitions=20))
    for seed in (1, 2, 3):
        result = maoea.minimize(problem, algorithm, evaluations=budget, population=92, seed=seed)
        assert (theirs.evaluate(result.X, return_values_of=["G"]) <= 1e-12).all()
        assert np.median(height_above_front(name, result.F)) < 0.05
        distances.append(maoea.igd(result.F, front))
    assert np.median(distances) < most


@each_of_the_eight
@pytest.mark.parametrize("name", ["C1-DTLZ1", "C2-DTLZ2", "C3-DTLZ4"])
def test_with_scale_whole_numbers_failures_and_a_log(algorithm, name, tmp_path):
    original, calls = maoea.get_problem(name, 3), []
    upper = np.array([1, 1] + [10] * (original.n_var - 2))  # the distance variables are in tenths

    def simulator(X):
        calls.append(len(X))
        F, G = original.evaluate(X / upper)
        return np.where(X[:, -1:] % 3 == 1, np.nan, F * [1, 100, 0.01]), G

    problem = maoea.Problem(simulator, 0 * upper, upper, integrality=upper > 1)
    settings = {"evaluations": 3000, "population": 40, "seed": 1, "scale": True}
    is_logged = name == "C3-DTLZ4"  # a log is slow, and this problem has the most constraints
    settings |= {"failures": "skip", "log": tmp_path / "log.db" if is_logged else None}
    result = maoea.minimize(problem, algorithm, **settings)
    F, G = original.evaluate(result.X / upper)
    assert result.settings["failed"] > 0 and (result.X[:, 2:] % 1 == 0).all()
    assert len(result) >= 10 and (G <= 0).all()
    assert np.median(height_above_front(name, F)) < 0.1
    if is_logged:
        calls.clear()
        again = maoea.minimize(problem, algorithm, **settings)
        assert np.array_equal(again.X, result.X) and calls == [1, 1]  # the check of the log


@each_of_the_eight
def test_without_a_feasible_design_the_least_violating_come_back(algorithm):
    with pytest.warns(UserWarning, match="no feasible solution"):
        result = run(lambda X: (simplex(X), 1 + X[:, 2]), algorithm)
    assert result.G.min() < 1.005 and np.median(result.G) < 1.05


@each_of_the_eight
def test_the_only_feasible_design_is_kept_although_all_others_dominate_it(algorithm):
    def needle(X):
        found = (X == 0.5).all(axis=1, keepdims=True)
        return simplex(X) + 9 * found, 1.0 - found

    assert run(needle, algorithm, start=[[0.5, 0.5, 0.5]]).front().X[0].tolist() == [0.5] * 3


@pytest.mark.parametrize("algorithm", [name for name in EIGHT if name != "MOEA/DD"])
def test_a_constraint_that_always_holds_changes_nothing(algorithm):
    """C-MOEA/DD is left out: it chooses parents by tournaments, which MOEA/DD does not."""
    constrained = run(lambda X: (simplex(X), X[:, 0] - 2), algorithm)
    assert np.array_equal(constrained.X, run(simplex, algorithm).X)


def test_infeasible_members_leave_no_trace_in_mombi2s_bounds():
    """Their objectives lie far below the front here, and would hold the ideal point there."""

    def trap(X):
        violation = X[:, 2:] - 0.2
        return simplex(X) - [1000, 0, 0] * (violation > 0), violation

    result = run(trap, "MOMBI-II", evaluations=2000, scale=False)
    assert maoea.igd(result.F, get_reference_directions("das-dennis", 3, n_partitions=5)) < 0.06
