"""Where a study's settings are not those behind the published cells that it is compared with.

An algorithm that a study lists by name alone has the library's defaults, even under
``extends: paper``. Without a remark, a gap that those cause would look like a failed replication.
"""

from collections.abc import Iterable
from functools import cache
from typing import Any

from maoea.algorithms.base import Algorithm, options_of
from maoea.paper.cells import published
from maoea.problems.benchmark import Benchmark
from maoea.report.text import listed
from maoea.study.file.loading import load_study
from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.support.files import bundled

_MOST_VARIANTS = 5  # that a remark describes one by one


@cache
def papers_study() -> Study:
    """The study that holds the paper's settings."""
    return load_study(str(bundled("config/paper.yaml")))


def remarks(
    study: Study, pairs: Iterable[tuple[AlgorithmEntry, Instance]] | None = None
) -> list[str]:
    """One remark that names all such settings, or none. It covers these pairs, or the study."""
    compared = [pair for pair in pairs or study.pairs if published.cells_of(*pair)]
    if study.published == "none" or not compared:
        return []
    paper = papers_study()
    if not paper.is_paper:
        return ["config/paper.yaml has been edited, so these settings may not be the paper's."]
    shared = changes(_of_study(study), _of_study(paper))
    sentences = [f"All runs: {listed(shared)}."] if shared else []
    sentences += _about_algorithms(dict.fromkeys(entry for entry, _ in compared))
    sentences += _about_instances(list(dict.fromkeys(instance for _, instance in compared)))
    return [" ".join(["These settings are not the paper's.", *sentences])] if sentences else []


def changes(used: dict[str, Any], usual: dict[str, Any]) -> list[str]:
    """Each setting that differs, in the form "parents=random instead of older"."""
    return [
        f"{name}={value} instead of {usual[name]}"
        for name, value in used.items()
        if name in usual and value != usual[name]
    ]


def papers_algorithm(family: str) -> Algorithm:
    """One of the paper's algorithms, with the options that it has there."""
    for entry in papers_study().algorithms:
        if entry.algorithm and entry.family == family:
            return entry.algorithm
    raise ValueError(f"config/paper.yaml has been edited, and no longer has {family}")


def changes_to_instance(instance: Instance) -> list[str]:
    """How an instance with published cells differs from the paper's."""
    by_name = {(known.name, known.m): known for known in papers_study().all_instances}
    papers = by_name.get((instance.problem.name, instance.m))
    if papers is None:  # config/paper.yaml has been edited
        return []
    found = changes(_of_instance(instance), _of_instance(papers))
    assert isinstance(instance.problem, Benchmark) and isinstance(papers.problem, Benchmark)
    if instance.problem.kernel is not papers.problem.kernel:  # only WFG1 has two
        found.append("rounded=False instead of True")
    return found


def _of_study(study: Study) -> dict[str, Any]:
    return {"seeds": study.seeds, "scale": bool(study.scale)}


def _of_instance(instance: Instance) -> dict[str, Any]:
    return {
        "evaluations": instance.evaluations,
        "population": instance.population,
        "n_var": instance.problem.n_var,
    }


def _about_algorithms(entries: Iterable[AlgorithmEntry]) -> list[str]:
    """A sentence each. A variant that runs beside the paper's own form differs on purpose."""
    found = {entry: _changes_to_algorithm(entry) for entry in entries}
    changed = [entry for entry in found if found[entry]]
    as_in_paper = {entry.family for entry in found if not found[entry]}
    variants = [entry for entry in changed if entry.family in as_in_paper]
    if len(variants) <= _MOST_VARIANTS:
        return [f"{entry.name}: {listed(found[entry])}." for entry in changed]
    return [
        *(f"{entry.name}: {listed(found[entry])}." for entry in changed if entry not in variants),
        f"{len(variants)} algorithms, such as {variants[0].name}, are variants of others that have"
        " the paper's options: the study file has their settings.",
    ]


def _changes_to_algorithm(entry: AlgorithmEntry) -> list[str]:
    if entry.algorithm is None:
        return ["runs from files, whose settings are not known"]
    papers = papers_algorithm(entry.family)
    found = changes(options_of(entry.algorithm), options_of(papers))
    found += changes({"scale": entry.scale or False}, {"scale": False})
    return found if type(entry.algorithm) is type(papers) else [*found, "the study's own code"]


def _about_instances(instances: list[Instance]) -> list[str]:
    """A sentence for each change, with the instances that share it."""
    sharing: dict[str, list[Instance]] = {}
    for instance in instances:
        for change in changes_to_instance(instance):
            sharing.setdefault(change, []).append(instance)
    return [f"{_named(some, instances)}: {change}." for change, some in sharing.items()]


def _named(some: list[Instance], out_of: list[Instance]) -> str:
    """These instances, in as few words as tell them from the others."""
    names, sizes = dict.fromkeys(i.name for i in some), dict.fromkeys(i.m for i in some)
    if some == out_of:
        return "All problems"
    if some == [instance for instance in out_of if instance.name in names]:
        return listed(names)
    if some == [instance for instance in out_of if instance.m in sizes]:
        return f"With m = {listed(sizes)}"
    return listed(f"{instance.name} (m = {instance.m})" for instance in some)
