"""What a reader is asked for, and what it gives. Every study imports this, so it is light."""

import json
import re
import shlex
from dataclasses import dataclass, field

from maoea.problems import NAMES
from maoea.support.arrays import Floats

RULE = re.compile(r"(?P<column>.+?)\s*(?P<operator><=|>=|!=|==?|<|>)\s*(?P<value>.*)")


@dataclass(frozen=True, kw_only=True)
class Layout:
    """What the user says about a file. A column is given by its heading, or its place from 1."""

    columns: tuple[str | int, ...] = ()  # the objectives. A sign in front says how each is stored
    run_column: str | int | tuple[str | int, ...] | None = None  # several may come with commas
    keep: tuple[str, ...] = ()  # rules such as "g1<=0", or "all"
    decimal: str | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        if self.decimal not in (None, ",", "."):
            raise ValueError(f"decimal must be ',' or '.', not {self.decimal!r}")
        for rule in self.keep:
            if rule != "all" and not RULE.fullmatch(rule):
                raise ValueError(f"keep takes all or a rule like status=ok or g1<=0, not {rule!r}")

    @property
    def keeps_all(self) -> bool:
        """Whether the user vouches for the rows, so that none is in doubt."""
        return "all" in self.keep


@dataclass(frozen=True, kw_only=True)
class Request:
    """What to look for in a file: the objectives of a problem, or a front."""

    layout: Layout
    m: int | None  # None if a front is to tell it
    problem: str | None = None  # None if there is only a front
    names: tuple[str, ...] = ()  # of the objectives
    maximize: tuple[int, ...] = ()
    variables: tuple[str, ...] = ()
    is_front: bool = False


@dataclass(frozen=True)
class Run:
    """The objective vectors of a run, and what is known about them."""

    points: Floats
    headings: tuple[str, ...] = ()  # of the objectives, if the file has a header
    columns: tuple[str, ...] = ()  # what --columns would call them
    signs: dict[int, str] = field(default_factory=dict)  # "+" or "-", where the user gave one
    labels: dict[str, str] = field(default_factory=dict)  # by the columns that tell runs apart
    n_var: int | None = None  # if the file states it


def option(key: str, value: str) -> str:
    """A field of `Layout` with a value, as it is typed on the command line and in a study file."""
    flag = "--" + key.replace("_", "-") + ("=" if value.startswith("-") else " ")
    in_yaml = json.dumps(value, ensure_ascii=False)
    return f"{flag}{shlex.quote(value)} (in a study, {key}: {in_yaml})"


def refuse_options(request: Request, keys: list[str], source: str, kind: str) -> None:
    """Raise an error if the user set a field that has no meaning for this kind of file."""
    if request.is_front:  # the options are meant for the files that are scored against it
        return
    for key in keys:
        if getattr(request.layout, key) not in (None, (), ("all",)):
            flag = "--" + key.replace("_", "-")
            raise ValueError(f"{source}: {flag} (in a study, {key}) does not apply to {kind}")


def check_problem(source: str, stated: str, request: Request) -> None:
    """Refuse a file that names another problem than the built-in one that it is scored on.

    Tools spell a name in their own ways: MinusDTLZ2, C2_DTLZ2, or DTLZ2_3 with three objectives.
    """
    if request.problem is None or request.problem not in NAMES:
        return
    name, *size = re.split(r"(?<=\d)[\W_](?=\d+$)", stated.rpartition(".")[2])
    if _letters(name) != _letters(request.problem) or size not in ([], [str(request.m)]):
        raise ValueError(
            f"{source}: it holds results for {stated}, but is scored as {request.problem}. Check"
            " --problem and -m or, if it is the same problem, give the file our name for it"
        )


def _letters(name: str) -> str:
    return re.sub(r"[\W_]", "", name.upper())
