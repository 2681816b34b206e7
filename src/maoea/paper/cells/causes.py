"""Why a cell of the paper's study differs from the published one.

Each cause is a function that states a numeric condition, and gives its evidence only where that
holds. None goes by a cell's name, and each needs our own scores to make sense first.
"""

from collections import Counter
from typing import NamedTuple

import numpy as np
import pandas as pd
from scipy import stats

from maoea.paper.cells import original_code, second_look
from maoea.paper.cells.agreement import CLOSE, CLOSE_GAP, DIFFERS, judge
from maoea.report.scores import committed_scores
from maoea.report.statistics import LEVEL
from maoea.report.text import PlainTable
from maoea.support.arrays import Floats

SOLVER = "rounding in NSGA-III's solver"
SWAPPED = "two printed rows are swapped"
SHORT_RUNS = "the published runs were shorter"
OTHER_BOUND = "HV had another bound (fitted)"
FEW_SEEDS = "20 seeds were too few"
PRINTED_SPREAD = "the published runs vary widely"
UNEXPLAINED = "unexplained"
CAUSES = (SOLVER, SWAPPED, SHORT_RUNS, OTHER_BOUND, FEW_SEEDS, PRINTED_SPREAD, UNEXPLAINED)
SHOWN, LIKELY, IN_PART = CERTAINTIES = "shown", "likely", "in part"
RULE = (
    "A cause is shown if we changed that one thing, within what the paper's text allows, and the"
    " cell then agreed. Only the authors could confirm a slip of theirs, so a slip that accounts"
    " for the cell is called likely. A cause explains a cell in part if the numbers point to it,"
    " but the cell still differs once it is allowed for."
)
_FEWEST_TO_CORRELATE = 8  # algorithms in a row


class Cause(NamedTuple):
    cause: str
    certainty: str
    evidence: str


def with_causes(cells: pd.DataFrame) -> pd.DataFrame:
    """The paper's cells, with a cause, its certainty and its evidence beside each that differs."""
    distinct = cells[cells["counted"]]
    found = [
        _cause(cell, distinct) if cell.agreement == DIFFERS else Cause("", "", "")
        for _, cell in cells.iterrows()
    ]
    return cells.join(pd.DataFrame(found, index=cells.index))


def table(cells: pd.DataFrame) -> PlainTable:
    """The cells that differ, by cause. They must come from `with_causes`."""
    rows = []
    for cause in CAUSES:
        caused = cells[cells["counted"] & (cells["cause"] == cause)]
        certainties = Counter(caused["certainty"])
        counts = [len(caused), *(certainties[certainty] for certainty in CERTAINTIES)]
        rows.append([cause, *(str(count or "") for count in counts), _where(caused)])
    return PlainTable(header=["Cause", "Cells", "Shown", "Likely", "In part", "Where"], rows=rows)


def _cause(cell: pd.Series, cells: pd.DataFrame) -> Cause:
    same_problem = cells[
        (cells["indicator"] == cell.indicator) & (cells["problem"] == cell.problem)
    ]
    return (
        _other_bound(cell, same_problem)
        or _swapped_rows(cell, same_problem)
        or _short_runs(cell)
        or _solver(cell)
        or _few_seeds(cell)
        or _printed_spread(cell)
        or _unexplained(cell)
    )


def _other_bound(cell: pd.Series, same_problem: pd.DataFrame) -> Cause | None:
    """The printed value lies among those that runs get if HV takes its bound from WFG3's line.

    Most of the rest of its row must be within 5% of ours, or our scores would say nothing about it.
    """
    runs = second_look.all_runs(cell, "line")
    rest = same_problem[
        (same_problem["m"] == cell.m) & (same_problem["algorithm"] != cell.algorithm)
    ]
    if runs is None or not runs.min() <= cell.published <= runs.max():
        return None
    if (rest["gap"].abs() <= 0.05).mean() <= 0.5:
        return None
    evidence = f"With the bound of the degenerate front, {len(runs)} runs give {runs.mean():.3f}."
    certainty = IN_PART if second_look.still_differs(runs, cell.published) else LIKELY
    return Cause(OTHER_BOUND, certainty, evidence)


def _swapped_rows(cell: pd.Series, same_problem: pd.DataFrame) -> Cause | None:
    """Each of two rows correlates by over 0.95 with the other's print, under 0.9 with its own."""
    rows = same_problem.pivot(index="algorithm", columns="m", values=["ours", "published"])
    if len(rows) < _FEWEST_TO_CORRELATE:
        return None
    ours, printed = rows["ours"], rows["published"]

    def correlation(our_m: int, printed_m: int) -> float:
        with np.errstate(invalid="ignore", divide="ignore"):  # NaN if a whole row ties
            return float(np.corrcoef(ours[our_m].to_numpy(), printed[printed_m].to_numpy())[0, 1])

    for other in ours.columns.drop(cell.m):
        crossed = correlation(cell.m, other), correlation(other, cell.m)
        straight = correlation(cell.m, cell.m), correlation(other, other)
        if all(r > 0.95 for r in crossed) and all(r < 0.9 for r in straight):
            gap = cell.ours / printed[other][cell.algorithm] - 1
            evidence = (
                f"Our means with m = {cell.m} correlate by {crossed[0]:.2f} with the printed row of"
                f" m = {other}, and by {straight[0]:.2f} with their own. Swapped back, the gap is"
                f" {gap:+.1%}."
            )
            return Cause(SWAPPED, LIKELY if abs(gap) <= CLOSE_GAP else IN_PART, evidence)
    return None


def _short_runs(cell: pd.Series) -> Cause | None:
    """Runs of 10,000 evaluations, the default of the paper's platform, come within 2%."""
    runs = _changed_runs(cell, cell.algorithm, f"{cell.problem} short")
    if runs is not None and judge(runs, cell.published) == CLOSE:
        return Cause(SHORT_RUNS, LIKELY, f"Runs of only 10,000 evaluations give {runs.mean():.4g}.")
    return None


def _solver(cell: pd.Series) -> Cause | None:
    """A solver that rounds differently moves the score significantly, and far enough."""
    runs = _changed_runs(cell, f"{cell.algorithm} other solver", cell.problem)
    usual = _readings_runs(cell, cell.algorithm, cell.problem)
    if runs is None or stats.mannwhitneyu(runs, usual).pvalue >= LEVEL:
        return None
    start = f"With a solver that rounds differently, the mean is {runs.mean():.4g}"
    if judge(runs, cell.published) != DIFFERS:
        return Cause(SOLVER, SHOWN, f"{start}, which agrees.")
    if min(cell.ours, runs.mean()) < cell.published < max(cell.ours, runs.mean()):
        return Cause(SOLVER, IN_PART, f"{start}: the published one lies between the two.")
    return None


def _few_seeds(cell: pd.Series) -> Cause | None:
    """By `second_look.RULE`, the cell no longer differs."""
    runs = second_look.further_runs(cell)
    if runs is None or second_look.still_differs(runs, cell.published):
        return None
    evidence = (
        f"{len(runs)} further runs give {runs[np.isfinite(runs)].mean():.4g}, and 20 of them reach"
        f" the published mean with a chance of {second_look.reach(runs, cell.published):.3f}."
    )
    return Cause(FEW_SEEDS, SHOWN, evidence)


def _printed_spread(cell: pd.Series) -> Cause | None:
    """By `second_look.RULE_OF_SPREADS`, the cell no longer differs."""
    errors = second_look.errors_by_printed_spread(cell)
    if errors is None or errors > 3:
        return None
    evidence = f"With the printed standard deviation, the gap is {errors:.1f} standard errors."
    return Cause(PRINTED_SPREAD, SHOWN, evidence)


def _unexplained(cell: pd.Series) -> Cause:
    evidence = "No reading that was tried accounts for it."
    if (runs := second_look.further_runs(cell)) is not None:
        evidence += f" {len(runs)} further runs give {runs[np.isfinite(runs)].mean():.4g}."
    if (runs := original_code.runs_of(cell)) is not None:
        evidence += f" {len(runs)} runs of the original code give {runs.mean():.4g}."
    return Cause(UNEXPLAINED, "", evidence)


def _changed_runs(cell: pd.Series, algorithm: str, problem: str) -> Floats | None:
    """Runs of the readings study with one thing changed, if its unchanged ones agree with ours."""
    usual = _readings_runs(cell, cell.algorithm, cell.problem)
    if usual is None or judge(usual, cell.ours) == DIFFERS:
        return None
    return _readings_runs(cell, algorithm, problem)


def _readings_runs(cell: pd.Series, algorithm: str, problem: str) -> Floats | None:
    scores = committed_scores("readings")
    for entry, instance in scores.study.pairs:
        if (entry.name, instance.name, instance.m) == (algorithm, problem, cell.m):
            return scores.of(entry, instance, cell.indicator.lower())
    return None


def _where(cells: pd.DataFrame) -> str:
    """What all these cells have in common."""
    labels = {"algorithm": "{}", "indicator": "{}", "problem": "{}", "m": "m = {}"}
    shared = [key for key in labels if cells[key].nunique() == 1]
    return ", ".join(labels[key].format(cells[key].iloc[0]) for key in shared)
