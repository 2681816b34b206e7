"""The jobs of the rules that have many, each under the wildcard that names it, and their inputs."""

from collections.abc import Iterable
from pathlib import Path
from typing import TypeVar

from maoea.study.file.presentation import all_figures
from maoea.study.measures.references import needs_pool
from maoea.study.model import Figure, Instance, Pair, Study, Table
from maoea.study.runs.batches import Batch, all_batches
from maoea.study.runs.parts import needed_by
from maoea.study.scores import pooling, scoring
from maoea.support.files import slug

Item = TypeVar("Item", Table, Figure)


def batches(study: Study) -> dict[tuple[str, str], Batch]:
    """For the rule run, by the algorithm's folder and the batch's key."""
    return {
        (slug(batch.entry.name), batch.flag_file.stem.removeprefix("batch-")): batch
        for batch in all_batches(study)
    }


def pooled(study: Study) -> dict[str, Instance]:
    """For the rule pool: the instances that have no known front."""
    instances = (instance for instance in study.all_instances if needs_pool(instance.problem))
    return {pooling.pool_file(study, instance).stem: instance for instance in instances}


def groups(study: Study) -> dict[str, scoring.Group]:
    """For the rule score."""
    return {group.file.stem.removeprefix("group-"): group for group in scoring.groups(study)}


def tables(study: Study) -> dict[str, Table]:
    return {slug(table.name): table for table in study.tables}


def figures(study: Study) -> dict[str, Figure]:
    return {slug(figure.name): figure for figure in all_figures(study)}


def of_all_runs(study: Study, items: dict[str, Item]) -> dict[str, Item]:
    """The tables or figures that wait for all of the study's scores. One job writes all of them."""
    return {
        name: item
        for name, item in items.items()
        if scoring.groups_with(study, needed_by(study, item)) == scoring.groups(study)
    }


def runs_on(study: Study, instance: Instance) -> list[Path]:
    """The flag files of every algorithm's runs on an instance."""
    return runs_of(study, [(entry, instance) for entry in study.algorithms])


def runs_of(study: Study, pairs: Iterable[Pair]) -> list[Path]:
    """The flag files of the batches that hold any run of these pairs."""
    wanted = set(pairs)
    return [
        batch.flag_file
        for batch in all_batches(study)
        if any((run.entry, run.instance) in wanted for run in batch.runs)
    ]


def scores_of(study: Study, item: Table | Figure) -> list[Path]:
    """The files of scores that a table or a figure is made from."""
    return [group.file for group in scoring.groups_with(study, needed_by(study, item))]


def runs_drawn_in(study: Study, figure: Figure) -> list[Path]:
    """Only parallel coordinates show the raw runs themselves."""
    return runs_of(study, needed_by(study, figure)) if figure.kind == "parallel" else []
