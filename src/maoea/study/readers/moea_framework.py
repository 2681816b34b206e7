"""The metadata in the result files of the MOEA Framework and the runtime files of Borg.

Lines such as ``# Objectives = 3`` describe the file. Each entry in it starts with properties such
as ``//NFE=100``, the evaluations so far, and ends with ``#``. A row holds the variables, if they
were saved, then the objectives, then any constraints.
"""

import re

from maoea.study.readers.layout import Request, check_problem, option
from maoea.study.readers.runs import NEARLY
from maoea.study.readers.table import Block, Row, Table, warn

_SETTING = re.compile(r"(?:#|//)\s*(?:NumberOf)?(\w+)\s*=\s*(.*)", re.I)


def apply_metadata(table: Table, rows: list[Row], request: Request) -> None:
    """Check the problem, name the columns, and keep only the last snapshot of each run."""
    settings = _settings(table.blocks[0].comments)
    if "problem" in settings:
        check_problem(table.source, settings["problem"], request)
    table.n_var = _count(settings, "variables") or None
    if settings.get("objectives", "").isdecimal():
        _name_columns(table, settings, request)
    _warn_of_incomplete_entries(table, rows)
    table.blocks = _last_snapshots(table)


def _settings(comments: list[str]) -> dict[str, str]:
    matches = [match for comment in comments if (match := _SETTING.fullmatch(comment))]
    return {match[1].lower(): match[2] for match in matches}


def _name_columns(table: Table, settings: dict[str, str], request: Request) -> None:
    m = int(settings["objectives"])
    if m != request.m and not request.layout.columns and not request.is_front:
        raise ValueError(
            f"{table.source}: it says that it has {m} objectives, not {request.m}. To score only"
            f" some, give their positions from 1 with {option('columns')}"
        )
    variables, constraints = _count(settings, "variables"), _count(settings, "constraints")
    width = len(table.rows[0].cells)
    if width > m and width in (variables + m, variables + m + constraints):
        table.header = table.header or [
            *(f"x{k + 1}" for k in range(variables)),
            *(f"f{k + 1}" for k in range(m)),
            *(f"g{k + 1}" for k in range(width - variables - m)),
        ]


def _count(settings: dict[str, str], key: str) -> int:
    text = settings.get(key, "")
    return int(text) if text.isdecimal() else 0


def _warn_of_incomplete_entries(table: Table, rows: list[Row]) -> None:
    entries = [row for row in rows if "nfe" in _settings([row.comment] if row.comment else [])]
    filled = [block for block in table.blocks if "nfe" in _settings(block.comments)]
    if len(entries) > len(filled):
        warn(f"{table.source}: entries without any solution were left out")
    last_line = table.blocks[-1].rows[-1].line
    if entries and not any(row.comment for row in rows if row.line > last_line):
        warn(f"{table.source}: the last entry does not end with #, so it may be cut short")


def _last_snapshots(table: Table) -> list[Block]:
    runs: list[list[Block]] = []
    for block in table.blocks:
        if runs and _continues(runs[-1][-1], block):
            runs[-1].append(block)
        else:
            runs.append([block])
    if any(len(run) > 1 and _evaluations(run[0]) > NEARLY * _evaluations(run[-1]) for run in runs):
        warn(
            f"{table.source}: entries with nearly the same NFE were taken as snapshots of one"
            " run. If they are separate runs, remove the lines with //NFE"
        )
    return [run[-1] for run in runs]


def _continues(earlier: Block, later: Block) -> bool:
    """Whether the later entry has more evaluations, and no other seed."""
    seed = _settings(earlier.comments).get("seed")
    same_seed = _settings(later.comments).get("seed", seed) == seed
    return same_seed and _evaluations(earlier) < _evaluations(later)


def _evaluations(block: Block) -> float:
    """An entry's NFE. Without one it is NaN, which is neither less nor more than another."""
    text = _settings(block.comments).get("nfe", "")
    return float(text if text.isdecimal() else "nan")
