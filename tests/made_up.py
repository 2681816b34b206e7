"""Scores that no algorithm made, for which the right report is known."""

import pandas as pd

from maoea.paper.cells import published
from maoea.report.scores import Scores
from maoea.study.file.loading import load_study
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import RUN_COLUMNS
from maoea.support.files import csv_text

from conftest import write_study

PROBLEMS = [f"WFG{number}" for number in range(1, 10)]


def made_up_scores(folder, cost, names=("A", "B"), **keys):
    """A study whose last algorithm is the control.

    ``cost(name, instance, indicator, seed)`` is positive, and smaller for a better run by any
    indicator.
    """
    algorithms = [{"name": name, "use": "AnD"} for name in names]
    study = load_study(write_study(folder, **{"algorithms": algorithms, "seeds": 4} | keys))

    def score(entry, instance, indicator, seed):
        value = cost(entry.name, instance, indicator, seed)
        return 1 / value if INDICATORS[indicator].larger_is_better else value

    return made_up(study, folder, score)


def made_up(study, folder, score):
    """Scores for a whole study, from ``score(entry, instance, indicator, seed)``."""
    rows = [
        [csv_text(entry.name), csv_text(instance.name), instance.m, seed, instance.evaluations]
        + [score(entry, instance, indicator, seed) for indicator in study.indicators]
        for entry, instance in study.pairs
        for seed in range(1, study.seeds + 1)
    ]
    file = folder / "runs.csv"
    pd.DataFrame(rows, columns=[*RUN_COLUMNS, *study.indicators]).to_csv(file, index=False)
    return Scores(study, file)


def in_order(*names):
    """A cost by which every run of one algorithm beats every run of the next."""
    return lambda name, instance, indicator, seed: 1 + names.index(name) + seed / 100


def as_printed(entry, instance, indicator, seed):
    """The published mean, give or take a millionth."""
    cells = [c for c in published.cells_of(entry, instance) if c.indicator == indicator.upper()]
    return cells[-1].mean * (1 + 1e-6 * (seed - 2.5))
