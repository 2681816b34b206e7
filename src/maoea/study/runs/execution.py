"""One run of a study. This file and what it imports are part of every run's identity."""

import hashlib
import random
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from maoea.algorithms.base import Algorithm
from maoea.algorithms.run import generations
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.problems.problem import Problem
from maoea.result import Result
from maoea.running.outcome import result_of
from maoea.support.arrays import Floats
from maoea.support.checks import point_table


@dataclass(frozen=True, kw_only=True)
class Setting:
    """All that a run is given, but for its seed."""

    algorithm: Algorithm
    problem: Problem
    evaluations: int
    population: int
    scale: Scale
    ranges: Floats | None
    checkpoints: tuple[int, ...]


class Run(NamedTuple):
    """The last population, and the feasible objective vectors at each checkpoint."""

    result: Result
    checkpoints: list[Floats]


def execute(setting: Setting, seed: int) -> Run:
    """Run to the end. A checkpoint is the first generation that reaches so many evaluations."""
    search = _begin(setting, seed)
    kept: list[Floats] = []
    for population in generations(setting.algorithm, search):
        for checkpoint in setting.checkpoints[len(kept) :]:
            if search.evaluations >= checkpoint:
                kept.append(feasible_objectives(result_of(population, setting.algorithm, search)))
    result = result_of(population, setting.algorithm, search)
    last = feasible_objectives(result)
    while len(kept) < len(setting.checkpoints):  # an algorithm that stopped early
        kept.append(last)
    return Run(result, kept)


def first_generations_digest(setting: Setting, populations: int) -> str:
    """A digest of the first few populations of the run with seed 1."""
    search = _begin(setting, 1)
    digest = hashlib.sha256()
    for population in islice(generations(setting.algorithm, search), populations):
        result = result_of(population, setting.algorithm, search)
        digest.update(result.X.tobytes() + result.F.tobytes() + result.G.tobytes())
    return digest.hexdigest()


def feasible_objectives(result: Result) -> Floats:
    """What a run is scored by. Only an infeasible member may have NaN or infinity there."""
    what = f"F of the feasible members that {result.settings['algorithm']} yielded"
    is_feasible = (result.G <= 0).all(axis=1)  # no method of a Result is in a run's identity
    return point_table(what, result.F[is_feasible], result.F.shape[1], largest=np.inf)


def seed_global_generators(seed: int) -> None:
    """A user's code may well draw from ``np.random`` or ``random``, and should repeat too."""
    np.random.seed(seed % 2**32)
    random.seed(seed)


def _begin(setting: Setting, seed: int) -> Search:
    seed_global_generators(seed)
    return Search(
        setting.problem,
        setting.evaluations,
        setting.population,
        seed,
        scale=setting.scale,
        ranges=setting.ranges,
    )
