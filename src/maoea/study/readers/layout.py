"""What the user says about a file, what the problem expects of it, and whether it agrees."""

import re
from dataclasses import dataclass
from pathlib import Path

from maoea.problems import NAMES
from maoea.study.readers.table import warn

_SIZE_IN_NAME = re.compile(r"(?<![a-z0-9])M\d+[_-]D(\d+)", re.I)  # as in HypE_WFG4_M3_D12_1.mat
_FLAGS = {
    "columns": "--columns A,B,C",
    "run_column": "--run-column NAME",
    "encoding": "--encoding NAME",
}


@dataclass(frozen=True, kw_only=True)
class Layout:
    """How to read a file that does not explain itself.

    A column is given by its name in the header, or by its position counted from 1.

    Attributes
    ----------
    columns
        The columns of the objectives, in the problem's order.
    run_column
        The column whose values tell the runs apart. Several come as a tuple, or with commas.
    encoding
        The encoding of a text file, such as "cp932".
    """

    columns: tuple[str | int, ...] = ()
    run_column: str | int | tuple[str | int, ...] | None = None
    encoding: str | None = None
    keep: tuple[str, ...] = ()
    decimal: str | None = None


@dataclass(frozen=True, kw_only=True)
class Request:
    """What to look for in a file: the m objectives of a problem, and their names if it has any."""

    problem: str | None  # None if there is only a front
    m: int
    names: tuple[str, ...]
    layout: Layout
    n_var: int | None = None  # None if there is only a front
    is_front: bool = False  # then the file tells the number of objectives, and m is the least


def option(field: str) -> str:
    """A field of `Layout`, as it is spelt on the command line and in a study file."""
    return f"{_FLAGS[field]} (`{field}` in a study file)"


def refuse_options(request: Request, fields: list[str], source: str, kind: str) -> None:
    """Raise an error if the user set a field that has no meaning for this kind of file."""
    if request.is_front:  # the options are meant for the files that are scored against it
        return
    for field in fields:
        if getattr(request.layout, field) != getattr(Layout(), field):
            raise ValueError(f"{source}: {option(field)} does not apply to {kind}. Leave it out")


def check_problem(source: str, stated: str, request: Request) -> None:
    """Refuse the results of another built-in problem, and doubt those of an unknown one.

    Tools spell a name in their own ways: MinusDTLZ2, C2_DTLZ2, or DTLZ2_3 with three objectives.
    """
    if request.problem is None or request.problem not in NAMES:
        return
    parts = re.split(r"(?<=\d)[\W_](?=\d+$)", stated.rpartition(".")[2])  # MaF1_5 is not MaF15
    letters, objectives = _letters(parts[0]), parts[1:]
    if letters == _letters(request.problem) and objectives in ([], [str(request.m)]):
        return
    message = f"{source}: it holds results for {stated}, but is scored as {request.problem}"
    known = [name for name in NAMES if _letters(name) in letters]
    if known and max(known, key=len) != request.problem:
        raise ValueError(message)
    warn(message)  # such as IDTLZ1, which is not DTLZ1


def check_variables(file: Path, in_content: list[int | None], request: Request) -> None:
    """Doubt a file whose content, name or folder gives another number of variables than ours."""
    if request.n_var is None:
        return
    in_name = _SIZE_IN_NAME.findall(f"{file.parent.name}/{file.name}")[-1:]
    stated = {count for count in (*in_content, *map(int, in_name)) if count}
    for count in sorted(stated - {request.n_var}):
        warn(
            f"{file}: it gives the number of variables as {count}, but {request.problem} has"
            f" {request.n_var} here. Scores on problems of different sizes cannot be compared"
        )


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.upper())
