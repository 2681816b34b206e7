"""AnD and its rivals for many-objective optimisation.

AnD is an evolutionary algorithm that keeps a population spread out by angles, and near the Pareto
front by shift-based density (Liu, Wang and Huang, Information Sciences 509, 2020).

>>> import maoea
>>> problem = maoea.get_problem("DTLZ2", n_obj=3)
>>> result = maoea.minimize(problem, "AnD", evaluations=5_000, seed=1)
>>> maoea.igd(result, problem.reference_front()) < 0.1
True

The public interface is these names, and ``help`` on each says how to use it. All else is private.

minimize
    Runs an algorithm on a problem.
Problem, get_problem
    A problem from your own function, or a built-in one by name.
get_algorithm, Algorithm
    A built-in algorithm with options, or the base class of your own.
Result
    What a run returns: its front, a compromise, a table, a plot and a file.
forget_failures
    Has the designs that a run's log holds as failed tried again.
igd, hypervolume, join
    How good a result is, and several results as one to compare them with.
and_survivors
    AnD's selection alone, for a table of objectives.
maoea.parts
    The parts of AnD and SPEA2+SDE, from which to build a selection of your own.
maoea.pymoo.AnD
    AnD for pymoo's own ``minimize``. It needs pymoo, and ``import maoea.pymoo``.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from maoea import parts as parts
    from maoea.algorithms import get_algorithm as get_algorithm
    from maoea.algorithms.and_ import and_survivors as and_survivors
    from maoea.algorithms.base import Algorithm as Algorithm
    from maoea.comparing import hypervolume as hypervolume
    from maoea.comparing import igd as igd
    from maoea.comparing import join as join
    from maoea.optimize import minimize as minimize
    from maoea.problems import get_problem as get_problem
    from maoea.problems.problem import Problem as Problem
    from maoea.result import Result as Result
    from maoea.running.logged_call import forget_failures as forget_failures

__version__ = "1.5.0"
_HOMES = {
    "Algorithm": "algorithms.base",
    "Problem": "problems.problem",
    "Result": "result",
    "and_survivors": "algorithms.and_",
    "forget_failures": "running.logged_call",
    "get_algorithm": "algorithms",
    "get_problem": "problems",
    "hypervolume": "comparing",
    "igd": "comparing",
    "join": "comparing",
    "minimize": "optimize",
}
__all__ = list(_HOMES)


def __getattr__(name: str) -> Any:
    """Import a public name on first use, so that ``maoea --help`` need not wait for numba."""
    if name == "parts":
        return import_module("maoea.parts")
    if name not in _HOMES:
        raise AttributeError(f"module 'maoea' has no attribute {name!r}")
    return getattr(import_module(f"maoea.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "parts", "__version__"]
