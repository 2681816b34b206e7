"""Files of objective vectors, in the forms that other tools and spreadsheets give them."""

import numpy as np
import pandas as pd
import pytest

import maoea
from maoea.study.objective_files import read_runs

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
}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1252"])
@pytest.mark.parametrize("form", FORMS)
def test_forms(form, encoding, tmp_path):
    (tmp_path / "FUN.tsv").write_bytes(FORMS[form].replace("f1", "größe").encode(encoding))
    np.testing.assert_array_equal(read_runs(tmp_path / "FUN.tsv", 3), [POINTS])


def test_numpy_files(here):
    np.savetxt("a.txt", POINTS, header="f1 f2 f3")
    np.save("b.npy", POINTS)
    np.save("c.npy", [POINTS, POINTS])
    for name, runs in {"a.txt": 1, "b.npy": 1, "c.npy": 2}.items():
        np.testing.assert_array_equal(read_runs(here / name, 3), [POINTS] * runs)


@pytest.mark.parametrize("gap", ["\n", "\n\n", "#\n", "# run 2\n", "#\n//NFE=100\n", "f1,f2,f3\n"])
def test_runs_do_not_merge(gap, tmp_path):
    (tmp_path / "runs.dat").write_text("f1,f2,f3\n" + CLEAN + gap + CLEAN + gap)
    np.testing.assert_array_equal(read_runs(tmp_path / "runs.dat", 3), [POINTS, POINTS])


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (CLEAN + "0.1,0.2\n", "line 4: 2 values for 3 objectives"),
        ("0.1\n" + CLEAN, "line 1: 1 values for 3 objectives"),
        (CLEAN + "0.1,oops,0.2\n", "line 4: 'oops' is not a number"),
        ("0.1,oops,0.2\n" + CLEAN, "line 1: 'oops' is not a number"),
        ("0.1,oops,NA\n" + CLEAN, "line 1: 'oops' is not a number"),
        (CLEAN + "#DIV/0!,0.1,0.2\n", "line 4: '#DIV/0!' is not a number"),
        (CLEAN + "#N/A,0.1,0.2\n", "line 4: '#N/A' is not a number"),
        (CLEAN + "0.1,,0.2\n", "line 4: '' is not a number"),
        (CLEAN + "0.1,nan,0.2\n", "line 4: a value is NaN"),
        (CLEAN.replace("\n", ",0.5\n"), "line 1: 4 values for 3 objectives"),
        ("1,2,3\n" + CLEAN, "line 1: 1 2 3 could be a header or a solution"),
        ("1,234;0.5;0.5\n", "line 1: 1,234 has a comma"),
        ("", "no row of numbers"),
        ("MATLAB 5.0 MAT-file", r"result\{end\}.objs"),
        ("PK\x03\x04", "Save it as CSV"),
    ],
)
def test_errors_name_the_file_line_and_cause(content, message, tmp_path):
    (tmp_path / "bad.csv").write_text(content)
    with pytest.raises(ValueError, match=rf"bad\.csv.*{message}"):
        read_runs(tmp_path / "bad.csv", 3)


def test_the_score_command(here, command):
    (here / "=runs.csv").write_text(CLEAN + "\n" + CLEAN)
    status, output = command("score", "=runs.csv", "--problem", "dtlz2", "-m", 3)
    igd = maoea.igd(POINTS, maoea.get_problem("DTLZ2").reference_front())
    hv = maoea.hypervolume(POINTS, [1.1] * 3) / 1.1**3
    assert status == 0
    assert output.split()[1:] == [f"'=runs.csv,{run},3,{igd:.10g},{hv:.10g}" for run in (1, 2)]
    assert command("score", "absent.csv", "--problem", "dtlz2", "-m", 3)[0] == 2
