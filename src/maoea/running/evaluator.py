"""Evaluating a slow function that may fail, so that no finished evaluation is lost."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor
from typing import Any, NoReturn

import numpy as np

from maoea.algorithms.search import Evaluated
from maoea.problems.answers import ONE_AT_A_TIME, FailedDesign, WrongAnswer
from maoea.problems.problem import Problem, describe_failure, split_into_tasks, usable_rows
from maoea.problems.workers import describe_error
from maoea.running.tasks import Announce, run_tasks
from maoea.support.arrays import Floats, Integers

_REMEDY = 'To leave out the designs that fail, pass failures="skip" to minimize'
# A run stops if nearly all of the latest evaluations have failed.
WINDOW = 200
FEWEST_TO_JUDGE = 100
NEARLY_ALL = 0.97


class Evaluator:
    """Calls the problem, and keeps what succeeds even if the rest of a table fails."""

    def __init__(
        self,
        problem: Problem,
        budget: int,
        executor: Executor | None,
        skip_failures: bool,
        on_progress: Callable[[int], None],
    ) -> None:
        self.finished = 0  # evaluations, the failed ones included
        self.failed: set[int] = set()  # the numbers of the evaluations that failed
        self._first_failure: tuple[int, str] | None = None  # its number and its cause
        self.unused: list[tuple[bytes, bytes, bytes]] = []  # X, F, G since the last generation
        self._problem = problem
        self._budget = budget
        self._executor = executor
        self._skip_failures = skip_failures
        self._on_progress = on_progress
        self._recent: deque[bool] = deque(maxlen=WINDOW)  # whether each evaluation failed
        self._X = np.empty((0, 0))  # the present batch: the designs that are asked for at once
        self._successes: list[Evaluated] = []  # of that batch
        self._first_number, self._asked = 1, 0  # the numbers of its first and last evaluations
        is_plain = type(problem) is Problem and not problem.integrality.any()
        self._calls_directly = is_plain and executor is None

    def __call__(self, X: Floats) -> Evaluated:
        self._begin(X)
        self._evaluate_all()
        if self._skip_failures:
            numbers = range(self._first_number, self._asked + 1)
            self._stop_if_nearly_all_fail([number in self.failed for number in numbers])
        if len(self._successes) == 1:
            return self._successes[0]
        if not self._successes:
            m, constraints = self._problem.shape.widths or (0, 0)
            return Evaluated(np.arange(0), np.empty((0, m)), np.empty((0, constraints)))
        rows, F, G = map(np.concatenate, zip(*self._successes, strict=True))
        order = np.argsort(rows)
        return Evaluated(rows[order], F[order], G[order])

    def one(self, x: Floats, f: Floats, g: Floats) -> bool:
        """The fast path for one design. It writes into f and g. False if the design is skipped."""
        if not self._calls_directly:
            rows, F, G = self(x[None])
            if len(rows):
                f[:], g[:] = F[0], G[0]
            return len(rows) == 1
        try:
            self._problem._evaluate_one(x, f, g)
        except Exception as error:
            if not is_failure(error):
                raise
            self._begin(x[None])
            self._fail(0, error)
            self._stop_if_nearly_all_fail([True])
            return False
        self.unused.append((x.tobytes(), f.tobytes(), g.tobytes()))
        self._asked += 1
        self._count(1)
        if self._skip_failures:
            self._recent.append(False)
        return True

    def _begin(self, X: Floats) -> None:
        self._X, self._successes = np.array(X, float), []
        self._first_number = self._asked + 1
        self._asked += len(X)

    def unused_tables(self) -> list[Floats]:
        """X, F and G of what has succeeded since the last whole generation."""
        flat = [np.frombuffer(bytearray().join(part)) for part in zip(*self.unused, strict=True)]
        rows = len(flat[0]) // self._problem.n_var
        return [values.reshape(rows, -1) for values in flat]

    def failure_settings(self) -> dict[str, Any]:
        """What a result says about the failures so far."""
        if self._first_failure is None:
            return {}
        _, cause = self._first_failure
        return {"failed": len(self.failed), "first_failure": cause}

    def _evaluate_all(self) -> None:
        self._evaluate(split_into_tasks(self._problem, np.arange(len(self._X)), self._executor))

    def _evaluate(self, pieces: list[Integers]) -> None:
        singles: list[Integers] = []

        def take(task: int, outcome: Any) -> None:
            rows = pieces[task]
            if not isinstance(outcome, BaseException):
                self._succeed(rows, *outcome)
            elif not is_failure(outcome):
                raise outcome
            elif isinstance(outcome, FailedDesign) and outcome.tables is not None:
                self._sort_out(rows, *outcome.tables)
            elif len(rows) > 1 and self._skip_failures:
                singles.extend(rows[:, None])  # only a call for each tells which of them fails
            else:
                self._fail(rows[0], outcome)

        tables = [self._X[rows] for rows in pieces]
        run_tasks(self._problem.evaluate, tables, self._executor, take, self._announcer(pieces))
        if singles:
            self._evaluate(singles)

    def _announcer(self, pieces: list[Integers]) -> Announce | None:
        """What to call with the pieces that are under way. Only a log needs to know them."""
        return None

    def _sort_out(self, rows: Integers, F: Floats, G: Floats) -> None:
        usable = usable_rows(F, G)
        if usable.any():
            self._succeed(rows[usable], F[usable], G[usable])
        for i in np.flatnonzero(~usable):
            cause = describe_failure(self._problem.name, self._X[rows[i]], F[i], G[i])
            self._fail(rows[i], FailedDesign(cause))

    def _succeed(self, rows: Integers, F: Floats, G: Floats) -> None:
        self._problem.shape.check(F.shape[1], G.shape[1])  # a worker process has its own copy
        self._keep(rows, F, G)

    def _keep(self, rows: Integers, F: Floats, G: Floats) -> None:
        self._successes.append(Evaluated(rows, F, G))
        self.unused.append((self._X[rows].tobytes(), F.tobytes(), G.tobytes()))
        self._count(len(rows))

    def _fail(self, row: int, error: BaseException) -> None:
        if isinstance(error, FailedDesign):
            cause = str(error)
        else:
            described = describe_error(error).removesuffix(f" {ONE_AT_A_TIME}")
            cause = f"{described}, for the solution {self._X[row].tolist()}"
        if not self._skip_failures:
            if isinstance(error, FailedDesign):
                raise ValueError(f"{error}. {_REMEDY}") from None
            error.add_note(_REMEDY)
            raise error
        self._skip(int(row), cause)

    def _skip(self, row: int, cause: str) -> None:
        number = self._first_number + row
        self.failed.add(number)
        self._first_failure = min((number, cause), self._first_failure or (number, cause))
        self._count(1)

    def _count(self, evaluations: int) -> None:
        self.finished += evaluations
        self._on_progress(self.finished)

    def _stop_if_nearly_all_fail(self, failed: list[bool]) -> None:
        """Judge the latest evaluations. `failed` flags those of the present batch."""
        self._recent.extend(failed)
        if self._are_nearly_all(self._recent):
            self._stop(f"{sum(self._recent)} of the last {len(self._recent)}")

    def _are_nearly_all(self, flags: deque[bool]) -> bool:
        are_enough = len(flags) >= min(FEWEST_TO_JUDGE, self._budget)
        return are_enough and sum(flags) > NEARLY_ALL * len(flags)

    def _stop(self, evidence: str) -> NoReturn:
        has_never_worked = self._problem.vectorized and self._problem.shape.widths is None
        hint = f" {ONE_AT_A_TIME}." if has_never_worked else ""
        raise ValueError(
            f"nearly all designs fail, so the run has stopped: {evidence}.{hint}"
            f" The first failure: {self.failure_settings()['first_failure']}"
        )


def is_failure(error: BaseException) -> bool:
    """Whether an error is one design's, and not a fault in the function or the executor."""
    return isinstance(error, Exception) and not isinstance(error, WrongAnswer | BrokenExecutor)
