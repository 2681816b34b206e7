"""Readings that were tried against the published numbers and not adopted. See readings.yaml.

Each keeps its algorithm's name, which sets it beside that algorithm's published cells.
"""

import numpy as np

from maoea.algorithms.nsga3 import NSGA3, extreme_points
from maoea.algorithms.rvea import RVEA


class MaximaIfRepeated(NSGA3):
    """Repeated extreme points always count as singular, as they do in exact arithmetic."""

    name = "NSGA-III"

    def scales(self, points):
        repeated = len(set(extreme_points(points))) < points.shape[1]
        return np.maximum(points.max(axis=0), 1e-300) if repeated else super().scales(points)


class NeverSingular(NSGA3):
    """Rounding always hides a singular system, so the plane is arbitrary."""

    name = "NSGA-III"

    def scales(self, points):
        extremes = points[extreme_points(points)]
        rounding = 1e-15 * np.random.default_rng(0).normal(size=extremes.shape)
        try:
            return 1 / np.linalg.solve(extremes * (1 + rounding), np.ones(len(extremes)))
        except np.linalg.LinAlgError:
            return super().scales(points)


class LeastSquares(NSGA3):
    """A singular system gets its solution of least norm."""

    name = "NSGA-III"

    def scales(self, points):
        extremes = points[extreme_points(points)]
        return 1 / np.linalg.lstsq(extremes, np.ones(len(extremes)))[0]


class PresentIdeal(NSGA3):
    """The ideal point is that of the union, not of all solutions so far."""

    name = "NSGA-III"

    def survivors(self, objectives, n, ideal, rng):
        return super().survivors(objectives, n, objectives.min(axis=0), rng)


class FiniteGaps(RVEA):
    """Twin vectors are a tiny angle apart, so their members can always be replaced."""

    name = "RVEA"

    def gaps(self, units):
        return np.maximum(super().gaps(units), 1e-8)
