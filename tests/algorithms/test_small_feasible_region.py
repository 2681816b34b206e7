"""What docs/algorithms.md says of a small feasible region."""

import numpy as np
import pytest

import maoea


def in_a_small_ball(X):
    F = np.column_stack([X[:, 0], X[:, 1], 2 - X[:, 0] - X[:, 1]])
    return F, np.linalg.norm(X - 0.5, axis=1) - 0.03


@pytest.mark.filterwarnings("ignore")
@pytest.mark.parametrize("algorithm", ["RVEA", "AnD", "NSGA-III"])
def test_rvea_misses_what_the_others_find(algorithm):
    problem = maoea.Problem(in_a_small_ball, 0, [1] * 10)
    runs = [maoea.minimize(problem, algorithm, evaluations=5_000, seed=s) for s in range(1, 11)]
    found = sum(run.feasible.any() for run in runs)
    assert found == (1 if algorithm == "RVEA" else 10)
