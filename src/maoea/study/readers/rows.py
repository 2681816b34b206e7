"""Which rows count: those that the user's rules keep, and that the file marks as feasible."""

import operator
import re
from typing import NamedTuple

import pandas as pd

from maoea.study.readers import headings
from maoea.study.readers.layout import RULE, option
from maoea.study.readers.numerals import NUMBER, to_number
from maoea.study.readers.table import Table

YES = {"true", "yes", "t", "y", "1", "1.0", "wahr", "vrai", "verdadero"}
NO = {"false", "no", "f", "n", "0", "0.0", "falsch", "faux", "falso"}
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge}
_OPTUNA_STATES = {"COMPLETE", "PRUNED", "FAIL", "RUNNING", "WAITING"}
_OPTUNA_CONSTRAINTS = "system_attrs_constraints"  # a list. Optuna 5 adds ":name" for one value
_AROUND_NUMBERS = re.compile(r"np\.\w+|array|[\[\]()',]")  # as in (np.float64(2.0), -1.0)


class Rule(NamedTuple):
    """One of the user's rules, such as g1<=0. The value of = and != may be several: ok|done."""

    column: int
    operator: str
    value: str

    def chooses_runs(self, table: Table, run_columns: list[int | None]) -> bool:
        """Whether the rows that it leaves out belong to no run at all."""
        is_group = headings.GROUP.fullmatch(table.key(self.column)) is not None
        is_summary = self.operator == "!=" and not headings.STATUS.fullmatch(table.key(self.column))
        return is_group or is_summary or self.column in run_columns

    def holds(self, table: Table) -> pd.Series:
        """Flag the rows that it keeps."""
        cells = table.cells[self.column]
        if self.operator in _COMPARISONS:
            return _COMPARISONS[self.operator](_numbers(table, self.column), to_number(self.value))
        if self.operator == "=" and self.value in ("*", "last"):  # `snapshots` sees to the last
            return pd.Series(True, cells.index)
        texts = [headings.plain(value) for value in self.value.split("|")]
        numbers = [to_number(text) for text in texts if NUMBER.fullmatch(text)]
        is_listed = cells.map(headings.plain).isin(texts) | cells.map(to_number).isin(numbers)
        return is_listed if self.operator == "=" else ~is_listed


def rules_for(table: Table, keep: tuple[str, ...]) -> list[Rule]:
    """The rules of `Layout.keep`. One such as g*<=0 stands for a rule on each of g1, g2, ..."""
    rules = []
    for match in filter(None, map(RULE.fullmatch, keep)):
        name, comparison, value = match.groups()
        if comparison in _COMPARISONS and not NUMBER.fullmatch(value):
            raise ValueError(f"the rule {match[0]!r} must compare with a number")
        series = [k for k, cell in enumerate(table.header) if re.sub(r"\d+$", "*", cell) == name]
        columns = series if name.endswith("*") else [table.find(name)]
        rules += [Rule(k, comparison.replace("==", "="), value) for k in columns]
    return rules


def kept_by(table: Table, rules: list[Rule]) -> Table:
    """The table of the rows that every rule keeps."""
    for rule in rules:
        table = table.only(rule.holds(table))
    return table


def feasible_rows(table: Table, columns: list[int]) -> tuple[Table, list[int]]:
    """The rows that these columns mark as finished and feasible, and the columns that are left."""
    for k in columns:
        if table.key(k) == "state":
            states = table.cells[k].str.upper().str.removeprefix("TRIALSTATE.")
            if set(states) <= _OPTUNA_STATES:
                table = table.only(states == "COMPLETE")
    left = []
    for k in columns:
        if match := headings.FEASIBLE.fullmatch(table.key(k)):
            table = table.only(_truth(table, k) != bool(match["negated"]))
        elif table.header[k].startswith(_OPTUNA_CONSTRAINTS):
            table = table.only(_meets_optunas_constraint(table, k))
        else:
            left.append(k)
    if len(left) < len(columns):  # the constraints' values can add nothing to that
        left = [k for k in left if not headings.MAY_CONSTRAIN.fullmatch(table.key(k))]
    return table, left


def _truth(table: Table, column: int) -> pd.Series:
    cells = table.cells[column].str.lower()
    unknown = table.cells[column][~cells.isin(YES | NO)]
    if len(unknown):
        name = table.name(column)
        rule = option("keep", f"{name}={table.cells[column].iloc[0][:40]}")
        raise ValueError(
            f"{table.place(unknown.index[0])}: {name} is {unknown.iloc[0][:40]!r}, not true or"
            f" false. Say which rows count, as in {rule}"
        )
    return cells.isin(YES)


def _meets_optunas_constraint(table: Table, column: int) -> pd.Series:
    """No value may be above zero. A trial need not set a named constraint, but it needs a list."""
    cells = table.cells[column]
    if ":" in table.header[column]:
        return (cells == "") | (_numbers(table, column) <= 0)
    lists = cells.map(lambda cell: _AROUND_NUMBERS.sub(" ", cell).split())
    _check_numbers(table, lists.explode().dropna())
    is_met = lists.map(lambda values: all(to_number(value) <= 0 for value in values)).astype(bool)
    has_named = any(heading.startswith(f"{_OPTUNA_CONSTRAINTS}:") for heading in table.header)
    return is_met & (cells != "") if cells.any() and not has_named else is_met


def _numbers(table: Table, column: int) -> pd.Series:
    cells = table.cells[column]
    _check_numbers(table, cells[cells != ""])
    return cells.map(to_number)


def _check_numbers(table: Table, cells: pd.Series) -> None:
    for line, cell in cells.items():
        if not NUMBER.fullmatch(cell):
            raise ValueError(f"{table.place(line)}: {cell[:40]!r} is not a number")
