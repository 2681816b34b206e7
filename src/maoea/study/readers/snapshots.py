"""Of several snapshots of a run, the last counts. Evaluations or generations tell them apart."""

import pandas as pd

from maoea.study.readers import headings
from maoea.study.readers.layout import Layout, option
from maoea.study.readers.numerals import to_number
from maoea.study.readers.rows import Rule
from maoea.study.readers.table import Table

STATED = "//NFE"  # heads the column that is made of the MOEA Framework's lines
_NEARLY = 0.9  # snapshots that all lie this near to the last may be the ends of separate runs


def snapshot_column(table: Table, columns: list[int]) -> int | None:
    """The one of these columns that counts the evaluations or, failing that, the generations."""
    patterns = headings.EVALUATIONS, headings.GENERATION
    return next((k for name in patterns for k in columns if name.fullmatch(table.key(k))), None)


def last_snapshots(
    table: Table, runs: pd.Series, column: int, rules: list[Rule], layout: Layout, is_labelled: bool
) -> pd.Series:
    """The run of each row that counts. Where the count starts again, so does a run."""
    moments = table.cells[column].map(to_number)
    steps = moments.groupby(runs).diff()
    starts_again = (steps < 0) & (moments == moments.groupby(runs).transform("first"))
    is_ordered = (starts_again == (steps < 0)).all()
    pieces = runs
    if is_ordered:
        pieces = runs.groupby([runs, starts_again.groupby(runs).cumsum()], sort=False).ngroup()
    last = pieces[moments == moments.groupby(pieces).transform("max")]
    if any(rule.column == column for rule in rules):
        return last if Rule(column, "=", "last") in rules else runs

    name = table.name(column)
    choose_last = f"{name}=last"
    ends = moments[last.index].groupby(last).last()
    sizes = pd.DataFrame({"run": pieces, "moment": moments}).value_counts().sort_index()
    if not steps.fillna(0).any():  # one snapshot in each run, unless they are parts of one
        rises = (ends.diff()[1:] > 0).all() and ends.min() < _NEARLY * ends.max()
        if is_labelled or table.header[column] == STATED or not rises:
            return runs
        choose_last = f"{name}={ends.max():.0f}"
    elif is_ordered and _are_snapshots(table, column, sizes):
        return last
    elif sizes.max() == 1 and (steps.nunique() > 1 or steps.max() == 1):  # a row an evaluation
        return runs
    if layout.keeps_all:
        return runs
    raise ValueError(
        f"{table.source}: column {name} may mark snapshots of a run. To score only the last, use"
        f" {option('keep', choose_last)}. To ignore the column, use {option('keep', f'{name}=*')}."
        f" To score each snapshot, use {option('run_column', name)}"
    )


def _are_snapshots(table: Table, column: int, sizes: pd.Series) -> bool:
    """`sizes` has the number of rows for each run and each of its moments."""
    span = sizes.reset_index().groupby("run")["moment"].agg(["min", "max"])
    if span["min"].between(_NEARLY * span["max"], span["max"], inclusive="neither").any():
        return False
    if headings.GENERATION.fullmatch(table.key(column)):  # it may be that of a solution's birth
        return sizes.min() > 1 and (sizes.groupby("run").nunique() == 1).all()
    return table.header[column] == STATED or sizes.groupby("run").last().max() > 1
