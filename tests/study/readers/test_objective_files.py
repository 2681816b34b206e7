"""Files of objective vectors, in the forms that other tools and spreadsheets give them."""

import bz2
import gzip
import lzma
from dataclasses import replace
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from scipy.io import savemat

import maoea
from maoea.study.readers.content import LIMITS
from maoea.study.readers.formats import read_runs
from maoea.study.readers.layout import Layout

from conftest import ROOT, python

SAMPLES = ROOT / "tests/data/samples"
DTLZ2 = maoea.get_problem("DTLZ2", 3)
NAMED = maoea.Problem(
    lambda X: X, [0] * 3, [1] * 3, name="beam", objective_names=["cost", "mass", "größe"]
)
POINTS = np.array([[0.00012, 0.5, 0.75], [1.0, 0.25, 0.125], [0.5, 0.5, 0.625]])
CLEAN = "1.2E-4,0.5,0.75\n1,0.25,0.125\n0.5,0.5,0.625\n"
FRAME = pd.DataFrame(POINTS, columns=["f1", "f2", "f3"])
GERMAN = FRAME.to_csv(sep=";", decimal=",", index=False)
FORMS = {
    "jMetal": CLEAN,
    "jMetalPy": CLEAN.replace(",", " ").replace("\n", " \n"),
    "pf": CLEAN.replace(",", "\t").replace("\n", "\t\r\n"),
    "old Mac": CLEAN.replace("\n", "\r"),
    "comma and space": CLEAN.replace(",", ", "),
    "header": FRAME.to_csv(index=False),
    "title": "Run 3 of 2024,,\n,,\n" + FRAME.to_csv(index=False) + ",,\n,,\n",
    "index": FRAME.to_csv(),
    "columns out of order": FRAME.set_axis(["y0", "y1", "y2"], axis=1).iloc[:, [2, 0, 1]].to_csv(),
    "filtered index": FRAME.set_axis([7, 3, 9]).to_csv(),
    "numbered columns": pd.DataFrame(POINTS).to_csv(index=False),
    "numbered columns and index": pd.DataFrame(POINTS).to_csv(),
    "quoted": FRAME.to_csv(index=False, quoting=1, decimal=","),
    "decimal commas": "sep=;\n" + GERMAN,
    "decimal commas and tabs": GERMAN.replace(";", "\t"),
    "decimal commas and spaces": GERMAN.replace(";", " "),
    "units under the header": "f1,f2,f3\nkg,m,s\n" + CLEAN,
    "own names": "cost,duration,generation\n" + CLEAN,
    "a comment of three words": "# first run results\n" + CLEAN,
    "a title of three words": "Results run one\n" + CLEAN.replace(",", " "),
    "header with spaces": "Objective 1 Objective 2 Objective 3\n" + CLEAN.replace(",", " "),
    "comment as header": "# " + FRAME[["f3", "f1", "f2"]].to_csv(index=False),
    "variables first": FRAME.assign(x1=7.5)[["x1", "f2", "f3", "f1"]].to_csv(),
    "text beside": FRAME.assign(a="no. 1", b="x, y", c="two\nlines", d="z").to_csv(sep="\t"),
    "index last": FRAME.assign(**{"": [0, 1, 2]}).to_csv(index=False),
    "index and empty last column": FRAME.assign(note="").to_csv(),
    "MATLAB comment": "% " + FRAME[["f3", "f1", "f2"]].to_csv(index=False, sep=" "),
    "empty last column": FRAME.assign(note="").to_csv(index=False),
    "counter without header": FRAME.to_csv(header=False),
    "Markdown": "|f1|f2|f3|\n|--|--|--|\n"
    + "".join(f"| {a} | {b} | {c} |\n" for a, b, c in POINTS),
}
SETTINGS = {"algorithm": "AnD", "population": 4, "maximize": []}
RESULT = maoea.Result(
    X=np.full((4, 2), 0.5),
    F=np.vstack([POINTS, [0, 0, 0]]),
    G=np.array([[0], [-1], [-2], [0.5]]),
    evaluations=4,
    seed=1,
    settings=SETTINGS | {"problem": "DTLZ2", "objective_names": ["f1", "f2", "f3"]},
)
BEAM = replace(
    RESULT, settings=SETTINGS | {"problem": "beam", "objective_names": ["cost", "mass", "größe"]}
)


pytestmark = pytest.mark.filterwarnings("error::UserWarning")


def read(file, problem=DTLZ2, **layout):
    return [run.points.tolist() for run in read_runs(Path(file), problem, Layout(**layout))]


@pytest.fixture
def read_text(tmp_path):
    def write_and_read(text, problem=DTLZ2, **layout):
        (tmp_path / "front.csv").write_text(text, encoding="utf-8")
        return read(tmp_path / "front.csv", problem, **layout)

    return write_and_read


@pytest.mark.parametrize("form", FORMS)
def test_forms(form, tmp_path):
    for encoding in ("utf-8-sig", "utf-16", "cp1252"):
        (tmp_path / "FUN.tsv").write_bytes(("# größe\n" + FORMS[form]).encode(encoding))
        assert read(tmp_path / "FUN.tsv") == [POINTS.tolist()], encoding


def test_numpy_files(here):
    np.savetxt("a.txt", POINTS, header="f1 f2 f3")
    np.save("b.npy", POINTS)
    np.save("c.npy", [POINTS, POINTS])
    for name, runs in {"a.txt": 1, "b.npy": 1, "c.npy": 2}.items():
        assert read(name) == [POINTS.tolist()] * runs


@pytest.mark.parametrize("gap", ["#\n", "# run 2\n", "f1,f2,f3\n", "\nSecond run\nf1,f2,f3\n"])
def test_runs_do_not_merge(gap, read_text):
    assert read_text("f1,f2,f3\n" + CLEAN + gap + CLEAN + gap) == [POINTS.tolist()] * 2


@pytest.mark.parametrize("title", ["", "# f1 f2 f3\n"])
def test_a_blank_line_ends_a_run_where_there_is_no_header(title, read_text):
    assert read_text(f"{title}{CLEAN}\n\n{CLEAN}\n") == [POINTS.tolist()] * 2


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "0.1,0.2\n", "line 4, column 3"),
        ("0.1\n" + CLEAN, "line 1, column 2"),
        (CLEAN + "0.1,oops,0.2\n", "line 4, column 2: 'oops'"),
        ("0.1,oops,NA\n" + CLEAN, "line 1, column 2: 'oops'"),
        (CLEAN + "#DIV/0!,0.1,0.2\n", "line 4, column 1: '#DIV/0!'"),
        (CLEAN + "#N/A,0.1,0.2\n", "line 4, column 1: '#N/A'"),
        (CLEAN + "0.1,nan,0.2\n", "line 4, column 2: 'nan'"),
        (CLEAN + "0.1,0.2,0.3,0.4\n", "line 4: 4 values"),
        (CLEAN.replace("\n", ",0.5\n"), "4 columns.*--columns"),
        ("0,.5,.5\n1,.5,.5\n2,.5,.5\n", "counts the rows.*--columns"),
        (CLEAN.replace("\n", "\n\n"), "a run of its own.*--keep all"),
        ("run,f1,f2,f3\n" + "1,.1,.2,.3\n#\n" * 2, "--run-column run"),
        (f"//NFE=1000\n{CLEAN}#\n//NFE=1004\n{CLEAN}#\n", "--keep //NFE=last"),
        (f"//NFE=1000\n{CLEAN}", "cut short"),
        (f"//NFE=9\n{CLEAN}#\n//NFE=9\n#\n", "line 6: a run ends without"),
        ("# Problem = IDTLZ2\n" + CLEAN, "results for IDTLZ2"),
        ("1,234;0.5;0.5\n", "line 1: '1,234' has a comma"),
        ("", "no row"),
        ("MATLAB 5.0 MAT-file", "cannot be read.*save the objectives alone"),
        ("PK\x03\x04", "damaged"),
        ("ab\0\1", "--encoding"),
        ("f1,f2,f3\nNA,NA,NA\n" + CLEAN, "line 2, column f1: 'NA'"),
        ("f1,f2,f3\n0,5,0,25,0,75\n", "line 2: 6 values"),
        ("f1 f2 f3 x1\n.1 .2 .3 .4\n.1 .3 .4\n", "line 3: 3 values for 4 columns"),
        ("f1,f2,f3,f4\n.1,.2,.3,.4\n", "names 4 objectives"),
        ("f1,f2,x1\n" + CLEAN, "2 columns"),
        (",0,1\n0,0.5,0.5\n", "2 columns"),
        ("f3,cost,f1\n" + CLEAN, "f3 is out of place"),
        ("a,b,c,d\n.1,.2,.3,.4\n", "--columns a,b,c"),
        ("# f1 f2 f3\n" + CLEAN + "# f3 f2 f1\n" + CLEAN, "line 5: this header differs"),
        ("f1,f2,f3,feasible\n.1,.2,.3,maybe\n", "line 2: feasible is 'maybe'"),
        ("f1,f2,f3,run\n.1,.2,.3,1\n.1,.2,.3,\n", "line 3: the row has no label"),
        ("# Objectives = 2\n# Variables = 1\n" + CLEAN, "has 2 objectives, not 3"),
        ("# Problem = C2_DTLZ2_3\n" + CLEAN, "results for C2_DTLZ2_3"),
    ],
)
def test_errors_name_the_file_line_and_cause(content, message, tmp_path):
    (tmp_path / "bad.csv").write_text(content)
    with pytest.raises(ValueError, match=rf"bad\.csv.*{message}"):
        read(tmp_path / "bad.csv")


@pytest.mark.parametrize(
    ("name", "points"),
    [
        ("savetxt_header.txt", [[0.5, 1.0, 5.5], [1.5, 2.0, 1.5]]),
        ("r_write_table.txt", [[0.6, 0.8, 0.1], [0.8, 0.1, 0.6]]),
        ("empty_row.csv", [[0.6, 0.8, 0.1], [0.8, 0.1, 0.6]]),
        ("negated.csv", [[-0.6, -0.8, -0.1]]),
        ("snapshots.runtime", [[0.6, 0.8, 0.1]]),
        ("own_to_frame.csv", [[0.6, 0.8, 0.1]]),
        ("optuna.csv", [[0.6, 0.8, 0.1]]),
        ("moeaframework.res", [[0.6, 0.8, 0.1]]),
    ],
)
def test_samples(name, points):
    assert read(SAMPLES / name) == [points]


@pytest.mark.parametrize("name", ["index_as_objective.csv", "run_as_objective.csv"])
def test_a_label_is_not_an_objective(name):
    with pytest.raises(ValueError, match="2 columns"):
        read(SAMPLES / name)


def test_a_first_row_of_whole_numbers_is_a_solution(read_text):
    for header in ("f1,f2,f3\n", ""):
        runs = read_text(header + "0,1,2\n1.5,0.5,1\n2,2,0\n")
        assert runs == [[[0, 1, 2], [1.5, 0.5, 1], [2, 2, 0]]]


@pytest.mark.parametrize("columns", [("a", "B", "c"), (4, 3, 5), ("4", "b", "5")])
def test_the_user_names_the_columns(columns, read_text):
    text = "who,d,b,a,c\nme,9,.2,.1,.3\nyou,9,.5,.4,.6\nme,9,.8,.7,.9\n"
    runs = [[[0.1, 0.2, 0.3], [0.7, 0.8, 0.9]], [[0.4, 0.5, 0.6]]]
    assert read_text(text, columns=columns, run_column="who") == runs


def test_digits_are_a_name_before_they_are_a_position(read_text):
    text = "0,1,2,3\n.1,.2,.3,.4\n"
    assert read_text(text, columns=("1", "2", "3")) == [[[0.2, 0.3, 0.4]]]
    assert read_text(text, columns=(1, 2, 3)) == [[[0.1, 0.2, 0.3]]]


@pytest.mark.parametrize(
    ("layout", "message"),
    [
        ({"columns": ("f1", "f2")}, "--columns.*3 different columns"),
        ({"columns": ("f1", "f2", 1)}, "--columns.*3 different columns"),
        ({"columns": (0, 1, 2)}, "no column 0"),
        ({"run_column": "run"}, "no column 'run'"),
        ({"run_column": "f1"}, "--run-column.*an objective"),
        ({"encoding": "klingon"}, "'klingon'.*--encoding"),
    ],
)
def test_wrong_options(layout, message, read_text):
    with pytest.raises(ValueError, match=message):
        read_text(FRAME.to_csv(index=False), **layout)


@pytest.mark.parametrize("title", ["Results,of DTLZ2", "# first run results"])
def test_a_title_over_whole_numbers_is_no_header(title, read_text):
    assert read_text(f"{title}\n5,6,7\n8,9,4\n") == [[[5, 6, 7], [8, 9, 4]]]


def test_a_column_named_run_tells_runs_apart(read_text):
    runs = read_text(FRAME.assign(Run=[2, 1, 2]).to_csv())
    assert runs == [POINTS[[0, 2]].tolist(), POINTS[[1]].tolist()]


@pytest.mark.parametrize("text", ["f1,f2,f3,\n1,.1,.2,.3\n", "who,f1,f2,f3,\nme,.1,.2,.3,0\n"])
def test_a_header_that_is_one_name_short(text, read_text):
    assert read_text(text) == [[[0.1, 0.2, 0.3]]]


def test_the_problems_names_decide(read_text):
    assert read_text("größe,width,Cost,mass\n.3,9,.1,.2\n", NAMED) == [[[0.1, 0.2, 0.3]]]
    with pytest.raises(ValueError, match="--columns"):
        read_text("mass,cost,size\n.2,.1,.3\n", NAMED)


def test_encodings(here):
    Path("a.csv").write_text("質量,費用,時間\n.2,.1,.3\n", encoding="cp932")
    assert read("a.csv", columns=("費用", "質量", "時間"), encoding="cp932") == [[[0.1, 0.2, 0.3]]]
    with pytest.raises(ValueError, match="--encoding"):
        read("a.csv", NAMED)
    with pytest.raises(ValueError, match="'utf-8' text"):
        read("a.csv", encoding="utf-8")


def test_only_complete_trials_of_optuna_count(read_text):
    header, trial = (SAMPLES / "optuna.csv").read_text().splitlines()
    failed, pruned = "1,1,,,,,,,,,FAIL", trial.replace("COMPLETE", "PRUNED")
    assert read_text("\n".join([header, failed, trial, pruned])) == [[[0.6, 0.8, 0.1]]]


def test_snapshots_of_several_runs(read_text):
    entries = [(100, 4), (200, 3), (100, 2), (200, 1), (200, 5)]
    text = "# NumberOfVariables=1\n# NumberOfObjectives=3\n# NumberOfConstraints=1\n"
    text += "".join(f"//NFE={nfe}\n9 {f} .5 .5 0.0\n9 .5 .5 .5 0.0\n#\n" for nfe, f in entries)
    assert [run[0] for run in read_text(text)] == [[f, 0.5, 0.5] for f in (3, 1, 5)]


@pytest.mark.parametrize(("packer", "suffix"), [(gzip, ".gz"), (lzma, ".xz"), (bz2, ".bz2")])
def test_packed_files(packer, suffix, here, monkeypatch):
    packed = packer.compress(CLEAN.encode() * 100)
    Path("whole" + suffix).write_bytes(packed)
    Path("cut" + suffix).write_bytes(packed[:-20])
    assert read("whole" + suffix) == [POINTS.tolist() * 100]
    with pytest.raises(ValueError, match=r"cut.*damaged"):
        read("cut" + suffix)
    monkeypatch.setitem(LIMITS, "bytes", 1000)
    with pytest.raises(ValueError, match=r"whole.*limit of 1,000 bytes"):
        read("whole" + suffix)


@pytest.mark.parametrize("index", [True, False])
@pytest.mark.parametrize(("method", "name"), [("to_csv", "a.csv"), ("to_excel", "a.xlsx")])
def test_own_exports(method, name, index, here):
    for result in (RESULT, BEAM):
        getattr(result.to_frame(), method)(name, index=index)
        assert read(name) == [POINTS.tolist()]
    frame = BEAM.to_frame().rename(columns={"x1": "width", "x2": "height"})
    getattr(frame, method)(name, index=index)
    assert read(name, NAMED) == [POINTS.tolist()]
    assert read(name, columns=("cost", "mass", "größe")) == [POINTS.tolist()]
    with pytest.raises(ValueError, match="--columns"):
        read(name)


def test_each_sheet_holds_its_own_runs(here):
    with pd.ExcelWriter("a.xlsx") as book:
        FRAME.to_excel(book, sheet_name="one", startrow=2, startcol=1)
        pd.DataFrame(["a remark"]).to_excel(book, sheet_name="notes", header=False, index=False)
        (2 * FRAME).to_excel(book, sheet_name="two", header=False, index=False)
    assert read("a.xlsx") == [POINTS.tolist(), (2 * POINTS).tolist()]


@pytest.mark.parametrize("name", ["a.mat", "a.npz"])
def test_archives_of_one_table(name, here):
    def save(**arrays):
        if name == "a.mat":
            savemat(name, arrays)
        else:
            np.savez(name, **arrays)

    save(F=POINTS, seed=1, tool="theirs")
    assert read(name) == [POINTS.tolist()]
    assert read(name, columns=(3, 2, 1)) == [POINTS[:, ::-1].tolist()]
    with pytest.raises(ValueError, match=r"--encoding.*does not apply"):
        read(name, encoding="utf-8")
    save(F=np.column_stack([[1, 1, 2], POINTS]))
    assert read(name, run_column=1) == [POINTS[:2].tolist(), POINTS[2:].tolist()]
    save(F=POINTS, X=POINTS)
    with pytest.raises(ValueError, match=r"2 plain tables.*F, X"):
        read(name)


def test_saved_results(here):
    RESULT.save("a.npz")
    assert read("a.npz") == [POINTS.tolist()]
    with pytest.raises(ValueError, match="a result of DTLZ2, not of WFG4"):
        read("a.npz", maoea.get_problem("WFG4", 3))
    with pytest.raises(ValueError, match=r"--run-column.*does not apply"):
        read("a.npz", run_column=1)
    reordered = BEAM.settings | {"objective_names": ["größe", "mass", "cost"]}
    replace(BEAM, settings=reordered).save("b.npz")
    assert read("b.npz", NAMED) == [POINTS[:, ::-1].tolist()]
    assert read("b.npz", NAMED, columns=(1, 2, -3)) == [(POINTS * [1, 1, -1]).tolist()]
    with pytest.raises(ValueError, match="a result of beam, not of DTLZ2"):
        read("b.npz")


def test_numbers_are_read_to_the_last_bit(here):
    points = np.random.default_rng(1).random((1_000, 5))
    np.savetxt("a.txt", points)
    np.testing.assert_array_equal(read("a.txt", maoea.get_problem("WFG4", 5)), [points])


@pytest.mark.slow
def test_a_study_without_such_files_does_not_import_the_readers_libraries():
    code = "import sys, maoea.study.runs.imported_runs;"
    code += "print({'pandas', 'scipy.io', 'matio'} & set(sys.modules))"
    assert python("-c", code).strip() == "set()"
