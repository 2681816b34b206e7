"""Reference vectors: the Das-Dennis lattice, neighbourhoods, association and PBI."""

import math
from itertools import combinations
from typing import Literal

import numpy as np

from maoea.operators.pairwise import columns, dot_products, in_whole_registers, squared_distances
from maoea.support.arrays import Floats, Integers
from maoea.support.checks import whole_number
from maoea.support.compiler import jit, jit_inline

InnerLayer = Literal["shrunk", "unshrunk"]
Size = Literal["population", "vectors"]
Neighbours = int | Literal["tenth"]

MAX_LATTICE = 1_000_000
NEAR_ZERO = 1e-6


def lattice(m: int, divisions: int) -> Floats:
    """All points of the unit simplex whose m coordinates are multiples of 1 / divisions."""
    whole_number("the number of lattice points", _count(m, divisions), 1, MAX_LATTICE)
    cuts = np.array(list(combinations(range(divisions + m - 1), m - 1)))
    return (np.diff(cuts, prepend=-1, append=divisions + m - 1) - 1) / divisions


def layered_lattice(m: int, at_most: int, inner_layer: InnerLayer) -> Floats:
    """The finest lattice that fits, and an inner layer if all of it lies on the boundary."""
    if at_most < m:
        raise ValueError(
            f"{m} objectives need at least {m} reference vectors, so the population must be at"
            f" least {m}, not {at_most}"
        )
    divisions = _most_divisions(m, at_most)
    outer = lattice(m, divisions)
    if divisions >= m or at_most - len(outer) < m:
        return outer
    inner = lattice(m, _most_divisions(m, at_most - len(outer)))
    return np.vstack([outer, inner / 2 + 0.5 / m if inner_layer == "shrunk" else inner])


def reference_vectors(m: int, at_most: int, inner_layer: InnerLayer) -> Floats:
    """The layered lattice with its zeros raised, so that one can divide by it."""
    return np.maximum(layered_lattice(m, at_most, inner_layer), NEAR_ZERO)


def _count(m: int, divisions: int) -> int:
    return math.comb(divisions + m - 1, m - 1)


def _most_divisions(m: int, at_most: int) -> int:
    divisions = 1
    while _count(m, divisions + 1) <= at_most:
        divisions += 1
    return divisions


def check_neighbours(size: Neighbours) -> None:
    """Refuse a size of neighbourhood that cannot give two parents."""
    if size != "tenth":
        whole_number("neighbours, unless 'tenth',", size, 2)


def neighbourhoods(vectors: Floats, size: Neighbours) -> Integers:
    """For each vector, the indices of the vectors nearest to it, itself included."""
    n = len(vectors)
    size = max(2, math.ceil(n / 10)) if size == "tenth" else min(int(size), n)
    points, row, out = columns(vectors, False), np.empty(n), np.empty((n, size), np.int64)
    for i in range(n):
        squared_distances(points, i, points, row)
        out[i] = np.argsort(row, kind="stable")[:size]
    return out


@jit
def associate(points: Floats, units: Floats, either_way: bool) -> tuple[Integers, Floats]:
    """For each point, the unit vector at the smallest angle, and the projection on that vector.

    With `either_way`, a vector stands for its whole line through the origin. The line with the
    longest projection is then also the nearest one, by Pythagoras.
    """
    n, vectors = len(points), columns(units, False)
    padded = np.empty((in_whole_registers(n), points.shape[1]))
    for i in range(len(padded)):
        for k in range(points.shape[1]):
            padded[i, k] = points[i, k] if i < n else 0.0
    members, row = columns(padded, False), np.empty(len(padded))
    nearest, longest = np.full(len(row), 0), np.full(len(row), -np.inf)
    for v in range(len(units)):
        dot_products(vectors, v, members, row)
        for i in range(len(row)):
            best, so_far = nearest[i], longest[i]
            projection = abs(row[i]) if either_way else row[i]
            stays = projection <= so_far  # the first vector wins a tie, and NaN gets the last
            nearest[i], longest[i] = best if stays else v, so_far if stays else projection
    return nearest[:n], longest[:n]


@jit_inline
def pbi(objectives: Floats, i: int, ideal: Floats, units: Floats, v: int, theta: float) -> float:
    """Penalty-based boundary intersection of member i on vector v.

    It is d1 + θ·d2: the distance along the vector, plus θ times the distance from it.
    """
    along = squared_length = 0.0
    for k in range(len(ideal)):
        offset = objectives[i, k] - ideal[k]
        along += offset * units[v, k]
        squared_length += offset * offset
    return along + theta * math.sqrt(max(squared_length - along * along, 0.0))


@jit_inline
def lower_ideal(ideal: Floats, objectives: Floats, i: int) -> bool:
    """Lower the ideal point to member i where that is better, and say whether it moved."""
    moved = False
    for k in range(len(ideal)):
        if objectives[i, k] < ideal[k]:
            ideal[k], moved = objectives[i, k], True
    return moved
