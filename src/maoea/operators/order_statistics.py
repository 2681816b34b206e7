"""The smallest, largest and k-th smallest of a row, without sorting and without branches.

The compiler vectorises a minimum of integers but not of floats, so floats are compared through
integers that have the same order.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from maoea.operators.elementary import from_bits, to_bits
from maoea.support.arrays import Floats
from maoea.support.compiler import jit_inline, jit_no_alloc

_MAGNITUDE = 2**63 - 1
_TOP = 2**31 - 1


@jit_inline
def _ordered(bits: int) -> int:
    """Turn the bits of a float into an integer of the same order, or back."""
    return bits ^ ((bits >> 63) & _MAGNITUDE)


@jit_no_alloc
def position(values: NDArray[Any], wanted: float) -> int:
    """The first position of a value; the last position if it is absent, as NaN always is."""
    first = none = np.int32(len(values) - 1)
    for j in range(len(values)):
        first = min(first, np.int32(j) if values[j] == wanted else none)
    return np.int64(first)  # type: ignore[return-value]


@jit_no_alloc
def smallest(values: Floats) -> float:
    """The smallest value."""
    key = _MAGNITUDE
    for j in range(len(values)):
        key = min(key, _ordered(to_bits(values[j])))
    return from_bits(_ordered(key))


@jit_no_alloc
def smallest_above(values: Floats, limit: float) -> float:
    """The smallest of non-negative values that is above a limit; infinity if there is none."""
    key = to_bits(np.inf)
    for j in range(len(values)):
        key = min(key, to_bits(values[j] if values[j] > limit else np.inf))
    return from_bits(key)


@jit_no_alloc
def largest(values: Floats) -> float:
    """The largest value."""
    key = -_MAGNITUDE
    for j in range(len(values)):
        key = max(key, _ordered(to_bits(values[j])))
    return from_bits(_ordered(key))


@jit_inline
def argmin(values: Floats) -> int:
    """The first position of the smallest value."""
    return position(values, smallest(values))


@jit_inline
def argmax(values: Floats) -> int:
    """The first position of the largest value."""
    return position(values, largest(values))


@jit_no_alloc
def count_up_to(values: NDArray[Any], limit: float) -> int:
    """How many values are at most the limit, which is taken at the values' precision."""
    count, limit = np.int32(0), values.dtype.type(limit)
    for j in range(len(values)):
        count = np.int32(count + (values[j] <= limit))
    return int(count)


@jit_inline
def _bits(value: Any) -> np.int32:
    """The bits of a single-precision float. Those of non-negative ones have the floats' order."""
    return np.float32(value).view(np.int32)


@jit_inline
def only_one_between(values: NDArray[np.float32], low: float, high: float) -> int:
    """The position of the one value above low and up to high; -1 if there is not exactly one."""
    above, up_to = np.float32(low), np.float32(high)
    count, found = np.int32(0), np.int32(0)
    for j in range(len(values)):
        inside = (above < values[j]) & (values[j] <= up_to)
        count = np.int32(count + inside)
        found = np.int32(found + (np.int32(j) if inside else np.int32(0)))
    return int(found) if count == 1 else -1


@jit_inline
def _count_bits_up_to(values: NDArray[np.float32], limit: int) -> int:
    count, limit32 = np.int32(0), np.int32(limit)
    for j in range(len(values)):
        count = np.int32(count + (_bits(values[j]) <= limit32))
    return int(count)


@jit_no_alloc
def kth_smallest(values: NDArray[np.float32], k: int, guess: float) -> float:
    """The k-th smallest of non-negative values, counted from 1, by narrowing a bracket of bits.

    Any guess gives the same answer; a good one saves passes.
    """
    low, high = -1, _TOP
    below, upto = 0, len(values)  # how many values reach up to either end
    limit, stride, halve = int(_bits(guess)), _TOP >> 9, False
    while below + 1 < k < upto and low + 1 < high:
        limit = min(max(limit, low + 1), high - 1)
        count = _count_bits_up_to(values, limit)
        halve = not halve and (count == below or count == upto)  # noqa: SIM109 (compiles faster)
        if count < k:
            low, below = limit, count
        else:
            high, upto = limit, count
        if low < 0 or high == _TOP:  # stride out until both ends are known
            limit = high - stride if low < 0 else low + stride
            stride = min(4 * stride, _TOP)
        else:
            share = 0.5 if halve else (k - 0.5 - below) / (upto - below)
            limit = low + int((high - low) * share)
    if below + 1 == k:
        answer, limit32 = np.int32(_TOP), np.int32(low)
        for j in range(len(values)):
            answer = min(answer, _bits(values[j]) if _bits(values[j]) > limit32 else np.int32(_TOP))
    else:
        answer, limit32 = np.int32(0), np.int32(high)
        for j in range(len(values)):
            answer = max(answer, _bits(values[j]) if _bits(values[j]) <= limit32 else np.int32(0))
    return np.int32(answer).view(np.float32)  # type: ignore[return-value]
