"""The README's problem, which is written in Python, beside pygmo.

Writes benchmarks/results/own_problem.csv.
"""

import time
from contextlib import redirect_stdout
from functools import partial
from importlib.util import find_spec
from pathlib import Path

import numpy as np
import pandas as pd
import peers
from against_peers import ALGORITHMS, ROUNDS
from first_call import EXAMPLE

import maoea

RESULTS = Path(__file__).parent / "results"


class ForPygmo:
    """pygmo asks for one solution at a time, as our MOEA/D and MOEA/DD do."""

    def __init__(self, function, problem):
        self.function, self.problem = function, problem

    def fitness(self, x):
        return self.function(x[None])[0]

    def get_bounds(self):
        return self.problem.lower, self.problem.upper

    def get_nobj(self):
        return self.problem.n_obj


def calls_alone(function, problem, seed):
    """What any algorithm must spend that evaluates its children one at a time."""
    shape = peers.EVALUATIONS, 1, problem.n_var
    for x in np.random.default_rng(seed).uniform(problem.lower, problem.upper, shape):
        function(x)


def runs():
    """The budget and the population are as on the built-in problems. The libraries take turns."""
    example = {}
    with redirect_stdout(None):
        exec(EXAMPLE, example)
    function, problem = example["distances"], example["problem"]
    size = peers.POPULATION[problem.n_obj]
    ours = partial(maoea.minimize, problem, population=size, progress=False)
    jobs = {"the calls alone": partial(calls_alone, function, problem)}
    if find_spec("pygmo"):
        from pygmo import moead

        theirs = ForPygmo(function, problem)
        jobs["pygmo's MOEA/D"] = partial(peers.run_pygmo, theirs, size, moead, peers.PYGMOS_MOEAD)
    for algorithm in ALGORITHMS:
        ours(algorithm, evaluations=5_000, seed=0)  # compile
        jobs[algorithm] = partial(ours, algorithm, evaluations=peers.EVALUATIONS)
    for seed in range(ROUNDS):
        for what, job in jobs.items():
            start = time.process_time()
            job(seed=seed)
            yield what, time.process_time() - start


if __name__ == "__main__":
    frame = pd.DataFrame(runs(), columns=["what", "seconds"])
    medians = frame.groupby("what", sort=False).median().round(2)
    print(medians)
    medians.to_csv(RESULTS / "own_problem.csv")
