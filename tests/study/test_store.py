"""A raw run, a pooled front or a file of scores that is not what the workflow wrote."""

import re
import shutil
from pathlib import Path

import numpy as np
import pytest

from conftest import write_study
from scheduler import bring_up_to_date, do_job, due_jobs


def raw_run(algorithm, seed):
    (path,) = Path("results/small/runs", algorithm).glob(f"*/seed-{seed}.npz")
    return path


def zero_the_bytes(path):
    path.write_bytes(bytes(path.stat().st_size))


def zero_the_objectives(path):
    with np.load(path) as file:
        fields = dict(file)
    np.savez(path, **fields | {"F": np.zeros_like(fields["F"])})


def take_another_seed(path):
    shutil.copy(raw_run("AnD", 1), path)


def take_another_algorithm(path):
    shutil.copy(raw_run("RVEA", 2), path)


@pytest.mark.parametrize(
    "spoil", [zero_the_bytes, zero_the_objectives, take_another_seed, take_another_algorithm]
)
def test_a_spoilt_run_is_refused_by_name_and_then_redone_alone(spoil, here, capsys):
    study = bring_up_to_date(file := write_study(here, seeds=2))
    scores, path = (study.tables_folder / "runs.csv").read_text(), raw_run("AnD", 2)
    spoil(path)
    assert do_job(study, *due_jobs(study)[0]) == 1
    assert re.search(rf"{re.escape(str(path))} .*Delete that file", capsys.readouterr().out)
    path.unlink()
    capsys.readouterr()
    bring_up_to_date(file)
    assert re.findall(r"\d run, \d reused", capsys.readouterr().out) == ["1 run, 1 reused"]
    assert (study.tables_folder / "runs.csv").read_text() == scores


def test_another_study_does_not_take_over_a_spoilt_run(here, capsys):
    bring_up_to_date(write_study(here, seeds=2, algorithms=["AnD"]))
    take_another_seed(raw_run("AnD", 2))
    capsys.readouterr()
    bring_up_to_date(write_study(here, seeds=2, algorithms=["AnD"], name="second"))
    assert "1 run, 1 reused" in capsys.readouterr().out


@pytest.mark.parametrize("pattern", ["scores/*", "fronts/*"])
def test_spoilt_scores_and_fronts_are_made_again(pattern, here):
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=["AnD"], problems=["RE41"]))
    assert due_jobs(study) == []
    zero_the_bytes(*study.folder.glob(pattern))
    assert [rule for rule, _ in due_jobs(study)] == ["pool", "score"]
