"""The bridge to pymoo, both ways."""

import pickle
from copy import deepcopy

import numpy as np
import pymoo.optimize
import pymoo.problems
import pytest
from pymoo.algorithms.moo.nsga3 import NSGA3, comp_by_cv_then_random
from pymoo.constraints.as_obj import ConstraintsAsObjective
from pymoo.constraints.eps import AdaptiveEpsilonConstraintHandling
from pymoo.core.problem import Problem
from pymoo.core.repair import Repair
from pymoo.operators.crossover.pntx import TwoPointCrossover
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.bitflip import BitflipMutation
from pymoo.operators.mutation.nom import NoMutation
from pymoo.operators.sampling.rnd import BinaryRandomSampling
from pymoo.operators.selection.tournament import TournamentSelection

import maoea
from maoea.operators.vectors import layered_lattice
from maoea.pymoo import AnD

ZDT1 = pymoo.problems.get_problem("zdt1", n_var=4)
WHOLE = pymoo.problems.get_problem("bnh")
WHOLE.vtype = int


def theirs(problem, algorithm, generations=3):
    return pymoo.optimize.minimize(problem, algorithm, ("n_gen", generations), seed=1)


class Knapsack(Problem):
    """Four kinds of profit, and room for half of the weight."""

    def __init__(self):
        super().__init__(n_var=60, n_obj=4, n_ieq_constr=1, xl=0, xu=1, vtype=bool)
        rng = np.random.default_rng(0)
        self.profits, self.weights = rng.integers(10, 101, (60, 4)), rng.integers(10, 101, 60)

    def _evaluate(self, X, out):
        assert X.dtype == bool
        out["F"], out["G"] = -(X @ self.profits), X @ self.weights - self.weights.sum() / 2


def test_a_knapsack_is_solved_as_well_as_by_pymoos_binary_operators():
    operators = BinaryRandomSampling(), TwoPointCrossover(), BitflipMutation()
    options = dict(zip(("sampling", "crossover", "mutation"), operators, strict=True))
    peer = theirs(Knapsack(), NSGA3(layered_lattice(4, 56, "shrunk"), **options), 100).pop.get("F")
    for algorithm in ("AnD", "NSGA-III"):
        ours = maoea.minimize(Knapsack(), algorithm, evaluations=5600, population=56, seed=1).F
        assert maoea.hypervolume(ours, np.zeros(4)) > 0.98 * maoea.hypervolume(peer, np.zeros(4))


@pytest.mark.parametrize(("vtype", "upper"), [(int, 9), (bool, 1)])
def test_whole_variables_stay_whole(vtype, upper):
    class Whole(Problem):
        def _evaluate(self, X, out):
            assert X.dtype == vtype
            out["F"] = np.column_stack([X[:, :6].sum(axis=1), -X[:, 3:].sum(axis=1)])

    problem = Whole(n_var=9, n_obj=2, xl=0, xu=upper, vtype=vtype)
    ours = maoea.minimize(problem, evaluations=300, population=20, seed=1)
    for X in (ours.X, theirs(problem, AnD(20), 15).pop.get("X")):
        assert (X % 1 == 0).all() and (X.min(), X.max()) == (0, upper)


def test_each_operator_is_honoured():
    class FirstIsHalf(Repair):
        def _do(self, problem, X, **kwargs):
            X[:, 0] = 0.5
            return X

    given = np.random.default_rng(0).random((10, 4))
    assert (theirs(ZDT1, AnD(10, sampling=given), 1).pop.get("X") == given).all()
    assert (theirs(ZDT1, AnD(10, repair=FirstIsHalf())).pop.get("X")[:, 0] == 0.5).all()
    assert theirs(ZDT1, AnD(10, n_offsprings=3)).algorithm.evaluator.n_eval == 16
    idle = {"sampling": given, "crossover": SBX(prob=0.0), "mutation": NoMutation()}
    copies = theirs(ZDT1, AnD(10, eliminate_duplicates=False, **idle))
    assert set(map(tuple, copies.pop.get("X"))) <= set(map(tuple, given))
    assert copies.algorithm.evaluator.n_eval == 30
    assert theirs(ZDT1, AnD(10, eliminate_duplicates=True, **idle)).algorithm.evaluator.n_eval == 10
    with pytest.raises(ValueError, match=r"'mutatoin'. Did you mean 'mutation'"):
        AnD(mutatoin=NoMutation())


@pytest.mark.parametrize("duplicate", [deepcopy, lambda a: pickle.loads(pickle.dumps(a))])
@pytest.mark.parametrize(
    ("problem", "operators"), [(ZDT1, {}), (ZDT1, {"crossover": SBX()}), (WHOLE, {})]
)
def test_a_copy_goes_on_alike(problem, operators, duplicate):
    running = duplicate(AnD(10, **operators)).setup(problem, termination=("n_gen", 6), seed=1)
    for _ in range(3):
        running.next()
    copy = duplicate(running)
    expected = theirs(problem, AnD(10, **operators), 6).pop.get("X")
    for algorithm in (running, copy):
        assert np.array_equal(duplicate(algorithm.run()).pop.get("X"), expected)


def test_the_tournament_is_that_of_pymoos_nsga3_but_ties_keep_to_the_seed():
    selection = TournamentSelection(func_comp=comp_by_cv_then_random)
    problem = pymoo.problems.get_problem("tnk")
    ours, peer = (theirs(problem, AnD(10, crossover=SBX(), selection=s)) for s in (None, selection))
    assert np.array_equal(ours.pop.get("X"), peer.pop.get("X"))

    class Ties(Problem):
        def _evaluate(self, X, out):
            out["F"], out["G"] = X, np.ones(len(X))

    ties = Ties(n_var=2, n_obj=2, n_ieq_constr=1, xl=0, xu=1)
    first, again = (theirs(ties, AnD(10, crossover=SBX())).algorithm.off for _ in range(2))
    assert np.array_equal(first.get("X"), again.get("X"))


def test_a_problem_whose_constraints_pymoo_has_made_an_objective():
    bnh = pymoo.problems.get_problem("bnh")
    result = maoea.minimize(ConstraintsAsObjective(bnh), evaluations=40, population=20, seed=1)
    assert result.G.shape == (20, 0)
    assert np.array_equal(result.F[:, 1:], bnh.evaluate(result.X, return_values_of=["F"]))


def test_pymoos_wrapper_for_adaptive_constraints():
    tnk = pymoo.problems.get_problem("tnk")
    answer = theirs(tnk, AdaptiveEpsilonConstraintHandling(AnD(20)), 30)
    assert (answer.G <= 0).all() and len(answer.pop) == 20
    assert not np.array_equal(answer.pop.get("X"), theirs(tnk, AnD(20), 30).pop.get("X"))


def test_ask_and_tell_gives_the_run_of_minimize():
    algorithm = AnD(10).setup(ZDT1, seed=1)
    for _ in range(3):
        designs = algorithm.ask()
        algorithm.evaluator.eval(ZDT1, designs)
        algorithm.tell(infills=designs)
    assert np.array_equal(algorithm.pop.get("X"), theirs(ZDT1, AnD(10)).pop.get("X"))


@pytest.mark.filterwarnings("ignore:no feasible")
@pytest.mark.parametrize(("h", "is_met"), [(-0.9e-4, True), (1.1e-4, False)])
def test_an_equality_is_met_within_pymoos_tolerance(h, is_met):
    class Level(Problem):
        def _evaluate(self, X, out):
            out["F"], out["H"] = X, np.full(len(X), h)

    level = Level(n_var=2, n_obj=2, n_eq_constr=1, xl=0, xu=1)
    assert maoea.minimize(level, evaluations=4, population=4).feasible.tolist() == [is_met] * 4


@pytest.mark.parametrize(("name", "limit"), [("zdt1", 0.1), ("bnh", 3), ("c2dtlz2", 0.15)])
def test_pymoo_both_ways(name, limit):
    problem = pymoo.problems.get_problem(name)
    front = maoea.get_problem(name).reference_front() if "dtlz" in name else problem.pareto_front()
    ours = maoea.minimize(problem, evaluations=10_000, seed=1)
    first, again = theirs(problem, AnD(), 100), theirs(problem, AnD(), 100)
    assert maoea.igd(ours.front().F, front) < limit and maoea.igd(first.F, front) < limit
    assert (first.X == again.X).all() and first.algorithm.evaluator.n_eval == 10_000
