"""The updates of MOEA/D and MOEA/DD against their literal twins, with constraints and without."""

import numpy as np
import pytest

from maoea.algorithms import changing_levels, moead, moeadd
from maoea.algorithms.one_at_a_time import Members
from maoea.algorithms.population import Population
from maoea.operators.vectors import neighbourhoods, reference_vectors

import oracles.moead
import oracles.moeadd
import oracles.shared


def begin(module, F, constraints, *options):
    """The first rows of F become the members, and the others are the children, in their order."""
    vectors = reference_vectors(F.shape[1], 20, "shrunk")
    G = np.random.default_rng(1).normal(-1, 1, (len(F), constraints))
    everyone, n = Population(F, F, G), len(vectors)
    return module.State.of(Members.of(everyone[:n]), vectors, *options), vectors, everyone


def put_child(members, everyone, row):
    members.X[-1] = members.F[-1] = everyone.F[row]
    members.G[-1], members.violation[-1] = everyone.G[row], everyone.violation[row]
    return members.F.copy(), members.violation.copy()


@pytest.mark.parametrize(("cap", "theta", "constraints"), [(2, 5.0, 0), (99, 0.7, 0), (2, 5.0, 2)])
def test_moead(F, cap, theta, constraints):
    state, vectors, everyone = begin(moead, F, constraints, theta)
    near, members = neighbourhoods(vectors, 6), state.members
    for row in range(len(vectors), len(F)):
        expected, violation = put_child(members, everyone, row)
        ideal, neighbours = F[: row + 1].min(axis=0), near[row % len(near)]
        replaced = oracles.moead.moead_replaced(
            expected, violation, ideal, vectors, neighbours, cap, theta
        )
        expected[replaced], violation[replaced] = expected[-1], violation[-1]
        moead.replace(state, neighbours, cap)
        assert np.array_equal(members.F, expected) and np.array_equal(members.X, expected)
        assert np.array_equal(members.population().violation, violation[:-1])


@pytest.mark.parametrize(
    ("theta", "from_ideal", "constraints"), [(5.0, False, 0), (0.7, True, 0), (5.0, False, 2)]
)
def test_moeadd(F, theta, from_ideal, constraints):
    state, vectors, everyone = begin(moeadd, F, constraints, theta, from_ideal)
    for t, row in enumerate([*range(len(vectors), len(F)), -1, -2]):  # the last two are copies
        union, violation = put_child(state.members, everyone, row)
        ideal = F[: len(vectors) + t + 1].min(axis=0)
        if from_ideal and (union == ideal).all(axis=1).any():
            return  # the ideal point itself has no angle
        origin = ideal if from_ideal else 0
        loser = oracles.moeadd.moeadd_loser(union, violation, ideal, vectors, theta, origin)
        assert (union[moeadd.admit(state)] == union[loser]).all()
        left = state.members.X[:-1]
        assert sorted(map(tuple, left)) == sorted(map(tuple, np.delete(union, loser, 0)))
        assert list(state.levels.level[:-1]) == list(oracles.shared.levels(left))


@pytest.mark.parametrize(("m", "values"), [(2, 3), (2, 30), (3, 4), (7, 2)])
def test_levels_follow_any_child_and_any_deletion_among_ties(m, values):
    rng = np.random.default_rng([m, values])
    F = rng.integers(values, size=(16, m)).astype(float)
    F[-1] = F[0]
    levels = changing_levels.Levels.of(F)
    for loser in rng.integers(len(F), size=40):
        F[-1] = rng.integers(values, size=m)
        last = changing_levels.add_child(levels, F)
        assert list(levels.level) == list(oracles.shared.levels(F))
        changing_levels.remove_member(levels, F, loser, last)
        F[loser] = F[-1]
        assert list(levels.level[:-1]) == list(oracles.shared.levels(F[:-1]))
