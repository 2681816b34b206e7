"""IBEA's fitness by the additive epsilon indicator, for Two_Arch2's convergence archive.

I(i, j) is the most by which member i is worse than j in any objective. The fitness of j is minus
the sum of exp(-I(i, j) / (κ c)) over all others i. Each j has its own c, the largest size of any
I(i, j), as in Wang's MATLAB code of Two_Arch2.

We hold no table of I. Each row of it is worked out when it is needed, which gives the same numbers.
The literal twin is `convergence_archive` in tests/oracles/two_arch2.py.
"""

import numpy as np

from maoea.operators.elementary import exp
from maoea.operators.order_statistics import argmin, largest, smallest
from maoea.operators.pairwise import columns, excesses, shortfalls
from maoea.support.arrays import Floats, Integers
from maoea.support.compiler import jit, jit_no_alloc

_KAPPA = 0.05
_TIDY_EVERY = 32  # deletions, after which the deleted members are cleared out of the tables


def fittest(points: Floats, n: int) -> Integers:
    """The rows that remain when the least fit member is deleted, again and again, until n do."""
    by_objective = columns(points, True)
    rate = _rates(by_objective)
    return _thin_out(by_objective, rate, _fitness(by_objective, rate), n)


@jit
def _rates(points: Floats) -> Floats:
    """-1 / (κ c) for each member.

    The largest I(i, j) is how far j lies below the worst value of some objective, so it needs no
    pass over the other members. The points are normalised, so none is negative.
    """
    size = points.shape[1]
    row, rate, top = np.empty(size), np.empty(size), np.empty(len(points))
    for k in range(len(points)):
        top[k] = largest(points[k])
    for j in range(size):
        c, least = 0.0, np.inf
        for k in range(len(points)):
            c, least = max(c, top[k] - points[k, j]), min(least, points[k, j])
        if least > c:  # only then can a negative I(i, j) be larger in size than the largest one
            shortfalls(points, j, points, row)
            c = max(c, -smallest(row))
        rate[j] = -1 / (_KAPPA * c) if c > 0 else 0.0
    return rate


@jit
def _fitness(points: Floats, rate: Floats) -> Floats:
    fitness, row = np.zeros(len(rate)), np.empty(len(rate))
    for i in range(len(rate)):
        excesses(points, i, points, row)  # I(i, j) for every j
        before = fitness[i]
        for j in range(len(rate)):
            fitness[j] -= exp(row[j] * rate[j])
        fitness[i] = before  # no member counts against itself
    return fitness


@jit
def _thin_out(points: Floats, rate: Floats, fitness: Floats, n: int) -> Integers:
    members, row = np.arange(len(rate)), np.empty(len(rate))
    size = len(members)
    for deleted in range(1, len(members) - n + 1):
        x = argmin(fitness[:size])
        fitness[x] = np.inf
        deleted_rate = rate[members[x]]  # the deleted member's scale c, not j's, as in Wang's code
        excesses(points, x, points, row[:size])
        for j in range(size):  # x no longer counts against j
            fitness[j] += exp(row[j] * deleted_rate)
        if deleted % _TIDY_EVERY == 0 or deleted == len(members) - n:
            size = _clear_deleted(points, fitness[:size], members)
    return members[:size]


@jit_no_alloc
def _clear_deleted(points: Floats, fitness: Floats, members: Integers) -> int:
    """Move the remaining members to the front, in their order, and return how many there are."""
    remaining = 0
    for j in range(len(fitness)):
        if fitness[j] < np.inf:
            fitness[remaining], members[remaining] = fitness[j], members[j]
            for k in range(len(points)):
                points[k, remaining] = points[k, j]
            remaining += 1
    return remaining
