"""How far the ranges of an instance's objectives differ, and which indicators that leaves."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from maoea.problems import SCALABLE_NAMES, fronts
from maoea.problems.benchmark import Benchmark
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.references import given_front, needs_pool
from maoea.study.model import Instance

# Ratios of a known front's widest range to its narrowest.
_UNEQUAL = 2
_UNLIKE_UNITS = 15


def shares_one_unit(instance: Instance) -> bool:
    """Whether it is a form of DTLZ or WFG, whose ranges are part of the test."""
    return isinstance(instance.problem, Benchmark) and instance.problem.name in SCALABLE_NAMES


def may_have_unlike_units(instance: Instance) -> bool:
    """Whether a distance between its raw objectives may mean little."""
    if shares_one_unit(instance):
        return False
    return needs_pool(instance.problem) or _ranges_differ(instance, _UNLIKE_UNITS)


def may_have_unequal_ranges(instance: Instance) -> bool:
    """Whether one objective's range on the front may be twice another's, or more."""
    if needs_pool(instance.problem):
        return not shares_one_unit(instance)
    return _ranges_differ(instance, _UNEQUAL)


def trusted(indicators: Sequence[str], instances: Sequence[Instance]) -> list[str]:
    """The indicators that may decide a comparison on these instances."""
    if any(map(may_have_unlike_units, instances)):
        return [name for name in indicators if not INDICATORS[name].depends_on_units]
    return list(indicators)


@cache
def _ranges_differ(instance: Instance, ratio: float) -> bool:
    problem = instance.problem
    if isinstance(problem, Benchmark) and problem.name in fronts.NAMES:
        ranges = fronts.front_bound(problem.name, instance.m)
    elif isinstance(problem, Benchmark):
        ranges = np.ptp(problem.reference_front(), axis=0)
    else:
        ranges = np.ptp(given_front(problem), axis=0)
    return bool(ranges.max() >= ratio * ranges.min())
