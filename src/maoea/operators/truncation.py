"""SPEA2's archive truncation: delete the member nearest to another, until n remain.

A tie goes by the second nearest, and so on, and if all distances tie, the earlier member goes.
SPEA2 therefore sorts all of each member's distances before each deletion. We hold only the nearest,
and look further only on a tie. The literal twin is `spea2_sde` in tests/oracles/spea2_sde.py.
"""

from typing import NamedTuple

import numpy as np

from maoea.operators.density import Crowd, gather, kth_neighbour, leave
from maoea.operators.dominance import is_copy
from maoea.operators.elementary import to_bits
from maoea.operators.order_statistics import argmin, count_up_to, smallest_above
from maoea.operators.pairwise import squared_shifted_distances
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.compiler import jit, jit_inline, jit_no_alloc

_TINY = 1e-140  # between values smaller than this, a squared distance can round to 0
_REACH = 1.5  # a list of neighbours grows up to this many times the next squared distance


def truncate(points: Floats, n: int) -> Integers:
    """The rows of the n that remain of these non-dominated points.

    Only a member's copies are at distance 0 from it. So a point with more copies always loses one
    before a point with fewer, and all but the last round of those deletions need no distances.
    """
    later, is_first = _find_copies(points)
    last_round = np.partition(later, n - 1)[n - 1]
    stays = later <= last_round
    surplus = int(stays.sum()) - n
    if surplus:
        may_go = later == last_round  # of a point's copies, the first that is left
        rows = np.flatnonzero(may_go | (is_first & stays))  # one for each distinct point
        crowd = gather(points.take(rows, axis=0))
        stays[rows[_most_crowded(crowd, later[rows] + 1, may_go[rows], surplus)]] = False
    return np.flatnonzero(stays)


@jit
def _find_copies(points: Floats) -> tuple[Integers, Flags]:
    """For each row, how many copies follow it, and whether none precedes it. By a hash table.

    With tiny values, other points too can be at distance 0. Then no row is taken for a copy.
    """
    size, m = points.shape
    later, is_first = np.full(size, 0), np.full(size, True)
    table = np.full(4 * size + 1, -1)
    for i in range(size - 1, -1, -1):
        code = 0
        for k in range(m):
            if 0 < abs(points[i, k]) < _TINY:
                return np.full(size, 0), np.full(size, True)
            code = ((code * 1_000_003) ^ (to_bits(abs(points[i, k])) >> 21)) & (2**42 - 1)
        slot = code % len(table)
        while table[slot] >= 0 and not is_copy(points, i, table[slot]):
            slot = (slot + 1) % len(table)
        if table[slot] >= 0:
            later[i] = later[table[slot]] + 1
            is_first[table[slot]] = False
        table[slot] = i
    return later, is_first


class _Neighbours(NamedTuple):
    """Each point's nearest others in order, as far as ties have called for them.

    A column is a point and a row a place in its list, so that short lists use little memory.
    """

    point: Integers
    distance: Floats
    known: Integers  # the length of each list
    members: Integers  # how many are left at each point


@jit
def _most_crowded(crowd: Crowd, members: Integers, may_go: Flags, count: int) -> Integers:
    """The points that lose one of their `members`, in turn, until `count` have.

    A deletion brings no two members closer, so an outdated distance can only be too small. It is
    enough to measure it again when it is the smallest of all.
    """
    size = len(members)
    neighbour, losers = np.full(size, 0), np.full(count, 0)
    gap = np.full(size, np.inf)  # the squared shifted distance to that neighbour
    for i in range(size):
        if may_go[i]:
            neighbour[i], gap[i] = kth_neighbour(crowd, i, 1)
    lists = _Neighbours(
        np.empty((size, size), np.int64), np.empty((size, size)), np.full(size, 0), members
    )
    for turn in range(count):
        worst = argmin(gap)
        while members[neighbour[worst]] == 0 and gap[worst] < np.inf:  # outdated
            neighbour[worst], gap[worst] = kth_neighbour(crowd, worst, 1)
            worst = argmin(gap)
        least = gap[worst]
        if count_up_to(gap, least) > 1:  # a tie
            for rival in range(worst + 1, size):
                if gap[rival] == least and _is_more_crowded(crowd, lists, rival, worst):
                    worst = rival
        losers[turn], gap[worst] = worst, np.inf
        members[worst] -= 1
        if members[worst] == 0:
            leave(crowd, worst)
    return losers


@jit_no_alloc
def _is_more_crowded(crowd: Crowd, lists: _Neighbours, a: int, b: int) -> bool:
    """Whether a has the smaller distance where the two sorted lists of distances first differ."""
    place_a, from_a, left_a = _next_in_list(crowd, lists, a, 0)
    place_b, from_b, left_b = _next_in_list(crowd, lists, b, 0)
    while from_a == from_b < np.inf:
        matched = min(left_a, left_b)  # each member at a point counts as one distance
        left_a -= matched
        left_b -= matched
        if left_a == 0:
            place_a, from_a, left_a = _next_in_list(crowd, lists, a, place_a + 1)
        if left_b == 0:
            place_b, from_b, left_b = _next_in_list(crowd, lists, b, place_b + 1)
    return from_a < from_b


@jit_inline
def _next_in_list(crowd: Crowd, lists: _Neighbours, i: int, place: int) -> tuple[int, float, int]:
    """From this place on, the first that still has members: with its distance and their number."""
    while place < lists.known[i] or _extend(crowd, lists, i):
        members = lists.members[lists.point[place, i]]
        if members > 0:
            return place, lists.distance[place, i], members
        place += 1
    return place, np.inf, 0


@jit_no_alloc
def _extend(crowd: Crowd, lists: _Neighbours, i: int) -> bool:
    """Add the next few neighbours to i's list. False if there are no more."""
    point, distance, known, _ = lists
    row = crowd.row
    squared_shifted_distances(crowd.points, i, crowd.points, row)
    row[i] = np.inf
    reached = distance[known[i] - 1, i] if known[i] else -1.0
    limit = _REACH * smallest_above(row, reached)
    if limit == np.inf:
        return False
    for j in range(len(row)):
        if reached < row[j] <= limit:  # an insertion sort
            place = known[i]
            while place > 0 and distance[place - 1, i] > row[j]:
                point[place, i] = point[place - 1, i]
                distance[place, i] = distance[place - 1, i]
                place -= 1
            point[place, i], distance[place, i] = j, row[j]
            known[i] += 1
    return True
