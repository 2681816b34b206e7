"""The jobs of the rules that have many, each under the wildcard that names it, and their inputs."""

from collections.abc import Iterable
from pathlib import Path

from maoea.study.file.presentation import all_figures
from maoea.study.measures.references import needs_pool
from maoea.study.model import AlgorithmEntry, Figure, Instance, Pair, Study, Table
from maoea.study.runs import store
from maoea.study.scores import pooling, scoring
from maoea.support.files import slug


def batches(study: Study, algorithms: Iterable[AlgorithmEntry]) -> dict[str, store.Batch]:
    """For the rule run. The wildcard starts with the folder of the algorithm."""
    return {
        batch.flag_file.relative_to(study.folder / "runs").with_suffix("").as_posix(): batch
        for entry in algorithms
        for batch in store.batches(study, entry)
    }


def pooled(study: Study) -> dict[str, Instance]:
    """For the rule pool: the instances that have no known front."""
    instances = (instance for instance in study.all_instances if needs_pool(instance.problem))
    return {pooling.pool_file(study, instance).stem: instance for instance in instances}


def groups(study: Study) -> dict[str, scoring.Group]:
    """For the rule score."""
    return {group.file.stem.removeprefix("group-"): group for group in scoring.groups(study)}


def tables(study: Study) -> dict[str, Table]:
    """For the rule table."""
    return {slug(table.name): table for table in study.tables}


def figures(study: Study) -> dict[str, Figure]:
    """For the rule figure."""
    return {slug(figure.name): figure for figure in all_figures(study)}


def runs_on(study: Study, instance: Instance) -> list[Path]:
    """The flag files of every algorithm's runs on an instance."""
    return runs_of(study, [(entry, instance) for entry in study.algorithms])


def runs_of(study: Study, pairs: Iterable[Pair]) -> list[Path]:
    """The flag files of the batches that hold any run of these pairs."""
    wanted = set(pairs)
    return [
        batch.flag_file
        for entry in study.algorithms
        for batch in store.batches(study, entry)
        if any((entry, instance) in wanted for instance, _ in batch.runs)
    ]


def scores_of(study: Study, item: Table | Figure) -> list[Path]:
    """The files of scores that a table or a figure is made from."""
    return [group.file for group in scoring.groups_with(study, store.needed_by(study, item))]


def runs_drawn_in(study: Study, figure: Figure) -> list[Path]:
    """Only parallel coordinates show the raw runs themselves."""
    return runs_of(study, store.needed_by(study, figure)) if figure.kind == "parallel" else []
