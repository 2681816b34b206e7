"""What ties cost: the README's depot with rounded or flat distances, against the plain one.

Each time is the least of three runs, in CPU seconds. Writes benchmarks/results/ties.csv.
"""

import time
from pathlib import Path

import numpy as np
import pandas as pd

import maoea
from maoea.algorithms import NAMES

TOWNS = np.array([[0, 0], [9, 1], [8, 7], [2, 9], [4, 3]])
GENERATIONS = {212: 94, 2_120: 6}  # for each population. The first is the README's budget
CASES = {
    "plain": lambda distances: distances,
    "whole km": np.round,
    "tenths of a km": lambda distances: distances.round(1),
    "beyond 7 km": lambda distances: np.maximum(distances - 7, 0),
    "beyond 9 km": lambda distances: np.maximum(distances - 9, 0),
}


def seconds(algorithm, change, population):
    def objectives(X):
        return change(np.linalg.norm(X[:, None] - TOWNS, axis=2))

    problem = maoea.Problem(objectives, [0, 0], [10, 10])
    sizes = {"population": population, "evaluations": population * GENERATIONS[population]}
    start = time.process_time()
    maoea.minimize(problem, algorithm, seed=1, progress=False, **sizes)
    return time.process_time() - start


def main():
    rows = []
    for algorithm in (name for name in NAMES if not name.startswith("C-")):
        for population in GENERATIONS:
            for case, change in CASES.items():
                least = min(seconds(algorithm, change, population) for _ in range(3))
                rows.append([algorithm, population, case, round(least, 4)])
    frame = pd.DataFrame(rows, columns=["algorithm", "population", "case", "seconds"])
    print(frame.pivot_table("seconds", ["algorithm", "population"], "case").to_string())
    frame.to_csv(Path(__file__).parent / "results/ties.csv", index=False)


if __name__ == "__main__":
    main()
