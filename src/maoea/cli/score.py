"""``maoea score``: IGD and HV for the runs in other tools' files."""

import sys
import warnings
from argparse import Namespace

from maoea import problems
from maoea.problems.problem import Problem
from maoea.study.measures.indicators import score
from maoea.study.measures.plausibility import checked_points
from maoea.study.measures.references import Reference, needs_pool, reference_for
from maoea.study.readers.formats import read_runs
from maoea.study.readers.front import read_front
from maoea.study.readers.layout import Layout, Run
from maoea.support.arrays import Floats
from maoea.support.files import csv_lines, csv_text


def score_files(arguments: Namespace) -> int:
    """A run that cannot have an HV still gets its IGD, and the exit status says so."""
    columns = arguments.columns.split(",") if arguments.columns else []
    layout = Layout(
        columns=tuple(column.strip() for column in columns),
        run_column=arguments.run_column,
        keep=tuple(arguments.keep),
        decimal=arguments.decimal,
        encoding=arguments.encoding,
    )
    problem = _problem(arguments, layout)
    reference = reference_for(problem, arguments.scoring or "independent")
    status = 0
    rows: list[list[object]] = [["file", "run", "points", "igd", "hv"]]
    for file in arguments.files:
        runs = read_runs(file, problem, layout, is_named=not arguments.front)
        if n_var := next((run.n_var for run in runs if run.n_var), None):
            warnings.warn(
                f"{file}: it gives the number of variables as {n_var}, but {problem.name} has"
                f" {problem.n_var} here. Scores on problems of different sizes cannot be compared",
                stacklevel=1,
            )
        for number, run in enumerate(runs, 1):
            label = _label(run, number)
            place = f"{file}, run {label}"
            points = checked_points(run, problem, reference, layout, place)
            igd = f"{score(points, reference, 'igd'):.10g}"
            try:
                hv = f"{_hypervolume(points, reference):.10g}"
            except ValueError as error:
                print(f"maoea: {place}: {error}", file=sys.stderr)
                hv = ""
                status = 2
            rows.append([csv_text(str(file)), csv_text(label), len(points), igd, hv])
    print(csv_lines(rows), end="")
    return status


def _problem(arguments: Namespace, layout: Layout) -> Problem:
    if arguments.front:
        if arguments.scoring:
            raise ValueError("--scoring chooses a built-in problem's front, so not with --front")
        return read_front(arguments.front, layout, arguments.m)
    if arguments.m is None:
        raise ValueError("--problem needs -m, the number of objectives")
    problem = problems.get_problem(arguments.problem, arguments.m)
    if needs_pool(problem):
        raise ValueError(
            f"the front of {problem.name} is not known. Give reference points with --front FILE"
            " in place of --problem, or score the files in a study"
        )
    return problem


def _hypervolume(points: Floats, reference: Reference) -> float:
    if reference.origin == "given" and reference.flat_objectives:
        raise ValueError(
            f"HV has no scale, as the front has no range in {', '.join(reference.flat_objectives)}."
            " Give a front with both ends of every objective"
        )
    return score(points, reference, "hv")


def _label(run: Run, number: int) -> str:
    """A run's number in its file or, if that would not tell which it is, a label like RVEA/3."""
    label = "/".join(run.labels.values())
    return str(number) if not label or label.removesuffix(".0").isdecimal() else label
