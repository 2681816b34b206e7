"""Tell a file's kind by its first bytes, and hand it to the reader of that kind."""

import re
from dataclasses import replace
from pathlib import Path

import numpy as np

from maoea.problems import NAMES
from maoea.problems.problem import Problem
from maoea.result import Result
from maoea.study.readers import arrays, content, json_rows, matlab, text, workbooks
from maoea.study.readers.layout import Layout, Request, Run, option, refuse_options
from maoea.study.readers.objectives import objective_columns
from maoea.study.readers.runs import runs_of, runs_of_all
from maoea.study.readers.table import Row, Table
from maoea.support.checks import point_table

_SQLITE = b"SQLite format 3"
_ZIP = b"PK\x03\x04"
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_SIZE_IN_NAME = re.compile(r"(?<![a-z0-9])M\d+[_-]D(\d+)", re.I)  # as in HypE_WFG4_M3_D12_1.mat


def read_runs(file: Path, problem: Problem, layout: Layout, is_named: bool = True) -> list[Run]:
    """The runs in a file. Unless the problem `is_named`, it only stands for a front."""
    request = Request(
        layout=layout,
        m=problem.n_obj,
        problem=problem.name if is_named else None,
        names=problem.objective_names,
        maximize=problem.maximize,
        variables=problem.variable_names,
    )
    in_name = [int(size) for size in _SIZE_IN_NAME.findall(f"{file.parent.name}/{file.name}")[-1:]]
    runs = []
    for run in read_file(file, request):
        other_sizes = [size for size in (run.n_var, *in_name) if size not in (None, problem.n_var)]
        runs.append(replace(run, n_var=other_sizes[0] if other_sizes and is_named else None))
    return runs


def read_file(file: Path, request: Request) -> list[Run]:
    """The runs in a file of any kind."""
    source = str(file)
    with file.open("rb") as stream:
        if stream.read(len(_SQLITE)) == _SQLITE:
            return [_read_saved(file, request)]

    data = content.unpack(file)
    if data.startswith(_SQLITE):
        raise ValueError(f"{source}: unpack this evaluation log first")
    if data.startswith(b"\x93NUMPY"):
        return arrays.read_numpy(data, source, request)
    if data.startswith(b"MATLAB") or file.suffix.lower() == ".mat":
        return matlab.read_mat(data, file.name, source, request)
    if data.startswith(_ZIP):
        members = content.zip_members(data, source)
        if "format_version.npy" in members:
            return [_read_saved(file, request)]
        if all(member.endswith(".npy") for member in members):
            return arrays.read_numpy(data, source, request)
    if data.startswith((_ZIP, _OLD_EXCEL)):
        return runs_of_all(workbooks.read_sheets(data, source, request), source, request)

    characters = content.decode(data, source, request.layout.encoding)
    del data  # up to 100 MB
    if json_rows.is_json(characters):
        return json_rows.read_json(characters, source, request)
    return runs_of(text.read_table(characters, source, request), request)


def _read_saved(file: Path, request: Request) -> Run:
    """The feasible solutions in a saved result or a log of this library."""
    source = str(file)
    refuse_options(request, ["run_column", "keep", "decimal", "encoding"], source, "a saved result")
    result = Result.load(file)
    names = result.settings["objective_names"]
    stated = result.settings["problem"]
    if request.problem not in (None, stated):
        message = f"{source}: it is a result of {stated}, not of {request.problem}"
        if request.problem in NAMES:
            raise ValueError(message)
        if not request.layout.columns:
            raise ValueError(
                f"{message}. If they are one, use {option('columns', ','.join(names))}"
            )

    maximize = result.settings.get("maximize", ())
    header = [f"{name} (max)" if k in maximize else name for k, name in enumerate(names)]
    table = Table.of(source, header, [Row(1, ["0.5"] * len(header))])  # every column has numbers
    if request.is_front:
        columns, signs = list(range(len(header))), dict[int, str]()
    else:
        columns, signs = objective_columns(table, request, [])
    points = point_table(source, result.F[result.feasible], largest=np.inf)[:, columns]
    points *= [-1 if signs.get(k) == "-" else 1 for k in range(len(columns))]
    titles = tuple(header[k] for k in columns)
    return Run(points, titles, tuple(map(table.name, columns)), signs, n_var=result.X.shape[1])
