"""What `snakemake --report` shows besides the figures, and the headline that ends a study."""

import json
from html import escape

from maoea.paper.article import illustrations
from maoea.paper.cells import agreement_page
from maoea.paper.claims import main_claims
from maoea.paper.findings import results
from maoea.report.conclusions import about_significance, about_the_leader
from maoea.report.remarks import all_remarks, remarks
from maoea.report.scores import Scores
from maoea.report.table_content import content_of
from maoea.report.tables import html_table
from maoea.report.text import PlainTable, counted
from maoea.study.file.presentation import all_figures, caption
from maoea.study.model import Study
from maoea.support.files import write_whole
from maoea.workflow import outputs

_MOST_EXPERIMENTS = 3  # in a headline
_SCROLLING = '<div style="max-height: 94vh; overflow: auto">'  # Snakemake would cut off its top
_PAGE = """<!doctype html>
<html lang="en"><meta charset="utf-8"><title>{title}</title>
<body style="font: 14px sans-serif"><h3>{title}</h3><p><i>{note}</i></p>
{table}
</body></html>
"""


def write(scores: Scores) -> None:
    """Write the report's first page, a page for each table, every caption, and the headline."""
    study = scores.study
    tables = {table.name: content_of(scores, table) for table in study.tables}
    captions = dict(illustrations.CAPTIONS)
    captions["agreement"] = f"{agreement_page.CAPTION} {study.note}".strip()
    for figure in all_figures(study):
        rows = [figure.instance] if figure.instance else None
        doubts = remarks(scores, figure.experiment, rows, for_readers=True)
        captions[figure.name] = " ".join([caption(figure), study.note, *doubts])
    for item in outputs.report_items(study):
        if item.category == "Tables":
            content = tables[item.name]
            text = f"{content.title}."
            table = html_table(content)
            page = _PAGE.format(title=escape(content.title), note=escape(study.note), table=table)
            write_whole(item.file, page)
        else:
            text = captions[item.name]
        write_whole(item.caption, _as_rst([_paragraph(text)]))

    headline = results.headline(scores) if study.is_paper else _headline(scores)
    overview = [f"<h2>{escape(study.name)}</h2>", *map(_paragraph, headline)]
    if study.is_paper:
        overview.append(_table(main_claims.table(main_claims.judge(scores))))
    overview += ["<h2>Provenance</h2>", _table(_provenance(study))]
    write_whole(outputs.overview_file(study), _as_rst([_SCROLLING, *overview, "</div>"]))
    write_whole(outputs.headline_file(study), "".join(f"{line}\n" for line in headline))


def _headline(scores: Scores) -> list[str]:
    study = scores.study
    lines = [study.note] if study.note else []
    runs = counted(len(study.pairs) * study.seeds, "run")
    if study.published != "none":
        return [
            *lines,
            f"The workflow works: {runs} scored.",
            "Only the paper's own study, at full size, draws conclusions about the paper.",
        ]
    lines.append(f"{runs} scored.")
    contests = [experiment for experiment in study.experiments if len(experiment.algorithms) > 1]
    for experiment in contests[:_MOST_EXPERIMENTS]:
        for about in (about_the_leader, about_significance):
            lines.append(f"{experiment.name}: {' '.join(about(scores, experiment))}")
    if untold := contests[_MOST_EXPERIMENTS:]:
        lines.append(f"The summary has {counted(len(untold), 'more experiment')}.")
    return lines + [f"Remark. {remark}" for remark in all_remarks(scores)]


def _provenance(study: Study) -> PlainTable:
    manifest = json.loads((study.tables_folder / "manifest.json").read_text("utf-8"))
    manifest |= manifest.pop("packages")
    rows = [
        [key.replace("_", " "), str(value)] for key, value in manifest.items() if value is not None
    ]
    return PlainTable(header=["What", "Value"], rows=rows)


def _paragraph(text: str) -> str:
    return f"<p>{escape(text)}</p>"


def _table(table: PlainTable) -> str:
    cell = '<{0} style="padding: 2px 16px 2px 0; text-align: left; vertical-align: top">{1}</{0}>'
    lines = ["".join(cell.format("th", escape(text)) for text in table.header)]
    lines += ["".join(cell.format("td", escape(text)) for text in row) for row in table.rows]
    return "<table>" + "".join(f"<tr>{line}</tr>" for line in lines) + "</table>"


def _as_rst(html: list[str]) -> str:
    """Snakemake reads a caption as a Jinja template, then as reStructuredText. Neither may act."""
    lines = (" ".join(piece.replace("{", "&#123;").split()) for piece in html)
    text = ".. raw:: html\n\n" + "".join(f"   {line}\n" for line in lines)
    return text.encode("ascii", "xmlcharrefreplace").decode()
