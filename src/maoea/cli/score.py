"""``maoea score``: IGD and HV for the runs in other tools' files."""

import sys
from argparse import Namespace
from shlex import quote

import numpy as np

from maoea import problems
from maoea.problems.problem import Problem
from maoea.study.measures.doubts import has_doubtful_sign
from maoea.study.measures.indicators import lies_beyond_the_front, score
from maoea.study.measures.references import needs_pool, reference_for
from maoea.study.readers.feasibility import feasible_points
from maoea.study.readers.formats import read_file, read_front
from maoea.study.readers.layout import Layout, Request
from maoea.study.readers.runs import Run
from maoea.study.readers.table import warn
from maoea.support.arrays import Floats
from maoea.support.files import csv_lines, csv_text


def score_files(arguments: Namespace) -> int:
    """A run that is too large for HV still gets its IGD, and the exit status says so."""
    problem = _problem(arguments)
    reference, status = reference_for(problem, "paper"), 0
    if reference.doubt:
        warn(reference.doubt)
    columns, negated = _columns(arguments)
    request = Request(
        problem=None if arguments.front else problem.name,
        m=problem.n_obj,
        n_var=None if arguments.front else problem.n_var,
        names=problem.objective_names,
        layout=Layout(
            columns=columns, run_column=arguments.run_column, encoding=arguments.encoding
        ),
    )
    rows: list[list[object]] = [["file", "run", "points", "igd", "hv"]]
    for file in arguments.files:
        for number, run in enumerate(read_file(file, request), 1):
            label = _label(run, number)
            place = f"{file}, run {label}"
            points = feasible_points(run.points, problem, place).copy()
            points[:, negated] *= -1
            if arguments.front:
                _check_directions(place, run, points, problem)
            if lies_beyond_the_front(points, reference):
                warn(
                    f"{place}: points lie beyond the true front of {problem.name}. Check the"
                    " problem, signs, columns and units"
                )
            igd, hv = f"{score(points, reference, 'igd'):.10g}", ""
            try:
                hv = f"{score(points, reference, 'hv'):.10g}"
            except ValueError as error:
                print(f"maoea: {place}: {error}", file=sys.stderr)
                status = 2
            rows.append([csv_text(str(file)), csv_text(label), len(points), igd, hv])
    print(csv_lines(rows), end="")
    return status


def _problem(arguments: Namespace) -> Problem:
    if arguments.front:
        problem = read_front(arguments.front, arguments.encoding)
        if arguments.m not in (None, problem.n_obj):
            raise ValueError(f"-m is {arguments.m}, but the front has {problem.n_obj} objectives")
        return problem
    if arguments.m is None:
        raise ValueError("--problem needs -m, the number of objectives")
    problem = problems.get_problem(arguments.problem, arguments.m)
    if needs_pool(problem):
        raise ValueError(
            f"the front of {problem.name} is not known. Give reference points with --front FILE"
            " in place of --problem, or score the files in a study"
        )
    return problem


def _columns(arguments: Namespace) -> tuple[tuple[str, ...], list[int]]:
    """The objectives' columns, and which of them the files hold negated."""
    if arguments.columns is None:
        return (), []
    columns = [column.strip() for column in arguments.columns.split(",")]
    if not arguments.front:  # no built-in problem maximises, so a minus is part of a name
        return tuple(columns), []
    negated = [k for k, column in enumerate(columns) if column.startswith("-")]
    return tuple(column.removeprefix("-") for column in columns), negated


def _label(run: Run, number: int) -> str:
    """A run's number in its file or, if that would not tell which it is, a label like RVEA/3."""
    if len(run.labels) > 1 or "algorithm" in run.labels:
        return "/".join(run.labels.values())
    return str(number)


def _check_directions(place: str, run: Run, points: Floats, problem: Problem) -> None:
    """Warn if a run and the front seem to disagree on an objective's direction, size or sign."""
    if run.maximize is not None and run.maximize != problem.maximize:
        warn(
            f"{place}: it maximises other objectives than the front does. In the front's header,"
            " end the name of each maximised objective with (max)"
        )
    front = problem.reference_front()
    for k in range(problem.n_obj):
        small, large = sorted([abs(points[:, k]), abs(front[:, k])], key=lambda v: v.max(initial=0))
        if 0 < 100 * small.max(initial=0) < large.min(initial=np.inf):
            warn(
                f"{place}: objective {k + 1} is over 100 times as large or as small as the front's."
                " Check the units, and whether a number such as 1.100 means 1100"
            )
        if not has_doubtful_sign([points], front, k, is_stated=True):
            continue
        columns = list(run.names) or [str(j + 1) for j in range(problem.n_obj)]
        columns[k] = f"-{columns[k]}"
        warn(
            f"{place}: objective {k + 1} has the opposite sign to the front's. If the file holds"
            f" it negated, put a minus before its column: --columns={quote(','.join(columns))}"
        )
