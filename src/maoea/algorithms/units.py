"""The units in which an algorithm sees the objectives."""

from typing import Literal, NamedTuple

import numpy as np

from maoea.operators.dominance import non_dominated
from maoea.support.arrays import Floats

_SMALLEST_UNIT = 1e-100  # in a smaller one, ordinary values could overflow

Scale = bool | Literal["shift", "archive"]
"""How a run makes up for the objectives' units and their zero.

- False: not at all, so the algorithm is the published one.
- True: the algorithm sees each objective in the units of `from_range`.
- "shift": MOEA/DD takes its angles from the ideal point, and not from the origin.
- "archive": Two_Arch2 measures diversity in units of its archive's present ranges.

A user can ask for the first two. The others are only ever an algorithm's `default_scale`.
"""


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
        span = np.where(span > _SMALLEST_UNIT, span, fallback)
    return Units(low * signs, span * signs)
