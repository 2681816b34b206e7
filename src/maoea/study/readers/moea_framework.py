"""The metadata in the result files of the MOEA Framework and the runtime files of Borg.

Lines such as ``# Objectives = 3`` describe the file. Each entry in it starts with properties such
as ``//NFE=100``, the evaluations so far, and ends with ``#``. A row holds the variables, if they
were saved, then the objectives, then any constraints.
"""

import re

import pandas as pd

from maoea.study.readers.layout import Request, check_problem
from maoea.study.readers.snapshots import STATED
from maoea.study.readers.table import Row, Table

_SETTING = re.compile(r"(?:#|//)\s*(?:NumberOf)?(\w+)\s*=\s*(.*)", re.I)


def apply_metadata(table: Table, rows: list[Row], request: Request) -> None:
    """Check the problem, name the columns, and give the snapshots a column."""
    settings: dict[str, dict[int, str]] = {}  # the values of each, by their lines
    for row in rows:
        if row.comment and (match := _SETTING.fullmatch(row.comment)):
            settings.setdefault(match[1].lower(), {})[row.line] = match[2]
    for problem in set(settings.get("problem", {}).values()):
        check_problem(table.source, problem, request)

    def count(key: str) -> int:
        return next((int(text) for text in settings.get(key, {}).values() if text.isdecimal()), 0)

    m, variables, width = count("objectives"), count("variables"), len(table.header)
    table.n_var = variables or None
    if m and not any(table.header):
        before = variables if width in (variables + m, variables + m + count("constraints")) else 0
        if before or width == m:
            table.header = [
                *(f"x{k + 1}" for k in range(before)),
                *(f"f{k + 1}" for k in range(m)),
                *(f"g{k + 1}" for k in range(width - before - m)),
            ]
    if m and request.m not in (None, m) and not request.layout.columns:
        raise ValueError(f"{table.source}: it says that it has {m} objectives, not {request.m}")
    entries = {
        line: int(text) for line, text in settings.get("nfe", {}).items() if text.isdecimal()
    }
    if entries:
        if not any(row.comment and row.line > table.cells.index[-1] for row in reversed(rows)):
            raise ValueError(
                f"{table.source}: the last entry does not end with #, so it is cut short"
            )
        _add_snapshots(table, pd.Series(entries), pd.Series(settings.get("seed", {0: ""})))


def _add_snapshots(table: Table, entries: pd.Series, seeds: pd.Series) -> None:
    """An entry goes on with the run above it if it has more evaluations, and no other seed."""
    lines = table.cells.index
    is_empty = pd.Series(lines.searchsorted(entries.index), entries.index)
    is_empty = is_empty == is_empty.shift(-1, fill_value=len(lines))
    lost = entries.index[is_empty & ~(entries.shift(-1) > entries)]
    if len(lost):
        raise ValueError(
            f"{table.place(lost[0])}: a run ends without any solution. Delete that run"
        )
    evaluations = entries.reindex(lines, method="ffill").fillna(0).astype(int)
    seed = seeds.reindex(lines, method="ffill").fillna("")
    goes_on = (evaluations.diff() > 0) & (seed == seed.shift())
    table.parts = ((table.parts.diff() != 0) & ~goes_on).cumsum()
    table.cells[len(table.header)] = evaluations.astype(str).astype(object)
    table.header = [*table.header, STATED]
