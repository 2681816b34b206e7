"""What can be in doubt about a run's scores, as the column `remark` of runs.csv spells it."""

import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

import numpy as np

from maoea.support.arrays import Floats

DOES_NOT_REPEAT = "does not repeat"
BEYOND_THE_FRONT = "beyond the front"
SIGN = "sign of: "  # followed by the name of a maximised objective
OUTLIERS = "outliers left out of the pooled front: "  # followed by their number
POINTS = "points scored: "  # followed by their number, if that is far from the population
WARNING = "warning: "  # followed by the words of a reader or an indicator

SEPARATOR = " | "  # between the remarks on one run


@contextmanager
def caught_doubts() -> Iterator[list[str]]:
    """Yields a list that holds, afterwards, each UserWarning's text. Warnings are still shown."""
    doubts: list[str] = []
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", UserWarning)
        yield doubts
    for warning in caught:
        if issubclass(warning.category, UserWarning):
            doubts.append(" ".join(str(warning.message).splitlines()).replace(SEPARATOR, "|"))
        warnings.warn(warning.message, stacklevel=1)


def is_far_from(points: int, population: int) -> bool:
    """Whether a run has under half as many points as the population, or over twice as many."""
    return 0 < points < population / 2 or points > 2 * population


def has_doubtful_sign(
    runs: Sequence[Floats], trusted: Floats, objective: int, *, is_stated: bool
) -> bool:
    """Whether another tool's runs may hold an objective negated, to judge by `trusted` points.

    A run's sign is that of its median. If the user has stated how the files hold the objective, its
    sign is in doubt only if all runs contradict the trusted points. If not, all must confirm them.
    """
    values = trusted[:, objective]
    expected = int((values > 0).any()) - int((values < 0).any())  # 0 if they have both signs
    found = {np.sign(np.median(points[:, objective])) for points in runs if len(points)}
    if is_stated:
        return expected != 0 and found == {-expected}
    return expected == 0 or any(sign != expected for sign in found)
