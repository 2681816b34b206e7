"""Split text into rows of cells. The module csv does the splitting, once the delimiter is known."""

import csv
import re

from maoea.study.readers import moea_framework
from maoea.study.readers.content import check_limit, check_shape
from maoea.study.readers.headers import table_of
from maoea.study.readers.layout import Request
from maoea.study.readers.table import Row, Table, count_numbers, trimmed

_DELIMITERS = ";\t,| "  # of two that fit equally well, the earlier is taken
_COMMENT = re.compile(r"\s*(//|#(?!N/A|[A-Z/0]+[!?]|#+[,;\t]))")  # but not Excel's #NUM!
_LIST = re.compile(r"\s*\[([^\[\]]*)\][\s,]*")  # a line such as [0.6, 0.8, 0.1]


def read_table(text: str, source: str, request: Request) -> Table:
    """The table in a text file."""
    check_limit(source, "rows", text.count("\n"))
    lines = text.split("\n")
    check_limit(source, "characters in a line", max(map(len, lines)))
    comments = {at: line for at, line in enumerate(lines) if _COMMENT.match(line)}
    check_limit(source, "comments", len(comments))
    check_limit(source, "characters in comments", sum(map(len, comments.values())))
    for at in comments:
        lines[at] = ""

    has_lists = any(map(_LIST.fullmatch, _last_filled(lines, 2)))
    if has_lists:
        lines = [match[1] if (match := _LIST.fullmatch(line)) else line for line in lines]
    sample = _last_filled(lines, 20)
    delimiter = max(_DELIMITERS, key=lambda mark: _fit(sample, mark, request.m))
    rows = _split(lines, delimiter, comments, source)
    del lines  # they take as much memory as the file
    table = table_of(
        rows, source, request, can_skip_cells=delimiter != " ", can_number_columns=not has_lists
    )
    table.delimiter = delimiter
    moea_framework.apply_metadata(table, rows, request)
    return table


def _last_filled(lines: list[str], count: int) -> list[str]:
    return [line for line in lines if line and not line.isspace()][-count:]


def _fit(sample: list[str], delimiter: str, m: int) -> tuple[int, int, int]:
    """How well a delimiter splits the lines, by three measures in order of importance."""
    try:
        rows = _split(sample, delimiter, {}, "")
    except ValueError:
        return 0, 0, 0
    counts = [(count_numbers(row.cells), len(row.cells)) for row in rows]
    exact_rows = sum(numbers == cells == m for numbers, cells in counts)
    numeric_rows = sum(numbers == cells > m for numbers, cells in counts)
    most_numbers = max((numbers for numbers, _ in counts), default=0)
    return exact_rows, numeric_rows, min(most_numbers, m)


def _split(lines: list[str], delimiter: str, comments: dict[int, str], source: str) -> list[Row]:
    """A row for each line, or for several where a quoted cell holds line breaks."""
    records = (" ".join(line.split()) if delimiter == " " else line for line in [*lines, ""])
    reader = csv.reader(
        (f"{record}\n" for record in records), delimiter=delimiter, skipinitialspace=True
    )
    rows: list[Row] = []
    at, width = 0, 0
    try:
        for record in reader:
            if at == len(lines):  # the empty line that was added, which no quote has swallowed
                return rows
            cells, comment = trimmed(record), comments.get(at, "").strip(" \t,;")
            rows.append(Row(at + 1, cells, comment, len(record) > 1 and not record[-1].strip()))
            at = reader.line_num
            if len(record) > width:
                width = len(record)
                check_shape(source, len(lines) - len(comments), width)
    except csv.Error as error:
        raise ValueError(f"{source}, line {at + 1}: cannot be split into cells: {error}") from error
    raise ValueError(f"{source}, line {rows[-1].line}: a quotation mark is never closed")
