"""``maoea redraw``: all that can be made from runs.csv alone, in one process."""

from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from maoea.paper.article import populations
from maoea.paper.cells import agreement_page
from maoea.report import summary
from maoea.report.scores import Scores
from maoea.study.file.presentation import all_figures
from maoea.study.model import Study
from maoea.study.runs import manifest
from maoea.study.scores.collecting import scores_table
from maoea.workflow import drawing, outputs, ownership, plan, records


def redraw(study: Study, folder: Path) -> Iterator[str]:
    """Yield a line for each step. `folder` is the working folder, as the user has named it."""
    is_in_results = study.report_folder == study.folder  # and not at the top, as the paper's
    if is_in_results:
        ownership.check(study.folder, plan.owner(study))
    manifest.check_settings(study, scores_table(study))
    scores = Scores(study)
    if is_in_results:
        ownership.claim(study.folder, plan.owner(study), report_key=None)  # the next call redoes it

    steps = {
        "tables": (_tables, _table_files(study)),
        "figures": (_figures, _figure_files(study)),
        "agreement": (agreement_page.write, outputs.agreement_files(study)),
        "claims": (drawing.claims, outputs.claims_files(study)),
        "document": (_article, outputs.article_files(study)),
    }
    for name, (write, files) in steps.items():
        if not files:
            continue
        if name == "document" and (reason := _why_no_article(study, folder)):
            yield f"document: {files[0].name} is not written, because {reason}"
            continue
        with records.overwriting(study.folder, files):
            write(scores)
        count = sum(file.exists() for file in files)  # an old runs.csv may lack an indicator
        yield f"{name}: {count} written to {folder / files[0].parent}"


def _tables(scores: Scores) -> None:
    summary.write(scores)
    for table in scores.study.tables:
        drawing.table(scores, table)
    if outputs.populations_files(scores.study):
        populations.write(scores.study)


def _table_files(study: Study) -> list[Path]:
    files = [file for table in study.tables for file in outputs.table_files(study, table.name)]
    return files + outputs.summary_files(study) + outputs.populations_files(study)


def _figures(scores: Scores) -> None:
    """Only parallel coordinates need the raw runs."""
    for figure in all_figures(scores.study):
        if figure.kind != "parallel":
            drawing.figure(scores, figure)


def _figure_files(study: Study) -> list[Path]:
    drawn = (figure for figure in all_figures(study) if figure.kind != "parallel")
    return [file for figure in drawn for file in outputs.figure_files(study, figure.name)]


def _article(scores: Scores) -> None:
    from maoea.paper.article import typesetting  # which needs typst

    typesetting.write(scores)


def _why_no_article(study: Study, folder: Path) -> str | None:
    parallel = (figure for figure in study.figures if figure.kind == "parallel")
    files = (study.figure_file(figure.name, ".pdf") for figure in parallel)
    if missing := [file.name for file in files if not file.exists()]:
        return (
            f"it shows {', '.join(missing)}, which only the raw runs can give. Run the study, or"
            f" copy those files from a clone to {folder / study.figures_folder}"
        )
    if find_spec("typst") is None:
        return "it needs the package typst: pip install typst"
    return None
