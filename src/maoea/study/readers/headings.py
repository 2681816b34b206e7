"""What the heading of a column means. The patterns are matched against its `key`."""

import re
import unicodedata
from collections.abc import Sequence
from functools import lru_cache

from maoea.study.readers.layout import Request

_SUFFIX = r"(_?(id|no|nr|num|number|index|name))?"
RUN = re.compile(rf"(run|(random_)?seed|rep|replicate|repetition|set){_SUFFIX}")
SERIES = re.compile(r"algorithm|problem|instance")  # each has its own series of runs
GROUP = re.compile(rf"{RUN.pattern}|({SERIES.pattern}|algo?|method|solver|optimi[sz]er){_SUFFIX}")
EVALUATIONS = re.compile(r"nfe|fe|evaluations|n_eval")
GENERATION = re.compile(r"generation|gen|n_gen|iteration|iter")
INDEX = re.compile(r"|(\w+_)?(id|index)|idx|row|level_\d+|unnamed_\d+")
NAME = re.compile(rf"(no|nr|number|name|label|design|solution|point){_SUFFIX}")
NOTES = re.compile(r"\w*(not[aei]|[ck]omm?ent|remar|bemerk|descri)\w*")
VARIABLE = re.compile(r"(x|var|variable)_?\d+|params_.+")
CONSTRAINT = re.compile(r"(g|con|constr|constraint)_?\d+|cv")
MAY_CONSTRAIN = re.compile(rf"{CONSTRAINT.pattern}|g|\w*(constr|viol|penalt)\w*")
FEASIBLE = re.compile(r"(user_attrs_)?(is_?)?(?P<negated>in|un|not_?)?feas(ible)?")
SUCCESS = re.compile(r"feas|valid|succe|converg")
FAILURE = re.compile(r"infeas|invalid|fail|error")
STATUS = re.compile(rf"\w*({SUCCESS.pattern}|{FAILURE.pattern})\w*|\w*(status|flag|exit_?code)")

_OBJECTIVE = re.compile(r"(f|objs?|objectives?|values|fitness)_?(\d+)(_\D.*)?")
_NUMBERED = re.compile(r"(\D*)(\d+)")
_BRACKETS = re.compile(r"[(\[{]\s*([^()\[\]{}]*?)\s*[)\]}]")
_DIRECTION = re.compile(r"\b(max|min)(imi[sz]ed?|imum)?\b\.?")


@lru_cache(maxsize=1024)
def plain(text: str) -> str:
    """A text without the differences of letter case, spacing and Unicode form."""
    return " ".join(unicodedata.normalize("NFKC", text).casefold().split())


@lru_cache(maxsize=1024)
def key(heading: str) -> str:
    """The words of a heading without its unit or direction: "Total Mass [kg]" gives total_mass."""
    text = _BRACKETS.sub(lambda match: match[1] if match[1].isdecimal() else " ", plain(heading))
    return "_".join(re.findall(r"[^\W_]+", text) or re.findall(r"[^\W_]+", plain(heading)))


def unit(heading: str) -> str:
    """What a heading has in brackets, apart from a direction."""
    return _DIRECTION.sub("", " ".join(_BRACKETS.findall(plain(heading)))).strip(" ,;")


def direction(heading: str) -> str | None:
    """The "max" or "min" in the brackets of a heading such as "yield (max)", if there is one."""
    match = _DIRECTION.search(" ".join(_BRACKETS.findall(plain(heading))))
    return match[1] if match else None


def hints_at_maximum(heading: str) -> bool:
    """Whether a heading is like yield_max. It may also be like stress_max, which is minimised."""
    return not direction(heading) and bool(re.search(r"(?<![a-z])max|↑", plain(heading)))


def objective_number(heading: str) -> int | None:
    """The number in a heading such as f2, Obj2, "Objective 2" or Optuna's values_2."""
    match = _OBJECTIVE.fullmatch(key(heading))
    return int(match[2]) if match else None


def series_numbers(headings: Sequence[str]) -> list[int] | None:
    """The numbers in headings that differ only by a number, such as V3, V1, V2."""
    matches = [match for heading in headings if (match := _NUMBERED.fullmatch(key(heading)))]
    if len(matches) < len(headings) or len({match[1] for match in matches}) != 1:
        return None
    return [int(match[2]) for match in matches]


def positions(header: Sequence[str], name: str) -> list[int]:
    """The columns with exactly this heading or, failing that, with another spelling of it."""
    spellings = key(name), f"values_{key(name)}"  # Optuna puts values_ before a name
    exact = [k for k, heading in enumerate(header) if heading == name]
    return exact or [k for k, cell in enumerate(header) if key(cell) and key(cell) in spellings]


def names_objectives(cells: Sequence[str], request: Request) -> bool:
    """Whether the cells name objectives, as only a header would."""
    names = [*request.names, *(str(column) for column in request.layout.columns)]
    known = {k for name in names if not key(name).isdecimal() for k in positions(cells, name)}
    numbered = [cell for cell in cells if objective_number(cell) is not None]
    return len(known) >= 2 or len(numbered) >= 2
