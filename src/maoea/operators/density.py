"""Shift-based density estimation (Li, Yang and Liu, 2014), for AnD and SPEA2+SDE.

The equations are those of Section II-B in AnD's paper. The literal twin is `isolation` in
tests/oracles/shared.py.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from maoea.operators.elementary import larger
from maoea.operators.order_statistics import (
    count_up_to,
    kth_smallest,
    only_one_between,
    position,
    smallest_above,
)
from maoea.operators.pairwise import columns, rough_shifted_distances, squared_shifted_distances
from maoea.operators.scaling import extent
from maoea.support.arrays import Floats, Integers
from maoea.support.compiler import jit, jit_inline, jit_inline_early, jit_no_alloc


class Crowd(NamedTuple):
    """A population, a row an objective, with the space that `kth_neighbour` works in.

    Single precision is about twice as fast, so it picks out the neighbour in question, and only
    that one distance is then worked out exactly. Where rounding could have picked the wrong one,
    the whole row is done exactly. So the answers are those of double precision.
    """

    points: Floats
    rough_points: NDArray[np.float32]  # moved and scaled into the unit cube
    row: Floats  # the squared distances from one member
    rough_row: NDArray[np.float32]
    guess: Floats  # the last rough answer, where the next search starts
    span: float  # the unit of the rough points


def gather(objectives: Floats) -> Crowd:
    """Prepare a population for `kth_neighbour` and `isolation`."""
    n, points = len(objectives), columns(objectives, False)
    rough = np.zeros((len(points), n + -n % 64), np.float32)  # whole vector registers
    span = _fill_rough(rough, points, *extent(objectives))
    return Crowd(
        points=points,
        rough_points=rough,
        row=np.empty(n),
        rough_row=np.empty(rough.shape[1], np.float32),
        guess=np.zeros(1),
        span=span,
    )


@jit_no_alloc
def _fill_rough(rough: NDArray[np.float32], points: Floats, low: Floats, high: Floats) -> float:
    span = 1e-300
    for k in range(len(low)):
        span = larger(span, high[k] - low[k])
    for k in range(len(low)):
        for j in range(points.shape[1]):
            rough[k, j] = (points[k, j] - low[k]) * (1 / span)
    for j in range(points.shape[1], rough.shape[1]):
        rough[0, j] = np.inf
    return span


@jit_inline
def leave(crowd: Crowd, i: int) -> None:
    """Move a member infinitely far away."""
    crowd.points[0, i] = crowd.rough_points[0, i] = np.inf


@jit_no_alloc
def kth_neighbour(crowd: Crowd, i: int, k: int) -> tuple[int, float]:
    """The k-th nearest other member after shifting (Eq. 4), and its squared distance (Eq. 5)."""
    points, rough_points, row, rough_row, guess, span = crowd
    rough_shifted_distances(rough_points, i, rough_points, rough_row)
    rough_row[i] = np.inf
    found = kth_smallest(rough_row, k, guess[0])
    guess[0] = found or guess[0]
    rough = math.sqrt(found)
    margin = 2e-7 * len(points) * (1 + rough)  # more than twice the worst rounding error
    j = only_one_between(rough_row, (rough - margin) ** 2, (rough + margin) ** 2)
    if j >= 0 and rough > margin:  # no other member could be the k-th
        total = 0.0
        for objective in range(len(points)):
            total += larger(points[objective, j] - points[objective, i], 0.0) ** 2
        return j, total
    squared_shifted_distances(points, i, points, row)  # too close to tell, so measure them all
    row[i] = np.inf
    distance = (span * (rough - margin)) ** 2  # just below the answer
    if rough <= margin or count_up_to(row, distance) >= k:
        distance = -1.0
    while count_up_to(row, distance) < k and distance < np.inf:
        distance = smallest_above(row, distance)
    return position(row, distance), distance


@jit_inline_early
def isolation(crowd: Crowd, i: int, size: int) -> float:
    """The paper's l: the distance to the k-th neighbour, k being the root of the crowd's size."""
    return math.sqrt(kth_neighbour(crowd, i, int(math.sqrt(size)))[1])


def isolations(objectives: Floats, members: Integers, k: int | None = None) -> Floats:
    """The l of these members, by the paper's k or this one. The larger it is, the less crowded."""
    return _isolations(gather(objectives), members, k or math.isqrt(len(objectives)))


@jit
def _isolations(crowd: Crowd, members: Integers, k: int) -> Floats:
    out = np.empty(len(members))
    for place in range(len(members)):
        out[place] = math.sqrt(kth_neighbour(crowd, members[place], k)[1])
    return out


def density(objectives: Floats, members: Integers) -> Floats:
    """Eq. 6: the SD of these members."""
    return 1 / (isolations(objectives, members) + 2)
