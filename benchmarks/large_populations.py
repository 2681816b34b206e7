"""Time and memory of all eight algorithms, with populations far larger than the paper's.

Each run is a process of its own, so that it has its own peak of memory.
Writes benchmarks/results/large_populations.csv.
"""

import resource
import subprocess
import sys
import time
from pathlib import Path

import pandas as pd
from against_peers import ALGORITHMS
from peers import EVALUATIONS

import maoea

RESULTS = Path(__file__).parent / "results"
SIZES = [(10, 2_760), (5, 2_000)]  # objectives and population, on DTLZ2


def run(algorithm, m, population, evaluations):
    """Print the CPU seconds of the run, and the most megabytes that the process has held."""
    problem = maoea.get_problem("DTLZ2", m)
    maoea.minimize(problem, algorithm, evaluations=3_000, seed=0)  # load the compiled code
    start = time.process_time()
    maoea.minimize(
        problem, algorithm, evaluations=evaluations, population=population, seed=1, progress=False
    )
    print(time.process_time() - start, resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e3)


def measure(*arguments):
    command = [sys.executable, __file__, *map(str, arguments)]
    return map(float, subprocess.check_output(command).split())


def main():
    rows = []
    for algorithm in ALGORITHMS:
        measure(algorithm, 10, 276, 1_000)  # so that the compiler's memory counts in no row
        for m, population in SIZES:
            rows.append([algorithm, m, population, *measure(algorithm, m, population, EVALUATIONS)])
    frame = pd.DataFrame(rows, columns=["algorithm", "m", "population", "seconds", "memory_mb"])
    print(frame.round(2).to_string(index=False))
    frame.round(2).to_csv(RESULTS / "large_populations.csv", index=False)


if __name__ == "__main__" and len(sys.argv) > 1:
    run(sys.argv[1], *map(int, sys.argv[2:]))
elif __name__ == "__main__":
    main()
