"""WFG1 to WFG9 (Huband, Hingston, Barone and While, 2006).

Each problem scales the variables to y in [0, 1], transforms them, reduces them to m - 1 positions
and one distance, and maps these to a shape. Transformations carry the names that they have there:
b_ for a bias, s_ for a shift and r_ for a reduction.
"""

import math

import numpy as np

from maoea.operators.elementary import clip, cos, power
from maoea.problems.benchmark import Benchmark
from maoea.problems.shapes import disconnected, linear, mixed, sphere
from maoea.support.arrays import Floats
from maoea.support.checks import MAX_VARIABLES, whole_number
from maoea.support.compiler import jit_inline, jit_no_alloc

_OPTIMUM = 0.35  # of every distance variable, once scaled


class WFG(Benchmark):
    """2(m - 1) position variables, then 20 distance variables; variable i is in [0, 2i]."""

    def __init__(self, name: str, n_obj: int, n_var: int | None, rounded: bool) -> None:
        n_var = 2 * (n_obj - 1) + 20 if n_var is None else n_var
        n_var = whole_number(f"n_var of {name}", n_var, 2 * n_obj, MAX_VARIABLES)
        if name.endswith(("WFG2", "WFG3")) and n_var % 2:
            raise ValueError(f"n_var of {name} must be even, not {n_var}")
        kernels = (_wfg1, _wfg2, _wfg3, _wfg4, _wfg5, _wfg6, _wfg7, _wfg8, _wfg9)
        kernel = _wfg1_rounded if rounded else kernels[int(name[-1]) - 1]
        super().__init__(name, kernel, n_obj, 0, np.linspace(2, 2 * n_var, n_var))


@jit_no_alloc
def _split(x: Floats, f: Floats, y: Floats) -> tuple[Floats, Floats]:
    """Scale x into y, and return the position and the distance part of y."""
    for i in range(len(x)):
        y[i] = x[i] / (2 * (i + 1))
    return y[: 2 * (len(f) - 1)], y[2 * (len(f) - 1) :]


@jit_no_alloc
def s_linear(y: Floats) -> None:
    """Move the optimum of each variable from 0 to 0.35."""
    for i in range(len(y)):
        y[i] = abs(y[i] - _OPTIMUM) / (_OPTIMUM if y[i] <= _OPTIMUM else 1 - _OPTIMUM)


@jit_no_alloc
def s_deceptive(y: Floats) -> None:
    """Give each variable a narrow optimum at 0.35, and wide false ones at 0 and 1."""
    a, b, c = _OPTIMUM, 0.001, 0.05
    for i in range(len(y)):
        left = np.floor(y[i] - a + b) * ((1 - c + (a - b) / b) / (a - b))
        right = np.floor(a + b - y[i]) * ((1 - c + (1 - a - b) / b) / (1 - a - b))
        y[i] = clip(1 + (abs(y[i] - a) - b) * (left + right + 1 / b), 0.0, 1.0)


@jit_no_alloc
def s_multimodal(y: Floats, hills: float) -> None:
    """Give each variable many local optima, with hills of this size between them."""
    for i in range(len(y)):
        t = (_OPTIMUM - y[i]) / (2 * (_OPTIMUM if y[i] <= _OPTIMUM else _OPTIMUM - 1))
        y[i] = (1 + cos((4 * 30 + 2) * math.pi * (0.5 - t)) + 4 * hills * t * t) / (hills + 2)


@jit_inline
def b_flat(y: float) -> float:
    """Map all values from 0.75 to 0.85 to 0.8."""
    a, b, c = 0.8, 0.75, 0.85
    return a * y / b if y < b else a + (1 - a) * (y - c) / (1 - c) if y > c else a


@jit_inline
def _b_parameter(y: float, mean_of_others: float) -> float:
    """Raise y to a power from 0.02 to 50, which other variables decide."""
    a, u = 0.98 / 49.98, mean_of_others
    return power(y, 0.02 + 49.98 * (a - (1 - 2 * u) * abs(np.floor(0.5 - u) + a)))


@jit_no_alloc
def bias_by_later(x: Floats, y: Floats, count: int) -> None:
    """Bias each of the first variables by the mean of those after it."""
    n, total = len(x), 0.0
    for i in range(n - 1, -1, -1):
        unbiased = y[i]
        y[i] = total if i < count else unbiased
        total += unbiased
    for i in range(count):
        y[i] = _b_parameter(x[i] / (2 * (i + 1)), y[i] / (n - 1 - i))


@jit_no_alloc
def _bias_by_earlier(x: Floats, y: Floats, first: int) -> None:
    """Bias each variable from `first` on by the mean of those before it."""
    total = 0.0
    for i in range(len(x)):
        unbiased = y[i]
        y[i] = total if i >= first else unbiased
        total += unbiased
    x, y = x[first:], y[first:]
    for i in range(len(x)):
        y[i] = _b_parameter(x[i] / (2 * (first + i + 1)), y[i] / (first + i))


@jit_no_alloc
def _r_sum(positions: Floats, distances: Floats) -> float:
    """Average the positions in pairs, in place, and return the mean distance."""
    for i in range(len(positions) // 2):
        positions[i] = (positions[2 * i] + positions[2 * i + 1]) / 2
    total = 0.0
    for i in range(len(distances)):
        total += distances[i]
    return total / len(distances)


@jit_no_alloc
def r_nonseparable_pairs(y: Floats) -> None:
    """`r_nonseparable` of each pair. The results fill the first half of y."""
    for i in range(len(y) // 2):
        y[i] = (y[2 * i] + y[2 * i + 1] + 2 * abs(y[2 * i] - y[2 * i + 1])) / 3


@jit_no_alloc
def r_nonseparable(y: Floats) -> float:
    """Reduce variables to one number, which also grows with the gaps between them."""
    n, total = len(y), 0.0
    for i in range(n):
        gaps = 0.0
        for j in range(i):
            gaps += abs(y[i] - y[j])
        total += y[i] + 2 * gaps
    half = (n + 1) // 2
    return total / (half * (1 + 2 * n - 2 * half))


@jit_inline
def stretch(f: Floats, distance: float) -> None:
    """Turn a point of a shape into objectives: multiply by 2, 4, 6, ... and add the distance."""
    for k in range(len(f)):
        f[k] = distance + 2 * (k + 1) * f[k]


@jit_no_alloc
def concave(positions: Floats, distance: float, f: Floats) -> None:
    """The objectives of WFG4 to WFG9, whose shape is a sphere."""
    sphere(positions, f, True)
    stretch(f, distance)


@jit_no_alloc
def _flat_and_polynomial(x: Floats, f: Floats, y: Floats, rounded: bool) -> None:
    positions, distances = _split(x, f, y)
    s_linear(distances)
    for i in range(len(distances)):
        flat = b_flat(distances[i])
        distances[i] = np.rint(flat * 1e6) / 1e6 if rounded else flat
    for i in range(len(y)):
        y[i] = (i + 1) * power(y[i], 0.02)  # weighted for the sums below
    # The weights of a group average to the weight at its middle.
    distance = _r_sum(positions, distances) / ((len(positions) + 1 + len(y)) / 2)
    for i in range(len(f) - 1):
        positions[i] /= 2 * i + 1.5
    mixed(positions, f)
    stretch(f, distance)


@jit_no_alloc
def _wfg1(x: Floats, f: Floats, y: Floats) -> None:
    _flat_and_polynomial(x, f, y, False)


@jit_no_alloc
def _wfg1_rounded(x: Floats, f: Floats, y: Floats) -> None:
    _flat_and_polynomial(x, f, y, True)


@jit_no_alloc
def _wfg2(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    s_linear(distances)
    r_nonseparable_pairs(distances)
    distance = _r_sum(positions, distances[: len(distances) // 2])
    disconnected(positions, f)
    stretch(f, distance)


@jit_no_alloc
def _wfg3(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    s_linear(distances)
    r_nonseparable_pairs(distances)
    distance = _r_sum(positions, distances[: len(distances) // 2])
    for i in range(1, len(f) - 1):
        positions[i] = distance * (positions[i] - 0.5) + 0.5
    linear(positions, f)
    stretch(f, distance)


@jit_no_alloc
def _wfg4(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    s_multimodal(y, 10.0)
    concave(positions, _r_sum(positions, distances), f)


@jit_no_alloc
def _wfg5(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    s_deceptive(y)
    concave(positions, _r_sum(positions, distances), f)


@jit_no_alloc
def _wfg6(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    s_linear(distances)
    r_nonseparable_pairs(positions)
    concave(positions, r_nonseparable(distances), f)


@jit_no_alloc
def _wfg7(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    bias_by_later(x, y, len(positions))
    s_linear(distances)
    concave(positions, _r_sum(positions, distances), f)


@jit_no_alloc
def _wfg8(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    _bias_by_earlier(x, y, len(positions))
    s_linear(distances)
    concave(positions, _r_sum(positions, distances), f)


@jit_no_alloc
def _wfg9(x: Floats, f: Floats, y: Floats) -> None:
    positions, distances = _split(x, f, y)
    bias_by_later(x, y, len(y) - 1)
    s_deceptive(positions)
    s_multimodal(distances, 95.0)
    r_nonseparable_pairs(positions)
    concave(positions, r_nonseparable(distances), f)
