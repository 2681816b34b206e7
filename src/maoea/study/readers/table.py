"""The form that text files, sheets and arrays are all brought into: rows of cells of text."""

import re
import warnings
from dataclasses import dataclass, field
from typing import NamedTuple

NUMBER = re.compile(r"[+-]?(([0-9]+([.,][0-9]*)?|[.,][0-9]+)(e[+-]?[0-9]+)?|nan|inf(inity)?)", re.I)
GROUPED = re.compile(r"[+-]?[1-9]\d{0,2}([.,'\u2019_\s]\d{2,3})*[.,'\u2019_\s]\d{3}([.,]\d+)?")
"""A number with a thousands separator."""
_WHOLE = re.compile(r"[+-]?[0-9]+([.,]0*)?")


class Row(NamedTuple):
    """A line of a file. A blank line has no cells, and neither has a comment."""

    line: int
    cells: list[str]  # without the empty cells at the end
    comment: str = ""
    ends_in_empty_cell: bool = False

    @property
    def is_empty_record(self) -> bool:
        """Whether it is delimiters with nothing between them, or a sheet's empty row."""
        return self.ends_in_empty_cell and not self.cells

    def cell(self, column: int) -> str:
        """The text in a column, counted from 0."""
        return self.cells[column] if column < len(self.cells) else ""


@dataclass(kw_only=True)
class Block:
    """Rows of solutions that follow each other, and the comments just above them."""

    rows: list[Row]
    comments: list[str] = field(default_factory=list)


@dataclass(kw_only=True)
class Table:
    """The solutions in a file or a sheet."""

    source: str  # how messages name the table
    header: list[str]  # empty if there is none
    blocks: list[Block]
    line_word: str = "line"  # sheets and arrays have rows instead
    delimiter: str = ""  # between the cells of a text
    n_var: int | None = None  # if its metadata state the number of variables

    @property
    def rows(self) -> list[Row]:
        """The rows of all blocks."""
        return [row for block in self.blocks for row in block.rows]

    def column(self, position: int) -> list[str]:
        """The cells of a column, counted from 0."""
        return [row.cell(position) for row in self.rows]

    def place(self, row: Row) -> str:
        """Where a row is, for a message."""
        return f"{self.source}, {self.line_word} {row.line}"


def trimmed(cells: list[str]) -> list[str]:
    """The cells without the spaces around them, and without the empty ones at the end."""
    cells = [cell.strip() for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def count_numbers(cells: list[str]) -> int:
    """How many of the cells are numbers."""
    return sum(map(bool, map(NUMBER.fullmatch, cells)))


def has_fractions(cells: list[str]) -> bool:
    """Whether some cell is a measured number, which a label or a counter would not be."""
    return any(NUMBER.fullmatch(cell) and not _WHOLE.fullmatch(cell) for cell in cells)


def warn(message: str) -> None:
    """Tell the user of a doubt that does not stop the reading."""
    warnings.warn(message, stacklevel=2)
