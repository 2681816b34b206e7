"""The store of raw runs: where each lies, and how it is read and written."""

from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from maoea.formats import run_file
from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.study.runs import identity, provenance
from maoea.study.runs.provenance import Provenance
from maoea.support.arrays import Floats
from maoea.support.files import slug, write_whole

_REMEDY = "Delete that file, and the same command redoes just that run"


class RunId(NamedTuple):
    """Which run of a study is meant."""

    study: Study
    entry: AlgorithmEntry
    instance: Instance
    seed: int

    @property
    def key(self) -> str:
        return identity.run_key(self.study, self.entry, self.instance)

    @property
    def path(self) -> Path:
        """Where it is stored. Only the key at the end of its folder's name identifies it."""
        folder = f"{slug(self.instance.name)}-m{self.instance.m}-{self.key}"
        return self.study.folder / "runs" / slug(self.entry.name) / folder / f"seed-{self.seed}.npz"


class StoredRun(NamedTuple):
    """What scoring needs of a run. Another tool's run has only the first two, at most."""

    objectives: Floats  # of the feasible members
    evaluations: int | None = None
    checkpoints: tuple[Floats, ...] = ()
    cpu_seconds: float | None = None
    provenance: Provenance | None = None


def load(run: RunId) -> StoredRun:
    """A stored run, or an error that names the file and the way out."""
    fields = read(run)
    ends = fields.get("checkpoint_ends", ())
    return StoredRun(
        objectives=fields["F"][(fields["G"] <= 0).all(axis=1)],
        evaluations=fields["evaluations"],
        checkpoints=tuple(np.split(fields["checkpoint_F"], ends[:-1])) if len(ends) else (),
        cpu_seconds=float(fields["cpu_seconds"]) if "cpu_seconds" in fields else None,
        provenance=provenance.stored_in(fields),
    )


def read(run: RunId, path: Path | None = None) -> dict[str, Any]:
    """The fields of the run's file, or of another file that holds this very run."""
    path = path or run.path
    try:
        fields = run_file.read(path)
    except ValueError as error:
        raise ValueError(f"{error}. {_REMEDY}") from error
    if str(fields.get("checksum")) != _checksum(run, fields):
        raise ValueError(f"{path} was altered, or replaced by another run. {_REMEDY}")
    return fields


def write(run: RunId, fields: dict[str, Any]) -> None:
    """Store a run. One that rested on other inputs is set aside, and serves if they come back."""
    path = run.path
    with suppress(FileNotFoundError, ValueError):
        if found := provenance.stored_in(read(run)):
            folder = path.parent / "outdated" / identity.key(found)
            write_whole(folder / path.name, path.read_bytes())
    kept = {name: value for name, value in fields.items() if name != "format_version"}
    run_file.write(path, kept | {"checksum": _checksum(run, fields)})


def is_up_to_date(run: RunId, fields: dict[str, Any]) -> bool:
    """Whether a run with these fields would be made in the same way today."""
    return provenance.is_up_to_date(run.study, run.entry, run.instance, fields)


def folders_with_key(study: Study, key: str) -> list[Path]:
    """Where any study under the same results/ keeps runs with this key."""
    return list(study.folder.parent.glob(f"*/runs/*/*-{key}"))


def reuse(run: RunId, folders: list[Path]) -> bool:
    """See that the run lies at its path, if it is up to date there or in one of these folders."""
    if run.path.exists() and is_up_to_date(run, read(run)):
        return True
    name = run.path.name
    for folder in folders:
        for copy in {folder / name, *folder.glob(f"outdated/*/{name}")} - {run.path}:
            try:
                fields = read(run, copy)
            except (ValueError, FileNotFoundError):
                continue
            if is_up_to_date(run, fields):
                write(run, fields)
                return True
    return False


def _checksum(run: RunId, fields: dict[str, Any]) -> str:
    """Ties a run's numbers to its key and seed, so that no other file can pass for it."""
    names = "X", "F", "G", "checkpoint_F", "checkpoint_ends"
    arrays = [fields.get(name) for name in names]
    return identity.key(run.key, run.seed, int(fields["evaluations"]), arrays)
