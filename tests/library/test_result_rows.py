"""The rows of a result that brackets and `front` pick, and what a result still is to numpy."""

import numpy as np
import pandas as pd
import pytest

import maoea

SETTINGS = {
    "algorithm": "AnD",
    "problem": "toy",
    "population": 5,
    "objective_names": ["cost", "risk"],
    "maximize": [],
}


@pytest.fixture
def result():
    F = np.array([[0, 10], [1, 7], [2, 6.5], [4, 4], [10, 0]])
    X = np.arange(5.0)[:, None]
    return maoea.Result(X, F, -1 - X, 100, 7, SETTINGS)


@pytest.mark.parametrize(
    ("rows", "expected"),
    [
        (np.array([True, False, False, True, False]), [0, 3]),
        (pd.Series([True, False, False, True, False]), [0, 3]),
        ([3, 0], [3, 0]),
        (pd.Index([3, 0]), [3, 0]),
        (np.nonzero([0, 1, 1, 0, 0]), [1, 2]),
        (slice(1, None, 2), [1, 3]),
        (-1, [4]),
        ([], []),
    ],
)
def test_narrowing_keeps_those_rows_and_all_else(result, rows, expected):
    part = result[rows]
    for name in "XFG":
        assert np.array_equal(getattr(part, name), getattr(result, name)[expected])
        assert not np.shares_memory(getattr(part, name), getattr(result, name))
    assert (part.evaluations, part.seed, part.settings) == (100, 7, SETTINGS)


def test_the_compromise_is_picked_among_what_is_left(result):
    assert result.compromise().F.tolist() == [[4, 4]]
    assert result[result.F[:, 0] < 3].compromise().F.tolist() == [[1, 7]]
    with pytest.raises(ValueError, match="narrowed to no rows"):
        result[result.F[:, 0] < 0].compromise()


@pytest.mark.parametrize("rows", [5, [True, False], 0.5, "cost", (0, 1), [[0]], True, None])
def test_rows_that_do_not_fit_are_refused(result, rows):
    with pytest.raises(IndexError, match="a result of 5 solutions takes a mask"):
        result[rows]


def test_the_mask_of_a_sorted_table_is_not_read_by_position(result):
    mask = result.to_frame().sort_values("risk").cost < 2
    with pytest.raises(IndexError, match=r"result\[mask.index\[mask\]\]"):
        result[mask]
    assert result[mask.index[mask]].F[:, 0].tolist() == [1, 0]


def test_a_result_is_still_one_object_and_no_sequence(result):
    results = [result, result[:2]]
    assert np.asarray(result).shape == () and np.asarray(result).item() is result
    assert np.array(results).tolist() == results
    assert pd.DataFrame({"run": results}).run.tolist() == results
    assert pd.DataFrame({"run": result, "seed": [1, 2]}).run.tolist() == [result, result]
    for loop in (iter, reversed):
        with pytest.raises(TypeError, match="Result"):
            loop(result)
    with pytest.raises(ValueError, match="its X, F and G are"):
        maoea.and_survivors(result, 1)


@pytest.mark.parametrize("m", [2, 3, 4])
def test_the_front_takes_infinite_objectives(m):
    """A user's algorithm may mark members so. moocore itself can crash on them."""
    rng = np.random.default_rng(m)
    settings = SETTINGS | {"objective_names": list("abcd"[:m])}
    for _ in range(100):
        F = rng.choice([-np.inf, 0, 1, 2, 1e308, np.inf], (8, m))
        dominates = (F[:, None] <= F).all(axis=2) & (F[:, None] < F).any(axis=2)
        front = maoea.Result(F, F, F[:, :0], 8, 1, settings).front()
        assert np.array_equal(front.F, F[~dominates.any(axis=0)])


def test_only_what_has_no_answer_is_refused(result):
    result.F[2] = np.inf  # dominated, so the compromise does not see it
    assert result.compromise().F.tolist() == [[4, 4]]
    result.F[2] = -1, np.inf
    with pytest.raises(ValueError, match="F has NaN or infinity"):
        result.compromise()
    result.F[2] = np.nan
    with pytest.raises(ValueError, match="F has NaN in row 2"):
        result.front()
