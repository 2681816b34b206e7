"""What a run on a problem is measured against: a front, and a range for each objective."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import combinations, compress
from typing import Literal

import numpy as np
from moocore import is_nondominated

from maoea.problems import fronts, irregular_fronts
from maoea.problems.benchmark import Benchmark
from maoea.problems.problem import Problem, signs
from maoea.support.arrays import Flags, Floats

SCORINGS = ("paper", "independent")
"""The "paper"'s scoring has fronts and one bound that were fitted to the published cells."""

Origin = Literal["true", "given", "pooled"]

_SAMPLE = 300  # so many of a front's points are tried in other directions
_MOST_DOMINATED = 0.1  # this share of a sound front can be dominated, as when a file rounds it
_MOST_FOR_PAIRS = 15  # with more objectives, only one at a time is tried in the other direction


@dataclass(frozen=True, kw_only=True)
class Reference:
    """Everything here is in objectives to minimise: the problem's own, times `signs`."""

    signs: Floats
    low: Floats
    span: Floats
    front: Callable[[str], Floats]  # takes the kind of front that an indicator asks for
    origin: Origin
    kind_for_igd: str = "random"  # where the indicator names no kind
    name: str = ""  # of the problem, if it is one of the paper's
    flat_objectives: tuple[str, ...] = ()  # the front has no range in these, so 1 stands in
    outliers: int = 0  # how many points of a pooled front were left out

    def normalised(self, points: Floats) -> Floats:
        return (points - self.low) / self.span


def needs_pool(problem: Problem) -> bool:
    """Whether a problem has no front, so that the best points of all runs must serve."""
    if isinstance(problem, Benchmark):
        return not irregular_fronts.is_known(problem.name, problem.n_obj)
    return problem.front is None and type(problem).reference_front is Problem.reference_front


def origin_of(problem: Problem) -> Origin:
    """Where a problem's front comes from."""
    if needs_pool(problem):
        return "pooled"
    return "true" if isinstance(problem, Benchmark) else "given"


def objective_names(problem: Problem) -> tuple[str, ...]:
    """The problem's own names, or else f1, f2, ..."""
    return problem.objective_names or tuple(f"f{k + 1}" for k in range(problem.n_obj))


def given_front(problem: Problem) -> Floats:
    """The front that the user gave, without its dominated points and in the problem's signs.

    It is refused if many points are dominated, and hardly any would be in other directions.
    """
    front = problem.reference_front()
    points = front * signs(problem)
    counts = is_nondominated(points, keep_weakly=True)
    if 1 - counts.mean() > _MOST_DOMINATED and (turns := _better_directions(points)):
        changes = [" and ".join(_turned(problem, k) for k in turn) for turn in turns]
        raise ValueError(
            f"{problem.name}: {(~counts).sum():,} of the front's {len(front):,} points are"
            f" dominated. It only makes sense with {', or with '.join(changes[:3])}. A front's"
            " file marks a maximised objective as in 'yield (max)', and a Problem lists it under"
            " `maximize`. If the directions are right, remove the dominated points"
        )
    return front[counts]


def _better_directions(points: Floats) -> list[tuple[int, ...]]:
    """The objectives, or else the pairs, whose reversal frees nine in ten dominated points."""
    sample = points[:: 1 + len(points) // _SAMPLE]
    m = points.shape[1]

    def dominated(turn: tuple[int, ...]) -> int:
        turned = sample * [-1 if k in turn else 1 for k in range(m)]
        return int((~is_nondominated(turned, keep_weakly=True)).sum())

    as_given = dominated(())
    for size in (1, 2) if m <= _MOST_FOR_PAIRS else (1,):
        turns = [turn for turn in combinations(range(m), size) if 10 * dominated(turn) < as_given]
        if turns:
            return turns
    return []


def _turned(problem: Problem, objective: int) -> str:
    direction = "minimised" if objective in problem.maximize else "maximised"
    return f"{objective_names(problem)[objective]} {direction}"


def reference_for(problem: Problem, scoring: str, pooled: Floats | None = None) -> Reference:
    """The reference of a problem. One that `needs_pool` takes the pooled points."""
    to_minimise = signs(problem)
    if isinstance(problem, Benchmark) and problem.name in fronts.NAMES:
        name, m = problem.name, problem.n_obj
        bound = fronts.front_bound(name, m)
        if name == "WFG3" and scoring == "paper":
            bound = bound + 1  # fitted: see docs/protocol.md
        return Reference(
            signs=to_minimise,
            low=np.zeros(m),
            span=bound,
            front=lambda kind: fronts.reference_front(name, m, kind),
            origin="true",
            kind_for_igd="paper" if scoring == "paper" else "random",
            name=name,
        )
    if pooled is not None:
        points = pooled * to_minimise
    elif isinstance(problem, Benchmark):
        points = problem.reference_front("random")  # these problems have only one kind
    else:
        points = given_front(problem) * to_minimise
    if len(points):
        is_flat = _has_no_range(points)
    else:  # no run found anything feasible, so no score will look at the front
        points = np.eye(problem.n_obj)
        is_flat = np.full(problem.n_obj, False)
    return Reference(
        signs=to_minimise,
        low=points.min(axis=0),
        span=np.where(is_flat, 1, np.ptp(points, axis=0)),
        front=lambda kind: points,
        origin=origin_of(problem),
        flat_objectives=tuple(compress(objective_names(problem), is_flat)),
    )


def _has_no_range(front: Floats) -> Flags:
    """Flag the objectives that are constant but for rounding, as in 5 + 1e-15 or cos(pi / 2)."""
    span = np.ptp(front, axis=0)
    size = abs(front).max(axis=0)
    is_zero = size <= 1e-15 * min(1, 10 * size.max())
    return (span <= 1e-12 * size) | is_zero
