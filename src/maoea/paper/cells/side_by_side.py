"""The published values that a table or a figure shows beside ours."""

import numpy as np

from maoea.paper.cells import agreement, published, settings
from maoea.paper.cells.published import RECORD_OF_AND
from maoea.report import statistics
from maoea.report.rankings import PublishedRanking
from maoea.report.scores import Scores
from maoea.report.tables import PublishedMean, PublishedTable
from maoea.report.text import scientific
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import AlgorithmEntry, Experiment, Instance, Study, Table
from maoea.support.arrays import Floats, Integers


def published_rankings(study: Study, experiment: Experiment) -> dict[str, PublishedRanking]:
    """The paper's side of Figs. 8 and 9, by indicator. Nothing for any other experiment."""
    if study.published != "claims" or not _is_the_papers_comparison(experiment):
        return {}
    rankings = {}
    for indicator in ("igd", "hv"):
        means = [
            [_cells(entry, instance, indicator)[-1].mean for entry in experiment.algorithms]
            for instance in experiment.instances
        ]
        rankings[indicator] = PublishedRanking(
            counts=_counts_in_the_text(experiment, INDICATORS[indicator].title),
            ranks=statistics.mean_ranks(INDICATORS[indicator].sign * np.array(means)),
        )
    return rankings


def published_table(scores: Scores, table: Table) -> PublishedTable | None:
    """The paper's side of a table, if the study asks for it and the paper has any of its cells."""
    if scores.study.published == "none":
        return None
    pairs = [(entry, i) for entry in table.experiment.algorithms for i in table.instances]
    means = {}
    for indicator in table.indicators:
        for entry, instance in pairs:
            cells = _cells(entry, instance, indicator)
            if cells:
                # The paper prints AnD's cells in two tables.
                cell = next((cell for cell in cells if cell.table == table.name), cells[-1])
                ours = scores.of(entry, instance, indicator)
                means[indicator, instance, entry] = _compared(ours, cell)
    if not means:
        return None
    return PublishedTable(
        means=means,
        rule="by more than 2%, and by more than three standard errors",
        remarks=settings.remarks(scores.study, pairs),
    )


def _compared(our_scores: Floats, cell: published.PublishedCell) -> PublishedMean:
    deviation = cell.standard_deviation
    return PublishedMean(
        mean=scientific(cell.mean),
        deviation="" if deviation is None else scientific(deviation, 2),
        differs=agreement.judge(our_scores, cell.mean) == agreement.DIFFERS,
    )


def _cells(
    entry: AlgorithmEntry, instance: Instance, indicator: str
) -> list[published.PublishedCell]:
    printed_as = INDICATORS[indicator].printed_as
    return [cell for cell in published.cells_of(entry, instance) if cell.indicator == printed_as]


def _is_the_papers_comparison(experiment: Experiment) -> bool:
    """Whether it has the cells of Tables IV to VII and no others, with AnD as its control."""
    ours = [
        (entry.family, instance.problem.name, instance.m)
        for entry in experiment.algorithms
        for instance in experiment.instances
        if published.cells_of(entry, instance)
    ]
    printed = {(c.algorithm, c.problem, c.m) for c in published.cells() if c.table in ("IV", "VI")}
    is_whole = len(ours) == len(experiment.algorithms) * len(experiment.instances)
    return is_whole and sorted(ours) == sorted(printed) and experiment.control.family == "AnD"


def _counts_in_the_text(experiment: Experiment, indicator_title: str) -> Integers:
    """For each rival, on how many instances the paper finds it better, similar and worse."""
    counts = []
    rivals = [entry for entry in experiment.algorithms if entry is not experiment.control]
    for rival in rivals:
        wins, losses = RECORD_OF_AND[indicator_title][rival.family]
        counts.append([losses, len(experiment.instances) - losses - wins, wins])
    return np.array(counts)
