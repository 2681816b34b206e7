"""One point against many: the inner loops of every selection and of IGD.

Points are stored objective-major, a row an objective and a column a point (see `columns`). A
loop then runs along the points, which vector instructions take several at a time, while each sum
keeps the order of the objectives. Every function sets ``out[j]`` from point ``i`` of ``a`` and
point ``j`` of ``b``, for the first ``len(out)`` points of ``b``.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from maoea.operators.elementary import larger
from maoea.operators.scaling import extent
from maoea.support.arrays import Floats
from maoea.support.compiler import jit, jit_inline, jit_inline_early, jit_inline_fma, jit_no_alloc

_STEP = 5  # objectives handled in one pass over `out`
_LARGEST_COARSE = 2**15 - 1


@jit_inline
def in_whole_registers(n: int) -> int:
    """The length to pad a row to, so that no loop over it ends with a slow remainder."""
    return n + -n % 32


@jit
def columns(points: Floats, repeat_last: bool) -> Floats:
    """Transpose a table of points, and pad it to a multiple of five objectives.

    Zeros change no sum. For the functions that take a maximum, repeat the last objective instead.
    """
    n, m = points.shape
    out = np.empty(((m + _STEP - 1) // _STEP * _STEP, n))
    for k in range(len(out)):
        source = k if k < m else m - 1
        for j in range(n):
            out[k, j] = points[j, source] if k < m or repeat_last else 0.0
    return out


@jit
def coarse_columns(points: Floats) -> NDArray[np.int16]:
    """`columns`, rounded down to 16 bits so that four times as many are compared at a time.

    A value that is smaller here is truly smaller. Further points, worse than all, pad the rows.
    """
    n, m = points.shape
    low = extent(points)[0]
    out = np.empty(((m + _STEP - 1) // _STEP * _STEP, n + -n % 64), np.int16)
    for k in range(len(out)):
        source = k if k < m else m - 1
        for j in range(n):  # the leading bits of a float that is not negative have its order
            out[k, j] = np.float32(abs(points[j, source] - low[source])).view(np.int32) >> 16
        for j in range(n, out.shape[1]):
            out[k, j] = _LARGEST_COARSE
    return out


@jit_inline_early
def _fold(
    step: Callable[[float, float, float], float],
    start: Any,
    a: Floats,
    i: int,
    b: Floats,
    out: Floats,
) -> None:
    for k in range(0, len(a), _STEP):
        a0, a1, a2, a3, a4 = a[k, i], a[k + 1, i], a[k + 2, i], a[k + 3, i], a[k + 4, i]
        for j in range(len(out)):
            so_far = out[j]
            total = step(step(so_far if k else start, a0, b[k, j]), a1, b[k + 1, j])
            out[j] = step(step(step(total, a2, b[k + 2, j]), a3, b[k + 3, j]), a4, b[k + 4, j])


@jit_inline
def _add_product(total: float, a: float, b: float) -> float:
    return total + a * b


@jit_inline
def _add_square(total: float, a: float, b: float) -> float:
    return total + (b - a) * (b - a)


@jit_inline
def _add_shifted_square(total: float, a: float, b: float) -> float:
    shift = larger(b, a) - a
    return total + shift * shift


@jit_inline_fma
def _add_rough_shifted_square(total: float, a: float, b: float) -> float:
    shift = larger(b, a) - a
    return total + shift * shift


@jit_inline
def _max_product(total: float, a: float, b: float) -> float:
    return larger(total, a * b)


@jit_inline
def _max_excess(total: float, a: float, b: float) -> float:
    return larger(total, a - b)


@jit_inline
def _max_shortfall(total: float, a: float, b: float) -> float:
    return larger(total, b - a)


@jit_inline
def _max_coarse_shortfall(total: Any, a: Any, b: Any) -> Any:
    return larger(total, np.int16(b - a))


@jit_no_alloc
def dot_products(a: Floats, i: int, b: Floats, out: Floats) -> None:
    """The sum of a * b: for unit vectors, the cosine of their angle (Eq. 3)."""
    _fold(_add_product, 0.0, a, i, b, out)


@jit_no_alloc
def squared_distances(a: Floats, i: int, b: Floats, out: Floats) -> None:
    """The squared Euclidean distance."""
    _fold(_add_square, 0.0, a, i, b, out)


@jit_no_alloc
def squared_shifted_distances(a: Floats, i: int, b: Floats, out: Floats) -> None:
    """The squared distance once b is shifted to be nowhere better than a (Eqs. 4 and 5)."""
    _fold(_add_shifted_square, 0.0, a, i, b, out)


@jit_no_alloc
def rough_shifted_distances(a: NDArray[Any], i: int, b: NDArray[Any], out: NDArray[Any]) -> None:
    """`squared_shifted_distances` in single precision."""
    _fold(_add_rough_shifted_square, np.float32(0), a, i, b, out)


@jit_no_alloc
def largest_products(a: Floats, i: int, b: Floats, out: Floats) -> None:
    """The largest a * b: the achievement function, where a holds inverse weights."""
    _fold(_max_product, -np.inf, a, i, b, out)


@jit_no_alloc
def excesses(a: Floats, i: int, b: Floats, out: Floats) -> None:
    """The largest a - b, or additive epsilon indicator: at most 0 where a weakly dominates b."""
    _fold(_max_excess, -np.inf, a, i, b, out)


@jit_no_alloc
def shortfalls(a: Floats, i: int, b: Floats, out: Floats) -> None:
    """The largest b - a: at most 0 where b weakly dominates a."""
    _fold(_max_shortfall, -np.inf, a, i, b, out)


@jit_no_alloc
def coarse_shortfalls(a: NDArray[Any], i: int, b: NDArray[Any], out: NDArray[Any]) -> None:
    """`shortfalls` for the values of `coarse_columns`."""
    _fold(_max_coarse_shortfall, np.int16(-_LARGEST_COARSE), a, i, b, out)
