"""What a real problem needs: whole numbers, failures, units, and answers in many forms."""

import math
import warnings
from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import numpy as np
import pandas as pd
import pymoo.core.problem
import pytest

import maoea

from toys import (
    ALL,
    every_algorithm,
    minimize,
    run,
    simplex,
)

pytestmark = pytest.mark.filterwarnings("error")


@every_algorithm
def test_whole_numbers(algorithm):
    seen = []

    def function(X):
        seen.extend(X.tolist())
        return simplex(X / [1, 7, 1, 1] % 1.001)

    problem = maoea.Problem(function, [0, -0.5, 0, 0], [1, 7.9, 1, 1], integrality=[0, 1, 1, 0])
    result = minimize(problem, algorithm)
    assert len(seen) == result.evaluations
    assert {x[1] for x in seen} == set(range(8)) and {x[2] for x in seen} == {0, 1}
    assert len({x[0] for x in seen}) > 50 and set(map(tuple, result.X)) <= set(map(tuple, seen))
    assert len(np.unique(result.X, axis=0)) == len(result)


@pytest.mark.parametrize("algorithm", ALL)
def test_bits_do_not_stall_or_repeat(algorithm):
    def function(X):  # the last 30 bits should all be 1
        trade = X[:, :10].sum(axis=1)
        return np.column_stack([trade, 10 - trade]) + (30 - X[:, 10:].sum(axis=1))[:, None]

    problem = maoea.Problem(function, 0, np.ones(40), integrality=True)
    result = minimize(problem, algorithm, evaluations=4000)
    assert result.X[:, 10:].sum(axis=1).max() == 30
    assert len(result) == 21 or algorithm in ("RVEA", "Two_Arch2", "MOEA/D")


@every_algorithm
def test_a_space_smaller_than_the_population(algorithm):
    problem = maoea.Problem(lambda X: np.hstack([X, 1 - X]), 0, 1, integrality=[True, True])
    result = minimize(problem, algorithm, evaluations=100)
    assert 1 <= len(result) <= 4 and result.evaluations >= 100


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        ({"integrality": [True]}, "for each of the 2 variables"),
        ({"integrality": [0, 2]}, "True or False"),
        ({"integrality": True}, "variable 0 takes whole numbers, so its bounds must enclose one"),
        ({"variable_names": ["a"]}, "1 variable_names for 2"),
        ({"variable_names": ["a", "b"], "objective_names": ["b", "c"]}, "'b' would head two"),
    ],
)
def test_bad_variables(settings, message):
    with pytest.raises(ValueError, match=message):
        maoea.Problem(simplex, [0.2, 0], [0.8, 1], **settings)


def test_one_bound_serves_every_variable():
    assert list(maoea.Problem(simplex, -1, [1, 2, 3]).lower) == [-1] * 3
    assert list(maoea.Problem(simplex, [1, 2, 3], 9).upper) == [9] * 3


def crash():
    raise RuntimeError("no mesh")


FAILURES = {
    "raises": crash,
    "None": lambda: None,
    "one NaN": lambda: np.nan,
    "NaN": lambda: [1, np.nan, 1],
    "infinity": lambda: [1, 1, -np.inf],
    "masked": lambda: np.ma.array([0, 0, 0], mask=[0, 1, 0]),
}


def unreliable(failure, calls):
    def function(x):
        calls.append(x[0] > 0.7)
        return FAILURES[failure]() if x[0] > 0.7 else simplex(x[None])[0]

    return maoea.Problem(function, 0, [1, 1, 1], vectorized=False)


@every_algorithm
@pytest.mark.parametrize("failure", FAILURES)
def test_failures_cost_an_evaluation_and_stay_out(algorithm, failure):
    calls = []
    result = minimize(unreliable(failure, calls), algorithm, failures="skip", evaluations=200)
    assert (result.evaluations, result.failed) == (len(calls), sum(calls)) and result.failed
    assert result.X[:, 0].max() <= 0.7 and (simplex(result.X) == result.F).all()
    assert f"{result.failed} failed" in repr(result) and result.first_failure in repr(result)
    assert ("RuntimeError: no mesh" in result.first_failure) == (failure == "raises")


@pytest.mark.parametrize("failure", FAILURES)
def test_by_default_a_failure_raises_and_names_the_argument(failure):
    with pytest.raises((RuntimeError, ValueError), match='failures="skip"'):
        minimize(unreliable(failure, []))


@pytest.mark.parametrize("how", ["raises", "NaN", "masked", "list"])
def test_a_vectorised_function_loses_only_the_designs_that_fail(how):
    def function(X):
        bad, F = X[:, :1] > 0.7, simplex(X)
        if how == "raises":
            return crash() if bad.any() else F
        if how == "list":
            return [None if is_bad else f for is_bad, f in zip(bad, F, strict=True)]
        masked = np.ma.array(F, mask=np.broadcast_to(bad, F.shape))
        return masked if how == "masked" else masked.filled(np.nan)

    expected = minimize(unreliable("None", []), failures="skip")
    with ThreadPoolExecutor(2) as pool:
        for executor in (None, pool):
            result = run(function, evaluations=600, failures="skip", executor=executor)
            assert (result.X == expected.X).all() and result.failed == expected.failed


@pytest.mark.parametrize("working", [0, 30])
def test_a_run_stops_when_nearly_all_fail(working):
    calls = []

    def function(x):
        calls.append(x)
        return simplex(x[None])[0] if len(calls) <= working else crash()

    with pytest.raises(ValueError, match=r"nearly all designs fail.*no mesh"):
        minimize(maoea.Problem(function, 0, [1] * 3, vectorized=False), failures="skip")
    assert len(calls) < 260


def test_skipping_does_not_hide_a_wrong_answer():
    with pytest.raises(ValueError, match="booleans as constraints"):
        run(lambda X: (simplex(X), X > 0.5), failures="skip")
    with pytest.raises(ValueError, match="Choose from: raise, skip"):
        run(simplex, failures="ignore")


@pytest.mark.parametrize("count", [1, 2, 21])
@pytest.mark.parametrize("columns", [list, tuple, np.array])
def test_constraints_in_a_list_of_columns_get_the_advice_that_works(count, columns):
    def constraints(X):
        return [0.5 - X[:, 0]] * count

    with pytest.raises(ValueError, match=r"np\.column_stack\(\[g1, g2\]\)") as error:
        run(lambda X: (simplex(X), columns(constraints(X))))
    assert "vectorized" not in str(error.value)
    assert run(lambda X: (simplex(X), np.column_stack(constraints(X)))).X[:, 0].min() >= 0.5


@pytest.mark.parametrize("columns", [list, tuple])
@pytest.mark.parametrize("m", [2, 3])
def test_objectives_in_a_list_of_columns_get_that_advice_too(columns, m):
    with pytest.raises(ValueError, match=r"np\.column_stack\(\[f1, f2\]\)"):
        run(lambda X: columns(simplex(X).T[:m]))


def test_nan_where_a_constraint_is_broken_gets_the_advice_that_works():
    def problem(outside):
        def function(X):
            room = 0.3**2 - ((X - 0.5) ** 2).sum(axis=1)
            root = np.where(room >= 0, np.sqrt(abs(room)), outside)
            return np.column_stack([X[:, 0], 1 - X[:, 0] + root]), -room

        return maoea.Problem(function, 0, [1] * 8)

    for failures in ("raise", "skip"):
        with pytest.raises(ValueError, match="constraint is broken, return finite objectives"):
            minimize(problem(np.nan), failures=failures)
    assert minimize(problem(0)).feasible.all()
    with pytest.raises(ValueError, match=r"constraints \[-1\.0\]\. To leave out"):
        run(lambda X: (X * np.nan, -np.ones(len(X))))


def test_no_evaluation_of_a_broken_generation_is_lost(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    for breaks_at, kept in ((95, 94), (130, 29)):
        seen = []

        def function(x, seen=seen, breaks_at=breaks_at):
            seen.append(x.copy())
            return crash() if len(seen) == breaks_at else simplex(x[None])[0]

        with pytest.raises(RuntimeError) as error:
            minimize(maoea.Problem(function, 0, [1] * 3, vectorized=False), population=100)
        assert (seen[-kept - 1 : -1] == error.value.unfinished.X).all()
        assert len(error.value.result) == min(breaks_at - 1, 100)


@every_algorithm
def test_scaling_makes_units_irrelevant(algorithm):
    units = np.array([2.0**-30, -1, 2.0**14])  # powers of two, so that not even rounding differs
    problem = maoea.Problem(lambda X: simplex(X) * units, 0, [1, 1, 1], maximize=1)
    result, plain = (
        minimize(problem, algorithm, scale=True),
        run(simplex, algorithm, scale=True, evaluations=600),
    )
    assert (result.X == plain.X).all() and (simplex(result.X) * units == result.F).all()


@pytest.mark.parametrize("algorithm", ALL)
def test_scaling_copes_with_any_factor_and_offset(algorithm):
    units, zero = np.array([1e-9, 1e2, 3e4]), np.array([0, -273.15, 1e6])
    front = maoea.get_problem("DTLZ1", 3).reference_front("random") * 2

    def quality(function, back):
        result = run(function, algorithm, scale=True, evaluations=3000, population=40)
        assert (function(result.X) == result.F).all()
        return maoea.igd(back(result.F), front, plus=True)

    changed = quality(lambda X: simplex(X) * units + zero, lambda F: (F - zero) / units)
    assert changed == pytest.approx(quality(simplex, lambda F: F), rel=0.5)


@pytest.mark.parametrize("algorithm", ["MOEA/D", "MOEA/DD"])
def test_a_scaled_compiled_problem_gets_the_same_run_as_a_python_one(algorithm):
    built_in = maoea.get_problem("Minus-WFG4", 3)
    wrapped = maoea.Problem(built_in.evaluate, built_in.lower, built_in.upper)
    ours, theirs = (minimize(problem, algorithm, scale=True) for problem in (built_in, wrapped))
    assert (ours.X == theirs.X).all() and (ours.F == theirs.F).all()


@pytest.mark.parametrize("failures", ["raise", "skip"])
@pytest.mark.parametrize(
    "function",
    [
        lambda x: [math.sin(x[0]), x[1]],
        lambda x: [float(x[0]), x[1]],
        lambda x: [x[0] if x[0] > 0 else 0, x[1]],
        lambda x: [x @ x, x[1]],
        lambda x: (lambda a, b, c: [a, b + c])(*x),
        lambda x: [np.sum(x**2), x[0]],
        lambda x: [x[0].is_integer(), x[1]],
        lambda x: [{0: 1.5, 1: 2.5}[round(x[0])], x[1]],
        lambda x: (x[0], x[1]),
    ],
)
def test_a_function_of_one_design_is_told_what_it_needs(function, failures):
    call = {"evaluations": 20, "population": 10, "seed": 1, "failures": failures}
    with pytest.raises(Exception, match="vectorized=False"):
        maoea.minimize(maoea.Problem(function, 0, [1, 1, 1]), **call)
    assert not maoea.minimize(
        maoea.Problem(function, 0, [1, 1, 1], vectorized=False), **call
    ).failed


def test_a_function_of_a_table_is_not_told_so_once_it_has_worked():
    def function(X):
        calls.append(len(X))
        if len(calls) in failing:
            raise TypeError("diverged")
        return X

    problem, calls, failing = maoea.Problem(function, 0, [1, 1]), [], (1, 2)
    result = maoea.minimize(problem, evaluations=10, population=10, failures="skip")
    assert result.first_failure.startswith("TypeError: diverged, for the solution")
    failing = range(100)
    with pytest.raises(TypeError) as caught:
        maoea.minimize(problem, evaluations=10, population=10)
    assert "vectorized" not in str(caught.value.__notes__)


def test_a_penalty_for_failed_designs_warns():
    def function(X):
        return simplex(X) + np.where(X[:, :1] > 0.7, [1e12, 0, 0], 0)

    with pytest.warns(UserWarning, match='1e\\+12 as f1.*failures="skip"') as caught:
        run(function)
    assert len(caught) == 1


def labelled(f):
    return {"size": f[2], "cost": f[0], "gain": -f[1]}


@pytest.mark.parametrize(
    ("function", "vectorized"),
    [
        (lambda X: pd.DataFrame(labelled(simplex(X).T)), True),
        (lambda X: labelled(simplex(X).T), True),
        (lambda X: [labelled(f) for f in simplex(X)], True),
        (lambda X: pd.DataFrame(labelled(simplex(X).T)).to_records(index=False), True),
        (lambda x: labelled(simplex(x[None])[0]), False),
        (lambda x: (labelled(simplex(x[None])[0]), []), False),
        (lambda x: pd.Series(labelled(simplex(x[None])[0])), False),
        (lambda x: list(simplex(x[None]).T * [[1], [-1], [1]]), False),
    ],
    ids=["frame", "dict", "dicts", "records", "one dict", "pair", "series", "one-element arrays"],
)
def test_labelled_objectives_are_read_by_name(function, vectorized):
    names = ["cost", "gain", "size"]
    problem = maoea.Problem(
        function, 0, [1] * 3, vectorized=vectorized, objective_names=names, maximize="gain"
    )
    result, plain = minimize(problem, evaluations=63), run(simplex, evaluations=63)
    assert (result.F * [1, -1, 1] == plain.F).all()


def test_labels_that_half_match_are_refused():
    names = ["cost", "profit", "size"]
    problem = maoea.Problem(
        lambda X: pd.DataFrame(labelled(simplex(X).T)), 0, [1] * 3, objective_names=names
    )
    with pytest.raises(ValueError, match=r"labelled \['size', 'cost', 'gain'\]"):
        minimize(problem)


@pytest.mark.parametrize("kind", ["pymoo", "vectorised"])
def test_every_worker_gets_work(kind):
    calls, all_busy = [], Barrier(64, timeout=600)

    def wait():
        calls.append(1)
        if len(calls) > 1:  # the first evaluation is made alone
            all_busy.wait()

    class Slow(pymoo.core.problem.ElementwiseProblem):
        def _evaluate(self, x, out):
            out["F"] = wait() or x

    problem = Slow(n_var=2, n_obj=2, xl=0, xu=1)
    if kind == "vectorised":
        problem = maoea.Problem(lambda X: wait() or X, 0, [1, 1])
    with ThreadPoolExecutor(64) as pool:
        assert len(minimize(problem, population=65, evaluations=65, executor=pool)) == 65


def test_a_compromise():
    F = np.array([[0, 100], [0.4, 70], [0.6, 60], [1, 0], [0.1, 0], [0.9, 99]], float)
    settings = {"objective_names": ["cost", "gain"], "maximize": [1]}
    F[:, 0] = 1 - F[:, 0]  # so that cost and gain conflict
    G = np.array([[0], [0], [0], [0], [0], [1.0]])  # the best of all is infeasible
    result = maoea.Result(np.arange(6.0)[:, None], F, G, 6, 1, settings)
    picks = [result.compromise(w).X.item() for w in (None, [9, 1], {"gain": 9}, [0, 1])]
    assert picks == [2, 3, 0, 0]
    for weights, message in (([1], "2 numbers"), ([1, -1], "at least 0"), ({"gane": 1}, "'gain'")):
        with pytest.raises(ValueError, match=message):
            result.compromise(weights)


def test_objectives_that_are_named_like_other_columns_keep_apart_from_them():
    names = ["g1", "x1", "feasible"]
    problem = maoea.Problem(lambda X: (simplex(X), X[:, 0] - 2), 0, [1] * 3, objective_names=names)
    result = minimize(problem, evaluations=21)
    frame = result.to_frame()
    assert list(frame) == [*names, "x1_", "x2", "x3", "g1_", "feasible_"]
    assert np.array_equal(frame[names], result.F)
    assert np.array_equal(minimize(problem, evaluations=21, start=frame, seed=2).X, result.X)


def test_names_reach_tables_and_plots(tmp_path):
    names = {"objective_names": ["a", "b", "$c_"], "variable_names": ["u", "v", "w"]}
    minimize(maoea.Problem(simplex, 0, [1] * 3, **names)).save(tmp_path / "run.npz")
    result = maoea.Result.load(tmp_path / "run.npz")
    assert list(result.to_frame()) == ["a", "b", "$c_", "u", "v", "w", "feasible"]
    assert [tick.get_text() for tick in result.plot(variables=True).get_xticklabels()] == list(
        "uvw"
    )
    ax = result.plot(kind="scatter")
    ax.figure.savefig(tmp_path / "plot.png")
    assert ax.get_zlabel() == "$c_"
    flat = run(lambda X: simplex(X)[:, 1:])
    assert (flat.plot(kind="scatter").collections[0].get_offsets() == flat.F).all()
    with pytest.raises(ValueError, match="2 or 3 axes, not 4"):
        minimize(maoea.get_problem("RE41")).plot(kind="scatter")


@pytest.mark.parametrize("algorithm", ["AnD", "SPEA2+SDE", "MOEA/DD"])
def test_a_first_range_that_would_overflow_is_not_taken_as_the_unit(algorithm):
    sizes = iter([1e-300, 1e-300])  # the first population is one of the first two calls

    def function(X):
        return X * [next(sizes, 1e100), 1]

    problem = maoea.Problem(function, [0, 0], 1)
    with warnings.catch_warnings(action="ignore", category=UserWarning):  # 1e100 is like a penalty
        result = minimize(problem, algorithm, evaluations=500, scale=True)
    assert np.isfinite(result.X).all() and result.X[:, 1].min() < 0.01
