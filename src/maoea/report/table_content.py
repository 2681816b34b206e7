"""The content of a table of scores, which CSV, Markdown, LaTeX, HTML and the article all set."""

from dataclasses import dataclass
from typing import Literal

from maoea.problems.benchmark import Benchmark
from maoea.report import statistics
from maoea.report.rankings import ranking
from maoea.report.remarks import remarks
from maoea.report.scores import Scores
from maoea.report.text import counted, scientific
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.references import needs_pool
from maoea.study.model import Instance, Study, Table

_MARKS = {"better": "+", "similar": "≈", "worse": "−", "": ""}
_CAVEATS = {
    "†": "WFG2's reference set has only its corners here, so IGD says little.",
    "‡": "WFG3's bound is fitted to the published cells, and fits at m = 5 only.",
    "§": "No front is known, so the non-dominated points of all runs stand in for it.",
}
Distinction = Literal["best", "second best", ""]


@dataclass(frozen=True, kw_only=True)
class Cell:
    mean: str
    deviation: str
    outcome: str  # against the control; empty for the control itself
    mark: str  # the outcome as a sign
    distinction: Distinction


@dataclass(frozen=True, kw_only=True)
class Row:
    problem: str
    m: int
    flag: str  # the mark of a footnote
    cells: list[Cell]


@dataclass(frozen=True, kw_only=True)
class Block:
    """The rows of one indicator, and how often each column has +, ≈ and −."""

    indicator: str
    heading: str  # of the first column
    rows: list[Row]
    totals: list[str]


@dataclass(frozen=True, kw_only=True)
class Content:
    title: str
    columns: list[str]
    blocks: list[Block]
    legend: str
    remarks: list[str]

    @property
    def marks_second_best(self) -> bool:
        return len(self.columns) > 2


def content_of(scores: Scores, table: Table) -> Content:
    """Work out a table's cells."""
    experiment = table.experiment
    blocks = [_block(scores, table, indicator) for indicator in table.indicators]
    shown = " and ".join(block.indicator for block in blocks)
    runs = counted(scores.study.seeds, "run")
    legend = [
        f"+, ≈ and − mean better than, similar to and worse than {experiment.control.name}"
        f" (Wilcoxon rank-sum test, two-sided, at {statistics.LEVEL}). The test ranks runs, so its"
        " mark can go against a mean that a few bad runs have spoilt."
    ]
    flags = {row.flag for block in blocks for row in block.rows}
    legend += [f"{mark} {text}" for mark, text in _CAVEATS.items() if mark in flags]
    return Content(
        title=f"Table {table.name}. Mean {shown} of {runs}, {experiment.name}",
        columns=[entry.name for entry in experiment.algorithms],
        blocks=blocks,
        legend=" ".join(legend),
        remarks=remarks(scores, experiment, table.instances, table.indicators, for_readers=True),
    )


def flag(study: Study, instance: Instance, indicator: str) -> str:
    """The footnote mark of a row whose scores need a warning."""
    if needs_pool(instance.problem):
        return "§"
    name = instance.problem.name if isinstance(instance.problem, Benchmark) else ""
    measure = INDICATORS[indicator]
    on_lattice = measure.front_under(study.scoring) in ("paper", "shrunk")
    if name == "WFG2" and on_lattice and instance.m >= 14:
        return "†"
    if name == "WFG3" and measure.uses_range and study.scoring == "paper":
        return "‡"
    return ""


def _block(scores: Scores, table: Table, indicator: str) -> Block:
    ranked = ranking(scores, table.experiment, indicator, table.instances)
    cube = scores.cube(table.experiment, indicator, table.instances)
    means = cube.mean(axis=2)
    deviations = statistics.standard_deviations(cube)
    outcomes = ranked.tests.outcomes()
    places = statistics.places(ranked.means)
    is_tied = places != statistics.best_possible_places(ranked.means)
    distinctions: dict[int, Distinction] = {1: "best", 2: "second best"}

    def cell(row: int, column: int) -> Cell:
        outcome = "" if column == ranked.control else statistics.OUTCOMES[outcomes[row, column]]
        place = places[row, column]
        stands_out = not is_tied[row, column] and place < len(ranked.names)
        return Cell(
            mean=scientific(means[row, column]),
            deviation=scientific(deviations[row, column], 2),
            outcome=outcome,
            mark=_MARKS[outcome],
            distinction=distinctions.get(place, "") if stands_out else "",
        )

    rows = [
        Row(
            problem=instance.name,
            m=instance.m,
            flag=flag(scores.study, instance, indicator),
            cells=[cell(row, column) for column in range(len(ranked.names))],
        )
        for row, instance in enumerate(table.instances)
    ]
    totals = ["/".join(map(str, counts)) for counts in ranked.tests.counts()]
    totals[ranked.control] = ""
    title = INDICATORS[indicator].title
    heading = title if len(table.indicators) > 1 else "Problem"
    return Block(indicator=title, heading=heading, rows=rows, totals=totals)
