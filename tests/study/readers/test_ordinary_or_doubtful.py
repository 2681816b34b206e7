"""An ordinary file scores as its clean twin. A doubtful one is refused, with its remedy.

Each file is tried with ``maoea score``, and one of each kind in a study.
"""

import re
import shlex
from pathlib import Path

import moocore
import numpy as np
import pytest
import yaml

from maoea.study.file.loading import load_study
from maoea.study.runs import imported_runs

from conftest import write_study

pytestmark = [pytest.mark.filterwarnings("error::UserWarning"), pytest.mark.usefixtures("here")]

FRONT = "cost,mass\n10,20\n20,10\n"
A, B, C, D = [11, 20], [20, 11], [13, 19], [19, 13]
PROBLEM = """
import maoea

def make(front, maximize):
    names = ["cost", "mass"]
    return maoea.Problem(
        lambda X: X, [0, 0], [1, 1], front=front, objective_names=names, maximize=maximize
    )
"""


def csv(header, *rows):
    return "\n".join([header, *rows]) + "\n"


def beside(heading, *cells, rows=(A, B, [11, 11])):
    """A column to the right of the objectives."""
    lines = (f"{x},{y},{cell}" for (x, y), cell in zip(rows, cells, strict=False))
    return csv(f"cost,mass,{heading}", *lines)


def before(heading, *cells):
    lines = (f"{cell},{x},{y}" for (x, y), cell in zip((A, B, C, D), cells, strict=False))
    return csv(f"{heading},cost,mass", *lines)


def score(command, text, *flags, front=FRONT):
    """The exit status, and the rows of scores or else the message."""
    Path("front.csv").write_text(front, "utf-8")
    Path("run.csv").write_text(text, "utf-8")
    status, output = command("score", "run.csv", "--front", "front.csv", *flags)
    if status:
        return status, output
    return status, [[float(x) for x in line.split(",")[-3:]] for line in output.splitlines()[1:]]


def clean(runs, front=((10, 20), (20, 10)), signs=(1, 1)):
    """The exit status and the scores that these runs must get."""
    front = np.multiply(front, signs)
    rows = []
    for run in runs:
        points = np.multiply(run, signs)
        scaled = (points - front.min(axis=0)) / (1.1 * np.ptp(front, axis=0))
        hv = moocore.hypervolume(scaled, ref=[1, 1])
        rows.append(pytest.approx([len(run), moocore.igd(points, front), hv]))
    return 0, rows


def in_a_study(text, seeds, front=((10, 20), (20, 10)), maximize=(), **keys):
    Path("plant.py").write_text(PROBLEM)
    Path("theirs").mkdir(exist_ok=True)
    Path("theirs/Plant_m2.csv").write_text(text, "utf-8")
    options = {"front": np.array(front).tolist(), "maximize": list(maximize)}
    problem = {"name": "Plant", "use": "plant:make", "options": options}
    entry = {"name": "Theirs", "files": "theirs", **keys}
    study = load_study(write_study(Path(), seeds=seeds, algorithms=[entry], problems=[problem]))
    return [run.objectives.tolist() for run in imported_runs.runs_of(study, *study.pairs[0])]


def remedies(message):
    """The flags that a message names, each with the key of a study that it gives beside it."""
    found = re.findall(r"(--[a-z-]+[ =](?:'[^']*'|\S+)) \(in a study, (\w+: \"[^\"]*\")\)", message)
    return [(shlex.split(flag), yaml.safe_load(key)) for flag, key in found]


ORDINARY = {
    "an empty row": "cost,mass\n11,20\n\n20,11\n",
    "an empty record": "11,20\n,\n20,11\n",
    "double spacing": "cost,mass\n\n11,20\n\n20,11\n\n",
    "units": "mass [kg],cost [EUR]\n20,11\n11,20\n",
    "units in parentheses": "Mass (kg);Cost (€)\n20;11\n11;20\n",
    "units after the names": "mass_kg,total cost\n20,11\n11,20\n",
    "units between spaces": "mass [kg] cost [EUR]\n20 11\n11 20\n",
    "a row of units": "mass,cost\nkg,EUR\n20,11\n11,20\n",
    "a title with numbers": "Run 3 of 2024\n\nmass cost\n20 11\n11 20\n",
    "a title alone": "# My results\n11 20\n20 11\n",
    "settings above": "Author,Anna\nSeed,42\nPopulation,100\n\nmass,cost\n20,11\n11,20\n",
    "a footnote": "cost,mass\n11,20\n20,11\n\nExported by the solver, with thanks\n",
    "a footnote with a number": "11 20\n20 11\nElapsed time: 12 s\n",
    "a solution commented out": "cost,mass\n11,20\n# 11,11\n20,11\n",
    "a comment after the numbers": "11 20  # the cheap one\n20 11\n",
    "a header in a comment": "# objectives: mass cost\n20 11\n11 20\n",
    "decimal commas": "cost;mass\n11,0;20,00\n20,0;11,00\n",
    "Fortran": "  1.1000D+01  2.0000D+01\n  2.0000D+01  1.1000D+01\n",
    "tuples": "(11.0, 20.0)\n(20.0, 11.0)\n",
    "Markdown": "| mass | cost |\n|---:|---:|\n| 20 | 11 |\n| 11 | 20 |\n",
    "MATLAB's table": "Var1,Var2\n11,20\n20,11\n",
    "settings alone": "population = 100\nseed = 7\n11 20\n20 11\n",
    "R": '"mass" "cost"\n"1" 20 11\n"2" 11 20\n',
    "pandas without names": "0,1\n11.0,20.0\n20.0,11.0\n",
    "pandas with whole numbers": ",0,1\n0,11,20\n1,20,11\n",
    "an index headed #": before("#", 1, 2),
    "a German index": before("Lfd. Nr.", 1, 2),
    "a Japanese index": before("番号", 1, 2),
    "an index that has gaps": before("id", 17, 4),
    "an index without a header": "1,11,20\n2,20,11\n",
    "an index that goes on": before("Nr", 1, 2) + "3,,\n4,,\n",
    "names": before("design", "A", "B"),
    "numbered names": before("Entwurf", "E1", "E2"),
    "notes": beside("note", "checked", "new"),
    "one note": beside("Hinweis", "", "geprüft"),
    "notes that repeat": beside("Comments", "checked", "checked"),
    "notes in prose": beside("備考", "seen by Anna", '"new, not yet seen"'),
    "notes without a heading": "cost,mass\n11,20,the cheap one\n20,11\n",
    "a date": beside("saved", "2024-01-05 10:00", "2024-01-05 10:03"),
    "a measured variable": beside("width", 0.25, 0.75),
    "a whole variable": beside("teeth", 17, 23),
    "a binary variable": beside("x1", 1, 0),
    "one method": before("method", "NSGA-II", "NSGA-II"),
    "all succeeded": beside("success", 1, 1),
    "none failed": beside("failed", "FALSE", "FALSE"),
    "no violation": beside("CV", 0, 0),
    "constraints all met": beside("g1", -1, -2.5),
    "our own export": "cost,mass,hollow,g1,feasible\n"
    "11,20,1,0,True\n20,11,0,-1,True\n9,9,1,2,False\n",
    "a choice of Optuna's": "number,values_cost,values_mass,params_k,state\n"
    "0,11,20,min,COMPLETE\n1,,,max,FAIL\n2,20,11,max,COMPLETE\n",
    "snapshots": "NFE,cost,mass\n10,19,19\n20,11,20\n20,20,11\n",
    **{
        f"marked {marks[0]}": beside(marks[0], marks[1], marks[1], marks[2])
        for marks in [
            ("is_feasible", "TRUE", "FALSE"),
            ("Is feasible?", "Y", "N"),
            ("Feasible", "WAHR", "FALSCH"),
            ("infeasible", 0, 1),
            ("user_attrs_feasible", 1, 0),
        ]
    },
}


@pytest.mark.parametrize("kind", ORDINARY)
def test_an_ordinary_file_scores_as_its_clean_twin(kind, command):
    status, rows = score(command, ORDINARY[kind])
    assert (status, rows) == (0, [pytest.approx([2, 1, 0.19 / 1.1**2])])


@pytest.mark.parametrize("kind", ["an empty row", "units", "notes", "marked infeasible"])
def test_an_ordinary_file_in_a_study(kind):
    assert in_a_study(ORDINARY[kind], 1) == [[A, B]]


ONE, TWO, SINGLES = [[A, B]], [[A, B], [C, D]], [[A], [B]]
DOUBTFUL = {  # the file, and its runs once the first remedy is taken
    **{name: (before(name, "A", "B"), SINGLES) for name in ("method", "solver", "Verfahren")},
    **{name: (before(name, "GA", "GA", "DE", "DE"), TWO) for name in ("optimizer", "手法")},
    **{name: (before(name, 1, 1, 2, 2), TWO) for name in ("Lauf", "essai", "trial", "")},
    "Run #": (before("Run #", 1, 2), SINGLES),
    "labels like run1": (before("name", "run1", "run2"), SINGLES),
    "seeds": (before("Startwert", 42, 42, 7, 7), TWO),
    "a setting": (before("mutation", 0.1, 0.1, 0.2, 0.2), TWO),
    "runs in turns": (before("Lauf", 1, 2, 1, 2), [[A, C], [B, D]]),
    "merged cells": (before("Verfahren", "GA", "", "DE", ""), TWO),
    "merged runs": (before("run", 1, "", 2, ""), TWO),
    "labels without a header": ("GA,11,20\nGA,20,11\nDE,13,19\nDE,19,13\n", TWO),
    "methods within runs": (before("run,Methode", "1,GA", "1,GA", "1,DE", "1,DE"), TWO),
    "two problems": (before("problem", "P", "P", "Q", "Q"), ONE),
    **{
        f"{name}={bad}": (beside(name, good, good, bad), ONE)
        for name, good, bad in [
            *[("success", 1, 0), ("converged", 1, 0), ("failed", 0, 1), ("valid", "TRUE", "FALSE")],
            *[("status", "ok", "error"), ("status", "feasible", "infeasible"), ("exitflag", 1, -2)],
            *[("réussi", "VRAI", "FAUX"), ("erfolgreich", 1, 0), ("ok", "Y", "N")],
            *[("excluded", "", "x"), ("note", "", "failed"), ("error", "", "mesh did not build")],
            *[("msg", "", "the solver gave up"), ("Hinweis", "", "Abbruch")],
            *[("CV", 0, 5), ("g1", -1, 5), ("violation", 0, 0.25), ("Restriktion 1", -0.5, 5)],
            ("feasible", "oui", "non"),
        ]
    },
    "several constraints": (beside("g1,g2", "-1,0", "0,-1", "-1,5"), ONE),
    **{
        label: (before("id", 1, 2) + f"{label},11,11\n", ONE)
        for label in ("Best", "Mean (n=2)", "Keskiarvo", "")
    },
    "a mean among names": (before("design", "A", "B") + "Mittelwert,15.5,15.5\n", ONE),
    "the best among names": (before("design", "A", "B") + "meilleur,11,11\n", ONE),
    "a mean in the notes": (beside("note", "", "") + "15.5,15.5,moyenne\n", ONE),
    "several summaries": (before("", 0, 1) + "\nmean,15.5,15.5\nstd,6.4,6.4\n", ONE),
    "a summary among runs": (before("run", 1, 1) + "total,31,31\n", ONE),
    "other names": ("Kosten;Masse\n11;20\n20;11\n", ONE),
    "a summary among numbered names": (before("", "S1", "S2") + "ideal,10,10\n", ONE),
    "a summary on top": ("id,cost,mass\nMittel,15,15\n1,11,20\n2,20,11\n", ONE),
    "seeds in any order": (before("graine", 101, 202, 202, 101), [[A, D], [B, C]]),
    "a constraint by any name": (beside("制約", -0.5, -1.25, 0.75), ONE),
    "variables' names": ("x1,x2\n11,20\n20,11\n", ONE),
    "a generation of birth": (before("generation", 1, 2, 2), [[B, C]]),
    "nearly the same NFE": (before("NFE", 1000, 1000, 1004, 1004), [[C, D]]),
    "snapshots apart": ("NFE,cost,mass\n5,13,19\n5,19,13\n#\n9,11,20\n9,20,11\n", ONE),
    "far beyond the front": ("cost,mass\n1,2\n2,1\n", [[[1, 2], [2, 1]]]),
    "another unit": ("cost,mass\n11,20000\n20,11000\n", [[[11, 20000], [20, 11000]]]),
    "negated": ("cost,mass\n11,-20\n20,-11\n", ONE),
}


@pytest.mark.parametrize("kind", DOUBTFUL)
def test_a_doubt_is_refused_and_what_the_error_names_settles_it(kind, command):
    text, runs = DOUBTFUL[kind]
    status, message = score(command, text)
    assert status == 2 and "run.csv" in message
    flag, _ = remedies(message)[0]
    assert score(command, text, *flag) == clean(runs)


@pytest.mark.parametrize(
    "kind",
    [
        "methods within runs",
        "success=0",
        "several constraints",
        "Best",
        "other names",
        "another unit",
    ],
)
def test_the_key_that_an_error_names_settles_it_in_a_study(kind):
    text, runs = DOUBTFUL[kind]
    with pytest.raises(ValueError, match=r"Plant_m2\.csv") as error:
        in_a_study(text, len(runs))
    _, key = remedies(str(error.value))[0]
    assert in_a_study(text, len(runs), **key) == runs


@pytest.mark.parametrize("kind", ["Lauf", "success=0", "g1=5", "Best", "a generation of birth"])
def test_all_rows_count_if_the_user_says_so(kind, command):
    text = DOUBTFUL[kind][0]
    flag, _ = next(each for each in remedies(score(command, text)[1]) if each[0][1][-1] in "*l")
    for flags in (flag, ["--keep", "all"]):
        ((points, _, _),) = score(command, text, *flags)[1]
        assert points == text.count("\n") - 1


@pytest.mark.parametrize(
    "marks", [("zulässig", "ja", "ja", "nein"), ("状態", "正常", "正常", "異常")]
)
def test_marks_in_another_language_divide_the_rows(marks, command):
    flag, _ = remedies(score(command, beside(*marks))[1])[1]
    assert score(command, beside(*marks), *flag) == clean(ONE)


def test_settling_one_doubt_does_not_settle_another(command):
    text = beside("method,status", "GA,ok", "DE,ok", "DE,error")
    assert "status" in score(command, text, "--run-column", "method")[1]
    assert "method" in score(command, text, "--keep", "status=ok")[1]
    assert score(command, text, "--columns", "cost,mass")[0] == 2
    flags = "--keep", "status=ok", "--run-column", "method"
    assert score(command, text, *flags) == clean(SINGLES)


def test_a_run_whose_rows_all_failed_is_empty_and_one_of_another_method_is_left_out():
    text = beside("run,method,status", "1,GA,ok", "2,GA,error", "3,DE,ok")
    assert in_a_study(text, 2, keep=["status=ok", "method=GA"], run_column="run") == [[A], []]


def test_a_study_takes_one_algorithm_from_a_file(command):
    text = before("algorithm", "GA", "GA", "DE", "DE")
    assert score(command, text) == clean(TWO)
    with pytest.raises(ValueError, match="several algorithms") as error:
        in_a_study(text, 2)
    assert in_a_study(text, 1, **remedies(str(error.value))[0][1]) == ONE


@pytest.mark.parametrize(
    "text",
    [
        "cost,mass\n11,20\n20,11\n\n15.5,15.5\n",
        before("", 0, 1, 0, 1),
        "cost,11,20\nmass,20,11\n",
        "cost,mass\n11,20\nSecond run\n20,11\n",
        "cost,mass\n11,20\nmass,cost\n11,20\n",
        "cost,mass\n11,5,20\n20,11,5\n",
        beside("success", 0, 0),
    ],
)
def test_other_doubts_are_refused(text, command):
    status, message = score(command, text)
    assert status == 2 and "run.csv" in message


THOUSANDS = "cost,mass\n1000,2000\n2000,1000\n"


@pytest.mark.parametrize(
    ("text", "mark"),
    [
        ("cost\tmass\n1,100\t2,000\n", "."),
        ('cost,mass\n"1,100","2,000"\n', "."),
        ("cost;mass\n1.100;2.000\n", ","),
        ("cost\tmass\n1.100\t2000\n", ","),
        ("cost;mass\n1.100,0;2.000,0\n", ","),
        ("cost;mass\n1 100,0;2\u202f000\n", ","),
        ("cost;mass\n1'100.0;2'000\n", "."),
        ('[{"cost": "1,100", "mass": 2000.0}]', "."),
    ],
)
def test_a_thousands_separator_needs_the_decimal_mark(text, mark, command):
    status, message = score(command, text, front=THOUSANDS)
    assert status == 2 and (["--decimal", mark], {"decimal": mark}) in remedies(message)
    expected = [[[1100, 2000]]]
    settled = score(command, text, "--decimal", mark, front=THOUSANDS)
    assert settled == clean(expected, [[1000, 2000], [2000, 1000]])


def test_the_decimal_mark_settles_a_front_and_spoils_no_other_file(command):
    front = "1.000,0;2.000\n2.000;1.000\n"
    expected = clean([[[1100.5, 2000]]], [[1000, 2000], [2000, 1000]])
    assert score(command, "1100.5,2000\n", "--decimal", ",", front=front) == expected
    assert score(command, "1,100.5;2000\n", "--decimal", ",", front=front)[0] == 2


def test_the_decimal_mark_in_a_study():
    front = [[1000, 2000], [2000, 1000]]
    assert in_a_study("cost\tmass\n1,100\t2,000\n", 1, front, decimal=".") == [[[1100, 2000]]]


@pytest.mark.parametrize(
    ("text", "flags"),
    [("1,100;1,5\n", []), ("1.100,1.500\n", []), ("1,100;1,500\n", ["--decimal", ","])],
)
def test_three_decimals(text, flags, command):
    front = "1.0,2.0\n2.0,1.0\n"
    assert score(command, text, *flags, front=front) == clean([[[1.1, 1.5]]], [[1, 2], [2, 1]])


@pytest.mark.parametrize(
    ("front", "stored"),
    [([[10, 10], [20, 20]], -15), ([[10, -10], [20, 10]], 5)],
)
def test_a_sign_in_doubt_is_refused_until_it_is_stated(front, stored, command):
    front_file = csv("cost,mass (max)", *(f"{x},{y}" for x, y in front))
    text = f"cost,mass\n15,{stored}\n"
    status, message = score(command, text, front=front_file)
    assert status == 2
    with pytest.raises(ValueError, match="negated: true"):
        in_a_study(text, 1, front, [1])
    for (flag, key), sign in zip(remedies(message), (-1, 1), strict=True):
        runs = [[[15, sign * stored]]]
        assert score(command, text, *flag, front=front_file) == clean(runs, front, (1, -1))
        assert in_a_study(text, 1, front, [1], **key) == runs
        assert in_a_study(text, 1, front, [1], negated=sign < 0) == runs
    assert in_a_study(text.replace("mass", "mass (max)"), 1, front, [1]) == [[[15, stored]]]


FRONTS = {
    "notes": "cost,mass,note\n10,20,checked\n20,10,\n",
    "sources": "found by,cost,mass\nGA,10,20\nDE,20,10\n",
    "an index": "Nr;cost;mass\n1;10;20\n2;20;10\n",
    "units": "Best known\ncost [EUR],mass [kg]\n10,20\n20,10\n",
    "a row of units": "mass,cost\nkg,EUR\n20,10\n10,20\n",
    "a dominated row": FRONT + "90,90\n",
    "a blank line": "10 20\n\n20 10\n",
    "variables": "x1,cost,mass\n0.5,10,20\n0.7,20,10\n",
    "a peak that is minimised": "cost,mass_max\n10,20\n20,10\n",
    "numbered columns": "0,1\n10.0,20.0\n20.0,10.0\n",
}


@pytest.mark.parametrize("kind", FRONTS)
def test_an_ordinary_front_is_as_its_clean_twin(kind, command):
    assert score(command, "cost,mass\n11,20\n", front=FRONTS[kind]) == clean([[A]])


@pytest.mark.parametrize("heading", ["yield [max]", "Yield (maximise)", '"yield [%, max]"'])
def test_a_front_says_what_is_maximised(heading, command):
    rows = score(command, "cost,yield\n11,27\n", front=f"cost,{heading}\n10,20\n16,28\n")[1]
    assert rows[0][2] == pytest.approx((1.1 - 1 / 6) * (1.1 - 1 / 8) / 1.1**2)


@pytest.mark.parametrize(
    "front",
    [
        "cost,yield\n10,20\n16,28\n",
        "cost,yield_max\n10,20\n16,28\n",
        "cost,mass,max yield\n10,20,5\n16,10,8\n",
        "cost,yield (max)\n10,28\n16,20\n",
    ],
)
def test_a_front_in_the_wrong_direction_is_refused(front, command):
    status, message = score(command, "13,24\n", front=front)
    assert status == 2 and "front.csv" in message and "(max)" in message


def test_a_problems_front_is_taken_for_what_it_is():
    assert in_a_study("11,20\n", 1, [[10, 20], [20, 10], [90, 90]]) == [[A]]
    with pytest.raises(ValueError, match="mass maximised"):
        in_a_study("11,20\n", 1, [[10, 10], [20, 20]])


@pytest.mark.parametrize("name", ["rep", "set", "failures", "number"])
def test_a_whole_objective_with_the_name_of_a_label_is_not_dropped(name, command):
    front = f"cost,mass,{name}\n10,20,700\n20,10,1400\n"
    text = f"cost,mass,{name}\n10,20,1400\n20,10,2100\n"
    status, message = score(command, text, front=front)
    assert status == 2 and "-m 3" in message
    assert score(command, text, "-m", 3, front=front)[1][0][1] == pytest.approx(350 + 200**0.5 / 2)


@pytest.mark.parametrize(
    "front", ["1.000,5;20\n2.000,5;10\n", beside("valid", "TRUE", "TRUE", "FALSE")]
)
def test_a_doubtful_front_is_refused(front, command):
    status, message = score(command, "1100;20\n", front=front)
    assert (
        status == 2 and "front.csv" in message and ("--decimal ," in message or "valid" in message)
    )


@pytest.mark.parametrize(
    "text",
    ["f1,f2\n0,1\n0.6,0.8\n1,0\n", "0,1\n0.6,0.8\n1,0\n", "[0, 1]\n[0.6, 0.8]\n[1.0, 0.0]\n"],
)
def test_a_first_row_of_whole_numbers_is_a_solution(text, command):
    assert score(command, text, front=text)[1][0][:2] == [3, 0]


def test_a_first_row_that_pandas_may_have_written_is_in_doubt(command):
    text, front = "0,1\n0.6,0.8\n1.0,0.0\n", "0,1\n0.5,0.5\n0.9,0.1\n"
    flags = [flag for flag, _ in remedies(score(command, text, front=front)[1])]
    assert [score(command, text, *flag, front=front)[1][0][0] for flag in flags] == [3, 2]


def test_headings_in_another_unit_than_the_fronts_are_refused(command):
    front = "cost,mass [kg]\n10,20\n20,10\n"
    status, message = score(command, "cost,mass [lb]\n11,44\n", front=front)
    assert status == 2 and "[lb]" in message
