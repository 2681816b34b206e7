"""A problem of pymoo's as one of ours. Nothing here imports pymoo, which is optional."""

from functools import partial
from typing import Any

import numpy as np

from maoea.problems.problem import Problem
from maoea.support.arrays import Floats

_EQUALITY_TOLERANCE = 1e-4  # pymoo's own
_SUITES = tuple(f"pymoo.problems.{folder}." for folder in ("multi", "many", "dynamic"))
_IDEAL_AT_ZERO = ("DTLZ", "WFG", "ZDT1", "ZDT2", "ZDT4")


def is_from_pymoo(kind: type, class_name: str) -> bool:
    """Whether a class derives from pymoo's class of this name."""
    return any(c.__module__.startswith("pymoo.") and c.__name__ == class_name for c in kind.__mro__)


class _PymooTestProblem(Problem):
    """Its front is never asked for, since pymoo may have to download it."""

    is_test_problem = True

    def __init__(self, source: Any, *arguments: Any, **options: Any) -> None:
        super().__init__(*arguments, **options)
        self._kind = _kind_of(source)

    @property
    def has_ideal_at_zero(self) -> bool:
        is_of_family = any(is_from_pymoo(self._kind, family) for family in _IDEAL_AT_ZERO)
        return is_of_family and not is_from_pymoo(self._kind, "DTLZ7")


def as_problem(problem: Any) -> Problem:
    """One of our problems as it is, or one of pymoo's converted."""
    if isinstance(problem, Problem):
        return problem
    if not is_from_pymoo(type(problem), "Problem"):
        raise TypeError(
            "expected a maoea.Problem, one from maoea.get_problem or one of pymoo's,"
            f" not {problem!r}"
        )
    _check_size(problem)
    kind = np.dtype(problem.vtype or float).kind
    lower, upper = problem.xl, problem.xu
    if kind == "b" and not problem.has_bounds():
        lower, upper = np.zeros(problem.n_var), np.ones(problem.n_var)
    if lower is None or upper is None or isinstance(lower, dict) or kind not in "fiub":
        raise ValueError(
            f"{problem.name()} needs numbers as variables, with bounds xl and xu. For mixed or"
            " other variables, give maoea.pymoo.AnD pymoo's operators"
        )
    converted = partial(_PymooTestProblem, problem) if _is_test_problem(problem) else Problem
    return converted(
        partial(_evaluate, problem, kind != "f"),
        lower,
        upper,
        integrality=kind != "f",
        # With a runner of its own, pymoo evaluates a whole table in parallel.
        vectorized=not (problem.elementwise and _runs_in_a_plain_loop(problem)),
        name=problem.name(),
    )


def _is_test_problem(problem: Any) -> bool:
    """Whether it is from one of pymoo's suites, or its author has given it a front."""
    for kind in type(problem).__mro__:
        if kind.__module__.startswith(_SUITES):
            return True
        if "_calc_pareto_front" in vars(kind) and not kind.__module__.startswith("pymoo."):
            return True
    return False


def _kind_of(problem: Any) -> type:
    return type(getattr(problem, "problem", problem))  # a scaled or convex DTLZ wraps another


def _check_size(problem: Any) -> None:
    """pymoo lets a scalable problem have too few variables, and its answers are then nonsense."""
    kind = _kind_of(problem)
    if is_from_pymoo(kind, "WFG"):
        least = problem.k + 1
    elif any(is_from_pymoo(kind, family) for family in ("DTLZ", "ZCAT", "MW4", "MW8", "MW14")):
        least = problem.n_obj
    else:
        return
    if problem.n_var < least:
        raise ValueError(
            f"pymoo's {problem.name()} with {problem.n_obj} objectives needs an n_var of at least"
            f" {least}, not {problem.n_var}"
        )


def _runs_in_a_plain_loop(problem: Any) -> bool:
    runner = getattr(problem, "elementwise_runner", None)
    return type(runner).__name__ == "LoopedElementwiseEvaluation"


def _evaluate(problem: Any, whole: bool, X: Floats) -> tuple[Floats, Floats]:
    variables = X.astype(problem.vtype) if whole else X
    out = problem.evaluate(
        np.atleast_2d(variables), return_values_of=["F", "G", "H"], return_as_dictionary=True
    )
    none = np.empty((len(out["F"]), 0))  # a wrapper that has used the constraints up drops them
    G, H = out.get("G", none), out.get("H", none)
    return out["F"], np.hstack([G, abs(H) - _EQUALITY_TOLERANCE])
