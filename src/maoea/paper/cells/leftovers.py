"""What the second look leaves, beside its control and beside chance. And one guess at the rest.

Each function takes the paper's distinct cells, from `causes.with_causes`.
"""

import numpy as np
import pandas as pd

from maoea.paper.cells import agreement, causes, second_look
from maoea.report.text import PlainTable

_NO_OTHER_CAUSE = (causes.FEW_SEEDS, causes.PRINTED_SPREAD, causes.UNEXPLAINED)


def rechecked(cells: pd.DataFrame) -> pd.DataFrame:
    """The cells that got a second look, because they differ and no other cause accounts for it."""
    return cells[cells["cause"].isin(_NO_OTHER_CAUSE)]


def control(cells: pd.DataFrame) -> pd.DataFrame:
    """As many cells that agree."""
    return second_look.control_cells(cells, len(rechecked(cells)))


def with_second_look(some: pd.DataFrame) -> pd.DataFrame:
    """Those of these cells that have further runs, with their mean, and the rule's outcome."""
    found = {
        label: (
            runs[np.isfinite(runs)].mean(),
            second_look.reach(runs, cell.published),
            second_look.still_differs(runs, cell.published),
        )
        for label, cell in some.iterrows()
        if (runs := second_look.further_runs(cell)) is not None
    }
    columns = ["further", "reach", "still_differs"]
    return some.join(pd.DataFrame.from_dict(found, orient="index", columns=columns), how="inner")


def left_by_chance(cells: pd.DataFrame) -> float:
    """How many of all cells would differ by both looks, if the paper's runs were just like ours.

    The control cells stand for all that agree, and the rechecked ones for all that differ.
    """
    count = agreement.tally(cells)
    return count.agree * _mean_rate(control(cells)) + count.differ * _mean_rate(rechecked(cells))


def is_better(some: pd.DataFrame) -> pd.Series:
    """Whether our mean is better than the published one."""
    return (some["gap"] > 0) == (some["indicator"] == "HV")


def table(looked_at: pd.DataFrame) -> PlainTable:
    """Cells from `with_second_look`."""
    rows = [
        [
            _name(cell),
            *(f"{mean:#.4g}" for mean in (cell.published, cell.ours, cell.further)),
            "<0.001" if cell.reach < 0.001 else f"{cell.reach:.3f}",
            "differs" if cell.still_differs else "agrees",
        ]
        for _, cell in looked_at.iterrows()
    ]
    header = ["Cell", "Published", "Our 20 runs", "200 more", "Reach", "Second look"]
    return PlainTable(header=header, rows=rows)


def with_smaller_population(cells: pd.DataFrame) -> pd.DataFrame:
    """Table VIII's cells with m = 5, and how they agree with a fitted population of 160."""
    found = {
        label: (runs[np.isfinite(runs)].mean(), second_look.still_differs(runs, cell.published))
        for label, cell in cells.iterrows()
        if (runs := second_look.all_runs(cell, "N160")) is not None
    }
    columns = ["smaller", "smaller_differs"]
    return cells.join(pd.DataFrame.from_dict(found, orient="index", columns=columns), how="inner")


def population_table(cells: pd.DataFrame) -> PlainTable:
    rows = [
        [
            _name(cell),
            f"{cell.published:#.4g}",
            f"{cell.ours:#.4g} ({cell.verdict})",
            f"{cell.smaller:#.4g} ({'differs' if cell.smaller_differs else 'agrees'})",
        ]
        for _, cell in with_smaller_population(cells).iterrows()
    ]
    return PlainTable(
        header=["Cell", "Published", "212 members, 20 runs", "160 members, 220 runs"], rows=rows
    )


def _mean_rate(some: pd.DataFrame) -> float:
    runs = [second_look.all_runs(cell) for _, cell in some.iterrows()]
    rates = [second_look.false_alarm_rate(each) for each in runs if each is not None]
    return float(np.mean(rates)) if rates else np.nan


def _name(cell: pd.Series) -> str:
    return f"{cell.indicator} of {cell.algorithm} on {cell.problem}, m = {cell.m}"
