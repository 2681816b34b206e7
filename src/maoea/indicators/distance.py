"""IGD and IGD+: the mean distance from the points of a front to a set."""

import math

import numpy as np
from numpy.typing import ArrayLike

from maoea.operators.order_statistics import smallest
from maoea.operators.pairwise import columns, excesses, squared_distances, squared_shifted_distances
from maoea.support.arrays import Floats
from maoea.support.checks import LARGEST, point_table, true_or_false
from maoea.support.compiler import jit


def igd(objectives: ArrayLike, front: ArrayLike, *, plus: bool = False) -> float:
    """`maoea.igd` for tables of objectives to minimise."""
    plus, front = true_or_false("plus", plus), point_table("the front", front)
    if not len(front):
        raise ValueError("the front has no points")
    # A huge penalty value does no harm as long as some other solution is nearer.
    points = point_table("objectives", objectives, front.shape[1], largest=math.inf)
    if not len(points):
        return math.inf
    distance = _mean_distance(points, front, plus)
    if distance == math.inf:
        raise ValueError(f"every row of objectives has a size above the limit of {LARGEST:g}")
    return distance


@jit
def _mean_distance(points: Floats, front: Floats, plus: bool) -> float:
    members, targets, row = columns(points, False), columns(front, False), np.empty(len(points))
    total = 0.0
    for i in range(len(front)):
        if plus:
            squared_shifted_distances(targets, i, members, row)
        else:
            squared_distances(targets, i, members, row)
        total += math.sqrt(smallest(row))
    return total / len(front)


@jit
def largest_lead(points: Floats, front: Floats) -> float:
    """The most by which any point is better than some point of the front in every objective."""
    members, targets, row = columns(points, True), columns(front, True), np.empty(len(front))
    lead = -np.inf
    for i in range(len(points)):
        excesses(members, i, targets, row)
        lead = max(lead, -smallest(row))
    return lead
