"""Evaluating with a log: nothing is paid for twice, and no design stops the run for good."""

from collections.abc import Callable
from concurrent.futures import BrokenExecutor, Executor
from contextlib import suppress
from typing import Any, NoReturn, Self

import numpy as np

from maoea.formats.evaluation_log import Log
from maoea.problems.answers import FailedDesign
from maoea.problems.problem import Problem, split_into_tasks
from maoea.running.changed_function import Outage, find_change
from maoea.running.crashes import BLAME, Crashes, OutageWatch
from maoea.running.design_index import DesignIndex, as_bytes
from maoea.running.evaluator import WINDOW, Evaluator, is_failure
from maoea.running.tasks import Announce, is_crash, try_pool, try_task
from maoea.support.arrays import Flags, Floats, Integers

_POOL_DID_NOT_START = (
    "The pool broke before it evaluated anything, so no design is to blame. Check that its"
    " initializer works. On macOS, on Windows and from Python 3.14 on, a process pool also needs a"
    " function that it can import from a file, so not one from a notebook, and a script must make"
    ' this call under `if __name__ == "__main__":`'
)
_POOL_BROKE = (
    "Make the same call again with a new pool. It goes on from the log, and finds out whether a"
    " design is to blame"
)


class LoggedEvaluator(Evaluator):
    """Answers from the log where it can, and else calls the problem and logs what it returns.

    Use it in a ``with`` block, which closes the log.
    """

    def __init__(
        self,
        problem: Problem,
        budget: int,
        executor: Executor | None,
        skip_failures: bool,
        on_progress: Callable[[int], None],
        log: Log,
    ) -> None:
        super().__init__(problem, budget, executor, skip_failures, on_progress)
        self._calls_directly = False
        self._log = log
        self._crashes = Crashes(log.crashes)
        self._index = DesignIndex()
        self._logged_budget = log.settings["budget"]
        log.settings["budget"] = budget
        self._replayed: set[int] = set()  # rows of the present batch that an earlier call logged
        self._repeated: set[int] = set()  # and those whose design has been evaluated before
        self._outages = OutageWatch()
        self._sound_design = np.empty((0, 0))  # the latest success, as a table of one row
        self._pool_has_started = False

    def __enter__(self) -> Self:
        return self

    def __exit__(self, kind: Any, error: BaseException | None, traceback: Any) -> None:
        if isinstance(error, BrokenExecutor):
            error.add_note(_POOL_BROKE if self._pool_has_started else _POOL_DID_NOT_START)
        self._index.close()
        self._log.close(crashed=is_crash(error), broke_pool=isinstance(error, BrokenExecutor))

    def _evaluate_all(self) -> None:
        if self._first_number == 1:
            self._refuse_a_changed_function()
            set_aside = self._log.read(self._log.first_number, -1)
            self._index.replace(set_aside.numbers, set_aside.X)
        numbers = self._first_number + np.arange(len(self._X))
        self._replayed = set()
        self._repeated = set(self._index.enter(numbers, self._X))
        rows = self._replay()
        is_repeated = self._are_repeated(rows)
        self._evaluate_suspects_first(rows[~is_repeated])
        repeats = rows[is_repeated]
        while len(repeats):  # a design that has failed is tried again, one copy at a time
            rows, repeats = self._without_copies(self._reuse(repeats))
            self._evaluate_suspects_first(rows)

    def _refuse_a_changed_function(self) -> None:
        if not self._log.last_number:
            return
        logged = self._log.read_successes(latest=1_000)
        try:
            change = find_change(self._problem, logged, self._evaluate_aside)
        except Outage:  # it may have begun in the last call, whose latest failures then say nothing
            since = max(int(logged.numbers[-1]) - WINDOW, 1)
            if self._log.read(since, self._log.last_number).failures:
                self._log.go_back_to(since)
            raise
        if change:
            raise ValueError(f"{self._log.path} was left as it is: {change}")

    def _evaluate_aside(self, X: Floats) -> tuple[Floats, Floats]:
        """Evaluate a logged design again, outside the budget and the log."""
        self._log.lock()
        self._start_pool()
        return try_task(self._problem.evaluate, X, self._executor)

    def _are_repeated(self, rows: Integers) -> Flags:
        return np.array([row in self._repeated for row in rows.tolist()], bool)

    def _replay(self) -> Integers:
        """Take what the log has of the present batch, and return the other rows."""
        everything = np.arange(len(self._X))
        if self._first_number > self._log.last_number:
            return everything
        logged = self._log.read(self._first_number, self._first_number + len(self._X) - 1)
        rows = logged.numbers - self._first_number
        if not np.array_equal(self._X[rows], logged.X, equal_nan=True):
            self._refuse_other_designs()
        self._replayed = set(rows.tolist())
        succeeded = logged.succeeded
        if logged.failures:
            if not self._skip_failures:
                raise ValueError(f'{self._log.path} is the log of a run with failures="skip"')
            for number, cause in logged.failures.items():
                super()._skip(number - self._first_number, cause)
        if succeeded.any():
            self._problem.shape.check(logged.F.shape[1], logged.G.shape[1])
            self._keep_logged(rows[succeeded], logged.F[succeeded], logged.G[succeeded])
        return np.delete(everything, rows)

    def _refuse_other_designs(self) -> NoReturn:
        cause = "The algorithm's code has changed, or it draws random numbers not from its rng"
        if self._logged_budget != self._budget:
            cause = (
                "An algorithm that plans by its budget, as RVEA does, cannot go on with another."
                f" Make the call with evaluations={self._logged_budget} to get the log's result."
                " Then pass that result as start= to a call with a new log"
            )
        raise ValueError(
            f"{self._log.path} was left as it is: from evaluation {self._first_number} on, it"
            f" has other designs than this run asks for. {cause}"
        )

    def _reuse(self, rows: Integers) -> Integers:
        """Answer for the designs that have succeeded or crashed before, and return the others."""
        earlier = self._log.read_these(self._index.numbers_of(self._X[rows]))
        places = {design: place for place, design in enumerate(as_bytes(earlier.X))}
        reused, others = {}, []
        for row, design in zip(rows.tolist(), as_bytes(self._X[rows]), strict=True):
            if design not in places:
                others.append(row)
                continue
            number = int(earlier.numbers[places[design]])
            if number not in earlier.failures:
                reused[row] = places[design]
            elif earlier.failures[number].startswith(BLAME):
                self._skip(row, earlier.failures[number])
            else:
                others.append(row)
        if reused:
            found = list(reused.values())
            self._succeed(np.array(list(reused)), earlier.F[found], earlier.G[found])
            self._delete_set_aside(
                {row: int(earlier.numbers[place]) for row, place in reused.items()}
            )
        return np.array(others, np.int64)

    def _delete_set_aside(self, sources: dict[int, int]) -> None:
        """Delete the negative-numbered log rows whose values were just logged again."""
        set_aside = {row: number for row, number in sources.items() if number < 0}
        if set_aside:
            self._log.remove(list(set_aside.values()))
            self._repeated.difference_update(set_aside)

    def _without_copies(self, rows: Integers) -> tuple[Integers, Integers]:
        """The rows that repeat no earlier one of them, and those that do."""
        firsts: dict[bytes, int] = {}
        pairs = zip(as_bytes(self._X[rows]), rows.tolist(), strict=True)
        copies = [row for design, row in pairs if firsts.setdefault(design, row) != row]
        return np.array(list(firsts.values()), np.int64), np.array(copies, np.int64)

    def _evaluate_suspects_first(self, rows: Integers) -> None:
        suspects = self._crashes.suspects_among((self._first_number + rows).tolist())
        for number in suspects:
            self._evaluate_or_blame(number)
        if suspects:
            rows = rows[~np.isin(self._first_number + rows, suspects)]
        if len(rows):
            self._evaluate(split_into_tasks(self._problem, rows, self._executor))

    def _evaluate_or_blame(self, number: int) -> None:
        row = number - self._first_number
        gets_another_try = not self._skip_failures and self._crashes.was_reported(number)
        if gets_another_try or not self._crashes.is_to_blame(number):
            self._evaluate([np.array([row])])
            return
        cause = f"{BLAME} while {self._problem.name} evaluated the solution {self._X[row].tolist()}"
        if self._skip_failures:
            cause += ". If that design is sound, call maoea.forget_failures on the log"
        else:
            self._log.note_reported(number)
            cause += ". The same call will try it once more"
        self._fail(row, FailedDesign(cause))

    def _evaluate(self, pieces: list[Integers]) -> None:
        self._start_pool()
        super()._evaluate(pieces)

    def _start_pool(self) -> None:
        """Do so before any design is under way, so that a failure to start counts against none."""
        if self._executor is not None and not self._pool_has_started:
            self._log.lock()  # a worker may run the script again
            try_pool(self._problem.evaluate, self._X[:1], self._executor)
            self._pool_has_started = True

    def _announcer(self, pieces: list[Integers]) -> Announce:
        numbers = [(self._first_number + rows).tolist() for rows in pieces]
        return lambda tasks: self._log.note_running([n for task in tasks for n in numbers[task]])

    def _keep(self, rows: Integers, F: Floats, G: Floats) -> None:
        self._log.add(self._first_number + rows, self._X[rows], F, G)
        self._keep_logged(rows, F, G)

    def _keep_logged(self, rows: Integers, F: Floats, G: Floats) -> None:
        super()._keep(rows, F, G)
        self._sound_design = self._X[rows[-1], None]
        if self._repeated:  # the first evaluation of such a design may have failed
            repeats = rows[self._are_repeated(rows)]
            self._index.replace(self._first_number + repeats, self._X[repeats])

    def _skip(self, row: int, cause: str) -> None:
        self._log.add_failure(self._first_number + row, self._X[row], cause)
        super()._skip(row, cause)

    def _stop_if_nearly_all_fail(self, failed: list[bool]) -> None:
        """Stop only on what the function does now: its earlier failures may have been mended."""
        self._recent.extend(failed)
        self._outages.add_batch(self._first_number, failed, self._repeated)
        fresh = [has_failed for row, has_failed in enumerate(failed) if row not in self._replayed]
        if any(fresh) and self._are_nearly_all(self._recent):
            self._stop(f"{sum(self._recent)} of the last {len(self._recent)}")
        if fresh and self._are_nearly_all(self._outages.doubtful):
            if self._sound_design_fails():
                self._stop("even one that had succeeded fails now")
            self._outages.clear_doubts()

    def _sound_design_fails(self) -> bool:
        """Tell an outage from designs that really fail, at the price of one more evaluation."""
        self._log.note_running([])
        try:
            self._evaluate_aside(self._sound_design)
        except Exception as error:
            if not is_failure(error):
                raise
            return True
        return False

    def _stop(self, evidence: str) -> NoReturn:
        with suppress(OSError):  # once the cause is mended, the same call tries them again
            self._log.go_back_to(self._outages.go_back_to)
        super()._stop(evidence)
