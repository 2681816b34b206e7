"""Choosing parents."""

import numpy as np

from maoea.support.arrays import Floats, Integers
from maoea.support.compiler import jit, jit_inline


def tournament(cost: Floats, n: int, rng: np.random.Generator, earlier: bool = False) -> Integers:
    """The winners of n binary tournaments. Equal costs go by chance, or to the `earlier` row."""
    return _winners(cost, rng.random(2 * n), earlier)


@jit
def _winners(cost: Floats, uniform: Floats, earlier: bool) -> Integers:
    n = len(uniform) // 2
    winners = np.empty(n, np.int64)
    for i in range(n):
        a, b = int(uniform[i] * len(cost)), int(uniform[n + i] * len(cost))
        if earlier and b < a:
            a, b = b, a
        winners[i] = a if cost[a] <= cost[b] else b
    return winners


@jit_inline
def distinct_pair(n: int, u: float, v: float) -> tuple[int, int]:
    """Two different indices below n, from two uniform numbers."""
    first, second = int(u * n), int(v * (n - 1))
    return first, (second + 1 if second >= first else second)
