"""Hypervolume: exact in few objectives, sampled in many."""

from functools import lru_cache

import moocore
import numpy as np
from numpy.typing import ArrayLike, NDArray

from maoea._checks import point_table
from maoea._jit import Floats, jit, loop
from maoea.operators.elementary import to_bits

_MAX_EXACT_OBJECTIVES, _MAX_EXACT_POINTS = 5, 12
_SAMPLE_BITS = 18
_SAMPLES = 1 << _SAMPLE_BITS
_MAX_SAMPLED_POINTS = 20_000  # the masks take n * n * m / 8 bytes


def hypervolume(
    objectives: ArrayLike, reference_point: ArrayLike, *, exact: bool | None = None, seed: int = 0
) -> float:
    """The volume that a set dominates, up to a reference point. Larger is better.

    Parameters
    ----------
    objectives
        A row a point, a column an objective to minimise. Nothing is scaled.
    reference_point
        Points that are not below it in every objective add nothing.
    exact
        By default, exact (by moocore) up to 5 objectives or 12 points, and otherwise sampled, as
        precisely as by a million uniform samples. Exact can take hours from 10 objectives on.
    seed
        Of the samples.

    References
    ----------
    E. Zitzler and L. Thiele, PPSN 1998, 292-301.

    Examples
    --------
    >>> hypervolume([[1, 2], [2, 1]], [3, 3])
    3.0
    """
    reference = point_table("the reference point", [reference_point])[0]
    points = point_table("objectives", objectives, len(reference))
    points = points[(points < reference).all(axis=1)]
    if not len(points):
        return 0.0
    points = points[moocore.is_nondominated(points)]
    if exact is None:
        exact = len(reference) <= _MAX_EXACT_OBJECTIVES or len(points) <= _MAX_EXACT_POINTS
    if exact:
        return float(moocore.hypervolume(points, ref=reference))
    if len(points) > _MAX_SAMPLED_POINTS:
        raise ValueError(
            f"sampled hypervolume is limited to {_MAX_SAMPLED_POINTS:,} points, not {len(points):,}"
        )
    low = points.min(axis=0)
    return float(np.prod(reference - low)) * _share((points - low) / (reference - low), seed)


def _share(points: Floats, seed: int) -> float:
    """The dominated share of the unit cube.

    Samples cover all objectives but the last. Above a sample, the cube is dominated from the
    lowest last objective among the points that cover the sample, so that direction is exact.
    """
    points = points[np.argsort(points[:, -1], kind="stable")]
    cells = _sobol_cells(points.shape[1] - 1, seed)
    order = np.argsort(points[:, :-1].T, axis=1, kind="stable")
    # How many points are at most each cell's centre, then looked up for each sample.
    edges = np.ceil(np.take_along_axis(points[:, :-1].T, order, 1) * _SAMPLES - 0.5).astype(int)
    below = _count_below(cells, np.ascontiguousarray(edges))
    return _mean_height(below, _prefix_masks(np.ascontiguousarray(order)), 1 - points[:, -1])


@lru_cache(maxsize=2)
def _sobol_cells(dimensions: int, seed: int) -> NDArray[np.uint32]:
    """Scrambled Sobol points, a row a dimension, as the numbers of their cells along it."""
    from scipy.stats import qmc

    samples = qmc.Sobol(dimensions, rng=np.random.default_rng(seed)).random_base2(_SAMPLE_BITS)
    return np.ascontiguousarray((samples * _SAMPLES).astype(np.uint32).T)


@jit
def _count_below(cells: NDArray[np.uint32], edges: NDArray[np.int64]) -> NDArray[np.uint16]:
    out, table = np.empty(cells.shape, np.uint16), np.empty(_SAMPLES, np.uint16)
    n = edges.shape[1]
    for k in range(len(cells)):
        for count in range(n + 1):
            stretch = table[
                edges[k, count - 1] if count else 0 : edges[k, count] if count < n else _SAMPLES
            ]
            for cell in range(len(stretch)):
                stretch[cell] = count
        for s in range(_SAMPLES):
            out[k, s] = table[cells[k, s]]
    return out


@jit
def _prefix_masks(order: NDArray[np.int64]) -> NDArray[np.int64]:
    """masks[word, k, count] has a bit for each of the `count` lowest points in objective k."""
    dimensions, n = order.shape
    masks = np.zeros(((n + 51) // 52, dimensions, n + 1), np.int64)
    for word in range(len(masks)):
        for k in range(dimensions):
            for count in range(n):
                bit = 1 << (order[k, count] % 52) if order[k, count] // 52 == word else 0
                masks[word, k, count + 1] = masks[word, k, count] | bit
    return masks


@loop
def _mean_height(below: NDArray[np.uint16], masks: NDArray[np.int64], height: Floats) -> float:
    total = 0.0
    for s in range(_SAMPLES):
        for word in range(len(masks)):
            covering = -1
            for k in range(len(below)):
                covering &= masks[word, k, below[k, s]]
            if covering:
                first = (to_bits(float(covering & -covering)) >> 52) - 1023
                total += height[52 * word + first]
                break
    return total / _SAMPLES
