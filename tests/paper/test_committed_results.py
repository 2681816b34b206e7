"""The committed scores come from this code, and the committed reports from those scores.

test_fingerprints.py notices any change of the code that would alter a score.
"""

import json
import shutil

import pandas as pd
import pytest

from maoea.algorithms.base import options_of
from maoea.paper.cells.departures import DEPARTURES
from maoea.paper.cells.published import FURTHER_STUDIES
from maoea.report import summary
from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.study.runs import identity
from maoea.study.scores.collecting import committed_table

from conftest import ROOT

TABLES = ROOT / "tables"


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


@pytest.mark.parametrize(
    ("study", "algorithm", "problem"),
    [
        ("paper", "MOEA/D", "WFG8"),  # this, and the last two, have small sampled volumes
        ("fair", "RVEA", "WFG1"),
        ("readings", "RVEA finite gaps", "DTLZ2"),
        ("why", "RVEA like units", "WFG4"),
        ("mixtures", "AnD + tournament + nearest", "DTLZ2"),
        ("density", "AnD + no angles + nearest once", "DTLZ2"),
        ("rechecks", "RVEA", "WFG9 m10"),
        ("budget", "RVEA", "WFG4 short"),
        ("advice", "RVEA", "C2-DTLZ2"),
        ("maf", "RVEA", "MaF8"),
        ("beyond", "RVEA", "Minus-WFG4"),
    ],
)
def test_a_row_of_each_study_repeats(study, algorithm, problem, here, command):
    row = "--algorithm", algorithm, "--problem", problem, "-m", 10, "--seed", 1
    status, output = command("verify", "--study", study, *row)
    assert (status, output[:2]) == (0, "ok"), output


@pytest.mark.parametrize("name", ["paper", *FURTHER_STUDIES])
def test_the_scores_were_made_with_the_present_settings(name):
    manifest = json.loads(committed_table(name).with_name("manifest.json").read_text())
    assert manifest["settings"] == identity.settings_key(load_study(name))


@pytest.mark.slow
def test_redrawing_gives_the_committed_tables(here, command):
    shutil.copytree(ROOT / "figures", "figures")
    (here / "tables").mkdir()
    shutil.copy(TABLES / "runs.csv", "tables")
    assert command("redraw")[0] == 0
    made = list((here / "tables").iterdir())
    assert len(made) == 44 and (here / "replication.pdf").read_bytes().startswith(b"%PDF")
    for file in made:
        assert file.read_bytes() == (TABLES / file.name).read_bytes(), file.name
    article = (here / "replication.pdf").read_bytes()
    assert b"Obstacles" in article and b"No findings" not in article  # in its list of contents


@pytest.mark.slow
@pytest.mark.parametrize("name", FURTHER_STUDIES)
def test_the_further_summaries_follow_from_their_scores(name, here):
    summary.write(Scores(load_study(name), committed_table(name)))
    for file in ("summary.md", "pairwise.csv", "tests.csv"):
        assert (here / "results" / name / "tables" / file).read_bytes() == (
            TABLES / name / file
        ).read_bytes()


def test_agreement_covers_every_cell_and_meets_its_targets():
    cells = pd.read_csv(TABLES / "agreement.csv")
    keys = ["table", "indicator", "problem", "m", "algorithm"]
    both = cells.merge(pd.read_csv(ROOT / "data/published.csv"), on=keys)
    assert len(cells) == len(both) == 894 and (both["published"] == both["mean"]).all()
    differs = cells["verdict"] == "differs"
    assert cells["cause"].notna().equals(differs) and cells["evidence"].notna().equals(differs)

    cells = cells[cells["counted"]].assign(gap=lambda own: own["gap"].abs())
    own = cells.query("algorithm == 'AnD'")
    rival = cells.query("algorithm == 'NSGA-III' and m == 5 and 'WFG4' <= problem <= 'WFG9'")
    assert len(cells) == 816 and cells["gap"].median() < 0.009
    assert own["gap"].median() <= 0.005 and rival["gap"].median() <= 0.003
    assert set(own.query("problem in ('WFG4', 'WFG9')")["verdict"]) == {"agrees"}


def test_every_option_of_the_papers_study_has_a_sentence_in_the_article():
    changed = set()
    for entry in load_study("paper").algorithms:
        default = options_of(type(entry.algorithm)())
        changed |= {k for k, value in options_of(entry.algorithm).items() if value != default[k]}
    described = {option for departure in DEPARTURES for option in departure.options}
    assert changed == described - {"rounded", "scoring", "density"}


def test_run_repeats_a_row_beside_the_published_cell(here, command):
    status, output = command("run", "and", "wfg4", "-m", 10, "--save", "run.npz")
    row = pd.read_csv(TABLES / "runs.csv").query(
        "algorithm == 'AnD' and problem == 'WFG4' and m == 10"
    )
    assert status == 0 and f"IGD {row['igd'].iloc[0]:.5g}" in output
    assert "published mean 3.6441 (Table VI)" in output
    _, output = command("score", "run.npz", "--problem", "WFG4", "-m", 10, "--scoring", "paper")
    assert f"{row['igd'].iloc[0]:.10g}" in output


def test_the_runs_that_two_studies_share_have_the_same_scores():
    """The study of AnD's lead takes the fair contest as its baseline, and repeats a part of it."""
    fair, why, mixtures = (
        pd.read_csv(committed_table(name)).drop(columns="remark", errors="ignore")
        for name in ("fair", "why", "mixtures")
    )
    same_run = fair.merge(why, on=["algorithm", "problem", "m", "seed"])
    assert len(same_run) == len(fair.merge(why)) == 2 * 39 * 10
    from_parts = mixtures.query("algorithm == 'AnD from parts'").assign(algorithm="AnD")
    assert len(fair.merge(from_parts)) == 39 * 5
