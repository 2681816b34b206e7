"""From a table to runs: which rows belong together, and their numbers."""

from collections.abc import Iterable
from dataclasses import replace

import pandas as pd

from maoea.study.readers import ambiguity, headings, snapshots, summaries
from maoea.study.readers.content import check_limit
from maoea.study.readers.layout import Request, Run, option
from maoea.study.readers.numerals import has_fractions, read_objectives
from maoea.study.readers.objectives import objective_columns, variable_columns
from maoea.study.readers.rows import Rule, feasible_rows, kept_by, rules_for
from maoea.study.readers.table import Table


def runs_of_all(tables: Iterable[Table], source: str, request: Request) -> list[Run]:
    """The runs of each table in a file."""
    runs: list[Run] = []
    for table in tables:
        runs += runs_of(table, request)
        check_limit(source, "runs", len(runs))
    return runs


def runs_of(table: Table, request: Request) -> list[Run]:
    """The runs of a table, in the order in which they first appear. A run can be empty."""
    layout = request.layout
    given = _given_run_columns(table, request)
    objectives, signs = objective_columns(table, request, given)
    if set(given) & set(objectives):
        raise ValueError(f"{table.source}: --run-column (in a study, run_column) is an objective")
    variables = variable_columns(table, objectives, request)
    others = [k for k in range(len(table.header)) if k not in objectives + variables]
    rules = rules_for(table, layout.keep)
    run_columns = given or _known_run_columns(table, others, rules)
    clock = snapshots.snapshot_column(table, [k for k in others if k not in given])
    unsettled = [k for k in others if k not in [*run_columns, *(rule.column for rule in rules)]]

    # Some rules choose among the runs. The rest choose within them, and may leave one empty.
    among_runs = [rule for rule in rules if rule.chooses_runs(table, [*run_columns, clock])]
    table = kept_by(table, among_runs)
    if not len(table.cells):
        raise ValueError(f"{table.source}: no row is left by --keep (in a study, keep)")
    if not layout.keeps_all:
        vouched_for = [rule.column for rule in rules if rule.operator == "="]
        summaries.check_labels(table, set(others) - set(vouched_for), objectives, given)
    labels = _labels(table, run_columns, is_given=bool(given))
    runs = _run_of_each_row(table, labels)
    if clock is not None:
        runs = snapshots.last_snapshots(table, runs, clock, rules, layout, bool(run_columns))
    check_limit(table.source, "runs", runs.nunique())

    counted = table.only(table.cells.index.isin(runs.index))
    counted = kept_by(counted, [rule for rule in rules if rule not in among_runs])
    counted, unsettled = feasible_rows(counted, [k for k in unsettled if k != clock])
    counted = _with_objectives(counted, objectives)
    counted_runs = runs.reindex(counted.cells.index)
    if not layout.keeps_all:
        if not (given or request.is_front):
            ambiguity.check_runs(table, runs, run_columns)
        for k in unsettled:
            ambiguity.check_feasibility(counted, k, request)
            if not request.is_front:
                ambiguity.check_labels(counted, k, counted_runs, run_columns, objectives)
    values = read_objectives(counted, objectives, layout.decimal)
    if not layout.keeps_all:
        summaries.check_values(counted, counted_runs, values, others, objectives)
    values[:, [k for k, sign in signs.items() if sign == "-"]] *= -1
    if not (layout.keeps_all or request.is_front):
        costs = values * [-1 if k in request.maximize else 1 for k in range(len(objectives))]
        for k in unsettled:
            ambiguity.check_noted_rows(counted, k, counted_runs, costs)

    model = Run(
        values,
        headings=tuple(table.header[k] for k in objectives if any(table.header)),
        columns=tuple(map(table.name, objectives)),
        signs=signs,
        n_var=table.n_var or _count_variables(table, set(variables) - set(objectives)),
    )
    rows_of = counted_runs.groupby(counted_runs).indices
    found = []
    for line, run in runs.drop_duplicates().items():
        label = {table.key(k) or str(k): labels.at[line, k] for k in run_columns}
        found.append(replace(model, points=values[rows_of.get(run, [])], labels=label))
    return found


def _count_variables(table: Table, columns: set[int]) -> int | None:
    return sum(bool(headings.VARIABLE.fullmatch(table.key(k))) for k in columns) or None


def _given_run_columns(table: Table, request: Request) -> list[int]:
    given = request.layout.run_column
    if given is None:
        return []
    if isinstance(given, str) and given not in table.header:
        given = tuple(name.strip() for name in given.split(","))
    return [table.find(column) for column in (given if isinstance(given, tuple) else [given])]


def _known_run_columns(table: Table, others: list[int], rules: list[Rule]) -> list[int]:
    """The first column like `run`, and any other like `seed` or `algorithm` that varies."""
    free = [k for k in others if Rule(k, "=", "*") not in rules]
    numbering = [k for k in free if headings.RUN.fullmatch(table.key(k))]
    numbering = [k for k in numbering if not has_fractions(table.cells[k].unique())]
    series = [k for k in free if headings.SERIES.fullmatch(table.key(k))]
    further = [k for k in numbering[1:] + series if len(set(table.cells[k]) - {""}) > 1]
    return sorted(numbering[:1] + further)


def _labels(table: Table, columns: list[int], is_given: bool) -> pd.DataFrame:
    """Each row's labels. In the user's columns, an empty cell is merged with the one above it."""
    labels = table.cells.iloc[:, columns]
    if labels.to_numpy().all():
        return labels
    labels = labels.where(labels != "")
    if is_given:
        labels = labels.ffill()
    missing = labels.index[labels.isna().any(axis=1)]
    if len(missing):
        flag = option("run_column", ",".join(map(table.name, columns)))
        raise ValueError(
            f"{table.place(missing[0])}: the row has no label of a run. Give it one or, if it has"
            f" that of the row above, use {flag}"
        )
    return labels


def _run_of_each_row(table: Table, labels: pd.DataFrame) -> pd.Series:
    """Runs are told by their labels. The file's parts count too, unless a column numbers runs."""
    keys = [labels[k].map(headings.plain) for k in labels]
    if all(headings.SERIES.fullmatch(table.key(k)) for k in labels):
        keys.append(table.parts)
    return table.parts.groupby(keys, sort=False).ngroup()


def _with_objectives(table: Table, objectives: list[int]) -> Table:
    """A row without any objective is no solution. One that starts with text may be a title."""
    cells = table.cells.to_numpy()
    is_empty = (cells[:, objectives] == "").all(axis=1)
    is_empty[is_empty] = [not cell[:1].isalpha() for cell in cells[is_empty, 0]]
    return table.only(~is_empty)
