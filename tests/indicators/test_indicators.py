"""IGD and hypervolume against moocore, and on awkward sets."""

import math

import moocore
import numpy as np
import pytest

import maoea
from maoea.indicators.distance import largest_lead
from maoea.indicators.sampled_volume import dominated_share
from maoea.operators.scaling import directions
from maoea.operators.vectors import lattice, layered_lattice


def sphere(n, m):
    return directions(abs(np.random.default_rng(n).normal(size=(n, m))))


@pytest.mark.parametrize("m", [2, 5, 7, 15])
def test_igd_equals_moocores(m):
    points, front = sphere(50, m) * 1.1, sphere(300, m)
    assert maoea.igd(points, front) == pytest.approx(moocore.igd(points, front), rel=1e-12)
    assert maoea.igd(points, front, plus=True) == pytest.approx(moocore.igd_plus(points, front))


def test_the_ideal_set_of_vectors_has_the_published_scores():
    points = directions(layered_lattice(10, 275, "unshrunk"))
    front = maoea.get_problem("DTLZ2", 10).reference_front("paper")
    assert maoea.igd(points, front) == pytest.approx(0.4211, abs=5e-5)
    assert maoea.hypervolume(points / 1.1, np.ones(10)) == pytest.approx(0.9753, abs=2e-4)


@pytest.mark.parametrize(
    ("n", "m", "scale"), [(212, 5, 1), (120, 7, 1), (30, 10, 1), (30, 10, 0.2), (16, 15, 1)]
)
def test_sampled_hypervolume_is_as_precise_as_a_million_samples(n, m, scale):
    points, reference = sphere(n, m) * scale, np.full(m, 1.1)
    exact, box = moocore.hypervolume(points, ref=reference), np.prod(reference - points.min(axis=0))
    errors = [maoea.hypervolume(points, reference, exact=False, seed=s) - exact for s in range(6)]
    assert 0 < np.sqrt(np.mean(np.square(errors))) < np.sqrt(exact * (box - exact) / 1e6)


@pytest.mark.parametrize(("shape", "m"), [("flat", 10), ("round", 10), ("flat", 6)])
def test_a_tiny_hypervolume_on_an_inverted_front_is_resolved(shape, m):
    points = sphere(25, m)
    points = 1 - (points / points.sum(axis=1, keepdims=True) if shape == "flat" else points)
    reference = np.full(m, 1.1)
    exact = moocore.hypervolume(points, ref=reference)
    assert exact / 1.1**m < (1e-4 if m == 10 else 1e-2)
    for seed in range(4):
        assert maoea.hypervolume(points, reference, seed=seed) == pytest.approx(exact, rel=0.01)


def test_a_whole_inverted_lattice_has_its_closed_form():
    """The boxes of the 220 points cover the unit cells whose coordinates sum to at most 3."""
    volume = maoea.hypervolume(-3 * lattice(10, 3), np.ones(10))
    assert volume == pytest.approx(math.comb(13, 10), rel=0.01) and volume / 4**10 < 3e-4


@pytest.mark.parametrize("m", [3, 10])
def test_awkward_sets(m):
    points, reference = sphere(40, m), np.full(m, 1.1)
    for empty in ([], np.empty((0, m))):
        assert (maoea.igd(empty, points), maoea.hypervolume(empty, reference)) == (np.inf, 0)
    assert maoea.hypervolume(points + 2, reference) == 0
    padded = np.vstack([points, points[:9], points + 0.01])
    assert maoea.hypervolume(padded, reference) == maoea.hypervolume(points, reference)
    for indicator, second in ((maoea.igd, points), (maoea.hypervolume, reference)):
        with pytest.raises(ValueError, match="NaN or infinity in row 40"):
            indicator(np.vstack([points, np.full(m, np.nan)]), second)
        with pytest.raises(ValueError, match=rf"{m} columns, not the shape \(40, {m - 1}\)"):
            indicator(points[:, 1:], second)


@pytest.mark.parametrize("side", [1, 0.25], ids=["in the cube", "in the boxes"])
def test_the_sampled_share_of_one_box_is_exact(side):
    assert dominated_share(np.full((1, 3), 1.0 - side), seed=0) == side**3


def test_every_box_is_sampled():
    """A box of 1 / 64 lies within one of 1 / 32, so the order of the two must not matter."""
    points = np.array([[0.75, 0.75, 0.75], [0.75, 0.75, 0.5]])
    for both in (points, points[::-1].copy()):
        assert dominated_share(both, seed=0) == pytest.approx(1 / 32, rel=1e-3)


@pytest.mark.parametrize(
    ("n", "m", "is_exact"),
    [(13, 3, True), (13, 5, True), (13, 6, False), (12, 6, True), (3, 6, True), (3, 31, True)],
)
def test_by_default_few_objectives_or_few_points_are_exact(n, m, is_exact):
    points, reference = sphere(n, m), np.full(m, 1.1)
    exact = pytest.approx(moocore.hypervolume(points, ref=reference), rel=1e-12)
    assert (maoea.hypervolume(points, reference) == exact) == is_exact


def test_the_seed_of_the_samples():
    points, reference = sphere(13, 3), np.full(3, 1.1)
    default, zero, one = (
        maoea.hypervolume(points, reference, exact=False, **seed)
        for seed in ({}, {"seed": 0}, {"seed": 1})
    )
    assert default == zero != one
    with pytest.raises(ValueError, match="seed must be a whole number of at least 0, not -1"):
        maoea.hypervolume(points, reference, seed=-1)


@pytest.mark.parametrize("m", [32, 40])
def test_exact_hypervolume_has_moocores_limit(m):
    with pytest.raises(ValueError, match=f"exact hypervolume is limited to 31 objectives, not {m}"):
        maoea.hypervolume(np.zeros((1, m)), np.ones(m), exact=True)


def test_sampled_hypervolume_has_a_limit_of_points(monkeypatch):
    with pytest.raises(ValueError, match="limited to 20,000 points, not 21,000"):
        maoea.hypervolume(np.linspace([0, 1], [1, 0], 21_000), [2, 2], exact=False)
    monkeypatch.setattr("maoea.indicators.volume._MAX_SAMPLED_POINTS", 2)
    assert maoea.hypervolume(np.eye(2), [2, 2], exact=False) == pytest.approx(3)


@pytest.mark.parametrize("length", [3e7, 1e9], ids=["in part", "wholly"])
def test_a_volume_that_rounding_would_lose_is_not_sampled(length):
    """Two thin boxes, each with a volume of 1 / 2."""
    points = [[-length, -0.5 / length], [-0.5 / length, -length]]
    with pytest.raises(ValueError, match="rounding would lose it"):
        maoea.hypervolume(points, [0, 0], exact=False)
    assert maoea.hypervolume(points, [0, 0], exact=True) == pytest.approx(1)


@pytest.mark.parametrize("shift", [0, -20])
def test_the_largest_lead_over_a_front(shift):
    front, points = np.array([[5.0, 9], [9, 5]]), np.array([[8.0, 7], [6, 1], [4, 7]])
    assert largest_lead(points + shift, front + shift) == 3  # [6, 1] over [9, 5]
    assert largest_lead(points[:1] + shift, front + shift) == -2


@pytest.mark.parametrize("name", ["MaF8", "MaF1", "DTLZ2"])  # two small volumes, and a large one
def test_a_sampled_volume_does_not_depend_on_the_order_of_the_rows(name):
    front = maoea.get_problem(name, 7).reference_front()
    points, corner = front[::200], 1.1 * front.max(axis=0)
    others = points[::-1], np.random.default_rng(0).permutation(np.vstack([points, points[:9]]))
    estimate = maoea.hypervolume(points, corner)
    assert [maoea.hypervolume(other, corner) for other in others] == [estimate] * 2
    assert estimate == pytest.approx(moocore.hypervolume(points, ref=corner), rel=0.01)
