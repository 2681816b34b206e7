"""An input that is edited while a study runs never puts two problems into one table.

A process imports a user's module once, so each job here is a copy of this process.
"""

import gc
import sys
from multiprocessing import get_context
from pathlib import Path

import pandas as pd
import pytest

from maoea.study.file.loading import load_study
from maoea.study.runs import own_code
from maoea.study.scores import scoring
from maoea.workflow import jobs, plan
from maoea.workflow.audit import audit

from conftest import write_study
from scheduler import bring_up_to_date, due_jobs

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="it cannot fork")

MODEL = """
import os, sqlite3, sys
from pathlib import Path
import numpy as np, maoea

def read():
    return float(Path("shift.txt").read_text())

{}

def function(X):
    return np.column_stack([X[:, 0], 1 - X[:, 0] + X[:, 1]]) + shift()

problem = maoea.Problem(function, [0, 0], [1, 1], front={})
"""
FRONT = [[0, 1], [1, 0]]
AT_IMPORT = "SHIFT = read()\nshift = lambda: SHIFT"
WAYS = {  # the code, and the file to edit
    "on each call": ("shift = read", "shift.txt"),
    "at import": (AT_IMPORT, "shift.txt"),
    "imported": ("from shifts import SHIFT\nshift = lambda: SHIFT", "shifts.py"),
    "in the module": ("shift = lambda: 0.0", "shifted.py"),
}
TWINS = [
    {"name": name, "use": "AnD", "options": {"mutation_index": 9 + k}}
    for k, name in enumerate("AB")
]
SCORES = Path("results/small/tables/runs.csv")


@pytest.fixture(scope="module", autouse=True)
def loaded(tmp_path_factory):
    """Load the compiled code and take the package's digests once, for all copies."""
    with pytest.MonkeyPatch.context() as patch:
        patch.chdir(tmp_path_factory.mktemp("loaded"))
        Path("to_load.py").write_text(MODEL.format("shift = lambda: 0", None))
        problems = [{"name": "Own", "use": "to_load:problem"}]
        bring_up_to_date(write_study(Path(), seeds=1, algorithms=["AnD"], problems=problems))


def in_a_copy(function, *arguments):
    """The exit status of a process that calls the function."""

    def work():
        gc.disable()  # a collection would copy all the memory that is shared
        own_code._recorder.cache_clear()
        sys.exit(function(*arguments))

    copy = get_context("fork").Process(target=work)
    copy.start()
    copy.join()
    return copy.exitcode


def prepare(code, front=FRONT):
    Path("shifted.py").write_text(MODEL.format(code, front))
    Path("shift.txt").write_text("0.0")
    Path("shifts.py").write_text("SHIFT = 0.0")
    problems = [{"name": "Own", "use": "shifted:problem"}]
    write_study(Path(), seeds=1, evaluations=36, algorithms=TWINS, problems=problems)


def begin():
    study = load_study("small.yaml")
    audit(study)
    plan.write(study)
    Path("due").write_text("\n".join(" ".join(job) for job in [*due_jobs(study), ["collect"]]))


def job(rule, *wildcard):
    arguments = "results/small/plan.yaml", "job.log", f"steps.{rule}", *wildcard
    return in_a_copy(jobs.main, *arguments)


def run_study(edit=None, before=None):
    """The log of the job that failed, or None. A file is edited before the job of that number."""
    assert in_a_copy(begin) == 0
    for number, line in enumerate(Path("due").read_text().splitlines()):
        if number == before:
            change(edit)
        Path("job.log").unlink(missing_ok=True)
        if job(*line.split()):
            return Path("job.log").read_text()
    return None


def change(file, old="0.0", new="5.0"):
    Path(file).write_text(Path(file).read_text().replace(old, new))


def igds():
    scores = pd.read_csv(SCORES)
    assert "does not repeat" not in SCORES.read_text()
    return list(scores["igd"])


@pytest.mark.parametrize("way", WAYS)
def test_an_edit_between_two_algorithms_is_refused_by_name_and_then_mended(way, here):
    code, file = WAYS[way]
    prepare(code)
    assert f"{file} changed while the study was running" in run_study(file, before=1)
    assert not SCORES.exists()
    assert run_study() is None and min(igds()) > 6


@pytest.mark.parametrize("before", [2, 3, 4], ids=["pool", "score", "collect"])
def test_an_edit_after_the_runs_that_is_undone_leaves_no_trace(before, here):
    prepare(AT_IMPORT, front=None)
    assert "shift.txt changed while" in run_study("shift.txt", before)
    change("shift.txt", "5.0", "0.0")
    assert run_study() is None and max(igds()) < 1
    assert "run" not in Path("due").read_text()


def test_algorithms_that_are_scored_apart_do_not_meet_in_a_table(here, monkeypatch):
    monkeypatch.setattr(scoring, "_RUNS_IN_A_GROUP", 1)
    prepare(AT_IMPORT)
    assert in_a_copy(begin) == 0
    run_a, run_b, score_a, _, _ = map(str.split, Path("due").read_text().splitlines())
    assert job(*run_a) == job(*score_a) == 0
    change("shift.txt")
    assert job(*run_b) == 0
    assert job("table", "comparison_hv") == job("figure", "comparison_Own") == 1
    assert Path("job.log").read_text().count("ValueError: shift.txt changed while") >= 2


def test_an_edit_that_also_moves_the_front_is_named(here):
    prepare(AT_IMPORT, front=f"np.array({FRONT}) + SHIFT")
    assert "shift.txt changed while" in run_study("shift.txt", before=1)


def test_an_edit_in_the_middle_of_a_job_is_refused_even_if_it_is_undone(here):
    replaced = """
def shift():
    value = read()
    if sys.argv == ["editing"] and os.path.exists("other.txt"):
        os.replace("other.txt", "shift.txt")  # as an editor would, unseen by the recorder
    return value
"""
    prepare(replaced)
    Path("other.txt").write_text("5.0")
    assert in_a_copy(begin) == 0
    run_a, run_b, score, _ = map(str.split, Path("due").read_text().splitlines())
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "argv", ["editing"])
        assert job(*run_a) == 0
    change("shift.txt", "5.0", "0.0")
    assert job(*run_b) == 0 and job(*score) == 1
    assert "shift.txt changed while" in Path("job.log").read_text()
    assert run_study() is None and max(igds()) < 1


@pytest.mark.parametrize(
    "writing",
    [
        'Path("calls").write_text(Path("calls").read_text() + ".")',
        'sqlite3.connect("calls").executescript(f"PRAGMA user_version = {os.getpid()}")',
        'os.listdir("out"); Path("out", str(os.getpid())).write_text("")',
    ],
    ids=["a file", "a database", "a folder"],
)
def test_what_the_code_itself_rewrites_stops_no_study(writing, here):
    prepare(f"def shift():\n    {writing}\n    return 0")
    Path("calls").touch()
    Path("out").mkdir()
    assert run_study() is None and max(igds()) < 1


@pytest.mark.slow
def test_an_edit_to_a_file_that_python_does_not_open_is_refused(here):
    unseen = """
import ctypes
c, text = ctypes.CDLL(None), ctypes.create_string_buffer(9)
c.read(c.open(b"shift.txt", 0), text, 8)
shift = lambda: float(text.value)
"""
    prepare(unseen)
    assert "A on Own, m = 2 reads outside Python changed" in run_study("shift.txt", before=1)
    assert run_study() is None and min(igds()) > 6


@pytest.mark.slow
def test_code_that_differs_in_every_process_is_scored_with_a_remark(here):
    prepare("shift = lambda: os.getpid() / 1e6")
    write_study(
        here, seeds=1, algorithms=["AnD"], problems=[{"name": "Own", "use": "shifted:problem"}]
    )
    assert run_study() is None and "does not repeat" in SCORES.read_text()
