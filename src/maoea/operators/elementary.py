"""Elementary functions made of +, -, *, / and square roots alone.

The C library's versions differ in the last bit between platforms, which is enough to send an
evolutionary run another way, and a loop that calls them cannot use vector instructions. These
are Taylor series after the usual reduction of the argument, good to about 1e-15.
"""

import math
from typing import Any

import numpy as np

from maoea.support.compiler import jit_inline

# An even number of coefficients each, from the highest power down.
_EXP = tuple(1 / math.factorial(k) for k in range(13, -1, -1))
_SINE = tuple((-1) ** k / math.factorial(2 * k + 1) for k in range(7, -1, -1))
_COSINE = tuple((-1) ** k / math.factorial(2 * k) for k in range(7, -1, -1))
_ARTANH = tuple(1 / (2 * k + 1) for k in range(9, -1, -1))

# Constants in two parts: the second is what the first leaves out.
_LN2, _LN2_REST = 0.6931471803691238, 1.9082149292705877e-10
_HALF_PI, _HALF_PI_REST = math.pi / 2, 6.123233995736766e-17

_ROUNDER = 1.5 * 2.0**52  # adding it rounds a number to an integer, held in the lowest bits
_SQRT_HALF_BITS = 0x3FE6A09E667F3BCD


@jit_inline
def to_bits(x: float) -> int:
    """The 64 bits of a float, as an integer."""
    return np.float64(x).view(np.int64)  # type: ignore[return-value]


@jit_inline
def from_bits(bits: int) -> float:
    """The float that has these 64 bits."""
    return np.int64(bits).view(np.float64)


@jit_inline
def larger(a: Any, b: Any) -> Any:
    """max(a, b) as one instruction: the built-in spends more on NaN."""
    return a if a > b else b


@jit_inline
def clip(x: float, low: float, high: float) -> float:
    """The number in [low, high] nearest to x."""
    return larger(x if x < high else high, low)


@jit_inline
def _polynomial(coefficients: tuple[float, ...], x: float) -> float:
    """Horner's rule on alternate coefficients: two short chains run faster than one long one."""
    odd, even, square = coefficients[0], coefficients[1], x * x
    for k in range(2, len(coefficients), 2):
        odd, even = odd * square + coefficients[k], even * square + coefficients[k + 1]
    return odd * x + even


@jit_inline
def exp(x: float) -> float:
    """e to the x, for x below 709."""
    rounded = x * (1 / _LN2) + _ROUNDER
    n = rounded - _ROUNDER
    two_to_n = from_bits((to_bits(rounded) + 1023) << 52)
    value = _polynomial(_EXP, x - n * _LN2 - n * _LN2_REST) * two_to_n
    return value if x > -708 else 0.0


@jit_inline
def log(x: float) -> float:
    """The natural logarithm of a positive number."""
    exponent = (to_bits(x) - _SQRT_HALF_BITS) >> 52
    mantissa = from_bits(to_bits(x) - (exponent << 52))
    s = (mantissa - 1) / (mantissa + 1)
    return np.int32(exponent) * (_LN2 + _LN2_REST) + 2 * s * _polynomial(_ARTANH, s * s)


@jit_inline
def power(x: float, y: float) -> float:
    """x to the y; 0 where x is not positive."""
    value = exp(y * log(x))
    return value if x > 0 else 0.0


@jit_inline
def whole_power(x: float, n: int) -> float:
    """x to a whole power of at least 0, by repeated squaring."""
    result = 1.0
    while n:
        if n & 1:
            result *= x
        n >>= 1
        x *= x
    return result


@jit_inline
def _turned_sine(x: float, quarter_turns: int) -> float:
    rounded = x * (1 / _HALF_PI) + _ROUNDER
    n = rounded - _ROUNDER
    r = x - n * _HALF_PI - n * _HALF_PI_REST
    sine, cosine = r * _polynomial(_SINE, r * r), _polynomial(_COSINE, r * r)
    quadrant = to_bits(rounded) + quarter_turns
    value = cosine if quadrant & 1 else sine
    return -value if quadrant & 2 else value


@jit_inline
def sin(x: float) -> float:
    """The sine of a moderate angle."""
    return _turned_sine(x, 0)


@jit_inline
def cos(x: float) -> float:
    """The cosine of a moderate angle."""
    return _turned_sine(x, 1)


@jit_inline
def arccos(cosine: float) -> float:
    """The angle in [0, pi/2] that has this cosine."""
    cosine = clip(cosine, 0.0, 1.0)
    tangent = math.sqrt((1 - cosine) / (1 + cosine))  # of half the angle
    for _ in range(2):
        tangent /= 1 + math.sqrt(1 + tangent * tangent)
    return 8 * tangent * _polynomial(_ARTANH, -tangent * tangent)
