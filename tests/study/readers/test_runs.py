"""Which rows of a table make a run, and which of them count."""

import numpy as np
import pytest

import maoea
from maoea.study.file.loading import load_study
from maoea.study.readers.formats import read_runs
from maoea.study.readers.layout import Layout
from maoea.study.runs import imported_runs

from conftest import write_study

pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def table(header, *labels):
    """A table whose first objective is the row's number, and a half."""
    rows = (f"{label},{k}.5,.2,.3\n" for k, label in enumerate(labels, 1))
    return f"{header},f1,f2,f3\n" + "".join(rows)


def numbers(runs):
    return [[int(value) for value in run[:, 0]] for run in runs]


@pytest.fixture
def read(tmp_path):
    """The numbers of the rows in each run."""

    def write_and_read(text, problem="DTLZ2", **layout):
        (tmp_path / "a.csv").write_text(text, "utf-8")
        layout = Layout(**layout)
        return numbers(
            run.points
            for run in read_runs(tmp_path / "a.csv", maoea.get_problem(problem, 3), layout)
        )

    return write_and_read


CROSSED = "A,1", "B,1", "A,2", "A,1", "B,1"


@pytest.mark.parametrize("given", ["who,trial", "trial, who", ("who", "trial"), (1, 2), "1,2"])
def test_several_columns_tell_runs_apart(given, read):
    assert read(table("who,trial", *CROSSED), run_column=given) == [[1, 4], [2, 5], [3]]


def test_a_comma_can_be_part_of_a_columns_name(read):
    assert read(table('"a,b"', 1, 2, 1), run_column="a,b") == [[1, 3], [2]]


def test_known_names_need_no_option(read):
    assert read(table("algorithm,seed", *CROSSED)) == [[1, 4], [2, 5], [3]]


@pytest.mark.parametrize("spelling", ["CAFÉ", "cafe\u0301", " café"])
def test_a_label_is_the_same_in_any_spelling(spelling, read):
    assert read(table("who", "café", spelling, "tea"), run_column="who") == [[1, 2], [3]]


@pytest.mark.parametrize("given", ["who,trial", ["who", "trial"]])
def test_several_columns_in_a_study(given, here):
    (here / "theirs").mkdir()
    (here / "theirs/DTLZ2_m3.csv").write_text(table("who,trial", *CROSSED))
    theirs = {"name": "Theirs", "files": "theirs", "run_column": given, "keep": "all"}
    study = load_study(write_study(here, algorithms=[theirs]))
    runs = imported_runs.runs_of(study, study.algorithms[0], study.all_instances[0])
    assert numbers(run.objectives for run in runs) == [[1, 4], [2, 5], [3]]


@pytest.mark.parametrize("name", ["NFE", "FE", "evaluations", "n_eval"])
def test_the_last_snapshot_counts(name, read):
    assert read(table(name, 100, 100, 900, 900, 1000, 1000)) == [[5, 6]]


def test_each_run_has_its_own_last_snapshot(read):
    labels = "1,100", "2,100", "1,100", "1,200", "2,200", "1,200", "2,200"
    assert read(table("run,NFE", *labels)) == [[4, 6], [5, 7]]


@pytest.mark.parametrize(
    ("header", "labels", "runs"),
    [
        ("NFE", [100, 100, 200, 200, 100, 100, 200], [[3, 4], [7]]),  # it starts again
        ("generation", [1, 1, 2, 2], [[3, 4]]),
        ("NFE", [1, 2, 3], [[1, 2, 3]]),  # a row for each evaluation
        ("NFE", [70, 12, 95], [[1, 2, 3]]),  # when each was found
        ("run,NFE", ["1,100", "1,100", "2,500", "2,500"], [[1, 2], [3, 4]]),
    ],
)
def test_what_a_count_of_evaluations_shows(header, labels, runs, read):
    assert read(table(header, *labels)) == runs


@pytest.mark.parametrize("labels", [[100, 200, 300], [70, 12, 95, 95], [1000, 1004, 1004]])
def test_doubtful_snapshots(labels, read):
    text = table("NFE", *labels)
    with pytest.raises(ValueError, match="NFE=last"):
        read(text)
    rows = list(range(1, len(labels) + 1))
    assert read(text, keep=("NFE=last",)) == [[k for k in rows if labels[k - 1] == labels[-1]]]
    assert read(text, keep=("NFE=*",)) == [rows]


@pytest.mark.parametrize(
    ("keep", "rows"),
    [
        (["k=a|C"], [1, 3]),
        (["k!=a"], [2, 3]),
        (["1==b"], [2]),
        (["g1=0.0"], [2]),
        (["g*>=0"], [2]),
        (["h*>=0"], [1, 2, 3]),  # a study's other problems may have no constraints
        (["g1 < 1", "g2 > 0"], [2]),
    ],
)
def test_rules_keep_rows(keep, rows, read):
    text = table("k,g1,g2", "a,-1,0", "b,0,1", "c,1,-1")
    assert read(text, keep=(*keep, "all")) == [rows]


@pytest.mark.parametrize("rule", ["k", "k<a", "k<1", "status=ok"])
def test_a_rule_that_cannot_be_honoured_is_refused(rule, read):
    with pytest.raises(ValueError, match=r"'(k|k<a|a|status)'"):
        read(table("k", "a", "b"), keep=(rule,))


def test_snapshots_are_runs_if_the_user_says_so(read):
    assert read(table("NFE", 100, 100, 200), run_column="NFE") == [[1, 2], [3]]


@pytest.mark.parametrize(
    ("cell", "is_feasible"),
    [
        ("[2.0]", False),
        ("[0.0]", True),
        ('"[-1.0, 1e-05]"', False),
        ('"(-1.0, -2.5)"', True),
        ('"(0.5,)"', False),
        ('"[np.float64(-64.0), np.float32(0.0)]"', True),
        ("[nan]", False),
        ("[]", True),
    ],
)
def test_optunas_constraints(cell, is_feasible, read):
    text = table("system_attrs_constraints", "[-1.0]", cell)
    assert read(text) == [[1, 2] if is_feasible else [1]]


@pytest.mark.parametrize("comma", [False, True])
def test_optunas_named_constraints(comma, read):
    """As in Optuna 5.1's best trials, a constraint that a trial has not set is not broken."""
    header = "system_attrs_constraints:c,system_attrs_constraints:C"
    text = table(header, "-0.5,0.0", "0.1,-1.0", "-0.5,1e-05", "-0.5,", ",", ",inf")
    assert read(text.replace(",", ";").replace(".", ",") if comma else text) == [[1, 4, 5]]


def test_optunas_constraints_under_a_header_of_two_rows_are_doubted(read):
    with pytest.raises(ValueError, match="--keep"):
        read(table("constraints:c", -1, 1))


def test_optunas_two_forms_of_constraints_in_one_table(read):
    header = "system_attrs_constraints,system_attrs_constraints:c"
    assert read(table(header, "[1.0],", "[-1.0],", ",1.0", ",-1.0", "[-1.0],1.0")) == [[2, 4]]


def test_optunas_constraints_that_are_missing_or_no_numbers(read):
    assert read(table("system_attrs_constraints", "[-1.0]", "")) == [[1]]
    with pytest.raises(ValueError, match="line 2: 'high'"):
        read(table("system_attrs_constraints", "high"))
    with pytest.raises(ValueError, match=r"line 2: '\(0.5\)' is not a number"):
        read(table("system_attrs_constraints:c", "(0.5)"))


@pytest.mark.parametrize(
    ("stated", "right", "wrong"),
    [
        ("MinusDTLZ2", "Minus-DTLZ2", "DTLZ2"),
        ("minus_wfg4_3", "Minus-WFG4", "WFG4"),
        ("org.moeaframework.problem.DTLZ.DTLZ2", "DTLZ2", "Minus-DTLZ2"),
        ("C1_DTLZ1_3", "C1-DTLZ1", "DTLZ1"),
        ("MaF13", "MaF13", "MaF1"),
        ("MaF1_3", "MaF1", "MaF13"),
    ],
)
def test_the_problem_that_a_file_states(stated, right, wrong, read):
    text = f"# Problem = {stated}\n1.5 0.2 0.3\n"
    assert read(text, right) == [[1]]
    with pytest.raises(ValueError, match=f"results for {stated}, but is scored as {wrong}"):
        read(text, wrong)


def stating(way, n_var, folder):
    """A file that gives the number of variables in this way."""
    folder /= f"dtlz2-m3-d{n_var}" if way == "folder" else str(n_var)
    folder.mkdir()
    file = folder / (f"HypE_DTLZ2_N100_M3_D{n_var}_1.csv" if way == "name" else "run.npz")
    if way == "saved":
        settings = {"algorithm": "AnD", "problem": "DTLZ2", "population": 2, "maximize": []}
        settings["objective_names"] = ["f1", "f2", "f3"]
        X, F = np.zeros((1, n_var)), np.array([[1.5, 0.2, 0.3]])
        maoea.Result(X=X, F=F, G=X[:, :0], evaluations=2, seed=1, settings=settings).save(file)
    elif way in ("x", "params_p"):
        header = ",".join(f"{way}{k}" for k in range(n_var))
        file.write_text(table(header, ",".join(["0.5"] * n_var)))
    else:
        file.write_text((f"# {way} = {n_var}\n" if "Variables" in way else "") + "1.5 0.2 0.3\n")
    return file


@pytest.mark.parametrize(
    "way", ["name", "folder", "saved", "x", "params_p", "Variables", "NumberOfVariables"]
)
def test_another_number_of_variables_is_noted(way, tmp_path):
    dtlz2 = maoea.get_problem("DTLZ2", 3)
    runs = [read_runs(stating(way, n_var, tmp_path), dtlz2, Layout())[0] for n_var in (12, 30)]
    assert [run.n_var for run in runs] == [None, 30]
