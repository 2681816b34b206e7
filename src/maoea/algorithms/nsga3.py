"""NSGA-III (Deb and Jain, 2014)."""

from dataclasses import dataclass
from functools import lru_cache
from typing import Literal

import numpy as np

from maoea._jit import Floats, Integers, jit
from maoea.algorithms.base import Generational
from maoea.operators.dominance import levels
from maoea.operators.order import argmin
from maoea.operators.pairwise import columns, largest_products
from maoea.operators.scaling import directions, extent, lengths
from maoea.operators.vectors import NEAR_ZERO, InnerLayer, associate, reference_vectors


@dataclass(frozen=True, kw_only=True)
class NSGA3(Generational):
    """NSGA-III, and on a constrained problem C-NSGA-III.

    Parameters
    ----------
    inner_layer
        "shrunk" halfway to the centre, or "unshrunk", which gives the published numbers.
    intercepts
        "guarded" falls back on the objectives' maxima unless every intercept is finite and above
        1e-6. "unguarded" uses even negative ones, which gives the published numbers.
    """

    name = "NSGA-III"
    handles_constraints = True
    inner_layer: InnerLayer = "shrunk"
    intercepts: Literal["guarded", "unguarded"] = "guarded"

    def survivors(
        self, objectives: Floats, n: int, ideal: Floats, rng: np.random.Generator
    ) -> Integers:
        """Whole levels while they fit, then members of the next level for the emptiest niches."""
        level = levels(objectives)
        last = np.searchsorted(np.bincount(level).cumsum(), n)
        sure, contenders = np.flatnonzero(level < last), np.flatnonzero(level == last)
        rng.shuffle(contenders)
        points = objectives.take(np.concatenate([sure, contenders]), axis=0) - ideal
        points /= self.scales(points)
        units = _units(points.shape[1], n, self.inner_layer)
        niche, along = associate(points, units, True)
        off_line = lengths(points) ** 2 - along**2
        crowd = np.bincount(niche[: len(sure)], minlength=len(units))
        turn = _turns(niche[len(sure) :], off_line[len(sure) :], crowd) + rng.random(len(contenders))
        return np.concatenate([sure, contenders[np.argsort(turn, kind="stable")[: n - len(sure)]]])

    def scales(self, points: Floats) -> Floats:
        """Where the plane through the extreme points meets the axes, or else the maxima."""
        intercepts = _intercepts(points[_extreme_points(points)])
        usable = intercepts > NEAR_ZERO if self.intercepts == "guarded" else intercepts != 0
        if (usable & np.isfinite(intercepts)).all():
            return intercepts
        highest = extent(points)[1]
        return np.where(highest > 0, highest, 1.0)


@lru_cache(maxsize=4)
def _units(m: int, n: int, inner_layer: InnerLayer) -> Floats:
    return directions(reference_vectors(m, n, inner_layer))


@jit
def _extreme_points(points: Floats) -> Integers:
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
def _intercepts(a: Floats) -> Floats:
    """Solve a @ x = 1 by Gaussian elimination and return 1 / x: NaN or 0 if a is singular.

    LAPACK's rounding depends on the processor, and it decides what counts as singular.
    """
    m = len(a)
    x = np.full(m, 1.0)
    for k in range(m):
        pivot = k
        for i in range(k + 1, m):
            pivot = i if abs(a[i, k]) > abs(a[pivot, k]) else pivot
        x[k], x[pivot] = x[pivot], x[k]
        for j in range(m):
            a[k, j], a[pivot, j] = a[pivot, j], a[k, j]
        for i in range(k + 1, m):
            factor = a[i, k] / a[k, k]
            x[i] -= factor * x[k]
            for j in range(k, m):
                a[i, j] -= factor * a[k, j]
    for k in range(m - 1, -1, -1):
        for j in range(k + 1, m):
            x[k] -= a[k, j] * x[j]
        x[k] /= a[k, k]
    for k in range(m):
        x[k] = 1 / x[k]
    return x


@jit
def _turns(niche: Integers, off_line: Floats, crowd: Integers) -> Integers:
    """How many members each contender's niche holds when its turn comes.

    An empty niche takes its nearest contender first; the others follow in their random order.
    Taking the smallest turns is then the same as serving the emptiest niche again and again.
    """
    nearest, turn = np.full(len(crowd), -1), np.full(len(niche), 0)
    for i in range(len(niche)):
        v = niche[i]
        if crowd[v] == 0 and (nearest[v] < 0 or off_line[i] < off_line[nearest[v]]):
            nearest[v] = i
    for i in range(len(niche)):
        v = niche[i]
        if i != nearest[v]:
            turn[i] = max(crowd[v], 1)
            crowd[v] = turn[i] + 1
    return turn
