"""The former names of `report.tables.write` and `report.figures.write`."""

from maoea.paper.cells.side_by_side import published_rankings, published_table
from maoea.report import tables
from maoea.report.scores import Scores
from maoea.study.model import Figure, Table


def write_table(scores: Scores, table: Table) -> None:
    tables.write(scores, table, published_table(scores, table))


def write_figure(scores: Scores, wanted: Figure) -> None:
    from maoea.report import figures

    figures.write(scores, wanted, published_rankings(scores.study, wanted.experiment))
