"""From raw runs to scores."""

import json
from collections.abc import Set
from contextlib import suppress
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import groupby
from pathlib import Path
from typing import Any, TypedDict

import numpy as np

from maoea.study.measures.indicators import score
from maoea.study.measures.references import Reference, needs_pool
from maoea.study.measures.run_notes import RunNotes, is_far_from
from maoea.study.model import AlgorithmEntry, Instance, Pair, Study
from maoea.study.runs import identity, imported_runs, provenance
from maoea.study.runs.inputs import file_digest
from maoea.study.runs.parts import parts_of
from maoea.study.scores.pooling import pool_file, reference_of, stored_run
from maoea.support.arrays import Floats
from maoea.support.files import write_whole

_RUNS_IN_A_GROUP = 1_000  # a job takes seconds to start and to make its fronts


class ScoredRun(TypedDict):
    """Scores are in the order of the study's indicators."""

    seed: int
    evaluations: int | None
    scores: list[float]
    checkpoints: list[tuple[int, list[float]]]  # the evaluations and the scores of each
    cpu_seconds: float | None
    remark: str


@dataclass(frozen=True, eq=False)
class Group:
    """The pairs that one job scores into one file."""

    study: Study
    pairs: list[Pair]

    @cached_property
    def file(self) -> Path:
        key = identity.key([identity.score_key(self.study, *pair) for pair in self.pairs])
        return self.study.folder / "scores" / f"group-{key}.json"

    @cached_property
    def fronts(self) -> list[Path]:
        """The pooled fronts that its runs are scored against."""
        instances = dict.fromkeys(instance for _, instance in self.pairs)
        return [pool_file(self.study, i) for i in instances if needs_pool(i.problem)]


@cache
def groups(study: Study) -> list[Group]:
    """In each part of a study, as many algorithms as fit share a job, and so their fronts."""
    made = []
    for part in parts_of(study):
        filling: list[Pair] = []
        for _, pairs in groupby(part, key=lambda pair: pair[0]):
            of_one_algorithm = list(pairs)
            if filling and len(filling + of_one_algorithm) * study.seeds > _RUNS_IN_A_GROUP:
                made.append(Group(study, filling))
                filling = []
            filling += of_one_algorithm
        made.append(Group(study, filling))
    return made


def groups_with(study: Study, pairs: Set[Pair]) -> list[Group]:
    """The groups that hold any of these pairs."""
    return [group for group in groups(study) if not pairs.isdisjoint(group.pairs)]


def write_scores(group: Group) -> None:
    """Score every run of a group. Its file has a list of runs for each pair."""
    study = group.study
    scored = {}
    for instance in dict.fromkeys(instance for _, instance in group.pairs):
        reference = reference_of(study, instance)
        for entry, met in group.pairs:
            if met is instance:
                scored[entry, instance] = _scored_runs(study, entry, instance, reference)
    content = [scored[pair] for pair in group.pairs]
    fronts = [file_digest(front) for front in group.fronts]
    checksum = identity.key(group.file.name, content, fronts)
    write_whole(group.file, json.dumps({"runs": content, "fronts": fronts, "checksum": checksum}))


def read_scores(study: Study, pairs: Set[Pair]) -> dict[Pair, list[ScoredRun]]:
    """The scored runs of these pairs, in the order of runs.csv."""
    found: dict[Pair, list[ScoredRun]] = {}
    for group in groups_with(study, pairs):
        found |= zip(group.pairs, _stored(group)["runs"], strict=True)
    return {pair: found[pair] for pair in study.pairs if pair in pairs}


def is_up_to_date(group: Group) -> bool:
    """Whether the group's file is as it was written, and so are the fronts that it rests on."""
    try:
        return bool(_stored(group)["fronts"] == [file_digest(front) for front in group.fronts])
    except (FileNotFoundError, ValueError):
        return False


def _stored(group: Group) -> dict[str, Any]:
    with suppress(ValueError, KeyError, TypeError):
        stored = json.loads(group.file.read_bytes())
        if stored["checksum"] == identity.key(group.file.name, stored["runs"], stored["fronts"]):
            return dict(stored)
    raise ValueError(f"{group.file} is damaged. Run the study again, which makes it anew")


def _scored_runs(
    study: Study, entry: AlgorithmEntry, instance: Instance, reference: Reference
) -> list[ScoredRun]:
    if entry.files and needs_pool(instance.problem):
        imported_runs.check_signs(study, entry, instance, _points_of_own_runs(study, instance))
    runs = []
    for seed in range(1, study.seeds + 1):
        try:
            runs.append(_scored(study, entry, instance, seed, reference))
        except ValueError as error:
            where = f"run {seed} of {entry.name} on {instance.title}"
            if entry.files:
                where += f", from {imported_runs.runs_of(study, entry, instance)[seed - 1].file}"
            raise ValueError(f"{where}: {error}") from error
    return runs


def _scored(
    study: Study, entry: AlgorithmEntry, instance: Instance, seed: int, reference: Reference
) -> ScoredRun:
    run = stored_run(study, entry, instance, seed)
    checkpoints = [
        (evaluations, [score(points, reference, name) for name in study.indicators])
        for evaluations, points in zip(instance.checkpoints, run.checkpoints, strict=False)
    ]
    points = len(run.objectives)
    # The paper's tables stay as it printed them.
    is_odd = is_far_from(points, instance.population) and not study.is_paper
    theirs = imported_runs.runs_of(study, entry, instance)[seed - 1] if entry.files else None
    notes = RunNotes(
        points=points if is_odd else None,
        repeats=not run.provenance or provenance.repeats(run.provenance, study, entry, instance),
        outliers=reference.outliers,
        flat_objectives=reference.flat_objectives,
        n_var=theirs.n_var if theirs else None,
    )
    return ScoredRun(
        seed=seed,
        evaluations=run.evaluations,
        scores=[score(run.objectives, reference, name) for name in study.indicators],
        checkpoints=checkpoints,
        cpu_seconds=run.cpu_seconds,
        remark=notes.as_cell(),
    )


def _points_of_own_runs(study: Study, instance: Instance) -> Floats:
    """Unlike those in another tool's files, these are sure to have the problem's own signs."""
    run_here = [entry for entry, met in study.pairs if met is instance and entry.algorithm]
    sets = [stored_run(study, entry, instance, 1).objectives for entry in run_here]
    return np.vstack([np.empty((0, instance.m)), *sets])
