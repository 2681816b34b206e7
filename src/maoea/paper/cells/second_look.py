"""A second look at the cells that differ for no known reason, with 200 further seeds.

Twenty seeds can miss a rare failed run, and their standard error is then far too small. The `RULE`
and the choice of the control cells were committed before config/rechecks.yaml was run. This is a
diagnosis: no table of scores and no count of agreeing cells depends on it.
"""

import numpy as np
import pandas as pd

from maoea.paper.cells import agreement, published
from maoea.paper.cells.agreement import CLOSE_GAP, DIFFERS
from maoea.report.scores import committed_scores
from maoea.support.arrays import Floats

RULE = (
    "We draw 20 of a cell's 200 further runs, with replacement, 100,000 times. The cell's reach is"
    " the share of those draws whose mean is as far out as the published one, on the same side."
    " The cell still differs if its reach is below 2.5%, and the mean of the 200 runs is more than"
    " 2% from the published one. A run with no feasible solution has no IGD, and is left out of it."
)
RULE_OF_SPREADS = (
    "Table VIII also prints standard deviations. One of its cells does not differ either if our 20"
    " runs are within three standard errors, with the printed deviation for the paper's runs. We"
    " added this rule after we had seen which cells it clears."
)
RARE = 0.025
_DRAWS = 100_000
_TRIALS, _DRAWS_IN_A_TRIAL = 1_000, 1_000


def reach(runs: Floats, mean: float, draws: int = _DRAWS) -> float:
    """How often 20 of these runs have a mean as far out as this one, on the same side."""
    runs = runs[np.isfinite(runs)]
    means = np.random.default_rng(0).choice(runs, (draws, published.SEEDS)).mean(axis=1)
    return float(np.mean(means >= mean if mean > runs.mean() else means <= mean))


def still_differs(runs: Floats, mean: float, draws: int = _DRAWS) -> bool:
    """The `RULE`."""
    is_close = abs(runs[np.isfinite(runs)].mean() - mean) <= CLOSE_GAP * abs(mean)
    return not is_close and reach(runs, mean, draws) < RARE


def control_cells(cells: pd.DataFrame, count: int) -> pd.DataFrame:
    """So many of the distinct cells that agree, chosen at random."""
    agreeing = cells[cells["counted"] & (cells["agreement"] != DIFFERS)]
    chosen = np.random.default_rng(0).choice(len(agreeing), count, replace=False)
    return agreeing.iloc[np.sort(chosen)]


def errors_by_printed_spread(cell: pd.Series) -> float | None:
    """By how many standard errors we miss a cell, if the paper prints its standard deviation."""
    for printed in published.cells():
        is_this_cell = all(getattr(printed, key) == cell[key] for key in agreement.KEY)
        if is_this_cell and printed.standard_deviation is not None:
            error = np.hypot(cell["std"], printed.standard_deviation) / np.sqrt(published.SEEDS)
            return float(abs(cell.ours - cell.published) / error)
    return None


def all_runs(cell: pd.Series, guess: str = "") -> Floats | None:
    """A cell's 220 runs, if it has them. `guess` ends the name of a changed problem."""
    scores = committed_scores("rechecks")
    problem = f"{cell.problem} m{cell.m} {guess}".strip()
    for entry, instance in scores.study.pairs:
        if (entry.name, instance.name) == (cell.algorithm, problem):
            return scores.of(entry, instance, cell.indicator.lower())
    return None


def further_runs(cell: pd.Series) -> Floats | None:
    """A cell's 200 further runs, provided that the 20 before them are the cell's own."""
    runs = all_runs(cell)
    if runs is None or not np.isclose(runs[: published.SEEDS].mean(), cell.ours):
        return None
    return runs[published.SEEDS :]


def false_alarm_rate(runs: Floats) -> float:
    """How often a cell would differ by both looks, if the paper's runs were just like ours.

    A trial deals the cell's runs out at random: 20 play the paper, 20 play us, and the rest play
    the further runs. So the paper's can hold a failure that is in none of the others.
    """
    runs = runs[np.isfinite(runs)]
    dealt = np.random.default_rng(0).permuted(np.tile(runs, (_TRIALS, 1)), axis=1)
    theirs, ours, further = np.split(dealt, [published.SEEDS, 2 * published.SEEDS], axis=1)
    means = theirs.mean(axis=1)
    _, differs = agreement.close_and_differing(ours, means)
    alarms = sum(
        still_differs(further[trial], means[trial], _DRAWS_IN_A_TRIAL)
        for trial in np.flatnonzero(differs)
    )
    return alarms / _TRIALS
