"""The precision of sampled hypervolume, on real final populations.

The error is the spread over independent scramblings of the samples. It is set beside the standard
error of a million uniform samples. Small volumes are set beside exact ones.
Writes benchmarks/results/hypervolume.csv and small_hypervolume.csv.
"""

from pathlib import Path

import numpy as np
import pandas as pd

import maoea
from maoea.problems.fronts import front_bound

ALGORITHMS, PROBLEMS = ("AnD", "RVEA", "MOEA/D", "Two_Arch2"), ("DTLZ1", "DTLZ2", "WFG1", "WFG4")
SCRAMBLINGS = 24
RESULTS = Path(__file__).parent / "results"


def measure(m):
    rows, sets, ones = [], [], np.ones(m)
    for name in PROBLEMS:
        problem = maoea.get_problem(name, m)
        for algorithm in ALGORITHMS:
            F = maoea.minimize(problem, algorithm, seed=1, progress=False).F
            points = F / (1.1 * front_bound(name, m))
            sets.append(points[(points < 1).all(axis=1)])
            rows.append({"problem": name, "m": m, "algorithm": algorithm})
    values = np.array(
        [[maoea.hypervolume(p, ones, seed=seed) for p in sets] for seed in range(SCRAMBLINGS)]
    )
    hv, box = values.mean(axis=0), np.array([np.prod(1 - p.min(axis=0)) for p in sets])
    return pd.DataFrame(rows).assign(
        hv=hv,
        error=values.std(axis=0, ddof=1),
        error_of_a_million=np.sqrt(hv * (box - hv) / 1e6),
    )


def small_volumes():
    """The exact volume can take too long for a whole population, so every sixth member is taken."""
    for name in ("Minus-DTLZ1", "Minus-DTLZ2", "Minus-WFG1", "Minus-WFG4", "MaF1", "MaF8", "MaF9"):
        problem, ones = maoea.get_problem(name, 10), np.ones(10)
        front = problem.reference_front("random")
        step = 1 if name in ("MaF8", "MaF9") else 6  # a degenerate front's is quick
        for algorithm in ALGORITHMS:
            F = maoea.minimize(problem, algorithm, seed=1, progress=False).F[::step]
            points = (F - front.min(axis=0)) / (1.1 * np.ptp(front, axis=0))
            exact, sampled = (maoea.hypervolume(points, ones, exact=way) for way in (True, False))
            yield name, algorithm, exact, sampled, abs(sampled / exact - 1) if exact else sampled


if __name__ == "__main__":
    columns = ["problem", "algorithm", "exact", "sampled", "error"]
    frame = pd.DataFrame(small_volumes(), columns=columns)
    print(frame.to_string(index=False))
    frame.to_csv(RESULTS / "small_hypervolume.csv", index=False, float_format="%.4g")
    frame = pd.concat([measure(10), measure(15)])
    print(frame.to_string(index=False))
    frame.to_csv(RESULTS / "hypervolume.csv", index=False, float_format="%.4g")
