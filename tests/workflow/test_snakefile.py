"""The rules, as Snakemake reads them. No job is run."""

import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from maoea.study.file.loading import load_study
from maoea.workflow import outputs, wildcards

from conftest import ROOT, python, write_study
from scheduler import begin, command_of, due_jobs, report_jobs

pytestmark = pytest.mark.slow

SNAKEMAKE = "-m", "snakemake", "--snakefile", str(ROOT / "Snakefile")


def commands(*words):
    """What a dry run would give to each job."""
    output = python(*SNAKEMAKE, "-n", "-p", *words)
    lines = re.findall(r"-m maoea\.workflow (.*)", output)
    return [shlex.split(line) for line in lines]


def essence(words):
    """Without the plan and the log, and with the files in any order."""
    return words[1], *sorted(words[2:-2])


def a_fresh_clone():
    for folder in ("tables", "figures"):
        shutil.copytree(ROOT / folder, folder)
    shutil.copy(ROOT / "replication.pdf", ".")


@pytest.mark.parametrize("is_paper", [True, False])
def test_a_fresh_clone_plans_every_job_and_gives_it_the_right_files(is_paper, here):
    a_fresh_clone()
    name = "paper" if is_paper else write_study(here, checkpoints=2, problems=["DTLZ2", "RE41"])
    found = commands("--config", f"study={name}")
    assert len([file for file in Path("results").rglob("*") if file.is_file()]) == 2

    study = begin(load_study(name))
    jobs = due_jobs(study) + report_jobs(study)
    if is_paper:
        at_the_top = outputs.all_files(outputs.as_delivered(study))
        jobs += [("publish", str(file)) for file in at_the_top if file.parts[0] != "results"]
        assert all(Path(name).exists() for rule, name in jobs[-9:])
        assert sum(len(batch.runs) for batch in wildcards.batches(study).values()) == 8160
    expected = [command_of(study, *job) for job in jobs]
    assert sorted(map(essence, found)) == sorted(map(essence, expected))


def test_a_table_that_came_from_git_is_built_from_just_its_runs(here):
    a_fresh_clone()
    found = commands("tables/table_VIII.md")
    assert {words[1] for words in found} == {"run", "score", "prepare", "table", "publish"}
    assert {words[2] for words in found if words[1] == "run"} == {"C-AnD", "C-NSGA-III"}


def test_the_targets_for_one_kind_of_file(here):
    published = [words[-3] for words in commands("parallel", "tables") if words[1] == "publish"]
    figures = {Path(file).stem for file in published if file.startswith("figures/")}
    assert figures == {"fig4", "fig5", "fig6", "fig7"}
    assert {"tables/table_I.md", "tables/table_IV.tex", "tables/summary.md"} <= set(published)


def test_the_linter_asks_only_for_conda_environments(here):
    done = subprocess.run([sys.executable, *SNAKEMAKE, "--lint"], capture_output=True, text=True)
    lints = re.findall(r"^ +\* (.*)", done.stdout + done.stderr, re.M)
    assert lints and all("conda environment" in title for title in lints)
