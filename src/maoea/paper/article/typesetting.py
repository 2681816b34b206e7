"""replication.pdf. Its text is in argument.typ, and gets its numbers from here.

It needs only the paper's scores and figures. The further studies come from their committed scores.
"""

import json
import shutil
from dataclasses import asdict
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

import typst

from maoea import __version__
from maoea.paper.article import populations
from maoea.paper.cells import agreement, causes, departures, original_code, published
from maoea.paper.claims import main_claims
from maoea.paper.findings import findings_figures, overview_tables
from maoea.paper.findings.quoted_numbers import quoted_numbers
from maoea.paper.findings.results import Results
from maoea.report.scores import Scores
from maoea.report.style import sheet
from maoea.report.table_content import content_of
from maoea.report.text import PlainTable, scientific
from maoea.support.files import write_whole

_FIGURES = (*(f"fig{number}" for number in range(1, 10)), "agreement")


def write(scores: Scores) -> None:
    """Typeset it. Any study but the paper's own gets only the tables and the figures."""
    study = scores.study
    data: dict[str, Any] = _appendix(scores) | {
        "version": __version__,
        "note": study.note,
        "no_conclusion": published.NO_CONCLUSION,
        "findings": None,
    }
    with TemporaryDirectory() as name:
        root = Path(name)
        data["figures"] = [f for f in _FIGURES if study.figure_file(f, ".pdf").exists()]
        for figure in data["figures"]:
            shutil.copy(study.figure_file(figure, ".pdf"), root)
        if study.is_paper:
            results = Results(scores)
            data["findings"] = _findings(results)
            for figure, draw in findings_figures.OF_THE_ARTICLE.items():
                with sheet(study, [root / f"{figure}.pdf"]) as drawing:
                    draw(drawing, results)
                data["figures"].append(figure)
        for source in Path(__file__).parent.glob("*.typ"):
            shutil.copy(source, root)
        pdf = typst.compile(
            str(root / "article.typ"),
            root=name,
            sys_inputs={"data": json.dumps(data, default=asdict)},
            ignore_system_fonts=True,
        )
    write_whole(study.tables_folder.with_name("replication.pdf"), pdf)


def _findings(results: Results) -> dict[str, Any]:
    return {
        "numbers": quoted_numbers(results),
        "main_claims": main_claims.table(results.main_claims),
        "causes": causes.table(results.cells),
        "original_code": original_code.table(results.cells),
        **{name: table(results) for name, table in overview_tables.TABLES.items()},
        "departures": departures.table(),
    }


def _appendix(scores: Scores) -> dict[str, Any]:
    study = scores.study
    sizes = populations.rows(study)
    deviations = {_key(cell): cell.standard_deviation for cell in published.cells()}
    printed = {}
    for cell in agreement.cells(scores).itertuples():
        deviation = deviations.get(_key(cell))  # only Table VIII prints one
        printed[_key(cell)] = {
            "mean": scientific(cell.published),
            "deviation": f" ({scientific(deviation, 2)})" if deviation else "",
            "our_deviation": f" ({scientific(cell.std, 2)})" if deviation else "",
            "differs": cell.agreement == agreement.DIFFERS,
        }
    return {
        "populations": PlainTable(
            header=populations.HEADER, rows=[list(map(str, row)) for row in sizes]
        ),
        "tables": {table.name: content_of(scores, table) for table in study.tables},
        "published": printed,
    }


def _key(cell: Any) -> str:
    """The name by which layout.typ looks for a cell."""
    return f"{cell.table} {cell.indicator} {cell.problem} {cell.m} {cell.algorithm}"
