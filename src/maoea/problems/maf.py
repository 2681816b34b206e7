"""MaF1 to MaF15 (Cheng, Li, Tian, Zhang, Yang, Jin and Yao, 2017). docs/maf.md has the sources.

Most are DTLZ or WFG problems with a change. MaF8 and MaF9 are in `polygons.py`, and MaF14 and MaF15
in `large_scale.py`. As in DTLZ, g is the distance from the front.
"""

import math

import numpy as np

from maoea.operators.elementary import power, sin, whole_power
from maoea.problems import dtlz, large_scale, polygons, wfg
from maoea.problems.benchmark import Benchmark
from maoea.problems.shapes import disconnected, linear, mixed, sphere
from maoea.support.arrays import Floats
from maoea.support.checks import MAX_OBJECTIVES, MAX_VARIABLES, whole_number
from maoea.support.compiler import jit_inline, jit_no_alloc


class MaF(Benchmark):
    """A problem of the MaF suite, by default with the suite's number of variables."""

    def __init__(self, name: str, n_obj: int, n_var: int | None = None) -> None:
        if name in ("MaF8", "MaF9", "MaF13"):
            whole_number(f"n_obj of {name}", n_obj, 3, MAX_OBJECTIVES)
        n_var = _default_size(name, n_obj) if n_var is None else _checked_size(name, n_obj, n_var)
        super().__init__(name, _KERNELS[name], n_obj, *_bounds(name, n_obj, n_var))


def _default_size(name: str, m: int) -> int:
    sizes = {"MaF7": m + 19, "MaF8": 2, "MaF9": 2, "MaF13": 5, "MaF14": 20 * m, "MaF15": 20 * m}
    return sizes.get(name, m + 9)


def _checked_size(name: str, m: int, n_var: int) -> int:
    if name in ("MaF8", "MaF9"):
        if whole_number(f"n_var of {name}", n_var, 1) != 2:
            raise ValueError(f"n_var of {name} is always 2, not {n_var!r}")
        return 2
    fewest = 5 if name == "MaF13" else m
    if name in ("MaF14", "MaF15"):
        fewest = large_scale.fewest_variables(m)
    n_var = whole_number(f"n_var of {name}", n_var, fewest, MAX_VARIABLES)
    if name == "MaF11" and (n_var - m + 1) % 2:
        raise ValueError(
            f"n_var of MaF11 must be {'odd' if m % 2 == 0 else 'even'} with {m} objectives, not"
            f" {n_var}: its distance variables come in pairs"
        )
    return n_var


def _bounds(name: str, m: int, n_var: int) -> tuple[Floats, Floats]:
    lower, upper = np.zeros(n_var), np.ones(n_var)
    if name in ("MaF8", "MaF9"):
        lower[:], upper[:] = -polygons.BOUND, polygons.BOUND
    elif name in ("MaF10", "MaF11", "MaF12"):
        upper[:] = 2 * np.arange(1, n_var + 1)
    elif name == "MaF13":
        lower[2:], upper[2:] = -2, 2
    elif name in ("MaF14", "MaF15"):
        upper[m - 1 :] = 10
    return lower, upper


@jit_no_alloc
def _maf1(x: Floats, f: Floats, work: Floats) -> None:
    """DTLZ1's simplex upside down, with DTLZ2's g."""
    m = len(f)
    dtlz.copy_positions(x, m, work)
    linear(work, f)
    g = dtlz.unimodal_distance(x[m - 1 :])
    for k in range(m):
        f[k] = (1 - f[k]) * (1 + g)


@jit_no_alloc
def _maf2(x: Floats, f: Floats, work: Floats) -> None:
    """DTLZ2 with each variable confined to the middle half of its range.

    Each objective has a g of its own, from an equal share of the distance variables. The last
    objective also takes those that are left over.
    """
    m = len(f)
    for i in range(len(x)):
        work[i] = x[i] / 2 + 0.25
    sphere(work, f, False)
    share = (len(x) - m + 1) // m
    for k in range(m):
        start = m - 1 + k * share
        end = start + share if k < m - 1 else len(x)
        f[k] *= 1 + dtlz.unimodal_distance(work[start:end])


@jit_no_alloc
def _maf3(x: Floats, f: Floats, work: Floats) -> None:
    """DTLZ3 made convex: the last objective is squared, and the others go to the fourth power."""
    m = len(f)
    dtlz.copy_positions(x, m, work)
    sphere(work, f, False)
    g = dtlz.multimodal_distance(x[m - 1 :], work)
    for k in range(m):
        f[k] = whole_power(f[k] * (1 + g), 4 if k < m - 1 else 2)


@jit_no_alloc
def _maf4(x: Floats, f: Floats, work: Floats) -> None:
    """DTLZ3's sphere upside down, with the objectives multiplied by 2, 4, ..., 2^m."""
    m = len(f)
    dtlz.copy_positions(x, m, work)
    sphere(work, f, False)
    g = dtlz.multimodal_distance(x[m - 1 :], work)
    for k in range(m):
        f[k] = whole_power(2.0, k + 1) * (1 - f[k]) * (1 + g)


@jit_no_alloc
def _maf5(x: Floats, f: Floats, work: Floats) -> None:
    """DTLZ4 with the objectives multiplied by 2^m, ..., 4, 2."""
    m = len(f)
    for i in range(m - 1):
        work[i] = power(x[i], 100.0)
    sphere(work, f, False)
    g = dtlz.unimodal_distance(x[m - 1 :])
    for k in range(m):
        f[k] *= whole_power(2.0, m - k) * (1 + g)


@jit_no_alloc
def _maf6(x: Floats, f: Floats, work: Floats) -> None:
    """DTLZ5 with the radius 1 + 100 g in place of 1 + g."""
    g = dtlz.unimodal_distance(x[len(f) - 1 :])
    dtlz.near_a_curve(x, g, f, work)
    dtlz.multiply(f, (1 + 100 * g) / (1 + g))


@jit_inline
def _wfg_parts(x: Floats, m: int, y: Floats) -> tuple[Floats, Floats]:
    """Scale x into y, and return its m - 1 position variables and its distance variables."""
    for i in range(len(x)):
        y[i] = x[i] / (2 * (i + 1))
    return y[: m - 1], y[m - 1 :]


@jit_no_alloc
def _maf10(x: Floats, f: Floats, y: Floats) -> None:
    """WFG1. As in the values of the suite's authors, the flat-region bias is rounded."""
    m = len(f)
    positions, distances = _wfg_parts(x, m, y)
    wfg.s_linear(distances)
    for i in range(len(distances)):
        distances[i] = np.rint(wfg.b_flat(distances[i]) * 1e4) / 1e4
    for i in range(len(y)):
        y[i] = power(y[i], 0.02)
    total = weights = 0.0
    for i in range(m - 1, len(y)):
        total += (i + 1) * y[i]
        weights += i + 1
    mixed(positions, f)
    wfg.stretch(f, total / weights)


@jit_no_alloc
def _maf11(x: Floats, f: Floats, y: Floats) -> None:
    """WFG2."""
    positions, distances = _wfg_parts(x, len(f), y)
    wfg.s_linear(distances)
    wfg.r_nonseparable_pairs(distances)
    pairs, total = len(distances) // 2, 0.0
    for i in range(pairs):
        total += distances[i]
    disconnected(positions, f)
    wfg.stretch(f, total / pairs)


@jit_no_alloc
def _maf12(x: Floats, f: Floats, y: Floats) -> None:
    """WFG9."""
    positions, distances = _wfg_parts(x, len(f), y)
    wfg.bias_by_later(x, y, len(y) - 1)
    wfg.s_deceptive(positions)
    wfg.s_multimodal(distances, 95.0)
    wfg.concave(positions, wfg.r_nonseparable(distances), f)


@jit_inline
def _off_the_pareto_set(x: Floats, first: int, step: int) -> float:
    """Twice the mean squared error of MaF13's variables first, first + step, ..., from 1."""
    n, total, count = len(x), 0.0, 0
    for j in range(first, n + 1, step):
        error = x[j - 1] - 2 * x[1] * sin(2 * math.pi * x[0] + j * math.pi / n)
        total += error * error
        count += 1
    return 2 * total / count


@jit_no_alloc
def _maf13(x: Floats, f: Floats, work: Floats) -> None:
    """A sphere in three objectives, with a winding Pareto set. All further objectives are equal."""
    dtlz.copy_positions(x, 3, work)
    sphere(work, f[:3], False)
    f[0], f[2] = f[2], f[0]
    f[0] += _off_the_pareto_set(x, 4, 3)
    f[1] += _off_the_pareto_set(x, 5, 3)
    f[2] += _off_the_pareto_set(x, 3, 3)
    further = f[0] * f[0] + whole_power(f[1], 10) + whole_power(f[2], 10)
    further += _off_the_pareto_set(x, 4, 1)
    for k in range(3, len(f)):
        f[k] = further


_KERNELS = {
    "MaF1": _maf1,
    "MaF2": _maf2,
    "MaF3": _maf3,
    "MaF4": _maf4,
    "MaF5": _maf5,
    "MaF6": _maf6,
    "MaF7": dtlz.KERNELS[7],
    "MaF8": polygons.maf8,
    "MaF9": polygons.maf9,
    "MaF10": _maf10,
    "MaF11": _maf11,
    "MaF12": _maf12,
    "MaF13": _maf13,
    "MaF14": large_scale.maf14,
    "MaF15": large_scale.maf15,
}
