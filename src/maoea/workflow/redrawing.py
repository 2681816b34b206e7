"""``maoea redraw``: all that can be made from runs.csv alone, in one process."""

from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

from maoea.paper.cells import beside
from maoea.report.scores import Scores
from maoea.study.file.presentation import all_figures
from maoea.study.model import Study
from maoea.study.runs import manifest
from maoea.study.scores.collecting import scores_table
from maoea.workflow import outputs, records, steps


def redraw(study: Study, folder: Path) -> Iterator[str]:
    """Yield a line for each step. `folder` is the working folder, as the user has named it."""
    manifest.check_settings(study, scores_table(study))
    records.keep_edits(study)
    files_of = outputs.report_outputs(study)

    def written(step: str, files: list[Path]) -> str:
        records.write(study, f"redraw/{step}", files)
        return f"{step}: {len(files)} written to {folder / files[0].parent}"

    yield written("tables", tables(study))
    if drawn := _figures(study):
        yield written("figures", drawn)
    if files := files_of["agreement"]:
        steps.agreement(study)
        yield written("agreement", files)
    if files := files_of["claims"]:
        steps.claims(study)
        yield written("claims", files)
    if files := files_of["document"]:
        if reason := _why_no_article(study, folder):
            yield f"document: {files[0].name} is not written, because {reason}"
        else:
            steps.document(study)
            yield written("document", files)


def tables(study: Study) -> list[Path]:
    """Write the summary and every table, and return their files."""
    scores, files_of = Scores(study), outputs.report_outputs(study)
    steps.tables(study)
    for table in study.tables:
        beside.write_table(scores, table)
    if files_of["populations"]:
        steps.populations(study)
    files = [file for table in study.tables for file in outputs.table_files(study, table.name)]
    return files + files_of["tables"] + files_of["populations"]


def _figures(study: Study) -> list[Path]:
    """Draw every figure that needs no raw run, and return their files."""
    scores, files = Scores(study), []
    for figure in all_figures(study):
        if figure.kind != "parallel":
            beside.write_figure(scores, figure)
            files += outputs.figure_files(study, figure.name)
    return files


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
