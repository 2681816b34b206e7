"""For a problem without a known front, the non-dominated points of all runs stand in for one."""

import io
from dataclasses import replace
from pathlib import Path

import numpy as np

from maoea.operators.dominance import non_dominated
from maoea.problems.problem import signs
from maoea.study.measures import references
from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.study.runs import identity, imported_runs, store
from maoea.support.arrays import Flags, Floats
from maoea.support.files import slug, write_whole

_GAP = 3
_LONGEST_TAIL = 30
_WORST_TRADE = 20


def stored_run(
    study: Study, entry: AlgorithmEntry, instance: Instance, seed: int
) -> store.StoredRun:
    """One of the study's own runs, or one of another tool's."""
    if entry.files:
        run = imported_runs.runs_of(study, entry, instance)[seed - 1]
        return store.StoredRun(run.objectives, entry.files.budget_on(instance.name))
    return store.load(store.RunId(study, entry, instance, seed))


def pool_file(study: Study, instance: Instance) -> Path:
    """Where an instance's pooled front goes."""
    name = f"{slug(instance.name)}-m{instance.m}-{identity.pool_key(study, instance)}.npy"
    return study.folder / "fronts" / name


def write_pool(study: Study, instance: Instance) -> None:
    """Pool the last populations of every algorithm and seed. A repeated point counts once."""
    algorithms = [entry for entry, met in study.pairs if met is instance]
    seeds = range(1, study.seeds + 1)
    sets = [
        stored_run(study, entry, instance, seed).objectives
        for entry in algorithms
        for seed in seeds
    ]
    points = np.unique(np.concatenate(sets), axis=0)
    buffer = io.BytesIO()
    np.save(buffer, points[non_dominated(points * signs(instance.problem))])
    write_whole(pool_file(study, instance), buffer.getvalue())


def reference_of(study: Study, instance: Instance) -> references.Reference:
    """What the study scores the runs on an instance against."""
    if not references.needs_pool(instance.problem):
        return references.reference_for(instance.problem, study.scoring)
    file = pool_file(study, instance)
    try:
        pooled = np.load(file)
    except (ValueError, EOFError) as error:
        raise ValueError(f"{file} is damaged. Delete it, and it is made again") from error
    is_outlier = outliers(pooled * signs(instance.problem))
    reference = references.reference_for(instance.problem, study.scoring, pooled[~is_outlier])
    return replace(reference, outliers=int(is_outlier.sum()))


def outliers(front: Floats) -> Flags:
    """Flag the dominance-resistant points: those that lie far out, and gain next to nothing by it.

    A point's reach is its largest distance from an objective's best value, in that objective's
    `_unit`. It is an outlier if it reaches beyond the front's `_end` and if, beside some point that
    does not, it loses over 20 times what it gains.
    """
    flags = np.full(len(front), False)
    if not len(front):
        return flags
    distances = front - front.min(axis=0)
    points = distances / [_unit(column) for column in distances.T]
    reach = points.max(axis=1)
    is_beyond = reach > _end(reach)
    near = points[~is_beyond]
    for row in np.flatnonzero(is_beyond):
        excess = points[row] - near
        loss = np.maximum(excess, 0).sum(axis=1)
        gain = np.maximum(-excess, 0).sum(axis=1)
        flags[row] = (loss > _WORST_TRADE * gain).any()
    return flags


def _end(reach: Floats) -> float:
    """A true front can have a long, thin tail. So it ends only where the next reach is over 3 times
    the last. If no such gap comes within 30 units, the tail is made of outliers, and it ends at 3.
    """
    end = 1.0
    for step in np.sort(reach):
        if step > _GAP * end:
            break
        end = max(end, step)
    return end if end <= _LONGEST_TAIL else _GAP


def _unit(distances: Floats) -> float:
    """The distance from an objective's best value that holds nine tenths of the worse values."""
    worse = distances[distances > 0]
    return float(np.quantile(worse, 0.9, method="lower")) if len(worse) else 1.0
