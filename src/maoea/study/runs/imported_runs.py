"""A folder of another tool's results, as one more algorithm of a study."""

import re
from fnmatch import fnmatch
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from maoea.problems import NAMES
from maoea.problems.problem import Problem, signs
from maoea.study.measures.doubts import caught_doubts, has_doubtful_sign
from maoea.study.model import AlgorithmEntry, ImportedRuns, Instance, Study
from maoea.study.readers import read_runs
from maoea.study.readers.feasibility import feasible_points
from maoea.study.runs.inputs import file_digest
from maoea.support.arrays import Floats

# Other tools have these problems, whose names end in one of ours.
_LOOK_ALIKES = ("C1-DTLZ3", "C3-DTLZ1", *(f"DC{c}-DTLZ{k}" for c in (1, 2, 3) for k in (1, 3)))


class ImportedRun(NamedTuple):
    """A run of another tool."""

    objectives: Floats  # of the feasible points, with the problem's own signs
    file: Path
    doubts: list[str]  # what the reader has warned of, in that file or in this run
    n_var: int | None = None  # the number of variables that the file states, if it is not ours


def files_of(study: Study, entry: AlgorithmEntry, instance: Instance) -> list[Path]:
    """The files whose path in the folder has the problem and its objectives, as in WFG4_m10."""
    names = {*NAMES, *_LOOK_ALIKES, *(i.name for i in study.instances(entry))}
    wanted = _words(instance.name)
    # A path with C1-DTLZ1 also has DTLZ1 in it, but belongs to the longer name.
    longer = [words for words in map(_words, names) if wanted in words and words != wanted]

    def has(name: str, path: str) -> bool:  # PlatEMO puts the population between: WFG4_N100_M10
        return name in path and bool(re.search(rf"{name}(n \d+ )?m {instance.m} ", path))

    return [
        file
        for file, path in _listing(study, entry)
        if has(wanted, path) and not any(has(other, path) for other in longer)
    ]


@cache
def digests_of(study: Study, entry: AlgorithmEntry, instance: Instance) -> list[str | None]:
    """The contents of those files when this process first looked. Scores are named after them."""
    return [file_digest(file) for file in files_of(study, entry, instance)]


@lru_cache(maxsize=1)
def runs_of(study: Study, entry: AlgorithmEntry, instance: Instance) -> list[ImportedRun]:
    """Exactly as many runs as there are seeds, in the files' order."""
    assert entry.files is not None
    files = files_of(study, entry, instance)
    hint = "If only some of its files hold objectives, name them: pattern: 'FUN*'"
    if entry.files.pattern == "*":
        for file in files:
            if re.match(r"VAR(?![a-zA-Z])", file.name):
                raise ValueError(f"{file} is named as jMetal names variables. {hint}")
    try:
        runs = [run for file in files for run in _read(file, entry.files, instance.problem)]
    except ValueError as error:
        raise ValueError(f"{error}. {hint}") from error
    for file, digest in zip(files, digests_of(study, entry, instance), strict=True):
        if file_digest(file) != digest:
            raise ValueError(f"{file} changed while the study was running: start again")
    if len(runs) != study.seeds:
        raise ValueError(
            f"{entry.files.folder} has {len(runs)} runs of {entry.name} on {instance.name}"
            f" with {instance.m} objectives, and the study asks for {study.seeds} (seeds). Their"
            f" files or folders must have {instance.name}_m{instance.m} in their names. {hint}"
        )
    return runs


def check_signs(study: Study, entry: AlgorithmEntry, instance: Instance, trusted: Floats) -> None:
    """Refuse files whose maximised objectives may be negated, to judge by the trusted points."""
    assert entry.files is not None
    if entry.files.negated is not None:
        return
    runs = [run.objectives for run in runs_of(study, entry, instance)]
    for k in instance.problem.maximize:
        if has_doubtful_sign(runs, trusted, k, is_stated=False):
            raise ValueError(f"{entry.files.folder}: state the sign of objective {k + 1}: negated")


def _read(file: Path, source: ImportedRuns, problem: Problem) -> list[ImportedRun]:
    with caught_doubts() as about_file:
        tables = read_runs(file, problem, source.layout)
    name = file.relative_to(source.folder).as_posix()  # a table must not show where the folder lies
    runs = []
    for number, table in enumerate(tables, 1):
        points = table * signs(problem) if source.negated else table
        with caught_doubts() as about_run:
            points = feasible_points(points, problem, f"{file}, run {number}")
        doubts = [doubt.replace(str(file), name) for doubt in about_file + about_run]
        runs.append(ImportedRun(points, file, doubts))
    return runs


@cache
def _listing(study: Study, entry: AlgorithmEntry) -> list[tuple[Path, str]]:
    assert entry.files is not None
    folder, pattern = entry.files.folder, entry.files.pattern
    if not folder.is_dir():
        raise ValueError(f"{folder} is not a folder")
    found = [file.relative_to(folder) for file in folder.rglob("*") if file.is_file()]
    shown = [file for file in found if not any(part.startswith((".", "~$")) for part in file.parts)]
    chosen = [f for f in shown if fnmatch(f.name, pattern) or fnmatch(f.as_posix(), pattern)]
    chosen.sort(key=lambda file: re.sub(r"[0-9]+", lambda n: n[0].zfill(12), file.as_posix()))
    return [(folder / file, _words(file.as_posix())) for file in chosen]


def _words(text: str) -> str:
    """Runs of letters and of digits, in lower case, each between spaces."""
    text = re.sub("minus(?=dtlz|wfg)", "minus ", text.lower())  # PlatEMO's MinusDTLZ1
    return " " + " ".join(re.findall(r"[^\W\d_]+|\d+", text)) + " "
