"""The definitions that the literal twins share. The equations are those of AnD's paper."""

import math

import numpy as np


def dominates(a, b):
    """Whether a is nowhere worse than b, and somewhere better."""
    return all(a <= b) and any(a < b)


def levels(F):
    """Non-dominated sorting: level 0 is the non-dominated, level 1 those of the rest, and so on."""
    level, left, number = np.zeros(len(F), int), set(range(len(F))), 0
    while left:
        front = {i for i in left if not any(dominates(F[j], F[i]) for j in left)}
        level[list(front)] = number
        left, number = left - front, number + 1
    return level


def normalise(F, ideal=None):
    """Eq. 2: the ideal point goes to 0, and the largest value of each objective to 1."""
    low = F.min(axis=0) if ideal is None else ideal
    return (F - low) / (F.max(axis=0) - low)


def angle(a, b):
    """Eq. 3: the angle between two vectors."""
    return math.acos(min(1, a @ b / math.sqrt(a @ a) / math.sqrt(b @ b)))


def shifted_distances(F, i, members):
    """Section II-B, steps 1 and 2: the distances from member i to the others, smallest first."""
    shifted = np.maximum(F[[j for j in members if j != i]], F[i])  # Eq. 4: nowhere better than i
    return sorted(math.hypot(*gap) for gap in (shifted - F[i]).tolist())  # Eq. 5


def isolation(F, i, members):
    """Step 3: the k-th smallest of those distances, l. The density is 1 / (l + 2), by Eq. 6."""
    k = math.isqrt(len(members))
    return shifted_distances(F, i, members)[k - 1]
