"""Ours beside pymoo, pygmo and pymoors: one process, one thread, the same population and budget.

A peer that is not installed is left out. Writes benchmarks/results/against_peers.csv.
"""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", RAYON_NUM_THREADS="1")

import time
from functools import partial
from importlib.util import find_spec
from itertools import product
from pathlib import Path

import pandas as pd
import peers

import maoea
from maoea import parts

ALGORITHMS = ("AnD", "RVEA", "SPEA2+SDE", "MOEA/D", "NSGA-III", "MOMBI-II", "MOEA/DD", "Two_Arch2")
PROBLEMS = ("DTLZ2", "WFG7")
ROUNDS = 3


def and_from_parts(objectives, n, rng, ideal):
    order = rng.permutation(len(objectives))
    points = parts.normalise(objectives[order], ideal)
    return order[parts.thin_by_angle(points, n, parts.isolation(points))]


def ours(problem):
    def run(algorithm, seed, evaluations=peers.EVALUATIONS):
        means = {"evaluations": evaluations, "population": peers.POPULATION[problem.n_obj]}
        return maoea.minimize(problem, algorithm, seed=seed, progress=False, **means).F

    algorithms = {"AnD from parts": and_from_parts} | {name: name for name in ALGORITHMS}
    for algorithm in algorithms.values():
        run(algorithm, 0, evaluations=5_000)  # compile
    return {name: partial(run, algorithm) for name, algorithm in algorithms.items()}


def rounds_of(library, problem):
    """pymoo is by far the slowest, so it runs only once, and only on two problems."""
    if library != "pymoo":
        return ROUNDS
    return 1 if problem.name == "DTLZ2" and problem.n_obj in (3, 10) else 0


def measure(problem):
    """The libraries take turns in each round, so that all meet the same noise."""
    libraries, front = {"maoea": ours(problem)}, problem.reference_front("random")
    for name in ("pymoo", "pygmo", "pymoors"):
        if find_spec(name):
            libraries[name] = getattr(peers, name)(problem)
    for seed, (library, runs) in product(range(1, ROUNDS + 1), libraries.items()):
        if seed > rounds_of(library, problem):
            continue
        for algorithm, run in runs.items():
            start = time.process_time()
            objectives = run(seed)
            seconds, igd = time.process_time() - start, maoea.igd(objectives, front)
            yield problem.name, problem.n_obj, algorithm, library, seconds, igd


if __name__ == "__main__":
    problems = [maoea.get_problem(name, m) for name, m in product(PROBLEMS, peers.POPULATION)]
    rows = [row for problem in problems for row in measure(problem)]
    case = ["problem", "m", "algorithm", "library"]
    frame = pd.DataFrame(rows, columns=[*case, "seconds", "igd"])
    medians = frame.groupby(case, sort=False).median().round(3)
    print(medians.to_string())
    medians.to_csv(Path(__file__).parent / "results/against_peers.csv")
