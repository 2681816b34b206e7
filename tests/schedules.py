"""Runs with a log under seeded random schedules of kills, outages and broken pools. Needs Linux.

The tests try a few. For more, run ``python tests/schedules.py POOL FIRST_SEED LAST_SEED``.
The pool is none, threads, fork or spawn.
"""

import multiprocessing
import os
import random
import signal
import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import nullcontext
from dataclasses import dataclass
from multiprocessing import resource_tracker
from pathlib import Path

import numpy as np

import maoea

ENDED, KILLED, STOPPED, POOL_BROKE, INTERRUPTED = 0, -signal.SIGKILL, 10, 11, 12
NEVER = 10**9


@dataclass
class Simulator:
    """Sound for every design, unless it `has_a_bad_region`. Troubles come at a given call."""

    counter: Path
    has_a_bad_region: bool
    trouble: str = "none"
    strikes_at: int = NEVER
    outage_from: int = NEVER

    def __call__(self, X):
        with self.counter.open("ab", buffering=0) as file:  # all processes count here
            file.write(b".")
            call = file.tell()
        if call in (self.strikes_at, self.outage_from):
            time.sleep(0.02)  # so that others overtake it
        if call == self.strikes_at and self.trouble == "kill":
            os.killpg(0, signal.SIGKILL)  # the job has a process group of its own
        if call == self.strikes_at and self.trouble == "worker dies":
            os.kill(os.getpid(), signal.SIGKILL)
        if call == self.strikes_at and self.trouble == "Ctrl-C":
            raise KeyboardInterrupt
        if self.counter.stat().st_size >= self.outage_from:
            raise ConnectionError("no server")
        a, b, c = np.transpose(X) / 9
        a = np.where(self.has_a_bad_region & (b > 0.85), np.nan, a)
        return np.transpose([a * b, a * (1 - b), 1 - a + c])


def make_pool(kind, can_start):
    initializer = None if can_start else sys.exit
    if kind == "none":
        return nullcontext()
    if kind == "threads":
        return ThreadPoolExecutor(2, initializer=initializer)
    return ProcessPoolExecutor(2, multiprocessing.get_context(kind), initializer)


def in_a_job(call, pool_kind, can_start):
    """Make the call in a process of its own, and say how that ended."""

    def job():
        os.setpgid(0, 0)
        try:
            with make_pool(pool_kind, can_start) as pool:
                call(executor=pool)
        except BrokenExecutor:
            sys.exit(POOL_BROKE)
        except KeyboardInterrupt:
            sys.exit(INTERRUPTED)
        except ValueError as error:
            is_outage = "nearly all designs fail" in str(error) or "now fail" in str(error)
            sys.exit(STOPPED if is_outage else error)

    resource_tracker.ensure_running()  # outside the job, so that it tidies up after a kill
    process = multiprocessing.get_context("fork").Process(target=job)
    process.start()
    process.join()
    assert process.exitcode in (ENDED, KILLED, STOPPED, POOL_BROKE, INTERRUPTED)
    return process.exitcode


def check(pool, seed, folder):
    """Assert that the run ends as an unbroken one. Returns how the calls before the last ended."""
    rng, log = random.Random(f"{pool} {seed}"), folder / "schedule.db"
    simulator = Simulator(folder / "calls", has_a_bad_region=rng.random() < 0.3)
    forms = {"vectorized": rng.random() < 0.3, "integrality": rng.random() < 0.4}
    problem = maoea.Problem(simulator, 0, [9, 9, 9], **forms)
    algorithm = rng.choice(["AnD", "AnD", "NSGA-III", "MOEA/D"])
    settings = {"evaluations": 600, "population": rng.choice([6, 21, 100]), "seed": seed}

    def call(**more):
        return maoea.minimize(problem, algorithm, failures="skip", log=log, **settings, **more)

    unbroken = maoea.minimize(problem, algorithm, failures="skip", **settings)
    troubles = {"none": [], "threads": ["pool cannot start"]}.get(
        pool, ["pool cannot start", "worker dies"]
    )
    endings, is_down, died_at_once = Counter(), False, False
    for _ in range(rng.randint(2, 4 if pool == "spawn" else 8)):
        simulator.counter.write_bytes(b"")
        simulator.trouble = rng.choice(["kill", "kill", "Ctrl-C", "outage", "outage", *troubles])
        most = 6 if forms["vectorized"] else rng.choice([3, 30, 120])
        simulator.strikes_at = rng.randint(1, most)
        simulator.outage_from = 0 if is_down else NEVER
        if not is_down and simulator.trouble != "pool cannot start" and rng.random() < 0.2:
            simulator.outage_from = rng.randint(1, most)  # besides the other trouble
        if simulator.trouble == "outage":
            simulator.outage_from = min(simulator.outage_from, simulator.strikes_at)
        ending = in_a_job(call, pool, can_start=simulator.trouble != "pool cannot start")
        calls = simulator.counter.stat().st_size
        if calls >= simulator.outage_from:  # it lasts until it has stopped a run, or even longer
            is_down = ending != STOPPED or rng.random() < 0.3
        died_at_once |= ending in (KILLED, POOL_BROKE) and calls >= simulator.strikes_at <= 3
        if ending == ENDED:
            break
        endings[ending] += 1

    simulator.trouble, simulator.outage_from = "none", 0
    if is_down and in_a_job(call, pool, can_start=True) == STOPPED:
        endings[STOPPED] += 1
        is_down = False
    simulator.strikes_at = simulator.outage_from = NEVER
    result = call()
    # The two cases in which the docs ask for `forget_failures`: the budget has ended during an
    # outage, or a call has died in its first new evaluation, which may look like a second crash.
    if not are_same(result, unbroken) and (is_down or (died_at_once and has_blamed(log))):
        maoea.forget_failures(log)
        endings["forgotten"] += 1
        result = call()
    assert are_same(result, unbroken), (pool, seed)
    return endings


def are_same(a, b):
    return np.array_equal(a.X, b.X) and np.array_equal(a.F, b.F) and a.failed == b.failed


def has_blamed(log):
    return b"crashed or was killed twice" in log.read_bytes()


if __name__ == "__main__":
    total = Counter()
    for seed in range(int(sys.argv[2]), int(sys.argv[3]) + 1):
        with tempfile.TemporaryDirectory() as folder:
            tempfile.tempdir = folder  # for the files that an interrupted run saves
            total += check(sys.argv[1], seed, Path(folder))
            tempfile.tempdir = None
    print("All ended as unbroken runs. Exit codes on the way:", dict(total))
