"""From a table to runs: which rows belong together, and their numbers."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise
from typing import NamedTuple

import numpy as np

from maoea.study.readers import names
from maoea.study.readers.columns import (
    count_objectives,
    count_variables,
    find_column,
    objective_columns,
)
from maoea.study.readers.content import check_limit
from maoea.study.readers.feasibility import rows_that_count
from maoea.study.readers.layout import Request, option
from maoea.study.readers.table import GROUPED, NUMBER, Row, Table, has_fractions, warn
from maoea.support.arrays import Floats

NEARLY = 0.9  # snapshots that all lie this near to the last may be the ends of separate runs
_ADVICE = f"Name the columns that tell runs apart with {option('run_column')}"
_THOUSANDS = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")  # or three decimals


@dataclass(frozen=True)
class Run:
    """The objective vectors of a run, and what the file says about them."""

    points: Floats
    labels: dict[str, str] = field(default_factory=dict)  # by the columns that tell runs apart
    names: tuple[str, ...] = ()  # of the objectives
    maximize: tuple[int, ...] | None = None  # their positions, or None if the file does not say
    n_var: int | None = None  # the number of variables, or None if the file does not say


def runs_of_all(tables: Iterable[Table], source: str, request: Request) -> list[Run]:
    """The runs of each table in a file."""
    runs: list[Run] = []
    for table in tables:
        runs += runs_of(table, request)
        check_limit(source, "runs", len(runs))
    return runs


def runs_of(table: Table, request: Request) -> list[Run]:
    """The runs of a table, in the order in which they first appear."""
    given = _given_run_columns(table, request)
    if request.is_front:
        request = replace(request, m=count_objectives(table))
    objectives = objective_columns(table, request, given)
    if set(given) & set(objectives):
        raise ValueError(f"{table.source}: {option('run_column')} names one of the objectives")
    taken = {*objectives, *given}
    others = {names.plain(name): k for k, name in enumerate(table.header) if k not in taken}

    runs, run_columns = _divide(table, given, others)
    runs = [kept for rows in runs if (kept := _without_summaries(table, rows, objectives))]
    if not runs:
        raise ValueError(f"{table.source}: it has only summaries, such as a mean, and no solution")
    labels = [_labels(table, rows[0], run_columns) for rows in runs]
    if not (given or request.is_front) and len(runs) > 1 and all(len(rows) == 1 for rows in runs):
        warn(f"{table.source}: each of the {len(runs)} runs has only one solution. {_ADVICE}")
    _warn_of_stray_labels(table, runs, run_columns)
    _warn_of_mixed_rows(table, runs, others)

    runs = rows_that_count(table, runs, others)
    _check_numbers(table, [row for rows in runs for row in rows], objectives)
    headings = tuple(table.header[k] for k in objectives if table.header)
    maximize = tuple(k for k, name in enumerate(headings) if names.is_maximised(name)) or None
    n_var = table.n_var or count_variables(table, objectives)
    return [
        Run(_points(table, rows, objectives), label, headings, maximize, n_var)
        for rows, label in zip(runs, labels, strict=True)
    ]


def _given_run_columns(table: Table, request: Request) -> list[int]:
    given = request.layout.run_column
    if given is None:
        return []
    if isinstance(given, str) and not names.positions(table.header, given):
        given = tuple(name.strip() for name in given.split(","))
    columns = given if isinstance(given, tuple | list) else [given]
    return [find_column(table, column, "run_column") for column in columns]


def _divide(
    table: Table, given: list[int], others: dict[str, int]
) -> tuple[list[list[Row]], list[int]]:
    """The rows of each run, and the columns that told the runs apart."""
    numbering = [others[name] for name in names.RUN_NAMES if name in others]
    numbering = [k for k in numbering if not has_fractions(table.column(k))]
    further = [*numbering[1:], *(others[name] for name in names.SERIES_NAMES if name in others)]
    further = [k for k in further if all(cells := table.column(k)) and len(set(cells)) > 1]
    columns = given or sorted([*numbering[:1], *further])

    if given or numbering:
        runs = _by_label(table, table.rows, columns)
        if sum(len(_by_label(table, block.rows, columns)) for block in table.blocks) > len(runs):
            warn(
                f"{table.source}: rows with the same label in column"
                f" {' and '.join(str(k + 1) for k in columns)} were joined into one run, across a"
                " blank line, a comment or a header"
            )
    else:
        runs = [run for block in table.blocks for run in _by_label(table, block.rows, columns)]
    check_limit(table.source, "runs", len(runs))

    if (moment := _moment_column(others)) is not None:
        runs = [last for rows in runs for last in _last_snapshots(table, rows, moment)]
        check_limit(table.source, "runs", len(runs))
        _warn_of_unequal_ends(table, runs, moment)
    for name in ("problem", "instance"):
        if others.get(name) in columns:
            warn(f"{table.source}: runs that differ in {name!r} are all scored as one problem")
    return runs, columns


class _Snapshot(NamedTuple):
    moment: float
    rows: list[Row]


def _moment_column(others: dict[str, int]) -> int | None:
    """The column that counts the evaluations or, failing that, the generations."""
    counters = (*names.EVALUATION_NAMES, *names.GENERATION_NAMES)
    return next((others[name] for name in counters if name in others), None)


def _last_snapshots(table: Table, rows: list[Row], column: int) -> list[list[Row]]:
    """The last snapshot of each run in these rows. If they are no snapshots, all as one run."""
    runs = _snapshots(rows, column)
    if not runs:
        return [rows]
    name, advice = table.header[column], f"name their column with {option('run_column')}"
    if len(runs) > 1:
        warn(f"{table.source}: a new run was taken to start wherever {name!r} starts again")
    if any(len(run) > 1 and run[0].moment > NEARLY * run[-1].moment for run in runs):
        warn(
            f"{table.source}: rows with nearly the same {name!r} were taken as snapshots of one"
            f" run. If they are separate runs, {advice}"
        )
    elif names.plain(name) in names.GENERATION_NAMES or len(runs[0][-1].rows) == 1:
        warn(
            f"{table.source}: only the rows of the last {name!r} are scored, as the final"
            " population. If all rows count, remove that column"
        )
    return [run[-1].rows for run in runs]


def _warn_of_unequal_ends(table: Table, runs: list[list[Row]], column: int) -> None:
    """Such runs had unequal budgets, or are snapshots with something between them."""
    cells = {rows[-1].cell(column) for rows in runs}
    ends = [_number(cell) for cell in cells if NUMBER.fullmatch(cell)]
    if ends and min(ends) < NEARLY * max(ends):
        warn(
            f"{table.source}: the runs end at {table.header[column]!r} from {min(ends):g} to"
            f" {max(ends):g}. If they are snapshots of one run, remove the lines between them"
        )


def _snapshots(rows: list[Row], column: int) -> list[list[_Snapshot]]:
    """The snapshots of each run. There are none if the column says something else."""
    runs: list[list[_Snapshot]] = []
    for cell, group in groupby(rows, lambda row: row.cell(column)):
        if not NUMBER.fullmatch(cell):
            return []
        snapshot = _Snapshot(_number(cell), list(group))
        if runs and snapshot.moment > runs[-1][-1].moment:
            runs[-1].append(snapshot)
        elif not runs or snapshot.moment == runs[0][0].moment:
            runs.append([snapshot])
        else:
            return []  # out of order: perhaps the moment at which each solution was found
    if len(runs[0]) == 1:
        return []
    if all(len(snapshot.rows) == 1 for snapshot in runs[0]):
        steps = {later.moment - earlier.moment for earlier, later in pairwise(runs[0])}
        if len(steps) > 1 or steps == {1}:
            return []  # a row for each evaluation
    return runs


def _number(cell: str) -> float:
    return float(cell.replace(",", "."))


def _by_label(table: Table, rows: list[Row], columns: list[int]) -> list[list[Row]]:
    if not columns:
        return [rows]
    runs: dict[tuple[str, ...], list[Row]] = {}
    for row in rows:
        label = tuple(map(row.cell, columns))
        if label not in runs:
            if not all(label):
                column = columns[label.index("")] + 1
                raise ValueError(f"{table.place(row)}: the run's label, column {column}, is empty")
            check_limit(table.source, "runs", len(runs) + 1)
            runs[label] = []
        runs[label].append(row)
    return list(runs.values())


def _without_summaries(table: Table, rows: list[Row], objectives: list[int]) -> list[Row]:
    """A run without rows such as "Mean". A label that comes twice is a setting of the solutions."""
    for k in range(len(table.header) or len(rows[0].cells)):
        name = names.plain(table.header[k]) if table.header else ""
        if k in objectives or names.VARIABLE.fullmatch(name):
            continue
        is_index = names.INDEX.fullmatch(name)
        found = {row.line: row for row in rows if names.SUMMARY.fullmatch(row.cell(k))}
        if is_index or len({row.cell(k) for row in found.values()}) == len(found):
            for row in found.values():
                warn(f"{table.place(row)}: {row.cell(k)!r} labels a summary, which is left out")
            rows = [row for row in rows if row.line not in found]
        if is_index and rows and rows[0].cell(k).isdigit() and not rows[-1].cell(k).isdigit():
            warn(f"{table.place(rows[-1])}: the row has no number. If it is a summary, delete it")
    return rows


def _labels(table: Table, row: Row, columns: list[int]) -> dict[str, str]:
    return {names.plain(table.header[k]) if table.header else str(k): row.cell(k) for k in columns}


def _warn_of_stray_labels(table: Table, runs: list[list[Row]], columns: list[int]) -> None:
    """A label that is mistyped, or that of several rows of totals, makes a run of its own."""
    for column in columns:
        spellings: dict[str, str] = {}
        for row in (rows[0] for rows in runs):
            label = row.cell(column)
            key = names.plain(label).strip("._")
            if names.SUMMARY.fullmatch(label):
                warn(f"{table.place(row)}: {label!r} was taken as the label of a run")
            elif spellings.setdefault(key, label) != label:
                warn(f"{table.place(row)}: {label!r} and {spellings[key]!r} label different runs")


def _warn_of_mixed_rows(table: Table, runs: list[list[Row]], others: dict[str, int]) -> None:
    for name, k in others.items():
        if name in names.GROUP_NAMES and any(len({r.cell(k) for r in rows}) > 1 for rows in runs):
            warn(
                f"{table.source}: rows that differ in {table.header[k]!r} are scored as one run."
                f" Keep only the rows that count, or use {option('run_column')}"
            )


def _check_numbers(table: Table, rows: list[Row], objectives: list[int]) -> None:
    """Every objective is a number, with one decimal mark that cannot be a thousands separator."""
    first_with: dict[str, str] = {}  # by the mark
    may_be_thousands, has_plain = True, False
    for row in rows:
        for cell in map(row.cell, objectives):
            if not cell:
                raise ValueError(f"{table.place(row)}: an objective has no value")
            if not NUMBER.fullmatch(cell):
                advice = ". Use no thousands separator" if GROUPED.fullmatch(cell) else ""
                raise ValueError(f"{table.place(row)}: {cell[:40]!r} is not a number{advice}")
            for mark in ",.":
                if mark in cell and mark not in first_with:
                    first_with[mark] = f"{table.place(row)}: {cell}"
            has_plain = has_plain or cell.isdigit()
            if may_be_thousands and ("," in cell or "." in cell):
                may_be_thousands = bool(_THOUSANDS.fullmatch(cell))
    if len(first_with) == 2:
        raise ValueError(
            f"{first_with[',']} has a comma, but {first_with['.']} has a point. Use one decimal"
            " mark and no thousands separator"
        )
    for mark, cell in first_with.items() if may_be_thousands else ():
        doubt = f"{cell} is ambiguous, as {mark!r} may mark thousands or decimals"
        if mark == table.delimiter:  # where commas divide the cells, decimals have points
            raise ValueError(f"{doubt}. Use a decimal point and no thousands separator")
        if mark == "," or table.delimiter == ";" or (has_plain and cell.endswith("0")):
            warn(f"{doubt}. It was read as a decimal mark. If it is not, remove it")


def _points(table: Table, rows: list[Row], objectives: list[int]) -> Floats:
    values = (float(row.cells[k].replace(",", ".")) for row in rows for k in objectives)
    points = np.fromiter(values, float).reshape(len(rows), len(objectives))
    faulty = np.flatnonzero(~np.isfinite(points).all(axis=1))
    if len(faulty):
        raise ValueError(f"{table.place(rows[faulty[0]])}: a value is NaN or infinite")
    return points
