"""DTLZ1 to DTLZ7 (Deb, Thiele, Laumanns and Zitzler, 2005)."""

import math

import numpy as np

from maoea.operators.elementary import cos, power, sin
from maoea.problems.benchmark import Benchmark
from maoea.problems.shapes import caps, linear, sphere
from maoea.support.arrays import Floats
from maoea.support.checks import MAX_VARIABLES, whole_number
from maoea.support.compiler import jit_inline, jit_no_alloc


class DTLZ(Benchmark):
    """m - 1 position variables, then 10 distance variables (DTLZ1: 5, DTLZ7: 20), in [0, 1]."""

    def __init__(self, name: str, n_obj: int, n_var: int | None = None) -> None:
        number = int(name[-1])
        if n_var is None:
            n_var = n_obj - 1 + {1: 5, 7: 20}.get(number, 10)
        n_var = whole_number(f"n_var of {name}", n_var, n_obj, MAX_VARIABLES)
        super().__init__(name, KERNELS[number], n_obj, 0, np.ones(n_var))


@jit_inline
def multimodal_distance(distances: Floats, work: Floats) -> float:
    """The g of DTLZ1 and DTLZ3: Rastrigin's function, with its many local minima."""
    for i in range(len(distances)):
        work[i] = (distances[i] - 0.5) ** 2 - cos(20 * math.pi * (distances[i] - 0.5))
    total = 0.0
    for i in range(len(distances)):
        total += work[i]
    return 100 * (len(distances) + total)


@jit_inline
def unimodal_distance(distances: Floats) -> float:
    """The g of DTLZ2: the squared distance from 0.5."""
    total = 0.0
    for i in range(len(distances)):
        total += (distances[i] - 0.5) ** 2
    return total


@jit_inline
def copy_positions(x: Floats, m: int, positions: Floats) -> None:
    """Copy the first m - 1 variables, because the shapes overwrite their argument."""
    for i in range(m - 1):
        positions[i] = x[i]


@jit_inline
def multiply(f: Floats, factor: float) -> None:
    """Multiply every objective by the factor."""
    for k in range(len(f)):
        f[k] *= factor


@jit_no_alloc
def _dtlz1(x: Floats, f: Floats, work: Floats) -> None:
    copy_positions(x, len(f), work)
    linear(work, f)
    multiply(f, 0.5 * (1 + multimodal_distance(x[len(f) - 1 :], work)))


@jit_no_alloc
def _dtlz2(x: Floats, f: Floats, work: Floats) -> None:
    copy_positions(x, len(f), work)
    sphere(work, f, False)
    multiply(f, 1 + unimodal_distance(x[len(f) - 1 :]))


@jit_no_alloc
def _dtlz3(x: Floats, f: Floats, work: Floats) -> None:
    copy_positions(x, len(f), work)
    sphere(work, f, False)
    multiply(f, 1 + multimodal_distance(x[len(f) - 1 :], work))


@jit_no_alloc
def _dtlz4(x: Floats, f: Floats, work: Floats) -> None:
    for i in range(len(f) - 1):
        work[i] = power(x[i], 100.0)
    sphere(work, f, False)
    multiply(f, 1 + unimodal_distance(x[len(f) - 1 :]))


@jit_inline
def near_a_curve(x: Floats, distance: float, f: Floats, work: Floats) -> None:
    """The sphere, with every position but the first drawn to its middle as the distance falls."""
    work[0] = x[0]
    for i in range(1, len(f) - 1):
        work[i] = (1 + 2 * distance * x[i]) / (2 * (1 + distance))
    sphere(work, f, False)
    multiply(f, 1 + distance)


@jit_no_alloc
def _dtlz5(x: Floats, f: Floats, work: Floats) -> None:
    near_a_curve(x, unimodal_distance(x[len(f) - 1 :]), f, work)


@jit_no_alloc
def _dtlz6(x: Floats, f: Floats, work: Floats) -> None:
    distances = x[len(f) - 1 :]
    for i in range(len(distances)):
        work[i] = power(distances[i], 0.1)
    distance = 0.0
    for i in range(len(distances)):
        distance += work[i]
    near_a_curve(x, distance, f, work)


@jit_no_alloc
def _dtlz7(x: Floats, f: Floats, work: Floats) -> None:
    m, total = len(f), 0.0
    for i in range(m - 1, len(x)):
        total += x[i]
    last = m * (2 + 9 * total / (len(x) - m + 1))
    for i in range(m - 1):
        f[i] = x[i]
        last -= x[i] * (1 + sin(3 * math.pi * x[i]))
    f[m - 1] = last


KERNELS = {1: _dtlz1, 2: _dtlz2, 3: _dtlz3, 4: _dtlz4, 5: _dtlz5, 6: _dtlz6, 7: _dtlz7}


class ConstrainedDTLZ(DTLZ):
    """C1-DTLZ1, C2-DTLZ2 or C3-DTLZ4 (Jain and Deb, 2014). A constraint is met where g <= 0."""

    def constraints(self, F: Floats) -> Floats:
        return {"C1-DTLZ1": _band, "C2-DTLZ2": caps, "C3-DTLZ4": _ellipsoids}[self.name](F)


def _band(F: Floats) -> Floats:
    """C1: only a thin wedge above the front is feasible."""
    return F[:, -1:] / 0.6 + F[:, :-1].sum(axis=1, keepdims=True) / 0.5 - 1


def _ellipsoids(F: Floats) -> Floats:
    """C3: an ellipsoid along each axis is infeasible, and hides the unconstrained front."""
    return 1 + 0.75 * F * F - (F * F).sum(axis=1, keepdims=True)
