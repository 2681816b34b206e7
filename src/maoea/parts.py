"""The parts of AnD and SPEA2+SDE, from which to build a selection of your own.

Each takes a table with a row for each member, of up to 10,000 members, and a column for each
objective to minimise. It returns a new array, and raises ValueError for a table that is not finite.

This selection is AnD, bit for bit:

>>> def my_and(objectives, n, rng, ideal):
...     order = rng.permutation(len(objectives))  # so that ties fall at random
...     points = normalise(objectives[order], ideal)
...     return order[thin_by_angle(points, n, merit=isolation(points))]
>>> import maoea
>>> problem, settings = maoea.get_problem("DTLZ2", 3), {"evaluations": 1_000, "seed": 1}
>>> mine, built_in = (maoea.minimize(problem, each, **settings) for each in (my_and, "AnD"))
>>> np.array_equal(mine.F, built_in.F)
True
"""

import math

import numpy as np
from numpy.typing import ArrayLike

from maoea.operators import density, dominance, scaling, thinning
from maoea.operators.angles import pair_up
from maoea.support.arrays import Floats, Integers
from maoea.support.checks import (
    MAX_POPULATION,
    point_table,
    real_array,
    true_or_false,
    whole_number,
)

__all__ = ["isolation", "levels", "normalise", "raw_fitness", "thin_by_angle", "thin_by_density"]


def normalise(objectives: ArrayLike, ideal: ArrayLike) -> Floats:
    """The objectives as AnD scales them (Eq. 2): the ideal point is 0, and the worst value is 1.

    `ideal` has the best value of each objective so far in the run. A selection gets it by having
    a parameter of that name, without a default. For a table by itself, pass its minima.

    >>> normalise([[2, 30], [3, 20]], ideal=[1, 10]).tolist()
    [[0.5, 1.0], [1.0, 0.5]]
    """
    table = _table("objectives", objectives)
    if ideal is None:
        raise ValueError(
            "ideal is None. A selection gets the ideal point only if it has no default"
        )
    (best,) = point_table("ideal", [_vector("ideal", ideal, table.shape[1], "objective")])
    lowest, highest = scaling.extent(table)
    if (best > lowest).any():
        raise ValueError(f"ideal {best.tolist()} is above the least objectives, {lowest.tolist()}")
    return scaling.normalise(table, best, highest)


def levels(objectives: ArrayLike) -> Integers:
    """Each member's level of non-domination. Level 0 holds those that no other member dominates.

    >>> levels([[0, 1], [1, 0], [1, 1], [2, 2]]).tolist()
    [0, 0, 1, 2]
    """
    return dominance.levels(_table("objectives", objectives))


def raw_fitness(objectives: ArrayLike) -> Floats:
    """SPEA2's raw fitness: for each member, how many members its dominators dominate, summed.

    It is 0 for a non-dominated member. SPEA2+SDE's whole fitness adds 1 / (isolation + 2).

    >>> raw_fitness([[0, 1], [1, 0], [1, 1], [2, 2]]).tolist()
    [0.0, 0.0, 4.0, 5.0]
    """
    return dominance.raw_fitness(_table("objectives", objectives))


def isolation(points: ArrayLike, k: int | None = None) -> Floats:
    """Each member's shifted distance to its k-th nearest neighbour (Eqs. 4 and 5).

    The others are first shifted to be nowhere better than the member. So a small value means that
    it is crowded, or far from the front. By default k is the paper's: the root of the number of
    members, rounded down.

    >>> isolation([[0, 4], [3, 0], [3, 4]], k=1).tolist()
    [3.0, 4.0, 0.0]
    """
    table = _table("points", points, least=2)
    k = math.isqrt(len(table)) if k is None else whole_number("k", k, 1, len(table) - 1)
    return density.isolations(table, np.arange(len(table)), k)


def thin_by_angle(points: ArrayLike, n: int, merit: ArrayLike) -> Integers:
    """The rows of the n that remain if the worse of the closest pair goes, again and again.

    The closest pair has the smallest angle, seen from the origin (Eq. 3). `merit` has a number for
    each member, and the larger stays. On a tie the earlier row stays. The rows are ascending.

    >>> thin_by_angle([[0, 1], [1, 0.1], [1, 0]], 2, merit=[0, 5, 3]).tolist()
    [0, 1]
    """
    table = _table("points", points)
    n = whole_number("n", n, 1)
    merit = _vector("merit", merit, len(table), "row of points")
    pairs = pair_up(scaling.directions(table))
    return np.flatnonzero(thinning.by_merit_in_pairs(pairs, merit, n))


def thin_by_density(points: ArrayLike, n: int, k: int = 1, *, by_angle: bool = False) -> Integers:
    """The rows of the n that remain if the most crowded goes, again and again.

    The most crowded has the least `isolation` among those that remain, with a k of at most n.
    Where that is 0, as for a dominated member with k = 1, the one with more dominators goes first.
    With `by_angle`, only the closest pair of `thin_by_angle` competes. The rows are ascending.

    >>> thin_by_density([[0, 1], [0.5, 0.5], [0.6, 0.45], [1, 0]], 3).tolist()
    [0, 1, 3]
    """
    table = _table("points", points)
    n = whole_number("n", n, 1)
    crowd = density.gather(table)
    k = whole_number("k", k, 1, n)
    if true_or_false("by_angle", by_angle):
        pairs = pair_up(scaling.directions(table))
        return np.flatnonzero(thinning.by_room_in_pairs(pairs, crowd, n, k))
    return np.flatnonzero(thinning.by_room(crowd, n, k))


def _table(what: str, values: ArrayLike, least: int = 1) -> Floats:
    """Compiled code checks no index, so every table is checked here."""
    table = point_table(what, values)
    whole_number(f"the number of rows of {what}", len(table), least, 2 * MAX_POPULATION)
    return table


def _vector(what: str, values: ArrayLike, size: int, each: str) -> Floats:
    vector = real_array(what, values)
    if vector.shape != (size,):
        raise ValueError(f"{what} needs {size} numbers, one for each {each}, not {vector.shape}")
    if np.isnan(vector).any():
        raise ValueError(f"{what} has NaN at position {np.isnan(vector).argmax()}")
    return vector
