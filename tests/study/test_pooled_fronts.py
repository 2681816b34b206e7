"""Outliers and rounding do not decide the scale of a front that stands in for the true one."""

import numpy as np
import pandas as pd
import pytest

import maoea
from maoea.study.file.loading import load_study
from maoea.study.measures.references import reference_for
from maoea.study.measures.run_notes import RunNotes
from maoea.study.scores import collecting, pooling, scoring

from conftest import write_study


def sphere(n, m, seed=0):
    points = abs(np.random.default_rng(seed).normal(size=(n, m)))
    return points / np.linalg.norm(points, axis=1, keepdims=True)


@pytest.mark.parametrize("m", [2, 3, 5, 10])
@pytest.mark.parametrize("far", [[100], [5, 40, 1e6], [3.5, 7, 14, 28, 56]])
def test_points_far_along_the_axes_are_outliers_in_any_units(m, far):
    planted = np.vstack([np.eye(m) * distance for distance in far])
    front = np.vstack([sphere(900, m), np.eye(m) + 0.01, planted])
    for units in (1, 1000.0 ** np.arange(m)):
        assert pooling.outliers(front * units - 5).tolist() == [
            row >= 900 + m for row in range(len(front))
        ]


@pytest.mark.parametrize(
    ("name", "m"),
    [("DTLZ1", 15), ("DTLZ2", 30), ("WFG1", 5), ("WFG2", 15), ("MaF3", 15), ("MaF4", 5)],
)
def test_a_true_front_has_none(name, m):
    front = maoea.get_problem(name, m).reference_front("faces" if "DTLZ" in name else "random")
    assert not pooling.outliers(np.vstack([front[:m], front[m::20]])).any()


def test_nor_has_an_objective_that_is_0_for_most_points():
    """Such is the total violation, as the RE problems have it."""
    front = sphere(300, 3)
    assert not pooling.outliers(np.c_[front, np.maximum(0.2 - front[:, 0], 0)]).any()


def test_a_long_convex_tail_stays_even_beside_outliers():
    x = np.r_[np.geomspace(0.01, 0.1, 20), np.geomspace(0.1, 1, 600)]
    front = np.vstack([np.c_[x, 1 / x], [0.0099, 10_000]])
    assert np.flatnonzero(pooling.outliers(front)).tolist() == [len(x)]


def test_nor_has_a_tiny_or_flat_pool():
    for front in (np.empty((0, 2)), np.ones((1, 3)), np.eye(2), np.eye(20), np.ones((9, 2))):
        assert not pooling.outliers(front).any()


def test_a_study_scores_as_if_the_outliers_were_not_there_and_says_so(here):
    (here / "unknown_front.py").write_text(
        "import maoea\nproblem = maoea.Problem(lambda X: X, [0] * 3, [1] * 3)\n"
    )

    def scores(name, extra):
        sets = {"Good": sphere(50, 3), "Bad": np.vstack([1.2 * sphere(50, 3, 1), extra])}
        for algorithm, points in sets.items():
            (here / name / algorithm).mkdir(parents=True)
            np.savetxt(here / name / algorithm / "Mine_m3_1.csv", points, delimiter=",")
        entries = [{"name": a, "files": f"{name}/{a}"} for a in sets]
        problems = [{"name": "Mine", "use": "unknown_front:problem"}]
        keys = {"name": name, "seeds": 1, "population": 50}
        study = load_study(write_study(here, algorithms=entries, problems=problems, **keys))
        pooling.write_pool(study, study.all_instances[0])
        for group in scoring.groups(study):
            scoring.write_scores(group)
        collecting.collect(study)
        return pd.read_csv(study.tables_folder / "runs.csv")

    without, spoilt = scores("without", np.empty((0, 3))), scores("spoilt", 100 * np.eye(3))
    assert spoilt["hv"].tolist() == without["hv"].tolist() and spoilt["hv"][0] < 0.7
    assert set(spoilt["remark"]) == {RunNotes(outliers=3).as_cell()} and "remark" not in without


@pytest.mark.parametrize(
    ("column", "is_flat"),
    [
        ([5, 5], True),
        ([5, 5 + 1e-15], True),
        ([-3e8, -3e8 + 1e-7], True),
        ([0, np.cos(np.pi / 2)], True),
        ([1e9, 1e9 + 1], False),
        ([1e-12, 2e-12], False),
    ],
)
def test_an_objective_that_is_constant_but_for_rounding_has_no_range(column, is_flat):
    front = np.column_stack([[0, 1], [1, 0], column])
    reference = reference_for(maoea.Problem(lambda X: X, [0] * 3, [1] * 3, front=front), "paper")
    assert ("f3" in reference.flat_objectives) == is_flat
    assert reference.span[2] == (1 if is_flat else np.ptp(column))
