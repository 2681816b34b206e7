"""What every stored number depends on. It is said here, and nowhere else.

A key is a digest of contents: code, resolved settings and the bytes of inputs. Times, paths, the
names that a study gives, and the version of Python have no part in it. Files are named after their
keys, so a stored file is never out of date: after a change, another name is looked for.

What a user's own code reads is known only once it has run. So a run of such code also carries
its `provenance`, and is reused only while that is up to date.
"""

import hashlib
import json
import sys
from dataclasses import asdict
from functools import cache
from importlib.metadata import version
from pathlib import Path
from typing import Any

import numpy as np

from maoea.algorithms.base import options_of
from maoea.problems.benchmark import Benchmark
from maoea.study.measures import indicators, references
from maoea.study.model import AlgorithmEntry, Instance, OwnCode, Study
from maoea.study.runs import execution, imported_runs, own_code
from maoea.study.runs.inputs import file_digest, module_input
from maoea.support.arrays import Floats
from maoea.support.sources import PACKAGE, digest, sources

# Code that changes no run. It stores, shows or advises on what was found, or keeps compiled code.
_BESIDE_A_RUN = (
    *("formats", "support/files.py", "support/sources.py", "support/compiler_cache.py"),
    *("running/penalties.py", "running/progress.py", "running/rescue.py", "running/crashes.py"),
    *("running/logged_call.py", "running/logged_evaluator.py", "running/design_index.py"),
    "running/changed_function.py",
)
# What a user's code may call, down to `minimize` and the methods of a `Result`.
_LIBRARY = (
    *("algorithms", "indicators", "operators", "problems", "running", "support"),
    *(file.name for file in PACKAGE.glob("[!_]*.py")),
)
_SCORING = ("study/runs/store.py", "study/scores/pooling.py", "study/scores/scoring.py")


def key(*things: object) -> str:
    """A short name for plain data."""
    text = json.dumps(things, sort_keys=True, default=_plain)
    return hashlib.sha256(text.encode()).hexdigest()[:16]


@cache
def run_key(study: Study, entry: AlgorithmEntry, instance: Instance) -> str:
    """What the runs of an algorithm on an instance depend on, but for their seeds."""
    if entry.files:
        return key(
            imported_runs.digests_of(study, entry, instance),
            asdict(entry.files.layout),
            entry.files.negated,
            _problem(instance),
            instance.problem.objective_names,  # by which columns are found
            _code("study/readers", "study/runs/imported_runs.py", "study/measures/plausibility.py"),
        )
    return key(
        _algorithm(entry),
        _problem(instance),
        _run_settings(study, entry, instance),
        _ranges(study, entry, instance),
        _algorithm_code(entry),
        _problem_code(instance),
        _run_code(execution.__name__),
        _versions("numpy", "numba"),
    )


@cache
def pool_key(study: Study, instance: Instance) -> str:
    """What the best points of all runs on an instance depend on."""
    runs = sorted(run_key(study, entry, instance) for entry, met in study.pairs if met is instance)
    return key(runs, study.seeds, _scoring_code())


def score_key(study: Study, entry: AlgorithmEntry, instance: Instance) -> str:
    """What an algorithm's scores on an instance depend on. Names count, since they label rows."""
    is_pooled = references.needs_pool(instance.problem)
    front = pool_key(study, instance) if is_pooled else _front(instance)
    runs = run_key(study, entry, instance), _said_of_files(study, entry, instance)
    scoring = study.scoring, study.indicators, _scoring_code()
    return key(entry.name, instance.name, runs, study.seeds, front, scoring)


def settings_key(study: Study) -> str:
    """What a study asks for, without the code. A table of scores answers one such request."""
    pairs = []
    for entry, instance in study.pairs:
        source: object
        if entry.files:
            source = run_key(study, entry, instance), _said_of_files(study, entry, instance)
        else:
            source = _algorithm(entry)
        settings = _run_settings(study, entry, instance)
        pairs.append((entry.name, source, _problem(instance), settings))
    return key(sorted(map(key, pairs)), study.scoring, [_front(i) for i in study.all_instances])


def report_key(study: Study, data_files: list[Path]) -> str:
    """What tables and figures depend on besides the scores. No run depends on any of it."""
    contents = [*_package_contents(), *map(file_digest, data_files)]
    labels = [instance.problem.objective_names for instance in study.all_instances]
    return key(repr(study.keys), labels, contents, _versions("matplotlib", "pandas", "scipy"))


def setting_of(study: Study, entry: AlgorithmEntry, instance: Instance) -> execution.Setting:
    assert entry.algorithm is not None
    scale = study.scale_of(entry, instance)
    return execution.Setting(
        algorithm=entry.algorithm,
        problem=instance.problem,
        evaluations=instance.evaluations,
        population=instance.population,
        scale=False if scale == "front" else scale,
        ranges=_ranges(study, entry, instance),
        checkpoints=instance.checkpoints,
    )


def _run_settings(study: Study, entry: AlgorithmEntry, instance: Instance) -> dict[str, Any]:
    return {
        "evaluations": instance.evaluations,
        "population": instance.population,
        "scale": study.scale_of(entry, instance),
        "checkpoints": instance.checkpoints,
    }


def _ranges(study: Study, entry: AlgorithmEntry, instance: Instance) -> Floats | None:
    """The units of an entry with ``scale: front``."""
    return _ranges_of_front(instance) if study.scale_of(entry, instance) == "front" else None


@cache
def _ranges_of_front(instance: Instance) -> Floats:
    return references.reference_for(instance.problem, "independent").span


def _said_of_files(study: Study, entry: AlgorithmEntry, instance: Instance) -> object:
    """What changes no point of another tool's runs, but shows in their rows of runs.csv."""
    if entry.files is None:
        return None
    files = imported_runs.files_of(study, entry, instance)
    names = [file.relative_to(entry.files.folder).as_posix() for file in files]
    return names, entry.files.budget_on(instance.name)


def _algorithm(entry: AlgorithmEntry) -> list[object]:
    assert entry.algorithm is not None
    if entry.own_code:
        return [entry.own_code.attribute, repr(sorted(entry.own_code.options.items()))]
    return [type(entry.algorithm).__name__, options_of(entry.algorithm)]


@cache
def _problem(instance: Instance) -> str:
    """The problem as it was made, whatever it was asked for by."""
    problem = instance.problem
    parts: list[object] = [problem.n_obj, problem.n_constraints, problem.maximize]
    parts += [problem.lower, problem.upper, problem.integrality]
    if isinstance(problem, Benchmark):
        parts += [type(problem).__name__, problem.name, problem.kernel.__name__, problem.sign]
    if instance.own_code:
        parts += [instance.own_code.attribute, repr(sorted(instance.own_code.options.items()))]
    return key(parts)


@cache
def _front(instance: Instance) -> object:
    """A built-in front follows from the problem and the code."""
    if isinstance(instance.problem, Benchmark) or references.needs_pool(instance.problem):
        return None
    return key(instance.problem.reference_front())


def _algorithm_code(entry: AlgorithmEntry) -> object:
    if entry.own_code:
        return _users_code(entry.own_code)
    return _run_code(type(entry.algorithm).__module__)


def _problem_code(instance: Instance) -> object:
    problem = instance.problem
    if instance.own_code or not isinstance(problem, Benchmark):
        return _users_code(instance.own_code)
    return _run_code(type(problem).__module__), _run_code(problem.kernel.__module__)


def _users_code(code: OwnCode | None) -> object:
    assert code is not None
    used = module_input(sys.modules[code.module])
    content = own_code.inputs_of(code.module)[used] if used else code.module
    inner = code.module if used and used.kind == "package" else None
    return content, inner, _library_code()


def _scoring_code() -> object:
    code = (
        _module_code(indicators.__name__),
        _code(*_SCORING, "study/measures", "indicators", "operators"),
    )
    return code, _versions("numpy", "scipy", "moocore")


@cache
def _module_code(module: str) -> str:
    return digest(sources(module))


@cache
def _run_code(module: str) -> str:
    """A digest of one of our modules and its imports. To them a `Result` is only a container."""
    return digest(sources(module) - _files(*_BESIDE_A_RUN, "result.py"))


@cache
def _library_code() -> str:
    return digest(_files(*_LIBRARY) - _files(*_BESIDE_A_RUN))


@cache
def _package_contents() -> list[str | None]:
    files = sorted(file for file in PACKAGE.rglob("*.*") if "__pycache__" not in file.parts)
    return [file_digest(file) for file in files]


@cache
def _code(*parts: str) -> str:
    return digest(_files(*parts))


def _files(*parts: str) -> set[Path]:
    """These files of the package, and those in these folders."""
    paths = [PACKAGE / part for part in parts]
    return {file for path in paths for file in (path.rglob("*.py") if path.is_dir() else [path])}


@cache
def _versions(*packages: str) -> list[str]:
    return [version(package) for package in packages]


def _plain(value: Any) -> Any:
    if isinstance(value, np.ndarray):
        return [value.shape, hashlib.sha256(np.ascontiguousarray(value).tobytes()).hexdigest()]
    return repr(value)
