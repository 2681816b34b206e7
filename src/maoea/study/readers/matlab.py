"""MATLAB's files: a plain matrix, which scipy reads, or PlatEMO's objects, which mat-io reads.

PlatEMO's population is an array of objects, each with its variables in ``dec``, its objectives in
``obj`` and its constraints in ``con``. The variable ``result`` is a cell array with a row for each
saved generation: the evaluations so far, and the population. Early versions saved only the last,
as ``Population``.
"""

import io
import math
import re
import warnings
import zlib
from dataclasses import replace
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, Literal

import numpy as np

from maoea.study.readers import arrays
from maoea.study.readers.content import LIMITS, check_limit
from maoea.study.readers.layout import Request, Run, check_problem, option, refuse_options
from maoea.support.arrays import Floats

_ADVICE = "In MATLAB, save the objectives alone: save('run.mat', 'F', '-v7')"
_HEADER_BYTES, _TAG_BYTES, _COMPRESSED = 128, 8, 15
_VERSION_7_3 = (b"\0\2IM", b"\2\0MI")  # the header's end, in either order of bytes
_CLASSES = ("SOLUTION", "INDIVIDUAL")  # of PlatEMO's solutions; the second is the older name

# As in HypE_C1_DTLZ1_N100_M3_D7_1.mat. The sizes N and D are not in every version's names.
_FILE_NAME = re.compile(r".+?_(?P<problem>(D?C\d_|Minus_)?[^_]+)(_N\d+)?_M\d+(_D\d+)?_\d+\.mat")


def read_mat(data: bytes, file_name: str, source: str, request: Request) -> list[Run]:
    """The runs in a MATLAB file."""
    from scipy.io import loadmat, whosmat

    if data[_HEADER_BYTES - 4 : _HEADER_BYTES] in _VERSION_7_3:
        raise ValueError(
            f"{source}: files of MATLAB's version 7.3 are not read. Save it again in MATLAB:"
            " s = load('run.mat'); save('run.mat', '-struct', 's', '-v7')"
        )
    if data.startswith(b"MATLAB") and _has_solution_objects(data, source):
        return _read_platemo(data, file_name, source, request)
    try:
        listing = whosmat(io.BytesIO(data))
        shapes = {
            name: shape
            for name, shape, kind in listing
            if kind not in ("cell", "struct", "object") and not name.startswith("__")
        }
        check_limit("unpacked", "cells", sum(map(math.prod, shapes.values())))
        loaded = loadmat(io.BytesIO(data), variable_names=list(shapes))
    except Exception as error:  # scipy raises errors of many types for a file that it cannot read
        raise ValueError(f"{source}: cannot be read ({error}). {_ADVICE}") from error
    variables = {name: loaded.get(name) for name, _, _ in listing if not name.startswith("__")}
    matrix = arrays.only_table(variables, source, _ADVICE)
    if matrix.ndim > 2:
        raise ValueError(f"{source}: the shape {matrix.shape} is not a matrix. Save a file a run")
    return arrays.runs_in(matrix, source, request)


def _has_solution_objects(data: bytes, source: str) -> bool:
    """Whether the file names one of PlatEMO's classes. On the way, its unpacked size is checked.

    After the header, each variable has a tag with its type and its length, and then its bytes.
    """
    order: Literal["little", "big"] = "big" if data[126:128] == b"MI" else "little"
    at = _HEADER_BYTES
    variables = size = 0
    found = False
    while at < len(data):
        kind, length = (int.from_bytes(data[k : k + 4], order) for k in (at, at + 4))
        at += _TAG_BYTES + length
        content = data[at - length : at]
        if kind == _COMPRESSED:
            try:
                content = zlib.decompressobj().decompress(content, LIMITS["bytes"] + 1)
            except zlib.error as error:
                raise ValueError(f"{source}: the file is damaged: {error}") from error
        if at > len(data):
            raise ValueError(f"{source}: the file is cut short")
        variables += 1
        size += len(content)
        check_limit(source, "parts", variables)
        check_limit(source, "bytes", size)
        if b"FileWrapper__" in content:  # where MATLAB keeps a file's objects
            found = found or any(f"{name}\0".encode() in content for name in _CLASSES)
    return found


def _read_platemo(data: bytes, file_name: str, source: str, request: Request) -> list[Run]:
    """The feasible members of the last population."""
    refuse_options(request, ["run_column", "keep"], source, "a result of PlatEMO")
    if stated := _FILE_NAME.match(file_name):
        check_problem(source, stated["problem"], request)
    members = _last_population(_variables_with_objects(data, source), source)
    try:
        objectives = np.array([_values(member, "obj") for member in members])
        is_feasible = [(_values(member, "con") <= 0).all() for member in members]
    except (KeyError, TypeError, ValueError) as error:
        raise ValueError(
            f"{source}: not every member of the last population has its objectives and constraints"
        ) from error
    m = objectives.shape[1]
    if request.m not in (None, m) and not request.layout.columns:
        raise ValueError(
            f"{source}: the solutions have {m} objectives, not {request.m}. To score only some,"
            f" give their places from 1, as in {option('columns', '1,2')}"
        )
    n_var = np.size(members[0].properties.get("dec", []))
    (run,) = arrays.runs_in(objectives[is_feasible], source, request)
    return [replace(run, n_var=n_var or None)]


def _variables_with_objects(data: bytes, source: str) -> dict[str, Any]:
    try:
        with warnings.catch_warnings(action="ignore"):  # these say nothing about the file
            from matio import load_from_mat
    except ImportError as error:
        raise ValueError(
            f"{source}: a result of PlatEMO needs the package mat-io. In your checkout of maoea,"
            ' run: pip install ".[platemo]"'
        ) from error
    # It warns of objects that it cannot load. If they are the solutions, that is an error below.
    with TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        copy = Path(folder, "result.mat")  # mat-io takes only a path, and ours may be packed
        copy.write_bytes(data)
        try:
            return load_from_mat(copy, raw_data=True)
        except Exception as error:  # as in scipy, they are of many types
            raise ValueError(f"{source}: mat-io cannot read it: {error}") from error


def _last_population(variables: dict[str, Any], source: str) -> list[Any]:
    result = variables.get("result")
    if isinstance(result, np.ndarray) and result.size and not _is_population(result):
        last_row = np.atleast_2d(result)[-1].flat  # some algorithms add columns of their own
        populations = list(filter(_is_population, last_row))
    else:
        populations = list(filter(_is_population, variables.values()))
    if len(populations) != 1 or not np.size(populations[0]):
        raise ValueError(
            f"{source}: expected one population, or a variable 'result' that ends in just one."
            f" Its variables are {', '.join(variables)}. In MATLAB, export the objectives:"
            " writematrix(Population.objs, 'run.csv')"
        )
    return list(np.ravel(populations[0]))


def _is_population(value: Any) -> bool:
    return getattr(value, "classname", None) in _CLASSES


def _values(member: Any, name: str) -> Floats:
    return np.ravel(member.properties[name]).astype(float, casting="same_kind")
