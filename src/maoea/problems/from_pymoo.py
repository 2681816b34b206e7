"""A problem of pymoo's as one of ours. Nothing here imports pymoo, which is optional."""

from functools import partial
from typing import Any

import numpy as np

from maoea.problems.problem import Problem
from maoea.support.arrays import Floats

_EQUALITY_TOLERANCE = 1e-4  # pymoo's own


def is_from_pymoo(kind: type, class_name: str) -> bool:
    """Whether a class derives from pymoo's class of this name."""
    return any(c.__module__.startswith("pymoo.") and c.__name__ == class_name for c in kind.__mro__)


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
    return Problem(
        partial(_evaluate, problem, kind != "f"),
        lower,
        upper,
        integrality=kind != "f",
        # With a runner of its own, pymoo evaluates a whole table in parallel.
        vectorized=not (problem.elementwise and _runs_in_a_plain_loop(problem)),
        name=problem.name(),
    )


def sized(get_problem: Any, options: dict[str, Any]) -> dict[str, Any]:
    """The options of pymoo's DTLZ or WFG, with enough variables unless they give `n_var`.

    pymoo's default suits three objectives, so each further one adds a variable. WFG has no
    default, and gets the 20 distance variables that ours has.
    """
    m = options.get("n_obj", 3)
    if not isinstance(m, int):
        return options
    if "wfg" in str(options["name"]).lower():
        positions = options.get("k") or max(4, 2 * (m - 1))
        n_var = options.get("n_var", positions + (options.get("l") or 20))
        if n_var <= positions:  # pymoo's own refusal does not name it
            raise ValueError(f"with {m} objectives, n_var must be over {positions}, not {n_var}")
        return options | {"n_var": n_var}
    if "n_var" in options or m <= 3:
        return options
    return options | {"n_var": get_problem(options["name"]).n_var + m - 3}


def _check_size(problem: Any) -> None:
    """pymoo lets a scalable problem have too few variables, and its answers are then nonsense."""
    kind = type(getattr(problem, "problem", problem))  # a scaled or convex DTLZ wraps another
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
    F, G, H = problem.evaluate(np.atleast_2d(variables), return_values_of=["F", "G", "H"])
    return F, np.hstack([G, abs(H) - _EQUALITY_TOLERANCE])
