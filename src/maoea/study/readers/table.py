"""The form that text files, sheets and arrays are all brought into: a frame of cells of text."""

from dataclasses import dataclass, replace
from typing import NamedTuple, Self

import numpy as np
import pandas as pd

from maoea.study.readers import headings
from maoea.support.arrays import Flags


class Row(NamedTuple):
    """A line of a file. A blank line has no cells, and neither has a comment."""

    line: int
    cells: list[str]
    comment: str = ""
    is_list: bool = False  # written as [0, 1], which no header is

    @property
    def length(self) -> int:
        """The number of cells, without the empty ones at the end."""
        length = len(self.cells)
        while length and not self.cells[length - 1]:
            length -= 1
        return length

    @property
    def filled(self) -> int:
        """The number of cells that are not empty."""
        return len(self.cells) - self.cells.count("")


@dataclass(kw_only=True)
class Table:
    """The solutions in a file or a sheet. Rows go by their lines, and columns count from 0."""

    source: str  # how messages name the table
    header: list[str]  # a column without a heading has ""
    cells: pd.DataFrame
    parts: pd.Series  # for each row, how many marks that end a run are above it
    delimiter: str = ""  # only text has one
    n_var: int | None = None  # if its metadata state the number of variables

    @classmethod
    def of(
        cls, source: str, header: list[str], rows: list[Row], parts: list[int] | int = 0
    ) -> Self:
        """The table of these rows, each filled up or cut to the length of the header."""
        lines = pd.Index([row.line for row in rows], dtype=int)
        width = len(header)
        padding = [""] * width
        records = [r.cells if len(r.cells) == width else (r.cells + padding)[:width] for r in rows]
        array = np.array(records, object).reshape(len(rows), width)
        cells = pd.DataFrame(array, index=lines, dtype=object, copy=False)
        return cls(source=source, header=header, cells=cells, parts=pd.Series(parts, index=lines))

    def only(self, rows: pd.Series | Flags) -> Self:
        """The table of the rows that are flagged."""
        return self if rows.all() else replace(self, cells=self.cells[rows], parts=self.parts[rows])

    def key(self, column: int) -> str:
        """A column's heading, in the form that the patterns of `headings` take."""
        return headings.key(self.header[column])

    def name(self, column: int) -> str:
        """What the user can call a column in a flag: its heading, or else its place from 1."""
        heading = self.header[column]
        is_usable = self.header.count(heading) == 1 and not set(heading) & set(",=<>\n")
        return heading if heading and is_usable else str(column + 1)

    def find(self, column: str | int) -> int:
        """The column that the user gives by its heading, or by its place from 1."""
        found = headings.positions(self.header, column) if isinstance(column, str) else []
        if len(found) == 1:
            return found[0]
        if str(column).isdecimal() and 1 <= int(column) <= len(self.header):
            return int(column) - 1
        fault = f"there is no column {column!r}"
        if found:
            fault = f"{len(found)} columns are headed {column!r}, so a flag must give their places"
        raise ValueError(f"{self.source}: {fault}. {self.describe()}")

    def describe(self) -> str:
        """Its columns, for a message."""
        if not any(self.header):
            return f"It has {len(self.header)} columns and no header"
        return "Its columns are " + ", ".join(map(repr, self.header))[:400]

    def place(self, line: int) -> str:
        """Where a row is, for a message."""
        return f"{self.source}, {'line' if self.delimiter else 'row'} {line}"
