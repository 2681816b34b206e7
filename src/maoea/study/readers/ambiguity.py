"""Refuse a table whose other columns may say that some rows do not count, or are another run."""

import re

import pandas as pd

from maoea.study.readers import headings
from maoea.study.readers.layout import Request, option
from maoea.study.readers.numerals import NUMBER, has_fractions, to_number
from maoea.study.readers.rows import NO, YES
from maoea.study.readers.table import Table
from maoea.support.arrays import Floats

_FAILURE = re.compile(r"(infeas|invalid|fail|error|crash|timeout|diverg|not conv)\w*([:(].*)?")
_SMALLEST_GROUP = 1.5  # a value that has fewer rows on average names a solution, not a group
_SAMPLE = 1_000  # so many values show whether a column holds numbers
_MOST_NOTES = 100  # of a run, that are held against its other rows
_FEW_ROWS = 3  # so few rows with a label each may still be as many runs


def check_runs(table: Table, runs: pd.Series, run_columns: list[int]) -> None:
    """Refuse runs that were told apart without the user's word, if they look unlike runs."""
    names = ",".join(map(table.name, run_columns))
    problems = [k for k in run_columns if table.key(k) in ("problem", "instance")]
    if problems and table.cells[problems[0]].nunique() > 1:
        rule = f"{table.name(problems[0])}={table.cells[problems[0]].iloc[0]}"
        doubt = f"it has several problems. Choose one, as in {option('keep', rule)}"
    elif runs.nunique() == len(table.cells) > (1 if names else 2):
        doubt = f"by {names or 'the lines between them'}, each row is a run of its own"
    elif names and (table.parts[runs.index].groupby(runs).nunique() > 1).any():
        doubt = f"rows with the same {names} would be one run, across a comment or a header"
    else:
        return
    flag = option("run_column", names) if names else option("keep", "all")
    raise ValueError(f"{table.source}: {doubt}. If that is meant, use {flag}")


def check_feasibility(table: Table, column: int, request: Request) -> None:
    """Refuse a column that may be a constraint, or may mark rows as failed."""
    key = table.key(column)
    name = table.name(column)
    cells = table.cells[column]
    if _may_mark_failures(key, cells, is_first=column == 0):
        doubt = f"column {name} holds {_listed(cells)}, so some rows may not count"
        rules = option("keep", name + _example_test(key, cells))
    elif _may_be_constraint(key, cells):
        doubt = f"column {name} may be a constraint, and tools differ in its sign"
        name = re.sub(r"(?<=\D)\d+$", "*", name)
        rules = f"{option('keep', f'{name}<=0')} or {option('keep', f'{name}>=0')}"
    else:
        return
    if request.is_front:
        raise ValueError(f"{table.source}: {doubt}. Delete that column, and the rows that fail it")
    raise ValueError(
        f"{table.source}: {doubt}. Say which rows count, as in {rules}. If all do, use"
        f" {option('keep', f'{name}=*')}"
    )


def _may_be_constraint(key: str, cells: pd.Series) -> bool:
    """Whether zero divides its values. If all are zero or all below it, every row is feasible."""
    if not _is_numeric(cells) or headings.NOTES.fullmatch(key):
        return False
    values = cells.map(to_number).dropna()
    if (values == 0).all() or (values < 0).all():
        return False
    is_violation = (values == 0).mean() >= 0.5 and has_fractions(cells)
    return bool(headings.MAY_CONSTRAIN.fullmatch(key) or is_violation or (values < 0).any())


def _may_mark_failures(key: str, cells: pd.Series, is_first: bool) -> bool:
    if len(cells.unique()) > _SAMPLE and _is_numeric(cells):
        return False
    values = [cell.casefold() for cell in cells.unique()]
    if any(_means_failure(key, value) for value in values):
        return True
    if len(values) < 2 or headings.NOTES.fullmatch(key) or headings.MAY_CONSTRAIN.fullmatch(key):
        return False
    if headings.STATUS.fullmatch(key):
        return not has_fractions(values)
    is_index = list(cells[:3]) == ["0", "1"] and (is_first or headings.INDEX.fullmatch(key))
    return set(values) <= {*YES, *NO, "x", "*", ""} and not is_index


def _example_test(key: str, cells: pd.Series) -> str:
    """Such as =ok, with the most common value that is not known to mean failure."""
    values = list(cells.value_counts().index)
    failures = [value for value in values if _means_failure(key, value)]
    if headings.NOTES.fullmatch(key) or failures == values:
        return "!=" + "|".join(failures[:12])
    return "=" + next(value for value in values if value not in failures)


def _means_failure(key: str, cell: str) -> bool:
    """Whether it is like status=error, success=0 or failed=1."""
    if _FAILURE.fullmatch(cell.casefold()):
        return True
    if headings.FAILURE.search(key):
        return cell.casefold() in YES
    return bool(headings.SUCCESS.search(key)) and cell.casefold() in NO


def check_noted_rows(table: Table, column: int, runs: pd.Series, costs: Floats) -> None:
    """Refuse a note on a row that is too good to be true, in whatever words it says so."""
    cells = table.cells[column]
    is_noted = (cells != "").to_numpy()
    if is_noted.all() or _is_numeric(cells):
        return
    for rows in runs.groupby(runs).indices.values():
        plain = costs[rows[~is_noted[rows]]]
        for row in rows[is_noted[rows]][:_MOST_NOTES]:
            beaten = ((costs[row] <= plain).all(axis=1) & (costs[row] < plain).any(axis=1)).sum()
            if beaten > max(1, len(plain) / 2):
                name = table.name(column)
                raise ValueError(
                    f"{table.place(cells.index[row])}: the row noted {cells.iloc[row][:40]!r} beats"
                    " most others, so it may be a failure. Leave out the rows with a note by"
                    f" {option('keep', f'{name}=')}. If they count, use"
                    f" {option('keep', f'{name}=*')}"
                )


def check_labels(
    table: Table, column: int, runs: pd.Series, run_columns: list[int], objectives: list[int]
) -> None:
    """Refuse a column that puts the rows of a run into groups."""
    key = table.key(column)
    cells = table.cells[column]
    if not _divides(key, cells, runs, is_left=column < min(objectives)):
        return
    name = table.name(column)
    flag = option("run_column", ",".join(map(table.name, sorted([*run_columns, column]))))
    if headings.INDEX.fullmatch(key) and list(cells[:2]) in (["0", "1"], ["1", "2"]):
        flag = "a column headed run"  # an index that starts again cannot label the runs
    raise ValueError(
        f"{table.source}: column {name} divides the rows into {_listed(cells)}. If they are"
        f" separate runs, use {flag}. If only some count, name them as in"
        f" {option('keep', f'{name}={cells.iloc[0]}')}. If the column does not matter, use"
        f" {option('keep', f'{name}=*')}"
    )


def _divides(key: str, cells: pd.Series, runs: pd.Series, is_left: bool) -> bool:
    """Whether a column groups the rows of a run, and does not just name or measure each."""
    groups = cells.groupby(runs).nunique().sum()
    if groups == runs.nunique() or headings.NOTES.fullmatch(key):
        return False
    is_measured = has_fractions(cells.unique()[:_SAMPLE])
    if not is_measured and any(headings.GROUP.fullmatch(k) for k in (key, _stem(cells.iloc[0]))):
        return True
    filled = cells[cells != ""]
    if len(filled) < len(cells):  # notes, unless they repeat or are labels in merged cells
        is_merged = is_left and cells.iloc[0] != ""
        return filled.nunique() > 1 and (is_merged or 2 * filled.nunique() <= len(filled))
    repeats = len(cells) >= _SMALLEST_GROUP * groups
    if not _is_numeric(cells):
        is_name = headings.INDEX.fullmatch(key) or headings.NAME.fullmatch(key)
        is_prose = cells.str.contains(" ").any()
        is_few = len(cells) <= _FEW_ROWS and not headings.series_numbers(list(cells[:_FEW_ROWS]))
        return repeats or (is_few and not is_name and not is_prose)
    values = cells.map(to_number)
    in_blocks = (values != values.shift()).sum() <= groups
    if is_measured:  # it may still be a setting of the runs
        return in_blocks and len(cells) >= 2 * groups
    are_equal = values.value_counts().nunique() == 1
    counts = values.min() in (0, 1) and values.max() - values.min() < values.nunique()
    return repeats and (in_blocks or are_equal or counts or values.nunique() == 2)


def _stem(label: str) -> str:
    """A label such as "Run 3" without its number."""
    return headings.key(label.rstrip("0123456789"))


def _is_numeric(cells: pd.Series) -> bool:
    return all(map(NUMBER.fullmatch, filter(None, cells.unique()[:_SAMPLE])))


def _listed(cells: pd.Series) -> str:
    values = [repr(value[:30]) for value in cells.unique()[:5]]
    return ", ".join(values[:4]) + (" and more" if len(values) > 4 else "")
