"""The library's front door: run an algorithm on a problem."""

import secrets
import tempfile
import warnings
from collections.abc import Callable
from concurrent.futures import Executor
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from tqdm import tqdm

from maoea.algorithms import get_algorithm
from maoea.algorithms.base import Algorithm
from maoea.algorithms.run import generations
from maoea.algorithms.search import Search
from maoea.problems.problem import Problem
from maoea.result import Result, result_of


def minimize(
    problem: Problem | Any,
    algorithm: str | Algorithm | Callable[..., Any] = "AnD",
    *,
    evaluations: int = 90_000,
    population: int | None = None,
    seed: int | None = None,
    start: Result | ArrayLike | None = None,
    callback: Callable[[Result], object] | None = None,
    executor: Executor | None = None,
    progress: bool | None = None,
) -> Result:
    """Run an algorithm on a problem, and return the last population.

    If the run raises or is interrupted, the exception carries the last complete generation as
    its ``result``, and a note with the name of a temporary file that holds it too.

    Parameters
    ----------
    problem
        A `Problem`, or a problem of pymoo's.
    algorithm
        A name, an object from `get_algorithm`, or an environmental selection
        ``select(objectives, n, rng)`` that returns the rows of the n survivors.
    evaluations
        The run ends with the first generation that reaches this many.
    population
        From 2 to 5,000. By default it follows the number of objectives, or is that of `start`.
    seed
        The same seed gives the same result. By default a fresh one, kept in the result.
    start
        A result to go on from, or solutions, a row each. They are evaluated again, and random
        ones fill the population up.
    callback
        Gets the `Result` of each generation, the first included. Return True to stop the run.
    executor
        Evaluates a generation's solutions in parallel, through its ``map``.
    progress
        Show a progress bar. By default only on a terminal, once a run has taken a second.

    Examples
    --------
    >>> from maoea import get_problem
    >>> minimize(get_problem("DTLZ2", 5), "AnD", evaluations=2_000, seed=1)
    <Result of AnD on DTLZ2: 212 solutions, 212 feasible, 2120 evaluations, seed 1>
    """
    chosen = get_algorithm(algorithm)
    if isinstance(start, Result):
        population, start = start.population if population is None else population, start.X
    seed = secrets.randbits(32) if seed is None else seed
    search = Search(_as_problem(problem), evaluations, population, seed, start, executor)
    hidden, delay = (None, 1) if progress is None else (not progress, 0)
    result = None
    try:
        with tqdm(total=search.budget, desc=chosen.name, disable=hidden, delay=delay) as bar:
            for members in generations(chosen, search):
                result = result_of(members, chosen, search)
                bar.update(min(search.evaluations, search.budget) - bar.n)
                if callback is not None and _is_true(callback(result)):
                    break
    except BaseException as error:
        if result is not None:
            _rescue(result, error)
        raise
    if result is None:
        raise ValueError(f"{chosen.name}.evolve yielded no population")
    if not result.feasible.any():
        message = "no feasible solution was found: the result holds the least violating ones"
        warnings.warn(message, stacklevel=2)
    return result


def _is_true(answer: object) -> bool:
    """Only a boolean stops a run: a callback that plots may well return something else."""
    return answer is True or answer is np.True_


def _as_problem(problem: Any) -> Problem:
    if isinstance(problem, Problem):
        return problem
    if any(kind.__module__.startswith("pymoo.") for kind in type(problem).__mro__):
        from maoea.pymoo import _from_pymoo

        return _from_pymoo(problem)
    raise TypeError(
        f"expected a maoea.Problem, one from maoea.get_problem or one of pymoo's, not {problem!r}"
    )


def _rescue(result: Result, error: BaseException) -> None:
    error.result = result  # type: ignore[attr-defined]
    error.add_note(
        f"The generation at {result.evaluations} evaluations is this exception's .result"
    )
    with suppress(OSError):  # a full disk must not hide the error itself
        path = Path(tempfile.mkdtemp(prefix="maoea-")) / "rescued.npz"
        result.save(path)
        error.add_note(f"It is also saved: maoea.Result.load({str(path)!r})")
