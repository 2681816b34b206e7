"""RVEA (Cheng, Jin, Olhofer and Sendhoff, 2016)."""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

import numpy as np

from maoea._jit import Floats, Integers, jit
from maoea.algorithms.base import Algorithm
from maoea.algorithms.search import Population, Search
from maoea.operators.elementary import arccos
from maoea.operators.order import largest
from maoea.operators.pairwise import columns, dot_products
from maoea.operators.scaling import directions, extent, lengths
from maoea.operators.vectors import InnerLayer, associate, reference_vectors

_ADAPTATIONS = 10  # times in a run that the vectors follow the population's range
_LEAST_GAP = 1e-8  # arccos cannot tell smaller angles from 0, the gap between twin vectors


@dataclass(frozen=True, kw_only=True)
class RVEA(Algorithm):
    """Keep one member for each vector that has any, so the population can shrink.

    Parameters
    ----------
    inner_layer
        "shrunk" halfway to the centre, or "unshrunk", which gives the published numbers.
    """

    inner_layer: InnerLayer = "shrunk"

    def evolve(self, search: Search) -> Iterator[Population]:
        initial = reference_vectors(search.n_obj, search.size, self.inner_layer)
        units = directions(initial)
        gaps = smallest_angles(units)
        population = search.start(search.size)
        last = math.ceil(search.budget / search.size)
        for generation in count(2):
            yield population
            parents = search.rng.integers(len(population), size=search.n_parents)
            union = population + search.offspring(population.X[parents])
            population = union[survivors(union.F, units, gaps, generation / last)]
            if generation % math.ceil(last / _ADAPTATIONS) == 0:
                low, high = extent(population.F)
                units = directions(initial * (high - low) if (high > low).any() else initial)
                gaps = smallest_angles(units)


def survivors(objectives: Floats, units: Floats, gaps: Floats, progress: float) -> Integers:
    """For each vector, the attached member with the smallest angle-penalised distance."""
    points = objectives - extent(objectives)[0]
    vector, cosine = associate(directions(points), units, False)
    penalty = points.shape[1] * progress * progress / gaps
    best = _least_penalised(vector, cosine, lengths(points), penalty)
    return best[best >= 0]


@jit
def smallest_angles(units: Floats) -> Floats:
    """The angle from each unit vector to its nearest other."""
    vectors, row, out = columns(units, False), np.empty(len(units)), np.empty(len(units))
    for v in range(len(units)):
        dot_products(vectors, v, vectors, row)
        row[v] = 0.0
        out[v] = max(arccos(largest(row)), _LEAST_GAP)
    return out


@jit
def _least_penalised(vector: Integers, cosine: Floats, length: Floats, penalty: Floats) -> Integers:
    best, least = np.full(len(penalty), -1), np.full(len(penalty), np.inf)
    for i in range(len(vector)):
        v = vector[i]
        distance = (1 + penalty[v] * arccos(cosine[i])) * length[i]
        if best[v] < 0 or distance < least[v]:
            best[v], least[v] = i, distance
    return best
