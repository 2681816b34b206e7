"""One table or figure of a study, with the published values beside ours where there are any."""

from dataclasses import replace

import numpy as np

from maoea.paper.cells import agreement, published, settings
from maoea.paper.cells.published import RECORD_OF_AND
from maoea.report import statistics, tables
from maoea.report.rankings import PublishedRanking
from maoea.report.scores import Scores
from maoea.report.tables import PublishedMean, PublishedTable
from maoea.report.text import scientific
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import AlgorithmEntry, Experiment, Figure, Instance, Study, Table
from maoea.support.arrays import Integers


def write_table(scores: Scores, table: Table) -> None:
    """Write it in every format. It needs only the scores of its own cells."""
    if scored := tuple(name for name in table.indicators if name in scores.indicators):
        table = replace(table, indicators=scored)  # an old runs.csv may lack IGD+
        tables.write(scores, table, _published_table(scores, table))


def write_figure(scores: Scores, wanted: Figure) -> None:
    """Draw it in every format. It needs only the runs of its experiment, on its instances."""
    # A table's job is quicker without matplotlib.
    from maoea.report import convergence_figures, rank_figures, style, typical_runs

    study, experiment = scores.study, wanted.experiment
    with style.sheet(study, style.files_of(study, wanted.name)) as figure:
        if wanted.kind == "parallel":
            assert wanted.instance is not None
            typical_runs.draw(figure, scores, experiment.algorithms, wanted.instance)
        elif wanted.kind == "convergence":
            convergence_figures.draw(figure, scores, experiment, wanted.instance)
        elif wanted.kind == "pairwise":
            rank_figures.chances(figure, scores, experiment)
        else:
            printed = published_rankings(study, experiment)
            rank_figures.draw(figure, wanted.kind, scores, experiment, printed)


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


def _published_table(scores: Scores, table: Table) -> PublishedTable | None:
    if scores.study.published == "none":
        return None
    pairs = [(entry, i) for entry in table.experiment.algorithms for i in table.instances]
    means = {}
    for indicator in table.indicators:
        for entry, instance in pairs:
            if cells := _cells(entry, instance, indicator):
                # The paper prints AnD's cells in two tables.
                cell = next((cell for cell in cells if cell.table == table.name), cells[-1])
                verdict = agreement.judge(scores.of(entry, instance, indicator), cell.mean)
                deviation = cell.standard_deviation
                means[indicator, instance, entry] = PublishedMean(
                    mean=scientific(cell.mean),
                    deviation="" if deviation is None else scientific(deviation, 2),
                    differs=verdict == agreement.DIFFERS,
                )
    if not means:
        return None
    return PublishedTable(
        means=means,
        rule="by more than 2%, and by more than three standard errors",
        remarks=settings.remarks(scores.study, pairs),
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
    for rival in (entry for entry in experiment.algorithms if entry is not experiment.control):
        wins, losses = RECORD_OF_AND[indicator_title][rival.family]
        counts.append([losses, len(experiment.instances) - losses - wins, wins])
    return np.array(counts)
