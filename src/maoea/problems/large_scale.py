"""MaF14 and MaF15, which the MaF suite takes from the large-scale problems LSMOP3 and LSMOP8.

After the m - 1 position variables comes a group of distance variables for each objective. The
groups differ in size, and each has two equal halves. A group's g is the sum of a classic test
function over its halves, divided by its size. Variables after the last group have no effect.
Each distance variable is first stretched and shifted, so that its best value depends on x[0].
"""

import math

from maoea.operators.elementary import cos
from maoea.problems.dtlz import copy_positions
from maoea.problems.shapes import linear, sphere
from maoea.support.arrays import Floats
from maoea.support.compiler import jit_inline, jit_no_alloc


@jit_no_alloc
def maf14(x: Floats, f: Floats, y: Floats) -> None:
    """A simplex. The groups take turns with Rastrigin's function and Rosenbrock's."""
    m, n = len(f), len(x)
    copy_positions(x, m, y)
    linear(y, f)
    for i in range(m - 1, n):
        y[i] = (1 + (i + 1) / n) * x[i] - 10 * x[0]
    start = m - 1
    for k in range(m):
        half = half_of_group(k, m, n)
        first, second = y[start : start + half], y[start + half : start + 2 * half]
        if k % 2 == 0:
            g = (_rastrigin(first) + _rastrigin(second)) / (2 * half)
        else:
            g = (_rosenbrock(first) + _rosenbrock(second)) / (2 * half)
        f[k] *= 1 + g
        start += 2 * half


@jit_no_alloc
def maf15(x: Floats, f: Floats, y: Floats) -> None:
    """A sphere upside down. The groups take turns with Griewank's function and a sum of squares.

    Each objective has the g of its own group and that of the next.
    """
    m, n = len(f), len(x)
    copy_positions(x, m, y)
    sphere(y, f, False)
    for i in range(m - 1, n):
        y[i] = (1 + cos((i + 1) / n * math.pi / 2)) * x[i] - 10 * x[0]
    start, previous_g = m - 1, 0.0
    for k in range(m):
        half = half_of_group(k, m, n)
        first, second = y[start : start + half], y[start + half : start + 2 * half]
        if k % 2 == 0:
            g = (_griewank(first) + _griewank(second)) / (2 * half)
        else:
            g = (_sum_of_squares(first) + _sum_of_squares(second)) / (2 * half)
        if k > 0:
            f[k - 1] = (1 - f[k - 1]) * (1 + previous_g + g)
        start, previous_g = start + 2 * half, g
    f[m - 1] = (1 - f[m - 1]) * (1 + previous_g)


@jit_no_alloc
def half_of_group(k: int, m: int, n_var: int) -> int:
    """Half the size of group k, from 0. The sizes are in proportion to a chaotic sequence."""
    term, weight, total = 0.1, 0.0, 0.0
    for group in range(m):
        term = 3.8 * term * (1 - term)
        total += term
        if group == k:
            weight = term
    return int(weight / total * (n_var - m + 1) / 2)


def fewest_variables(m: int) -> int:
    """The smallest number of variables that leaves no group empty."""
    n_var = m
    while any(half_of_group(k, m, n_var) == 0 for k in range(m)):
        n_var += 1
    return n_var


@jit_inline
def _sum_of_squares(y: Floats) -> float:
    total = 0.0
    for i in range(len(y)):
        total += y[i] * y[i]
    return total


@jit_no_alloc
def _rastrigin(y: Floats) -> float:
    total = 0.0
    for i in range(len(y)):
        total += y[i] * y[i] + 10 * (1 - cos(2 * math.pi * y[i]))
    return total


@jit_no_alloc
def _rosenbrock(y: Floats) -> float:
    total = 0.0
    for i in range(len(y) - 1):
        off_the_valley, off_the_optimum = y[i] * y[i] - y[i + 1], y[i] - 1
        total += 100 * off_the_valley * off_the_valley + off_the_optimum * off_the_optimum
    return total


@jit_no_alloc
def _griewank(y: Floats) -> float:
    product = 1.0
    for i in range(len(y)):
        product *= cos(y[i] / math.sqrt(i + 1))
    return _sum_of_squares(y) / 4000 + (1 - product)
