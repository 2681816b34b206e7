"""Writing one figure of a study. Each kind is drawn by a module of its own."""

from collections.abc import Mapping

from maoea.report import convergence_figures, pairwise_figure, rank_figures, style, typical_runs
from maoea.report.rankings import PublishedRanking
from maoea.report.scores import Scores
from maoea.study.model import Figure


def write(
    scores: Scores, wanted: Figure, published: Mapping[str, PublishedRanking] | None = None
) -> None:
    """Draw it in every format. A figure of ranks also shows what is `published`, by indicator."""
    study = scores.study
    experiment = wanted.experiment
    with style.sheet(study, style.files_of(study, wanted.name)) as figure:
        if wanted.kind == "parallel":
            assert wanted.instance is not None
            typical_runs.draw(figure, scores, experiment.algorithms, wanted.instance)
        elif wanted.kind == "convergence":
            convergence_figures.draw(figure, scores, experiment, wanted.instance)
        elif wanted.kind == "pairwise":
            pairwise_figure.draw(figure, scores, experiment)
        else:
            rank_figures.draw(figure, wanted.kind, scores, experiment, published or {})
