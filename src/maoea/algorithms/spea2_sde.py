"""SPEA2 with shift-based density estimation, SDE (Li, Yang and Liu, 2014).

It is SPEA2 (Zitzler, Laumanns and Thiele, 2001) with one change: before a distance from a member is
measured, each other member is shifted to be nowhere better than it. Steps 1 to 6 are SPEA2's main
loop. Eqs. 2 to 6 are those of AnD's paper, whose Section II-B describes SDE.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from maoea.algorithms.base import BuiltIn
from maoea.algorithms.feasibility import candidates, tournament_cost
from maoea.algorithms.generational import updated_ideal
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.operators.density import density
from maoea.operators.dominance import raw_fitness
from maoea.operators.mating import tournament
from maoea.operators.scaling import extent, normalise
from maoea.operators.truncation import truncate
from maoea.support.arrays import Floats, Integers


@dataclass(frozen=True, kw_only=True)
class SPEA2SDE(BuiltIn):
    """SPEA2+SDE: keep the non-dominated members, and of too many drop the most crowded.

    Crowding is measured so that a member far from the front counts as crowded too. The archive is
    as large as the population, N, and it is the result.

    With constraints it follows C-AnD's rule, which is our choice. Until N feasible solutions are
    known, the N least violating stay. After that it selects among the feasible ones only.

    Parameters
    ----------
    objectives : "raw" (default) or "normalised"
        Where crowding is measured. Its authors take the "raw" objectives, so their units matter.
        "normalised" is our own addition. In each generation it scales the objectives as AnD does,
        from the best values of the run to the worst among the parents and children.
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value.

    References
    ----------
    M. Li, S. Yang and X. Liu, IEEE Transactions on Evolutionary Computation 18 (2014) 348-365.
    """

    name = "SPEA2+SDE"
    handles_constraints = True
    objectives: Literal["raw", "normalised"] = "raw"

    @property
    def depends_on_units(self) -> bool:
        return self.objectives == "raw"

    def evolve(self, search: Search) -> Iterator[Population]:
        union = search.start(search.size)  # Step 1: the archive is still empty
        ideal = updated_ideal(np.full(search.n_obj, np.inf), union)
        while True:
            points = union.F
            if self.objectives == "normalised":  # infeasible members can lie below the ideal point
                points = normalise(points, np.minimum(ideal, extent(points)[0]))  # Eq. 2
            kept, fitness = survivors(points, search.size)  # Steps 2 and 3
            archive = union[kept]
            yield archive  # Step 4: the run may end here
            cost = tournament_cost(archive, fitness)
            parents = tournament(cost, search.n_parents, search.rng)  # Step 5
            offspring = search.offspring(archive.X.take(parents, 0), self.indices)  # Step 6
            ideal = updated_ideal(ideal, offspring)
            union = candidates(archive + offspring, search.size)


@dataclass(frozen=True, kw_only=True)
class NormalisedSPEA2SDE(SPEA2SDE):
    """SPEA2+SDE with ``objectives="normalised"``, so that the objectives' units do not matter.

    Parameters
    ----------
    objectives : "normalised" (default)
        For raw objectives, ask for "SPEA2+SDE".
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value.
    """

    name = "SPEA2+SDE normalised"
    objectives: Literal["normalised"] = "normalised"


def survivors(objectives: Floats, n: int) -> tuple[Integers, Floats]:
    """Steps 2 and 3: the rows of the n members of the next archive, and their fitness, best first.

    Fitness, to be minimised, is raw fitness plus density. SPEA2 works it out for every member.
    But raw fitness is a whole number and density is at most 1/2, so density only breaks ties, and
    we measure it only for those who may stay. The literal twin is `spea2_sde` in
    tests/oracles/spea2_sde.py.
    """
    raw = raw_fitness(objectives)
    kept = np.flatnonzero(raw == 0)  # the non-dominated
    if len(kept) > n:
        kept = kept[truncate(objectives.take(kept, axis=0), n)]
    else:
        kept = np.flatnonzero(raw <= np.sort(raw)[n - 1])  # fill up with the best of the others
    fitness = raw[kept] + density(objectives, kept)  # Eqs. 4 to 6
    best = np.argsort(fitness, kind="stable")[:n]
    return kept[best], fitness[best]
