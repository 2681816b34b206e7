"""All the tests, for programs: pairwise.csv across problems, and tests.csv on each instance."""

from collections.abc import Iterator
from dataclasses import asdict
from itertools import product

import pandas as pd

from maoea.report import statistics
from maoea.report.pairwise import pairwise, rows_by_problem
from maoea.report.rankings import ranking
from maoea.report.remarks import remarks
from maoea.report.scores import Scores
from maoea.report.text import write_csv

_PAIRWISE_COLUMNS = [
    "experiment",
    "indicator",
    "control",
    "rival",
    "problems",
    "chance",
    "low",
    "high",
    "p",
    "p_holm",
    "outcome",
    "remarks",
]
_RANK_SUM_COLUMNS = [
    "experiment",
    "indicator",
    "problem",
    "m",
    "algorithm",
    "control",
    "outcome",
    "p",
    "p_holm",
    "a12",
    "remarks",
]


def write(scores: Scores) -> None:
    """Write both files."""
    _write(scores, "pairwise.csv", _PAIRWISE_COLUMNS, _pairwise_rows(scores))
    _write(scores, "tests.csv", _RANK_SUM_COLUMNS, _rank_sum_rows(scores))


def _write(scores: Scores, file: str, columns: list[str], rows: Iterator[object]) -> None:
    """The file has the column `remarks` only if there are any."""
    frame = pd.DataFrame(rows, columns=columns)
    if not any(frame["remarks"]):
        frame = frame.drop(columns="remarks")
    write_csv(scores.study.tables_folder / file, frame)


def _pairwise_rows(scores: Scores) -> Iterator[dict[str, object]]:
    for experiment, indicator in product(scores.study.experiments, scores.indicators):
        remarked = remarks(scores, experiment, indicators=[indicator], for_readers=True)
        for rival in pairwise(scores, experiment, indicator):
            yield asdict(rival) | {
                "experiment": experiment.name,
                "indicator": indicator,
                "control": experiment.control.name,
                "rival": rival.name,
                "problems": len(rows_by_problem(experiment.instances)),
                "outcome": rival.outcome,
                "remarks": " ".join(remarked),
            }


def _rank_sum_rows(scores: Scores) -> Iterator[dict[str, object]]:
    for experiment, indicator in product(scores.study.experiments, scores.indicators):
        ranked = ranking(scores, experiment, indicator)
        outcomes = ranked.tests.outcomes()
        for row, instance in enumerate(experiment.instances):
            remarked = remarks(scores, experiment, [instance], [indicator], for_readers=True)
            for column in ranked.rivals:
                yield {
                    "experiment": experiment.name,
                    "indicator": indicator,
                    "problem": instance.name,
                    "m": instance.m,
                    "algorithm": ranked.names[column],
                    "control": experiment.control.name,
                    "outcome": statistics.OUTCOMES[outcomes[row, column]],
                    "p": ranked.tests.p[row, column],
                    "p_holm": ranked.tests.holm[row, column],
                    "a12": ranked.tests.a12[row, column],
                    "remarks": " ".join(remarked),
                }
