"""The array files of NumPy, and the runs in any array."""

import io
import zlib
from tokenize import TokenError
from typing import Any
from zipfile import BadZipFile

import numpy as np
from numpy.typing import NDArray

from maoea.study.readers.content import check_limit, check_shape
from maoea.study.readers.layout import Request, Run, refuse_options
from maoea.study.readers.runs import runs_of, runs_of_all
from maoea.study.readers.table import Row, Table
from maoea.support.checks import point_table

_NUMPY_ERRORS = (ValueError, EOFError, MemoryError, TokenError, BadZipFile, zlib.error)


def read_numpy(data: bytes, source: str, request: Request) -> list[Run]:
    """The runs in a file of `numpy.save`, or in one of `numpy.savez` that holds one table."""
    try:
        loaded = np.load(io.BytesIO(data))
        variables = None if isinstance(loaded, np.ndarray) else dict(loaded)
    except _NUMPY_ERRORS as error:
        raise ValueError(f"{source}: not a plain array of numbers: {error}") from error
    if variables is not None:
        loaded = only_table(variables, source, "Save the objectives alone: numpy.save('run', F)")
    return runs_in(loaded, source, request)


def only_table(variables: dict[str, Any], source: str, advice: str) -> NDArray[Any]:
    """The one array of numbers. Single numbers and texts beside it do not matter."""
    arrays = [value for value in variables.values() if isinstance(value, np.ndarray)]
    tables = [array for array in arrays if array.dtype.kind in "iufcV" and array.size > 1]
    if len(tables) != 1:
        raise ValueError(
            f"{source} holds {len(tables)} plain tables, not one. Its variables are"
            f" {', '.join(variables) or 'none'}. {advice}"
        )
    return tables[0]


def runs_in(array: NDArray[Any], source: str, request: Request) -> list[Run]:
    """An array with three dimensions is a stack of tables. Named fields serve as a header."""
    refuse_options(request, ["decimal", "encoding"], source, "an array")
    if array.dtype.names and array.ndim == 1 and array.size:
        check_shape(source, len(array), len(array.dtype.names))
        return runs_of(_table(array, source), request)
    if array.dtype.kind not in "iuf" or not 1 <= array.ndim <= 3:
        raise ValueError(f"{source}: not a table of real numbers, but {array.dtype} {array.shape}")
    stack = array if array.ndim == 3 else np.atleast_2d(array)[np.newaxis]
    count, rows, width = stack.shape
    check_limit(source, "runs", count)
    check_limit(source, "cells", stack.size)
    if not rows:
        return [Run(np.empty((0, request.m or width)))] * count
    layout = request.layout
    is_plain = not (layout.columns or layout.run_column or set(layout.keep) - {"all"})
    if request.is_front or (width == request.m and is_plain):
        return [Run(point_table(source, matrix, largest=np.inf)) for matrix in stack]
    check_shape(source, count * rows, width)
    return runs_of_all((_table(matrix, source) for matrix in stack), source, request)


def _table(array: NDArray[Any], source: str) -> Table:
    rows = [
        Row(line=number, cells=[str(value) for value in values.tolist()])
        for number, values in enumerate(array, 1)
    ]
    return Table.of(source, list(array.dtype.names or [""] * array.shape[1]), rows)
