"""A folder of another tool's results, as one more algorithm of a study."""

import re
from dataclasses import replace
from fnmatch import fnmatch
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from maoea.problems import NAMES
from maoea.problems.problem import Problem
from maoea.study.measures import plausibility
from maoea.study.measures.references import needs_pool, reference_for
from maoea.study.model import AlgorithmEntry, ImportedRuns, Instance, Study
from maoea.study.readers.layout import Run, option
from maoea.study.runs.inputs import file_digest
from maoea.support.arrays import Floats

# Other tools have these problems, whose names end in one of ours.
_LOOK_ALIKES = ("C1-DTLZ3", "C3-DTLZ1", *(f"DC{c}-DTLZ{k}" for c in (1, 2, 3) for k in (1, 3)))


class ImportedRun(NamedTuple):
    """A run of another tool."""

    objectives: Floats  # of the feasible points, with the problem's own signs
    file: Path
    as_read: Run
    place: str  # for a message

    @property
    def n_var(self) -> int | None:
        """The number of variables that the file states, if it is not the problem's."""
        return self.as_read.n_var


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
    problem = instance.problem
    reference = None if needs_pool(problem) else reference_for(problem, "independent")
    runs = []
    for file in files:
        try:
            found = _read(file, entry.files, problem)
        except ValueError as error:
            is_odd = entry.files.pattern == "*" and len({file.suffix for file in files}) > 1
            raise ValueError(f"{error}. {hint}" if is_odd else str(error)) from error
        for number, run in enumerate(found, 1):
            place = f"{file}, run {number}"
            points = plausibility.checked_points(run, problem, reference, entry.files.layout, place)
            runs.append(ImportedRun(points, file, run, place))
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
    """Where there is no front to tell the signs by, the points of the study's own runs do."""
    for run in runs_of(study, entry, instance):
        plausibility.check_signs(run.as_read, instance.problem, trusted, run.place)


def _read(file: Path, source: ImportedRuns, problem: Problem) -> list[Run]:
    from maoea.study.readers.formats import read_runs  # most studies do not need pandas here

    runs = read_runs(file, problem, source.layout)
    algorithms = list(dict.fromkeys(run.labels.get("algorithm") for run in runs))
    if len(algorithms) > 1 and source.layout.run_column is None:
        rule = option("keep", f"algorithm={algorithms[0]}")
        raise ValueError(f"{file}: it has several algorithms. Give each an entry, with {rule}")
    if source.negated is None:
        return runs
    return [_with_signs(run, problem, "-" if source.negated else "+") for run in runs]


def _with_signs(run: Run, problem: Problem, sign: str) -> Run:
    """The key `negated` gives this sign to each maximised objective that `columns` gave none."""
    unsigned = [k for k in problem.maximize if k not in run.signs]
    points = run.points.copy()
    if sign == "-":
        points[:, unsigned] *= -1
    return replace(run, points=points, signs=run.signs | dict.fromkeys(unsigned, sign))


@cache
def _listing(study: Study, entry: AlgorithmEntry) -> list[tuple[Path, str]]:
    assert entry.files is not None
    folder = entry.files.folder
    pattern = entry.files.pattern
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
