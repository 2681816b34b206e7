"""Our means beside the published ones, cell by cell."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from maoea.paper.cells import published
from maoea.report.scores import Scores
from maoea.report.statistics import standard_deviations
from maoea.report.table_content import flag
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import AlgorithmEntry, Experiment, Instance
from maoea.support.arrays import Flags, Floats

CLOSE, WITHIN_NOISE, DIFFERS = "close", "within noise", "differs"
RULE = (
    "A cell is close when our mean is within 2% of the published one. Otherwise it is within noise"
    " if the difference is at most three standard errors, s·√(1/n + 1/20), where s is the standard"
    " deviation of our n runs: such a cell is too noisy to differ, which is weaker than agreeing"
    " closely. Both kinds are said to agree, and all other cells differ."
)
CLOSE_GAP = 0.02
KEY = ["indicator", "problem", "m", "algorithm"]
_TRIALS = 1_000


@dataclass(frozen=True, kw_only=True)
class Tally:
    """How some cells agree, and how they would with the runs of a wrong algorithm."""

    cells: int
    close: int
    within_noise: int
    median_gap: float
    close_if_wrong: float
    agree_if_wrong: float

    @property
    def agree(self) -> int:
        return self.close + self.within_noise

    @property
    def differ(self) -> int:
        return self.cells - self.agree


def judge(runs: Floats, mean: float) -> str:
    """The `RULE`."""
    is_close, differs = close_and_differing(runs, mean)
    if is_close:
        return CLOSE
    return DIFFERS if differs else WITHIN_NOISE


def close_if_perfect(scores: Scores) -> float:
    """How many cells a perfect replication would get close, on average.

    A trial draws two samples from our own runs of each cell. One plays the paper, and one us.
    """
    rng = np.random.default_rng(0)
    close = 0.0
    for entry, instance in scores.study.pairs:
        for indicator in ("igd", "hv"):
            runs = scores.of(entry, instance, indicator)
            theirs = rng.choice(runs, (_TRIALS, published.SEEDS)).mean(axis=1)
            ours = rng.choice(runs, (_TRIALS, len(runs)))
            is_close, _ = close_and_differing(ours, theirs)
            close += float(is_close.mean())
    return close


def close_and_differing(runs: Floats, mean: Floats | float) -> tuple[Flags, Flags]:
    """The `RULE`, for each row of runs. A row that is neither is within noise."""
    distance = abs(runs.mean(axis=-1) - mean)
    error = standard_deviations(runs) * np.sqrt(1 / runs.shape[-1] + 1 / published.SEEDS)
    is_close = distance <= CLOSE_GAP * np.abs(mean)
    return is_close, ~(is_close | (distance <= 3 * error))


def cells(scores: Scores) -> pd.DataFrame:
    """Each published cell that the study has runs for. The gap is relative, and signed.

    The paper prints AnD's cells twice. Only the later of the two rows is `counted`.
    """
    study = scores.study
    records = [
        _record(scores, entry, instance, indicator, cell)
        for indicator in study.indicators
        for entry, instance in study.pairs
        for cell in published.cells_of(entry, instance)
        if cell.indicator == INDICATORS[indicator].printed_as
    ]
    frame = pd.DataFrame(records).sort_values("table", kind="stable")  # II to VIII sort as text too
    return frame.assign(counted=~frame.duplicated(KEY, keep="last"))


def tally(frame: pd.DataFrame) -> Tally:
    """Count these cells, each distinct one once."""
    frame = frame[frame["counted"]]
    return Tally(
        cells=len(frame),
        close=int((frame["agreement"] == CLOSE).sum()),
        within_noise=int((frame["agreement"] == WITHIN_NOISE).sum()),
        median_gap=float(frame["gap"].abs().median()),
        close_if_wrong=float(frame["close_if_wrong"].sum()),
        agree_if_wrong=float(frame["agrees_if_wrong"].sum()),
    )


def within(frame: pd.DataFrame, experiment: Experiment, algorithm: str) -> pd.DataFrame:
    """One algorithm's cells on the instances of an experiment."""
    instances = {(instance.name, instance.m) for instance in experiment.instances}
    met = [where in instances for where in zip(frame["problem"], frame["m"], strict=True)]
    return frame[np.array(met) & (frame["algorithm"] == algorithm)]


def _record(
    scores: Scores,
    entry: AlgorithmEntry,
    instance: Instance,
    indicator: str,
    cell: published.PublishedCell,
) -> dict[str, object]:
    runs = scores.of(entry, instance, indicator)
    agreement = judge(runs, cell.mean)
    others = [scores.of(other, instance, indicator) for other in _others(scores, entry, instance)]
    wrong = np.reshape(others, (-1, len(runs)))  # a row for each, even if there is none
    close, differ = close_and_differing(wrong, cell.mean)
    with np.errstate(divide="ignore"):
        gap = 0.0 if runs.mean() == cell.mean else (runs.mean() - cell.mean) / cell.mean
    return {
        "table": cell.table,
        "indicator": INDICATORS[indicator].title,
        "problem": instance.name,
        "m": instance.m,
        "algorithm": entry.name,
        "published": cell.mean,
        "ours": runs.mean(),
        "std": float(standard_deviations(runs)),
        "flagged": bool(flag(scores.study, instance, indicator)),
        "gap": gap,
        "verdict": "differs" if agreement == DIFFERS else "agrees",
        "agreement": agreement,
        "close_if_wrong": close.mean() if others else np.nan,
        "agrees_if_wrong": 1 - differ.mean() if others else np.nan,
    }


def _others(scores: Scores, entry: AlgorithmEntry, instance: Instance) -> list[AlgorithmEntry]:
    """The other algorithms that the study ran on this instance."""
    met = (other for other, ran_on in scores.study.pairs if ran_on is instance)
    return [other for other in met if other.family != entry.family]
