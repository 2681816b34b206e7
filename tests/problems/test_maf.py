"""The MaF problems against their authors' values, and their fronts against optimal designs."""

import json
import re

import numpy as np
import pandas as pd
import pymoo.problems
import pytest
import scipy.stats
import yaml
from matplotlib.path import Path
from scipy import optimize, stats
from scipy.spatial.distance import cdist

import maoea
from maoea import algorithms
from maoea.problems import MAF_NAMES
from maoea.problems.large_scale import half_of_group
from maoea.problems.polygons import is_forbidden
from maoea.study.file.loading import load_study
from maoea.study.measures.references import origin_of

from conftest import ROOT
from scheduler import bring_up_to_date

LINES = (ROOT / "tests/data/maf-values.jsonl").read_text().splitlines()
CASES = {(case["problem"], case["m"]): case for case in map(json.loads, LINES)}
SIZES = (3, 5, 10, 15)
PAGE = (ROOT / "docs/maf.md").read_text("utf-8")
CONTEST = ROOT / "examples/own_algorithm/maf_contest.yaml"


@pytest.mark.parametrize("name", MAF_NAMES)
def test_bounds_and_values_are_those_of_the_suites_authors(name):
    for m in (5, 10):
        case, problem = CASES[name, m], maoea.get_problem(name.lower(), m)
        assert (list(problem.lower), list(problem.upper)) == (case["lower"], case["upper"])
        np.testing.assert_allclose(problem.evaluate(case["X"])[0], case["F"], rtol=1e-10)


@pytest.mark.parametrize(
    ("name", "twin"), [("MaF10", "wfg1"), ("MaF11", "wfg2"), ("MaF12", "wfg9")]
)
def test_the_wfg_problems_equal_pymoos_at_other_sizes(name, twin):
    for m, n_var in ((5, 8), (15, 24)):
        problem = maoea.get_problem(name, m, n_var=n_var)
        X = np.random.default_rng(m).uniform(0, problem.upper, (100, n_var))
        theirs = pymoo.problems.get_problem(twin, n_var=n_var, n_obj=m, k=m - 1).evaluate(X)
        rounding = 2e-3 if name == "MaF10" else 1e-9  # pymoo does not round the flat region
        np.testing.assert_allclose(problem.evaluate(X)[0], theirs, atol=rounding)


@pytest.mark.parametrize("name", MAF_NAMES)
def test_the_smallest_and_largest_sizes_give_finite_values_and_a_front(name):
    for m in (3 if name in ("MaF8", "MaF9", "MaF13") else 2, 100):
        problem = maoea.get_problem(name, m)
        F, _ = problem.evaluate([problem.lower, problem.upper, (problem.lower + problem.upper) / 2])
        assert F.shape == (3, m) and F.min() > -1e-12
        front = problem.reference_front()
        assert front.shape == (10_000, m) and np.ptp(front, axis=0).min() > 0
        assert origin_of(problem) == "true"


@pytest.mark.parametrize(
    ("name", "m", "n_var", "message"),
    [
        ("MaF8", 2, None, "n_obj of MaF8 must be a whole number from 3 to 100, not 2"),
        ("MaF13", 2, None, "n_obj of MaF13 must be a whole number from 3"),
        ("MaF9", 5, 3, "n_var of MaF9 is always 2, not 3"),
        ("MaF1", 5, 4, "n_var of MaF1 must be a whole number from 5 "),
        ("MaF11", 5, 15, "n_var of MaF11 must be even with 5 objectives, not 15"),
        ("MaF11", 4, 14, "n_var of MaF11 must be odd with 4 objectives, not 14"),
        ("MaF13", 5, 4, "n_var of MaF13 must be a whole number from 5 "),
        ("MaF14", 3, 11, "n_var of MaF14 must be a whole number from 12 "),
    ],
)
def test_impossible_sizes_are_refused(name, m, n_var, message):
    with pytest.raises(ValueError, match=message):
        maoea.get_problem(name, m, n_var=n_var)


def vertices(m):
    angles = np.pi / 2 - 2 * np.pi * np.arange(1, m + 1) / m
    return np.column_stack([np.cos(angles), np.sin(angles)])


def random_positions(m, n, rng):
    """Uniform, leaning to 0 as the middle of a front needs, and on faces: a third of each."""
    positions = rng.random((n, m - 1))
    positions[::3] = rng.beta(1, np.arange(m - 1, 0, -1), positions[::3].shape)
    faces = positions[1::3]
    positions[1::3] = np.where(rng.random(faces.shape) < 0.5, faces.round(), faces)
    return positions


def optimal_designs(problem, positions, rng):
    """Designs of the Pareto set, from each problem's definition and not from its front."""
    name, m, n_var, n = problem.name, problem.n_obj, problem.n_var, len(positions)
    if name in ("MaF8", "MaF9"):
        return np.vstack([vertices(m), rng.dirichlet(np.full(m, 1 / m), n) @ vertices(m)])
    if name == "MaF13":
        X = rng.random((n, n_var))
        X[:4, :2] = [0, 0], [0, 1], [1, 0], [0, 0.5]
        angles = 2 * np.pi * X[:, :1] + np.arange(3, n_var + 1) * np.pi / n_var
        X[:, 2:] = 2 * X[:, 1:2] * np.sin(angles)
        return X
    if name in ("MaF10", "MaF11", "MaF12"):
        return optimal_wfg_designs(problem, 1 - positions)
    if name in ("MaF14", "MaF15"):
        return optimal_large_designs(problem, 1 - positions if name == "MaF14" else positions)
    if name == "MaF7":
        x = records(lambda x: -x * (1 + np.sin(3 * np.pi * x)), positions)
        return np.hstack([x, np.zeros((n, n_var - m + 1))])
    x = {"MaF1": 1 - positions, "MaF5": positions**0.01}.get(name, positions)
    return np.hstack([x, np.full((n, n_var - m + 1), 0.5)])


def records(function, shares):
    """Quantiles of the x in [0, 1] at which a function is lower than at any smaller x."""
    x = np.linspace(0, 1, 100_001)
    x = x[function(x) <= np.minimum.accumulate(function(x))]
    return x[np.rint(shares * (len(x) - 1)).astype(int)]


def optimal_wfg_designs(problem, positions):
    y, m = np.full((len(positions), problem.n_var), 0.35), problem.n_obj
    if problem.name == "MaF10":
        y[:, : m - 1] = positions**50
    elif problem.name == "MaF11":
        y[:, : m - 1] = positions
        y[:, 0] = records(lambda x: -x * np.cos(5 * np.pi * x) ** 2, positions[:, 0])
    else:  # inside the narrow optimum of the deceptive shift, and then with the bias undone
        y[:, : m - 1] += 0.001 * positions
        for i in reversed(range(problem.n_var - 1)):
            mean = y[:, i + 1 :].mean(axis=1)
            y[:, i] **= 1 / np.interp(mean, [0, 0.5, 1], [0.02, 1, 50])
    return y * problem.upper


def optimal_large_designs(problem, positions):
    m, n_var = problem.n_obj, problem.n_var
    place, best = np.arange(m, n_var + 1) / n_var, np.zeros(n_var - m + 1)
    if problem.name == "MaF14":  # Rosenbrock's function is lowest at 1, the others at 0
        groups = np.repeat(np.arange(m), [2 * half_of_group(k, m, n_var) for k in range(m)])
        best[: len(groups)] = groups % 2
    stretch = 1 + (place if problem.name == "MaF14" else np.cos(place * np.pi / 2))
    return np.hstack([positions, (best + 10 * positions[:, :1]) / stretch])


def in_units_of_the_front(problem, X):
    front = problem.reference_front()
    low, span = front.min(axis=0), np.ptp(front, axis=0)
    return (problem.evaluate(X)[0] - low) / span, (front - low) / span


def largest_lead(points, others):
    """The most by which one of the points is better than one of the others in every objective."""
    return max((others - point).min(axis=1).max() for point in points)


@pytest.mark.parametrize("name", MAF_NAMES)
def test_a_front_has_the_range_of_the_optimal_designs(name):
    for m in SIZES:
        problem, corners = maoea.get_problem(name, m), np.eye(m, m - 1)
        positions = np.vstack([corners, 1 - corners])
        X = optimal_designs(problem, positions, np.random.default_rng(m))
        F, _ = in_units_of_the_front(problem, X)
        grid = 1e-5 if name == "MaF7" else 1e-9  # `records` finds its peak only so closely
        assert abs(F.min(axis=0)).max() < grid and abs(F.max(axis=0) - 1).max() < grid, m


# How far an optimal design may be from the nearest of 10,000 points, in units of the front's range.
# The limit rises with the front's dimension, except on the fronts that are thin or degenerate.
FARTHEST = {3: 0.03, 5: 0.17, 10: 0.5, 15: 0.7}
THIN = {"MaF3": 0.25, "MaF10": 0.2, "MaF11": 0.25}
DEGENERATE = {"MaF6": 0.001, "MaF8": 0.06, "MaF9": 0.06, "MaF13": 0.06}


@pytest.mark.parametrize("name", MAF_NAMES)
def test_a_front_is_near_every_optimal_design_and_no_design_dominates_it(name):
    for m in SIZES:
        problem, rng = maoea.get_problem(name, m), np.random.default_rng(m)
        X = optimal_designs(problem, random_positions(m, 150, rng), rng)
        F, front = in_units_of_the_front(problem, X)
        assert F.min() > -1e-9 and F.max() < 1 + 1e-9, m
        limit = min(FARTHEST[m], (THIN | DEGENERATE).get(name, 1))
        if (name, m) != ("MaF7", 15):  # which has more pieces than the set has points
            assert cdist(F, front).min(axis=1).max() < limit, m
        moved = X + rng.normal(0, 0.01, X.shape) * (rng.random(X.shape) < 0.3)
        others, _ = in_units_of_the_front(problem, moved.clip(problem.lower, problem.upper))
        assert largest_lead(np.vstack([F[:40], others[:40]]), front[:1000]) < 1e-9, m
        assert largest_lead(front[:40], F) < 1e-9, m  # so the set is not better than the front


def on_the_front(name, F):
    """An equation of each front, which is 1 on it."""
    m = F.shape[1]
    scales = 2.0 ** np.arange(1, m + 1)
    sums = {
        "MaF1": 1 - F,
        "MaF3": np.column_stack([np.sqrt(F[:, :-1]), F[:, -1]]),
        "MaF4": (1 - F / scales) ** 2,
        "MaF5": (F / scales[::-1]) ** 2,
        "MaF9": F / (m * np.cos(np.pi / m)),  # Viviani's theorem
        "MaF12": (F / np.arange(2, 2 * m + 1, 2)) ** 2,
        "MaF13": F[:, :3] ** 2,
        "MaF14": F,
        "MaF15": (1 - F) ** 2,
    }
    return sums.get(name, F**2).sum(axis=1)


@pytest.mark.parametrize("number", [1, 2, 3, 4, 5, 6, 9, 12, 13, 14, 15])
def test_every_point_of_a_front_meets_its_equation(number):
    for m in SIZES:
        front = maoea.get_problem(f"MaF{number}", m).reference_front()
        np.testing.assert_allclose(on_the_front(f"MaF{number}", abs(front)), 1, rtol=1e-12)


def test_maf2s_points_lie_in_its_band_and_half_are_uniform_by_area():
    def angles(F):
        return np.arctan2(F[:, 1:], np.sqrt(np.cumsum(F**2, axis=1))[:, :-1])

    for m in SIZES:
        off_the_middle = abs(angles(maoea.get_problem("MaF2", m).reference_front()) - np.pi / 4)
        assert off_the_middle.max() == pytest.approx(np.pi / 8)
    uniform = angles(abs(np.random.default_rng(0).normal(size=(100_000, 5))))
    in_band = uniform[(abs(uniform - np.pi / 4) < np.pi / 8).all(axis=1)]
    ours = angles(maoea.get_problem("MaF2", 5).reference_front()[::2])
    assert stats.ks_2samp(ours, in_band).statistic.max() < 0.03


@pytest.mark.parametrize(("m", "is_whole"), [(6, True), (7, False), (15, False)])
def test_maf6s_curve_is_its_whole_front_only_up_to_six_objectives(m, is_whole):
    """The hardest designs to dominate have the first angle at 0 and all others high."""
    problem = maoea.get_problem("MaF6", m)
    X = np.ones((50, problem.n_var))
    X[:, 0], X[:, m - 1 :] = 0, np.linspace(0.5, 1, 50)[:, None]
    front = problem.reference_front()
    covered = [(front <= f + 1e-12).all(axis=1).any() for f in problem.evaluate(X)[0]]
    assert all(covered) == is_whole


@pytest.mark.parametrize(("m", "rim"), [(10, 0), (11, 0.0045), (15, 0.0167)])
def test_maf14s_simplex_is_within_the_bounds_but_for_a_rim(m, rim):
    problem, last = maoea.get_problem("MaF14", m), np.linspace(0, 0.1, 1001)
    X = optimal_large_designs(problem, np.repeat(1 - last[:, None], m - 1, axis=1))
    beyond = (problem.upper + 1e-12 < X).any(axis=1)
    assert last[beyond].max(initial=0) == pytest.approx(rim, abs=1.5e-4)


def forbidden_polygons(m):
    """Each chain of vertices with its mirror image, built vertex by vertex."""
    ring = np.tile(vertices(m), (3, 1))
    for edges in range(1, int(np.ceil(m / 2 - 2)) + 1):
        for first in range(1, m + 1):
            before, *chain, after = ring[first - 1 : first + edges + 2]
            towards = np.column_stack([chain[0] - before, after - chain[-1]])
            crossing = chain[0] + np.linalg.solve(towards, chain[-1] - chain[0])[0] * towards[:, 0]
            yield Path(np.vstack([chain, 2 * crossing - np.array(chain)]))


def points_around_the_polygon(m, n):
    rng = np.random.default_rng(m)
    return rng.normal(size=(n, 2)) * rng.choice([1, m / 2], (n, 1))


@pytest.mark.parametrize("m", [3, 4, 5, 6, 7, 10, 15])
def test_maf9_forbids_the_suites_regions_and_so_only_its_polygon_is_optimal(m):
    X = points_around_the_polygon(m, 3000)
    expected = np.zeros(len(X), bool)
    for polygon in forbidden_polygons(m):
        expected |= polygon.contains_points(X)
    assert [is_forbidden(x, y, m) for x, y in X] == list(expected)
    assert expected.any() == (m >= 5)
    # A linear program finds a point of the polygon that is no farther from any line.
    middles = (vertices(m) + np.roll(vertices(m), -1, axis=0)) / 2
    apothem = np.linalg.norm(middles[0])
    normals = np.vstack([middles, -middles]) / apothem
    for f in maoea.get_problem("MaF9", m).evaluate(X[~expected][:25])[0]:
        limits = np.append(np.full(m, apothem), f - apothem) + 1e-9
        assert optimize.linprog([0, 0], normals, limits, bounds=(None, None)).success


def test_a_forbidden_design_has_the_objectives_of_a_random_one_and_always_the_same():
    problem, X = maoea.get_problem("MaF9", 10), points_around_the_polygon(10, 4000)
    X = X[[is_forbidden(x, y, 10) for x, y in X]]
    before, F = X.copy(), problem.evaluate(X)[0]
    assert (before == X).all() and (problem.evaluate(X[::-1])[0][::-1] == F).all()
    drawn = problem.evaluate(np.random.default_rng(0).uniform(-1e4, 1e4, (4000, 2)))[0]
    assert stats.ks_2samp(F, drawn).statistic.max() < 0.06


@pytest.mark.filterwarnings("ignore:.*depends on the objectives. units")
@pytest.mark.parametrize("algorithm", algorithms.NAMES)
def test_every_algorithm_returns_designs_that_have_its_objectives(algorithm):
    for name in MAF_NAMES:
        problem = maoea.get_problem(name, 5)
        result = maoea.minimize(problem, algorithm, evaluations=60, population=15, seed=1)
        assert (problem.evaluate(result.X)[0] == result.F).all(), name


@pytest.mark.parametrize("name", MAF_NAMES)
def test_the_table_in_the_docs_has_each_problems_variables_and_ranges(name):
    variables, *_, ratios = re.search(rf"^\| {name} \| (.*) \|$", PAGE, re.M)[1].split("|")
    for m, ratio in zip((5, 10, 15), ratios.split(", "), strict=True):
        problem = maoea.get_problem(name, m)
        sizes = {"m + 9": m + 9, "m + 19": m + 19, "20m": 20 * m, "2": 2, "5": 5}
        assert problem.n_var == sizes[variables.strip()]
        ranges = np.ptp(problem.reference_front(), axis=0)
        assert round(ranges.max() / ranges.min()) == int(ratio)


def test_the_contest_in_the_docs_is_the_example_and_has_the_stated_size():
    assert f"maoea study {CONTEST.relative_to(ROOT).as_posix()}" in PAGE and "450 runs" in PAGE
    study = load_study(str(CONTEST))
    assert study.seeds * len(study.instances(study.experiments[0].algorithms[-1])) == 450


@pytest.mark.slow
def test_a_small_form_of_that_contest_runs_and_is_scored(here, monkeypatch):
    monkeypatch.syspath_prepend(CONTEST.parent)
    small = {"seeds": 1, "objectives": [5], "population": 15, "evaluations": 30}
    (here / "small.yaml").write_text(yaml.safe_dump(yaml.safe_load(CONTEST.read_text()) | small))
    runs = pd.read_csv(bring_up_to_date("small.yaml").tables_folder / "runs.csv")
    assert list(runs.query("algorithm == 'Mine'")["problem"]) == list(MAF_NAMES)
    assert np.isfinite(runs[["igd", "hv", "igd_plus"]]).all(axis=None)


@pytest.mark.parametrize("m", [5, 10])
@pytest.mark.parametrize("name", ["MaF3", "MaF5", "MaF14"])
def test_the_directions_of_a_front_have_the_distribution_that_the_docs_state(name, m):
    """One share of a Dirichlet distribution has a beta distribution."""
    front = maoea.get_problem(name, m).reference_front()
    front /= front.max(axis=0)
    concentration = 1 / m if name == "MaF3" else 1
    expected = scipy.stats.beta(concentration, (m - 1) * concentration)
    for shares in (front / front.sum(axis=1, keepdims=True)).T[[0, -1]]:
        assert scipy.stats.kstest(shares, expected.cdf).statistic < 0.02
