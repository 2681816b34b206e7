"""AnD-WoD: AnD without the density (Section V-A)."""

from dataclasses import dataclass

import numpy as np

from maoea.algorithms.generational import Generational
from maoea.operators.angles import pair_up
from maoea.operators.scaling import directions, lengths, normalise
from maoea.operators.thinning import by_merit_in_pairs
from maoea.support.arrays import Floats, Integers


@dataclass(frozen=True, kw_only=True)
class AnDWoD(Generational):
    """AnD-WoD: of the two most similar directions, drop the member farther from the ideal point.

    Parameters
    ----------
    parents : "random" (default) or "older"
        Who wins a tournament between two equally violating members: a "random" one, as in the
        text of AnD's paper, or the "older" one, as in its authors' code.
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value, or a run's problem has constraints.
    """

    name = "AnD-WoD"

    def survivors(
        self, objectives: Floats, n: int, ideal: Floats, rng: np.random.Generator
    ) -> Integers:
        order = rng.permutation(len(objectives))  # ties fall at random
        points = normalise(objectives.take(order, axis=0), ideal)
        return order[by_merit_in_pairs(pair_up(directions(points)), -lengths(points), n)]
