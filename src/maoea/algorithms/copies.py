"""With whole-number variables, children often copy a member. These functions keep copies out."""

from collections.abc import Callable

import numpy as np

from maoea.support.arrays import Floats, Integers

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
