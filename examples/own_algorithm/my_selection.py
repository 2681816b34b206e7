"""A selection of one's own, made of AnD's public parts."""

import numpy as np

from maoea.parts import isolation, normalise, thin_by_angle


def spread_then_converge(objectives, n, rng, ideal, pressure=0.0):
    """AnD, but of the two closest members the one nearer to the ideal point is favoured.

    With a pressure of 0 this is AnD itself, bit for bit.
    """
    order = rng.permutation(len(objectives))  # so that ties fall at random
    points = normalise(objectives[order], ideal)
    merit = isolation(points) - pressure * np.linalg.norm(points, axis=1)  # the one change
    return order[thin_by_angle(points, n, merit)]
