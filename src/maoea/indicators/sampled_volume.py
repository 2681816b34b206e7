"""The share of the unit cube that a set of points dominates, estimated from Sobol samples."""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from maoea.operators.elementary import to_bits
from maoea.operators.order_statistics import count_up_to
from maoea.operators.pairwise import columns, shortfalls
from maoea.support.arrays import Floats, Integers
from maoea.support.compiler import jit

_CELLS = 1 << 17  # along each objective; a sample lies at the centre of its cell
_WORD = 52  # points to a mask, so that a float holds any one bit of it exactly
_BLOCK = 50_000  # samples handled at a time
_SMALL_SHARE = 0.05
_SAMPLES_IN_BOXES = 1 << 16


def dominated_share(points: Floats, seed: int) -> float:
    """Sample the whole cube, unless so little of it is dominated that few samples would hit."""
    points = np.unique(points, axis=0)  # sorted, or the rows' order would choose a box's samples
    volumes = np.prod(1 - points, axis=1)  # of the box that each point dominates
    if volumes.sum() >= _SMALL_SHARE and (share := _from_cube(points, seed)) >= _SMALL_SHARE:
        return share
    samples = _sobol_points(points.shape[1], seed)
    return float(volumes.sum()) * _mean_part(points, volumes.cumsum() / volumes.sum(), samples)


@jit
def _mean_part(points: Floats, ends: Floats, samples: Floats) -> float:
    """Sample only the points' own boxes, each in proportion to its volume (Karp and Luby, 1983).

    A sample that lies in c boxes would be counted c times, so it counts as 1 / c. Every sample
    hits, and so the relative error does not grow as the volume shrinks.
    """
    corners, row = columns(points, True), np.empty(len(points))
    sample, box, total = np.empty((len(corners), 1)), 0, 0.0
    for s in range(len(samples)):
        while box + 1 < len(points) and ends[box] * len(samples) < s + 0.5:
            box += 1
        for k in range(len(corners)):
            low = corners[k, box]
            sample[k, 0] = low + (1 - low) * samples[s, min(k, points.shape[1] - 1)]
        shortfalls(sample, 0, corners, row)
        total += 1 / count_up_to(row, 0.0)
    return total / len(samples)


@lru_cache(maxsize=2)
def _sobol_points(dimensions: int, seed: int) -> Floats:
    from scipy.stats import qmc

    return np.ascontiguousarray(
        qmc.Sobol(dimensions, rng=np.random.default_rng(seed)).random(_SAMPLES_IN_BOXES)
    )


def _from_cube(points: Floats, seed: int) -> float:
    """The dominated share of the unit cube.

    Samples cover all objectives but the last. Above a sample, the cube is dominated from the
    lowest last objective among the points that cover the sample, so that direction is exact.
    The points that cover a sample are found 52 at a time, as the AND of a mask for each objective.
    """
    points = points[np.argsort(points[:, -1], kind="stable")]
    sampled = np.ascontiguousarray(points[:, :-1].T)
    order = np.argsort(sampled, axis=1, kind="stable")
    first_cells = np.ceil(np.sort(sampled, axis=1) * _CELLS - 0.5).astype(int)
    stretches = np.diff(first_cells, prepend=0, append=_CELLS)
    counts = np.arange(len(points) + 1, dtype=np.uint16)
    below = np.array([np.repeat(counts, lengths) for lengths in stretches])  # points up to a cell
    samples = _sobol_cells(len(sampled), seed)
    return _mean_height(samples, below, _prefix_masks(order), 1 - points[:, -1])


@lru_cache(maxsize=2)
def _sobol_cells(dimensions: int, seed: int) -> NDArray[np.uint32]:
    """Scrambled Sobol points, a row a dimension, as the numbers of their cells along it.

    Their advantage over uniform samples fades with the dimension, so beyond ten it takes more.
    """
    from scipy.stats import qmc

    sobol = qmc.Sobol(dimensions, rng=np.random.default_rng(seed))
    cells = np.empty((dimensions, 1 << (18 if dimensions < 10 else 19)), np.uint32)
    for piece in np.split(cells, 16, axis=1):
        piece[:] = sobol.random(piece.shape[1]).T * _CELLS
    return cells


@jit
def _prefix_masks(order: Integers) -> Integers:
    """masks[word, k, count] has a bit for each of the `count` lowest points in objective k."""
    dimensions, n = order.shape
    masks = np.zeros(((n + _WORD - 1) // _WORD, dimensions, n + 1), np.int64)
    for word in range(len(masks)):
        for k in range(dimensions):
            for count in range(n):
                bit = 1 << (order[k, count] % _WORD) if order[k, count] // _WORD == word else 0
                masks[word, k, count + 1] = masks[word, k, count] | bit
    return masks


@jit
def _mean_height(
    samples: NDArray[np.uint32], below: NDArray[np.uint16], masks: Integers, height: Floats
) -> float:
    dimensions, total = len(samples), 0.0
    counts, first_word = np.empty((dimensions, _BLOCK), np.uint16), np.empty(_BLOCK, np.int64)
    for start in range(0, samples.shape[1], _BLOCK):
        size = min(_BLOCK, samples.shape[1] - start)
        for k in range(dimensions):  # an objective at a time, so that its table stays in the cache
            cells, table, counts_k, mask = samples[k, start:], below[k], counts[k], masks[0, k]
            for s in range(size):
                counts_k[s] = count = table[cells[s]]
                first_word[s] = mask[count] & (first_word[s] if k else -1)
        for s in range(size):
            covering, word = first_word[s], 0
            while not covering and word + 1 < len(masks):
                covering, word = -1, word + 1
                for k in range(dimensions):
                    covering &= masks[word, k, counts[k, s]]
            if covering:
                lowest_bit = (to_bits(float(covering & -covering)) >> 52) - 1023
                total += height[_WORD * word + lowest_bit]
    return total / samples.shape[1]
