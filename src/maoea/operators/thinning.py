"""The loops behind `maoea.parts` and AnD-WoD. Each flags the n members that it leaves."""

import numpy as np

from maoea.operators.angles import Pairs, closest_pair, delete
from maoea.operators.density import Crowd, kth_neighbour, leave
from maoea.operators.order_statistics import argmin, count_up_to
from maoea.operators.pairwise import squared_shifted_distances
from maoea.support.arrays import Flags, Floats
from maoea.support.compiler import jit, jit_no_alloc


@jit
def by_merit_in_pairs(pairs: Pairs, merit: Floats, n: int) -> Flags:
    """Of the closest pair, delete the member of less merit."""
    for _ in range(len(merit) - n):
        a, b = closest_pair(pairs)
        delete(pairs, a if merit[a] < merit[b] else b)
    return pairs.alive


@jit
def by_room_in_pairs(pairs: Pairs, crowd: Crowd, n: int, k: int) -> Flags:
    """Of the closest pair, delete the member with less room among those that remain."""
    for _ in range(len(pairs.alive) - n):
        a, b = closest_pair(pairs)
        loser = a if _room(crowd, a, k) < _room(crowd, b, k) else b
        delete(pairs, loser)
        leave(crowd, loser)
    return pairs.alive


@jit
def by_room(crowd: Crowd, n: int, k: int) -> Flags:
    """Delete the member with the least room of all.

    A deletion takes room from nobody, so only the member that seems to have the least is measured
    again. Dominators are not counted again, which keeps this quick when many members are copies.
    """
    left = len(crowd.row)
    alive, room = np.full(left, True), np.empty(left)
    for i in range(left):
        room[i] = _room(crowd, i, k)
    while left > n:
        i = argmin(room)
        now = _room(crowd, i, k)
        if now > max(room[i], 0.0):
            room[i] = now
        else:
            alive[i], room[i], left = False, np.inf, left - 1
            leave(crowd, i)
    return alive


@jit_no_alloc
def _room(crowd: Crowd, i: int, k: int) -> float:
    """The squared shifted distance to the k-th neighbour. If that is 0, minus how many are at 0."""
    distance = kth_neighbour(crowd, i, k)[1]
    if distance > 0:
        return distance
    squared_shifted_distances(crowd.points, i, crowd.points, crowd.row)
    return -float(count_up_to(crowd.row, 0.0))
