"""What the steps and `redrawing` both write from scores, with any published values beside ours."""

from maoea.paper.cells import side_by_side
from maoea.report import tables
from maoea.report.scores import Scores
from maoea.study.model import Figure, Table
from maoea.workflow import outputs


def table(scores: Scores, wanted: Table) -> None:
    tables.write(scores, wanted, side_by_side.published_table(scores, wanted))


def figure(scores: Scores, wanted: Figure) -> None:
    from maoea.report import figures  # a table's job is quicker without matplotlib

    figures.write(scores, wanted, side_by_side.published_rankings(scores.study, wanted.experiment))


def claims(scores: Scores) -> None:
    """The verdicts, and the article's own figures."""
    from maoea.paper.article import illustrations
    from maoea.paper.claims import claims_page

    claims_page.write(scores)
    illustrations.write(scores, outputs.article_figures(scores.study))
