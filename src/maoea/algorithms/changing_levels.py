"""The non-domination levels of a population that gains and loses one member at a time.

A member's level is one more than the highest level among those that dominate it. Dominance is
transitive, so when a member comes or goes, only those that it dominates can change level. Redoing
just those, best level first, therefore gives the levels of a whole non-dominated sort. The literal
twin is `levels` in tests/oracles/shared.py.
"""

from typing import NamedTuple

import numpy as np

from maoea.operators.dominance import find_dominators, level_below, levels
from maoea.operators.order_statistics import count_up_to
from maoea.operators.pairwise import columns, excesses
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.compiler import jit_inline, jit_no_alloc


class Levels(NamedTuple):
    """Each member's level, from 0. The last entry is the child's."""

    level: Integers
    points: Floats  # the objectives, objective-major
    row: Floats  # this and the rest are space to work in, so that no child needs new memory
    other_row: Floats
    dominators: Flags
    dominated: Integers

    @staticmethod
    def of(F: Floats) -> "Levels":
        """The levels of a table whose last row repeats a member, and so alters no level."""
        return Levels(
            level=levels(F),
            points=columns(F, True),
            row=np.empty(len(F)),
            other_row=np.empty(len(F)),
            dominators=np.empty(len(F), bool),
            dominated=np.empty(len(F), np.int64),
        )


@jit_inline
def add_child(levels: Levels, F: Floats) -> int:
    """Sort in the last row of F, and return the last level."""
    child = len(F) - 1
    for k in range(len(levels.points)):
        levels.points[k, child] = F[child, min(k, F.shape[1] - 1)]
    _redo(levels, child)
    _redo_dominated(levels, child)
    last = 0
    for i in range(len(F)):
        last = max(last, levels.level[i])
    return last


@jit_inline
def remove_member(levels: Levels, i: int, last: int) -> None:
    """Take out member i, whose row the child takes."""
    child = len(levels.level) - 1
    if levels.level[i] < last:  # else it dominates nobody
        levels.level[i] = -1  # so that it no longer raises the level of any member
        _redo_dominated(levels, i)
    levels.level[i] = levels.level[child]
    for k in range(len(levels.points)):
        levels.points[k, i] = levels.points[k, child]


@jit_no_alloc
def _redo(levels: Levels, i: int) -> None:
    if find_dominators(levels.points, i, levels.row, levels.other_row, levels.dominators):
        levels.level[i] = level_below(levels.dominators, levels.level)
    else:
        levels.level[i] = 0


@jit_no_alloc
def _redo_dominated(levels: Levels, i: int) -> None:
    level, row, dominated = levels.level, levels.row, levels.dominated
    excesses(levels.points, i, levels.points, row)
    row[i] = np.inf
    if count_up_to(row, 0.0) == 0:
        return
    found = 0
    for j in range(len(row)):
        if row[j] <= 0:  # an insertion sort by level
            place = found
            while place > 0 and level[dominated[place - 1]] > level[j]:
                dominated[place], place = dominated[place - 1], place - 1
            dominated[place], found = j, found + 1
    for j in dominated[:found]:
        _redo(levels, j)
