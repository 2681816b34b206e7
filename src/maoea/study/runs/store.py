"""The store of raw runs: where each lies, and the batches that make them.

Snakemake deletes the outputs of a job that starts or fails, and the runs must outlast that. So all
that it sees of a batch is a flag file, which is written last and lists a digest of each run.
"""

import json
import math
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from maoea.formats import run_file
from maoea.study.measures.references import needs_pool
from maoea.study.model import AlgorithmEntry, Experiment, Figure, Instance, Pair, Study, Table
from maoea.study.runs import execution, identity
from maoea.study.runs.inputs import file_digest
from maoea.support.arrays import Floats
from maoea.support.files import slug, write_whole
from maoea.support.numba_internals import while_compiling

_REMEDY = "Delete that file, and the same command redoes just that run"
_PROVENANCE = "evidence"  # its name in a stored run


@dataclass(frozen=True)
class Batch:
    """The runs of one job, as pairs of an instance and a seed."""

    entry: AlgorithmEntry
    runs: list[tuple[Instance, int]]
    flag_file: Path

    @property
    def order_to_redo(self) -> Path:
        """While this file exists, only the runs made after it count."""
        return self.flag_file.with_suffix(".redo")


class StoredRun(NamedTuple):
    """What scoring needs of a run. Another tool's run has only the first two, at most."""

    objectives: Floats  # of the feasible members
    evaluations: int | None = None
    checkpoints: tuple[Floats, ...] = ()
    cpu_seconds: float | None = None
    provenance: identity.Provenance | None = None


class _Run(NamedTuple):
    """Which run a file should hold."""

    study: Study
    entry: AlgorithmEntry
    instance: Instance
    seed: int

    @property
    def path(self) -> Path:
        return run_path(*self)


def run_path(study: Study, entry: AlgorithmEntry, instance: Instance, seed: int) -> Path:
    """Where a run is stored. Only the key at the end of its folder's name identifies it."""
    folder = f"{slug(instance.name)}-m{instance.m}-{identity.run_key(study, entry, instance)}"
    return study.folder / "runs" / slug(entry.name) / folder / f"seed-{seed}.npz"


@cache
def batches(study: Study, entry: AlgorithmEntry) -> list[Batch]:
    """An algorithm's runs, cut into the study's parts, and each part into jobs of like size."""
    if entry.algorithm is None:
        return []
    made, seeds = [], range(1, study.seeds + 1)
    for part in parts_of(study):
        runs = [(instance, seed) for owner, instance in part if owner is entry for seed in seeds]
        jobs = math.ceil(len(runs) / study.runs_per_job)
        for job in range(jobs):
            share = runs[job * len(runs) // jobs : (job + 1) * len(runs) // jobs]
            key = identity.key([(i.name, identity.run_key(study, entry, i), s) for i, s in share])
            flag_file = study.folder / "runs" / slug(entry.name) / f"batch-{key}.json"
            made.append(Batch(entry, share, flag_file))
    return made


def complete(study: Study, batch: Batch) -> Iterator[tuple[Instance, int, int]]:
    """Make the runs of a batch that no study here has stored yet, then write its flag file.

    After each instance it yields that, and how many of its runs were made and reused.
    """
    started, cpu_before, entry = time.time(), time.process_time(), batch.entry
    computed, files, inputs = 0, {}, []
    for instance, runs in groupby(batch.runs, key=lambda pair: pair[0]):
        seeds, new = [seed for _, seed in runs], 0
        key = identity.run_key(study, entry, instance)
        folders = list(study.folder.parent.glob(f"*/runs/*/*-{key}"))
        for seed in seeds:
            run = _Run(study, entry, instance, seed)
            if not _reuse(run, batch, folders):
                _put(run, _computed(*run))
                new += 1
            files[run.path.relative_to(batch.flag_file.parent).as_posix()] = file_digest(run.path)
            if identity.has_own_code(entry, instance) and (found := load(*run).provenance):
                inputs += [row for row in found["inputs"] if row not in inputs]
        computed += new
        yield instance, new, len(seeds) - new
    cpu = round(time.process_time() - cpu_before, 2)
    record = {"started": started, "computed": computed, "cpu_seconds": cpu, "files": files}
    if inputs:
        record |= {"inputs": inputs, "rewritten": identity.rewritten_inputs(study)}
    write_whole(batch.flag_file, json.dumps(record, indent=1))
    batch.order_to_redo.unlink(missing_ok=True)


def load(study: Study, entry: AlgorithmEntry, instance: Instance, seed: int) -> StoredRun:
    """A stored run, or an error that names the file and the way out."""
    run = _Run(study, entry, instance, seed)
    fields = _read(run, run.path)
    ends = fields.get("checkpoint_ends", ())
    return StoredRun(
        objectives=fields["F"][(fields["G"] <= 0).all(axis=1)],
        evaluations=fields["evaluations"],
        checkpoints=tuple(np.split(fields["checkpoint_F"], ends[:-1])) if len(ends) else (),
        cpu_seconds=float(fields["cpu_seconds"]) if "cpu_seconds" in fields else None,
        provenance=_provenance(fields),
    )


def check_inputs(study: Study) -> None:
    """Refuse to go on unless all finished batches have read what their inputs now hold.

    A file that the user's code itself rewrites is left out, since no two runs could agree on it.
    """
    entries = {entry for entry, instance in study.pairs if identity.has_own_code(entry, instance)}
    changed, rewritten = set[str](), set[str]()
    for batch in (batch for entry in entries for batch in batches(study, entry)):
        with suppress(FileNotFoundError):
            record = json.loads(batch.flag_file.read_bytes())
            changed |= identity.changed_inputs(record.get("inputs", []), study)
            rewritten.update(record.get("rewritten", []))
    if places := sorted(changed - rewritten):
        raise ValueError(
            f"{', '.join(places)} changed while the study was running, so its runs cannot be"
            " compared. Run the study again, which redoes the runs that are out of date"
        )


def audit(study: Study, batch: Batch, replay: bool) -> None:
    """Remove a flag file unless all its runs are there, unchanged, and still to be trusted.

    Only with `replay` is the start of a user's run repeated, which calls the user's code.
    """
    if batch.flag_file.exists() and not _is_sound(study, batch, replay):
        batch.flag_file.unlink(missing_ok=True)


def _is_sound(study: Study, batch: Batch, replay: bool) -> bool:
    try:
        digests = json.loads(batch.flag_file.read_text())["files"]
    except (ValueError, KeyError):
        return False
    for (instance, seed), (name, digest) in zip(batch.runs, digests.items(), strict=True):
        run, path = _Run(study, batch.entry, instance, seed), batch.flag_file.parent / name
        if file_digest(path) != digest:
            with suppress(FileNotFoundError):
                _read(run, path)  # a run that was damaged or replaced is refused by name
            return False
        try:
            if identity.has_own_code(batch.entry, instance) and not _holds(run, path, replay):
                return False
        except Exception:  # the user's code fails now, which its job will report
            return False
    return not batch.order_to_redo.exists()


def _read(run: _Run, path: Path) -> dict[str, Any]:
    """The fields of a file that holds this very run."""
    try:
        fields = run_file.read(path)
    except ValueError as error:
        raise ValueError(f"{error}. {_REMEDY}") from error
    if str(fields.get("checksum")) != _checksum(run, fields):
        raise ValueError(f"{path} was altered, or replaced by another run. {_REMEDY}")
    return fields


def _checksum(run: _Run, fields: dict[str, Any]) -> str:
    """Ties a run's numbers to its key and seed, so that no other file can pass for it."""
    names = "X", "F", "G", "checkpoint_F", "checkpoint_ends"
    arrays = [fields.get(name) for name in names]
    run_key = identity.run_key(run.study, run.entry, run.instance)
    return identity.key(run_key, run.seed, int(fields["evaluations"]), arrays)


def _provenance(fields: dict[str, Any]) -> identity.Provenance | None:
    return json.loads(str(fields[_PROVENANCE])) if _PROVENANCE in fields else None


def _holds(run: _Run, path: Path, replay: bool = True) -> bool:
    found = _provenance(_read(run, path))
    if found is None:
        return not identity.has_own_code(run.entry, run.instance)
    if not replay:
        return not identity.changed_inputs(found["inputs"], run.study)
    return identity.still_holds(found, run.study, run.entry, run.instance)


def _reuse(run: _Run, batch: Batch, folders: list[Path]) -> bool:
    """See that the run lies at its path, if this or any other study here has made it."""
    path = run.path
    if batch.order_to_redo.exists():
        return path.exists() and path.stat().st_mtime > batch.order_to_redo.stat().st_mtime
    if path.exists() and _holds(run, path):
        return True
    for folder in folders:
        for twin in (folder / path.name, *folder.glob(f"outdated/*/{path.name}")):
            with suppress(ValueError, FileNotFoundError):
                if _holds(run, twin):
                    _put(run, run_file.read(twin))
                    return True
    return False


def _put(run: _Run, fields: dict[str, Any]) -> None:
    """Store a run. One that rested on other inputs is set aside, and serves if they come back."""
    path = run.path
    with suppress(FileNotFoundError, ValueError):
        if (found := _provenance(_read(run, path))) is not None:
            aside = path.parent / "outdated" / identity.key(found) / path.name
            write_whole(aside, path.read_bytes())
    kept = {name: value for name, value in fields.items() if name != "format_version"}
    run_file.write(path, kept | {"checksum": _checksum(run, fields)})


def _computed(study: Study, entry: AlgorithmEntry, instance: Instance, seed: int) -> dict[str, Any]:
    setting = identity.setting_of(study, entry, instance)
    is_users = identity.has_own_code(entry, instance)
    if is_users:  # try the opening before the run, which may change the state of a user's module
        identity.provenance(study, entry, instance)
    else:
        _warm_up(study, entry, instance)
    with _stopwatch() as seconds:
        run = execution.execute(setting, seed)
    fields = vars(run.result) | {"cpu_seconds": sum(seconds)}
    if run.checkpoints:
        fields["checkpoint_F"] = np.concatenate(run.checkpoints)
        fields["checkpoint_ends"] = np.cumsum([len(points) for points in run.checkpoints])
    if is_users:
        fields[_PROVENANCE] = json.dumps(identity.provenance(study, entry, instance))
    return fields


@cache
def _warm_up(study: Study, entry: AlgorithmEntry, instance: Instance) -> None:
    """Load the compiled code, so that the first run's time does not include that."""
    execution.opening(identity.setting_of(study, entry, instance), populations=2)


@contextmanager
def _stopwatch() -> Iterator[list[float]]:
    """Yields a list whose sum, afterwards, is the CPU time spent on anything but compiling."""
    marks: list[float] = []

    def start() -> None:
        marks.append(-time.process_time())

    def stop() -> None:
        marks.append(time.process_time())

    start()
    with while_compiling(started=stop, ended=start):
        yield marks
    stop()


def needed_by(study: Study, item: Table | Figure) -> set[Pair]:
    """The pairs whose runs a table or a figure rests on."""
    if isinstance(item, Table):
        return _needed(study, item.experiment, item.instances)
    instances = [item.instance] if item.instance else item.experiment.instances
    return _needed(study, item.experiment, instances)


@cache
def parts_of(study: Study) -> list[list[Pair]]:
    """The pairs that the very same experiments, tables and figures need form one part.

    The paper's study has eight: the ablation's two variants, the constrained problems, the four
    instances of Figs. 4 to 7, the rest of DTLZ, and the rest of WFG.
    """
    needs = [_needed(study, experiment, experiment.instances) for experiment in study.experiments]
    needs += [needed_by(study, table) for table in study.tables]
    needs += [needed_by(study, figure) for figure in study.figures]
    parts: dict[tuple[bool, ...], list[Pair]] = {}
    for pair in study.pairs:
        parts.setdefault(tuple(pair in needed for needed in needs), []).append(pair)
    return list(parts.values())


def _needed(study: Study, experiment: Experiment, instances: Sequence[Instance]) -> set[Pair]:
    """A pooled front is made of every algorithm's runs, those of other experiments included."""
    shown = {(entry, instance) for entry in experiment.algorithms for instance in instances}
    pooled = {instance for instance in instances if needs_pool(instance.problem)}
    return shown | {(entry, instance) for entry, instance in study.pairs if instance in pooled}
