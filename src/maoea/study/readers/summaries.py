"""Refuse a row that may sum up the others, such as the mean under a spreadsheet's table."""

import re

import numpy as np
import pandas as pd

from maoea.study.readers import headings
from maoea.study.readers.layout import option
from maoea.study.readers.numerals import NUMBER
from maoea.study.readers.table import Table
from maoea.support.arrays import Floats

_LABEL = re.compile(r"(total|sum|mean|average|avg|median|min|max|std|sd)\W*(\(.*|dev.*)?", re.I)
_WORDS = re.compile(r"[^\W\d]\D+")
_LAST_ROWS = 5  # so many of a run's last rows are compared with those above them
_FEWEST_ABOVE = 5  # with fewer, a row in their middle is often a solution


def check_labels(table: Table, columns: set[int], objectives: list[int], given: list[int]) -> None:
    """Refuse a row that has no number among numbered rows, or a label such as Mean."""
    for k in sorted(columns):
        labels = table.cells[k].drop_duplicates()
        is_run = k in given or headings.RUN.fullmatch(table.key(k))
        if is_run:
            labels = labels[labels != ""]
        if len(labels) < 2:
            continue
        odd = [] if k in given else list(filter(_LABEL.fullmatch, labels.to_numpy()))
        if is_run or (k < min(objectives) and not headings.NOTES.fullmatch(table.key(k))):
            odd = _unnumbered(labels, are_names=len(labels) == len(table.cells)) or odd
        if odd:
            raise _refusal(table, labels.index[labels == odd[0]][0], k, odd)


def _unnumbered(labels: pd.Series, are_names: bool) -> list[str]:
    """The labels that break a series such as 1, 2, 3 or, of single solutions, S1, S2, S3."""
    if labels.iloc[0].isdecimal():
        return [label for label in labels if not NUMBER.fullmatch(label)]
    stems = labels.str.replace(r"\d+$", "0", regex=True)
    counts = stems.value_counts()
    if are_names and counts.iloc[0] > len(labels) / 2:
        return list(labels[stems != counts.index[0]])
    return []


def check_values(
    table: Table, runs: pd.Series, values: Floats, others: list[int], objectives: list[int]
) -> None:
    """Refuse a row at the end of a run that holds the mean, sum or extremes of those above it."""
    labelling = [k for k in others if k < min(objectives) or headings.NOTES.fullmatch(table.key(k))]
    cells = table.cells.to_numpy()
    lines = table.cells.index
    for rows in runs.groupby(runs).indices.values():
        for count in range(max(2, len(rows) - _LAST_ROWS), len(rows)):
            row, before = rows[count], rows[count - 1]
            labelled = [k for k in labelling if cells[row, k] != cells[before, k]]
            labelled = [k for k in labelled if _WORDS.fullmatch(cells[row, k].split("(")[0])]
            is_apart = lines[row] - lines[row - 1] > lines[rows[1]] - lines[rows[0]]
            is_marked = bool(labelled or is_apart)
            is_last_of_many = count == len(rows) - 1 >= _FEWEST_ABOVE
            if not (is_marked or is_last_of_many):
                continue
            if not _sums_up(values[row], values[rows[:count]], is_marked):
                continue
            if labelled:
                raise _refusal(
                    table, lines[row], labelled[0], list(cells[rows[count:], labelled[0]])
                )
            raise ValueError(
                f"{table.place(lines[row])}: the row may sum up those above it. Delete it or, if it"
                f" is a solution, use {option('keep', 'all')}"
            )


def _sums_up(row: Floats, above: Floats, is_marked: bool) -> bool:
    if (above == row).all(axis=1).any():  # a copy of a solution changes no score
        return False
    statistics = [above.mean(axis=0), above.sum(axis=0), above.min(axis=0)]
    if is_marked:
        statistics += [np.median(above, axis=0), above.max(axis=0)]
    rounded = np.array([np.round(statistics, decimals) for decimals in range(1, 12)])
    return bool(np.isclose(rounded, row, rtol=1e-9, atol=0).all(axis=-1).any())


def _refusal(table: Table, line: int, column: int, labels: list[str]) -> ValueError:
    rule = option("keep", f"{table.name(column)}!={'|'.join(labels[:12])[:300]}")
    return ValueError(
        f"{table.place(line)}: the row labelled {labels[0][:40]!r} may be a summary. Leave it out"
        f" with {rule}. If it is a solution, use {option('keep', 'all')}"
    )
