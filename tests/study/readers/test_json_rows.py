"""Rows in JSON, and lines that each hold a list."""

import json

import pandas as pd
import pytest

import maoea
from maoea.study.readers.formats import read_runs
from maoea.study.readers.layout import Layout

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

ROWS = [[0.6, 0.8, 0.1], [0.1, 0.7, 0.75], [1e-07, 0.0, 1.0]]
FRAME = pd.DataFrame(ROWS, columns=["f1", "f2", "f3"]).assign(x1=9.5)[["x1", "f3", "f1", "f2"]]
LINES = "".join(f"{row}\n" for row in ROWS)
FORMS = {
    "one line": json.dumps(ROWS),
    "no spaces": json.dumps(ROWS, separators=(",", ":")),
    "indented": json.dumps(ROWS, indent=2),
    "under a comment": "// seed 1\n" + json.dumps(ROWS),
    "a header in the first row": json.dumps([list(FRAME), *FRAME.to_numpy().tolist()]),
    "records": FRAME.to_json(orient="records"),
    "a record on each line": FRAME.to_json(orient="records", lines=True),
    "a list on each line": LINES,
    "lists with commas between": LINES.replace("\n", ",\n"),
    "lists under a comment": "# seed 1\n" + LINES,
    "rows that NumPy printed": LINES.replace(",", ""),
    "indented lists on each line": "".join(json.dumps(row, indent=1) + "\n" for row in ROWS),
}


@pytest.fixture
def read(tmp_path):
    def write_and_read(text, m=3, **layout):
        (tmp_path / "a.json").write_text(text)
        runs = read_runs(tmp_path / "a.json", maoea.get_problem("DTLZ2", m), Layout(**layout))
        return [run.points.tolist() for run in runs]

    return write_and_read


@pytest.mark.parametrize("form", FORMS)
def test_forms(form, read):
    assert read(FORMS[form]) == [ROWS]


def test_one_solution(read):
    assert read("[0.6, 0.8, 0.1]") == read("[[0.6, 0.8, 0.1]]") == [ROWS[:1]]


@pytest.mark.parametrize("text", ["[0, 1]\n[0.5, 0.5]\n", "[[0, 1], [0.5, 0.5]]"])
def test_whole_numbers_in_a_list_are_no_header(text, read):
    assert read(text, m=2) == [[[0, 1], [0.5, 0.5]]]


def test_several_runs(read):
    runs = [ROWS[:2], ROWS[2:]]
    assert read(json.dumps(runs)) == read("\n".join(map(json.dumps, runs))) == runs
    assert read(FRAME.assign(seed=[4, 4, 5]).to_json(orient="records")) == runs


def test_a_run_that_found_nothing_is_empty(read):
    assert read(json.dumps([ROWS, [], ROWS])) == [ROWS, [], ROWS]


def test_the_options_apply(read):
    text = json.dumps([["a", 0.1, 0.2, 0.3], ["b", 0.4, 0.5, 0.6]])
    assert read(text, columns=(4, 3, 2), run_column=1) == [[[0.3, 0.2, 0.1]], [[0.6, 0.5, 0.4]]]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("[[0.6, 0.8, 0.1],\n[0.1, 0.7", "line 2: not JSON"),
        ("[[0.6, 0.8, 0.1], [0.1, 0.7]]", "row 2: 2 values, but row 1 has 3"),
        ("[[0.6, 0.8, 0.1], [0.1, 0.7, null]]", "row 2, column 3: an objective has no value"),
        ("[[0.6, 0.8, 0.1], [0.1, 0.7, true]]", "row 2, column 3: 'True'"),
        ("[[0.6, 0.8, 0.1], [0.1, 0.7, NaN]]", "row 2, column 3: 'NaN'"),
        ("[[0.6, 0.8, 0.1, 0.2]]", "4 columns.*--columns"),
        ('{"F": [[0.6, 0.8, 0.1]]}', "no row of numbers.*a list for each solution"),
        ("[[]]", "no row of numbers"),
        pytest.param("[" * 50_000, "nested too deeply", id="deep"),
        (LINES + "[0.1, 0.7]\n", "line 4, column 3"),
        (LINES + "[0.1, 0.7, 0.", r"line 4, column 1: '\[0.1'"),
    ],
)
def test_errors_name_the_place_and_the_cause(text, message, read):
    with pytest.raises(ValueError, match=rf"a\.json.*{message}"):
        read(text)
