"""What the ``maoea`` command does. `score` has a file of its own."""

import os
import warnings
from argparse import Namespace
from contextlib import chdir
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from maoea import algorithms, problems
from maoea.algorithms.base import options_of
from maoea.algorithms.search import default_population
from maoea.cli import launcher
from maoea.optimize import minimize
from maoea.paper.cells import published, settings
from maoea.problems.problem import Problem
from maoea.result import Result
from maoea.study.file.loading import check_keys, find_study
from maoea.study.file.yaml_input import parse_yaml
from maoea.study.measures.indicators import INDICATORS, score
from maoea.study.measures.references import needs_pool, reference_for
from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.study.runs import manifest
from maoea.study.runs.execution import feasible_objectives
from maoea.study.scores.collecting import scores_table
from maoea.study.scores.verify import spot_check
from maoea.support.checks import whole_number
from maoea.workflow import outputs, ownership, plan


def list_names(arguments: Namespace) -> None:
    print("Algorithms, with their options' defaults")
    width = max(len(name) for name in algorithms.NAMES)
    for name in algorithms.NAMES:
        options = options_of(algorithms.get_algorithm(name)).items()
        print(f"  {name:<{width}}  {', '.join(f'{key}={value}' for key, value in options)}")
    print("Problems, for 2 to 100 objectives\n  " + " ".join(problems.SCALABLE_NAMES))
    print("The MaF suite, for up to 100 objectives\n  " + " ".join(problems.MAF_NAMES))
    print("Engineering problems\n  " + " ".join(problems.ENGINEERING))


def run(arguments: Namespace) -> None:
    """With the paper's settings this repeats a row of runs.csv."""
    algorithm = algorithms.get_algorithm(arguments.algorithm)
    problem = problems.get_problem(arguments.problem, arguments.m)
    paper = settings.papers_study()
    in_paper = [instance for instance in paper.all_instances if instance.name == problem.name]
    is_sound = arguments.sound or algorithm.name not in {entry.family for entry in paper.algorithms}
    if not is_sound:
        algorithm = settings.papers_algorithm(algorithm.name)
        problem = problems.get_problem(problem.name, arguments.m, rounded=problem.name == "WFG1")
    usual = options_of(algorithm)
    asked_for = _options(arguments.option)
    algorithm = algorithms.get_algorithm(arguments.algorithm, **usual | asked_for)
    budget = arguments.evaluations
    if budget is None:
        budget = in_paper[0].evaluations if in_paper else paper.keys["evaluations"]
    result = minimize(
        problem, algorithm, evaluations=budget, population=arguments.population, seed=arguments.seed
    )
    if arguments.save:
        result.save(arguments.save)

    asked_size = arguments.population or default_population(problem.n_obj)  # RVEA uses fewer
    instance = Instance(problem.name, problem.n_obj, problem, budget, asked_size)
    cells = published.cells_of(AlgorithmEntry(algorithm.name, algorithm), instance)
    changed = settings.changes(asked_for, usual)
    print(
        f"{result.settings['algorithm']} on {problem.name}, m = {problem.n_obj}:"
        f" population {result.population}, {result.evaluations} evaluations, seed {result.seed},"
        f" {_source_of_options(is_sound, bool(in_paper))}"
        f"{', but for the changes below' if changed else ''}"
    )
    if cells:  # whatever else tells this run from those behind the published means
        others = {name: value for name, value in usual.items() if name not in asked_for}
        changed += settings.changes(others, options_of(settings.papers_algorithm(algorithm.name)))
        changed += settings.changes_to_instance(instance)
    for change in changed:
        print(f"Changed: {change}")
    for name, value in asked_for.items():
        if value == usual[name]:
            print(f"Not changed: {name}={value} is the setting already")
    _print_scores(result, problem, cells)


def _source_of_options(is_sound: bool, is_papers_problem: bool) -> str:
    if is_sound:
        return "sound options"
    if not settings.papers_study().is_paper:
        return "options from config/paper.yaml, which has been edited"
    if is_papers_problem:
        return "published options"
    return "options from the paper on AnD, which does not have this problem"


def _options(words: list[str]) -> dict[str, Any]:
    """Each NAME=VALUE. A value is read as in a study file, or as `maoea list` prints it."""
    options: dict[str, Any] = {}
    for word in words:
        name, _, value = (part.strip() for part in word.partition("="))
        if not name or not value:
            raise ValueError(f"--option takes NAME=VALUE, such as parents=random, not {word!r}")
        if name in options:
            raise ValueError(f"--option {name} is given twice")
        try:
            options[name] = None if value == "None" else parse_yaml(value)
        except ValueError:
            options[name] = value  # which the algorithm refuses, with the values that it takes
    return options


def _print_scores(result: Result, problem: Problem, cells: list[published.PublishedCell]) -> None:
    if needs_pool(problem):
        print("Its front is not known, so only a study can score it")
        return
    # The paper's scoring was fitted to its tables, and serves only to compare with them.
    reference = reference_for(problem, "paper" if cells else "independent")
    by_indicator = {cell.indicator: cell for cell in cells}
    for name in ("hv", "igd"):
        title = INDICATORS[name].title
        value = score(feasible_objectives(result), reference, name)
        line = f"{title:<4}{value:<9.5g}"
        if cell := by_indicator.get(title):
            line += f"   published mean {cell.mean:.5g} (Table {cell.table})"
        print(line.rstrip())


def study(arguments: Namespace) -> int:
    if find_spec("snakemake") is None:
        raise ValueError(
            'a study needs Snakemake. In your checkout of maoea, run: pip install ".[workflow]"'
        )
    target = find_study(arguments.study)
    arguments.out.mkdir(parents=True, exist_ok=True)
    command = launcher.snakemake_command(
        target, arguments.cores, arguments.slurm, arguments.passed_on
    )
    if arguments.passed_on:  # whoever gives Snakemake's own flags wants to hear Snakemake
        check_keys(target)
        return launcher.run(command, arguments.out, log=None)
    with chdir(arguments.out), warnings.catch_warnings(action="ignore"):  # the workflow shows them
        chosen = plan.open_study(str(target))
        ownership.check(chosen.folder, plan.owner(chosen))
    log = arguments.out / chosen.folder / "logs/snakemake.log"
    status = launcher.run(command, arguments.out, log)
    if status == 0:
        print(outputs.closing_words(chosen, arguments.out), end="")
    return status


def verify(arguments: Namespace) -> int:
    count = whole_number("-n", arguments.n, 1)
    given = {key: getattr(arguments, key) for key in ("algorithm", "problem", "m", "seed")}
    wanted = {key: value for key, value in given.items() if value is not None}
    table = arguments.table.resolve() if arguments.table else None
    chosen, folder = _study_and_folder(arguments)
    failed = False
    with chdir(folder):
        table = table or scores_table(chosen)
        for same, line in spot_check(manifest.as_it_was_run(chosen, table), table, wanted, count):
            print("ok      " if same else "MISMATCH", line, flush=True)
            failed |= not same
    return int(failed)


def redraw(arguments: Namespace) -> None:
    from maoea.workflow import redrawing  # which imports matplotlib and pandas

    chosen, folder = _study_and_folder(arguments)
    with chdir(folder):
        chosen = manifest.as_it_was_run(chosen, scores_table(chosen))
        for line in redrawing.redraw(chosen, folder):
            print(line, flush=True)


def _study_and_folder(arguments: Namespace) -> tuple[Study, Path]:
    """Without --out, a study was run here, or else in the one folder here that has its scores."""
    target = str(find_study(arguments.study))
    if arguments.out is not None and not arguments.out.is_dir():
        raise ValueError(f"--out {arguments.out} is not a folder")
    with chdir(arguments.out or "."):
        chosen = outputs.as_delivered(plan.open_study(target))
    table = chosen.tables_folder / "runs.csv"
    if arguments.out or table.exists() or chosen.is_paper:
        return chosen, arguments.out or Path()
    elsewhere = [folder for folder in Path().iterdir() if os.path.isfile(folder / table)]
    return chosen, elsewhere[0] if len(elsewhere) == 1 else Path()
