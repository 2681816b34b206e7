"""Evaluating some of a run's final designs again, which shows a changed problem.

It needs no knowledge of what the problem reads, or how. A run keeps away from designs that its
problem penalises, so its own would not show that the penalty has gone. Some children of them do.
"""

import math
from contextlib import suppress
from typing import Any, TypedDict

import numpy as np

from maoea.operators.box import checked_box
from maoea.operators.variation import crossover, mutation
from maoea.problems.problem import Problem, usable_rows
from maoea.study.runs.execution import seed_global_generators
from maoea.support.arrays import Floats

_SHARE_OF_BUDGET = 0.01
_FEWEST_DESIGNS = 8
_ROUNDING = 1e-6  # of a column's largest value, which allows for single precision
_TIMES_THE_NOISE = 20
_MOST_ATTEMPTS = 5


class Sample(TypedDict):
    """Some designs, and what the problem answered at the end of a run."""

    X: list[list[float]]
    values: list[list[float]]  # the objectives, then the constraints
    rounding: list[float]  # for each column, the largest difference that is no change
    noise: list[float]  # for each column, how much repeated evaluations differed


def take_sample(problem: Problem, run: dict[str, Any], seeds: int) -> Sample | None:
    """A sample of a run that has just ended. None if its values do not come back even now.

    Its size is a hundredth of the run's evaluations, and at most two populations. With a small
    budget, the runs of all seeds together still give one population's worth.
    """
    is_usable = usable_rows(run["F"], run["G"])
    if not is_usable.any():
        return None
    X = run["X"][is_usable]
    values = np.hstack([run["F"], run["G"]])[is_usable]
    rounding = _ROUNDING * abs(values).max(axis=0)

    size = max(_SHARE_OF_BUDGET * run["evaluations"], len(X) / seeds, _FEWEST_DESIGNS)
    places = np.linspace(0, len(X) - 1, min(math.ceil(size / 2), len(X))).round().astype(int)
    rows = np.argsort(values[:, 0], kind="stable")[places]  # from all along the first objective
    X = X[rows]
    values = values[rows]
    with suppress(Exception):  # a child may be a design for which the problem fails
        children = _children(problem, X)
        values = np.vstack([values, evaluate(problem, children)])
        X = np.vstack([X, children])

    sample = Sample(X=X.tolist(), values=values.tolist(), rounding=rounding.tolist(), noise=[])
    noise = _noise_if_unchanged(problem, sample)
    if noise is None:
        return None
    sample["noise"] = noise.tolist()
    return sample


def has_changed(problem: Problem, sample: Sample) -> bool:
    """Whether the problem now gives other values, by more than rounding and noise explain."""
    return _noise_if_unchanged(problem, sample) is None


def evaluate(problem: Problem, X: Floats) -> Floats:
    """The objectives, then the constraints."""
    return np.hstack(problem.evaluate(X))


def _children(problem: Problem, X: Floats) -> Floats:
    box = checked_box(problem.lower, problem.upper, problem.integrality)
    rng = np.random.default_rng(0)
    parents = np.vstack([X, rng.permutation(X)])
    return mutation(crossover(parents, box, rng)[: len(X)], box, rng)


def _noise_if_unchanged(problem: Problem, sample: Sample) -> Floats | None:
    """The noise of each column, if the problem still gives the sample's values.

    Measuring the noise takes two evaluations of the sample. Once it is known, one that agrees is
    enough. If they disagree, further ones tell noise, which varies, from a change, which does not.
    """
    seed_global_generators(0)
    noise = np.array(sample["noise"] or 0.0)
    answers = []
    for _ in range(_MOST_ATTEMPTS):
        try:
            answers.append(evaluate(problem, np.array(sample["X"])))
        except Exception:  # these designs did not fail before
            return None
        if not sample["noise"] and len(answers) == 1:
            continue
        noise = np.maximum(noise, np.ptp(answers, axis=0).max(axis=0))
        gaps = abs(np.array(answers) - sample["values"]).min(axis=0)
        if (gaps <= sample["rounding"] + _TIMES_THE_NOISE * noise).all():
            return noise
    return None
