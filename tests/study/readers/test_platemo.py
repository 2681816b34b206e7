"""PlatEMO's result files. mat-io writes these, with the variables that PlatEMO saves."""

import gzip
import sys
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from matio import save_to_mat
from matio.utils.matclass import MatlabOpaque, MatlabOpaqueArray

import maoea
from maoea.study.readers.content import LIMITS
from maoea.study.readers.formats import read_runs
from maoea.study.readers.layout import Layout

from conftest import write_study
from scheduler import bring_up_to_date

pytestmark = [pytest.mark.filterwarnings("error::UserWarning"), pytest.mark.usefixtures("here")]

NAME = "NSGAIII_DTLZ2_M3_D12_1.mat"
CORNERS = np.eye(3).tolist()
CORNERS_HV = (1.1**3 - 1) / 1.1**3  # they dominate the whole box but for the unit cube


def population(objectives, constraints=None, classname="SOLUTION", n_var=12):
    members = np.empty((1, len(objectives)), object)
    for k, values in enumerate(objectives):
        con = constraints[k] if constraints else [0]
        rows = {"dec": [0.5] * n_var, "obj": values, "con": con}
        properties = {name: np.array([row], float) for name, row in rows.items()}
        members[0, k] = MatlabOpaque(properties, classname)
    return MatlabOpaqueArray(members, classname)


def save(name, last, version="v7", more_columns=()):
    """A result with two generations, of which the first is worse."""
    result = np.empty((2, 2 + len(more_columns)), object)
    for k, cell in enumerate(more_columns, 2):
        result[0, k], result[1, k] = np.zeros((0, 0)), cell
    result[0, 0], result[0, 1] = np.array([[100.0]]), population([[5, 5, 5], [6, 4, 5]])
    result[1, 0], result[1, 1] = np.array([[200.0]]), last
    Path(name).parent.mkdir(exist_ok=True)
    save_to_mat(name, {"result": result, "metric": {"runtime": np.array([[1.5]])}}, version=version)


def read(name, problem="DTLZ2", m=3, **layout):
    runs = read_runs(Path(name), maoea.get_problem(problem, m), Layout(**layout))
    return [run.points.tolist() for run in runs]


def test_the_last_population_counts():
    save(NAME, population(CORNERS))
    Path("packed.gz").write_bytes(gzip.compress(Path(NAME).read_bytes()))
    assert read(NAME) == read("packed.gz") == [CORNERS]


def test_further_columns_of_the_result_are_passed_over():
    save(NAME, population(CORNERS), more_columns=[np.zeros((0, 0)), np.array([[0.3]])])
    assert read(NAME) == [CORNERS]
    save(NAME, population(CORNERS), more_columns=[population(CORNERS[:2])])
    with pytest.raises(ValueError, match="expected one population"):
        read(NAME)


def test_the_solutions_tell_their_number_of_variables():
    save("renamed.mat", population(CORNERS))
    assert read_runs(Path("renamed.mat"), maoea.get_problem("WFG4", 3), Layout())[0].n_var == 12


def test_a_population_that_was_saved_alone():
    save_to_mat("a.mat", {"Population": population(CORNERS, None, "INDIVIDUAL")}, version="v7")
    assert read("a.mat") == [CORNERS]


def test_a_population_of_one():
    save(NAME, population(CORNERS)[0, 0])
    assert read(NAME) == [CORNERS[:1]]


def test_infeasible_members_are_left_out():
    save(NAME, population(CORNERS, [[-1, 0], [-1, 0.1], [0, 0]]))
    assert read(NAME) == [[CORNERS[0], CORNERS[2]]]
    save(NAME, population(CORNERS, [[1], [1], [1]]))
    assert read(NAME) == [[]]


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("HypE_DTLZ1_N100_M3_D7_1.mat", "DTLZ1", "C1-DTLZ1"),
        ("Two_Arch2_C1_DTLZ1_M3_D7_12.mat", "C1-DTLZ1", "DTLZ1"),
        ("AnD_MinusDTLZ2_M3_1.mat", "Minus-DTLZ2", "DTLZ2"),
    ],
)
def test_the_name_tells_the_problem(name, right, wrong):
    save(name, population(CORNERS, n_var=maoea.get_problem(right).n_var))
    assert read(name, right) == [CORNERS]
    with pytest.raises(ValueError, match=f"holds results for .* scored as {wrong}"):
        read(name, wrong)


def test_options_are_honoured_or_refused():
    save(NAME, population([[1, 2, 3], [4, 5, 6]]))
    with pytest.raises(ValueError, match=r"3 objectives, not 2.*--columns"):
        read(NAME, m=2)
    assert read(NAME, m=2, columns=(3, 1)) == [[[3, 1], [6, 4]]]
    with pytest.raises(ValueError, match=r"--run-column.*does not apply"):
        read(NAME, run_column=1)


@pytest.mark.parametrize(
    ("last", "message"),
    [
        (population([[1, 0, 0], [0, 1]]), "not every member"),
        (population([[1, 0, 0], [0, 1, np.nan]]), "NaN|finite"),
        (np.zeros((2, 3)), "expected one population"),
    ],
    ids=["ragged", "NaN", "no population"],
)
def test_a_faulty_population(last, message):
    save(NAME, last)
    with pytest.raises(ValueError, match=f"{NAME}.*({message})"):
        read(NAME)


def test_files_that_are_damaged_too_large_or_too_new(monkeypatch):
    save(NAME, population(CORNERS))
    data = Path(NAME).read_bytes()
    Path("cut.mat").write_bytes(data[:-30])
    Path("zeroed.mat").write_bytes(data[:-60] + bytes(30) + data[-30:])
    save("new.mat", population(CORNERS), version="v7.3")
    for name, message in {"cut": "cut short", "zeroed": "damaged", "new": "7.3.*-v7"}.items():
        with pytest.raises(ValueError, match=f"{name}.mat: .*{message}"):
            read(f"{name}.mat")
    monkeypatch.setitem(LIMITS, "bytes", len(data))  # so it is too large only when unpacked
    with pytest.raises(ValueError, match="larger than the limit"):
        read(NAME)


def test_without_the_extra_only_platemos_files_are_refused(monkeypatch):
    save(NAME, population(CORNERS))
    save_to_mat("plain.mat", {"F": np.eye(3)}, version="v7")
    monkeypatch.setitem(sys.modules, "matio", None)
    with pytest.raises(ValueError, match=r'mat-io.*pip install "\.\[platemo\]"'):
        read(NAME)
    assert read("plain.mat") == [CORNERS]


def test_the_command_and_a_study_give_the_known_hypervolume(here, command):
    save(f"Data/{NAME}", population(CORNERS))
    status, output = command("score", f"Data/{NAME}", "--problem", "DTLZ2", "-m", 3)
    assert status == 0 and float(output.split(",")[-1]) == pytest.approx(CORNERS_HV)
    theirs = {"name": "Theirs", "files": "Data"}
    study = bring_up_to_date(write_study(here, seeds=1, algorithms=[theirs]))
    assert list(pd.read_csv(study.tables_folder / "runs.csv")["hv"]) == pytest.approx([CORNERS_HV])
