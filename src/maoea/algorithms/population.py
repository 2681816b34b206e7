"""A set of evaluated solutions, the units of its objectives, and how copies are kept out of it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from maoea.operators.dominance import non_dominated
from maoea.support.arrays import Floats, Integers


@dataclass(eq=False, slots=True)
class Population:
    """Evaluated solutions, a row each, as `Search.start` and `Search.offspring` return them.

    ``len(population)`` counts the members, and ``a + b`` joins two populations.
    ``population[rows]`` is a new population of those members. It takes row numbers, a single one,
    a slice or a mask, and raises IndexError for any that do not fit.

    Attributes
    ----------
    X
        The variables.
    F
        The objectives, all to be minimised.
    G
        The constraints, each met where it is at most 0. Without any, it has no columns.
    reported
        Where F is scaled or has had a sign turned, what the problem itself returned.
    """

    X: Floats
    F: Floats
    G: Floats
    reported: Floats | None = None

    def __len__(self) -> int:
        return len(self.X)

    def __getitem__(self, rows: Any) -> "Population":
        if not (isinstance(rows, np.ndarray) and rows.ndim and rows.dtype.kind == "i"):
            rows = self._row_numbers(rows)
        reported = None if self.reported is None else self.reported.take(rows, 0)
        return Population(
            self.X.take(rows, 0), self.F.take(rows, 0), self.G.take(rows, 0), reported
        )

    def __add__(self, other: "Population") -> "Population":
        X, F = np.concatenate((self.X, other.X)), np.concatenate((self.F, other.F))
        G = np.concatenate((self.G, other.G))
        if self.reported is None or other.reported is None:
            return Population(X, F, G)
        return Population(X, F, G, np.concatenate((self.reported, other.reported)))

    @property
    def violation(self) -> Floats:
        """Eq. 8: each member's total constraint violation."""
        return np.maximum(self.G, 0).sum(axis=1) if self.G.size else np.zeros(len(self))

    def _row_numbers(self, rows: Any) -> Integers:
        if isinstance(rows, np.ndarray) and rows.dtype == bool and rows.size == len(self):
            rows = rows.ravel()  # it may be a column, such as ``G <= 0``
        return np.atleast_1d(np.arange(len(self))[rows])


_ATTEMPTS = 10


def vary_copies(X: Floats, known: set[bytes], vary: Callable[[Floats], Floats]) -> Integers:
    """Vary the rows of X that are known or repeated, in place, and add all to the known ones.

    Returns the rows that are still copies after several attempts, as some are in a small space.
    """
    copies = _unseen_added(X, np.arange(len(X)), known)
    for _ in range(_ATTEMPTS):
        if len(copies):
            X[copies] = vary(X[copies])
            copies = _unseen_added(X, copies, known)
    return copies


def first_of_each(X: Floats) -> Integers:
    """The rows that repeat no earlier one."""
    return np.sort(np.unique(X, axis=0, return_index=True)[1])


def _unseen_added(X: Floats, rows: Integers, known: set[bytes]) -> Integers:
    copies = []
    for row in rows:
        if X[row].tobytes() in known:
            copies.append(row)
        known.add(X[row].tobytes())
    return np.array(copies, np.int64)


class Units(NamedTuple):
    """An algorithm sees (f - origin) / unit. The unit of an objective to maximise is negative."""

    origin: Floats
    unit: Floats


def as_given(unit: Floats) -> Units:
    """These units, with the problem's own origin."""
    return Units(np.zeros(len(unit)), unit)


def from_range(objectives: Floats, signs: Floats) -> Units:
    """The units in which the non-dominated members run from 0 to 1 in each objective.

    Where those all have one value, the range of all members serves, and failing that the value.
    """
    costs = objectives * signs
    best = costs[non_dominated(costs)]
    low, span = best.min(axis=0), np.ptp(best, axis=0)
    for fallback in (np.ptp(costs, axis=0), abs(low), 1.0):
        span = np.where(span > 0, span, fallback)
    return Units(low * signs, span * signs)
