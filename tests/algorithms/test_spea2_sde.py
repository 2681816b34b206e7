"""The selection in algorithms/spea2_sde.py against its literal twin."""

import numpy as np
import pytest

import maoea
from maoea.algorithms import spea2_sde
from maoea.operators.dominance import non_dominated
from maoea.operators.truncation import truncate

import oracles.shared
import oracles.spea2_sde


@pytest.mark.parametrize("ties", [False, True])
def test_spea2_sde(F, ties):
    F = np.vstack([F[:50], F[:10]]) if ties else F
    (ours, fitness), (kept, expected) = (
        spea2_sde.survivors(F, 20),
        oracles.spea2_sde.spea2_sde(F, 20),
    )
    assert sorted(ours) == sorted(kept)
    assert fitness == pytest.approx(expected[ours])


@pytest.mark.parametrize("unit", [1, 0.1, 1e-170], ids=["exact", "rounded", "underflowing"])
@pytest.mark.parametrize(("m", "steps"), [(2, 0), (2, 3), (2, 12), (2, 40), (3, 5), (6, 3)])
def test_on_a_lattice_full_of_ties_and_copies_the_same_rows_remain(m, steps, unit):
    """The twin's roots round otherwise than our squares, so here the squares are sorted."""
    rng = np.random.default_rng([m, steps])
    F = rng.multinomial(steps, rng.dirichlet(np.ones(m), 40)).astype(float)
    F[F <= 2] *= unit
    F = F[non_dominated(F)]
    squares = (np.maximum(F[None] - F[:, None], 0) ** 2).sum(axis=2)
    kept = list(range(len(F)))
    while len(kept) > 1:
        kept.remove(min(kept, key=lambda i: sorted(squares[i, kept])))
        assert list(truncate(F, len(kept))) == kept


def test_truncation_ends_even_if_every_distance_overflows():
    """No run has such objectives, but a compiled loop that went on could not be interrupted."""
    F = np.column_stack([np.arange(9), -np.arange(9)]) * 1e200
    assert 3 <= len(truncate(F, 3)) < 9


@pytest.mark.parametrize("name", ["DTLZ2", "C2-DTLZ2"])
def test_only_normalised_objectives_make_it_indifferent_to_units(name):
    """Powers of two change no digit, so the very same solutions must survive."""
    built_in = maoea.get_problem(name, 3)

    def solutions(objectives, units):
        def function(X):
            F, G = built_in.evaluate(X)
            return F * units, G

        algorithm = maoea.get_algorithm("SPEA2+SDE", objectives=objectives)
        problem = maoea.Problem(function, built_in.lower, built_in.upper)
        sizes = {"evaluations": 3_000, "population": 20}
        return maoea.minimize(problem, algorithm, scale=False, seed=1, **sizes).X

    assert np.array_equal(solutions("normalised", 1), solutions("normalised", [1, 64, 4096]))
    assert not np.array_equal(solutions("raw", 1), solutions("raw", [1, 64, 4096]))


def test_each_generation_is_normalised_from_the_best_values_of_the_whole_run():
    wfg4, batches, archives = maoea.get_problem("WFG4", 10), [], []

    def function(X):
        batches.append(wfg4.evaluate(X)[0])
        return batches[-1]

    def check(result):
        if archives:
            union = np.vstack([archives[-1], batches[-1]])
            points = oracles.shared.normalise(union, np.vstack(batches).min(axis=0))
            expected = union[oracles.spea2_sde.spea2_sde(points, 6)[0]]
            assert sorted(map(tuple, result.F)) == sorted(map(tuple, expected))
        archives.append(result.F)

    problem, sizes = maoea.Problem(function, wfg4.lower, wfg4.upper), {"population": 6, "seed": 1}
    maoea.minimize(problem, "SPEA2+SDE normalised", evaluations=900, callback=check, **sizes)
    assert len(archives) == 150
