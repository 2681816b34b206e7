"""NSGA-III (Deb and Jain, 2014), and C-NSGA-III (Jain and Deb, 2014).

The numbers of the paper's algorithms, steps and equations are taken from the comments of nsga3cpp,
another implementation.
The generation around the selection is in generational.py. The selection's literal twin, which
serves one niche at a time, is `nsga3` in tests/oracles/nsga3.py.
"""

import math
from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from maoea.algorithms.generational import Generational
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.operators.dominance import last_level, levels
from maoea.operators.order_statistics import argmin
from maoea.operators.pairwise import columns, largest_products
from maoea.operators.scaling import directions, extent, lengths, rescaled
from maoea.operators.vectors import NEAR_ZERO, InnerLayer, Size, associate, reference_vectors
from maoea.problems.problem import Problem
from maoea.support.arrays import Floats, Integers
from maoea.support.compiler import jit, jit_inline


@dataclass(frozen=True, kw_only=True)
class NSGA3(Generational):
    """NSGA-III, and on a constrained problem C-NSGA-III.

    It keeps the best non-domination levels that fit into the population. The other places go to
    members of the next level, near the reference lines that have the fewest members so far. With
    constraints, it selects among the feasible members if there are more than it needs, and
    otherwise keeps the least violating.

    Parameters
    ----------
    inner_layer : "shrunk" (default) or "unshrunk"
        Whether a second layer of vectors is moved halfway to the centre. "unshrunk" gives the
        numbers in AnD's paper.
    intercepts : "guarded" (default), "unguarded" or "lapack"
        "guarded" falls back on the objectives' maxima unless the extreme points differ and every
        intercept is finite and above 1e-6. "unguarded", as in PlatEMO, uses any that the solver
        returns, even negative ones. "lapack" also treats a zero pivot as LAPACK does, and so can
        give intercepts of 0. Members whose normalised objectives are then not finite all go to
        the first reference line.
    normalisation : "translated" (default) or "untranslated"
        Where the extreme points and their plane are found: in objectives "translated" to the ideal
        point, as in NSGA-III's paper, or in "untranslated" ones, as in PlatEMO.
    size : "population" (default) or "vectors"
        How many members it has: the "population" that was asked for, or as many as there are
        "vectors", as in PlatEMO.
    parents : "random" (default) or "older"
        Who wins a tournament between two equally violating members: a "random" one, as in the
        text of AnD's paper, or the "older" one, as in its authors' code.
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value, or a run has fewer members than objectives.

    References
    ----------
    K. Deb and H. Jain, IEEE Transactions on Evolutionary Computation 18 (2014) 577-601, and for
    constraints H. Jain and K. Deb, the same volume, 602-622.
    """

    name = "NSGA-III"
    handles_constraints = True
    inner_layer: InnerLayer = "shrunk"
    intercepts: Literal["guarded", "unguarded", "lapack"] = "guarded"
    normalisation: Literal["translated", "untranslated"] = "translated"
    size: Size = "population"

    def default_scale(self, problem: Problem) -> Scale:
        """It normalises by itself, but fixed weights of a million find its extreme points."""
        return not problem.is_test_problem

    def population_size(self, search: Search) -> int:
        if self.size == "vectors":
            return len(_units(search.n_obj, search.size, self.inner_layer))
        return search.size

    def survivors(
        self, objectives: Floats, n: int, ideal: Floats, rng: np.random.Generator
    ) -> Integers:
        """Algorithm 1: whole levels while they fit, then members for the emptiest niches."""
        level = levels(objectives)  # step 4
        last = last_level(level, n)  # steps 5 to 7
        (chosen,) = (level < last).nonzero()  # the paper's P, so far
        (waiting,) = (level == last).nonzero()  # the last level, F_l
        rng.shuffle(waiting)
        considered = objectives.take(np.concatenate([chosen, waiting]), axis=0)  # S
        points = self.normalised(considered, ideal)  # step 14
        lines = _units(points.shape[1], n, self.inner_layer)
        if self.intercepts == "lapack":
            points[~np.isfinite(lengths(points))] = lines[0]
        niche, along = associate(points, lines, True)  # step 15, which is Algorithm 3
        turn = _turns(niche, lengths(points), along, len(chosen), len(lines))  # steps 16 and 17
        served = (turn + rng.random(len(waiting))).argsort()[: n - len(chosen)]
        return np.concatenate([chosen, waiting[served]])

    def normalised(self, objectives: Floats, ideal: Floats) -> Floats:
        """Algorithm 2: the objectives with the ideal point at 0 and the intercepts at 1 (Eq. 5)."""
        if self.normalisation == "untranslated":
            return rescaled(objectives, ideal, self.scales(objectives) - ideal)
        return rescaled(objectives, ideal, self.scales(objectives - ideal))

    def scales(self, points: Floats) -> Floats:
        """Where the plane through the extreme points meets the axes, or else the maxima."""
        extremes = extreme_points(points)  # step 4
        intercepts = self.plane(points.take(extremes, axis=0))  # step 6
        if self._usable(extremes.tolist(), intercepts.tolist()):
            return intercepts
        highest = extent(points)[1]
        if self.normalisation == "untranslated":
            return highest
        return np.where(highest > 0, highest, 1.0)

    def _usable(self, extremes: list[int], intercepts: list[float]) -> bool:
        if self.intercepts == "guarded":
            distinct = len(set(extremes)) == len(extremes)
            return distinct and all(NEAR_ZERO < a < math.inf for a in intercepts)
        if self.normalisation == "untranslated":
            return not any(map(math.isnan, intercepts))
        return all(math.isfinite(a) and a != 0 for a in intercepts)

    def plane(self, extremes: Floats) -> Floats:
        """The intercepts of the plane through these points, which it may overwrite."""
        return _intercepts(extremes, self.intercepts == "lapack")


@lru_cache(maxsize=4)
def _units(m: int, n: int, inner_layer: InnerLayer) -> Floats:
    """Section IV-B: the lines through the reference points, as unit vectors."""
    return directions(reference_vectors(m, n, inner_layer))


@jit
def extreme_points(points: Floats) -> Integers:
    """For each axis, the member with the smallest achievement function along it (Eq. 4)."""
    n, m = points.shape
    inverse_weights = np.full((m, m), 1 / NEAR_ZERO)
    for k in range(m):
        inverse_weights[k, k] = 1.0
    axes, members, row = columns(inverse_weights, True), columns(points, True), np.empty(n)
    extreme = np.full(m, 0)
    for k in range(m):
        largest_products(axes, k, members, row)
        extreme[k] = argmin(row)
    return extreme


@jit
def _intercepts(a: Floats, skips_zero_pivots: bool) -> Floats:
    """Solve a @ x = 1 by LU decomposition, a column at a time, and return 1 / x.

    If two rows are the same, rounding decides between NaN and an arbitrary plane. So it does in
    LAPACK, but differently on each processor. A pivot of exactly 0 makes every intercept NaN,
    unless its column is left unscaled, as LAPACK leaves it.
    """
    m = len(a)
    x = np.full(m, 1.0)
    for j in range(m):
        pivot = j
        for i in range(m):
            a[i, j] -= _dot(a[i], a[:, j], 0, min(i, j))
            pivot = i if i > j and abs(a[i, j]) > abs(a[pivot, j]) else pivot
        for k in range(m):
            a[j, k], a[pivot, k] = a[pivot, k], a[j, k]
        if skips_zero_pivots and a[j, j] == 0:
            continue
        for i in range(j + 1, m):
            a[i, j] *= 1 / a[j, j]
    for i in range(m):
        x[i] -= _dot(a[i], x, 0, i)
    for i in range(m - 1, -1, -1):
        x[i] = (x[i] - _dot(a[i], x, i + 1, m)) / a[i, i]
    for i in range(m):
        x[i] = 1 / x[i]
    return x


@jit_inline
def _dot(a: Floats, b: Floats, start: int, stop: int) -> float:
    total = 0.0
    for k in range(start, stop):
        total += a[k] * b[k]
    return total


@jit
def _turns(
    niche: Integers, length: Floats, along: Floats, n_chosen: int, n_niches: int
) -> Integers:
    """Algorithm 4: for each waiting member, the count that its niche has when its turn comes.

    The first `n_chosen` members have their places, and the rest wait, in random order.

    The paper serves a random one of the niches with the lowest count, again and again. An empty
    niche takes the waiting member nearest to its line, and any other niche a random one. A niche's
    queue is thus known from the start, and each member served raises the count by one. No niche
    is served at count c + 1 while another could be at count c. So sorting the members by these
    counts, with ties in random order, picks the same members with the same probabilities.
    """
    count = np.full(n_niches, 0)  # the paper's rho
    for i in range(n_chosen):
        count[niche[i]] += 1
    nearest, distance = np.full(n_niches, -1), np.empty(n_niches)
    for i in range(n_chosen, len(niche)):
        v = niche[i]
        off_line = length[i] * length[i] - along[i] * along[i]  # squared, by Pythagoras
        if count[v] == 0 and (nearest[v] < 0 or off_line < distance[v]):
            nearest[v], distance[v] = i, off_line
    turn = np.full(len(niche) - n_chosen, 0)
    for i in range(n_chosen, len(niche)):
        v = niche[i]
        if i != nearest[v]:
            count[v] = max(count[v], 1)  # an empty niche has served its nearest member by now
            turn[i - n_chosen] = count[v]
            count[v] += 1
    return turn
