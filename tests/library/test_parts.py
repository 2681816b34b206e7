"""The public parts, against the literal twins and the built-in AnD."""

import ast
import math

import moocore
import numpy as np
import pytest

import maoea
from maoea import parts

from conftest import ROOT
from oracles import and_, shared
from oracles.spea2_sde import spea2_sde
from toys import minimize, simplex, smallest_sums


def composed(objectives, n, rng, ideal):
    order = rng.permutation(len(objectives))
    points = parts.normalise(objectives[order], ideal)
    return order[parts.thin_by_angle(points, n, parts.isolation(points))]


@pytest.mark.parametrize("parents", ["random", "older"])
@pytest.mark.parametrize(("name", "m"), [("WFG4", 10), ("DTLZ1", 2), ("C2-DTLZ2", 3)])
def test_and_from_parts_has_the_bits_of_the_built_in(name, m, parents):
    problem = maoea.get_problem(name, m)
    mine, built_in = (
        minimize(problem, maoea.get_algorithm(each, parents=parents), evaluations=2_000)
        for each in (composed, "AnD")
    )
    assert np.array_equal(mine.X, built_in.X) and np.array_equal(mine.F, built_in.F)


def test_the_measures(F):
    everyone, ideal = range(len(F)), F.min(axis=0) - 0.1
    assert parts.normalise(F, ideal) == pytest.approx(shared.normalise(F, ideal))
    assert np.array_equal(parts.levels(F), moocore.pareto_rank(F) - moocore.pareto_rank(F).min())
    assert np.array_equal(parts.raw_fitness(F), np.floor(spea2_sde(F, len(F))[1]))
    distances = np.array([shared.shifted_distances(F, i, everyone) for i in everyone])
    for k, column in ((None, math.isqrt(len(F)) - 1), (1, 0), (len(F) - 1, -1)):
        assert parts.isolation(F, k) == pytest.approx(distances[:, column])


def test_thin_by_angle(F):
    merit = np.random.default_rng(0).integers(5, size=len(F))
    assert parts.thin_by_angle(F, 20, merit).tolist() == and_.thin_out(F, 20, lambda i, _: merit[i])


@pytest.mark.parametrize("k", [1, 4])
def test_thin_by_density(F, k):
    F = F[:30]

    def room(i, alive):
        distances = shared.shifted_distances(F, i, alive)
        return distances[k - 1] or -distances.count(0)

    assert parts.thin_by_density(F, 12, k, by_angle=True).tolist() == and_.thin_out(F, 12, room)
    alive = list(range(len(F)))
    while len(alive) > 12:
        alive.remove(min(alive, key=lambda i: room(i, alive)))
    assert parts.thin_by_density(F, 12, k).tolist() == alive


@pytest.mark.parametrize("by_angle", [False, True])
@pytest.mark.parametrize("rows", [np.ones(600), np.zeros(600), np.arange(600), np.arange(600) % 3])
def test_copies_and_chains_are_thinned_too(rows, by_angle):
    points = np.column_stack([rows, rows])
    kept = parts.thin_by_density(points, 200, by_angle=by_angle)
    assert len(set(kept)) == 200 and points[kept].min() == points.min()


def test_all_stay_if_there_are_no_more_than_n():
    points = [[0, 1], [1, 0]]
    assert parts.thin_by_angle(points, 5, [1, 2]).tolist() == [0, 1]
    assert parts.thin_by_density(points, 5, k=3).tolist() == [0, 1]
    assert parts.thin_by_density([[1, 1]], 1, by_angle=True).tolist() == [0]


CALLS = [
    lambda table: parts.normalise(table, [0, 0]),
    parts.levels,
    parts.raw_fitness,
    parts.isolation,
    lambda table: parts.thin_by_angle(table, 1, [1, 2]),
    lambda table: parts.thin_by_density(table, 1),
]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ([[0, 1], [np.nan, 0]], "NaN or infinity in row 1"),
        ([[0, 1], [1e200, 0]], "above the limit"),
        ([0, 1], "a row a point"),
        ([[0, 1], [1]], "rows of one length"),
        ([["a", "b"]], "real numbers"),
        (np.empty((0, 2)), "number of rows"),
        (np.zeros((10_001, 2)), "to 10,000"),
    ],
)
def test_a_bad_table_is_refused(table, message):
    for call in CALLS:
        with pytest.raises(ValueError, match=message):
            call(table)


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda P: parts.normalise(P, [0]), "ideal needs 2 numbers"),
        (lambda P: parts.normalise(P, [0, -np.inf]), "ideal has NaN or infinity"),
        (lambda P: parts.normalise(P, [0, 0.5]), "above the least"),
        (lambda P: parts.normalise(P, None), "only if it has no default"),
        (lambda P: parts.isolation(P, 0), "k must be a whole number from 1 to 2"),
        (lambda P: parts.isolation(P, 3), "k must be a whole number from 1 to 2"),
        (lambda P: parts.thin_by_angle(P, 0, [1, 2, 3]), "n must be"),
        (lambda P: parts.thin_by_angle(P, 2, [1, 2]), "merit needs 3 numbers"),
        (lambda P: parts.thin_by_angle(P, 2, [1, np.nan, 2]), "NaN at position 1"),
        (lambda P: parts.thin_by_density(P, 1.5), "n must be"),
        (lambda P: parts.thin_by_density(P, 1, k=2), "k must be"),
        (lambda P: parts.thin_by_density(P, 1, by_angle="no"), "by_angle must be"),
    ],
)
def test_a_bad_argument_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call([[0, 1], [1, 0], [1, 1]])


def test_the_ideal_point_is_the_best_of_all_evaluations():
    evaluated, seen = [], []

    def function(X):
        evaluated.extend(simplex(X))
        return simplex(X)

    def worst_stay(objectives, n, rng, ideal):
        seen.append((ideal.copy(), np.min(evaluated, axis=0), objectives.min(axis=0)))
        ideal[:] = 7  # which must not reach the run
        return np.argsort(-objectives.min(axis=1))[:n]

    minimize(maoea.Problem(function, [0] * 3, [1] * 3), worst_stay)
    ideal, best, of_the_union = np.swapaxes(seen, 0, 1)
    assert np.array_equal(ideal, best) and not np.array_equal(ideal, of_the_union)


def test_an_option_called_ideal_stays_the_selections_own():
    seen = set()

    def with_default(objectives, n, rng, ideal=3, **others):
        seen.add((ideal, *others))
        return range(n)

    def required(objectives, n, rng, ideal):
        return with_default(objectives, n, rng, ideal)

    for algorithm in (with_default, maoea.get_algorithm(required, ideal=4)):
        minimize(maoea.get_problem("DTLZ2"), algorithm, evaluations=50)
    assert seen == {(3,), (4,)}


def test_a_selection_can_choose_the_parents():
    def one_breeds(objectives, n, rng):
        return np.arange(n, 2 * n), np.full(n, objectives.sum(axis=1).argmin())

    algorithm, results = maoea.get_algorithm(one_breeds, mutation_index=10_000), []
    minimize(maoea.get_problem("DTLZ2"), algorithm, evaluations=63, callback=results.append)
    union = results[0].F, results[1].F
    best = np.vstack([result.X for result in results[:2]])[np.vstack(union).sum(axis=1).argmin()]
    assert abs(results[2].X - best).max() < 0.01 < abs(results[1].X - best).max()


def test_bad_parents_are_refused_and_a_tuple_of_two_rows_is_still_survivors():
    problem = maoea.get_problem("DTLZ2", 2)
    with pytest.raises(ValueError, match="21 row indices from 0 to 41 as its parents"):
        minimize(problem, lambda F, n, rng: (range(n), [0, 1]))
    with pytest.raises(ValueError, match="drop parents=older"):
        minimize(problem, maoea.get_algorithm(lambda F, n, rng: (range(n),) * 2, parents="older"))
    as_tuple = minimize(problem, lambda *given: tuple(smallest_sums(*given)), population=2)
    assert np.array_equal(as_tuple.X, minimize(problem, smallest_sums, population=2).X)


def test_the_projects_own_studies_and_examples_use_public_names_only():
    for file in [*ROOT.glob("config/*.py"), *ROOT.glob("examples/**/*.py")]:
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.ImportFrom) and node.module.startswith("maoea"):
                public = {"maoea": maoea.__all__, "maoea.parts": parts.__all__}.get(node.module, [])
                assert {alias.name for alias in node.names} <= set(public), file
            elif isinstance(node, ast.Import):
                assert not any(alias.name.startswith("maoea.") for alias in node.names)
