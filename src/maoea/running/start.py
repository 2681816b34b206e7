"""The solutions that a user gives as ``start``, as a table with a column for each variable."""

import re
from collections.abc import Mapping
from typing import Any

import numpy as np

from maoea.problems.answers import labels_of
from maoea.problems.problem import Problem
from maoea.result import Result, distinct_headings


def start_rows(start: Any, problem: Problem) -> Any:
    """Labelled variables are read by name, and other columns left out. The rest go by position."""
    if isinstance(start, Result):
        labels = start.settings.get("variable_names", ())
        if not labels or sorted(labels) != sorted(problem.variable_names):
            return start.X
        start = dict(zip(labels, start.X.T, strict=True))
    if isinstance(start, list | tuple) and any(labels_of(row) for row in start):
        return np.vstack([start_rows(row, problem) for row in start])
    labels = labels_of(start)
    if labels is None:
        return start
    texts = [str(label) for label in labels]
    names = list(problem.variable_names)
    numbered = [f"x{k + 1}" for k in range(problem.n_var)]
    headings = distinct_headings([*problem.objective_names, *numbered])  # as in `Result.to_frame`
    if set(headings) <= set(texts):  # an objective may be called x1
        numbered = headings[-problem.n_var :]
    has_names = names and all(name in texts for name in names)
    like_numbered = [text for text in texts if re.fullmatch(r"x\d+_*", text)]
    has_numbered = set(numbered) <= set(texts) and set(like_numbered) <= {*headings, *numbered}
    if has_names or has_numbered:
        columns = start._asdict() if hasattr(start, "_asdict") else start
        wanted = names if has_names else numbered
        return np.column_stack([columns[labels[texts.index(name)]] for name in wanted])
    misplaced = any(text in names and names.index(text) != k for k, text in enumerate(texts))
    if misplaced or len(texts) != problem.n_var or isinstance(start, Mapping):
        raise ValueError(
            f"start is labelled {texts}, but the problem's variables are {names or numbered}."
            " Labelled variables are read by those names"
        )
    return start
