"""A problem: a function, its variables and its objectives."""

import re
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Executor
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from maoea.operators.box import checked_box
from maoea.problems.answers import (
    ONE_AT_A_TIME,
    FailedDesign,
    WrongAnswer,
    copy_if_ordinary,
    tables_of,
)
from maoea.problems.workers import for_workers
from maoea.support.arrays import Flags, Floats
from maoea.support.checks import LARGEST, MAX_OBJECTIVES, true_or_false, whole_number

_NEAR_ZERO = 0.01  # as a share of an objective's range on the front
_TASKS = 32  # an executor gets a vectorised function's work in so many pieces, or one a worker


class Problem:
    """An optimisation problem, defined by a plain Python function. Give it to `minimize`.

    Parameters
    ----------
    function
        Takes a table X, with a row for each solution. It returns the objectives F, or the pair
        ``(F, G)`` if there are constraints. Each has a row for each solution, and a column for
        each objective or constraint. There must be 2 to 100 objectives. A constraint is met where
        ``G <= 0``, and should say by how much it is violated. Objectives with labels, as in a
        DataFrame or a dict, are read by the `objective_names`.
    lower, upper
        Finite bounds, one for each variable. A single number serves every variable.
    integrality
        For each variable, whether it takes whole numbers only. Its bounds are rounded inwards.
    vectorized
        If False, the function takes one solution and returns its objectives, or a pair of its
        objectives and its constraints.
    maximize
        The objectives to maximise, by position from 0 or by name. The others are minimised.
        Results keep the function's own signs.
    name, objective_names, variable_names
        Labels for results, tables and plots. By default they are the function's name, f1, f2, ...
        and x1, x2, ...
    front
        Points of the Pareto front, or the best known. A study scores runs by them. They make this
        a test problem, on which the algorithms run as published: see `scale` in `minimize`.

    Attributes
    ----------
    n_var, n_obj, n_constraints
        How many variables, objectives and constraints there are.
    lower, upper
        The bounds, as arrays.

    Raises
    ------
    TypeError
        If `function` cannot be called.
    ValueError
        If the bounds are not finite or not in order, or the arguments do not fit together. The
        function is not called yet, so its answers are checked later, by `evaluate` or `minimize`.

    Examples
    --------
    A function of a whole table:

    >>> problem = Problem(lambda X: np.column_stack([X[:, 0], 1 - X[:, 0]]), [0], [1])
    >>> F, G = problem.evaluate([[0.25]])
    >>> F, G.shape
    (array([[0.25, 0.75]]), (1, 0))

    A function of one solution, with a whole-numbered variable and a constraint:

    >>> def shelf(x):
    ...     boards, width = x
    ...     return [5 + 3 * boards, boards * width], [boards * width - 8]
    >>> problem = Problem(
    ...     shelf, [1, 0.5], [6, 2], vectorized=False, integrality=[True, False],
    ...     objective_names=["cost", "space"], maximize=["space"],
    ... )
    >>> problem.evaluate([4, 1.5])
    (array([[17.,  6.]]), array([[-2.]]))
    """

    def __init__(
        self,
        function: Callable[[Floats], Any],
        lower: ArrayLike,
        upper: ArrayLike,
        *,
        integrality: ArrayLike | None = None,
        vectorized: bool = True,
        maximize: Sequence[int | str] = (),
        name: str | None = None,
        objective_names: Sequence[str] = (),
        variable_names: Sequence[str] = (),
        front: ArrayLike | None = None,
    ) -> None:
        if not callable(function):
            raise TypeError(f"the problem's function must be callable, not {function!r}")
        self.lower, self.upper, self.integrality = checked_box(lower, upper, integrality)
        self.n_var = len(self.lower)
        self.name = str(name or getattr(function, "__name__", "problem"))
        self.vectorized = true_or_false("vectorized", vectorized)
        self.objective_names = tuple(map(str, objective_names))
        self.variable_names = tuple(map(str, variable_names))
        self._check_variable_names()
        listed = np.atleast_1d(np.array(maximize, object))
        self.maximize = tuple(sorted({self._position(objective) for objective in listed}))
        self.front = None if front is None else np.array(front, float, ndmin=2, order="C")
        self.shape = AnswerShape(self.name, self.objective_names, self.maximize)
        self._function = function

    def __repr__(self) -> str:
        return f"<Problem {self.name}, {self.n_var} variables>"

    @property
    def n_obj(self) -> int:
        """The number of objectives. Costs one evaluation if there has been none yet."""
        return self._widths()[0]

    @property
    def n_constraints(self) -> int:
        """The number of constraints. Costs one evaluation if there has been none yet."""
        return self._widths()[1]

    @property
    def is_test_problem(self) -> bool:
        """Whether it is from a test suite or has a known front. Any other problem is real work."""
        return self.front is not None or type(self).reference_front is not Problem.reference_front

    @property
    def has_ideal_at_zero(self) -> bool:
        """Whether the best value of every objective on the front is known to be about 0."""
        if not self.is_test_problem:
            return False
        front = self.reference_front()
        best = [f.max() if k in self.maximize else f.min() for k, f in enumerate(front.T)]
        return bool((np.abs(best) <= _NEAR_ZERO * np.ptp(front, axis=0)).all())

    def evaluate(self, X: ArrayLike, executor: Executor | None = None) -> tuple[Floats, Floats]:
        """Call the function on solutions, and check its answers.

        Parameters
        ----------
        X
            One solution, or a table with a row for each. Whole-numbered variables are rounded.
        executor
            A ``concurrent.futures`` executor, to evaluate in parallel.

        Returns
        -------
        F, G
            The objectives, in the function's own signs, and the constraints. Each has a row for
            each solution. Without constraints, G has no columns.

        Raises
        ------
        ValueError
            If X or an answer has the wrong shape, or an answer is None, NaN, infinite or above
            1e150 in size. What the function itself raises is passed on.
        """
        X = np.ascontiguousarray(np.atleast_2d(X), float)
        if X.ndim != 2 or X.shape[1] != self.n_var or not len(X):
            raise ValueError(f"X must have shape (solutions, {self.n_var}), not {X.shape}")
        return self._usable(X, *self._compute(X, executor))

    def reference_front(self, kind: str = "random") -> Floats:
        """Points of the Pareto front, or the best known.

        Parameters
        ----------
        kind
            Matters only for the built-in problems, which have several kinds: see `get_problem`.

        Returns
        -------
        numpy.ndarray
            A copy of the points that were given as `front`, a row each.

        Raises
        ------
        ValueError
            If none were given.
        """
        if self.front is None:
            raise ValueError(
                f"{self.name} has no reference front: pass Problem(..., front=points)."
                " The best known points will do"
            )
        return self.front.copy()

    def _evaluate_one(self, x: Floats, f: Floats, g: Floats) -> None:
        """The fast path for one solution of real variables. It writes into f and g."""
        answer = self._function(x[None].copy() if self.vectorized else x.copy())
        if not copy_if_ordinary(answer, f, g, self.vectorized):
            (f[:],), (g[:],) = self._usable(x[None], *self._tables(answer, x[None]))

    def _usable(self, X: Floats, F: Floats, G: Floats) -> tuple[Floats, Floats]:
        if not abs(F).max() <= LARGEST or (G.size and not abs(G).max() <= LARGEST):
            i = np.flatnonzero(~usable_rows(F, G))[0]
            failure = FailedDesign(describe_failure(self.name, X[i], F[i], G[i]))
            failure.tables = F, G
            raise failure
        return F, G

    def _check_variable_names(self) -> None:
        names = self.variable_names
        if names and len(names) != self.n_var:
            raise ValueError(f"{len(names)} variable_names for {self.n_var} variables")
        for name in names:
            taken = name in (*self.objective_names, "feasible") or names.count(name) > 1
            if taken or (not self.objective_names and re.fullmatch(r"f\d+", name)):
                raise ValueError(f"the variable's name {name!r} would head two columns of a table")

    def _position(self, objective: int | str) -> int:
        if objective in self.objective_names:
            return self.objective_names.index(objective)
        return whole_number("an objective to maximize, unless in objective_names,", objective, 0)

    def _widths(self) -> tuple[int, int]:
        if self.shape.widths is None:
            F, G = self.evaluate((self.lower + self.upper) / 2)
            return F.shape[1], G.shape[1]
        return self.shape.widths

    def _compute(self, X: Floats, executor: Executor | None) -> tuple[Floats, Floats]:
        X = rounded(X, self.integrality)  # a copy, so the function may write to its argument
        pieces = split_into_tasks(self, X, executor)
        arguments = pieces if self.vectorized else list(X)
        if executor is None:
            answers: Iterator[Any] = map(self._function, arguments)
        else:
            answers = executor.map(for_workers(self._function), arguments)
        try:
            tables = [self._tables(*both) for both in zip(answers, pieces, strict=True)]
        except Exception as error:
            is_explained = isinstance(error, WrongAnswer | FailedDesign) and not error.__cause__
            if self.vectorized and self.shape.widths is None and not is_explained:
                error.add_note(ONE_AT_A_TIME)
            raise
        if len(tables) == 1:
            return tables[0]
        return np.concatenate([F for F, _ in tables]), np.concatenate([G for _, G in tables])

    def _tables(self, answer: Any, piece: Floats) -> tuple[Floats, Floats]:
        rows = len(piece) if self.vectorized else None
        try:
            F, G = tables_of(answer, rows, self.objective_names, self.name)
        except FailedDesign as error:
            where = f"the solution {piece[0].tolist()}" if len(piece) == 1 else "all solutions"
            raise FailedDesign(f"{error} for {where}") from None
        # A failure need not have the usual shape: it may well come without its constraints.
        if self.shape.widths != (F.shape[1], G.shape[1]):
            if not usable_rows(F, G).any():
                raise FailedDesign(describe_failure(self.name, piece[0], F[0], G[0]))
            self.shape.check(F.shape[1], G.shape[1])
        return F, G


class AnswerShape:
    """How many objectives and constraints a problem has, which its first answer tells."""

    def __init__(self, problem: str, names: Sequence[str], maximize: Sequence[int]) -> None:
        self.widths: tuple[int, int] | None = None
        self._problem = problem
        self._names = names
        self._maximize = maximize

    def check(self, m: int, constraints: int) -> None:
        """Remember the widths of the first answer, and refuse a later one that has others."""
        if self.widths is None:
            self._check_first(m)
            self.widths = m, constraints
        elif self.widths != (m, constraints):
            raise WrongAnswer(
                f"{self._problem} changed the shape of its answer: {self.widths} objectives and"
                f" constraints at first, now {(m, constraints)}"
            )

    def _check_first(self, m: int) -> None:
        if not 2 <= m <= MAX_OBJECTIVES:
            raise WrongAnswer(
                f"the number of objectives that {self._problem} returns must be from 2 to"
                f" {MAX_OBJECTIVES}, not {m}"
            )
        if self._maximize and max(self._maximize) >= m:
            raise WrongAnswer(
                f"an objective to maximize must be from 0 to {m - 1}, not {max(self._maximize)}"
            )
        if self._names and len(self._names) != m:
            raise WrongAnswer(f"{len(self._names)} objective_names for {m} objectives")


def signs(problem: Problem) -> Floats:
    """The factors that turn every objective into one to minimise, and back."""
    return np.array([-1.0 if k in problem.maximize else 1.0 for k in range(problem.n_obj)])


def rounded(X: Floats, whole: Flags) -> Floats:
    """A copy of the solutions, with whole numbers in these columns."""
    return np.where(whole, np.rint(X) + 0.0, X) if whole.any() else X.copy()


def usable_rows(F: Floats, G: Floats) -> Flags:
    """Flag the solutions whose values are all numbers that can be worked with."""
    return np.asarray((abs(np.hstack([F, G])) <= LARGEST).all(axis=1))


def describe_failure(problem: str, x: Floats, f: Floats, g: Floats) -> str:
    """What is wrong with a solution that is not among the `usable_rows`."""
    cause = (
        f"{problem} returned NaN, infinity or a size above {LARGEST} for the solution"
        f" {x.tolist()}: objectives {f.tolist()}, constraints {g.tolist()}"
    )
    if (g > 0).any() and (abs(g) <= LARGEST).all():
        return (
            f"{cause}. Where a constraint is broken, return finite objectives of the usual size."
            " The constraint can then lead the search to feasible designs, which it cannot if"
            " the design is skipped"
        )
    return cause


def split_into_tasks(problem: Problem, rows: Any, executor: Executor | None) -> list[Any]:
    """The rows of an array, in one piece for each call of the problem's function."""
    if not problem.vectorized:
        return list(rows[:, None])
    if executor is None:
        return [rows]
    workers = getattr(executor, "_max_workers", None) or 0  # the standard pools have it
    return np.array_split(rows, min(len(rows), max(_TASKS, workers)))
