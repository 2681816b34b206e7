"""A file of reference points, as a problem that serves only for scoring."""

from dataclasses import replace
from pathlib import Path

import numpy as np
from moocore import is_nondominated

from maoea.problems.problem import Problem, signs
from maoea.study.readers import headings
from maoea.study.readers.formats import read_file
from maoea.study.readers.layout import Layout, Request
from maoea.support.checks import MAX_OBJECTIVES, point_table


def read_front(file: Path, layout: Layout, m: int | None) -> Problem:
    """The problem with this front, its names and its directions. The layout is the results'."""
    keep = ("all",) if layout.keeps_all else ()
    shared = Layout(columns=layout.columns, keep=keep, encoding=layout.encoding)
    request = Request(layout=shared, m=m, is_front=True)
    try:
        runs = read_file(file, request)
    except ValueError:  # the decimal mark holds for a front only if that does not show its own
        if not layout.decimal:
            raise
        runs = read_file(file, replace(request, layout=replace(shared, decimal=layout.decimal)))
    runs = [run for run in runs if len(run.points)]
    if not runs:
        raise ValueError(f"{file}: the front has no points")
    if len({(run.points.shape[1], run.headings) for run in runs}) > 1:
        raise ValueError(f"{file}: the parts of the front do not have the same objectives")
    points = point_table(f"{file}: the front", np.vstack([run.points for run in runs]), m)
    width = points.shape[1]
    names = runs[0].headings
    if not 2 <= width <= MAX_OBJECTIVES:
        raise ValueError(f"{file}: a front needs 2 to {MAX_OBJECTIVES} columns, not {width}")

    problem = Problem(
        lambda X: np.zeros((len(X), width)),
        lower=[0],
        upper=[1],
        name=str(file),
        objective_names=() if headings.series_numbers(names) else names,
        maximize=[k for k, name in enumerate(names) if headings.direction(name) == "max"],
        front=points,
    )
    as_stated = points * signs(problem)
    for k, name in enumerate(names):
        if headings.hints_at_maximum(name):
            turned = as_stated * [-1 if j == k else 1 for j in range(width)]
            if is_nondominated(turned).sum() >= is_nondominated(as_stated).sum():
                advice = "End that heading with (max) or (min)"
                raise ValueError(f"{file}: {name} may be maximised. {advice}")
    return problem
