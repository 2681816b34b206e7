"""What a user's function returns, turned into checked tables of objectives and constraints."""

from collections.abc import Mapping, Sequence
from math import hypot
from typing import Any

import numpy as np

from maoea.support.arrays import Floats
from maoea.support.checks import LARGEST

_FLOATS = frozenset({float, np.float64})
ONE_AT_A_TIME = "If the function takes one solution at a time, give its Problem vectorized=False"


class WrongAnswer(ValueError):
    """The answer has the wrong form. That is a fault in the function, not in one design."""


class FailedDesign(ValueError):
    """The answer for some design is None, NaN or infinite.

    If the answer still had the form of tables, `tables` holds F and G for all designs of the call.
    """

    tables: tuple[Floats, Floats] | None = None


def tables_of(
    answer: Any, rows: int | None, names: Sequence[str], problem: str
) -> tuple[Floats, Floats]:
    """F and G from the answer to one call, with so many rows or, for None, with one solution."""
    f, g = answer if _is_pair(answer, rows) else (answer, None)
    if f is None:
        raise FailedDesign(f"{problem} returned None")
    F = _numbers(_in_order(f, names, problem), "objectives", problem, rows is None)
    if g is None:
        G = np.empty((rows or 1, 0))
    else:
        _refuse_booleans(g, problem)
        G = _numbers(g, "constraints", problem, rows is None)
    if rows is None:
        F, G = np.atleast_2d(F), G.reshape(1, -1)
    elif G.ndim == 1 and len(G) == rows:
        G = G[:, None]
    if F.size == 1 and not np.isfinite(F).all():  # a single NaN stands for all objectives
        raise FailedDesign(f"{problem} returned {F.item()}")
    for what, table in (("objectives", F), ("constraints", G)):
        if table.ndim != 2 or len(table) != (rows or 1):
            wanted = _wanted(what, rows)
            raise WrongAnswer(f"{problem} returned {what} of shape {table.shape}, where {wanted}")
    return np.ascontiguousarray(F), np.ascontiguousarray(G)


def _wanted(what: str, rows: int | None) -> str:
    """The right shape of the objectives or the constraints, and the likely way to it.

    A list is always read as rows. Were columns taken too, a square table could be either.
    """
    if rows is None:
        return "a flat list was expected"
    shape = f"({rows}, number of {what}) was expected"
    if what == "constraints":  # the objectives were a table, so the function is vectorised
        return f"{shape}. Join columns with np.column_stack([g1, g2]), as a list is read as rows"
    return f"{shape}. Join columns with np.column_stack([f1, f2]). {ONE_AT_A_TIME}"


def copy_if_ordinary(answer: Any, f: Floats, g: Floats, vectorized: bool) -> bool:
    """Write the answer for one solution into f and g, if it is just the expected usable floats.

    This is a short cut. Any other answer gives False, and is left to `tables_of`.
    """
    if not len(g):
        return _copied(answer, f, vectorized)
    if type(answer) is not tuple or len(answer) != 2:
        return False
    objectives, constraints = answer
    if vectorized and type(constraints) is np.ndarray and constraints.ndim == 1:
        constraints = constraints[:, None]
    elif type(constraints) in _FLOATS:
        constraints = [constraints]
    return _copied(objectives, f, vectorized) and _copied(constraints, g, vectorized)


def _copied(values: Any, out: Floats, vectorized: bool) -> bool:
    kind = type(values)
    if kind is np.ndarray:
        if values.shape != ((1, len(out)) if vectorized else (len(out),)) or values.dtype != float:
            return False
        out[...] = values
        return hypot(*out.tolist()) <= LARGEST  # no value is larger than this length, or NaN
    if vectorized or kind not in (list, tuple) or len(values) != len(out):
        return False
    if not _FLOATS.issuperset(map(type, values)):
        return False
    out[...] = values
    return hypot(*values) <= LARGEST


def _is_pair(answer: Any, rows: int | None) -> bool:
    """Whether the answer is (F, G), and not a tuple of two objectives."""
    if not isinstance(answer, tuple) or len(answer) != 2 or np.isscalar(answer[0]):
        return False
    first = answer[0]
    if first is None or isinstance(first, Mapping) or rows is not None:
        return True
    return bool(np.asarray(first, object).size != 1)


def labels_of(values: Any) -> list[Any] | None:
    """The labels of a dict, a DataFrame, a Series, a named tuple or a structured array."""
    if hasattr(values, "keys"):
        return list(values.keys())
    if hasattr(values, "columns"):
        return list(values.columns)
    fields = getattr(values, "_fields", None) or getattr(getattr(values, "dtype", 0), "names", None)
    return list(fields) if fields else None


def _in_order(values: Any, names: Sequence[str], problem: str) -> Any:
    """Labelled objectives in the order of their names. Others stay in the order that they have."""
    labels = labels_of(values)
    if labels is None:
        if isinstance(values, list | tuple) and any(labels_of(row) for row in values):
            return _with_failures([_in_order(row, names, problem) for row in values])
        return _with_failures(values)
    by_text = {str(label): label for label in labels}
    if names and all(name in by_text for name in names):
        mapping = values._asdict() if hasattr(values, "_asdict") else values
        columns = [mapping[by_text[name]] for name in names]
        return np.stack([_numbers(c, "objectives", problem, False) for c in columns], axis=-1)
    if isinstance(values, Mapping) or any(name in by_text for name in names):
        raise WrongAnswer(
            f"{problem} returned objectives labelled {list(by_text)}, but its objective_names are"
            f" {list(names)}. Labelled objectives are read by those names"
        )
    return values


def _with_failures(values: Any) -> Any:
    """In a list of rows, None stands for a row of NaN."""
    if not isinstance(values, list) or not any(row is None for row in values):
        return values
    given = [row for row in values if row is not None]
    if not given:
        return None
    return [np.full(np.shape(given[0]), np.nan) if row is None else row for row in values]


def _numbers(values: Any, what: str, problem: str, flat: bool) -> Floats:
    """An array of floats, with NaN for whatever is masked or missing."""
    if type(values) is np.ndarray and values.dtype == float:
        return values[:, 0].copy() if flat and values.shape[1:] == (1,) else values.copy()
    if hasattr(values, "isna"):  # pandas, whose own missing value is not a float
        values = np.where(values.isna(), np.nan, values.to_numpy(object))
    if isinstance(values, list | tuple):
        if all(isinstance(part, float | int) for part in values):
            return np.array(values, float)
        parts = [_numbers(part, what, problem, False) for part in values]
        values = [part.reshape(()) if flat and part.size == 1 else part for part in parts]
    try:
        if np.iscomplexobj(values):
            raise TypeError("they are complex")
        return np.ma.array(values, float, copy=True).filled(np.nan)
    except (TypeError, ValueError) as error:
        raise WrongAnswer(
            f"{problem} returned {what} that have no rectangular shape or are not numbers: {error}"
        ) from error


def _refuse_booleans(constraints: Any, problem: str) -> None:
    parts = constraints if isinstance(constraints, list | tuple) else [constraints]
    if any(np.asarray(part).dtype == bool for part in parts):
        raise WrongAnswer(
            f"{problem} returned booleans as constraints. Return numbers g that say by how much"
            " each is violated: a constraint is met where g <= 0"
        )
