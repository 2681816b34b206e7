"""The test of a cell with further seeds, against distributions whose answer is known."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from maoea.paper.cells import leftovers, second_look
from maoea.paper.findings.results import Results
from maoea.report.scores import committed_scores
from maoea.study.scores.collecting import committed_table

from conftest import ROOT

NORMAL = stats.norm.ppf((np.arange(220) + 0.5) / 220)


@pytest.mark.parametrize("errors", [-2, 1])
def test_the_reach_of_normal_runs_is_the_normal_tail(errors):
    found = second_look.reach(NORMAL, errors / np.sqrt(20))
    assert found == pytest.approx(stats.norm.sf(abs(errors)), abs=0.004)


def test_a_rare_failure_reaches_as_often_as_twenty_runs_hold_one():
    runs = np.where(np.arange(200) < 2, 21.0, 1.0)
    assert second_look.reach(runs, 2) == pytest.approx(stats.binom.sf(0, 20, 0.01), abs=0.005)
    assert not second_look.still_differs(runs, 2)
    assert second_look.still_differs(runs, 4)  # that takes three failures
    assert second_look.still_differs(runs, 0.9)  # and no failure makes a mean better


def test_a_cell_within_two_percent_agrees_however_steady_its_runs_are():
    runs = np.append(1 + NORMAL / 1e6, np.inf)  # the last run found nothing feasible
    assert not second_look.still_differs(runs, 1.015)
    assert second_look.still_differs(runs, 1.025)


def test_false_alarms_need_a_gap_of_two_percent_and_come_from_rare_failures():
    assert second_look.false_alarm_rate(1 + NORMAL / 1000) == 0
    assert second_look.false_alarm_rate(1 + NORMAL) < 0.015
    one_failure = np.append(1 + NORMAL[1:] / 1000, 10)  # it is among the paper's 20 of 220
    assert second_look.false_alarm_rate(one_failure) == pytest.approx(20 / 220, abs=0.025)


def test_the_printed_spread_enters_as_in_welchs_test():
    cell = pd.Series({"indicator": "HV", "problem": "C1-DTLZ1", "m": 15, "algorithm": "C-NSGA-III"})
    printed = pd.read_csv(ROOT / "data/published.csv")
    row = printed.merge(cell.to_frame().T.astype({"m": int})).iloc[0]
    cell = pd.Series({**cell, "ours": 0.99, "std": 0.01, "published": row["mean"]})
    welch = stats.ttest_ind_from_stats(0.99, 0.01, 20, row["mean"], row["std"], 20, equal_var=False)
    assert second_look.errors_by_printed_spread(cell) == pytest.approx(welch.statistic)
    assert second_look.errors_by_printed_spread(cell.replace("C-NSGA-III", "AnD")) is None


def test_the_study_repeats_the_papers_runs_of_every_leftover_and_control_cell():
    cells = Results(committed_scores("paper")).cells
    rechecked, control = leftovers.rechecked(cells), leftovers.control(cells)
    assert len(rechecked) == len(control) > 0
    assert set(control["verdict"]) == {"agrees"}
    papers = pd.read_csv(committed_table("paper")).set_index(["algorithm", "problem", "m"])
    papers = papers.sort_index()
    for _, cell in pd.concat([rechecked, control]).iterrows():
        own = papers.loc[(cell.algorithm, cell.problem, cell.m), cell.indicator.lower()]
        assert second_look.all_runs(cell)[:20] == pytest.approx(own.to_numpy(), rel=1e-11)
        assert len(second_look.further_runs(cell)) == 200
