"""The README's example as a whole script: with nothing compiled, later, and in pymoo.

Python's own bytecode is in place, as it is after `pip install`. Without it, each import would add
seconds to both libraries, and hide how much of our time is numba's.
Writes benchmarks/results/first_call.csv.
"""

import os
import re
import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

RESULTS = Path(__file__).parent / "results"
ROUNDS = 1
README = (Path(__file__).parents[1] / "README.md").read_text("utf-8")
EXAMPLE = re.search(r"```python\n(.*?)```", README, re.S)[1]
WITH_MOEADD = re.sub(r"minimize\(problem, (\".*?\", )?", 'minimize(problem, "MOEA/DD", ', EXAMPLE)
assert WITH_MOEADD != EXAMPLE
IN_PYMOO = """
import numpy as np, pandas as pd
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.core.problem import Problem
from pymoo.optimize import minimize
from pymoo.util.ref_dirs import get_reference_directions

towns = np.array([[0, 0], [9, 1], [8, 7], [2, 9], [4, 3]])

class Depot(Problem):
    def _evaluate(self, X, out):
        out["F"] = np.linalg.norm(X[:, None] - towns, axis=2)

algorithm = NSGA3(get_reference_directions("das-dennis", 5, n_partitions=6), pop_size=212)
result = minimize(Depot(n_var=2, n_obj=5, xl=0, xu=10), algorithm, ("n_eval", 20_000), seed=1)
print(pd.DataFrame(np.hstack([result.F, result.X])))
"""


def script_seconds(code, cache):
    """The CPU time of a whole new interpreter."""
    variables = os.environ | {"NUMBA_CACHE_DIR": cache, "OPENBLAS_NUM_THREADS": "1"}
    variables.pop("PYTHONDONTWRITEBYTECODE", None)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, "-c", code], env=variables, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def first_calls():
    with TemporaryDirectory() as cache:  # these two only leave the bytecode of all that they import
        script_seconds(EXAMPLE, cache)
        script_seconds(IN_PYMOO, cache)
    for _ in range(ROUNDS):
        with TemporaryDirectory() as cache:
            yield "maoea, first call", script_seconds(EXAMPLE, cache)
            yield "maoea, later calls", script_seconds(EXAMPLE, cache)
            yield "pymoo", script_seconds(IN_PYMOO, cache)
    with TemporaryDirectory() as cache:  # the algorithm that takes longest to compile
        yield "MOEA/DD, first call", script_seconds(WITH_MOEADD, cache)


if __name__ == "__main__":
    frame = pd.DataFrame(first_calls(), columns=["what", "seconds"])
    medians = frame.groupby("what", sort=False).median().round(2)
    print(medians)
    medians.to_csv(RESULTS / "first_call.csv")
