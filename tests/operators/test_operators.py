"""The shared operators against numpy, pymoo and their definitions."""

import numba
import numpy as np
import pytest
from numpy.random import default_rng
from pymoo.util.ref_dirs import get_reference_directions
from scipy.stats import kstest

from maoea.operators import elementary, order_statistics, pairwise
from maoea.operators.box import Box
from maoea.operators.mating import tournament
from maoea.operators.variation import Indices, breed, crossover, draw, mutation
from maoea.operators.vectors import associate, lattice, layered_lattice, neighbourhoods

UNIT = Box(np.zeros(10), np.ones(10), np.zeros(10, bool))


@pytest.mark.parametrize(
    ("ours", "theirs", "low", "high", "absolute"),
    [
        (elementary.exp, np.exp, -700, 700, 0),
        (elementary.log, np.log, 1e-300, 5, 0),
        (elementary.sin, np.sin, 0, np.pi / 2, 0),
        (elementary.cos, np.cos, 0, np.pi / 2, 0),
        (elementary.cos, np.cos, -400, 400, 1e-13),
        (elementary.arccos, np.arccos, 0, 1, 0),
    ],
)
def test_elementary_functions(ours, theirs, low, high, absolute):
    x = np.linspace(low, high, 5001)
    np.testing.assert_allclose([ours(v) for v in x], theirs(x), rtol=2e-15, atol=absolute)


def test_a_point_with_a_nan_still_gets_a_real_vector():
    """NSGA-III makes such points when an unguarded intercept meets the ideal point."""
    points = np.array([[np.nan, 1.0], [np.inf, -np.inf], [0.0, 1.0]])
    units = np.array([[1.0, 0.0], [0.0, 1.0], [0.6, 0.8]])
    for either_way in (True, False):
        assert set(associate(points, units, either_way)[0]) <= {0, 1, 2}


def test_order_statistics():
    rng = default_rng(0)
    for _ in range(300):
        values = rng.normal(size=rng.integers(1, 200)).round(rng.choice([0, 1, 9]))
        assert (order_statistics.argmin(values), order_statistics.argmax(values)) == (
            values.argmin(),
            values.argmax(),
        )
        k = rng.integers(1, len(values) + 1)
        singles = abs(values).astype(np.float32)
        for guess in (0.0, float(rng.choice(singles)), np.inf):
            assert order_statistics.kth_smallest(singles, k, guess) == np.sort(singles)[k - 1]


@pytest.mark.parametrize("kernel", ["dot_products", "squared_shifted_distances", "shortfalls"])
def test_inner_loops_use_vector_instructions(kernel):
    compiled = numba.njit(getattr(pairwise, kernel).py_func)
    compiled(np.ones((5, 9)), 0, np.ones((5, 9)), np.empty(9))
    assert " x double>" in compiled.inspect_llvm(compiled.signatures[0])


@pytest.mark.parametrize(
    ("m", "size", "layers"), [(5, 212, [6]), (10, 276, [3, 2]), (15, 136, [2, 1])]
)
def test_vectors_equal_pymoos(m, size, layers):
    for inner_layer, scale in (("shrunk", 0.5), ("unshrunk", 1)):
        parts = zip(layers, (1, scale), strict=False)
        expected = [
            get_reference_directions("das-dennis", m, n_partitions=h, scaling=s) for h, s in parts
        ]
        np.testing.assert_allclose(
            layered_lattice(m, size, inner_layer), np.vstack(expected), atol=1e-15
        )


def test_a_huge_lattice_is_refused():
    with pytest.raises(ValueError, match="to 1,000,000"):
        lattice(30, 16)


def test_neighbourhoods():
    near = neighbourhoods(lattice(2, 32), "tenth")
    assert (
        near.shape == (33, 4) and list(near[0]) == [0, 1, 2, 3] and list(near[9, :3]) == [9, 8, 10]
    )


@pytest.mark.parametrize("index", [20.0, 7.5])
def test_crossover_follows_its_distribution(index):
    parents = np.repeat([0.55, 0.45], 4000)[:, None] * np.ones(10)
    children = crossover(parents, UNIT, default_rng(1), index)
    assert children[:4000] + children[4000:] == pytest.approx(1)
    spread = (children[:4000].ravel() - 0.5) / 0.05
    crossed = spread[abs(spread - 1) > 1e-12]
    assert len(crossed) / len(spread) == pytest.approx(0.5, abs=0.01)
    assert (crossed < 0).mean() == pytest.approx(0.5, abs=0.015)
    n = index + 1
    assert kstest(abs(crossed), lambda b: np.where(b < 1, b**n / 2, 1 - b**-n / 2)).pvalue > 0.001


@pytest.mark.parametrize("index", [20.0, 7.5])
def test_mutation_follows_its_distribution(index):
    parents = np.full((20_000, 10), 0.05)
    step = mutation(parents, UNIT, default_rng(1), index) - parents
    assert (step != 0).mean(axis=0) == pytest.approx(0.1, abs=0.008)
    assert (step == 0).all(axis=1).mean() == pytest.approx(0.9**10, abs=0.012)
    u, n = default_rng(2).random(20_000), index + 1
    down = (2 * u + (1 - 2 * u) * 0.95**n) ** (1 / n) - 1
    up = 1 - (2 * (1 - u) + (2 * u - 1) * 0.05**n) ** (1 / n)
    assert kstest(step[step != 0], np.where(u < 0.5, down, up)).pvalue > 0.001


def test_one_child_at_a_time_is_the_first_child_of_a_batch():
    X, rng = default_rng(0).random((3, 10)), default_rng(1)
    breed(X, 0, 1, draw(1, 10, default_rng(1), Indices()), 0, UNIT)
    rng.random(3)  # the numbers for choosing parents
    assert list(X[2]) == list(mutation(crossover(X[:2], UNIT, rng)[:1], UNIT, rng)[0])


def test_tournament():
    winners = tournament(np.array([2.0, 0, 1]), 90_000, default_rng(1))
    assert np.bincount(winners) / 10_000 == pytest.approx([1, 5, 3], abs=0.05)


def test_the_earlier_row_can_win_every_tie():
    shares = {
        earlier: np.bincount(tournament(np.zeros(3), 90_000, default_rng(1), earlier)) / 10_000
        for earlier in (False, True)
    }
    assert shares[False] == pytest.approx([3, 3, 3], abs=0.05)
    assert shares[True] == pytest.approx([5, 3, 1], abs=0.05)
