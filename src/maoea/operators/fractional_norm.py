"""Farthest-point sampling in the 1/m-norm, for Two_Arch2's diversity archive.

An exact distance takes m roots, which are slow. So every distance is first estimated, within known
bounds, and is worked out exactly only where it could decide which point comes next.

Each point has a gap that is never below its true distance to the nearest chosen point. The point
with the largest gap is chosen only once that gap is exact. No other point can then be farther, so
the choice is the one that exact distances give. The literal twin is `diversity_archive` in
tests/oracles/two_arch2.py.
"""

import math

import numpy as np
from numpy.typing import NDArray

from maoea.operators.elementary import larger, power, to_bits
from maoea.operators.order_statistics import argmax
from maoea.operators.pairwise import in_whole_registers
from maoea.support.arrays import Floats, Integers
from maoea.support.compiler import jit, jit_inline, jit_inline_fma

_SMALLEST_EXPONENT = -100  # of a root in single precision, relative to the largest one


def farthest_points(points: Floats, first: Integers, n: int) -> Integers:
    """The `first` rows, then again and again the row farthest from those chosen, until n are."""
    m, span = points.shape[1], max(float(points.max() - points.min()), 1e-300)
    unit = span ** (1 / m)  # the estimates come in units of the largest possible root
    error = 0.031 / m + 0.004
    floor = 2 * m * (unit * 2.0**_SMALLEST_EXPONENT + 2.0 ** (-1021 / m))  # the absolute error
    by_objective = np.zeros((m, in_whole_registers(len(points))))
    by_objective[:, : len(points)] = points.T
    bounds = unit * (1 - error), unit * (1 + error), floor
    return _sample(points, by_objective, first, n, math.log2(span), *bounds)


@jit
def _sample(
    points: Floats,
    by_objective: Floats,
    first: Integers,
    n: int,
    log_span: float,
    at_least: float,
    at_most: float,
    floor: float,
) -> Integers:
    size, padded = len(points), by_objective.shape[1]
    chosen, estimates = np.empty(n, np.int64), np.zeros((n, padded), np.float32)
    gap = np.full(size, np.inf)  # at least the distance to the nearest chosen point
    checked = np.full(size, 0)  # against so many chosen points, the gap has been made exact
    terms, bits = np.empty(points.shape[1]), np.empty(padded, np.int32)
    for count in range(n):
        i = first[count] if count < len(first) else argmax(gap)
        while count >= len(first) and checked[i] < count:
            for c in range(checked[i], count):
                if gap[i] > 0 and estimates[c, i] * at_least - floor <= gap[i]:
                    gap[i] = min(gap[i], _distance(points, i, chosen[c], terms))
            checked[i] = count
            i = argmax(gap)
        chosen[count], gap[i] = i, -np.inf
        row = estimates[count]
        _estimate_distances(by_objective, i, log_span, bits, row)
        for j in range(size):
            bound = row[j] * at_most + floor
            gap[j] = bound if bound < gap[j] else gap[j]
    return chosen


@jit_inline
def _distance(points: Floats, i: int, j: int, terms: Floats) -> float:
    """The m-th root of the 1/m-norm, which orders pairs in the same way."""
    for k in range(len(terms)):
        terms[k] = power(abs(points[i, k] - points[j, k]), 1 / len(terms))
    total = 0.0
    for k in range(len(terms)):
        total += terms[k]
    return total


@jit_inline_fma
def _estimate_distances(
    points: Floats,
    i: int,
    log_span: float,
    leading_bits: NDArray[np.int32],
    out: NDArray[np.float32],
) -> None:
    """Add up rough m-th roots. The bits of a float are nearly its logarithm to base 2.

    Reading them so is within 0.043, which the root divides by m. The way back is within 0.4%.
    """
    m, single = len(points), np.float32
    slope, shift = single(2.0**-20 / m), single((0.043 - 1023 - log_span) / m)
    for k in range(m):
        value = points[k, i]
        for j in range(len(out)):
            leading_bits[j] = to_bits(abs(points[k, j] - value)) >> 32
        for j in range(len(out)):
            y = larger(single(leading_bits[j]) * slope + shift, single(_SMALLEST_EXPONENT))
            fraction = y - np.floor(y)
            y += single(127) - single(0.344) * fraction * (single(1) - fraction)
            out[j] += np.int32(y * single(2**23)).view(np.float32)
