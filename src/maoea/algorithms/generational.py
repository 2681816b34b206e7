"""Algorithm 1 of the paper: the framework of AnD, its two variants and NSGA-III."""

from abc import abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from maoea.algorithms.base import BuiltIn
from maoea.algorithms.feasibility import candidate_rows
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.operators.mating import tournament
from maoea.operators.scaling import extent
from maoea.support.arrays import Floats, Integers


@dataclass(frozen=True, kw_only=True)
class Generational(BuiltIn):
    """N parents make N offspring, and N of both survive, under the feasibility rule of Section V-C.

    Without constraints every member is feasible and the rule does nothing. So AnD and C-AnD are
    one piece of code, as are NSGA-III and C-NSGA-III.

    Parameters
    ----------
    parents
        Who wins a tournament between two equally feasible members: a "random" one, as in the
        paper's text, or the "older" one, as in its authors' code.
    """

    parents: Literal["random", "older"] = "random"

    def evolve(self, search: Search) -> Iterator[Population]:
        population = search.start(self.population_size(search))  # line 1
        ideal = updated_ideal(np.full(search.n_obj, np.inf), population)
        older_wins = self.parents == "older"
        while True:  # line 3
            yield population
            # Line 4, mating:
            parents = tournament(population.violation, search.n_parents, search.rng, older_wins)
            offspring = search.offspring(population.X.take(parents, axis=0), self.indices)
            ideal = updated_ideal(ideal, offspring)
            union = population + offspring  # line 5
            population = union[self.feasible_first(union, search.size, ideal, search.rng)]  # line 6

    def population_size(self, search: Search) -> int:
        """The paper's N."""
        return search.size

    def feasible_first(
        self, union: Population, n: int, ideal: Floats, rng: np.random.Generator
    ) -> Integers:
        """The rows that stay: `survivors` chooses among those that the feasibility rule allows."""
        rows = candidate_rows(union, n)
        if len(rows) <= n:
            return rows
        objectives = union.F.take(rows, axis=0) if union.G.size else union.F
        kept = rows[self.survivors(objectives, n, ideal, rng)]
        return np.sort(kept) if self.parents == "older" else kept  # the union is in order of age

    @abstractmethod
    def survivors(
        self, objectives: Floats, n: int, ideal: Floats, rng: np.random.Generator
    ) -> Integers:
        """The environmental selection: the rows of the n members that stay."""


def updated_ideal(ideal: Floats, members: Population) -> Floats:
    """The ideal point once these members are known. Only feasible ones move it."""
    feasible = members.F[members.violation == 0] if members.G.size else members.F
    return np.minimum(ideal, extent(feasible)[0])
