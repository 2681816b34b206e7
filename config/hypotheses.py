"""Readings that were tried against the published numbers and not adopted.

readings.yaml and rechecks.yaml run them. Each algorithm keeps its name, which sets it beside that
algorithm's published cells.
"""

import numba
import numpy as np

import maoea

NSGA3, RVEA = type(maoea.get_algorithm("NSGA-III")), type(maoea.get_algorithm("RVEA"))


class OtherSolver(NSGA3):
    """The same LU decomposition, with its sums in another order, so that it rounds differently.

    That matters only for a singular system, which this order mistakes for a plane more often.
    """

    name = "NSGA-III"

    def plane(self, extremes):
        return _subtracting_one_at_a_time(extremes)


@numba.njit(error_model="numpy")
def _subtracting_one_at_a_time(a):
    m = len(a)
    x = np.ones(m)
    for j in range(m):
        pivot = j
        for i in range(j):  # above the diagonal, the products are summed first, as in NSGA3
            total = 0.0
            for k in range(i):
                total += a[i, k] * a[k, j]
            a[i, j] -= total
        for i in range(j, m):
            for k in range(j):
                a[i, j] -= a[i, k] * a[k, j]
            if abs(a[i, j]) > abs(a[pivot, j]):
                pivot = i
        for k in range(m):
            a[j, k], a[pivot, k] = a[pivot, k], a[j, k]
        if a[j, j] == 0:  # as in LAPACK
            continue
        for i in range(j + 1, m):
            a[i, j] *= 1 / a[j, j]
    for i in range(m):
        for k in range(i):
            x[i] -= a[i, k] * x[k]
    for i in range(m - 1, -1, -1):
        for k in range(i + 1, m):
            x[i] -= a[i, k] * x[k]
        x[i] /= a[i, i]
    for i in range(m):
        x[i] = 1 / x[i]
    return x


class FiniteGaps(RVEA):
    """Twin vectors are a tiny angle apart, so their members can always be replaced."""

    name = "RVEA"

    def gaps(self, units):
        return np.maximum(super().gaps(units), 1e-8)


def wfg3_with_its_line(n_obj):
    """WFG3, with the line that was meant to be its front. HV then takes its bound from the line."""
    wfg3 = maoea.get_problem("WFG3", n_obj)
    line = wfg3.reference_front("paper")
    return maoea.Problem(lambda X: wfg3.evaluate(X)[0], wfg3.lower, wfg3.upper, front=line)
