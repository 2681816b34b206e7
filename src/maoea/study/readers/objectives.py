"""Which columns of a table are the objectives."""

import re
from itertools import pairwise

from maoea.study.readers import headings
from maoea.study.readers.layout import Request, option
from maoea.study.readers.numerals import NUMBER, count_numbers, has_fractions
from maoea.study.readers.table import Table

_SAMPLE = 1_000  # so many rows show what a column holds
_WITH_UNIT = re.compile(r"[$€£]-?[\d.,]+|-?[\d.,]+(%| [^\d\s]{1,4})")
_OF_OPTUNA = ("datetime_start", "datetime_complete", "duration")


def objective_columns(
    table: Table, request: Request, run_columns: list[int]
) -> tuple[list[int], dict[int, str]]:
    """The objectives' columns in the problem's order, and the signs that the user gave them.

    The user's word counts first, then the problem's names, then headings such as f1, f2, f3.
    Otherwise exactly m columns of numbers must be left once those of other things are set aside.
    """
    given = [str(name).lstrip("+-") for name in request.layout.columns]
    if request.is_front and given:  # they are meant for the results, but may name its columns too
        are_names = not (headings.series_numbers(given) or any(map(str.isdecimal, given)))
        if are_names and all(headings.positions(table.header, name) for name in given):
            return _given(table, request)[0], {}
    elif given:
        return _given(table, request)
    if request.names and all(headings.positions(table.header, name) for name in request.names):
        columns = [table.find(name) for name in request.names]
    else:
        columns = _numbered(table, request) or _remaining(table, request, run_columns)
    for column, name in zip(columns, request.names, strict=False):
        units = headings.unit(table.header[column]), headings.unit(name)
        if all(units) and units[0] != units[1]:
            reason = f"{table.header[column]!r} is not in the unit of {name!r}"
            raise _refusal(table, reason, columns)
    return columns, {}


def variable_columns(table: Table, objectives: list[int], request: Request) -> list[int]:
    """The columns that are known to describe a solution, whatever they hold."""
    # `Result.to_frame` puts the variables between the objectives and "feasible".
    is_own_export = table.header[-1] == "feasible" and table.cells.iat[0, -1] in ("True", "False")
    columns = []
    for k, heading in enumerate(table.header):
        is_named = heading in (*request.variables, *_OF_OPTUNA)
        is_between = is_own_export and max(objectives) < k < len(table.header) - 1
        if is_between and count_numbers(table.cells[k][:1]):
            is_named |= not _may_be_something_else(table, k, list(table.cells[k][:_SAMPLE]))
        if is_named or headings.VARIABLE.fullmatch(table.key(k)):
            columns.append(k)
    return columns


def _given(table: Table, request: Request) -> tuple[list[int], dict[int, str]]:
    columns, signs = [], {}
    for place, given in enumerate(request.layout.columns):
        text = str(given)
        if text.startswith(("+", "-")) and text not in table.header:
            signs[place] = text[0]
            given = abs(given) if isinstance(given, int) else text[1:]
        columns.append(table.find(given))
    if len(set(columns)) < len(columns) or request.m not in (None, len(columns)):
        raise ValueError(
            f"{table.source}: --columns (in a study, columns) must give {request.m or 'all'}"
            f" different columns, not {', '.join(map(str, request.layout.columns))}"
        )
    return columns, signs


def _numbered(table: Table, request: Request) -> list[int]:
    """The columns headed like f1, f2, f3, in the order of their numbers, if there are enough."""
    found = {k: headings.objective_number(heading) for k, heading in enumerate(table.header)}
    numbers = {k: number for k, number in found.items() if number is not None}
    m = request.m or max(len(numbers), 2)
    if len(numbers) < m:
        return []
    if len(numbers) > m or len(set(numbers.values())) < m:
        reason = f"the header names {len(numbers)} objectives, not {m}"
        raise _refusal(table, reason, list(numbers)[:m])
    return sorted(numbers, key=lambda k: numbers[k])


def _remaining(table: Table, request: Request, run_columns: list[int]) -> list[int]:
    """The columns of numbers, but for those that hold something else."""
    sample = {k: list(cells) for k, cells in table.cells[:_SAMPLE].items() if k not in run_columns}
    numeric = [k for k, cells in sample.items() if _holds_numbers(cells)]
    possible = [k for k in numeric if not _is_something_else(table, k, sample[k], request)]
    if not possible:  # R heads any matrix X1, X2, ..., and MATLAB Var1, Var2, ...
        possible = [k for k in numeric if table.header[k].startswith(("X", "Var"))]
    likely = [k for k in possible if not _may_be_something_else(table, k, sample[k])]
    if likely and likely[0] == possible[0] and _counts_rows(table, likely[0]):
        likely = likely[1:]

    m = request.m or max(len(possible), 2)
    columns = possible if len(possible) == m else likely
    if request.m is None and m > max(len(likely), 2):
        doubtful = table.name(next(k for k in possible if k not in likely))
        raise ValueError(
            f"{table.source}: column {doubtful} may be an objective, or only label the rows. Give"
            f" the number of objectives, as in -m {m} or -m {max(len(likely), 2)}"
        )
    if len(numeric) < m:
        reason = f"it has {len(numeric)} columns of numbers for {m} objectives"
        raise ValueError(f"{table.source}: {reason}. {table.describe()}")
    if len(columns) != m:
        reason = f"{len(possible)} columns of numbers could be objectives, and there must be {m}"
        raise _refusal(table, reason, (likely if len(likely) > m else numeric)[:m])
    may_be_index = m > 2 and len(table.cells) > 2 and not (any(table.header) or request.is_front)
    if may_be_index and _counts_rows(table, columns[0]) and has_fractions(sample[columns[1]]):
        raise _refusal(table, "the first objective only counts the rows", columns)
    return _in_order(table, columns, request)


def _holds_numbers(cells: list[str]) -> bool:
    """Whether half of the cells do. One such as "5 kg" counts, so that it is refused, not lost."""
    numbers = [cell for cell in cells if NUMBER.fullmatch(cell) or _WITH_UNIT.fullmatch(cell)]
    return 2 * len(numbers) >= len(cells)


def _is_something_else(table: Table, column: int, cells: list[str], request: Request) -> bool:
    key = table.key(column)
    patterns = headings.VARIABLE, headings.CONSTRAINT, headings.FEASIBLE
    if any(pattern.fullmatch(key) for pattern in patterns):
        return True
    if not any(table.header) or has_fractions(cells):
        return False
    if headings.NAME.fullmatch(key):
        return _counts_rows(table, column)
    if headings.RUN.fullmatch(key):
        return not request.is_front  # which has no runs, so it may be an objective
    return bool(headings.INDEX.fullmatch(key))


def _may_be_something_else(table: Table, column: int, cells: list[str]) -> bool:
    key = table.key(column)
    of_whole_numbers = headings.GROUP, headings.NAME, headings.STATUS
    counters = headings.EVALUATIONS, headings.GENERATION
    if any(pattern.fullmatch(key) for pattern in (*of_whole_numbers, *counters)):
        return not has_fractions(cells)
    return bool(headings.MAY_CONSTRAIN.fullmatch(key))


def _counts_rows(table: Table, column: int) -> bool:
    """Whether a column goes 0, 1, 2, ... or 1, 2, 3, ..., and at most starts again."""
    cells = table.cells[column][:_SAMPLE]
    numbers = [int(cell) for cell in cells if cell.isdecimal()]
    if numbers[:2] not in ([0, 1], [1, 2]) or has_fractions(cells):
        return False
    return all(after in (before + 1, numbers[0]) for before, after in pairwise(numbers))


def _in_order(table: Table, columns: list[int], request: Request) -> list[int]:
    """By the problem's names as in mass_kg, by numbers as in V3, V1, V2, or else as they stand."""
    titles = [table.header[k] for k in columns]
    alike = [[k for k in columns if _is_alike(table.header[k], name)] for name in request.names]
    if sorted(alike) == [[k] for k in columns]:
        return [k for (k,) in alike]
    if numbers := headings.series_numbers(titles):
        return [k for _, k in sorted(zip(numbers, columns, strict=True))]
    if all(title.startswith("values_") for title in titles):
        raise _refusal(table, "Optuna may have sorted the objectives by their names", columns)
    if request.names and any(titles):
        reason = f"the header does not name the objectives {', '.join(request.names)}"
        raise _refusal(table, reason, columns)
    for place, title in enumerate(titles):
        if headings.objective_number(title) not in (None, place, place + 1):
            raise _refusal(table, f"{title} is out of place", columns)
    return columns


def _is_alike(heading: str, name: str) -> bool:
    words = set(headings.key(heading).split("_"))
    others = set(headings.key(name).split("_"))
    return words <= others or others <= words


def _refusal(table: Table, reason: str, example: list[int]) -> ValueError:
    columns = option("columns", ",".join(map(table.name, example)))
    advice = f"Name the objectives in the problem's order, as in {columns}"
    if not "".join(table.header).isascii():
        advice += f". If the headings are garbled, try {option('encoding', 'cp932')}"
    return ValueError(f"{table.source}: {reason}. {table.describe()}. {advice}")
