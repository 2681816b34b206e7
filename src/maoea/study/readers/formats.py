"""Tell a file's kind by its first bytes, and hand it to the reader of that kind."""

from pathlib import Path

import numpy as np
from moocore import is_nondominated

from maoea.problems import NAMES
from maoea.problems.problem import Problem, signs
from maoea.result import Result
from maoea.study.readers import arrays, content, json_rows, matlab, text, workbooks
from maoea.study.readers.layout import Layout, Request, check_variables, option, refuse_options
from maoea.study.readers.names import series_numbers, without_direction
from maoea.study.readers.runs import Run, runs_of, runs_of_all
from maoea.study.readers.table import warn
from maoea.support.arrays import Floats
from maoea.support.checks import MAX_OBJECTIVES, point_table

_SAMPLE = 2_000  # so many of a front's points are checked for dominance
_MOST_DOMINATED = 0.1  # a few can be dominated because the file rounds them
_NO_OPTIONS = Layout()
_SQLITE = b"SQLite format 3"
_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def read_runs(file: Path, problem: Problem, layout: Layout = _NO_OPTIONS) -> list[Floats]:
    """One algorithm's runs in a file, each with a row a solution and a column an objective.

    Rows that the file marks as infeasible or unfinished are left out, so a run can be empty.
    Whatever is doubtful gives a warning or a ValueError, which names the file and the remedy.
    """
    request = Request(
        problem=problem.name,
        m=problem.n_obj,
        names=problem.objective_names,
        layout=layout,
        n_var=problem.n_var,
    )
    runs = read_file(file, request)
    if len({run.labels.get("algorithm") for run in runs}) > 1 and layout.run_column is None:
        warn(
            f"{file}: the runs of several algorithms were taken as those of one. Give each a file"
            f" of its own or, if this is meant, name the columns with {option('run_column')}"
        )
    return [run.points for run in runs]


def read_front(file: Path, encoding: str | None) -> Problem:
    """A problem that serves only for scoring: it has the front, its names and its directions."""
    request = Request(problem=None, m=2, names=(), layout=Layout(encoding=encoding), is_front=True)
    try:
        runs = [run for run in read_file(file, request) if len(run.points)]
    except ValueError as error:
        if "--columns" not in str(error):
            raise
        cause = str(error).partition(". Give the objectives")[0]
        raise ValueError(f"{cause}. In a front, keep only the objectives' columns") from error
    if len({(run.points.shape[1], run.names) for run in runs}) > 1:
        raise ValueError(f"{file}: the parts of the front do not have the same objectives")
    if not runs:
        raise ValueError(f"{file}: the front has no points")
    points = point_table(f"{file}: the front", np.vstack([run.points for run in runs]))
    m = points.shape[1]
    if not 2 <= m <= MAX_OBJECTIVES:
        raise ValueError(f"{file}: a front needs 2 to {MAX_OBJECTIVES} columns, not {m}")

    names = [without_direction(name) for name in runs[0].names]
    problem = Problem(
        lambda X: np.zeros((len(X), m)),
        lower=[0],
        upper=[1],
        name=file.name,
        objective_names=() if series_numbers(names) else names,
        maximize=runs[0].maximize or (),
        front=points,
    )
    sample = points[:: 1 + len(points) // _SAMPLE] * signs(problem)
    if 1 - is_nondominated(sample, keep_weakly=True).mean() > _MOST_DOMINATED:
        warn(
            f"{file}: many points of the front dominate others. If an objective is maximised, end"
            " its name in the front's header with (max)"
        )
    return problem


def read_file(file: Path, request: Request) -> list[Run]:
    """The runs in a file, with all that it says about them."""
    runs = _read_by_kind(file, request)
    check_variables(file, [run.n_var for run in runs], request)
    return runs


def _read_by_kind(file: Path, request: Request) -> list[Run]:
    source = str(file)
    with file.open("rb") as stream:
        if stream.read(len(_SQLITE)) == _SQLITE:
            return [_read_saved(file, source, request)]

    data = content.unpack(file, source)
    if data.startswith(_SQLITE):
        raise ValueError(f"{source}: unpack this evaluation log first")
    if data.startswith(b"\x93NUMPY"):
        return arrays.read_npy(data, source, request)
    if data.startswith(b"MATLAB") or file.suffix.lower() == ".mat":
        return matlab.read_mat(data, file.name, source, request)
    if data.startswith(_ZIP):
        members = content.zip_members(data, source)
        if "format_version.npy" in members:
            return [_read_saved(file, source, request)]
        if all(member.endswith(".npy") for member in members):
            return arrays.read_npz(data, source, request)
    if data.startswith((_ZIP, _OLD_EXCEL)):
        return runs_of_all(workbooks.read_sheets(data, source, request), source, request)

    characters = content.decode(data, source, request.layout.encoding)
    del data  # up to 100 MB
    if json_rows.is_json(characters):
        return json_rows.read_json(characters, source, request)
    return runs_of(text.read_table(characters, source, request), request)


def _read_saved(file: Path, source: str, request: Request) -> Run:
    """The feasible solutions in a saved result or a log of this library."""
    fields = ["columns", "run_column", "encoding"]
    refuse_options(request, fields, source, "a saved result, which describes itself")
    result = Result.load(file)
    if request.problem not in (None, problem := result.settings["problem"]):
        message = f"{source}: it is a result of {problem}, not of {request.problem}"
        if request.problem in NAMES:
            raise ValueError(message)
        warn(message)
    m = None if request.is_front else request.m
    points = point_table(source, result.F[result.feasible], m, largest=np.inf)

    names = tuple(result.settings["objective_names"])
    order = list(range(points.shape[1]))
    if request.names and sorted(names) == sorted(request.names):
        order = [names.index(name) for name in request.names]
    elif request.names:
        warn(f"{source}: {', '.join(names)} were taken as {', '.join(request.names)}")
    maximize = tuple(k for k, was in enumerate(order) if was in result.settings.get("maximize", ()))
    n_var = result.X.shape[1]
    return Run(
        points.take(order, axis=1), names=request.names or names, maximize=maximize, n_var=n_var
    )
