"""Evaluating final designs again tells a changed problem from a noisy one, and costs little."""

import numpy as np
import pytest

import maoea
from maoea.study.runs.final_designs import has_changed, take_sample

from toys import simplex

NOISES = {
    "none": lambda rng, shape: 0,
    "normal": lambda rng, shape: rng.normal(0, 0.01, shape),
    "heavy tails": lambda rng, shape: 0.01 * rng.standard_t(2, shape),
    "rare spikes": lambda rng, shape: 0.01 * (rng.random(shape) < 0.03),
    "coins": lambda rng, shape: 0.01 * (rng.random(shape) < 0.5),
}


def problem_of(function):
    return maoea.Problem(function, [0] * 3, [1] * 3)


def run_of(problem, rng, size=20, evaluations=200):
    X = rng.random((size, 3))
    F, G = problem.evaluate(X)
    return {"X": X, "F": F, "G": G, "evaluations": evaluations}


@pytest.mark.parametrize("noise", NOISES)
def test_noise_is_no_change_and_hides_no_large_one(noise):
    rng = np.random.default_rng(1)
    noisy = problem_of(lambda X: simplex(X) + NOISES[noise](rng, X.shape))
    shifted = problem_of(lambda X: noisy.evaluate(X)[0] + [0, 0, 50])
    samples = [take_sample(noisy, run_of(noisy, rng), seeds=5) for _ in range(100)]
    samples = [sample for sample in samples if sample]
    assert len(samples) > 60
    assert not any(has_changed(noisy, sample) for sample in samples)
    assert all(has_changed(shifted, sample) for sample in samples)


@pytest.mark.parametrize(
    ("function", "is_same"),
    [
        (lambda X: (simplex(X).astype(np.float32), X[:, :1]), True),
        (lambda X: (simplex(X) * [1, 1.0001, 1], X[:, :1]), False),
        (lambda X: (simplex(X), X[:, :1] - 0.01), False),
        (lambda X: (simplex(X) * np.nan, X[:, :1]), False),
    ],
    ids=["rounding", "an objective", "a constraint", "a failure"],
)
def test_a_small_change_counts_but_rounding_does_not(function, is_same):
    problem = problem_of(lambda X: (simplex(X), X[:, :1]))
    sample = take_sample(problem, run_of(problem, np.random.default_rng(1)), seeds=5)
    assert has_changed(problem_of(function), sample) != is_same


@pytest.mark.parametrize(("evaluations", "seeds", "cost"), [(5000, 20, 50), (500, 10, 10)])
def test_a_check_costs_a_hundredth_of_a_run_or_one_population_for_all(evaluations, seeds, cost):
    calls = []
    problem = problem_of(lambda X: calls.append(len(X)) or simplex(X))
    sample = take_sample(
        problem, run_of(problem, np.random.default_rng(1), 100, evaluations), seeds
    )
    calls.clear()
    assert not has_changed(problem, sample) and calls == [cost]
