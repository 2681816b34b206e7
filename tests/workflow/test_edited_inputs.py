"""An input that is edited while a study runs never puts two problems into one table.

A process imports a user's module once, so each job here is a copy of this process.
"""

import gc
import json
import shutil
import sys
from multiprocessing import get_context
from pathlib import Path

import pandas as pd
import pytest

from maoea.study.file.loading import load_study
from maoea.study.runs import own_code
from maoea.study.scores import scoring
from maoea.workflow.__main__ import main

from conftest import write_study
from scheduler import begin, bring_up_to_date, command_of, due_jobs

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
LOG = Path("results/small/job.log")
# Python never opens the file, and only designs near the front feel it. A run's start has none.
GOOD_DESIGNS_ONLY = """
import numpy as np, maoea, os

def function(X):
    height = X[:, 1:].mean(axis=1)
    F = np.column_stack([X[:, 0], 1 - X[:, 0]]) + height[:, None]
    {}
    return F + (height[:, None] < 0.12) * 0.05 * os.path.exists("switch")

problem = maoea.Problem(function, [0] * 12, [1] * 12, front=[[0, 1], [1, 0]])
"""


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


def write_jobs():
    study = begin(load_study("small.yaml"))
    due = [*due_jobs(study), ["collect"]]
    others = [("table", "comparison_hv"), ("figure", "comparison_Own")]
    commands = [[command_of(study, *job) for job in jobs] for jobs in (due, others)]
    Path("jobs.json").write_text(json.dumps(commands))


def planned_jobs():
    """The command of each job that is due, as far as runs.csv."""
    assert in_a_copy(write_jobs) == 0
    return json.loads(Path("jobs.json").read_text())[0]


def a_table_and_a_figure():
    return json.loads(Path("jobs.json").read_text())[1]


def job(words):
    return in_a_copy(main, words)


def run_study(edit=None, before=None):
    """The log of the job that failed, or None. A file is edited before the job of that number."""
    for number, words in enumerate(planned_jobs()):
        if number == before:
            change(edit)
        LOG.unlink(missing_ok=True)
        if job(words):
            return LOG.read_text()
    return None


def change(file, old="0.0", new="5.0"):
    text = Path(file).read_text() if Path(file).exists() else ""
    Path(file).write_text(text.replace(old, new))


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
    assert "run" not in [words[1] for words in planned_jobs()]
    assert run_study() is None and max(igds()) < 1


def test_algorithms_that_are_scored_apart_do_not_meet_in_a_table(here, monkeypatch):
    monkeypatch.setattr(scoring, "_RUNS_IN_A_GROUP", 1)
    prepare(AT_IMPORT)
    run_a, run_b, score_a, _, _ = planned_jobs()
    assert job(run_a) == job(score_a) == 0
    change("shift.txt")
    assert job(run_b) == 0
    assert [job(words) for words in a_table_and_a_figure()] == [1, 1]
    assert LOG.read_text().count("ValueError: shift.txt changed while") >= 2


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
    run_a, run_b, score, _ = planned_jobs()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(sys, "argv", ["editing"])
        assert job(run_a) == 0
    change("shift.txt", "5.0", "0.0")
    assert job(run_b) == 0 and job(score) == 1
    assert "shift.txt changed while" in LOG.read_text()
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


def prepare_good_designs(line=""):
    Path("shifted.py").write_text(GOOD_DESIGNS_ONLY.format(line))
    problems = [{"name": "Own", "use": "shifted:problem"}]
    write_study(Path(), seeds=1, evaluations=1800, algorithms=TWINS, problems=problems)


def due_rules():
    return [words[1] for words in planned_jobs()]


@pytest.mark.slow
@pytest.mark.parametrize("are_scored_apart", [False, True])
def test_a_change_to_good_designs_between_two_jobs_is_refused(are_scored_apart, here, monkeypatch):
    prepare_good_designs()
    if are_scored_apart:
        monkeypatch.setattr(scoring, "_RUNS_IN_A_GROUP", 1)
        run_a, run_b, score_a, score_b, collect = planned_jobs()
        assert job(run_a) == job(score_a) == 0
        change("switch")
        assert job(run_b) == job(score_b) == 0 and job(collect) == 1
    else:
        assert run_study("switch", before=1)
    assert "A on Own, m = 2 reads outside Python changed" in LOG.read_text()
    assert not SCORES.exists() and due_rules().count("run") == 1
    assert run_study() is None and due_rules() == ["collect"]


def test_a_change_to_good_designs_between_two_calls_redoes_the_runs(here):
    prepare_good_designs()
    assert run_study() is None
    before = igds()
    change("switch")
    assert run_study() is None and set(igds()).isdisjoint(before)
    Path("switch").unlink()  # which no member of the last runs would notice
    assert job(planned_jobs()[0]) == 0 and "0 run, 1 reused" in LOG.read_text()
    assert run_study() is None and igds() == before


def test_a_run_in_which_the_problem_changes_is_made_again(here):
    count = "function.calls = getattr(function, 'calls', 0) + 1"
    prepare_good_designs(f"{count}; function.calls == 155 and os.makedirs('switch', exist_ok=True)")
    assert run_study() is None and Path("switch").exists()
    after_a_change = igds()
    shutil.rmtree("results")
    assert run_study() is None and igds() == after_a_change


@pytest.mark.parametrize(
    "noise",
    ["np.random.normal(size=F.shape)", "np.random.default_rng().normal(size=F.shape)", "len(X)"],
    ids=["seeded", "unseeded", "by the size of the table"],
)
def test_a_noisy_problem_is_scored_and_its_runs_are_reused(noise, here):
    prepare_good_designs(f"F += 0.001 * {noise}")
    assert run_study() is None and due_rules() == ["collect"]


@pytest.mark.slow
def test_code_that_differs_in_every_process_is_scored_with_a_remark(here):
    prepare("shift = lambda: os.getpid() / 1e6")
    write_study(
        here, seeds=1, algorithms=["AnD"], problems=[{"name": "Own", "use": "shifted:problem"}]
    )
    assert run_study() is None and "does not repeat" in SCORES.read_text()
