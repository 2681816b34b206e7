"""The limits that the reference states are reached, and public objects survive being pickled."""

import pickle

import numpy as np
import pytest

import maoea

from toys import ALL, minimize, simplex, smallest_sums


def copy_of(thing):
    return pickle.loads(pickle.dumps(thing))


def test_the_stated_limits_can_be_reached(here):
    def one_run(variables, objectives, population, size=1, **log):
        problem = maoea.Problem(lambda X: size * X[:, :objectives], -1, [1] * variables)
        return minimize(problem, evaluations=population, population=population, **log)

    assert one_run(10_000, 100, population=2).F.shape == (2, 100)
    assert one_run(1_500, 2, population=2, log="wide.db").X.shape == (2, 1_500)
    assert len(one_run(2, 2, population=5_000)) == 5_000
    assert 1e149 < abs(one_run(2, 2, population=10, size=1e150).F).max() <= 1e150


@pytest.mark.parametrize(
    "problem", [maoea.get_problem("WFG4", 3), maoea.Problem(simplex, 0, [1, 1, 1])], ids=repr
)
def test_problems_algorithms_and_results_pickle(problem):
    for algorithm in map(maoea.get_algorithm, [*ALL, smallest_sums]):
        result = minimize(problem, algorithm, evaluations=42)
        again = minimize(copy_of(problem), copy_of(algorithm), evaluations=42)
        assert np.array_equal(again.F, copy_of(result).F)


def test_the_public_names_pickle():
    assert all(copy_of(getattr(maoea, name)) is getattr(maoea, name) for name in maoea.__all__)


def test_an_exception_that_carries_a_result_pickles(here, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(here))

    def interrupt(result):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt) as caught:
        minimize(maoea.get_problem("DTLZ2", 3), callback=interrupt)
    assert copy_of(caught.value).result.evaluations == 21
