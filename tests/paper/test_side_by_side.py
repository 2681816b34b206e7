"""The published values in the tables and in Figs. 8 and 9, and the remark on other settings."""

import re

import pandas as pd
import pytest
import yaml
from matplotlib.figure import Figure

from maoea.paper.cells import settings, side_by_side
from maoea.paper.cells.published import RECORD_OF_AND
from maoea.paper.claims.statement_kinds import AnDBeats, AnDLosesTo
from maoea.paper.claims.statements import STATEMENTS
from maoea.report import rank_figures, tables
from maoea.report.rankings import ranking
from maoea.report.scores import committed_scores
from maoea.study.file.loading import load_study

from conftest import ROOT
from made_up import as_printed, made_up

NARROWED = {
    "extends": "paper",
    "published": "cells",
    "algorithms": ["C-NSGA-III", "C-AnD"],
    "problems": ["C1-DTLZ1", "C2-DTLZ2"],
    "experiments": [{"name": "constrained"}],
    "tables": [{"name": "VIII"}],
    "figures": [{"name": "ranks", "kind": "friedman"}],
}


def narrowed(folder, **changes):
    (folder / "part.yaml").write_text(yaml.safe_dump(NARROWED | changes))
    return load_study(str(folder / "part.yaml"))


def page_of(scores, table):
    tables.write(scores, table, side_by_side.published_table(scores, table))
    return scores.study.table_file(table.name, ".md").read_text("utf-8").replace("\xa0", " ")


def test_each_published_mean_stands_below_ours_and_is_marked_if_it_differs(here):
    def score(entry, instance, indicator, seed):
        where = entry.name, instance.name, instance.m, indicator
        factor = {("C-AnD", "C2-DTLZ2", 10, "igd"): 1.03, ("C-AnD", "C1-DTLZ1", 5, "hv"): 0.99}
        return factor.get(where, 1) * as_printed(entry, instance, indicator, seed)

    study = narrowed(here, objectives=[5, 10])
    page = page_of(made_up(study, here, score), study.tables[0])
    lines = page.splitlines()
    below = lines[1 + next(k for k, line in enumerate(lines) if "C2-DTLZ2 | 10" in line)]
    assert below == "| *published* |  | 3.7888e-1 (1.20e-1) | 2.6826e-1 (5.60e-2) **≠** |"
    assert page.count("**≠**") == 1 and ": 1 of 16." in page
    columns = pd.read_csv(study.table_file("VIII", ".csv")).columns
    assert columns.tolist() == pd.read_csv(ROOT / "tables/table_VIII.csv").columns.tolist()


def test_a_row_that_the_paper_lacks_has_nothing_below_it(here):
    study = narrowed(here, objectives=[3, 5])
    page = page_of(made_up(study, here, lambda *run: run[-1]), study.tables[0])
    assert re.findall(r"\| (\d+) \|.*\n\| \*published", page) == ["5"] * 4
    study = narrowed(here, published="none")
    assert "published" not in page_of(made_up(study, here, lambda *run: run[-1]), study.tables[0])


def test_algorithms_and_problems_that_are_listed_again_get_a_remark(here):
    study = narrowed(here)
    page = page_of(made_up(study, here, as_printed), study.tables[0])
    (remark,) = re.findall(r"\*\*Remark.\*\* (.*)", page)
    assert "C-AnD: parents=random instead of older." in remark
    assert remark.endswith("C1-DTLZ1: evaluations=90000 instead of 180000.")
    named = re.findall(r"(\w+)=", re.search(r"C-NSGA-III: [^.]*", remark)[0])
    assert sorted(named) == ["inner_layer", "intercepts", "normalisation", "parents", "size"]


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, None),
        ({"seeds": 5}, "All runs: seeds=5 instead of 20."),
        ({"scale": True, "indicators": ["igd"]}, "All runs: scale=True instead of False."),
        ({"population": {10: 100}}, "With m = 10: population=100 instead of 276."),
        ({"problems": ["WFG1", "WFG2"]}, "WFG1: rounded=False instead of True."),
        (
            {"problems": [{"name": "DTLZ1", "objectives": 5, "options": {"n_var": 20}}]},
            "All problems: n_var=20 instead of 9.",
        ),
        (
            {"algorithms": [{"name": "Mine", "use": "AnD-WoD"}, "Two_Arch2"]},
            "Mine: parents=random instead of older.",
        ),
        (
            {"algorithms": [{"name": "RVEA", "files": "."}, "Two_Arch2"]},
            "RVEA: runs from files, whose settings are not known.",
        ),
    ],
)
def test_each_kind_of_setting_is_named(changes, expected, here):
    plain = {"algorithms": ["SPEA2+SDE", "Two_Arch2"], "problems": ["DTLZ2"]}
    found = settings.remarks(narrowed(here, **plain | changes))
    assert found == ([f"These settings are not the paper's. {expected}"] if expected else [])


def test_the_paper_gets_no_remark_and_the_readings_a_short_one():
    assert settings.remarks(load_study("paper")) == []
    (remark,) = settings.remarks(load_study("readings"))
    assert "WFG1 short: evaluations=10000 instead of 90000" in remark and len(remark) < 500


def test_an_edited_paper_study_vouches_for_no_setting(monkeypatch):
    edited = load_study("paper", {"evaluations": 1000})
    monkeypatch.setattr(settings, "papers_study", lambda: edited)
    assert "has been edited" in settings.remarks(edited)[0]


def test_the_counts_that_are_drawn_are_those_that_the_claims_judge():
    stated = {(type(s), s.by, s.rival): s.times for s in STATEMENTS if isinstance(s, AnDBeats)}
    for by, records in RECORD_OF_AND.items():
        for rival, record in records.items():
            assert record == (stated[AnDBeats, by, rival], stated[AnDLosesTo, by, rival])


def test_figures_8_and_9_draw_the_published_values():
    scores = committed_scores("paper")
    comparison = scores.study.experiment("comparison")
    published = side_by_side.published_rankings(scores.study, comparison)
    assert side_by_side.published_rankings(scores.study, scores.study.experiment("ablation")) == {}
    fair = load_study("fair")
    assert side_by_side.published_rankings(fair, fair.experiment("comparison")) == {}

    ours, (counts, ranks) = ranking(scores, comparison, "hv"), Figure().subplots(2)
    rank_figures.wilcoxon(counts, ours, ours.names, published["hv"])
    better, _, worse = (bars.datavalues.tolist() for bars in counts.containers[3:])
    assert worse == [22, 17, 31, 19, 26, 24, 35]  # from Section V-B3 of the paper
    assert better == [14, 14, 5, 8, 11, 12, 4]

    cells = pd.read_csv(ROOT / "data/published.csv").query("table in ('V', 'VII')")
    means = cells.pivot(index=["problem", "m"], columns="algorithm", values="mean")
    rank_figures.friedman(ranks, ours, ours.names, published["hv"])
    names = [label.get_text() for label in ranks.get_yticklabels()]
    expected = means.rank(axis=1, ascending=False).mean()[names].tolist()
    assert ranks.containers[1].datavalues.tolist() == pytest.approx(expected)
