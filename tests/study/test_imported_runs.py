"""Another tool's results under ``files``: which files count, and what the tables say of them."""

import warnings
from pathlib import Path

import numpy as np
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


@pytest.mark.parametrize(
    ("stored_sign", "negated", "is_right"),
    [(1, None, True), (1, False, True), (-1, True, True), (-1, None, False), (1, True, False)],
)
def test_a_maximised_objective_is_read_with_its_sign_or_named(stored_sign, negated, is_right, here):
    study = trade_study(here, stored_sign, [THEIRS | {"negated": negated}], FRONT)
    assert (pd.read_csv(study.tables_folder / "runs.csv")["igd"][0] == 0) == is_right
    assert ("profit is maximised in Trade" in said(study)) != is_right


@pytest.mark.parametrize("stored_sign", [1, -1])
def test_a_wrong_sign_in_a_pooled_front_is_named_in_every_experiment(stored_sign, here):
    experiments = [{"name": "ours", "algorithms": "AnD"}, {"name": "all"}]
    study = trade_study(here, stored_sign, [THEIRS, "AnD"], experiments=experiments)
    for experiment in (0, 1):
        assert ("profit is maximised" in said(study, experiment)) == (stored_sign < 0)


@pytest.mark.parametrize("negated", [None, False])
def test_a_sign_that_nothing_confirms_is_in_doubt_until_it_is_stated(negated, here):
    study = trade_study(here, 1, [THEIRS | {"negated": negated}])
    assert ("profit is maximised" in said(study)) == (negated is None)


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


@pytest.mark.filterwarnings("ignore:.*blank line")
def test_a_readers_warning_reaches_the_tables_of_just_those_runs(here):
    for part in (1, 2):
        write(f"DTLZ2_m3/{part}.txt", "1 0 0\n0 1 0\n\n0 0 1\n0 1 0\n")
    for seed in range(4):
        write(f"DTLZ4_m3/{seed}.txt", f"1 0 {seed}\n")
    theirs = THEIRS | {"evaluations": 120}
    study = bring_up_to_date(
        write_study(here, seeds=4, algorithms=[theirs], problems=["DTLZ2", "DTLZ4"])
    )
    scores, (experiment,) = Scores(study), study.experiments
    (warning,) = [text for text in remarks(scores, experiment) if "blank line" in text]
    assert "one of 2 like it" in warning and "DTLZ2_m3/1.txt" in warning
    assert str(here) not in (study.tables_folder / "runs.csv").read_text()
    assert remarks(scores, experiment, experiment.instances[1:]) == []


@pytest.mark.filterwarnings("ignore:.*(number of variables|break the constraints)")
def test_another_size_and_dropped_points_reach_the_tables(here):
    write("HypE_WFG4_M3_D12_1.csv", "2,0,0\n#\n2,0,0\n0,4,0\n")
    write("HypE_DTLZ2_M3_D30_1.csv", "1,0,0\n#\n1,0,0\n0,1,0\n")
    write("C3-DTLZ4_m3.csv", "2,0,0\n#\n2,0,0\n1,0,0\n")
    problems = ["WFG4", {"name": "DTLZ2", "options": {"n_var": 30}}, "C3-DTLZ4"]
    theirs = THEIRS | {"evaluations": 120}
    study = bring_up_to_date(write_study(here, seeds=2, algorithms=[theirs], problems=problems))
    assert "D12_1.csv: it gives the number of variables as 12, but WFG4 has 24" in said(study)
    assert "C3-DTLZ4_m3.csv, run 2: 1 of 2 points break the constraints" in said(study)
    is_warned = pd.read_csv(study.tables_folder / "runs.csv")["remark"].str.contains("warning")
    assert list(is_warned) == [True, True, False, False, False, True]


@pytest.mark.filterwarnings("ignore:a rough")
def test_an_indicators_warning_reaches_the_tables(here, monkeypatch):
    def doubtful(points, reference, indicator):
        warnings.warn("a rough | estimate", stacklevel=1)  # the separator of remarks
        return np.sum(points)

    monkeypatch.setattr(scoring, "score", doubtful)
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=["AnD"], checkpoints=1))
    assert said(study) == "A warning about the runs of AnD: a rough|estimate."
    for name in ("runs.csv", "convergence.csv"):
        assert pd.read_csv(study.tables_folder / name)["remark"][0] == "warning: a rough|estimate"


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
