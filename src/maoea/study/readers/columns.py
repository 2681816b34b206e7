"""Which columns of a table are the objectives."""

from maoea.study.readers import names
from maoea.study.readers.layout import Request, option
from maoea.study.readers.table import Table, has_fractions, warn

_ADVICE = f"Give the objectives' names, or their positions from 1, with {option('columns')}"


def objective_columns(table: Table, request: Request, run_columns: list[int]) -> list[int]:
    """The objectives' positions from 0, in the problem's order.

    The user's word counts first, then the problem's names, then names such as f1, f2, f3.
    Otherwise exactly m columns must be left when those that hold something else are set aside.
    """
    if request.layout.columns:
        return _given(table, request)
    if request.names and all(names.positions(table.header, name) for name in request.names):
        return [find_column(table, name, "columns") for name in request.names]
    return _numbered(table, request.m) or _remaining(table, request, run_columns)


def count_objectives(table: Table) -> int:
    """How many objectives a table has, if nothing else tells."""
    numbered = [name for name in table.header if names.objective_number(name) is not None]
    if len(numbered) >= 2:
        return len(numbered)
    columns = [k for k in range(_width(table)) if not _is_label(table, k)]
    if len(columns) > 2 and _counts_rows(table, columns[0]):
        warn(f"{table.source}: column {columns[0] + 1} only counts the rows, and was left out")
        columns = columns[1:]
    if table.header and not names.series_numbers([table.header[k] for k in columns]):
        columns = [k for k in columns if not _holds_something_else(table, k)]
    return max(len(columns), 2)


def count_variables(table: Table, objectives: list[int]) -> int | None:
    """How many columns are headed like x1 or Optuna's params_a, if that marks them as variables."""
    headings = enumerate(map(names.plain, table.header))
    columns = {k for k, name in headings if names.VARIABLE.fullmatch(name)}
    if not columns or columns & set(objectives):  # R names any matrix's columns X1, X2, ...
        return None
    return len(columns)


def find_column(table: Table, column: str | int, field: str) -> int:
    """The position from 0 of a column that is given by its name, or by its position from 1."""
    found = names.positions(table.header, column) if isinstance(column, str) else []
    if len(found) == 1:
        return found[0]
    if found:
        raise ValueError(
            f"{table.source}: {len(found)} columns are named {column!r}. Give positions from 1"
            f" with {option(field)}"
        )
    if str(column).isdecimal() and 1 <= int(column) <= _width(table):
        return int(column) - 1
    raise ValueError(
        f"{table.source}: there is no column {column!r} for {option(field)}. {_describe(table)}"
    )


def _given(table: Table, request: Request) -> list[int]:
    given = request.layout.columns
    columns = [find_column(table, column, "columns") for column in given]
    if not len(columns) == len(set(columns)) == request.m:
        raise ValueError(
            f"{table.source}: {option('columns')} must give {request.m} different columns, one"
            f" for each objective, not {', '.join(map(str, given))}"
        )
    return columns


def _numbered(table: Table, m: int) -> list[int]:
    """The columns named like f1, f2, f3, in the order of their numbers, if there are m of them."""
    numbers = {
        k: number
        for k, name in enumerate(table.header)
        if (number := names.objective_number(name)) is not None
    }
    if len(numbers) < m:
        return []
    if len(numbers) > m or len(set(numbers.values())) < m:
        found = ", ".join(table.header[k] for k in numbers)
        raise _refusal(table, f"the header names {len(numbers)} objectives ({found}), not {m}")
    before = [k for k in range(min(numbers)) if not _holds_something_else(table, k)]
    if _is_own_export(table) and len(before) == m:
        raise _refusal(table, "the first columns or the numbered ones could be the objectives")
    return sorted(numbers, key=lambda k: numbers[k])


def _remaining(table: Table, request: Request, run_columns: list[int]) -> list[int]:
    """The columns that are not labels, variables or constraints."""
    m, header = request.m, table.header
    columns = [k for k in range(_width(table)) if k not in run_columns and not _is_label(table, k)]
    if len(columns) == m + 1 and _counts_rows(table, columns[0]):
        columns = columns[1:]
    if header and not (len(columns) == m and names.series_numbers([header[k] for k in columns])):
        columns = [k for k in columns if not _holds_something_else(table, k)]
    if len(columns) != m and not header:
        place = table.place(table.rows[0])
        raise ValueError(f"{place}: {len(columns)} values for {m} objectives. {_ADVICE}")
    if len(columns) < m:
        raise _refusal(table, f"the header names {len(columns)} objectives, not {m}")
    if len(columns) > m or _may_include_variables(table, columns):
        raise _refusal(table, f"the header does not tell which {m} columns are the objectives")
    if len(table.rows) > 2 and _counts_rows(table, columns[0]):
        warn(f"{table.source}: the first objective, column {columns[0] + 1}, only counts the rows")
    return _in_order(table, columns, request) if header else columns


def _in_order(table: Table, columns: list[int], request: Request) -> list[int]:
    """Columns named like V3, V1, V2 go by their numbers, and any others by their places."""
    headings = [table.header[k] for k in columns]
    numbers = names.series_numbers(headings)
    if numbers:
        if _holds_something_else(table, columns[0]):  # R names any matrix's columns X1, X2, ...
            warn(f"{table.source}: {', '.join(headings)} were taken as objectives. {_ADVICE}")
        return [k for _, k in sorted(zip(numbers, columns, strict=True))]
    if all(heading.startswith("values_") for heading in headings):
        raise _refusal(table, "Optuna may have sorted the objectives by their names")

    for place, heading in enumerate(headings):
        named = [k for k, name in enumerate(request.names) if names.positions([heading], name)]
        number = names.objective_number(heading)
        if (named and place not in named) or number not in (None, place, place + 1):
            raise _refusal(table, f"only some objectives are named, and {heading} is out of place")
    if request.names or names.names_objectives(headings, request):
        warn(f"{table.source}: {', '.join(headings)} were taken in this order. {_ADVICE}")
    return columns


def _is_label(table: Table, column: int) -> bool:
    """Whether a column is empty, or is an index, a run's number or the like."""
    if not table.header:
        return not any(row.cell(column) for block in table.blocks for row in block.rows)
    name = names.plain(table.header[column])
    if names.FEASIBLE.fullmatch(name):
        return True
    if names.INDEX.fullmatch(name) or name in names.GROUP_NAMES:
        return not has_fractions(table.column(column))
    return False


def _holds_something_else(table: Table, column: int) -> bool:
    name = names.plain(table.header[column])
    if names.VARIABLE.fullmatch(name) or names.CONSTRAINT.fullmatch(name):
        return True
    return _is_label(table, column)


def _counts_rows(table: Table, column: int) -> bool:
    """Whether a column goes 0, 1, 2, ... or 1, 2, 3, ... in every block."""
    for block in table.blocks:
        first = block.rows[0].cell(column)
        if len(block.rows) < 2 or first not in ("0", "1"):
            return False
        if any(row.cell(column) != str(k) for k, row in enumerate(block.rows, int(first))):
            return False
    return True


def _is_own_export(table: Table) -> bool:
    """`Result.to_frame` gives the objectives, the variables, the constraints and "feasible"."""
    return table.header[-1:] == ["feasible"]


def _may_include_variables(table: Table, columns: list[int]) -> bool:
    """In an export with named variables, nothing shows where the objectives end."""
    return _is_own_export(table) and table.header[columns[-1] + 1] != "x1"


def _width(table: Table) -> int:
    return len(table.header) or len(table.rows[0].cells)


def _describe(table: Table) -> str:
    if not table.header:
        return f"It has {_width(table)} columns and no header"
    return "Its columns are " + ", ".join(map(repr, table.header))[:400]


def _refusal(table: Table, reason: str) -> ValueError:
    return ValueError(f"{table.source}: {reason}. {_describe(table)}. {_ADVICE}")
