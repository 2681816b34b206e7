"""Angle-based selection: the closest pair of directions in a shrinking population.

The paper searches all pairs before each deletion. The literal twin, which does that, is `thin_out`
in tests/oracles/and_.py.
"""

from typing import NamedTuple

import numpy as np

from maoea.operators.order_statistics import argmax
from maoea.operators.pairwise import columns, dot_products, in_whole_registers
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.compiler import jit_inline, jit_inline_early, jit_no_alloc


class Pairs(NamedTuple):
    """Each member's nearest direction among the members before it.

    That covers every pair once. When a partner dies its entry becomes an upper bound, which is
    brought up to date only if it reaches the top.
    """

    units: Floats
    alive: Flags
    partner: Integers
    cosine: Floats
    row: Floats


def pair_up(directions: Floats) -> Pairs:
    """Eq. 3 for all pairs of these unit vectors."""
    n = len(directions)
    pairs = Pairs(
        units=columns(directions, False),
        alive=np.ones(n, bool),
        partner=np.zeros(n, np.int64),
        cosine=np.full(n, -np.inf),
        row=np.empty(n),
    )
    _find_partners(pairs)
    return pairs


@jit_no_alloc
def _find_partners(pairs: Pairs) -> None:
    for j in range(1, len(pairs.row)):
        dot_products(pairs.units, j, pairs.units, pairs.row[: in_whole_registers(j)])
        pairs.partner[j] = argmax(pairs.row[:j])
        pairs.cosine[j] = pairs.row[pairs.partner[j]]


@jit_no_alloc
def closest_pair(pairs: Pairs) -> tuple[int, int]:
    """The two living members with the smallest angle between them."""
    for _ in range(len(pairs.alive)):  # each member needs a new partner at most once
        j = argmax(pairs.cosine)
        if pairs.alive[pairs.partner[j]]:
            return pairs.partner[j], j
        _find_living_partner(pairs, j)
    raise ValueError("no two members have an angle between them: an objective is not finite")


@jit_inline
def delete(pairs: Pairs, j: int) -> None:
    """Take a member out of the population."""
    pairs.alive[j] = False
    pairs.cosine[j] = -np.inf


@jit_inline_early
def _find_living_partner(pairs: Pairs, j: int) -> None:
    row, alive = pairs.row[:j], pairs.alive
    dot_products(pairs.units, j, pairs.units, pairs.row[: in_whole_registers(j)])
    for i in range(j):
        cosine = row[i]
        row[i] = cosine if alive[i] else -np.inf
    pairs.partner[j] = argmax(row)
    pairs.cosine[j] = row[pairs.partner[j]]
