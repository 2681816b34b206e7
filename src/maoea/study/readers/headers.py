"""Divide the rows of a file or a sheet into titles, a header, solutions and footnotes."""

import re
from itertools import islice
from statistics import median_low, mode

import numpy as np

from maoea.study.readers.headings import direction, names_objectives, series_numbers
from maoea.study.readers.layout import Request, option
from maoea.study.readers.numerals import NUMBER, count_numbers, has_fractions, to_number
from maoea.study.readers.table import Row, Table

_SAMPLE = 200  # so many rows show what a solution looks like, and so many can be titles
_MISSING = re.compile(r"NA|N/A|None|null|#N/A|#[A-Z/0]+[!?]")
_UNIT = re.compile(r".{0,3}|[(\[].*[)\]]|.*[/%°].*|[-:]+")  # or the rule of a Markdown table
_WORD = re.compile(r"\S+(?:\s+(?:[(\[][^)\]]*[)\]]|\d+\b))*")  # with its unit, or as in Objective 1


def table_of(rows: list[Row], source: str, request: Request, delimiter: str) -> Table:
    """The table in these rows. A sheet has no delimiter."""
    place = f"{source}, {'line' if delimiter else 'row'}"
    numeric = (row for row in reversed(rows) if count_numbers(row.cells) >= 2)
    sample = list(islice(numeric, _SAMPLE))
    if not sample:
        last = next((row.cells for row in reversed(rows) if row.filled), "nothing")
        raise ValueError(f"{source}: there is no row of two numbers. It ends in {last!s:.80}")
    first = _first_solution(rows, sample)
    header = _header(rows[:first], sample, request, delimiter)
    if not header.cells and _numbers_the_columns(rows[first], sample, place, request):
        header = rows[first]
        first += 1
    while first and rows[first - 1].line > header.line and _is_faulty(rows[first - 1], sample[0]):
        first -= 1

    solutions, parts = _solutions(rows, first, header, place, request)
    table = Table.of(source, _fitted(header, solutions, place, delimiter), solutions, parts)
    table.delimiter = delimiter
    if not header.cells and names_objectives(list(table.cells[0][:_SAMPLE]), request):
        raise ValueError(f"{source}: the objectives are in rows. Save a row for each solution")
    return table


def _first_solution(rows: list[Row], sample: list[Row]) -> int:
    """The first row that is mostly numbers, or is like the last rows that have numbers."""
    usual = median_low(count_numbers(row.cells) for row in sample)
    lengths = [row.length for row in sample]
    for at, row in enumerate(rows):
        numbers = count_numbers(row.cells)
        is_alike = numbers >= usual and (has_fractions(row.cells) or lengths.count(row.length) > 1)
        if is_alike or (numbers >= 2 and 2 * numbers > row.filled):
            return at
    return rows.index(sample[0])


def _is_faulty(row: Row, solution: Row) -> bool:
    """Whether a row is too much like a solution to be skipped as a title or a footnote."""
    values = count_numbers(row.cells) + sum(bool(_MISSING.fullmatch(cell)) for cell in row.cells)
    return 2 * values > row.filled or (values > 0 and row.length == solution.length)


def _header(above: list[Row], sample: list[Row], request: Request, delimiter: str) -> Row:
    """The nearest line that names objectives or, failing that, the nearest that names columns."""
    widths = {row.length for row in sample}
    lines = [row for row in above if row.comment or row.filled][-_SAMPLE:]
    candidates = [_as_header(row, widths, delimiter) for row in reversed(lines)]
    for row in candidates:
        if names_objectives(row.cells, request) or any(map(direction, row.cells)):
            return row

    # Any sentence splits into words, so a line that had to be split needs more evidence.
    header = Row(0, [])
    for row in candidates:
        has_all_names = row.length >= count_numbers(sample[0].cells) or _has_row_names(sample, row)
        if row.filled < max(2, header.filled) or count_numbers(row.cells) or not has_all_names:
            continue
        if (row.comment or delimiter == " ") and row is not candidates[0]:
            continue
        is_meant = delimiter in row.comment and (request.is_front or delimiter != " ")
        if row.comment and not (is_meant or series_numbers(row.cells)):
            continue
        header = row
        if not all(map(_UNIT.fullmatch, row.cells)):  # if not, the header may be further up
            break
    return header


def _as_header(row: Row, widths: set[int], delimiter: str) -> Row:
    """A line split into a name a column, or into none. NumPy writes its header as a comment."""
    if row.cells and delimiter != " ":
        return row
    text = (row.comment or " ".join(row.cells)).lstrip("#/% \t").rpartition(": ")[2]
    by_marks = [name.strip(' "') for name in re.split(r"[,;\t|]", text)]
    for missing in (0, 1):
        for cells in (row.cells, by_marks, _WORD.findall(text)):
            if len(cells) > 1 and len(cells) + missing in widths and "=" not in text:
                return row._replace(cells=cells)
    return row._replace(cells=[])


def _numbers_the_columns(top: Row, sample: list[Row], place: str, request: Request) -> bool:
    """Whether a first row such as 0, 1, 2 is the header that pandas writes, and no solution."""
    columns = [k for k, cell in enumerate(top.cells) if NUMBER.fullmatch(cell)]
    numbers = [str(number) for number in range(len(columns))]
    below = [row.cells for row in sample if row is not top and row.length >= top.length]
    if top.is_list or not below or [top.cells[k] for k in columns] != numbers:
        return False
    given = {str(column).lstrip("+-") for column in request.layout.columns if not request.is_front}
    if "0" in given or count_numbers(below[0][: top.length]) > len(columns):
        return True

    cells = [[row[k] for k in columns] for row in below]
    values = np.vectorize(to_number)(cells)
    has_whole = any(cell.isdecimal() for row in cells for cell in row)  # pandas would write 1.0
    is_best_in_all = (np.arange(len(columns)) < values).all()
    if is_best_in_all or (len(columns) > 2 and not has_whole):
        return True
    is_like_the_rest = has_whole and values.max() >= len(columns) - 1
    is_end_of_front = request.is_front and len(columns) == 2 and abs(values).max() < 2
    if is_like_the_rest or is_end_of_front or str(columns[-1] + 1) in given:
        return False
    doubt = f"{place} {top.line}: {', '.join(numbers)} could be a header or a solution"
    if request.is_front:
        raise ValueError(f"{doubt}. Delete it, or write its numbers with a decimal point")
    as_solution = option("columns", ",".join(str(k + 1) for k in columns))
    as_header = option("columns", ",".join(numbers))
    raise ValueError(f"{doubt}. For a solution, use {as_solution}. For a header, use {as_header}")


def _solutions(
    rows: list[Row], first: int, header: Row, place: str, request: Request
) -> tuple[list[Row], list[int]]:
    """The rows of solutions, and the part of the file that each is in.

    A comment or a repeated header ends a part. So does a blank line, if there is no header.
    """
    titles = {tuple(row.cells) for row in rows[:first] if row.filled}
    solutions: list[Row] = []
    parts: list[int] = []
    texts: list[Row] = []  # titles or footnotes, unless a solution follows them directly
    part = 0
    for row in rows[first:]:
        if row.comment:
            names = _as_header(row, {rows[first].length}, " ").cells
            if names != header.cells and names_objectives(names, request):
                raise ValueError(f"{place} {row.line}: this header differs from the one at the top")
            if 2 * count_numbers(names) <= max(len(names), 2):  # not a solution commented out
                part += 1
        elif not any(row.cells):
            if not row.cells and (header.comment or not header.cells):
                part += 1
        elif tuple(row.cells) in titles:
            part += 1
            texts = []
        elif solutions and _is_text(row, solutions[0]):
            texts.append(row)
        else:
            solutions += [*texts, row]
            parts += [part] * (len(texts) + 1)
            texts = []
    return solutions, parts


def _is_text(row: Row, solution: Row) -> bool:
    if NUMBER.fullmatch(row.cells[0]):
        return False
    return count_numbers(row.cells) < 2 and not _is_faulty(row, solution)


def _fitted(header: Row, rows: list[Row], place: str, delimiter: str) -> list[str]:
    """A heading for each column. No number may lie beyond them, or it may be in the wrong one."""
    if header.cells and _has_row_names(rows, header):
        return ["", *header.cells[: header.length]]
    lengths = [row.length for row in rows]
    width = len(header.cells) or mode(lengths)
    for row, length in zip(rows, lengths, strict=True):
        is_short = length < width and header.cells and delimiter == " "  # spaces skip no cell
        if is_short or (length > width and count_numbers(row.cells[width:])):
            raise ValueError(f"{place} {row.line}: {length} values for {width} columns")
    width = max(header.length, *lengths)
    return (header.cells + [""] * width)[:width]


def _has_row_names(rows: list[Row], header: Row) -> bool:
    """R writes no heading over the names of its rows, so its header is one short."""
    if any(row.length != header.length + 1 for row in rows):
        return False
    first = [row.cells[0] for row in rows]
    last = [row.cells[header.length] for row in rows]
    if has_fractions(first) or not count_numbers(last):
        return False
    if not header.cells[-1]:  # the last column has no heading, unless a spreadsheet added this
        return has_fractions(last) and all(map(str.isdecimal, first))
    is_counted = set(first) == {str(k + 1) for k in range(len(set(first)))}
    are_names = len(set(first)) == len(first) and (has_fractions(last) or not count_numbers(first))
    return is_counted or are_names
