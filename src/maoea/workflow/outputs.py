"""The files that each job after the scores writes. They are listed here, and nowhere else."""

from functools import cache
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


@cache
def report_outputs(study: Study) -> dict[str, list[Path]]:
    """The files of each job, by its rule and any wildcard, in an order that works.

    A rule that the study has no use for has no files.
    """
    folder = study.tables_folder
    files = {"collect": collected_files(study), "manifest": [folder / "manifest.json"]}
    for table in study.tables:
        files[f"table/{slug(table.name)}"] = table_files(study, table.name)
    for figure in all_figures(study):
        files[f"figure/{slug(figure.name)}"] = figure_files(study, figure.name)
    files["tables"] = [folder / name for name in _SUMMARY_FILES]
    if not study.is_paper:
        files["tables"].append(folder / "setup.tex")
    files |= {"populations": [], "agreement": [], "claims": [], "document": []}
    if study.published != "none":
        files["agreement"] = [folder / "agreement.csv", folder / "agreement.md"]
        files["agreement"] += figure_files(study, "agreement")
    if study.published == "claims":
        files["populations"] = table_files(study, "I")
        files["claims"] = [folder / "claims.csv", folder / "claims.md"]
        for name in article_figures(study):
            files["claims"] += figure_files(study, name)
        files["document"] = [folder.with_name("replication.pdf")]
    files["page"] = [overview_file(study), headline_file(study)]
    for item in report_items(study):
        files["page"].append(item.caption)
        if item.category == "Tables":
            files["page"].append(item.file)
    return files


def table_files(study: Study, name: str) -> list[Path]:
    return [study.table_file(name, ending) for ending in TABLE_ENDINGS]


def figure_files(study: Study, name: str) -> list[Path]:
    return [study.figure_file(name, ending) for ending in FIGURE_ENDINGS]


def target_of(study: Study, job: str) -> str:
    """The name by which to ask for a job and its like. A rule with a wildcard is no target."""
    rule, _, name = job.partition("/")
    if rule == "figure":
        is_parallel = any(slug(f.name) == name and f.kind == "parallel" for f in study.figures)
        return "parallel" if is_parallel else "figures"
    return "tables" if rule in ("table", "populations") else rule


def gathered_by(study: Study, target: str) -> list[Path]:
    """The files of other rules that the target tables, figures or parallel asks for."""
    jobs = [job for job in report_outputs(study) if target_of(study, job) == target]
    return [file for job in jobs if job != target for file in report_outputs(study)[job]]


def article_figures(study: Study) -> list[str]:
    """Figs. 1 to 3, and the picture of the findings. A study's own figure keeps such a name."""
    if study.published != "claims":
        return []
    names = ["fig1", "fig2", "fig3", "findings"] if study.is_paper else ["fig1", "fig2", "fig3"]
    taken = {slug(figure.name).casefold() for figure in study.figures}
    return [name for name in names if name not in taken]


def report_items(study: Study) -> list[ReportItem]:
    """Every table as a web page, and every figure, each with the file of its caption."""
    folder, made = study.folder / "report", []
    for table in study.tables:
        stem = folder / f"table_{slug(table.name)}"
        made.append(
            ReportItem(stem.with_suffix(".html"), stem.with_suffix(".rst"), "Tables", table.name)
        )
    names = [*article_figures(study), *(figure.name for figure in all_figures(study))]
    for name in names if study.published == "none" else [*names, "agreement"]:
        caption = folder / f"figure_{slug(name)}.rst"
        made.append(ReportItem(study.figure_file(name, ".png"), caption, "Figures", name))
    return made


def overview_file(study: Study) -> Path:
    """The first page of Snakemake's report."""
    return study.folder / "report" / "overview.rst"


def headline_file(study: Study) -> Path:
    """The result in a few lines."""
    return study.folder / "report" / "headline.txt"


def closing_words(study: Study, folder: Path) -> str:
    """The headline of a study that was run in this folder, and where to read more."""
    headline = (folder / headline_file(study)).read_text("utf-8")
    first = [*report_outputs(study)["document"], study.tables_folder / "summary.md"]
    return f"\n{headline}\nStart with {' or '.join(str(folder / file) for file in first)}\n"
