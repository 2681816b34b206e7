"""How far a point lies from the front of DTLZ1-4 or WFG1-9, along the line from the origin.

That separates convergence from spread.
"""

from collections.abc import Callable

import numpy as np

from maoea.problems import fronts, shapes
from maoea.support.arrays import Floats

PROBLEMS = fronts.UNCONSTRAINED
_CURVE_POINTS = 2_001


def lengths_over_front(name: str, objectives: Floats) -> Floats:
    """Each point's length, in units of the front's length in the same direction.

    Points on the front get 1. WFG3's front is thin, so the plane that holds it stands in.
    """
    points = objectives / fronts.front_bound(name, objectives.shape[1])
    if name in ("DTLZ1", "WFG3"):
        return points.sum(axis=1)
    if name in ("WFG1", "WFG2"):
        return _over_convex_front(name, points)
    return np.linalg.norm(points, axis=1)


def _over_convex_front(name: str, points: Floats) -> Floats:
    """All objectives but the last have a convex shape, whose size goes with the last on a curve.

    So each point is reduced to that size and its last objective, and measured against the curve.
    """
    first = points[:, :-1]
    last = points[:, -1]
    size = np.linalg.norm(first, axis=1)
    if first.shape[1] > 1:
        shares = first / np.maximum(size, 1e-300)[:, None]
        unit_shape = _shape(shapes.convex, fronts.convex_positions(shares))
        size /= np.linalg.norm(unit_shape, axis=1)
    positions = np.linspace(0, 1, _CURVE_POINTS)[:, None]
    across, up = _shape(shapes.mixed if name == "WFG1" else shapes.disconnected, positions).T
    up = np.minimum.accumulate(up)  # between WFG2's pieces, the edge of what they dominate
    on_curve = np.interp(np.arctan2(size, last), np.arctan2(across, up), np.hypot(across, up))
    return np.hypot(size, last) / on_curve


def _shape(shape: Callable[[Floats, Floats], None], positions: Floats) -> Floats:
    m = positions.shape[1] + 1
    return fronts.wfg_shape(shape, positions) / fronts.front_bound("WFG", m)
