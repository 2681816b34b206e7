"""Variants of AnD that only our further studies need, made of its public parts."""

import math

import numpy as np

from maoea.parts import isolation, normalise, raw_fitness, thin_by_angle, thin_by_density


def mixture(
    objectives,
    n,
    rng,
    ideal,
    tournament=False,
    dominance=False,
    no_angles=False,
    nearest=False,
    again=None,
):
    """With no switch on, this is AnD. With all of them, it is normalised SPEA2+SDE.

    tournament: parents win a tournament on SPEA2's fitness, and are not drawn at random.
    dominance: the non-dominated members come first.
    no_angles: any member may be deleted, and not only one of the pair with the smallest angle.
    nearest: density goes by the nearest neighbour, and not by the k-th.
    again: density is measured again after each deletion, and not once. Of two members with no room
        at all, the one with more dominators then goes first. Left out, it goes with `nearest`.
    """
    again = nearest if again is None else again
    order = rng.permutation(len(objectives))  # so that ties fall at random
    points = normalise(objectives[order], ideal)
    room = isolation(points)
    fitness = raw_fitness(points) + 1 / (room + 2)  # below 1 for just the non-dominated

    k = 1 if nearest else math.isqrt(len(points))
    rows = np.flatnonzero(fitness < 1) if dominance else np.arange(len(points))
    if len(rows) <= n:  # too few are non-dominated, so the fittest of the others fill up
        kept = np.argsort(fitness, kind="stable")[:n]
    elif again:
        kept = rows[thin_by_density(points[rows], n, k, by_angle=not no_angles)]
    else:
        merit = isolation(points, k) if nearest else room
        if no_angles:
            kept = rows[np.argsort(-merit[rows], kind="stable")[:n]]
        else:
            kept = rows[thin_by_angle(points[rows], n, merit[rows])]

    if not tournament:
        return order[kept]
    a, b = rng.choice(kept, (2, n))
    return order[kept], order[np.where(fitness[a] <= fitness[b], a, b)]


def not_normalised(objectives, n, rng, ideal):
    """AnD that subtracts the ideal point, and does not divide by the objectives' ranges."""
    order = rng.permutation(len(objectives))
    points = objectives[order] - ideal
    return order[thin_by_angle(points, n, isolation(points))]
