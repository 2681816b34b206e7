"""What a study of release 1.1 wrote still opens, redraws and scores."""

import shutil
from pathlib import Path

import pandas as pd
import pytest

import maoea

from conftest import ROOT, write_study
from scheduler import bring_up_to_date

OLD = ROOT / "tests/data/results-1.1"


@pytest.fixture
def old_study(here, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "examples/own_algorithm")
    shutil.copytree(OLD, "results/study")
    return OLD / "study.yaml"


@pytest.mark.slow
def test_its_tables_are_redrawn_with_their_remarks(old_study, command):
    status, output = command("redraw", "--study", old_study)
    assert status == 0 and "was made by maoea 1.1.0" in output
    lines = Path("results/study/tables/summary.md").read_text("utf-8").splitlines()
    assert any("Theirs" in line and "beyond the front" in line for line in lines)


def test_its_scores_are_verified(old_study, command):
    """Its file names no scoring, and the default was the paper's then."""
    status, output = command("verify", "--study", old_study, "--algorithm", "AnD")
    assert status == 0 and output.count("ok  ") == 2


def test_its_raw_runs_open_and_score_as_they_did(here):
    runs = [maoea.Result.load(file) for file in sorted(OLD.glob("runs/Mine/*/*.npz"))]
    assert [run.F.shape for run in runs] == [(12, 3), (12, 3), (12, 4), (12, 4)]
    old = {"name": "Mine", "files": str(OLD / "runs/Mine"), "evaluations": 120}
    study = bring_up_to_date(write_study(here, seeds=2, algorithms=[old], scoring="paper"))
    then = pd.read_csv(OLD / "tables/runs.csv").drop(columns="remark")[:2]
    pd.testing.assert_frame_equal(
        pd.read_csv(study.tables_folder / "runs.csv"), then, check_dtype=False
    )
