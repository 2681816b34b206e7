"""Hypervolume: exact in few objectives, sampled in many."""

import math

import moocore
import numpy as np
from numpy.typing import ArrayLike

from maoea.indicators.sampled_volume import dominated_share
from maoea.support.arrays import Floats
from maoea.support.checks import point_table, real_array, true_or_false, whole_number

_FEW_OBJECTIVES, _FEW_POINTS = 5, 12  # with either, the exact volume is quick
_MAX_EXACT_OBJECTIVES = 31  # moocore's limit
_MAX_SAMPLED_POINTS = 20_000  # the masks take n * n * m / 8 bytes


def hypervolume(
    objectives: ArrayLike, reference_point: ArrayLike, *, exact: bool | None = None, seed: int = 0
) -> float:
    """`maoea.hypervolume` for a table of objectives to minimise."""
    exact = None if exact is None else true_or_false("exact", exact)
    seed = whole_number("seed", seed, 0)
    reference = np.atleast_1d(real_array("the reference point", reference_point))
    if reference.ndim != 1 or not len(reference) or not np.isfinite(reference).all():
        raise ValueError(
            f"the reference point must be a finite number for each objective: {reference.tolist()}"
        )
    m = len(reference)
    points = point_table("objectives", objectives, m, largest=math.inf)
    points = points[(points < reference).all(axis=1)]
    if not len(points):
        return 0.0
    points = points[moocore.is_nondominated(points)]
    if exact is None:
        exact = m <= _FEW_OBJECTIVES or (len(points) <= _FEW_POINTS and m <= _MAX_EXACT_OBJECTIVES)
    with np.errstate(over="ignore", invalid="ignore"):
        box = float(np.prod(reference - points.min(axis=0)))
    if not math.isfinite(box):
        raise ValueError(
            "the box from the best objectives up to the reference point has a volume above the"
            " largest float: divide each objective by its range"
        )
    if exact or m == 1:  # a length needs no samples
        return _exact(points, reference)
    return _sampled(points, reference, box, seed)


def _exact(points: Floats, reference: Floats) -> float:
    if len(reference) > _MAX_EXACT_OBJECTIVES:
        raise ValueError(
            f"exact hypervolume is limited to {_MAX_EXACT_OBJECTIVES} objectives,"
            f" not {len(reference)}"
        )
    return float(moocore.hypervolume(points, ref=reference))


def _sampled(points: Floats, reference: Floats, box: float, seed: int) -> float:
    """Map the box that holds all the points to the unit cube, and sample that."""
    if len(points) > _MAX_SAMPLED_POINTS:
        raise ValueError(
            f"sampled hypervolume is limited to {_MAX_SAMPLED_POINTS:,} points, not {len(points):,}"
        )
    low = points.min(axis=0)
    in_cube = (points - low) / (reference - low)
    largest = np.prod(reference - points, axis=1).max()
    mapped = np.prod(1 - in_cube, axis=1).max()
    if not mapped or not math.isclose(mapped * box, largest, rel_tol=1e-3, abs_tol=1e-300):
        raise ValueError(
            "the solutions dominate too small a part of the box around them for sampled"
            " hypervolume: rounding would lose it. Try exact=True"
        )
    return box * dominated_share(in_cube, seed)
