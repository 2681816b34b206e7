"""A set of evaluated solutions."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from maoea.support.arrays import Floats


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
            rows = np.atleast_1d(np.arange(len(self))[rows])
        reported = None if self.reported is None else self.reported.take(rows, 0)
        return Population(
            self.X.take(rows, 0), self.F.take(rows, 0), self.G.take(rows, 0), reported
        )

    def __add__(self, other: "Population") -> "Population":
        X = np.concatenate((self.X, other.X))
        F = np.concatenate((self.F, other.F))
        G = np.concatenate((self.G, other.G))
        if self.reported is None or other.reported is None:
            return Population(X, F, G)
        return Population(X, F, G, np.concatenate((self.reported, other.reported)))

    @property
    def violation(self) -> Floats:
        """Eq. 8: each member's total constraint violation."""
        return np.maximum(self.G, 0).sum(axis=1) if self.G.size else np.zeros(len(self))
