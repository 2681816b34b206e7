"""Another tool's results under ``files``: which files count, and what the tables say of them."""

from pathlib import Path

import pandas as pd
import pytest

from maoea.report.remarks import remarks
from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.study.runs import imported_runs
from maoea.study.scores import scoring
from maoea.workflow import wildcards

from conftest import write_study
from scheduler import bring_up_to_date, do_job

THEIRS = {"name": "Theirs", "files": "theirs"}
TRADE = """
import numpy as np, maoea

def make(front=None):
    function = lambda X: np.column_stack([X[:, 0], 1 + X[:, 0] - X[:, 1] / 2])
    names = {"objective_names": ["cost", "profit"], "maximize": "profit"}
    return maoea.Problem(function, [0, 0], [1, 1], front=front, **names)
"""
FRONT = [[0.0, 1.0], [0.5, 1.5], [1.0, 2.0]]


def write(name, text):
    Path("theirs", name).parent.mkdir(parents=True, exist_ok=True)
    Path("theirs", name).write_text(text)


def said(study, experiment=0):
    return " ".join(remarks(Scores(study), study.experiments[experiment]))


def trade_study(here, stored_sign, algorithms, front=None, **keys):
    (here / "trade.py").write_text(TRADE)
    write("Trade_m2.csv", "".join(f"{cost},{stored_sign * profit}\n" for cost, profit in FRONT))
    problem = {"name": "Trade", "use": "trade:make", "options": {"front": front}}
    file = write_study(here, seeds=1, algorithms=algorithms, problems=[problem], **keys)
    return bring_up_to_date(file)


@pytest.mark.parametrize(("stored_sign", "negated"), [(1, None), (1, False), (-1, True)])
def test_a_maximised_objective_is_read_with_its_sign(stored_sign, negated, here):
    study = trade_study(here, stored_sign, [THEIRS | {"negated": negated}], FRONT)
    assert pd.read_csv(study.tables_folder / "runs.csv")["igd"][0] == 0


@pytest.mark.parametrize(("stored_sign", "others"), [(-1, ["AnD"]), (1, [])])
def test_without_a_front_a_sign_that_no_run_confirms_must_be_stated(
    stored_sign, others, here, capsys
):
    with pytest.raises(
        (AssertionError, ValueError)
    ) as error:  # the scheduler asserts that jobs succeed
        trade_study(here, stored_sign, [THEIRS, *others])
    assert "negated: true" in "".join(capsys.readouterr()) + str(error.value)
    study = trade_study(here, stored_sign, [THEIRS | {"negated": stored_sign < 0}, *others])
    assert imported_runs.runs_of(study, *study.pairs[0])[0].objectives.tolist() == FRONT


def test_the_studys_own_runs_can_confirm_a_sign(here):
    study = trade_study(here, 1, [THEIRS, "AnD"])
    assert pd.read_csv(study.tables_folder / "runs.csv")["hv"][0] > 0


@pytest.mark.parametrize(
    ("evaluations", "remark"),
    [
        (None, "their budget is not known."),
        (120, None),
        ({"DTLZ2": 120, "DTLZ4": 120}, None),
        ({"DTLZ2": 120}, "their budget is not known on DTLZ4 (m = 3)."),
        (500, "used 500 evaluations of 120"),
    ],
)
def test_a_stated_budget_is_held_against_the_studys(evaluations, remark, here):
    write("DTLZ2_m3.csv", "1,0,0\n")
    write("DTLZ4_m3.csv", "1,0,0\n")
    theirs = THEIRS | {"evaluations": evaluations}
    file = write_study(here, seeds=1, algorithms=[theirs], problems=["DTLZ2", "DTLZ4"])
    text = said(bring_up_to_date(file))
    assert remark in text if remark else text == ""


def test_another_number_of_variables_reaches_the_tables(here):
    write("HypE_WFG4_M3_D12_1.csv", "2,0,0\n")
    write("HypE_DTLZ2_M3_D30_1.csv", "1,0,0\n")
    problems = ["WFG4", {"name": "DTLZ2", "options": {"n_var": 30}}]
    theirs = THEIRS | {"evaluations": 120}
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=[theirs], problems=problems))
    assert "WFG4" in said(study) and "12" in said(study) and "DTLZ2" not in said(study)


def test_a_file_belongs_to_the_problem_that_its_path_names(here):
    expected = {
        "DTLZ1": ["HypE_DTLZ1_N100_M3_D7_1.mat", "dtlz1-m3/FUN.2", "dtlz1-m3/FUN.10"],
        "Minus-DTLZ1": ["AnD_MinusDTLZ1_M3_1.mat"],
        "C1-DTLZ1": ["AnD_C1_DTLZ1_M3_D7_1.mat"],
    }
    others = ["AnD_DC1_DTLZ1_M3_1.mat", "AnD_IDTLZ1_M3_1.mat", "DTLZ1_m30.csv", "DTLZ11_m3.csv"]
    for name in others + [name for names in expected.values() for name in names]:
        write(name, "")
    study = load_study(write_study(here, algorithms=[THEIRS], problems=list(expected)))
    for entry, instance in study.pairs:
        files = imported_runs.files_of(study, entry, instance)
        assert files == [here / "theirs" / name for name in expected[instance.name]]


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        (THEIRS | {"negated": True}, "Theirs: 'negated' is for maximised objectives"),
        (THEIRS | {"negated": "profit"}, "negated must be"),
        (THEIRS | {"evaluations": 0.5}, "evaluations must be a whole number"),
        (THEIRS | {"evaluations": {"DTLZ3": 120}}, "under evaluations 'DTLZ3'"),
        ({"name": "AnD", "evaluations": 120}, "'evaluations' goes only with 'files'"),
    ],
)
def test_a_key_that_cannot_be_honoured_is_refused(entry, message, here):
    with pytest.raises(ValueError, match=message):
        load_study(write_study(here, algorithms=[entry]))


def test_a_file_that_is_edited_during_a_study_is_not_scored_under_its_old_key(here, capsys):
    write("DTLZ2_m3.csv", "1,0,0\n")
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=[THEIRS]))
    ((wildcard, group),) = wildcards.groups(study).items()
    group.file.unlink()
    write("DTLZ2_m3.csv", "2,0,0\n")
    assert do_job(study, "score", wildcard) == 1  # a job that starts after the edit
    assert "an input changed meanwhile" in capsys.readouterr().out
    with pytest.raises(ValueError, match=r"DTLZ2_m3\.csv changed while the study was running"):
        scoring.write_scores(group)  # and one that had started before it
    assert not group.file.exists()
