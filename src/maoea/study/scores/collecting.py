"""The algorithms' scores, joined into runs.csv, times.csv and convergence.csv."""

import statistics
from collections.abc import Set
from pathlib import Path

from maoea.study.model import RUN_COLUMNS, Pair, Study
from maoea.study.scores.scoring import ScoredRun, read_scores
from maoea.support.files import bundled, csv_lines, csv_text, write_whole

Rows = list[list[object]]


def collected_files(study: Study) -> list[Path]:
    """The tables of scores and times."""
    names = ["runs.csv", "times.csv"]
    if study.has_checkpoints:
        names.append("convergence.csv")
    return [study.tables_folder / name for name in names]


def committed_table(name: str) -> Path:
    """The scores of a shipped study, as they are kept in git."""
    return bundled("tables/runs.csv" if name == "paper" else f"tables/{name}/runs.csv")


def scores_table(study: Study) -> Path:
    """The study's runs.csv. Until one of the shipped studies has been run, the committed one."""
    collected = study.tables_folder / "runs.csv"
    if collected.exists():
        return collected
    is_shipped = study.is_paper or study.file.parent == bundled("config")
    if is_shipped and committed_table(study.name).exists():
        return committed_table(study.name)
    raise ValueError(f"there is no {collected}: run the study first, or give its folder with --out")


def collect(study: Study) -> None:
    """Write the files."""
    for file, content in contents(study, set(study.pairs)).items():
        write_whole(file, content)


def contents(study: Study, pairs: Set[Pair]) -> dict[Path, str]:
    """The text of each file, with the rows of these pairs."""
    scored = read_scores(study, pairs)
    makers = {"runs.csv": _scores, "times.csv": _times, "convergence.csv": _convergence}
    return {file: csv_lines(makers[file.name](study, scored)) for file in collected_files(study)}


def _labels(pair: Pair) -> list[object]:
    entry, instance = pair
    return [csv_text(entry.name), csv_text(instance.name), instance.m]


def _scores(study: Study, scored: dict[Pair, list[ScoredRun]]) -> Rows:
    rows: Rows = [[*RUN_COLUMNS, *study.indicators, "remark"]]
    for pair, runs in scored.items():
        for run in runs:
            scores = [f"{value:.12g}" for value in run["scores"]]
            rows.append([*_labels(pair), run["seed"], run["evaluations"], *scores, run["remark"]])
    return _without_empty_remarks(rows)


def _times(study: Study, scored: dict[Pair, list[ScoredRun]]) -> Rows:
    """CPU seconds a run. They differ from one machine to the next, so runs.csv has none."""
    rows: Rows = [["algorithm", "problem", "m", "median", "mean", "least", "most"]]
    for pair, runs in scored.items():
        times = [run["cpu_seconds"] for run in runs if run["cpu_seconds"] is not None]
        if times:
            figures = statistics.median(times), statistics.mean(times), min(times), max(times)
            rows.append([*_labels(pair), *(f"{seconds:.3g}" for seconds in figures)])
    return rows


def _convergence(study: Study, scored: dict[Pair, list[ScoredRun]]) -> Rows:
    rows: Rows = [[*RUN_COLUMNS, *study.indicators, "remark"]]
    for pair, runs in scored.items():
        for run in runs:
            for evaluations, scores in run["checkpoints"]:
                short = [f"{value:.6g}" for value in scores]
                rows.append([*_labels(pair), run["seed"], evaluations, *short, run["remark"]])
    return _without_empty_remarks(rows)


def _without_empty_remarks(rows: Rows) -> Rows:
    """The last column stays only if some run has a remark."""
    return rows if any(row[-1] for row in rows[1:]) else [row[:-1] for row in rows]
