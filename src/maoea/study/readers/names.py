"""What the names in a header mean."""

import re
import unicodedata

from maoea.study.readers.layout import Request

RUN_NAMES = ("run", "run_id", "runid", "seed", "replicate", "repetition", "rep", "set")
SERIES_NAMES = ("algorithm", "problem", "instance")  # each has its own series of runs
EVALUATION_NAMES = ("nfe", "fe", "evaluations", "n_eval")
GENERATION_NAMES = ("generation", "gen", "n_gen", "iteration", "iter")
GROUP_NAMES = (*RUN_NAMES, *SERIES_NAMES, *EVALUATION_NAMES, *GENERATION_NAMES)
"""Columns that put rows into groups, which are seldom meant to be scored as one."""

INDEX = re.compile(r"|#|index|idx|id|row|level_\d+|unnamed:_\d+")
VARIABLE = re.compile(r"(x|var|variable)\D?\d+\W?|params_.+")
CONSTRAINT = re.compile(
    r"(g|con|constr|constraint)\D?\d+\W?|cv|\w+_attrs_constraint.*|constraints:.+"
)
FEASIBLE = re.compile(r"(user_attrs_)?(is\W?_?)?(?P<negated>in|un|not\W?_?)?feas(ible)?\??")
MAY_TELL_FEASIBILITY = re.compile(r"feas|valid(ity)?\b|viol|constraint|penalty")
SUMMARY = re.compile(
    r"((grand|sub|overall|column)\W?)?(totals?|sum|mean|average|avg|median|count|min(imum)?"
    r"|max(imum)?|sd|std?\W*(dev|err)?|standard.(deviation|error)|var(iance)?|(25|50|75)%"
    r"|summe|gesamt|mittelwert|somme|moyenne|suma|promedio|m[eé]dia|[合总][計计]|平均值?)[.:]?",
    re.I,
)
"""The label of a row that sums up others, in a spreadsheet or from pandas."""
_OBJECTIVE = re.compile(r"(f|objs?|objectives?|values|fitness)[\W_]*(\d+)(\W.*|_\(.*|_\[.*)?")
_NUMBERED = re.compile(r"(\D*)(\d+)\W*")
_DIRECTION = re.compile(r"\s*[(\uff08](max|min)(imi[sz]ed?)?[)\uff09]$", re.I)  # or full-width


def plain(name: str) -> str:
    """A name without the differences of letter case, spacing and Unicode form."""
    return "_".join(unicodedata.normalize("NFKC", name).casefold().split())


def is_maximised(name: str) -> bool:
    """Whether a heading is marked as in "yield (max)"."""
    match = _DIRECTION.search(name)
    return match is not None and match[1].lower() == "max"


def without_direction(name: str) -> str:
    """A heading without its (max) or (min)."""
    return _DIRECTION.sub("", name)


def objective_number(name: str) -> int | None:
    """The number in a name such as f2, Obj2, "Objective 2" or Optuna's values_2."""
    match = _OBJECTIVE.fullmatch(plain(name))
    return int(match[2]) if match else None


def series_numbers(names: list[str]) -> list[int] | None:
    """The numbers in names that differ only by a number, such as V3, V1, V2."""
    matches = [match for name in names if (match := _NUMBERED.fullmatch(plain(name)))]
    if len(matches) < len(names) or len({match[1] for match in matches}) != 1:
        return None
    return [int(match[2]) for match in matches]


def positions(header: list[str], name: str) -> list[int]:
    """The columns with exactly this name or, failing that, with another spelling of it."""
    spellings = plain(name), f"values_{plain(name)}"  # Optuna puts values_ before a name
    exact = [k for k, cell in enumerate(header) if cell == name]
    spelt = exact or [k for k, cell in enumerate(header) if plain(cell) in spellings]
    return spelt or [
        k for k, cell in enumerate(header) if plain(without_direction(cell)) in spellings
    ]


def names_objectives(cells: list[str], request: Request) -> bool:
    """Whether two or more of the cells are names of objectives, as only a header's would be."""
    given = [name for name in request.layout.columns if not str(name).isdecimal()]
    known = [name for name in (*request.names, *given) if positions(cells, str(name))]
    numbered = [cell for cell in cells if objective_number(cell) is not None]
    return len(known) >= 2 or len(numbered) >= 2
