"""Divide the rows of a file or a sheet into titles, a header and blocks of solutions."""

import re
from statistics import mode

from maoea.study.readers.content import check_limit
from maoea.study.readers.layout import Request, option
from maoea.study.readers.names import is_maximised, names_objectives, series_numbers
from maoea.study.readers.table import (
    GROUPED,
    NUMBER,
    Block,
    Row,
    Table,
    count_numbers,
    has_fractions,
    warn,
)

_MISSING = re.compile(r"NA|N/A|None|null|#N/A|#[A-Z/0]+[!?]")
_MOST_TITLE_CELLS = 200_000


def table_of(
    rows: list[Row],
    source: str,
    request: Request,
    *,
    can_skip_cells: bool,
    can_number_columns: bool = True,
    line_word: str = "line",
) -> Table:
    """The table in these rows.

    Where spaces divide the cells, a row cannot skip a cell. Where a row is a list, [0, 1] is a
    solution and does not number the columns.
    """
    table = Table(source=source, header=[], blocks=[], line_word=line_word)
    first = _first_solution(rows, request)
    if first is None:
        raise ValueError(f"{source}: there is no row of numbers")
    if can_number_columns and _is_numbered_header(table, rows[first:]):
        table.header = rows[first].cells
        first += 1
    _add_blocks(table, rows, first, request)
    if not table.blocks:
        raise ValueError(f"{source}: there is no row of numbers under the header")
    table.header = table.header or _find_header(table, rows[:first], request, can_skip_cells)
    _check_later_comments(table, rows[first:], request)
    _check_widths(table, request.m, can_skip_cells)
    return table


def _first_solution(rows: list[Row], request: Request) -> int | None:
    """The first row that is a solution, even a faulty one, and must not be skipped as a title."""
    from_the_end = (row.cells for row in reversed(rows) if count_numbers(row.cells) >= request.m)
    width = len(next(from_the_end, []))
    under_header, title_cells = False, 0
    for at, row in enumerate(rows):
        cells = row.cells
        numbers = sum(bool(NUMBER.fullmatch(cell) or GROUPED.fullmatch(cell)) for cell in cells)
        if not cells:
            continue
        if 2 * numbers > len(cells) or len(cells) == request.m == 2 * numbers:
            return at
        if len(cells) in (request.m, width) and has_fractions(cells):
            return at
        if len(cells) == width and (numbers >= request.m or (numbers and under_header)):
            return at
        if all(_MISSING.fullmatch(cell) for cell in cells):
            return at
        title_cells += len(cells)
        if title_cells > _MOST_TITLE_CELLS:
            return None
        under_header = under_header or names_objectives(cells, request)
    return None


def _is_numbered_header(table: Table, rows: list[Row]) -> bool:
    """pandas names columns 0, 1, 2, ..., which looks like a solution."""
    cells = rows[0].cells
    from_zero = [str(k) for k in range(len(cells))]
    from_one = [str(k + 1) for k in range(len(cells))]
    if len(cells) < 2:
        return False
    if cells == ["", *from_zero[:-1]]:
        return True
    if all(cell.isdigit() for row in rows[1:] for cell in row.cells):
        return False
    if cells in (from_one, ["0", "1"]):
        raise ValueError(
            f"{table.place(rows[0])}: {' '.join(cells)} could be a header or a solution. Delete"
            " it, or write its numbers with a decimal point"
        )
    return cells == from_zero


def _add_blocks(table: Table, rows: list[Row], first: int, request: Request) -> None:
    """A blank line, a comment or a repeated title ends a block. An empty record does not."""
    titles = {tuple(row.cells) for row in rows[:first]}
    gap, empty_records, blank_lines = rows[:first], [], []
    for row in rows[first:]:
        if not row.cells or tuple(row.cells) in titles:
            gap.append(row)
            continue
        if table.blocks and all(skipped.is_empty_record for skipped in gap):
            table.blocks[-1].rows.append(row)
            empty_records += gap
        else:
            if table.blocks and not any(skipped.cells or skipped.comment for skipped in gap):
                blank_lines += gap
            comments = [skipped.comment for skipped in gap if skipped.comment]
            table.blocks.append(Block(rows=[row], comments=comments))
            check_limit(table.source, "parts", len(table.blocks))
        gap = []
    if request.layout.run_column is not None or request.is_front:
        return
    advice = f"Mark a run's end with a line of only #, or use {option('run_column')}"
    if empty_records:
        warn(f"{table.place(empty_records[0])}: the empty row does not end the run. {advice}")
    if blank_lines:
        warn(f"{table.place(blank_lines[0])}: the blank line was taken to end a run. {advice}")


def _find_header(
    table: Table, above: list[Row], request: Request, can_skip_cells: bool
) -> list[str]:
    """The nearest line that names objectives or, failing that, the nearest with a name a column."""
    width = max(len(row.cells) for row in table.rows)
    readings = [(row, cells) for row in reversed(above) for cells in _readings(row)]
    naming = [
        (row, cells)
        for row, cells in readings
        if names_objectives(cells, request) or (request.is_front and any(map(is_maximised, cells)))
    ]
    nearest = [(row, row.cells) for row in reversed(above) if row.cells][:1]
    if not can_skip_cells and any(count_numbers(cells) for _, cells in nearest):
        nearest = []  # a title such as "Run 3 of 30", which has as many words by chance
    for row, cells in [*naming, *nearest]:
        if len(cells) == width:
            return cells
        if len(cells) == width - 1 >= request.m and (completed := _completed(table, row, cells)):
            return completed
    for row, cells in naming:
        if cells == row.cells and (can_skip_cells or series_numbers(cells)):
            return cells  # the last columns are empty, or the rows do not fit their header
    first_row = table.rows[0].cells
    if above and above[-1].comment:
        for cells in _readings(above[-1]):
            if len(cells) == width and not count_numbers(cells) and has_fractions(first_row):
                return cells
    if naming and not request.layout.columns:
        warn(
            f"{table.place(naming[0][0])}: it names objectives, but not {width} columns, so it is"
            f" not used. If their order matters, use {option('columns')}"
        )
    return []


def _completed(table: Table, row: Row, names: list[str]) -> list[str] | None:
    """A header that is one name short, with an empty name for the column that has none.

    R writes no name over its row names. Otherwise the header ends in an empty cell, and the last
    column has no name. R's file has that look too, once a spreadsheet has saved it.
    """
    first = table.column(0)
    has_row_names = not has_fractions(first) and all(
        _are_labels([each.cell(0) for each in block.rows]) for block in table.blocks
    )
    if not row.ends_in_empty_cell or names != row.cells:
        return ["", *names] if has_row_names else None
    if not has_row_names:
        return [*names, ""]
    is_shifted = all(map(str.isdigit, first)) or has_fractions(table.column(len(names)))
    warn(
        f"{table.place(row)}: the header is one name short, and the"
        f" {'first' if is_shifted else 'last'} column was taken to have none. Name every column"
    )
    return ["", *names] if is_shifted else [*names, ""]


def _are_labels(cells: list[str]) -> bool:
    return len(set(cells)) == len(cells) or not any(cells)


def _readings(row: Row) -> list[list[str]]:
    """Ways to split a line of names. NumPy writes a header as a comment, with any delimiter."""
    if len(row.cells) > 1 and row.cells[0] not in ("#", "%"):
        return [row.cells]
    text = (row.comment or " ".join(row.cells)).lstrip("#/% \t")
    by_marks = [name.strip(' "') for name in re.findall(r"[^,;\t|]+", text)]
    by_words = re.findall(r'[^\s,;|"]+', text)
    return [cells for cells in (row.cells, by_marks, by_words) if any(cells)]


def _check_later_comments(table: Table, rows: list[Row], request: Request) -> None:
    """A comment further down must not rename the columns, and should not hide a solution."""
    names = [name for name in table.header if name]
    width = len(table.blocks[0].rows[0].cells)
    for row in rows:
        if not row.comment or names in _readings(row):
            continue
        readings = [cells for cells in _readings(row) if len(cells) == width]
        if any(count_numbers(cells) == width for cells in readings):
            warn(f"{table.place(row)}: the numbers are in a comment, which ends the run above it")
        elif any(names_objectives(cells, request) or series_numbers(cells) for cells in readings):
            raise ValueError(
                f"{table.place(row)}: this header differs from the top of the file. Give"
                " every run the same header, or a file of its own"
            )


def _check_widths(table: Table, m: int, can_skip_cells: bool) -> None:
    """A row with a cell too many or too few would put its values under the wrong columns."""
    lengths = [len(row.cells) for row in table.rows]
    width = len(table.header) or (m if m in lengths else mode(lengths))
    may_be_short = bool(table.header) and can_skip_cells
    for row, length in zip(table.rows, lengths, strict=True):
        if length > width or (length < width and not may_be_short):
            expected = f"{m} objectives" if width == m else f"{width} columns"
            raise ValueError(f"{table.place(row)}: {length} values for {expected}")
