"""The bounds of a problem's variables, and random solutions within them."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from maoea.support.arrays import Flags, Floats
from maoea.support.checks import MAX_VARIABLES, whole_number

_LARGEST_WHOLE = 2**52  # beyond it, a float cannot tell a number from the next


class Box(NamedTuple):
    """The bounds of the decision variables, and which of them take whole numbers only."""

    lower: Floats
    upper: Floats
    whole: Flags


def checked_box(lower: ArrayLike, upper: ArrayLike, integrality: ArrayLike | None) -> Box:
    """The variables' bounds. A single value, not in a list, serves every variable."""
    low, high = np.array(lower, float), np.array(upper, float)
    whole = np.array(False if integrality is None else integrality)
    if low.ndim > 1 or high.ndim > 1:
        raise ValueError(f"bounds must be flat lists, not of shapes {low.shape} and {high.shape}")
    if low.ndim == high.ndim == 1 and len(low) != len(high):
        raise ValueError(
            f"variable {min(len(low), len(high))} has only one bound: there are {len(low)} lower"
            f" and {len(high)} upper bounds"
        )
    n_var = next((len(given) for given in (low, high, whole) if given.ndim), 1)
    whole_number("the number of variables", n_var, 1, MAX_VARIABLES)
    if whole.shape not in ((), (n_var,)) or not np.isin(whole, (0, 1)).all():
        raise ValueError(
            f"integrality must be True or False for each of the {n_var} variables,"
            f" not {integrality!r}"
        )
    box = Box(np.full(n_var, low), np.full(n_var, high), np.full(n_var, whole, bool))
    for k, (a, b) in enumerate(zip(box.lower.tolist(), box.upper.tolist(), strict=True)):
        if not 0 <= b - a < np.inf:
            raise ValueError(f"variable {k} needs finite bounds with lower <= upper, not {a}, {b}")
        if box.whole[k]:
            box.lower[k], box.upper[k] = np.ceil(a) + 0.0, np.floor(b) + 0.0
            if not -_LARGEST_WHOLE <= box.lower[k] <= box.upper[k] <= _LARGEST_WHOLE:
                raise ValueError(
                    f"variable {k} takes whole numbers, so its bounds must enclose one and be at"
                    f" most 2**52 in size, not {a}, {b}"
                )
    return box


def sample(box: Box, n: int, rng: np.random.Generator) -> Floats:
    """n solutions, uniform in the box. Every whole number in it is equally likely."""
    uniform = rng.random((n, len(box.lower)))
    real = box.lower + (box.upper - box.lower) * uniform
    whole = box.lower + np.floor((box.upper - box.lower + 1) * uniform)
    return np.where(box.whole, whole, real)
