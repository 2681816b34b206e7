"""The entries under a study file's ``algorithms`` and ``problems``."""

from inspect import signature
from pathlib import Path
from typing import Any

from maoea import algorithms, problems
from maoea.algorithms.base import Algorithm
from maoea.algorithms.search import default_population
from maoea.problems.from_pymoo import as_problem, is_from_pymoo
from maoea.problems.problem import Problem
from maoea.problems.workers import describe_error
from maoea.study.file import pymoo_problems, shapes
from maoea.study.file.key_checks import has_no_effect, label, listing, mapping, within
from maoea.study.measures.references import needs_pool
from maoea.study.model import AlgorithmEntry, ImportedRuns, Instance, OwnCode, Scale
from maoea.study.readers.layout import Layout
from maoea.study.runs.execution import seed_global_generators
from maoea.study.runs.own_code import import_watched
from maoea.support.checks import (
    MAX_OBJECTIVES,
    MAX_POPULATION,
    one_of,
    spelling,
    true_or_false,
    whole_number,
)

SHARED_KEYS = ("evaluations", "objectives", "population", "checkpoints")
"""A problem's entry can give its own value for each of these keys of the study."""

_LAYOUT_KEYS = ("columns", "run_column", "keep", "decimal", "encoding")
_FILE_KEYS = ("files", "pattern", "negated", "evaluations", *_LAYOUT_KEYS)
_MAX_EVALUATIONS = 10**9
_MAX_CHECKPOINTS = 20
_PYMOO_BY_NAME = ("pymoo.problems", "get_problem")

_Made = dict[Problem, int | None]
"""The problems of one entry, each with the number of objectives that it was made for, if known."""


def algorithm(entry: Any, folder: Path) -> AlgorithmEntry:
    """An algorithm by name or import path, or a folder of results."""
    keys = _keys(entry, ("use", "options", "scale", *_FILE_KEYS))
    name = label(keys["name"])
    with within(f"algorithm {name}"):
        if "files" in keys:
            return AlgorithmEntry(name, files=_imported_runs(keys, folder))
        misplaced = [key for key in keys if key in _FILE_KEYS]
        if misplaced:
            raise ValueError(f"{misplaced[0]!r} goes only with 'files'")
        use = str(keys.get("use", name))
        options = _options(keys)
        scale = _scale(keys["scale"]) if "scale" in keys else None
        if ":" in use:
            code = _own_code(use, options)
            own = _own_algorithm(_imported(code, folder), options)
            return AlgorithmEntry(name, own, code, scale=scale)
        known = _built_in(use, list(algorithms.NAMES))
        built_in = algorithms.get_algorithm(known, **options)
        return AlgorithmEntry(name if "use" in keys else known, built_in, scale=scale)


def check_scale(entry: AlgorithmEntry, instance: Instance) -> None:
    """Refuse the units of a front that is not known."""
    if entry.scale == "front" and needs_pool(instance.problem):
        raise ValueError(
            f"{entry.name} has 'scale: front', but the front of {instance.title} is not known."
            " Give the problem a front, or use 'scale: true'"
        )


def instances(
    entry: Any, shared: dict[str, Any], folder: Path, known: shapes.Shapes | None
) -> list[Instance]:
    """A problem by name or import path, once for each number of objectives.

    A dry run passes the shapes that are `known`, and then no problem is evaluated.
    """
    written = _keys(entry, ("use", "options", *SHARED_KEYS))
    keys = shared | written
    name = label(written["name"])
    with within(f"problem {name}"):
        use = str(keys.get("use", name))
        options = _options(keys)
        code = _problem_code(use, options)
        if code is None:
            use = _built_in(use, list(problems.NAMES))
            name = name if "use" in keys else use
            made = _built_in_problems(use, options, keys.get("objectives"))
        elif (code.module, code.attribute) == _PYMOO_BY_NAME:
            made = _pymoo_problems(_imported(code, folder), code.options, keys.get("objectives"))
        else:
            made = _own_problems(_imported(code, folder), options, keys.get("objectives"))
        if known is not None:
            for problem, asked_for in made.items():
                shapes.assume(name, problem, asked_for or _only_objectives(written), known)
        sizes = [_n_obj(problem) for problem in made]
        if "objectives" in written and _objectives(written["objectives"]) != sizes:
            reason = f"the options of {name} set" if "n_obj" in options else f"{name} always has"
            has_no_effect("objectives", f"{reason} {sizes[0]}")
        return [_instance(name, problem, keys, code) for problem in made]


def _problem_code(use: str, options: dict[str, Any]) -> OwnCode | None:
    """What makes the problem, unless it is built in."""
    if use.startswith("pymoo:"):
        return OwnCode(*_PYMOO_BY_NAME, {"name": use.removeprefix("pymoo:")} | options)
    return _own_code(use, options) if ":" in use else None


def _instance(name: str, problem: Problem, keys: dict[str, Any], code: OwnCode | None) -> Instance:
    budget = _budget(keys.get("evaluations"))
    size = _population(keys.get("population"), problem.n_obj)
    whole_number(f"evaluations, for a population of {size},", budget, size)
    checkpoints = _checkpoints(keys.get("checkpoints"), budget)
    return Instance(name, problem.n_obj, problem, budget, size, checkpoints, code)


def _keys(entry: Any, optional: tuple[str, ...]) -> dict[str, Any]:
    return mapping(entry if isinstance(entry, dict) else {"name": entry}, ["name"], optional)


def _options(keys: dict[str, Any]) -> dict[str, Any]:
    options = keys.get("options", {})
    if not isinstance(options, dict) or not all(isinstance(key, str) for key in options):
        raise ValueError(f"options must be of the form {{name: value}}, not {options!r}")
    return options


def _scale(value: Any) -> Scale:
    if isinstance(value, bool) or value == "front":
        return value
    raise ValueError(f"scale must be true, false or front, not {value!r}")


def _built_in(name: str, names: list[str]) -> str:
    return one_of("name (or give 'use: module:object')", spelling(name, names), names)


def _imported_runs(keys: dict[str, Any], folder: Path) -> ImportedRuns:
    if keys.keys() & {"use", "options", "scale"}:
        raise ValueError("'files' goes with neither 'use' nor 'options' nor 'scale'")
    path = folder / str(keys["files"]).replace("\\", "/")
    negated = true_or_false("negated", keys["negated"]) if "negated" in keys else None
    budget = _stated_budget(keys["evaluations"]) if "evaluations" in keys else None
    return ImportedRuns(path, str(keys.get("pattern", "*")), _layout(keys), negated, budget)


def _layout(keys: dict[str, Any]) -> Layout:
    """How to read another tool's files."""
    columns = keys.get("columns", [])
    if isinstance(columns, str):
        columns = [column.strip() for column in columns.split(",")]
    run_column = keys.get("run_column")
    if isinstance(run_column, list):
        run_column = tuple(listing("run_column", run_column)) if run_column else None
    keep = keys.get("keep", [])
    return Layout(
        columns=tuple(listing("columns", columns)) if columns else (),
        run_column=run_column,
        keep=tuple(map(str, keep)) if isinstance(keep, list) else (str(keep),),
        decimal=keys.get("decimal"),
        encoding=str(keys["encoding"]) if "encoding" in keys else None,
    )


def _stated_budget(value: Any) -> int | dict[str, int]:
    if isinstance(value, dict):
        return {label(name): _budget(count) for name, count in value.items()}
    return _budget(value)


def _budget(value: Any) -> int:
    return whole_number("evaluations", value, 2, _MAX_EVALUATIONS)


def _own_code(use: str, options: dict[str, Any]) -> OwnCode:
    module, _, attribute = use.partition(":")
    return OwnCode(module, attribute, options)


def _imported(code: OwnCode, folder: Path) -> Any:
    seed_global_generators(0)  # so that a problem made of random numbers is the same in every job
    try:
        return getattr(import_watched(code.module, folder), code.attribute)
    except Exception as error:
        cause = f"{type(error).__name__}: {error}"
        raise ValueError(f"cannot import {code.module}:{code.attribute}: {cause}") from error


def _own_algorithm(target: Any, options: dict[str, Any]) -> Algorithm:
    if not is_from_pymoo(target if isinstance(target, type) else type(target), "Algorithm"):
        return algorithms.get_algorithm(target, **options)
    from maoea.algorithms.from_pymoo import wrapped

    return wrapped(target, options)


def _built_in_problems(name: str, options: dict[str, Any], objectives: Any) -> _Made:
    for option in options:
        one_of("option", option, ["n_var", "rounded"])
    if name in problems.ENGINEERING:
        return {problems.get_problem(name, **options): None}
    return {problems.get_problem(name, m, **options): m for m in _objectives(objectives)}


def _pymoo_problems(get_problem: Any, options: dict[str, Any], objectives: Any) -> _Made:
    """A scalable one for each m. If the study names none, pymoo's default serves."""
    name = str(options.get("name"))
    if not pymoo_problems.is_scalable(name):
        return _made(get_problem, options)

    def make(**chosen: Any) -> Any:
        return get_problem(**pymoo_problems.sized(get_problem, chosen))

    has_default = "wfg" not in name.lower()
    if "n_obj" in options or (objectives is None and has_default):
        return _made(make, options)
    return _made_for_each_m(make, options, objectives)


def _own_problems(target: Any, options: dict[str, Any], objectives: Any) -> _Made:
    """The problem itself, or what a function or class makes: for each m, if it takes ``n_obj``."""
    if _is_problem(target) and not options:
        return _converted(target, None)
    if _is_problem(target) or not callable(target):
        raise ValueError("expected a maoea.Problem without options, or a function that makes one")
    if "n_obj" in options:
        return _made(target, options)
    if "n_obj" in signature(target).parameters:
        return _made_for_each_m(target, options, objectives)
    if pymoo_problems.passes_n_obj_on(target) and objectives is not None:
        return _made_for_each_m(target, options, objectives)
    return _made(target, options)


def _is_problem(candidate: Any) -> bool:
    return isinstance(candidate, Problem) or is_from_pymoo(type(candidate), "Problem")


def _made_for_each_m(maker: Any, options: dict[str, Any], objectives: Any) -> _Made:
    made: _Made = {}
    for m in _objectives(objectives):
        made |= _made(maker, options | {"n_obj": m})
    return made


def _made(maker: Any, options: dict[str, Any]) -> _Made:
    seed_global_generators(0)
    try:
        problem = maker(**options)
    except Exception as error:
        raise ValueError(f"cannot make the problem: {type(error).__name__}: {error}") from error
    if not _is_problem(problem):
        raise ValueError(f"expected a function that makes a maoea.Problem, but got {problem!r}")
    return _converted(problem, options.get("n_obj"))


def _converted(problem: Any, m: int | None) -> _Made:
    """A problem of pymoo's states its number of objectives."""
    return {as_problem(problem): m if isinstance(problem, Problem) else problem.n_obj}


def _n_obj(problem: Problem) -> int:
    try:
        return problem.n_obj
    except Exception as error:
        cause = describe_error(error)
        raise ValueError(f"it fails at the middle of its bounds: {cause}") from error


def _objectives(value: Any) -> list[int]:
    return [whole_number("objectives", m, 2, MAX_OBJECTIVES) for m in listing("objectives", value)]


def _only_objectives(written: dict[str, Any]) -> int | None:
    return _objectives(written["objectives"])[0] if "objectives" in written else None


def _population(value: Any, m: int) -> int:
    if isinstance(value, dict):
        by_m = {whole_number("a key of population", key, 2): size for key, size in value.items()}
        value = by_m.get(m)
    size = default_population(m) if value is None else value
    return whole_number(f"population, for {m} objectives,", size, m, MAX_POPULATION)


def _checkpoints(value: Any, budget: int) -> tuple[int, ...]:
    """A list of evaluations, or how many there should be, evenly spaced before the end."""
    if value is None or value == []:
        return ()
    if isinstance(value, list):
        listed = listing("checkpoints", value, _MAX_CHECKPOINTS)
        return tuple(sorted({whole_number("a checkpoint", n, 1, budget - 1) for n in listed}))
    count = whole_number("checkpoints, unless a list,", value, 0, min(_MAX_CHECKPOINTS, budget - 1))
    return tuple(budget * k // (count + 1) for k in range(1, count + 1))
