"""Each multi-objective algorithm of pymoo's in a study, against pymoo's own ``minimize``."""

import importlib
import inspect
import pkgutil
from contextlib import nullcontext

import numpy as np
import pymoo.algorithms.moo
import pymoo.core.algorithm
import pymoo.core.problem
import pymoo.optimize
import pymoo.problems
import pytest
from pymoo.algorithms.moo.pinsga2 import PINSGA2, AutomatedDM
from pymoo.algorithms.moo.spea2 import SPEA2
from pymoo.algorithms.soo.nonconvex.ga import GA
from pymoo.experimental.algorithms.gde3 import GDE3
from pymoo.util.archive import MultiObjectiveArchive

from maoea.algorithms.from_pymoo import _seeded_by, wrapped
from maoea.operators.vectors import layered_lattice
from maoea.problems.from_pymoo import as_problem
from maoea.study.file import entries
from maoea.study.runs.execution import Setting, execute

from conftest import ROOT

SIZE, BUDGET = 10, 40
DTLZ2 = pymoo.problems.get_problem("dtlz2", n_var=5, n_obj=3)
C2_DTLZ2 = pymoo.problems.get_problem("c2dtlz2", n_var=5, n_obj=3)
POINTS = [[0.5, 0.2, 0.4]]
OPTIONS = {
    "RNSGA2": {"ref_points": POINTS},
    "RNSGA3": {"ref_points": POINTS, "pop_per_ref_point": 6},
}
UNCONSTRAINED = {"DNSGA2", "KGB", "MOEAD", "ParallelMOEAD"}
SIZED_BY_VECTORS = {"CTAEA", "MOEAD", "ParallelMOEAD", "RNSGA3"}


def walk_pymoo():
    """The classes by their names in a study file, and the modules that lack a package."""
    found, broken = {}, []
    for info in pkgutil.walk_packages(pymoo.algorithms.moo.__path__, "pymoo.algorithms.moo."):
        try:
            module = importlib.import_module(info.name)
        except ModuleNotFoundError:
            broken.append(info.name)
            continue
        for name, kind in inspect.getmembers(module, inspect.isclass):
            if issubclass(kind, pymoo.core.algorithm.Algorithm) and kind.__module__ == info.name:
                found[name] = kind
    return found, broken


FOUND, BROKEN = walk_pymoo()


def entry(name, **options):
    use = f"{FOUND[name].__module__}:{name}"
    return entries.algorithm({"name": "Theirs", "use": use, "options": options}, ROOT).algorithm


def in_a_study(algorithm, problem=DTLZ2, seed=1):
    setting = Setting(
        algorithm=algorithm,
        problem=as_problem(problem),
        evaluations=BUDGET,
        population=SIZE,
        scale=False,
        ranges=None,
        checkpoints=(),
    )
    return execute(setting, seed).result


def in_pymoo(name, problem):
    arguments = {key: np.array(value)[()] for key, value in OPTIONS.get(name, {}).items()}
    if "ref_dirs" in inspect.signature(FOUND[name]).parameters:
        arguments["ref_dirs"] = layered_lattice(problem.n_obj, SIZE, "shrunk")
    if name not in SIZED_BY_VECTORS:
        arguments["pop_size"] = SIZE
    # CMOPSO draws without its seed, so that pymoo's own run would not even equal itself.
    with _seeded_by(np.random.default_rng(1).spawn(1)[0]) if name == "CMOPSO" else nullcontext():
        algorithm = FOUND[name](**arguments)
        return pymoo.optimize.minimize(problem, algorithm, ("n_eval", BUDGET), seed=1)


def cases():
    for name in sorted(FOUND.keys() - {"PINSGA2"}):
        compiles = name.startswith("AGEMOEA")  # pymoo does so anew in every process
        yield pytest.param(name, marks=[pytest.mark.slow] if compiles else [])


def test_the_walk_finds_pymoos_algorithms():
    assert {"NSGA2", "SPEA2", "MOPSO_CD", "MOEAD", "RVEA", "PINSGA2"} < FOUND.keys()


@pytest.mark.filterwarnings("ignore::RuntimeWarning:pymoo")
@pytest.mark.parametrize("name", list(cases()))
def test_a_run_is_pymoos_population_or_archive_whatever_ran_before(name):
    algorithm = entry(name, **OPTIONS.get(name, {}))
    for problem in (DTLZ2,) if name in UNCONSTRAINED else (C2_DTLZ2, DTLZ2):
        expected, result = in_pymoo(name, problem), in_a_study(algorithm, problem)
        X, F = (expected.archive if name == "MOPSO_CD" else expected.pop).get("X", "F")
        assert np.array_equal(result.X, X) and np.array_equal(result.F, F)
        assert result.evaluations == expected.algorithm.evaluator.n_eval


def test_nsga3_is_scored_on_all_its_members_and_not_on_the_few_that_pymoo_returns():
    inverted = pymoo.problems.get_problem("dtlz1^-1", n_obj=3)
    assert len(in_pymoo("NSGA3", inverted).F) < len(in_a_study(entry("NSGA3"), inverted).F) == SIZE


def test_an_archive_that_the_user_adds_is_scored():
    result = in_a_study(wrapped(SPEA2(pop_size=SIZE, archive=MultiObjectiveArchive()), {}))
    assert len(result) > SIZE and len(result.front()) == len(result)


def problems(name, m, **options):
    written = {"name": "Theirs", "use": f"pymoo:{name}", "options": options}
    return entries.instances(written, {"objectives": m, "evaluations": 500}, ROOT, None)


@pytest.mark.parametrize(
    ("name", "with_three", "with_ten"),
    [
        ("dtlz1", 7, 14),
        ("dtlz2", 10, 17),
        ("dtlz7", 10, 17),
        ("c1dtlz1", 12, 19),
        ("c3dtlz4", 7, 14),
        ("convex_dtlz2", 10, 17),
        ("wfg4", 24, 38),
    ],
)
def test_a_scalable_problem_gets_enough_variables(name, with_three, with_ten):
    small, large = (instance.problem for instance in problems(name, [3, 10]))
    assert (small.n_var, large.n_var) == (with_three, with_ten)
    assert problems(name, 3, n_obj=10)[0].problem.n_var == with_ten
    assert large.evaluate(np.random.default_rng(0).random((20, with_ten)))[0].min() >= 0


@pytest.mark.parametrize("name", ["dtlz1", "dtlz7", "c1dtlz1", "sdtlz1", "wfg4", "mw4", "zcat1"])
def test_too_few_variables_are_refused_by_name(name):
    with pytest.raises(ValueError, match="n_var"):
        problems(name, 10, n_obj=10, n_var=7)


def test_so_are_those_of_a_ready_problem():
    with pytest.raises(ValueError, match="needs an n_var of at least 8, not 7"):
        as_problem(pymoo.problems.get_problem("dtlz1", n_obj=8))


def test_the_population_is_the_studys_even_with_fewer_vectors():
    assert len(layered_lattice(3, 20, "shrunk")) == 15
    assert entry("UNSGA3")._made_for(3, 20).pop_size == 20


class PrefersTheFirstObjective(AutomatedDM):
    def makeDecision(self, F):
        return "a" if F[0, 0] < F[1, 0] else "b"


@pytest.mark.parametrize(
    "make",
    [
        lambda: PINSGA2(SIZE, tau=3, vf_type="linear", automated_dm=PrefersTheFirstObjective()),
        lambda: GDE3(pop_size=SIZE),
    ],
    ids=["PINSGA2 with a decision maker", "the experimental GDE3"],
)
def test_so_is_a_run_of_the_others(make):
    problem = pymoo.problems.get_problem("zdt1", n_var=3)
    with _seeded_by(np.random.default_rng(1).spawn(1)[0]):  # this GDE3 forgets its seed too
        expected = pymoo.optimize.minimize(problem, make(), ("n_eval", BUDGET), seed=1)
    algorithm = wrapped(make(), {})
    for _ in range(2):
        assert np.array_equal(in_a_study(algorithm, problem).F, expected.pop.get("F"))


def test_a_run_leaves_no_state_in_a_default_argument_or_a_ready_algorithm():
    for algorithm in (entry("SPEA2"), wrapped(SPEA2(pop_size=SIZE), {})):
        first, other, again = (in_a_study(algorithm, seed=seed).F for seed in (1, 2, 1))
        assert np.array_equal(first, again) and not np.array_equal(first, other)
    assert SPEA2().survival.norm is None


def test_runs_repeat_where_pymoo_forgets_its_seed():
    class Ties(pymoo.core.problem.Problem):
        def _evaluate(self, X, out):
            out["F"], out["G"], self.latest = X, np.ones(len(X)), X.copy()

    ties, usual = Ties(n_var=2, n_obj=2, n_ieq_constr=1, xl=0, xu=1), np.random.default_rng
    last_children = []
    for _ in range(2):
        in_a_study(entry("NSGA3"), ties)
        last_children.append(ties.latest)
    assert np.array_equal(*last_children)
    assert np.array_equal(in_a_study(entry("CMOPSO")).F, in_a_study(entry("CMOPSO")).F)
    assert np.random.default_rng is usual


def test_those_that_cannot_run_are_refused_by_name():
    with pytest.raises(ValueError, match="PINSGA2 asks a person"):
        entry("PINSGA2")
    with pytest.raises(ValueError, match="RNSGA2 needs the option 'ref_points'"):
        entry("RNSGA2")
    with pytest.raises(ValueError, match="unknown option 'popsize'"):
        entry("NSGA2", popsize=5)
    with pytest.raises(ValueError, match="SPEA2 is already set up"):
        wrapped(SPEA2().setup(DTLZ2), {})
    with pytest.raises(ValueError, match="pymoo's GA cannot run on DTLZ2"):
        in_a_study(wrapped(GA, {}))
    for name in UNCONSTRAINED & FOUND.keys():
        with pytest.raises(ValueError, match=f"pymoo's {name} cannot run on C2DTLZ2"):
            in_a_study(entry(name), C2_DTLZ2)
    for module in BROKEN:
        with pytest.raises(ValueError, match=f"cannot import {module}.*No module named"):
            entries.algorithm({"name": "Theirs", "use": f"{module}:Any"}, ROOT)
