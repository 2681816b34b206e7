"""A batch is the runs of one job.

Snakemake deletes the outputs of a job that starts or fails, and the runs must outlast that. So all
that it sees of a batch is a flag file, which is written last and lists a digest of each run.
"""

import json
import math
import time
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any

from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.study.runs import computing, identity, manifest, provenance, store
from maoea.study.runs.inputs import file_digest
from maoea.study.runs.parts import parts_of
from maoea.study.runs.store import RunId
from maoea.support.files import slug, write_whole


@dataclass(frozen=True, eq=False)
class Batch:
    """Some runs of one algorithm."""

    entry: AlgorithmEntry
    runs: list[RunId]
    flag_file: Path

    @property
    def force_marker(self) -> Path:
        """While this file exists, only the runs made after it count."""
        return self.flag_file.with_suffix(".force")


@cache
def batches_of(study: Study, entry: AlgorithmEntry) -> list[Batch]:
    """An algorithm's runs, cut into the study's parts, and each part into jobs of like size."""
    if entry.algorithm is None:
        return []
    made = []
    for part in parts_of(study):
        instances = [instance for owner, instance in part if owner is entry]
        seeds = range(1, study.seeds + 1)
        runs = [RunId(study, entry, instance, seed) for instance in instances for seed in seeds]
        jobs = math.ceil(len(runs) / study.runs_per_job)
        for job in range(jobs):
            share = runs[job * len(runs) // jobs : (job + 1) * len(runs) // jobs]
            key = identity.key([(run.instance.name, run.key, run.seed) for run in share])
            flag_file = study.folder / "runs" / slug(entry.name) / f"batch-{key}.json"
            made.append(Batch(entry, share, flag_file))
    return made


def all_batches(study: Study) -> list[Batch]:
    return [batch for entry in study.algorithms for batch in batches_of(study, entry)]


def complete(study: Study, batch: Batch) -> Iterator[tuple[Instance, int, int]]:
    """Make the runs of a batch that no study here has stored yet, then write its flag file.

    After each instance it yields that, and how many of its runs were made and reused.
    """
    started = time.time()
    cpu_before = time.process_time()
    computed = 0
    for instance, group in groupby(batch.runs, key=lambda run: run.instance):
        runs = list(group)
        folders = store.folders_with_key(study, runs[0].key)
        new = 0
        for run in runs:
            if not _reuse(run, batch, folders):
                store.write(run, computing.compute(run))
                new += 1
        computed += new
        yield instance, new, len(runs) - new
    record = {
        "started": started,
        "computed": computed,
        "cpu_seconds": round(time.process_time() - cpu_before, 2),
        "bytes": sum(run.path.stat().st_size for run in batch.runs),
        "made_by": manifest.made_by(),
        "files": _digests(batch),
        **_inputs(study, batch),
    }
    write_whole(batch.flag_file, json.dumps(record, indent=1))
    batch.force_marker.unlink(missing_ok=True)


def is_up_to_date(study: Study, batch: Batch, call_own_code: bool) -> bool:
    """Whether the batch is complete, with its runs as they were written and still to be trusted.

    Without `call_own_code`, a hidden input is not looked for.
    """
    record = _record(batch)
    if batch.force_marker.exists() or record.get("files") != _digests(batch):
        return False
    if provenance.changed_inputs(record.get("inputs", []), study):
        return False
    if not call_own_code:
        return True
    try:
        return all(store.is_up_to_date(run, store.read(run)) for run in _runs_of_own_code(batch))
    except Exception:  # the user's code fails now, which its job will report
        return False


def check_inputs(study: Study) -> None:
    """Refuse to go on unless all finished batches have read what their inputs now hold.

    A file that the user's code itself rewrites is left out, since no two runs could agree on it.
    """
    changed: set[str] = set()
    rewritten: set[str] = set()
    for entry in {pair[0] for pair in study.pairs if provenance.has_own_code(*pair)}:
        for record in map(_record, batches_of(study, entry)):
            changed |= provenance.changed_inputs(record.get("inputs", []), study)
            rewritten.update(record.get("rewritten", []))
    if places := sorted(changed - rewritten):
        raise ValueError(
            f"{', '.join(places)} changed while the study was running, so its runs cannot be"
            " compared. Run the study again, which redoes the runs that are out of date"
        )


def _reuse(run: RunId, batch: Batch, folders: list[Path]) -> bool:
    if not batch.force_marker.exists():
        return store.reuse(run, folders)
    return run.path.exists() and run.path.stat().st_mtime > batch.force_marker.stat().st_mtime


def _record(batch: Batch) -> dict[str, Any]:
    """The content of the flag file. A missing or damaged one says nothing."""
    try:
        return dict(json.loads(batch.flag_file.read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):
        return {}


def _digests(batch: Batch) -> dict[str, str | None]:
    paths = (run.path for run in batch.runs)
    return {f"{path.parent.name}/{path.name}": file_digest(path) for path in paths}


def _inputs(study: Study, batch: Batch) -> dict[str, object]:
    """All that the batch's runs of a user's code have read, and what of that they rewrote."""
    inputs: provenance.InputRows = []
    for run in _runs_of_own_code(batch):
        if found := store.load(run).provenance:
            inputs += [row for row in found["inputs"] if row not in inputs]
    return {"inputs": inputs, "rewritten": provenance.rewritten_inputs(study)} if inputs else {}


def _runs_of_own_code(batch: Batch) -> list[RunId]:
    return [run for run in batch.runs if provenance.has_own_code(run.entry, run.instance)]
