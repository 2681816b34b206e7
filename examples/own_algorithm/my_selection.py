"""A new environmental selection, in plain numpy."""

import numpy as np


def spread_then_converge(objectives, n, rng, pressure=1.0):
    """Return the rows of the n survivors: again and again the best trade of novelty and length."""
    low, span = objectives.min(axis=0), np.ptp(objectives, axis=0)
    points = (objectives - low) / np.where(span > 0, span, 1)
    length = np.linalg.norm(points, axis=1) + 1e-12
    directions = points / length[:, None]
    angles = np.arccos(np.clip(directions @ directions.T, 0, 1))

    chosen = [length.argmin()]
    novelty = angles[chosen[0]]  # each member's angle to the nearest survivor
    while len(chosen) < n:
        merit = novelty / length**pressure
        merit[chosen] = -1
        chosen.append(merit.argmax())
        novelty = np.minimum(novelty, angles[chosen[-1]])
    return chosen
