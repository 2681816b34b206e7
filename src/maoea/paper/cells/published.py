"""The cells that the paper prints. They serve only for comparison."""

import csv
from functools import cache
from pathlib import Path
from typing import NamedTuple

from maoea.problems.benchmark import Benchmark
from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.support.files import bundled

SEEDS = 20
FURTHER_STUDIES = (
    "readings",
    "rechecks",
    "fair",
    "why",
    "mixtures",
    "density",
    "budget",
    "maf",
    "beyond",
    "advice",
)
NO_CONCLUSION = (
    "This is not the paper's own study at full size, so it draws no conclusion about the paper."
)


class PublishedCell(NamedTuple):
    table: str
    indicator: str  # IGD or HV
    problem: str
    m: int
    algorithm: str
    mean: float
    standard_deviation: float | None  # only Table VIII prints one


@cache
def cells() -> list[PublishedCell]:
    """All of Tables II to VIII, as printed. AnD's cells are there twice."""
    with bundled("data/published.csv").open(encoding="utf-8") as file:
        return [
            PublishedCell(
                table=row["table"],
                indicator=row["indicator"],
                problem=row["problem"],
                m=int(row["m"]),
                algorithm=row["algorithm"],
                mean=float(row["mean"]),
                standard_deviation=float(row["std"]) if row["std"] else None,
            )
            for row in csv.DictReader(file)
        ]


def cells_of(entry: AlgorithmEntry, instance: Instance) -> list[PublishedCell]:
    """The printed cells of this algorithm on this problem, whatever a study calls the two."""
    if not isinstance(instance.problem, Benchmark):
        return []
    return _by_subject().get((entry.family, instance.problem.name, instance.m), [])


def check_comparable(study: Study) -> None:
    """Cells need some of the paper's instances and algorithms. Claims need all its tables."""
    if study.published == "none":
        return
    if study.scoring != "paper":
        raise ValueError("the published cells need 'scoring: paper': leave 'published' out")
    if not any(cells_of(entry, instance) for entry, instance in study.pairs):
        raise ValueError("the paper has none of this study's cells: leave 'published' out")
    ours = {
        (table.name, indicator.upper(), instance.name, instance.m, entry.name)
        for table in study.tables
        for indicator in table.indicators
        for instance in table.instances
        for entry in table.experiment.algorithms
    }
    printed = {(c.table, c.indicator, c.problem, c.m, c.algorithm) for c in cells()}
    if study.published == "claims" and ours != printed:
        raise ValueError("'published: claims' needs the paper's tables, cell for cell: use 'cells'")


def data_files(study: Study) -> list[Path]:
    """What a study's comparison with the paper reads, besides its own scores."""
    if study.published == "none":
        return []
    files = sorted(bundled("data").glob("*.csv"))
    for name in FURTHER_STUDIES:
        files += [bundled(f"config/{name}.yaml"), bundled(f"tables/{name}/runs.csv")]
    return files + sorted(bundled("config/bases").glob("*.yaml"))


@cache
def _by_subject() -> dict[tuple[str, str, int], list[PublishedCell]]:
    found: dict[tuple[str, str, int], list[PublishedCell]] = {}
    for cell in cells():  # the problem tells whether an algorithm is its "C-" form
        subject = cell.algorithm.removeprefix("C-"), cell.problem, cell.m
        found.setdefault(subject, []).append(cell)
    return found


class Record(NamedTuple):
    """On how many of the 39 instances AnD is better than a rival, and worse: the paper's Fig. 8."""

    wins: int
    losses: int


RECORD_OF_AND = {
    "IGD": {
        "RVEA": Record(wins=21, losses=10),
        "SPEA2+SDE": Record(wins=29, losses=8),
        "MOEA/D": Record(wins=31, losses=5),
        "NSGA-III": Record(wins=23, losses=9),
        "MOMBI-II": Record(wins=31, losses=6),
        "MOEA/DD": Record(wins=29, losses=8),
        "Two_Arch2": Record(wins=29, losses=7),
    },
    "HV": {
        "RVEA": Record(wins=22, losses=14),
        "SPEA2+SDE": Record(wins=17, losses=14),
        "MOEA/D": Record(wins=31, losses=5),
        "NSGA-III": Record(wins=19, losses=8),
        "MOMBI-II": Record(wins=26, losses=11),
        "MOEA/DD": Record(wins=24, losses=12),
        "Two_Arch2": Record(wins=35, losses=4),
    },
}
