"""Calling a function on many arguments, and handing on each outcome as soon as it is there."""

from collections.abc import Callable, Collection, Iterable, Sequence
from concurrent.futures import BrokenExecutor, Executor, Future, as_completed
from functools import partial
from queue import SimpleQueue
from typing import Any

from maoea.problems.workers import for_workers

Take = Callable[[int, Any], None]
Announce = Callable[[Collection[int]], None]


def run_tasks(
    function: Callable[[Any], Any],
    arguments: Sequence[Any],
    executor: Executor | None,
    take: Take,
    announce: Announce | None = None,
) -> None:
    """Call ``take(position, outcome)`` for each argument. An outcome is a value or an exception.

    Whenever the tasks under way change, `announce` gets their positions, before a new one begins.
    So that those are few, a pool then gets only one task for each worker at a time.

    If `take` raises or Ctrl-C is pressed, tasks that have not begun are cancelled. Those that
    have are waited for, and their values are still taken.
    """
    tell = announce or (lambda positions: None)
    if executor is None:
        for position, argument in enumerate(arguments):
            tell([position])
            take(position, _outcome(function, argument))
    else:
        workers = getattr(executor, "_max_workers", None)  # the standard pools have it
        at_once = workers if announce and workers else len(arguments)
        _run_in_pool(for_workers(function), arguments, executor, at_once, take, tell)


def try_task(function: Callable[[Any], Any], argument: Any, executor: Executor | None) -> Any:
    """Run a single task, and return its value or raise its exception."""
    if executor is None:
        return function(argument)
    return executor.submit(for_workers(function), argument).result()


def try_pool(function: Callable[[Any], Any], argument: Any, pool: Executor) -> None:
    """Have a worker start and receive a task, but not run it. What goes wrong is raised."""
    try_task(partial(_leave_undone, function), argument, pool)


def _leave_undone(function: Callable[[Any], Any], argument: Any) -> None:
    """Nothing: a worker that gets this far has started, and has found the function."""


def is_crash(error: BaseException | None) -> bool:
    """Whether an exception stands for the end of a process, other than by Ctrl-C."""
    return isinstance(error, BrokenExecutor | SystemExit)


def _run_in_pool(
    function: Callable[[Any], Any],
    arguments: Sequence[Any],
    pool: Executor,
    at_once: int,
    take: Take,
    announce: Announce,
) -> None:
    running: dict[Future[Any], int] = {}  # a task that has crashed stays among them
    finished: SimpleQueue[Future[Any]] = SimpleQueue()
    waiting = range(len(arguments))
    try:
        while waiting or running:
            free = at_once - len(running)
            starting, waiting = waiting[:free], waiting[free:]
            announce([*running.values(), *starting])
            for position in starting:
                future = pool.submit(function, arguments[position])
                running[future] = position
                future.add_done_callback(finished.put)
            future = finished.get()
            position = running[future] if is_crash(future.exception()) else running.pop(future)
            take(position, future.exception() or future.result())
    except BaseException as error:
        if isinstance(error, BrokenExecutor):  # Python 3.11 may never end the other futures
            ending: Iterable[Future[Any]] = [future for future in running if future.done()]
        else:
            running = {future: task for future, task in running.items() if not future.cancel()}
            ending = as_completed(list(running))
        announce(running.values())
        for future in ending:
            if future.exception() is None:
                take(running[future], future.result())
            if not is_crash(future.exception()):
                del running[future]
                announce(running.values())
        raise


def _outcome(function: Callable[[Any], Any], argument: Any) -> Any:
    try:
        return function(argument)
    except Exception as error:
        return error
