"""Pareto dominance, for minimisation.

Members are first compared by values rounded to 16 bits, which is faster. Rounding keeps the order
of two values or makes them equal, so only such ties need the exact values. The literal twins are
`dominates` and `levels` in tests/oracles/shared.py.
"""

import numpy as np
from numpy.typing import NDArray

from maoea.operators.order_statistics import count_up_to
from maoea.operators.pairwise import (
    coarse_columns,
    coarse_shortfalls,
    columns,
    excesses,
    shortfalls,
)
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.compiler import jit, jit_inline, jit_no_alloc


@jit
def dominance(objectives: Floats) -> Flags:
    """A matrix whose entry (i, j) says that member j dominates member i."""
    n, coarse = len(objectives), coarse_columns(objectives)
    row, out = np.empty(coarse.shape[1], np.int16), np.empty((n, n), np.bool_)
    exact, scratch = columns(objectives, True), np.empty((2, n))
    for i in range(n):
        coarse_shortfalls(coarse, i, coarse, row)
        for j in range(n):
            out[i, j] = row[j] < 0  # better in every objective, even when coarsely rounded
        ties = _ties(row)
        if ties > 1 + n // 16:  # so many that comparing all at once is faster
            find_dominators(exact, i, scratch[0], scratch[1], out[i])
        elif ties > 1:  # the member itself is always one
            for j in range(n):
                if row[j] == 0:
                    out[i, j] = dominates(objectives, j, i)
    return out


@jit
def non_dominated(objectives: Floats) -> Flags:
    """Flag the members that nothing dominates."""
    n, coarse = len(objectives), coarse_columns(objectives)
    row, out = np.empty(coarse.shape[1], np.int16), np.empty(n, np.bool_)
    for i in range(n):
        coarse_shortfalls(coarse, i, coarse, row)
        out[i] = count_up_to(row, -1) == 0
        if out[i] and _ties(row) > 1:
            for j in range(n):
                if row[j] != 0:
                    continue
                if j < i and is_copy(objectives, i, j):
                    out[i] = out[j]
                    break
                if dominates(objectives, j, i):
                    out[i] = False
                    break
    return out


def levels(objectives: Floats) -> Integers:
    """Non-dominated sorting: each member's level, from 0.

    The usual way takes off the non-dominated members again and again. A member's turn comes just
    after that of its last dominator, so its level is one more than the highest of theirs.
    """
    return _levels(dominance(objectives))


def raw_fitness(objectives: Floats) -> Floats:
    """SPEA2's: the summed strength of a member's dominators. Strength is how many one dominates."""
    return _raw_fitness(dominance(objectives))


def last_level(level: Integers, n: int) -> int:
    """The first level that, together with all better ones, holds at least n members."""
    return int(np.bincount(level).cumsum().searchsorted(n))


@jit_no_alloc
def find_dominators(points: Floats, i: int, row: Floats, other: Floats, out: Flags) -> bool:
    """Whether any member dominates member i; if so, `out` flags those that do.

    `points` is objective-major; `row` and `other` are scratch space.
    """
    shortfalls(points, i, points, row)
    if count_up_to(row, 0.0) == 1:  # only the member itself is as good in every objective
        return False
    excesses(points, i, points, other)
    found = False
    for j in range(len(row)):
        out[j] = (row[j] <= 0) & (other[j] > 0)
        found |= out[j]
    return found


@jit_no_alloc
def level_below(dominators: Flags, level: Integers) -> int:
    """The level of a member that has these dominators: one more than the highest of theirs."""
    result = 0
    for j in range(len(dominators)):
        below = level[j] + 1
        result = max(result, below if dominators[j] else 0)
    return result


@jit_inline
def dominates(objectives: Floats, a: int, b: int) -> bool:
    """Whether member a is nowhere worse than member b, and somewhere better."""
    better = False
    for k in range(objectives.shape[1]):
        if objectives[a, k] > objectives[b, k]:
            return False
        better |= objectives[a, k] < objectives[b, k]
    return better


@jit_inline
def is_copy(objectives: Floats, a: int, b: int) -> bool:
    """Whether two members have the same value of every objective."""
    same = True
    for k in range(objectives.shape[1]):
        same &= objectives[a, k] == objectives[b, k]
    return same


@jit_inline
def _ties(row: NDArray[np.int16]) -> int:
    """How many members the coarse values cannot decide on."""
    count = np.int32(0)
    for j in range(len(row)):
        count = np.int32(count + (row[j] == 0))
    return int(count)


@jit
def _levels(dominators: Flags) -> Integers:
    n = len(dominators)
    count, level = np.empty(n, np.int64), np.empty(n, np.int64)
    is_count = np.full(n, False)
    for i in range(n):
        total = np.int32(0)
        for j in range(n):
            total = np.int32(total + dominators[i, j])
        count[i], level[i] = total, 0
        is_count[total] = True
    for wanted in range(1, n):  # whatever dominates a member has fewer dominators than it
        if not is_count[wanted]:
            continue
        for i in range(n):
            if count[i] == wanted:
                level[i] = level_below(dominators[i], level)
    return level


@jit
def _raw_fitness(dominators: Flags) -> Floats:
    n = len(dominators)
    strength, raw = np.zeros(n, np.int32), np.empty(n)
    for i in range(n):
        for j in range(n):
            strength[j] += dominators[i, j]
    for i in range(n):
        total = np.int32(0)
        for j in range(n):
            strength_of_j = strength[j]  # read first, so that the loop has no branch
            total = np.int32(total + (strength_of_j if dominators[i, j] else 0))
        raw[i] = total
    return raw
