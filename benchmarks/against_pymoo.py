"""Ours and pymoo's side by side: one process, one thread, the same vectors and budget.

Writes benchmarks/results/against_pymoo.csv. Takes about 25 minutes, most of it pymoo's MOEA/D.
"""

import os

os.environ.update(OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1", MKL_NUM_THREADS="1")

import time
from pathlib import Path

import pandas as pd
import pymoo.optimize
import pymoo.problems
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.moo.rvea import RVEA
from pymoo.decomposition.pbi import PBI

import maoea
from maoea.algorithms import NAMES
from maoea.operators.vectors import reference_vectors

EVALUATIONS, ROUNDS = 90_000, 5
POPULATIONS = {5: 212, 10: 276, 15: 136}
OURS = [name for name in NAMES if not name.startswith("C-")]


def cpu_seconds(function, *arguments, **options):
    start = time.process_time()
    function(*arguments, **options)
    return time.process_time() - start


def measure(name, m):
    """Median CPU seconds over the rounds, which alternate so that both meet the same noise."""
    problem, size = maoea.get_problem(name, m), POPULATIONS[m]
    positions = {"k": 2 * (m - 1)} if "WFG" in name else {}
    peer = pymoo.problems.get_problem(name.lower(), n_var=problem.n_var, n_obj=m, **positions)
    vectors = reference_vectors(m, size, "shrunk")
    theirs = {
        "NSGA-III": NSGA3(vectors, pop_size=size, eliminate_duplicates=False),
        "RVEA": RVEA(vectors, pop_size=size, eliminate_duplicates=False),
        "MOEA/D": MOEAD(vectors, n_neighbors=20, decomposition=PBI()),  # never eliminates them
    }
    for algorithm in OURS:  # compile
        maoea.minimize(problem, algorithm, evaluations=20 * size, seed=0, progress=False)
    ours, others = [], []
    for seed in range(1, ROUNDS + 1):
        run = {"evaluations": EVALUATIONS, "population": size, "seed": seed, "progress": False}
        ours.append({a: cpu_seconds(maoea.minimize, problem, a, **run) for a in OURS})
        due = {"NSGA-III": seed % 2, "RVEA": seed % 2, "MOEA/D": seed == 2}  # 3, 3 and 1 rounds
        limit = "n_eval", EVALUATIONS
        others.append(
            {
                a: cpu_seconds(pymoo.optimize.minimize, peer, theirs[a], limit, seed=seed)
                for a in theirs
                if due[a]
            }
        )
    ours, others = pd.DataFrame(ours).median(), pd.DataFrame(others).median()
    for algorithm in OURS:
        against = algorithm if algorithm in theirs else "NSGA-III"
        yield {
            **{"problem": name, "m": m, "algorithm": algorithm, "seconds": ours[algorithm]},
            **{"against": against, "pymoo_seconds": others[against]},
            "ratio": others[against] / ours[algorithm],
        }


if __name__ == "__main__":
    frames = []
    for m in POPULATIONS:
        for name in ("DTLZ2", "WFG4"):
            frames.append(pd.DataFrame(measure(name, m)).round(3))
            print(frames[-1].to_string(index=False), flush=True)
    pd.concat(frames).to_csv(Path(__file__).parent / "results/against_pymoo.csv", index=False)
