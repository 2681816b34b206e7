"""The library's front door: run an algorithm on a problem."""

import secrets
import warnings
from collections.abc import Callable
from concurrent.futures import Executor
from contextlib import ExitStack, closing
from dataclasses import dataclass, replace
from functools import cached_property
from os import PathLike
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from maoea.algorithms import get_algorithm
from maoea.algorithms.base import Algorithm, BuiltIn, default_scale
from maoea.algorithms.population import Population
from maoea.algorithms.run import generations
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.problems.benchmark import Benchmark
from maoea.problems.from_pymoo import as_problem
from maoea.problems.problem import Problem
from maoea.result import Result
from maoea.running.evaluator import Evaluator
from maoea.running.logged_call import begin_or_resume, describe_call, logged_algorithm, open_log
from maoea.running.logged_evaluator import LoggedEvaluator
from maoea.running.outcome import result_of, settings_of
from maoea.running.penalties import about_penalties, may_have_penalties
from maoea.running.progress import progress_bar
from maoea.running.rescue import rescue
from maoea.running.start import start_rows
from maoea.support.checks import MAX_POPULATION, one_of, true_or_false, whole_number

_DEFAULT_ALGORITHM = "SPEA2+SDE normalised"


def minimize(
    problem: Problem | Any,
    algorithm: str | Algorithm | Callable[..., Any] | None = None,
    *,
    evaluations: int = 90_000,
    population: int | None = None,
    seed: int | None = None,
    start: Result | ArrayLike | None = None,
    scale: bool | None = None,
    failures: Literal["raise", "skip"] = "raise",
    log: str | PathLike[str] | None = None,
    callback: Callable[[Result], object] | None = None,
    executor: Executor | None = None,
    progress: bool | None = None,
) -> Result:
    """Run an algorithm on a problem, and return the last population.

    Parameters
    ----------
    problem
        A `Problem`, one from `get_problem`, or a problem of pymoo's.
    algorithm
        By default "SPEA2+SDE normalised". Or another name: "AnD", "RVEA", "SPEA2+SDE", "MOEA/D",
        "NSGA-III", "MOMBI-II", "MOEA/DD" or "Two_Arch2". Or an object from `get_algorithm`, which
        carries options. Or an environmental selection ``select(objectives, n, rng)`` that returns
        the rows of the n survivors.
    evaluations
        The run ends with the first generation that reaches this many.
    population
        From 2 to 5,000. By default it follows the number of objectives, and is 100 for up to
        four. A result as `start` brings its own.
    seed
        The same seed gives the same result. By default a fresh one.
    start
        A result to go on from, or solutions, a row each. The columns of a DataFrame are read by
        the variables' names. The solutions are evaluated again, and random ones fill the
        population up.
    scale
        By default, a built-in algorithm runs as published on a test problem or one with a `front`.
        On any other it sees rescaled objectives if it needs them, so that neither their units nor
        their zero matter. False always gives the published algorithm. True divides each objective
        by its range among the first population's non-dominated members, for any algorithm. The
        result keeps the problem's own units.
    failures
        With "skip", a design for which the function raises, or returns None, NaN or infinity,
        costs an evaluation and is left out. With a `log`, so does one that has twice crashed the
        process or hung until it was killed, while it ran alone. `forget_failures` undoes that.
        The run stops if nearly all designs fail.
    log
        An SQLite file that gets every evaluation as it completes. After a crash, or with more
        `evaluations`, the same call goes on from it and ends as an unbroken run would. RVEA cannot
        change its budget. A design that has succeeded is not evaluated again, but still counts.
        The log supplies the `algorithm`, `population`, `seed` and `scale` that a call leaves out.
        Two of its designs are evaluated again, and it is refused if the function has changed.
        `Result.load` gives all that a log holds.
    callback
        Gets the `Result` of each generation, the first included. Return True to stop the run.
    executor
        A ``concurrent.futures`` executor, which evaluates a generation's solutions in parallel.
    progress
        Show a progress bar. By default only on a terminal, once a run has taken a second.

    Returns
    -------
    Result
        The last population, with its variables ``X``, objectives ``F`` and constraints ``G``. Its
        ``front()`` has the feasible solutions that no other dominates.

    Raises
    ------
    TypeError
        If `problem` is not a problem.
    ValueError
        If an argument is not allowed, the function's answer has the wrong form, or the `log` is of
        another run or function. Also if a design fails and is not skipped, or nearly all fail.
    OSError
        If the `log` cannot be read or written.

    Warns
    -----
    UserWarning
        If no solution is feasible, or if a huge penalty may mislead the algorithm.

    Notes
    -----
    What the function itself raises is passed on, unless it is skipped. If a run raises or is
    interrupted, the exception carries the last complete generation as its ``result``, and the
    designs evaluated since as its ``unfinished``. A note on it names temporary files that hold
    them too. If nothing had succeeded yet, it has neither.

    Examples
    --------
    >>> from maoea import Problem, get_problem
    >>> minimize(get_problem("DTLZ2", 5), "AnD", evaluations=2_000, seed=1)
    <Result of AnD on DTLZ2: 212 solutions, 212 feasible, 2120 evaluations, seed 1>

    A function of your own. The best values of its variable lie between 0 and 2:

    >>> problem = Problem(lambda x: [x[0] ** 2, (x[0] - 2) ** 2], -5, 5, vectorized=False)
    >>> result = minimize(problem, evaluations=1_000, seed=1)
    >>> best = result.front().X
    >>> round(best.min()), round(best.max())
    (0, 2)
    """
    problem = as_problem(problem)
    chosen = None if algorithm is None else get_algorithm(algorithm)
    if isinstance(start, Result) and population is None:
        population = start.population
    first_rows = start_rows(start, problem)
    budget = whole_number("evaluations", evaluations, 1)
    if population is not None:
        population = whole_number("population", population, 2, MAX_POPULATION)
    if seed is not None:
        seed = whole_number("seed", seed, 0, 2**63 - 1)
    scaling: Scale | None = None if scale is None else true_or_false("scale", scale)
    skip = one_of("value of failures", failures, ("raise", "skip")) == "skip"

    with ExitStack() as resources:
        opened = None if log is None else resources.enter_context(closing(open_log(log, problem)))
        if opened is not None and opened.last_number:  # it supplies what the call leaves out
            chosen = chosen or logged_algorithm(opened)
            population = population or opened.settings["population"]
            seed = opened.settings["seed"] if seed is None else seed
            scaling = opened.settings["scale"] if scaling is None else scaling
        chosen = chosen or get_algorithm(_DEFAULT_ALGORITHM)
        seed = secrets.randbits(32) if seed is None else seed
        scaling = default_scale(chosen, problem) if scaling is None else scaling
        settings = settings_of(chosen, problem, population, budget, scaling)

        advance = resources.enter_context(progress_bar(chosen.name, budget, progress))
        if opened is None:
            evaluator = Evaluator(problem, budget, executor, skip, advance)
        else:
            begin_or_resume(opened, describe_call(settings, problem, seed, first_rows), chosen)
            evaluator = LoggedEvaluator(problem, budget, executor, skip, advance, opened)
            resources.enter_context(evaluator)
        # A built-in problem needs no evaluator unless one was asked for, and is faster without.
        is_plain = isinstance(problem, Benchmark) and log is None and executor is None and not skip
        looks_for_penalties = not (isinstance(problem, Benchmark) and problem.is_test_problem)
        # A user's algorithm may change its members in place, so its results are made at once.
        is_watched = callback is not None or not isinstance(chosen, BuiltIn)
        last = None
        try:
            search = Search(
                problem,
                budget,
                population,
                seed,
                start=first_rows,
                scale=scaling,
                evaluator=None if is_plain else evaluator,
            )
            for members in generations(chosen, search):
                failed = evaluator.failure_settings()
                last = _Snapshot(members, chosen, search, search.evaluations, failed)
                evaluator.unused.clear()
                advance(search.evaluations)
                if not is_watched and not (looks_for_penalties and may_have_penalties(members)):
                    continue
                result = last.result
                if looks_for_penalties and (message := about_penalties(result)):
                    warnings.warn(message, stacklevel=2)
                    looks_for_penalties = False
                if callback is not None and _is_true(callback(result)):
                    break
        except BaseException as error:
            rescue(error, None if last is None else last.result, evaluator, seed, settings)
            raise
    assert last is not None
    if not last.result.feasible.any():
        message = "no feasible solution was found: the result holds the least violating ones"
        warnings.warn(message, stacklevel=2)
    return last.result


def _is_true(answer: object) -> bool:
    """Only a boolean stops a run: a callback that plots may well return something else."""
    return answer is True or answer is np.True_


@dataclass
class _Snapshot:
    """A generation. Its members are copied only when `result` is read, and must not change."""

    members: Population
    algorithm: Algorithm
    search: Search
    evaluations: int
    failures: dict[str, Any]

    @cached_property
    def result(self) -> Result:
        result = result_of(self.members, self.algorithm, self.search, self.failures)
        return replace(result, evaluations=self.evaluations)
