"""Runs whose process really dies. Each is a fork, which starts in milliseconds."""

import multiprocessing
import os
import shutil
import signal
import sqlite3
import subprocess
import sys
import threading
import time
from concurrent.futures import (
    BrokenExecutor,
    Future,
    ProcessPoolExecutor,
    ThreadPoolExecutor,
)
from contextlib import closing, nullcontext
from functools import partial
from itertools import product
from pathlib import Path

import numpy as np
import pytest
import schedules

import maoea
from maoea.formats.evaluation_log import Crash
from maoea.running.crashes import Crashes

from toys import minimize, simplex

pytestmark = [
    pytest.mark.slow,
    pytest.mark.skipif(sys.platform != "linux", reason="forks a process that has threads"),
    pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning"),
]
LOGGED = {"log": "run.db", "failures": "skip", "evaluations": 63}
START = np.random.default_rng(0).random((21, 3)) * 0.9
START[7, 0] = BAD = 0.987654321


@pytest.fixture(autouse=True)
def compiled_before_any_fork(here, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(here))
    minimize(problem_with(sound), evaluations=42)


def problem_with(function, vectorized=False):
    return maoea.Problem(function, 0, [1, 1, 1], vectorized=vectorized, name="simulator")


def sound(x):
    return simplex(np.atleast_2d(x))


def only_logged(x):
    """For a call that needs no new evaluation, and only checks that the function is the same."""
    is_logged = (x == maoea.Result.load("run.db").X).all(axis=1).any()
    return sound(x) if is_logged else pytest.fail("a new design was evaluated")


def die():
    os.kill(os.getpid(), signal.SIGKILL)


def started(job):
    process = multiprocessing.get_context("fork").Process(target=job)
    process.start()
    return process


def survives(job):
    process = started(job)
    process.join()
    assert process.exitcode in (0, 3, -signal.SIGKILL)
    return process.exitcode == 0


def deaths_until_done(job):
    return next(deaths for deaths in range(12) if survives(job))


def is_bad(x):
    return (np.atleast_2d(x) == START[7]).all(axis=1).any()


def crashes_on_one(x, crash=die):
    return crash() if is_bad(x) else sound(x)


def as_if_it_had_failed(result):
    fails = problem_with(partial(crashes_on_one, crash=lambda: None))
    expected = minimize(fails, start=START, **LOGGED | {"log": None})
    blamed = result.failed == 1 and str(START[7].tolist()) in result.first_failure
    return blamed and np.array_equal(result.X, expected.X)


def processes():
    return ProcessPoolExecutor(3, multiprocessing.get_context("fork"))


@pytest.mark.parametrize(
    ("executor", "vectorized", "crash", "deaths"),
    [
        (nullcontext, False, die, [2]),
        (nullcontext, False, partial(sys.exit, 3), [2]),
        (nullcontext, True, die, [4]),
        (partial(ThreadPoolExecutor, 3), False, die, [2, 3, 4]),
        (processes, False, die, [2, 3]),
        (processes, True, die, [2, 3]),
    ],
    ids=["serial", "exit", "table", "threads", "processes", "table in processes"],
)
def test_a_design_that_crashes_fails_and_no_other(executor, vectorized, crash, deaths):
    def job():
        problem = problem_with(partial(crashes_on_one, crash=crash), vectorized)
        try:
            with executor() as pool:
                minimize(problem, start=START, executor=pool, **LOGGED)
        except BrokenExecutor:
            sys.exit(3)

    assert deaths_until_done(job) in deaths
    assert as_if_it_had_failed(minimize(problem_with(only_logged), start=START, **LOGGED))


def test_a_design_that_hangs_in_a_pool_until_it_is_killed():
    def hang():
        while len(maoea.Result.load("run.db")) < 20:  # until the others have finished
            time.sleep(0.01)
        time.sleep(0.05)
        die()

    def job():
        problem = problem_with(partial(crashes_on_one, crash=hang))
        minimize(problem, start=START, executor=ThreadPoolExecutor(3), **LOGGED)

    assert deaths_until_done(job) in (2, 3, 4)
    assert as_if_it_had_failed(minimize(problem_with(only_logged), start=START, **LOGGED))


def test_without_skipping_the_design_is_named_and_then_tried_again():
    call = partial(minimize, start=START, **LOGGED | {"failures": "raise"})
    for deaths in (2, 1):
        for _ in range(deaths):
            assert not survives(lambda: call(problem_with(crashes_on_one)))
        with pytest.raises(ValueError, match=rf'killed twice.*\[{BAD}, .*failures="skip"'):
            call(problem_with(only_logged))
    shutil.copy("run.db", "copy.db")
    assert as_if_it_had_failed(call(problem_with(sound), failures="skip", log="copy.db"))
    mended = problem_with(sound)
    assert np.array_equal(call(mended).X, call(mended, log=None).X)


def test_a_design_that_was_blamed_does_not_crash_again_when_it_comes_back():
    def problem(crash):
        def function(x):
            return crash() if (x == 1).all() else sound(x)

        return maoea.Problem(function, 0, [1, 1, 1], vectorized=False, integrality=True)

    assert deaths_until_done(lambda: minimize(problem(die), **LOGGED)) == 2
    expected = minimize(problem(lambda: None), **LOGGED | {"log": None})
    assert maoea.Result.load("run.db").failed == expected.failed > 1


def test_after_one_power_cut_nobody_is_blamed_and_a_pool_works_side_by_side():
    def call(action):
        together = threading.Barrier(3, action, timeout=600)

        def function(x):
            if (x == START[1:4]).all(axis=1).any():
                together.wait()
            return sound(x)

        with ThreadPoolExecutor(3) as pool:
            return minimize(problem_with(function), start=START, executor=pool, **LOGGED)

    assert not survives(lambda: call(die))
    assert call(None).failed == 0


def test_a_pool_that_was_already_broken_blames_nobody():
    with processes() as pool:
        pool.submit(die).exception()
        for _ in range(3):
            with pytest.raises(BrokenExecutor, match="no design is to blame"):
                minimize(problem_with(sound), executor=pool, **LOGGED)
    assert minimize(problem_with(sound), **LOGGED).failed == 0


@pytest.mark.parametrize("kind", [ThreadPoolExecutor, ProcessPoolExecutor])
def test_a_pool_whose_initializer_fails_blames_nobody(kind):
    problem = problem_with(sound)
    for _ in range(4):
        pool = kind(2, initializer=does_not_pickle)
        with pool, pytest.raises(BrokenExecutor, match="Check that its initializer works"):
            minimize(problem, executor=pool, **LOGGED)
    assert minimize(problem, **LOGGED).failed == 0


def test_a_function_that_a_spawned_worker_cannot_find_blames_nobody(monkeypatch):
    def in_a_notebook(x):
        return sound(x)

    in_a_notebook.__module__, in_a_notebook.__qualname__ = "__main__", "in_a_notebook"
    monkeypatch.setattr("__main__.in_a_notebook", in_a_notebook, raising=False)
    for _ in range(2):
        pool = ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
        with pool, pytest.raises(BrokenExecutor, match="not one from a notebook"):
            minimize(problem_with(in_a_notebook), executor=pool, **LOGGED)
    assert minimize(problem_with(sound), **LOGGED).failed == 0


UNGUARDED = """
import concurrent.futures, multiprocessing, maoea, numpy
pool = concurrent.futures.ProcessPoolExecutor(1, multiprocessing.get_context("spawn"))
maoea.minimize(maoea.Problem(numpy.copy, 0, [1, 1]), executor=pool, log="run.db")
"""


def test_a_script_without_a_guard_is_told_so_by_itself_and_by_its_worker():
    Path("script.py").write_text(UNGUARDED)
    said = subprocess.run([sys.executable, "script.py"], capture_output=True, text=True).stderr
    guard = '`if __name__ == "__main__":`'
    assert f"put the call under {guard}" in said and said.strip().endswith(guard)


@pytest.mark.parametrize("evaluations_in_a_job", [49, 60])
def test_jobs_too_short_for_a_vectorised_generation_blame_nobody(evaluations_in_a_job):
    """With 49, two jobs would end at the same one of the first 99 designs if it were put last."""
    settings, paid = LOGGED | {"population": 100, "evaluations": 200}, []

    def function(X):
        paid.extend(X)
        return die() if len(paid) > evaluations_in_a_job else sound(X)

    assert deaths_until_done(lambda: minimize(problem_with(function, True), **settings)) > 4
    result = minimize(problem_with(only_logged, True), **settings)
    unbroken = minimize(problem_with(sound, True), **settings | {"log": None})
    assert np.array_equal(result.X, unbroken.X) and not result.failed


def test_a_design_that_was_blamed_can_be_tried_again():
    call = partial(minimize, start=START, **LOGGED)
    assert deaths_until_done(lambda: call(problem_with(crashes_on_one))) == 2
    assert "maoea.forget_failures" in call(problem_with(only_logged)).first_failure
    assert maoea.forget_failures("run.db") == 1
    result = call(problem_with(sound))
    assert np.array_equal(result.X, call(problem_with(sound), log=None).X) and not result.failed


@pytest.mark.parametrize(
    ("pool", "seed"),
    [*product(["none", "threads", "fork"], range(3)), ("spawn", 0)],
)
def test_after_a_random_schedule_of_troubles_a_run_ends_as_an_unbroken_one(pool, seed, here):
    assert schedules.check(pool, seed, here)  # some troubles have struck


def test_a_pool_that_breaks_is_not_waited_for():
    class Breaking(ThreadPoolExecutor):
        def submit(self, function, X):
            future = Future()
            future.set_running_or_notify_cancel()
            if is_bad(X):
                future.set_exception(BrokenExecutor())
            elif not np.array_equal(X[0], START[6]):  # whose future is never finished
                future.set_result(function(X))
            return future

    with pytest.raises(BrokenExecutor, match="with a new pool"):
        minimize(problem_with(sound), start=START, executor=Breaking(2), **LOGGED)
    assert np.array_equal(maoea.Result.load("run.db").X, START[:6])


@pytest.mark.parametrize(
    ("history", "suspects", "blamed"),
    [
        ([[1]], [1], []),
        ([[1], [2]], [1, 2], []),
        ([[1], [1]], [1], [1]),
        ([[1, 2, 3]], [], []),
        ([[1, 2, 3], [2, 3, 4]], [2, 3], []),
        ([[1, 2, 3], [1, 2, 3], [2]], [2, 1, 3], []),
        ([[1, 2, 3], [1], [2], [2]], [2, 1], [2]),
    ],
)
def test_who_is_blamed(history, suspects, blamed):
    crashes = Crashes([Crash(running, False, False) for running in history])
    assert crashes.suspects_among(list(range(5))) == suspects
    assert [number for number in range(5) if crashes.is_to_blame(number)] == blamed


class SolverError(Exception):
    def __init__(self, code, text):
        super().__init__(f"{text} ({code})")


def does_not_unpickle():
    raise SolverError(7, "diverged")


def does_not_pickle():
    raise RuntimeError("diverged", threading.Lock())


@pytest.mark.parametrize("failure", [does_not_unpickle, does_not_pickle])
def test_an_exception_that_cannot_leave_its_process_is_a_failed_design(failure):
    problem = problem_with(partial(crashes_on_one, crash=failure))
    with processes() as pool:
        result = minimize(problem, start=START, executor=pool, **LOGGED | {"log": None})
        assert as_if_it_had_failed(result) and "diverged" in result.first_failure
        with pytest.raises(RuntimeError, match=r"Error: .*diverged"):
            problem.evaluate(START, pool)
    with ThreadPoolExecutor(1) as pool, pytest.raises((SolverError, RuntimeError)) as error:
        minimize(problem, start=START, executor=pool)
    assert error.type in (SolverError, RuntimeError)


def rows_by_sql():
    with closing(sqlite3.connect("run.db")) as database:
        return database.execute("SELECT count(*) FROM evaluations").fetchone()[0]


def copy_all():
    for file in Path().glob("run.db*"):
        file.read_bytes()


@pytest.mark.parametrize("look", [partial(maoea.Result.load, "run.db"), rows_by_sql, copy_all])
def test_a_look_from_inside_and_then_from_outside_loses_nothing(look):
    calls = []
    outside = (
        "import sqlite3; d = sqlite3.connect('run.db'); d.execute('PRAGMA user_version'); d.close()"
    )

    def function(x):
        calls.append(x)
        if len(calls) == 20:
            look()
            subprocess.run([sys.executable, "-S", "-c", outside], check=True)
        return die() if len(calls) == 41 else sound(x)

    assert not survives(lambda: minimize(problem_with(function), **LOGGED))
    assert len(np.unique(maoea.Result.load("run.db").X, axis=0)) == 40


def test_kills_at_many_moments_while_others_look_lose_nothing():
    """A kill may cost the evaluation that is under way, and a call checks two logged designs."""
    settings = {"evaluations": 1500, "population": 20, "log": "run.db", "failures": "skip"}
    paid = Path("paid")
    paid.touch()

    def function(x):
        with paid.open("ab") as file:
            file.write(x.tobytes())
        if paid.stat().st_size % (24 * 50) == 0:
            maoea.Result.load("run.db")
        return sound(x)

    rng, calls, lost = np.random.default_rng(1), 0, 0
    for turn in range(15):
        process = started(lambda: maoea.minimize(problem_with(function), **settings))
        while process.is_alive() and paid.stat().st_size // 24 < calls + 5:
            time.sleep(0.002)
        assert len(maoea.Result.load("run.db")) >= 2 and rows_by_sql() >= 2
        time.sleep(rng.random() / 200)
        process.kill()
        process.join()
        calls, logged = paid.stat().st_size // 24, maoea.Result.load("run.db")
        lost, before = calls - len(np.unique(logged.X, axis=0)), lost
        assert lost - before - (2 if turn else 0) in (0, 1)
    result = maoea.minimize(problem_with(function), **settings)
    unbroken = maoea.minimize(problem_with(sound), **settings | {"log": None, "seed": logged.seed})
    assert np.array_equal(result.X, unbroken.X) and not result.failed
