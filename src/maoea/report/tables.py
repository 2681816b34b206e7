"""A study's tables as CSV, Markdown, LaTeX and HTML."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from html import escape

from maoea.report import latex_tables
from maoea.report.scores import Scores
from maoea.report.table_content import Block, Cell, Content, Row, content_of
from maoea.report.text import markdown, markdown_table, write_markdown
from maoea.study.model import AlgorithmEntry, Instance, Table
from maoea.support.files import csv_lines, csv_text, write_whole

_STRESS = {"best": "**", "second best": "*", "": ""}
_SHADES = {"best": "#c8c8c8", "second best": "#ececec", "": "none"}
_DIFFERS = "≠"


@dataclass(frozen=True, kw_only=True)
class PublishedMean:
    mean: str
    deviation: str  # empty if none is published
    differs: bool  # from our mean


@dataclass(frozen=True, kw_only=True)
class PublishedTable:
    """A paper's values for some cells of a table, by indicator, instance and algorithm."""

    means: Mapping[tuple[str, Instance, AlgorithmEntry], PublishedMean]
    rule: str  # by how much two means must differ to be marked
    remarks: list[str]  # on the comparison


def write(scores: Scores, table: Table, published: PublishedTable | None = None) -> None:
    """Write one table in every format. The Markdown also shows what is `published`."""
    scored = tuple(name for name in table.indicators if name in scores.indicators)
    if not scored:  # a runs.csv of release 1.3 may lack IGD+
        return
    table = replace(table, indicators=scored)
    study = scores.study
    content = content_of(scores, table)
    write_whole(study.table_file(table.name, ".csv"), _csv(content))
    page = _markdown(content, table, published)
    write_markdown(study.table_file(table.name, ".md"), content.title, study.note, page)
    control = table.experiment.algorithms.index(table.experiment.control)
    typeset = latex_tables.of_scores(content, f"Table {table.name}", control, study.note)
    typeset.write(study.table_file(table.name, ".tex"))


def html_table(content: Content) -> str:
    """The table with its legend and remarks, as a piece of a web page."""
    lines = ['<table style="border-collapse: collapse; white-space: nowrap" cellpadding="4">']
    for block in content.blocks:
        heads = "".join(
            f"<th>{escape(name)}</th>" for name in (block.heading, "m", *content.columns)
        )
        lines.append(f'<tr style="border-block: 1px solid; text-align: left">{heads}</tr>')
        for row in block.rows:
            cells = "".join(map(_html_cell, row.cells))
            lines.append(
                f"<tr><td>{escape(row.problem)}{row.flag}</td><td>{row.m}</td>{cells}</tr>"
            )
        totals = "".join(f"<td>{total}</td>" for total in block.totals)
        lines.append(f'<tr style="border-top: 1px solid"><td>+/≈/−</td><td></td>{totals}</tr>')
    lines.append(f"</table><p>Best in grey, deviation in brackets. {escape(content.legend)}</p>")
    lines += [f"<p><b>Remark.</b> {escape(remark)}</p>" for remark in content.remarks]
    return "\n".join(lines)


def _html_cell(cell: Cell) -> str:
    text = f"{cell.mean} <small>({cell.deviation})</small> {cell.mark}"
    return f'<td style="background: {_SHADES[cell.distinction]}">{text}</td>'


def _csv(content: Content) -> str:
    """A row an instance, for programs: so it has no row of totals.

    A name is kept from being a formula. A number is left as it is, even if it is negative.
    """
    names = [csv_text(name) for name in content.columns]
    remarks = [csv_text(" ".join(content.remarks))] if content.remarks else []
    header = ["Problem", "m", *names, "indicator", "best", "second best"]
    header += [f"{name} std" for name in names]
    header += [f"{name} wilcoxon" for name in names]
    if remarks:
        header.append("remarks")
    lines = [header]
    for block in content.blocks:
        for row in block.rows:
            name_of = {cell.distinction: name for name, cell in zip(names, row.cells, strict=True)}
            line = [csv_text(row.problem), str(row.m)]
            line += [cell.mean for cell in row.cells]
            line += [block.indicator, name_of.get("best", ""), name_of.get("second best", "")]
            line += [cell.deviation for cell in row.cells]
            line += [cell.outcome for cell in row.cells]
            lines.append(line + remarks)
    return csv_lines(lines)


def _markdown(content: Content, table: Table, published: PublishedTable | None) -> list[str]:
    """Deviations stand beside the means where there is room, and else in a table of their own."""
    has_room = len(content.blocks) > 1
    parts = []
    for indicator, block in zip(table.indicators, content.blocks, strict=True):
        rows = []
        for instance, row in zip(table.instances, block.rows, strict=True):
            rows.append([*_row_heading(row), *(_our_cell(cell, has_room) for cell in row.cells)])
            if published:
                keys = [(indicator, instance, entry) for entry in table.experiment.algorithms]
                cells = [_published_cell(published.means.get(key), has_room) for key in keys]
                if any(cells):
                    rows.append(["*published*", "", *cells])
        rows.append(["+/≈/−", "", *block.totals])
        parts.append(markdown_table(_header(content, block), rows))

    stresses = "**Best**, *second best*" if content.marks_second_best else "**Best**"
    parts.append(f"{stresses}. {markdown(content.legend)}")
    parts += [f"**Remark.** {markdown(remark)}" for remark in content.remarks]
    if published:  # above the table, for it says what is compared with what
        differing = sum(mean.differs for mean in published.means.values())
        opening = (
            f"Below each row of ours stand the published means. {_DIFFERS} marks those that differ"
            f" from ours {published.rule}: {differing} of {len(published.means)}."
        )
        parts = [opening, *(f"**Remark.** {markdown(r)}" for r in published.remarks), *parts]
    if has_room:
        return [*parts, "Standard deviations are in brackets."]
    (block,) = content.blocks
    rows = [[*_row_heading(row), *(cell.deviation for cell in row.cells)] for row in block.rows]
    hidden = markdown_table(_header(content, block), rows)
    return [*parts, "<details><summary>Standard deviations</summary>", hidden, "</details>"]


def _header(content: Content, block: Block) -> list[str]:
    return [block.heading, "m", *map(markdown, content.columns)]


def _row_heading(row: Row) -> list[str]:
    return [markdown(row.problem) + row.flag, str(row.m)]


def _our_cell(cell: Cell, with_deviation: bool) -> str:
    stress = _STRESS[cell.distinction]
    deviation = f" ({cell.deviation})" if with_deviation else ""
    return f"{stress}{cell.mean}{stress}{deviation}\xa0{cell.mark}".strip()


def _published_cell(cell: PublishedMean | None, with_deviation: bool) -> str:
    if cell is None:
        return ""
    deviation = f" ({cell.deviation})" if with_deviation and cell.deviation else ""
    return cell.mean + deviation + (f"\xa0**{_DIFFERS}**" if cell.differs else "")
