"""The Snakefile itself, in real processes."""

import os
import re
import shutil
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import pandas as pd
import psutil
import pytest

from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.workflow import drawing, records

from conftest import ROOT, edit, python, write_study
from scheduler import begin, bring_up_to_date, do_job, due_jobs, files_of, report_all, report_jobs

pytestmark = pytest.mark.slow

SCORES = "results/small/tables/runs.csv"
SELECTIONS = """
import time
from pathlib import Path

def broken(objectives, n, rng):
    raise RuntimeError("out of ideas")

def slow(objectives, n, rng):
    while Path(f"hold-{rng.bit_generator.seed_seq.entropy}").exists():  # by the seed
        Path("waiting").touch()
        time.sleep(0.05)
    return rng.permutation(len(objectives))[:n]
"""
SIMULATOR = """
from pathlib import Path
import maoea

def simulate(X):
    Path("called").touch()
    return X

problem = maoea.Problem(simulate, [0, 0], [1, 1])
"""
HIDDEN = """
import os, maoea
problem = maoea.Problem(lambda X: X + os.path.exists("switch"), [0] * 3, [1] * 3, front=[[0] * 3])
"""


def snakemake(*words):
    return python("-m", "snakemake", "--cores", "2", *words)


def study_command(file, *words):
    options = "--cores", "2", "--", SCORES, *words
    return [sys.executable, "-m", "maoea", "study", file, *options]


def study(file, *words):
    done = subprocess.run(study_command(file, *words), capture_output=True, text=True)
    return done.returncode, done.stdout + done.stderr


def is_alive(process):
    with suppress(psutil.NoSuchProcess):
        for _ in range(12_000):  # ten minutes, which only a process that is left behind uses up
            if process.status() == psutil.STATUS_ZOMBIE:
                return False
            time.sleep(0.05)
        return True
    return False


def raw_files():
    return {file: file.stat().st_mtime_ns for file in Path("results").rglob("seed-*.npz")}


def do_jobs_here(study, prefix=""):
    """A job takes seconds to start, so Snakemake is left only a few."""
    for rule, name in due_jobs(study):
        if name.startswith(prefix):
            assert do_job(study, rule, name) == 0


def draw_most_here(study):
    """Leave Snakemake one table and one figure. Other tests draw each kind of figure."""
    for job in report_jobs(study):
        if job[0] == "table" and job[1] != "VIII":
            assert do_job(study, *job) == 0
        elif job[0] == "figure" and job[1] != "fig4":
            _, files = files_of(study, *job)
            study.figures_folder.mkdir(exist_ok=True)
            for file in files:
                shutil.copy(ROOT / "figures" / file.name, file)
            records.record(study.folder, files)


def test_the_quick_study_end_to_end(here):
    for part in ("config", "profiles", "rules", "tables", "figures"):
        shutil.copytree(ROOT / part, part)
    shutil.copy(ROOT / "Snakefile", here)
    edit(here / "config/quick.yaml", "seeds: 4\nevaluations: 400", "seeds: 1\nevaluations: 64")
    before = {path: path.stat().st_mtime_ns for path in here.glob("[ft]*/*")}
    quick = "--configfile", "config/quick.yaml"
    do_jobs_here(begin(load_study("quick")), "C-NSGA-III/")
    output = snakemake("results/quick/tables/table_VIII.md", *quick)
    assert "C-AnD on C1-DTLZ1, m = 5: 1 run" in output and "C-NSGA-III on" not in output
    assert "18 of 18 runs done" in output and len(raw_files()) == 2 * 9
    alone = {file: file.read_bytes() for file in Path("results/quick/tables").iterdir()}
    assert {file.stem.removesuffix("_fragment") for file in alone} == {"table_VIII"}
    study = begin(load_study("quick"))
    do_jobs_here(study)
    draw_most_here(study)
    output = snakemake(*quick, "--report", "report.html", "--report-after-run")
    assert "runs done" not in output
    assert "Start with results/quick/replication.pdf" in output
    assert "The workflow works" in output and "not hold" not in output
    assert len(pd.read_csv("results/quick/tables/runs.csv")) == len(raw_files()) == 408
    assert (
        Path("results/quick/replication.pdf").exists() and not Path("results/paper/runs").exists()
    )
    assert before == {path: path.stat().st_mtime_ns for path in here.glob("[ft]*/*")}
    for file in Path("results/quick/tables").glob("*.md"):
        assert "not the paper's size" in file.read_text("utf-8")
    assert "Nothing to be done" in snakemake("--config", "study=quick")
    scores = Scores(load_study("quick"))  # from runs.csv, as the summary and the article have them
    drawing.table(scores, scores.study.tables[-1])
    assert alone == {file: file.read_bytes() for file in alone}
    page = Path("report.html").read_text("utf-8")
    assert all(name in page for name in ("fig9.png", "table_VIII.html", "Provenance"))


def test_forceall_computes_again_even_without_hooks(here):
    bring_up_to_date(file := write_study(here, algorithms=["AnD"]))
    assert "3 run, 0 reused" in study(file, "--forceall", "--no-hooks", "--until", "run")[1]


def test_a_hidden_input_and_an_edited_table_are_noticed_with_any_flags(here):
    (here / "hidden.py").write_text(HIDDEN)
    problems = [{"name": "Own", "use": "hidden:problem"}]
    file = write_study(here, seeds=1, algorithms=["AnD"], problems=problems, figures=[])
    report_all(bring_up_to_date(file))
    before = pd.read_csv(SCORES)["igd"][0]
    edit(Path(SCORES), "AnD", "By hand")
    Path("switch").touch()
    status, output = study(file, "all", "--report", "r.html", "--report-after-run")
    assert status == 0 and pd.read_csv(SCORES)["igd"][0] > before + 1, output
    (copy,) = Path("results/small/edited").iterdir()
    assert "By hand" in copy.read_text() and Path("r.html").exists()


def test_a_file_that_is_replaced_by_an_older_one_is_scored_again(here):
    Path("theirs").mkdir()
    Path("theirs/DTLZ2_m3.csv").write_text("1,0,0\n")
    file = write_study(here, seeds=1, algorithms=[{"name": "Theirs", "files": "theirs"}])
    bring_up_to_date(file)
    edit(Path("theirs/DTLZ2_m3.csv"), "1,0,0", "2,0,0")
    bring_up_to_date(file)
    assert pd.read_csv(SCORES)["hv"][0] == 0
    edit(Path("theirs/DTLZ2_m3.csv"), "2,0,0", "1,0,0")  # whose scores are older than runs.csv
    assert study(file)[0] == 0 and pd.read_csv(SCORES)["hv"][0] == pytest.approx(1 / 11)


def test_a_dry_run_calls_no_simulator_needs_no_home_and_keeps_memory_and_time(here, monkeypatch):
    (here / "a file").touch()
    monkeypatch.setenv("HOME", str(here / "a file/home"))  # which not even root can write
    monkeypatch.delenv("XDG_CACHE_HOME", raising=False)
    (here / "own.py").write_text(SIMULATOR)
    file = write_study(here, name="other", problems=[{"name": "Own", "use": "own:problem"}])
    renaming = "--config", "name=small"  # the target exists only if this is honoured
    status, output = study(file, *renaming, "--default-resources", "slurm_account=A", "--dry-run")
    assert status == 0 and not Path("called").exists()
    assert re.search(r"resources: .*mem_mb=1500.*runtime=30", output)


def stop_in_run(seed, send, kill, file):
    """Start the study, and signal it in the run with this seed. No process may be left."""
    Path(f"hold-{seed}").touch()
    process = subprocess.Popen(
        study_command(file),
        start_new_session=True,
        stderr=subprocess.DEVNULL,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),  # if run in background
    )
    while not Path("waiting").exists():
        assert process.poll() is None
        time.sleep(0.05)
    children = psutil.Process(process.pid).children(recursive=True)
    send(process.pid, kill)
    assert process.wait() != 0
    assert children and not [child for child in children if is_alive(child)]
    for name in ("waiting", f"hold-{seed}"):
        Path(name).unlink()


def test_a_study_that_is_killed_in_three_ways_finishes_with_the_same_numbers(here):
    (here / "stalling.py").write_text(SELECTIONS)
    keys = {"seeds": 4, "algorithms": [{"name": "Slow", "use": "stalling:slow"}]}
    file, saved = write_study(here, **keys), {}
    # After a hard kill the folder stays locked. The others are Ctrl-C, and a signal to us alone.
    ways = (os.killpg, signal.SIGKILL), (os.killpg, signal.SIGINT), (os.kill, signal.SIGTERM)
    for seed, (send, kill) in enumerate(ways, 2):
        stop_in_run(seed, send, kill, file)
        assert len(raw_files()) == seed - 1 and saved.items() < raw_files().items()
        saved = raw_files()
        if kill == signal.SIGKILL:
            assert list(Path(".snakemake/locks").iterdir()) and study(file, "--unlock")[0] == 0
        assert not list(Path(".snakemake/locks").glob("*"))

    bring_up_to_date(file)
    assert "1 run, 3 reused" in Path("results/small/job.log").read_text()
    resumed = Path(SCORES).read_text()
    shutil.rmtree("results")
    bring_up_to_date(write_study(here, **keys, runs_per_job=2))
    assert Path(SCORES).read_text() == resumed


def test_failures_are_named_and_cost_nothing_else(tmp_path, monkeypatch):
    here = tmp_path / "a folder #1 (50%)"
    here.mkdir()
    monkeypatch.chdir(here)
    status, output = study(write_study(here, seads=3))
    assert status == 2 and "Did you mean 'seeds'" in output and not Path("results").exists()

    (here / "own.py").write_text(SELECTIONS)
    status, output = study(
        write_study(here, algorithms=[{"name": "=A1", "use": "own:broken"}, "AnD"])
    )
    log = re.search(
        r"the algorithm =A1 failed: RuntimeError: out of ideas. Its log is (\S+)", output
    )
    assert status == 1 and "in broken" in Path(log[1]).read_text()
    saved = raw_files()
    assert len(saved) == 3 and not Path(SCORES).exists()

    file, raw = write_study(here, algorithms=["AnD"]), min(saved)
    raw.write_bytes(raw.read_bytes()[:1000])
    status, output = study(file)
    assert status == 1 and f"{raw} is damaged" in output
    raw.unlink()
    bring_up_to_date(file)
    assert "1 run, 2 reused" in Path("results/small/job.log").read_text()
