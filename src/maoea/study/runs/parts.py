"""Which runs a table or a figure needs, so that it can be built without the others."""

from collections.abc import Sequence
from functools import cache

from maoea.study.measures.references import needs_pool
from maoea.study.model import Experiment, Figure, Instance, Pair, Study, Table


def needed_by(study: Study, item: Table | Figure) -> set[Pair]:
    """The pairs whose runs a table or a figure rests on."""
    if isinstance(item, Table):
        return _needed(study, item.experiment, item.instances)
    instances = [item.instance] if item.instance else item.experiment.instances
    return _needed(study, item.experiment, instances)


@cache
def parts_of(study: Study) -> list[list[Pair]]:
    """The pairs that the very same experiments, tables and listed figures need form one part.

    No job of runs or of scores crosses the border of a part. The paper's study has eight parts: the
    ablation's two variants, the constrained problems, the four instances of Figs. 4 to 7, the rest
    of DTLZ, and the rest of WFG.
    """
    needs = [_needed(study, experiment, experiment.instances) for experiment in study.experiments]
    needs += [needed_by(study, table) for table in study.tables]
    # The default figures would cut a small study into jobs that take longer to start than to run.
    if study.keys.get("figures"):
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
