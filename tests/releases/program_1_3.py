"""A user's program written against release 1.3, with what its docs added to 1.2's.

It passes on that release, and must pass on every later one. So never change it to suit the code.
"""

import numpy as np

import maoea
from releases.program_1_0 import in_a_process

SMALL = {"evaluations": 120, "population": 12, "seed": 1}


def new_options():
    problem = maoea.get_problem("DTLZ2", 3)
    normalised = maoea.get_algorithm("SPEA2+SDE", objectives="normalised")
    assert maoea.minimize(problem, normalised, **SMALL).settings["algorithm"] == "SPEA2+SDE"
    lapack = maoea.get_algorithm("NSGA-III", intercepts="lapack")
    assert len(maoea.minimize(problem, lapack, **SMALL)) == 12


def a_maf_problem_and_rows_of_a_result():
    problem = maoea.get_problem("MaF1", 3)
    result = maoea.minimize(problem, "AnD", **SMALL)
    assert problem.reference_front().shape == (10_000, 3)
    assert len(result[:5]) == 5 and len(result[result.F[:, 0] > 0]) == 12


def a_selection_with_an_option_called_ideal():
    def nearest(objectives, n, rng, ideal=(0, 0, 1)):
        assert tuple(ideal) == (0, 0, 1)
        return np.argsort(np.linalg.norm(objectives - ideal, axis=1))[:n]

    assert len(maoea.minimize(maoea.get_problem("DTLZ2", 3), nearest, **SMALL)) == 12


def commands(maoea_command):
    """`maoea_command` runs the command with some words, and gives its exit status and output."""
    words = "run AnD DTLZ2 -m 3 --evaluations 200 --option parents=random"
    status, output = maoea_command(*words.split())
    assert status == 0 and "parents=random" in output


PARTS = [new_options, a_maf_problem_and_rows_of_a_result, a_selection_with_an_option_called_ideal]

if __name__ == "__main__":
    for part in PARTS:
        part()
    commands(in_a_process)
