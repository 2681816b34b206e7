"""The shapes of the DTLZ and WFG fronts: m objectives from the first m - 1 entries of x.

All are nested products. Position i gives two factors, a_i and b_i, such as a cosine and a sine.
The last objective is b_1, the one before it a_1 b_2, the next a_1 a_2 b_3, and so on. The first is
the product of all a_i. Each compiled function overwrites x.
"""

import math

import numpy as np

from maoea.operators.elementary import cos, sin
from maoea.support.arrays import Floats
from maoea.support.compiler import jit_inline, jit_no_alloc

_QUARTER_TURN = math.pi / 2


@jit_inline
def _nest(a: Floats, f: Floats) -> None:
    """Replace the factors b in f by the nested products."""
    m, product = len(f), 1.0
    for i in range(m - 1):
        f[i] *= product
        product *= a[i]
    f[m - 1] = product
    for i in range(m // 2):
        f[i], f[m - 1 - i] = f[m - 1 - i], f[i]


@jit_no_alloc
def linear(x: Floats, f: Floats) -> None:
    """The simplex."""
    for i in range(len(f) - 1):
        f[i] = 1 - x[i]
    _nest(x, f)


@jit_no_alloc
def sphere(x: Floats, f: Floats, sines_first: bool) -> None:
    """The unit sphere. The factors a are the sines in WFG, and the cosines in DTLZ."""
    for i in range(len(f) - 1):
        sine, cosine = sin(x[i] * _QUARTER_TURN), cos(x[i] * _QUARTER_TURN)
        x[i], f[i] = (sine, cosine) if sines_first else (cosine, sine)
    _nest(x, f)


@jit_no_alloc
def convex(x: Floats, f: Floats) -> None:
    """WFG's convex shape."""
    for i in range(len(f) - 1):
        x[i], f[i] = 1 - cos(x[i] * _QUARTER_TURN), 1 - sin(x[i] * _QUARTER_TURN)
    _nest(x, f)


@jit_no_alloc
def mixed(x: Floats, f: Floats) -> None:
    """WFG1: convex, with five waves in the last objective."""
    last = 1 - x[0] - cos(10 * math.pi * x[0] + _QUARTER_TURN) / (10 * math.pi)
    convex(x, f)
    f[-1] = last


@jit_no_alloc
def disconnected(x: Floats, f: Floats) -> None:
    """WFG2: convex, with dips in the last objective that break the front into pieces."""
    last = 1 - x[0] * cos(5 * math.pi * x[0]) ** 2
    convex(x, f)
    f[-1] = last


def caps(F: Floats) -> Floats:
    """C2-DTLZ2's constraint: only balls around the front's corners and centre are feasible."""
    m = F.shape[1]
    radius = {2: 0.2, 3: 0.4}.get(m, 0.5)
    to_corner = (F * F).sum(axis=1) - 2 * F.max(axis=1) + 1
    to_centre = np.square(F - 1 / math.sqrt(m)).sum(axis=1)
    return (np.minimum(to_corner, to_centre) - radius * radius)[:, None]
