"""The committed scores come from this code, and the committed reports from those scores."""

import shutil

import pandas as pd
import pytest

from maoea.algorithms import NAMES

from conftest import ROOT

TABLES = ROOT / "tables"


@pytest.mark.parametrize("algorithm", NAMES)
def test_a_row_of_each_algorithm_repeats(algorithm, here, command):
    problem = "C2-DTLZ2" if algorithm.startswith("C-") else "WFG1"
    row = "--algorithm", algorithm, "--problem", problem, "-m", 15, "--seed", 7
    for study in ("paper", "fair"):
        status, output = command("verify", *row, "--study", study)
        assert (status, output[:2]) == (0, "ok"), output


def test_verify_catches_a_doctored_row(here, command):
    runs = pd.read_csv(TABLES / "runs.csv").query("algorithm == 'RVEA' and m == 5").head(2)
    runs.loc[runs.index[1], "hv"] *= 1 + 1e-7
    runs.to_csv("doctored.csv", index=False)
    status, output = command("verify", "--table", "doctored.csv")
    assert status == 1 and sorted(line.split()[0] for line in output.splitlines()) == [
        "MISMATCH",
        "ok",
    ]
    assert "seed 2" in output.partition("MISMATCH")[2].splitlines()[0]


def test_redrawing_gives_the_committed_tables(here, command):
    shutil.copytree(ROOT / "figures", "figures")
    (here / "tables").mkdir()
    shutil.copy(TABLES / "runs.csv", "tables")
    assert command("redraw")[0] == 0
    made = list((here / "tables").iterdir())
    assert len(made) == 31 and (here / "replication.pdf").read_bytes().startswith(b"%PDF")
    for file in made:
        assert file.read_bytes() == (TABLES / file.name).read_bytes(), file.name


def test_agreement_covers_every_cell_and_meets_its_target():
    cells = pd.read_csv(TABLES / "agreement.csv")
    keys = ["table", "indicator", "problem", "m", "algorithm"]
    both = cells.merge(pd.read_csv(ROOT / "data/published.csv"), on=keys)
    assert len(cells) == len(both) == 894 and (both["published"] == both["mean"]).all()
    assert (cells["verdict"] == "agrees").mean() >= 0.83 and cells["gap"].abs().median() <= 0.012


def test_claims_recomputed_from_the_printed_tables_show_the_known_slips():
    found = pd.read_csv(TABLES / "claims.csv").set_index("claim")["printed_tables"]
    assert found["Instances where AnD is best (IGD, all problems)"] == "30"
    assert found["Instances where C-AnD is best (IGD and HV, all problems)"] == "17"
    assert found["Instances where AnD is second best (IGD, WFG)"] == "5 (differs)"
    assert found["Instances where SPEA2+SDE is second best (HV, WFG)"] == "9 (differs)"
    assert found["Place of RVEA by mean rank (IGD, all problems)"] == "2 (differs)"


def test_run_repeats_a_row_beside_the_published_cell(here, command):
    status, output = command("run", "and", "wfg4", "-m", 10, "--save", "run.npz")
    row = pd.read_csv(TABLES / "runs.csv").query(
        "algorithm == 'AnD' and problem == 'WFG4' and m == 10"
    )
    assert status == 0 and f"IGD {row['igd'].iloc[0]:.5g}" in output
    assert "published mean 3.6441 (Table VI)" in output
    assert (
        f"{row['igd'].iloc[0]:.10g}"
        in command("score", "run.npz", "--problem", "WFG4", "-m", 10)[1]
    )
