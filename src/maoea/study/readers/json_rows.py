"""JSON: a list of rows, a list of such runs, or one of them on each line.

A row is a list of values, or an object whose keys are the header. Lines that each hold one list of
numbers are left to `text`, so that they can have comments and a header like any other text.
"""

import json
import re
import sys
from typing import Any

import numpy as np

from maoea.study.readers.content import check_limit, check_shape
from maoea.study.readers.layout import Request, Run
from maoea.study.readers.numerals import count_numbers
from maoea.study.readers.runs import runs_of
from maoea.study.readers.table import Row, Table

_START = re.compile(r'(\s*+(//|#).*)*+\s*+(?=\[\s*[\[{]|\[ *\n|\{\s*")')  # after any comments
_SPACE = re.compile(r"[\s,]*")


def is_json(text: str) -> bool:
    """Whether the text starts as JSON does, and not as a title in brackets."""
    return bool(_START.match(text))


def read_json(text: str, source: str, request: Request) -> list[Run]:
    """The runs in JSON text. Among several, an empty list is a run that found no solution."""
    check_limit(source, "rows", text.count("[") + text.count("{") - 1)
    check_limit(source, "cells", text.count(","))
    values = _values(text, source, request.layout.decimal or ".")
    while len(values) == 1 and isinstance(values[0], list) and not _is_row(values[0]):
        values = values[0]
    if all(map(_is_row, values)):
        return runs_of(_table(values, source), request)
    check_limit(source, "runs", len(values))
    runs = []
    for number, value in enumerate(values, 1):
        rows = value if isinstance(value, list) else [value]
        if rows:
            runs += runs_of(_table(rows, f"{source}, run {number}"), request)
        else:
            runs.append(Run(np.empty((0, request.m or 0))))
        check_limit(source, "runs", len(runs))
    return runs


def _values(text: str, source: str, decimal: str) -> list[Any]:
    """The values that follow each other in the text.

    Numbers stay text, as in every table. Objects share their keys, which saves much memory.
    """
    decoder = json.JSONDecoder(
        parse_float=lambda number: number.replace(".", decimal),
        parse_int=str,
        parse_constant=str,
        object_pairs_hook=lambda pairs: {sys.intern(key): value for key, value in pairs},
    )
    values = []
    start = _START.match(text)
    at = start.end() if start else 0
    while (space := _SPACE.match(text, at)) and space.end() < len(text):
        try:
            value, at = decoder.raw_decode(text, space.end())
        except json.JSONDecodeError as error:
            raise ValueError(f"{source}, line {error.lineno}: not JSON: {error.msg}") from error
        except RecursionError:
            raise ValueError(f"{source}: the lists are nested too deeply") from None
        values.append(value)
    return values


def _is_row(value: Any) -> bool:
    if isinstance(value, list):
        return bool(value) and not isinstance(value[0], list | dict)
    return isinstance(value, dict)


def _table(records: list[Any], source: str) -> Table:
    header: list[str] = []
    if records and all(isinstance(record, dict) for record in records):
        header = list(dict.fromkeys(key for record in records for key in record))
        check_shape(source, len(records), len(header))

    rows: list[Row] = []
    for number, record in enumerate(records, 1):
        values = [record.get(key) for key in header] if header else record
        if not isinstance(values, list):
            raise ValueError(f"{source}, row {number}: expected a list such as [0.6, 0.8, 0.1]")
        if rows and len(values) != len(rows[0].cells):
            raise ValueError(
                f"{source}, row {number}: {len(values)} values, but row 1 has {len(rows[0].cells)}"
            )
        rows.append(Row(number, [_cell(value) for value in values]))
        record.clear()  # or a large file would be in memory twice
    if rows and not header and all(rows[0].cells) and not count_numbers(rows[0].cells):
        header = rows.pop(0).cells
    if not any(count_numbers(row.cells) >= 2 for row in rows):
        raise ValueError(
            f"{source}: there is no row of numbers. Save the objectives alone, with a list for each"
            " solution: [[0.6, 0.8, 0.1], [0.1, 0.7, 0.75]]"
        )
    return Table.of(source, header or [""] * len(rows[0].cells), rows)


def _cell(value: Any) -> str:
    return "" if value is None else str(value)
