"""Normalisation, lengths and directions of objective vectors."""

import math

import numpy as np

from maoea.support.arrays import Floats
from maoea.support.compiler import jit, jit_inline


@jit
def extent(points: Floats) -> tuple[Floats, Floats]:
    """The smallest and the largest value of each objective."""
    n, m = points.shape
    low, high = np.empty(m), np.empty(m)
    for k in range(m):
        low[k], high[k] = np.inf, -np.inf
    for j in range(n):
        for k in range(m):
            low[k] = points[j, k] if points[j, k] < low[k] else low[k]
            high[k] = points[j, k] if points[j, k] > high[k] else high[k]
    return low, high


def normalise(objectives: Floats, low: Floats | None = None, high: Floats | None = None) -> Floats:
    """Eq. 2: map low to 0 and high to 1; by default these are the objectives' own extremes.

    An objective that has no range is only shifted.
    """
    if low is None or high is None:
        lowest, highest = extent(objectives)
        low = lowest if low is None else low
        high = highest if high is None else high
    return _normalised(objectives, low, high)


@jit
def _normalised(points: Floats, low: Floats, high: Floats) -> Floats:
    out = np.empty(points.shape)
    for k in range(points.shape[1]):
        span = high[k] - low[k] if high[k] > low[k] else 1.0
        for j in range(len(points)):
            out[j, k] = (points[j, k] - low[k]) / span
    return out


@jit
def rescaled(points: Floats, origin: Floats, unit: Floats) -> Floats:
    """(points - origin) / unit, which numpy is slow at for short rows."""
    out = np.empty(points.shape)
    for j in range(len(points)):
        for k in range(len(origin)):
            out[j, k] = (points[j, k] - origin[k]) / unit[k]
    return out


@jit_inline
def _length(points: Floats, j: int) -> float:
    total = 0.0
    for k in range(points.shape[1]):
        total += points[j, k] * points[j, k]
    return math.sqrt(total)


@jit
def lengths(points: Floats) -> Floats:
    """The Euclidean length of each row."""
    out = np.empty(len(points))
    for j in range(len(points)):
        out[j] = _length(points, j)
    return out


@jit
def directions(points: Floats) -> Floats:
    """Each row scaled to unit length. The origin stays put, at a right angle to everything."""
    out = np.empty(points.shape)
    for j in range(len(points)):
        length = _length(points, j)
        for k in range(points.shape[1]):
            out[j, k] = points[j, k] / (length if length > 0 else 1.0)
    return out
