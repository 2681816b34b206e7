"""Which rows count: those that are finished and feasible, by their file and by their problem."""

import re

import numpy as np

from maoea.problems.benchmark import Benchmark
from maoea.problems.problem import Problem
from maoea.study.readers import names
from maoea.study.readers.table import NUMBER, Row, Table, warn
from maoea.support.arrays import Floats

_YES = ("true", "yes", "t", "y", "1", "1.0", "wahr", "vrai", "verdadero")
_NO = ("false", "no", "f", "n", "0", "0.0", "falsch", "faux", "falso")
_MAY_MEAN_INFEASIBLE = {"false", "no", "falsch", "faux", "infeasible", "invalid", "failed"}
_UNFINISHED = ("PRUNED", "FAIL", "RUNNING", "WAITING")  # Optuna's states, besides COMPLETE
_OPTUNA_CONSTRAINTS = "system_attrs_constraints"  # a list. Optuna 5 adds ":name" for one value
_AROUND_NUMBERS = re.compile(r"np\.\w+|array|[\[\]()']")  # as in (np.float64(2.0), -1.0)
_FEWEST_DECIMALS, _MOST_DECIMALS = 3, 6  # a file with fewer or more is taken to have these


def rows_that_count(table: Table, runs: list[list[Row]], others: dict[str, int]) -> list[list[Row]]:
    """Each run without its unfinished and infeasible rows. `others` are the columns by name."""
    if "state" in others:
        runs = [[row for row in rows if _is_finished(row, others["state"])] for rows in runs]
    marks = {k: match for name, k in others.items() if (match := names.FEASIBLE.fullmatch(name))}
    for k, match in marks.items():
        wanted = not match["negated"]
        runs = [[row for row in rows if _is_true(table, row, k) == wanted] for rows in runs]
    headings = [names.plain(name).partition(":")[0] for name in table.header]
    of_optuna = [k for k, name in enumerate(headings) if name == _OPTUNA_CONSTRAINTS]
    if any(any(table.column(k)) for k in of_optuna):
        return _feasible_trials(table, runs, of_optuna)

    if not marks and (ignored := [k for k in others.values() if _may_mark_rows(table, k)]):
        warn(
            f"{table.source}: {', '.join(table.header[k] for k in ignored[:5])} may tell which rows"
            " are feasible. But the constraints' columns are not used, as tools differ in their"
            " signs. Remove infeasible rows, or add a column 'feasible' of true and false"
        )
    return runs


def _may_mark_rows(table: Table, column: int) -> bool:
    name = names.plain(table.header[column])
    if names.CONSTRAINT.fullmatch(name) or names.MAY_TELL_FEASIBILITY.search(name):
        return any(cell.strip("-0.,") for cell in table.column(column))
    cells = (cell.lower() for cell in table.column(column))
    return not names.VARIABLE.fullmatch(name) and not _MAY_MEAN_INFEASIBLE.isdisjoint(cells)


def _is_finished(row: Row, column: int) -> bool:
    return row.cell(column).upper().removeprefix("TRIALSTATE.") not in _UNFINISHED


def _is_true(table: Table, row: Row, column: int) -> bool:
    name, mark = table.header[column], row.cell(column)
    if mark.lower() not in _YES + _NO:
        raise ValueError(f"{table.place(row)}: {name!r} must be true or false, not {mark[:40]!r}")
    return mark.lower() in _YES


def _feasible_trials(table: Table, runs: list[list[Row]], columns: list[int]) -> list[list[Row]]:
    """In Optuna, a trial is feasible if none of its constraints is above zero.

    A trial need not set every named constraint. But where all are in one list, it must have that.
    """
    if not any(":" in table.header[k] for k in columns):
        unknown = [row for rows in runs for row in rows if not row.cell(columns[0])]
        if unknown:
            place = table.place(unknown[0])
            warn(f"{place}: trials without constraints were left out as infeasible")
        runs = [[row for row in rows if row.cell(columns[0])] for rows in runs]
    return [[row for row in rows if all(_is_met(table, row, k) for k in columns)] for rows in runs]


def _is_met(table: Table, row: Row, column: int) -> bool:
    cell = row.cell(column)
    if NUMBER.fullmatch(cell):  # so a comma is a decimal mark
        return float(cell.replace(",", ".")) <= 0
    if cell and ":" in table.header[column]:  # a spreadsheet's (0.5) would lose its minus below
        raise ValueError(f"{table.place(row)}: {cell[:40]!r} is not a number")
    values = _AROUND_NUMBERS.sub("", cell).replace(",", " ").split()
    if not all(map(NUMBER.fullmatch, values)):
        raise ValueError(f"{table.place(row)}: {cell[:40]!r} is not a list of constraints' values")
    return all(float(value) <= 0 for value in values)


def feasible_points(points: Floats, problem: Problem, place: str) -> Floats:
    """The points that meet a test problem's constraints on its objectives, as far as digits tell.

    A front can lie on a constraint's edge, where rounding makes about half its points infeasible.
    So a constraint may be broken by as much as the last digits of the objectives can change it.
    """
    if not isinstance(problem, Benchmark):
        return points
    constraints = problem.constraints(points)
    if (constraints <= 0).all():
        return points
    last_digits, allowance = _last_digits(points), np.zeros_like(constraints)
    for k in range(problem.n_obj):
        moved = points.copy()
        moved[:, k] += last_digits[:, k]
        allowance += abs(problem.constraints(moved) - constraints)
    is_feasible = (constraints <= allowance).all(axis=1)
    if not is_feasible.all():
        warn(
            f"{place}: {(~is_feasible).sum():,} of {len(points):,} points break the constraints of"
            f" {problem.name}, and were left out"
        )
    return points[is_feasible]


def _last_digits(points: Floats) -> Floats:
    """What the last digit of each value is worth, such as 0.001 in 1.234.

    A tool writes either a fixed number of decimals, or a fixed number of significant digits.
    """
    powers_of_ten = 10 ** np.floor(np.log10(np.where(points == 0, 1, abs(points))))
    in_mantissa = _last_decimal(points / powers_of_ten) * powers_of_ten
    return np.maximum(_last_decimal(points), in_mantissa)


def _last_decimal(values: Floats) -> float:
    """What the last decimal that any of the values uses is worth."""
    for decimals in range(_FEWEST_DECIMALS, _MOST_DECIMALS):
        if np.allclose(values, values.round(decimals), rtol=1e-12, atol=0):
            return 10.0**-decimals
    return 10.0**-_MOST_DECIMALS
