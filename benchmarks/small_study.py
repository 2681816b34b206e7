"""The manual's first study from start to end, beside the cost of importing its packages once.

Compiled code and Python's bytecode are in place, as they are from the second study on.
Writes benchmarks/results/small_study.csv.
"""

import json
import os
import resource
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

import pandas as pd

RESULTS = Path(__file__).parent / "results"
STUDY = Path(__file__).resolve().parents[1] / "examples/own_algorithm/study.yaml"
IMPORTS = "import snakemake, numba, pandas, scipy.stats, matplotlib"
ROUNDS = 3


def cpu_seconds(*words):
    """The CPU time of a new interpreter, and of all that it starts."""
    variables = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    variables.pop("PYTHONDONTWRITEBYTECODE", None)
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run([sys.executable, *words], env=variables, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def one_round():
    with TemporaryDirectory() as folder:
        command = "-m", "maoea", "study", str(STUDY), "--out", folder
        study = cpu_seconds(*command)
        manifest = Path(folder, "results/own-algorithm/tables/manifest.json")
        return {
            "the imports": cpu_seconds("-c", IMPORTS),
            "the study": study,
            "its runs": json.loads(manifest.read_text())["run_cpu_seconds"],
            "again, with nothing to do": cpu_seconds(*command),
        }


if __name__ == "__main__":
    one_round()  # this one only compiles
    seconds = pd.DataFrame(one_round() for _ in range(ROUNDS)).median()
    frame = pd.DataFrame({"seconds": seconds, "times_the_imports": seconds / seconds.iloc[0]})
    frame = frame.round(2).rename_axis("what")
    print(frame)
    frame.to_csv(RESULTS / "small_study.csv")
