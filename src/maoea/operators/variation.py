"""Making children within a box of bounds: simulated binary crossover and polynomial mutation.

Random numbers are drawn a generation at a time, and handed to the compiled loops. So
algorithms that make one child at a time use the very same operators.
"""

from typing import NamedTuple

import numpy as np

from maoea.operators.box import Box
from maoea.operators.elementary import clip, log, power, whole_power
from maoea.support.arrays import Floats, Integers
from maoea.support.checks import real_number
from maoea.support.compiler import jit, jit_inline, jit_no_alloc

INDEX = 20.0  # the paper's distribution index, for both operators


class Indices(NamedTuple):
    """The distribution indices. The larger one is, the nearer a child lies to its parents."""

    crossover: float = INDEX
    mutation: float = INDEX


def checked_indices(crossover: float, mutation: float) -> Indices:
    """The two indices, if they are in range. With a negative one, mutation would never end."""
    return Indices(
        real_number("crossover_index", crossover, 0, 10_000),
        real_number("mutation_index", mutation, 0, 10_000),
    )


class Mutations(NamedTuple):
    """The variables to mutate in a table of solutions."""

    place: Integers  # counted along the rows of the table, ascending
    uniform: Floats  # a random number for each
    first: Integers  # where each row's entries start
    distribution_index: float


def crossover(parents: Floats, box: Box, rng: np.random.Generator, index: float = INDEX) -> Floats:
    """Two children from each pair: the first half of the parents mates with the second."""
    return _cross_all(parents, spreads(len(parents) // 2, parents.shape[1], rng, index), box)


def mutation(parents: Floats, box: Box, rng: np.random.Generator, index: float = INDEX) -> Floats:
    """A mutant of each parent, with one variable changed on average."""
    mutants = parents.copy()
    _mutate_all(mutants, mutations(len(parents), parents.shape[1], rng, index), box)
    return mutants


def mutations(rows: int, n_var: int, rng: np.random.Generator, index: float) -> Mutations:
    """Pick each variable of each row with probability 1 / n, by drawing the gaps between picks."""
    uniform = rng.random(rows + rows // 4 + 8)
    places, first = _places(uniform, rows, n_var)
    while places[-1] < rows * n_var:  # the gaps did not reach the end of the table
        uniform = np.concatenate([uniform, rng.random(len(uniform))])
        places, first = _places(uniform, rows, n_var)
    return Mutations(places, rng.random(len(places)), first, index)


@jit
def _places(uniform: Floats, rows: int, n_var: int) -> tuple[Integers, Integers]:
    places, first = np.empty(len(uniform), np.int64), np.empty(rows + 1, np.int64)
    rate = 1 / log(1 - 1 / n_var) if n_var > 1 else 0.0
    for j in range(len(uniform)):
        places[j] = 1 + int(log(1 - uniform[j]) * rate)  # so far only the gap
    place, row = -1, 0
    for j in range(len(uniform)):
        place += places[j]
        places[j] = place
        while row <= rows and row * n_var <= place:
            first[row] = j
            row += 1
    return places, first


def spreads(pairs: int, n_var: int, rng: np.random.Generator, index: float) -> Floats:
    """SBX's spread factors. 1 skips a variable, and a negative one swaps the children's values."""
    numbers = rng.random(pairs * n_var)
    _to_spreads(numbers, index)
    return numbers.reshape(pairs, n_var)


@jit_no_alloc
def _to_spreads(numbers: Floats, index: float) -> None:
    exponent = 1 / (index + 1)
    for j in range(len(numbers)):
        # The number's first three bits choose whether to contract or expand, to skip the variable,
        # and to swap the children. The rest of it is still uniform, and sets the spread's size.
        bits = np.int32(8 * numbers[j])
        contract, skip, swap = bits & 1, bits & 2, bits & 4
        spread = power(bits + 1 - 8 * numbers[j], exponent if contract else -exponent)
        numbers[j] = 1.0 if skip else -spread if swap else spread


@jit_inline
def cross(a: Floats, b: Floats, spread: Floats, box: Box, child: Floats) -> None:
    """Write the child that takes after parent a. Swap the parents for its sibling."""
    lower, upper, whole = box
    for k in range(len(child)):
        x = clip((a[k] + b[k]) / 2 + spread[k] * (a[k] - b[k]) / 2, lower[k], upper[k])
        child[k] = np.rint(x) + 0.0 if whole[k] else x  # adding 0 turns -0 into 0


@jit_inline
def mutate(x: Floats, picks: Mutations, row: int, box: Box) -> None:
    """Apply one row's mutations to x, in place."""
    for pick in range(picks.first[row], picks.first[row + 1]):
        k = picks.place[pick] - row * len(x)
        u, lower, upper = picks.uniform[pick], box.lower[k], box.upper[k]
        if upper > lower:
            mutant = _mutated(x[k], u, lower, upper, picks.distribution_index)
            x[k] = _other_whole_number(x[k], mutant, u, lower, upper) if box.whole[k] else mutant


@jit_inline
def _mutated(x: float, u: float, lower: float, upper: float, index: float) -> float:
    span = upper - lower
    sign, room, draw = (-1, x - lower, 2 * u) if u < 0.5 else (1, upper - x, 2 * (1 - u))
    if index == int(index):
        reach = whole_power(1 - room / span, int(index) + 1)
    else:
        reach = power(1 - room / span, index + 1)
    step = 1 - power(draw + (1 - draw) * reach, 1 / (index + 1))
    return clip(x + sign * step * span, lower, upper)


@jit_inline
def _other_whole_number(x: float, mutant: float, u: float, lower: float, upper: float) -> float:
    """Round a mutant. Rounding would undo a small step, so x always moves by at least 1."""
    if np.rint(mutant) != x:
        return np.rint(mutant) + 0.0
    downwards = x == upper or (u < 0.5 and x > lower)
    return x - 1 if downwards else x + 1


@jit
def _cross_all(parents: Floats, spread: Floats, box: Box) -> Floats:
    half = len(spread)
    children = np.empty((2 * half, parents.shape[1]))
    for i in range(2 * half):
        pair, mate = (i, i + half) if i < half else (i - half, i - half)
        cross(parents[i], parents[mate], spread[pair], box, children[i])
    return children


@jit_no_alloc
def _mutate_all(members: Floats, picks: Mutations, box: Box) -> None:
    for i in range(len(members)):
        mutate(members[i], picks, i, box)


class Draws(NamedTuple):
    """The random numbers for a generation of children made one at a time, a row a child."""

    choice: Floats  # three uniform numbers, for choosing parents
    spread: Floats
    mutation: Mutations


def draw(children: int, n_var: int, rng: np.random.Generator, indices: Indices) -> Draws:
    """Draw all that `breed` needs for so many children."""
    return Draws(
        choice=rng.random((children, 3)),
        spread=spreads(children, n_var, rng, indices.crossover),
        mutation=mutations(children, n_var, rng, indices.mutation),
    )


@jit_inline
def breed(X: Floats, a: int, b: int, draws: Draws, row: int, box: Box) -> None:
    """Write the mutated first child of members a and b into the last row of X."""
    cross(X[a], X[b], draws.spread[row], box, X[len(X) - 1])
    mutate(X[len(X) - 1], draws.mutation, row, box)
