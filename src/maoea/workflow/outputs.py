"""The files that a study writes after its scores.

The rules name them too, but ``maoea redraw`` and the checks must know them without Snakemake.
"""

from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from maoea.study.file.presentation import all_figures
from maoea.study.model import Study
from maoea.study.scores.collecting import collected_files
from maoea.support.files import slug

TABLE_ENDINGS = (".csv", ".md", ".tex", "_fragment.tex")
FIGURE_ENDINGS = (".png", ".pdf")
_SUMMARY_FILES = (
    *("summary.md", "tests.csv", "pairwise.csv"),
    *("ranks.tex", "ranks_fragment.tex", "pairwise.tex", "pairwise_fragment.tex"),
)


class ReportItem(NamedTuple):
    """A table or a figure, as Snakemake's report shows it."""

    file: Path
    caption: Path
    category: str
    name: str  # of the table or the figure, in the study


def all_files(study: Study) -> list[Path]:
    files = [*collected_files(study), study.tables_folder / "manifest.json"]
    for table in study.tables:
        files += table_files(study, table.name)
    for figure in all_figures(study):
        files += figure_files(study, figure.name)
    files += summary_files(study) + web_report_files(study) + populations_files(study)
    return files + agreement_files(study) + claims_files(study) + article_files(study)


def table_files(study: Study, name: str) -> list[Path]:
    return [study.table_file(name, ending) for ending in TABLE_ENDINGS]


def figure_files(study: Study, name: str) -> list[Path]:
    return [study.figure_file(name, ending) for ending in FIGURE_ENDINGS]


def summary_files(study: Study) -> list[Path]:
    """The paper's set-up is in its article."""
    names = _SUMMARY_FILES if study.is_paper else (*_SUMMARY_FILES, "setup.tex")
    return [study.tables_folder / name for name in names]


def web_report_files(study: Study) -> list[Path]:
    items = report_items(study)
    pages = [item.file for item in items if item.category == "Tables"]
    return [overview_file(study), headline_file(study), *pages, *(item.caption for item in items)]


def populations_files(study: Study) -> list[Path]:
    return table_files(study, "I") if study.published == "claims" else []


def agreement_files(study: Study) -> list[Path]:
    if study.published == "none":
        return []
    pages = [study.tables_folder / name for name in ("agreement.csv", "agreement.md")]
    return pages + figure_files(study, "agreement")


def claims_files(study: Study) -> list[Path]:
    if study.published != "claims":
        return []
    pages = [study.tables_folder / name for name in ("claims.csv", "claims.md")]
    return pages + [file for name in article_figures(study) for file in figure_files(study, name)]


def article_files(study: Study) -> list[Path]:
    return [study.report_folder / "replication.pdf"] if study.published == "claims" else []


def article_figures(study: Study) -> list[str]:
    """Figs. 1 to 3, and the picture of the findings. A study's own figure keeps such a name."""
    if study.published != "claims":
        return []
    names = ["fig1", "fig2", "fig3", "findings"] if study.is_paper else ["fig1", "fig2", "fig3"]
    taken = {slug(figure.name).casefold() for figure in study.figures}
    return [name for name in names if name not in taken]


def report_items(study: Study) -> list[ReportItem]:
    """Every table as a web page, and every figure, each with the file of its caption."""
    folder = study.folder / "report"
    made = []
    for table in study.tables:
        stem = folder / f"table_{slug(table.name)}"
        made.append(
            ReportItem(stem.with_suffix(".html"), stem.with_suffix(".rst"), "Tables", table.name)
        )
    names = [*article_figures(study), *(figure.name for figure in all_figures(study))]
    if study.published != "none":
        names.append("agreement")
    for name in names:
        caption = folder / f"figure_{slug(name)}.rst"
        made.append(ReportItem(study.figure_file(name, ".png"), caption, "Figures", name))
    return made


def overview_file(study: Study) -> Path:
    """The first page of Snakemake's report."""
    return study.folder / "report" / "overview.rst"


def headline_file(study: Study) -> Path:
    """The result in a few lines."""
    return study.folder / "report" / "headline.txt"


def as_delivered(study: Study) -> Study:
    """The study with its files where a reader looks: the paper's are at the top, as in git."""
    return replace(study, report_folder=Path()) if study.is_paper else study


def closing_words(study: Study, folder: Path) -> str:
    """The headline of a study that was run in this folder, and where to read more."""
    headline = (folder / headline_file(study)).read_text("utf-8")
    shown = as_delivered(study)
    first = [*article_files(shown), shown.tables_folder / "summary.md"]
    return f"\n{headline}\nStart with {' or '.join(str(folder / file) for file in first)}\n"
