"""Runs of different problems never meet in a table, even if what changed was read outside Python.

Code that answers differently in every process looks just like a change, and is no reason to stop.
So where this process disagrees with a stored run, a new process is asked for a second opinion.
"""

from collections import Counter
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import numpy as np

from maoea.study.model import Pair
from maoea.study.runs import final_designs, provenance, store
from maoea.study.scores.scoring import Group
from maoea.workflow.job import Job


def check(job: Job, pairs: list[Pair]) -> None:
    """Refuse the stored runs of these pairs if the user's code no longer agrees with them."""
    for entry, instance in pairs:
        if provenance.has_own_code(entry, instance) and _has_changed(job, (entry, instance)):
            raise ValueError(
                f"something that {entry.name} on {instance.title} reads outside Python changed"
                " while the study was running, so its runs cannot be compared. Run it again"
            )


def check_across(job: Job, groups: list[Group]) -> None:
    """`check` the runs on each instance that several groups share. Those were scored apart."""
    counts = Counter(i for group in groups for i in {instance for _, instance in group.pairs})
    pairs = [pair for group in groups for pair in group.pairs]
    check(job, [(entry, i) for entry, i in pairs if i.own_code and counts[i] > 1])


def _has_changed(job: Job, pair: Pair) -> bool:
    study = job.study
    entry, instance = pair
    position = study.pairs.index(pair)
    for seed in range(1, study.seeds + 1):
        found = store.load(store.RunId(study, entry, instance, seed)).provenance
        assert found is not None
        if found["first_generations"] and not provenance.repeats(found, study, entry, instance):
            ours = provenance.first_generations_digest(study, entry, instance)
            return _in_a_new_process(_starts_alike, job.plan_file, position, ours)
        sample = found["final_designs"]
        if sample and final_designs.has_changed(instance.problem, sample):
            values = final_designs.evaluate(instance.problem, np.array(sample["X"]))
            sample["values"] = values.tolist()
            return _in_a_new_process(_answers_alike, job.plan_file, position, sample)
    return False


def _in_a_new_process(function: Callable[..., bool], *arguments: Any) -> bool:
    with ProcessPoolExecutor(1, get_context("spawn")) as pool:
        return pool.submit(function, *arguments).result()


def _starts_alike(plan_file: Path, position: int, digest: str) -> bool:
    study = Job(plan_file, "", [], []).study
    return provenance.first_generations_digest(study, *study.pairs[position]) == digest


def _answers_alike(plan_file: Path, position: int, sample: final_designs.Sample) -> bool:
    _, instance = Job(plan_file, "", [], []).study.pairs[position]
    return not final_designs.has_changed(instance.problem, sample)
