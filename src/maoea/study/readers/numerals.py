"""Numbers as people and programs write them, with a decimal point or a decimal comma."""

import math
import re
from collections.abc import Iterable

import numpy as np
import pandas as pd

from maoea.study.readers.layout import option
from maoea.study.readers.table import Table
from maoea.support.arrays import Floats

_PLAIN = r"[+-]?(?:(?:\d+(?:\.\d*|,\d+)?|[.,]\d+)(?:(?:e|(?-i:D))[+-]?\d+)?|nan|inf|infinity)"
_GROUPED = r"[+-]?[1-9]\d{0,2}(?:[.,'\u2019\s]\d{2,3})*[.,'\u2019\s]\d{3}(?:[.,]\d+)?"
NUMBER = re.compile(f"{_PLAIN}|{_GROUPED}", re.I)
_WHOLE = re.compile(r"[+-]?\d+([.,]0*)?")
_THREE_DECIMALS = r"[+-]?[1-9]\d{0,2}[.,]\d{3}"  # or a whole number with a thousands separator


def count_numbers(cells: Iterable[str]) -> int:
    """How many of the cells are numbers."""
    return sum(map(bool, map(NUMBER.fullmatch, cells)))


def has_fractions(cells: Iterable[str]) -> bool:
    """Whether some cell is a measured number, which a label or a counter would not be."""
    return any(not _WHOLE.fullmatch(cell) and NUMBER.fullmatch(cell) for cell in cells)


def to_number(cell: str) -> float:
    """The number in a cell, or NaN."""
    try:
        return float(cell.replace(",", ".").replace("D", "e"))  # Fortran writes 1.5D+00
    except ValueError:
        return math.nan


def read_objectives(table: Table, columns: list[int], decimal: str | None) -> Floats:
    """The finite numbers in these columns. With a `decimal` mark, they may have separators."""
    lines = table.cells.index.repeat(len(columns))
    cells = pd.Series(table.cells.to_numpy()[:, columns].ravel(), lines, dtype=object, copy=False)
    settled = _without_separators(cells, decimal) if decimal and len(cells) else None
    if settled is not None:
        cells = settled
    values = np.fromiter(map(to_number, cells.to_numpy()), float, len(cells))
    faulty = np.flatnonzero(~np.isfinite(values))
    if len(faulty):
        column = table.name(columns[faulty[0] % len(columns)])
        fault = _fault(cells.iloc[faulty[0]])
        raise ValueError(f"{table.place(lines[faulty[0]])}, column {column}: {fault}")
    if settled is None:
        _check_marks(table, cells)
    return values.reshape(-1, len(columns))


def _fault(cell: str) -> str:
    if not cell:
        return "an objective has no value"
    if not re.fullmatch(_GROUPED, cell):
        return f"{cell[:40]!r} is not a finite number"
    has_decimal_comma = re.search(r"[^\d,]\d{3},\d+$|\.\d{3}\.\d{3}$", cell)
    mark = option("decimal", "," if has_decimal_comma else ".")
    return f"{cell!r} has a thousands separator. Remove it, or state the decimal mark with {mark}"


def _without_separators(cells: pd.Series, decimal: str) -> pd.Series | None:
    """None if the file plainly has the other decimal mark, as one of several files may."""
    other = "," if decimal == "." else "."
    separator = rf"[{other}'\u2019\s]"
    grouped = rf"[+-]?[1-9]\d{{0,2}}({separator}\d{{2,3}})*{separator}\d{{3}}([{decimal}]\d+)?"
    cells = cells.mask(cells.str.fullmatch(grouped), cells.str.replace(separator, "", regex=True))
    return None if cells.str.contains(other, regex=False).any() else cells


def _check_marks(table: Table, cells: pd.Series) -> None:
    """There must be one decimal mark, and it must not be readable as a thousands separator."""
    commas = cells[["," in cell for cell in cells.to_numpy()]]
    points = cells[["." in cell for cell in cells.to_numpy()]]
    advice = f"State the decimal mark with {option('decimal', '.')} or {option('decimal', ',')}"
    if len(commas) and len(points):
        first = f"{_first(table, commas)} has a comma, but {_first(table, points)} has a point"
        raise ValueError(f"{first}. Use one decimal mark. If the other is for thousands: {advice}")
    marked = commas if len(commas) else points
    if not len(marked) or not all(re.fullmatch(_THREE_DECIMALS, cell) for cell in marked):
        return
    # A program that prints 1.100 with three decimals does not print 950 with none.
    is_uneven = len(marked) < len(cells) and marked.str.endswith("0").any()
    if len(commas) or table.delimiter == ";" or (is_uneven and table.delimiter != ","):
        raise ValueError(f"{_first(table, marked)} may have a thousands separator. {advice}")


def _first(table: Table, cells: pd.Series) -> str:
    return f"{table.place(cells.index[0])}: {cells.iloc[0][:40]!r}"
