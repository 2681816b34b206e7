"""What a run on a problem is measured against: a front, and a range for each objective."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from maoea.problems import fronts, irregular_fronts
from maoea.problems.benchmark import Benchmark
from maoea.problems.problem import Problem, signs
from maoea.support.arrays import Flags, Floats

SCORINGS = ("paper", "independent")
"""The "paper"'s scoring has fronts and one bound that were fitted to the published cells."""

Origin = Literal["true", "given", "pooled"]


@dataclass(frozen=True, kw_only=True)
class Reference:
    """Everything here is in objectives to minimise: the problem's own, times `signs`."""

    signs: Floats
    low: Floats
    span: Floats
    front: Callable[[str], Floats]  # takes the kind of front that an indicator asks for
    origin: Origin
    kind_for_igd: str = "paper"  # where the indicator names no kind
    name: str = ""  # of the problem, if it is one of the paper's
    doubt: str = ""  # a warning that holds for every score against this reference
    outliers: int = 0  # how many points of a pooled front were left out

    def normalised(self, points: Floats) -> Floats:
        return (points - self.low) / self.span

    def front_to_draw(self) -> Floats:
        """The paper's reference set, or a random one where that would be too large to make."""
        try:
            return self.front("paper")
        except ValueError:  # WFG2's grid, with very many objectives
            return self.front("random")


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
    points = (problem.reference_front() if pooled is None else pooled) * to_minimise
    if len(points):
        is_flat = _has_no_range(points)
    else:  # no run found anything feasible, so no score will look at the front
        points, is_flat = np.eye(problem.n_obj), np.full(problem.n_obj, False)
    return Reference(
        signs=to_minimise,
        low=points.min(axis=0),
        span=np.where(is_flat, 1, np.ptp(points, axis=0)),
        front=lambda kind: points,
        origin=origin_of(problem),
        doubt=_doubt_about_range(problem, is_flat),
    )


def _has_no_range(front: Floats) -> Flags:
    """Flag the objectives that are constant but for rounding, as in 5 + 1e-15 or cos(pi / 2)."""
    span, size = np.ptp(front, axis=0), abs(front).max(axis=0)
    is_zero = size <= 1e-15 * min(1, 10 * size.max())
    return (span <= 1e-12 * size) | is_zero


def _doubt_about_range(problem: Problem, is_flat: Flags) -> str:
    """Where a front has no range to scale an objective by, a range of 1 stands in."""
    flat = np.flatnonzero(is_flat)
    if not len(flat):
        return ""
    names = [problem.objective_names[k] if problem.objective_names else f"f{k + 1}" for k in flat]
    return (
        f"{problem.name}: the front has no range in {', '.join(names)}. A range of 1 stands in, so"
        " HV depends on the units and can be far above 1. Give a front with both ends of every"
        " objective"
    )
