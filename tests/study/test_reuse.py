"""No edit leaves an old number in place, and none costs more runs than it must.

A process imports a user's module once, so each step here is a process of its own. `edit` keeps a
file's time, as ``cp -p`` and unzip do.
"""

import re
import shutil
import time
from pathlib import Path

import pytest

from conftest import edit, write_study
from scheduler import in_a_new_process

PROBLEM = """
import os, sys
from pathlib import Path
import numpy as np, maoea

sys.path.insert(0, str(Path(__file__).parent.parent / "lib"))
import helper

base = maoea.get_problem("DTLZ2", 3)
def function(X):
    shift = np.loadtxt(Path(__file__).with_name("shift.txt")) + float(os.environ.get("SHIFT", 0))
    return base.evaluate(X)[0] + shift + helper.SHIFT
problem = maoea.Problem(function, base.lower, base.upper, front=base.reference_front())
"""
LATE_READER = """
from pathlib import Path

def select(objectives, n, rng):
    if objectives.sum(axis=1).mean() > 1.75:  # as in the first generations, which are replayed
        return objectives.sum(axis=1).argsort()[:n]
    column = int(Path(__file__).with_name("column.txt").read_text())
    return objectives[:, column].argsort()[:n]
"""
LAUNCHER = """
import sys

def select(objectives, n, rng):
    sys.audit("subprocess.Popen", None, 'solver "my model.txt"', None, None)  # as on Windows
    return range(n)
"""


def own_study(folder, shift, **changes):
    folder.mkdir()
    (folder / "model.py").write_text(PROBLEM)
    (folder / "shift.txt").write_text(shift)
    (folder.parent / "lib").mkdir(exist_ok=True)
    (folder.parent / "lib/helper.py").write_text("SHIFT = 0\n")
    problems = [{"name": "Own", "use": "model:problem"}]
    return write_study(folder, seeds=1, algorithms=["AnD"], problems=problems, **changes)


def update(file, name="small", **variables):
    """How many runs were made, and the first run's IGD."""
    output = in_a_new_process(file, **variables)
    row = Path("results", name, "tables/runs.csv").read_text().splitlines()[1]
    return sum(map(int, re.findall(r"(\d+) run,", output))), float(row.split(",")[5])


@pytest.mark.slow
def test_whatever_a_problem_reads_or_imports_counts(here):
    file = own_study(here / "study", "0")
    made, first = update(file)
    assert made == 1
    edit(here / "study/model.py", "base =", "# a comment\nbase =")
    assert update(file) == (0, first)
    edit(here / "study/shift.txt", "0", "1")
    made, second = update(file)
    assert made == 1 and second > first + 1
    edit(here / "lib/helper.py", "0", "1")
    made, third = update(file)
    assert made == 1 and third > second + 1
    made, fourth = update(file, SHIFT="1")
    assert made == 1 and fourth > third + 1
    edit(here / "lib/helper.py", "1", "0")
    edit(here / "study/shift.txt", "1", "0")
    assert update(file) == (0, first)  # the first run was set aside, not lost


@pytest.mark.slow
def test_studies_share_runs_by_content_and_not_by_name_or_place(here):
    _, first = update(own_study(here / "one", "0", name="one"), "one")
    made, other = update(own_study(here / "two", "5", name="two"), "two")
    assert made == 1 and other > first + 5
    shutil.rmtree("one")
    assert update(own_study(here / "moved", "0", name="three"), "three") == (0, first)


@pytest.mark.slow
def test_a_file_that_is_first_read_late_in_a_run_counts(here):
    (here / "late.py").write_text(LATE_READER)
    (here / "column.txt").write_text("0")
    mine = {"name": "Mine", "use": "late:select"}
    file = write_study(here, seeds=1, algorithms=[mine], evaluations=2400)
    _, first = update(file)
    edit(here / "column.txt", "0", "1")
    made, second = update(file)
    assert made == 1 and second != first


@pytest.mark.slow
def test_a_file_that_is_named_to_another_program_counts(here):
    (here / "launcher.py").write_text(LAUNCHER)
    file = write_study(here, seeds=1, algorithms=[{"name": "Mine", "use": "launcher:select"}])
    for content, runs in (("a", 1), ("a", 0), ("b", 1)):
        (here / "my model.txt").write_text(content)
        time.sleep(0.1)  # a file as new as the program's start would count as its output
        assert update(file)[0] == runs
