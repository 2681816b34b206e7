"""A second look at the cells that differ for no known reason, with 200 further seeds.

Twenty seeds can miss a rare failed run, and their standard error is then far too small. The `RULE`
and the choice of the control cells were committed before config/rechecks.yaml was run. This is a
diagnosis: no table of scores and no count of agreeing cells depends on it.
"""

import numpy as np
import pandas as pd

from maoea.paper.cells import published
from maoea.paper.cells.agreement import CLOSE_GAP, DIFFERS
from maoea.support.arrays import Floats

RULE = (
    "We draw 20 of a cell's 200 further runs, with replacement, 100,000 times. The cell's reach is"
    " the share of those draws whose mean is as far out as the published one, on the same side."
    " The cell still differs if its reach is below 2.5%, and the mean of the 200 runs is more than"
    " 2% from the published one. A run with no feasible solution has no IGD, and is left out of it."
)
RULE_OF_SPREADS = (
    "Table VIII also prints standard deviations. One of its cells does not differ either if our 20"
    " runs are within three standard errors, with the printed deviation for the paper's runs."
)
RARE = 0.025
_DRAWS = 100_000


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
