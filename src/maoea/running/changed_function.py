"""Has the function changed since a log was written? Logged designs are evaluated again to see.

A value that differs may be noise. So its design is evaluated once more: noise gives yet another
value, and a changed function the same one.
"""

from collections.abc import Callable

import numpy as np

from maoea.formats.evaluation_log import Entries
from maoea.operators.dominance import dominance
from maoea.problems.problem import Problem
from maoea.problems.workers import describe_error
from maoea.running.evaluator import is_failure
from maoea.support.arrays import Flags, Floats

Evaluate = Callable[[Floats], tuple[Floats, Floats]]

_ROUNDING = 1e-6  # another processor, or single precision, may change a value by this share
_BEYOND_NOISE = 20  # a change is this many times the range of the new values
_MOST_REPEATS = 8  # of a design, where two cannot tell a change from noise
_MOST_FAILURES = 8
_ADVICE = "Give the changed function a new log. Result.load still reads this one"


class Outage(ValueError):
    """The function fails on every logged success that was tried."""


def find_change(problem: Problem, logged: Entries, evaluate: Evaluate) -> str | None:
    """How the function now contradicts these logged successes; None if it does not."""
    old = np.hstack([logged.F, logged.G])
    checked, failures = 0, []
    for row in _rows_to_check(problem, logged):
        try:
            F, G = evaluate(logged.X[row, None])
            if (F.shape[1], G.shape[1]) != (logged.F.shape[1], logged.G.shape[1]):
                return (
                    f"the function has changed. It returns {F.shape[1]} objectives and"
                    f" {G.shape[1]} constraints, but the log has {logged.F.shape[1]} and"
                    f" {logged.G.shape[1]}. {_ADVICE}"
                )
            new, is_changed = _repeat_until_sure(
                logged.X[row], row, old, np.hstack([F, G]), evaluate
            )
        except Exception as error:
            if not is_failure(error):
                raise
            failures.append(error)
            if len(failures) == _MOST_FAILURES:
                break
            continue
        if is_changed.any():
            k = int(is_changed.argmax())
            return (
                f"the function has changed. For the solution {logged.X[row].tolist()},"
                f" {_heading(problem, logged, k)} was {old[row, k]:.9g} and is now"
                f" {new[-1, k]:.9g}. {_ADVICE}"
            )
        checked += len(new)
        if checked >= 2:
            break
    if failures and not checked:
        raise Outage(
            "designs that the log holds as successes now fail, so the function has changed or"
            f" cannot work at present. The first failure: {describe_error(failures[0])}"
        ) from failures[0]
    return None


def _rows_to_check(problem: Problem, logged: Entries) -> list[int]:
    """A good design, since a change may touch only those, then the first, then the latest."""
    if not len(logged.X):
        return []
    costs = logged.F * [-1 if k in problem.maximize else 1 for k in range(logged.F.shape[1])]
    dominated = dominance(costs).sum(axis=0)  # by each design
    violation = np.maximum(logged.G, 0).sum(axis=1)
    good = int(np.lexsort([dominated, -violation])[-1])
    return list(dict.fromkeys([good, 0, *reversed(range(len(logged.X)))]))


def _repeat_until_sure(
    x: Floats, row: int, old: Floats, new: Floats, evaluate: Evaluate
) -> tuple[Floats, Flags]:
    """All the design's new values, a row an evaluation, and flags for the columns that changed."""
    rounding = _ROUNDING * np.maximum(abs(old[row]), np.median(abs(old), axis=0))
    # Noise that takes only a few values, as a count or a rounded figure does, repeats by chance.
    difference = new[0] - old[row]
    is_coarse = np.isclose(difference, difference.round(2), rtol=0, atol=1e-9)
    distinct_rows = len(np.unique(old, axis=0))
    is_coarse |= [len(np.unique(column)) < distinct_rows / 2 for column in old.T]
    while True:
        noise = np.ptp(new, axis=0)
        is_changed = abs(new.mean(axis=0) - old[row]) > rounding + _BEYOND_NOISE * noise
        is_certain = len(new) > 1 and (is_changed & (noise == 0) & ~is_coarse).any()
        if not is_changed.any() or is_certain or len(new) == _MOST_REPEATS:
            return new, is_changed
        new = np.vstack([new, np.hstack(evaluate(x[None]))])


def _heading(problem: Problem, logged: Entries, column: int) -> str:
    m = logged.F.shape[1]
    if column >= m:
        return f"g{column - m + 1}"
    return problem.objective_names[column] if problem.objective_names else f"f{column + 1}"
