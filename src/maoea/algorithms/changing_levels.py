"""The non-domination levels of a population that gains and loses one member at a time.

A member's level is one more than the highest level among those that dominate it. Dominance is
transitive, so when a member comes or goes, only those that it dominates can change level, and only
by one. Going through those, best level first, therefore gives the levels of a whole non-dominated
sort. The literal twin is `levels` in tests/oracles/shared.py.
"""

from typing import NamedTuple

import numpy as np

from maoea.operators.dominance import dominates, find_dominators, level_below, levels
from maoea.operators.order_statistics import count_up_to
from maoea.operators.pairwise import columns, excesses, shortfalls
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.compiler import jit_inline, jit_no_alloc

_NOBODY = -1


class Levels(NamedTuple):
    """Each member's level, from 0. The last entry is the child's."""

    level: Integers
    points: Floats  # the objectives, objective-major
    row: Floats  # this and the rest are space to work in, so that no child needs new memory
    other_row: Floats
    dominators: Flags
    first: Integers  # a linked list for each level: its first member,
    following: Integers  # and the one after each member

    @staticmethod
    def of(F: Floats) -> "Levels":
        """The levels of a table whose last row repeats a member, and so alters no level."""
        return Levels(
            level=levels(F),
            points=columns(F, True),
            row=np.empty(len(F)),
            other_row=np.empty(len(F)),
            dominators=np.empty(len(F), bool),
            first=np.empty(len(F) + 1, np.int64),
            following=np.empty(len(F), np.int64),
        )


@jit_inline
def add_child(levels: Levels, F: Floats) -> int:
    """Sort in the last row of F, and return the last level."""
    child, level = len(F) - 1, levels.level
    for k in range(len(levels.points)):
        levels.points[k, child] = F[child, min(k, F.shape[1] - 1)]
    if find_dominators(levels.points, child, levels.row, levels.other_row, levels.dominators):
        level[child] = level_below(levels.dominators, level)
    else:
        level[child] = 0
    if _matters_to_others(levels, child):
        _push_down(levels, F, child)
    last = 0
    for i in range(len(F)):
        last = max(last, level[i])
    return last


@jit_inline
def remove_member(levels: Levels, F: Floats, i: int, last: int) -> None:
    """Take out member i, whose row the child takes."""
    child = len(levels.level) - 1
    if levels.level[i] < last and _matters_to_others(levels, i):
        _pull_up(levels, F, i)
    levels.level[i] = levels.level[child]
    for k in range(len(levels.points)):
        levels.points[k, i] = levels.points[k, child]


@jit_no_alloc
def _matters_to_others(levels: Levels, i: int) -> bool:
    """Whether i dominates anyone, and no copy of it does the same. `row` is then <= 0 for those."""
    row, other_row = levels.row, levels.other_row
    excesses(levels.points, i, levels.points, row)
    row[i] = np.inf
    if count_up_to(row, 0.0) == 0:
        return False
    shortfalls(levels.points, i, levels.points, other_row)
    has_copy = False
    for j in range(len(row)):
        has_copy |= (row[j] <= 0) & (other_row[j] <= 0)
    return not has_copy


@jit_no_alloc
def _push_down(levels: Levels, F: Floats, child: int) -> None:
    """A member moves down a level if a newcomer to its own level dominates it."""
    level, first, following = levels.level, levels.first, levels.following
    _clear_lists(levels)
    for j in range(child):
        if levels.row[j] <= 0:
            following[j], first[level[j]] = first[level[j]], j
    newcomers, following[child] = child, _NOBODY
    while newcomers != _NOBODY:
        j, moved = first[level[newcomers]], _NOBODY
        while j != _NOBODY:
            after = following[j]
            if _is_dominated_by_list(F, j, newcomers, following):
                level[j] += 1
                following[j], moved = moved, j
            j = after
        newcomers = moved


@jit_no_alloc
def _pull_up(levels: Levels, F: Floats, gone: int) -> None:
    """A member moves up a level if nobody who is left on that level dominates it."""
    level, first, following = levels.level, levels.first, levels.following
    _clear_lists(levels)
    for j in range(len(level)):
        if j != gone and level[j] >= level[gone]:
            following[j], first[level[j]] = first[level[j]], j
    upper, left, any_moved = level[gone], first[level[gone]], True
    while any_moved:
        j, staying, any_moved = first[upper + 1], _NOBODY, False
        while j != _NOBODY:
            after = following[j]
            if levels.row[j] <= 0 and not _is_dominated_by_list(F, j, left, following):
                level[j], any_moved = upper, True
            else:
                following[j], staying = staying, j
            j = after
        upper, left = upper + 1, staying


@jit_inline
def _clear_lists(levels: Levels) -> None:
    for k in range(len(levels.first)):
        levels.first[k] = _NOBODY


@jit_inline
def _is_dominated_by_list(F: Floats, j: int, first: int, following: Integers) -> bool:
    i = first
    while i != _NOBODY and not dominates(F, i, j):
        i = following[i]
    return i != _NOBODY
