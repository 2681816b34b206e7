"""The units in which an algorithm sees the objectives."""

from typing import NamedTuple

import numpy as np

from maoea.operators.dominance import non_dominated
from maoea.support.arrays import Floats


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
