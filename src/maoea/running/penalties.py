"""A warning about huge objective values that seem to stand for designs that fail."""

import numpy as np

from maoea.algorithms.population import Population
from maoea.operators.scaling import extent
from maoea.result import Result
from maoea.support.arrays import Flags, Floats

_PENALTY_GAP = 1e4  # how many times a penalty is larger than every other value


def may_have_penalties(members: Population) -> bool:
    """A quick look at a built-in algorithm's generation. If False, `about_penalties` finds none."""
    F = members.F if members.reported is None else members.reported
    return bool(abs(F).max() >= _PENALTY_GAP)


def about_penalties(result: Result) -> str | None:
    """Whether some solutions have a huge value that seems to stand for a failure."""
    low, high = extent(result.F)
    for k in np.flatnonzero(np.maximum(high, -low) >= _PENALTY_GAP):
        values = result.F[:, k]
        if (huge := _penalised(abs(values))).any():
            return (
                f"{huge.sum()} solutions have about {values[huge][0]:.3g} as"
                f" {result.settings['objective_names'][k]}, far from all other values. If that is a"
                " penalty for designs that fail, it misleads the search: return NaN for them"
                ' instead, and pass failures="skip"'
            )
    return None


def _penalised(sizes: Floats) -> Flags:
    """Flag values that are all much the same, and far larger than the rest, which do vary."""
    huge = sizes > 0.99 * sizes.max()
    rest = sizes[~huge]
    apart = len(rest) > 1 and np.ptp(rest) > 0 and sizes.max() > _PENALTY_GAP * rest.max()
    return huge & apart
