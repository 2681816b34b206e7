"""Warnings about objectives that would spoil a run without any error."""

from collections.abc import Iterator

import numpy as np

from maoea.algorithms.base import Algorithm, BuiltIn
from maoea.algorithms.nsga3 import NSGA3
from maoea.algorithms.population import Population
from maoea.algorithms.units import Units
from maoea.operators.scaling import extent
from maoea.problems import MAF_NAMES, SCALABLE_NAMES
from maoea.problems.benchmark import Benchmark
from maoea.problems.problem import Problem
from maoea.result import Result
from maoea.support.arrays import Flags, Floats

_UNLIKE = 4  # times the narrowest range is the widest, from which units may mislead
_UNLIKE_FOR_NSGA3 = 100_000  # near the weight of a million with which it finds extreme points
_PENALTY_GAP = 1e4  # how many times a penalty is larger than every other value


class Adviser:
    """Gives each warning at most once in a run.

    The units of DTLZ, WFG and MaF are part of their test, so there only `scale` is warned of.
    """

    def __init__(self, problem: Problem, algorithm: Algorithm, scale: bool) -> None:
        is_test = isinstance(problem, Benchmark) and problem.name in (*SCALABLE_NAMES, *MAF_NAMES)
        is_nsga3 = isinstance(algorithm, NSGA3)
        sensitive = is_nsga3 or (isinstance(algorithm, BuiltIn) and algorithm.depends_on_units)
        self._limit = _UNLIKE_FOR_NSGA3 if is_nsga3 else _UNLIKE
        self._algorithm, self._scale = algorithm, scale
        self._check_units = sensitive and (scale or not is_test)
        self._check_penalties = not is_test
        self._has_seen_the_first = False

    def may_warn(self, members: Population) -> bool:
        """A quick look at a built-in algorithm's generation. If False, `about` can skip it."""
        F = members.F if members.reported is None else members.reported
        is_awaited = self._check_units and not self._has_seen_the_first
        return is_awaited or (self._check_penalties and abs(F).max() >= _PENALTY_GAP)

    def about(self, result: Result) -> Iterator[str]:
        """The warnings that this generation calls for."""
        if self._check_penalties and (message := _about_penalties(result)):
            self._check_penalties = self._check_units = False  # a penalty distorts the ranges
            yield message
        if self._check_units and not self._has_seen_the_first and not self._scale:
            # Ranges that start alike and end unlike tell of a lost part of the front, not of units.
            self._check_units = _unlike_pair(np.ptp(result.F, axis=0), self._limit) is not None
        self._has_seen_the_first = True

    def about_the_last(self, result: Result, units: Units | None) -> str | None:
        """A warning if the last population's ranges, as the algorithm saw them, are very unlike.

        The first population's alone would not do: with many objectives they are unlike even where
        those of the front are all the same.
        """
        if not self._check_units or units is None:
            return None
        ranges = np.ptp(result.F, axis=0) / abs(units.unit)
        if (pair := _unlike_pair(ranges, self._limit)) is None:
            return None
        narrowest, widest = (result.settings["objective_names"][k] for k in pair)
        name, ratio = self._algorithm.name, ranges[pair[1]] / ranges[pair[0]]
        cause = "scale=True has left them unlike" if self._scale else "they are unlike"
        remedy = 'the algorithm "SPEA2+SDE normalised", which rescales them'
        if name == "SPEA2+SDE":
            remedy = f"Use {remedy}"
        else:
            remedy = (
                "If you know each objective's range on the front, divide by it in your function"
                f"{', and leave scale out' if self._scale else ''}. Or use {remedy}"
            )
        return (
            f"{name} depends on the objectives' units, and {cause}: in the last population it saw"
            f" {widest} range {ratio:.3g} times as far as {narrowest}, so it may have neglected"
            f" {narrowest}. A run that has lost a part of the front looks the same. {remedy}"
        )


def _unlike_pair(ranges: Floats, limit: float) -> tuple[int, int] | None:
    """The narrowest and the widest of the objectives that vary, if those two are very unlike."""
    narrowest, widest = np.where(ranges > 0, ranges, np.inf).argmin(), ranges.argmax()
    if ranges[widest] > 0 and ranges[widest] >= limit * ranges[narrowest]:
        return int(narrowest), int(widest)
    return None


def _about_penalties(result: Result) -> str | None:
    """Whether some solutions have a huge value that seems to stand for a failure."""
    low, high = extent(result.F)
    for k in np.flatnonzero(np.maximum(high, -low) >= _PENALTY_GAP):
        values = result.F[:, k]
        if (huge := _penalised(abs(values))).any():
            return (
                f"{huge.sum()} solutions have about {values[huge][0]:.3g} as"
                f" {result.settings['objective_names'][k]}, far from all other values. If that is a"
                " penalty for designs that fail, it misleads the search: return NaN for them"
                ' instead, and pass failures="skip"'
            )
    return None


def _penalised(sizes: Floats) -> Flags:
    """Flag values that are all much the same, and far larger than the rest, which do vary."""
    huge = sizes > 0.99 * sizes.max()
    rest = sizes[~huge]
    apart = len(rest) > 1 and np.ptp(rest) > 0 and sizes.max() > _PENALTY_GAP * rest.max()
    return huge & apart
