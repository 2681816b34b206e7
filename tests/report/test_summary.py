"""The summary, the files of tests and the pairwise figure, from scores whose order is known."""

import pandas as pd
import pytest
from matplotlib.figure import Figure

from maoea.report import summary
from maoea.report.pairwise import pairwise
from maoea.report.pairwise_figure import draw_panel
from maoea.study.file.presentation import all_figures

from made_up import PROBLEMS, in_order, made_up_scores


@pytest.fixture
def scores(here):
    cost = in_order("Good", "Mine", "Bad")
    return made_up_scores(here, cost, ["Bad", "Good", "Mine"], problems=PROBLEMS[:7], seeds=6)


def page_of(scores):
    summary.write(scores)
    return (scores.study.tables_folder / "summary.md").read_text("utf-8")


def test_the_result_comes_first_and_the_method_last(scores):
    page = page_of(scores)
    assert page.startswith("# Summary: small\n\n## Result\n\nGood has the best mean rank")
    assert "| Good | **1.00** | **1.00** |\n| Mine | 2.00 | 2.00 |\n| Bad | 3.00 | 3.00 |" in page
    assert "| Bad | **1.00** (0.59–1.00) |" in page and "| Good | **0.00** (0.00–0.41) |" in page
    assert "| HV | Good | 7 | 7 | 0 | 0 |" in page and "| HV | Bad | 0 | 0 | 0 | 7 |" in page
    assert page.rindex("\n## ") == page.index("\n## Method")


def test_each_file_of_tests_says_whose_outcome_it_gives(scores):
    summary.write(scores)
    across = pd.read_csv(scores.study.tables_folder / "pairwise.csv")
    rows = across[["control", "rival", "problems", "chance", "p", "p_holm", "outcome"]]
    assert rows.drop_duplicates().to_numpy().tolist() == [
        ["Mine", "Bad", 7, 1, 1 / 64, 1 / 32, "ahead"],
        ["Mine", "Good", 7, 0, 1 / 64, 1 / 32, "behind"],
    ]
    each = pd.read_csv(scores.study.tables_folder / "tests.csv")
    rows = each[["algorithm", "a12", "outcome"]].drop_duplicates()
    assert rows.to_numpy().tolist() == [["Bad", 0, "worse"], ["Good", 1, "better"]]


def test_a_remark_stands_beside_the_result_and_in_the_files(here):
    scores = made_up_scores(here, in_order("1. A", "B"), ["1. A", "B"], seeds=2)
    page = page_of(scores)
    assert page.index("**Remark.** With 2 seeds") < page.index("### Mean ranks")
    assert "\n1. A" not in page  # which would start a list
    for file in ("pairwise.csv", "tests.csv"):
        assert "With 2 seeds" in pd.read_csv(scores.study.tables_folder / file)["remarks"][0]


@pytest.mark.parametrize(
    ("changes", "times"),
    [
        ({}, 1),
        ({"scale": False}, 0),
        ({"algorithms": ["AnD-WoD", "AnD"]}, 0),
        ({"problems": ["RE61"], "scale": None}, 0),
    ],
)
def test_the_risk_of_scaling_a_test_problem_is_told_once(changes, times, here):
    keys = {"algorithms": ["MOEA/D", "AnD"], "objectives": 10, "scale": True} | changes
    experiments = [{"name": "x"}, {"name": "y"}]
    scores = made_up_scores(here, in_order(*keys["algorithms"]), experiments=experiments, **keys)
    assert page_of(scores).count("## Scaling") == times


def test_a_study_without_figures_names_none(here):
    scores = made_up_scores(here, in_order(*"AB"), figures=[])
    assert all_figures(scores.study) == []
    assert ".png" not in page_of(scores)


def test_a_panel_shows_each_rival_at_its_chance(scores):
    ax = Figure().subplots()
    draw_panel(ax, pairwise(scores, scores.study.experiments[0], "hv"))
    names = [label.get_text() for label in ax.get_yticklabels()]
    dots = [line.get_xydata()[0] for line in ax.lines if line.get_marker() != "None"]
    assert {names[int(row)]: chance for chance, row in dots} == {"Bad": 1, "Good": 0}


def test_a_pairwise_figure_gives_way_to_a_named_one(tmp_path):
    experiments = [{"name": "x"}, {"name": "x_2"}, {"name": "alone", "algorithms": ["A"]}]
    figures = [{"name": "Pairwise_X", "kind": "friedman"}]
    scores = made_up_scores(tmp_path, in_order(*"AB"), experiments=experiments, figures=figures)
    names = [figure.name for figure in all_figures(scores.study)]
    assert names == ["Pairwise_X", "pairwise_x_2", "pairwise_x_2_2"]
