"""Two_Arch2: the improved two-archive algorithm (Wang, Jiao and Yao, 2015).

Source: Wang's MATLAB code, whose names the steps have. CA is the convergence archive, and DA the
diversity archive.
"""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from maoea.algorithms.base import BuiltIn
from maoea.algorithms.feasibility import all_feasible, candidates, feasible_if_any
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.operators.dominance import non_dominated
from maoea.operators.epsilon_fitness import fittest
from maoea.operators.fractional_norm import farthest_points
from maoea.operators.mating import tournament
from maoea.operators.scaling import normalise
from maoea.operators.variation import crossover, mutation
from maoea.problems.problem import Problem
from maoea.support.arrays import Floats, Integers


@dataclass(frozen=True, kw_only=True)
class TwoArch2(BuiltIn):
    """Two_Arch2: a convergence archive guides the search, and a diversity archive is the result.

    Each archive holds up to N members, N being the population. The diversity archive takes only
    non-dominated ones, so the result can be smaller than N. A generation costs 2N evaluations.

    With constraints it follows C-AnD's rule, which is our choice. Until N feasible solutions are
    known, both archives hold the N least violating. After that they take only feasible ones.

    Parameters
    ----------
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value.

    References
    ----------
    H. Wang, L. Jiao and X. Yao, IEEE Transactions on Evolutionary Computation 19 (2015) 524-541.
    """

    name = "Two_Arch2"
    handles_constraints = True

    def default_scale(self, problem: Problem) -> Scale:
        """Only very unlike ranges mislead it, and those of a first population can be such."""
        return False if problem.is_test_problem else "archive"

    def evolve(self, search: Search) -> Iterator[Population]:
        n = search.size
        converged = diverse = search.start(n)
        while True:
            if all_feasible(converged):
                diverse = feasible_if_any(diverse)
                kept = diversity_archive(diverse.F, n, normalised=search.scale == "archive")
                diverse = diverse[kept]  # update DA
            else:
                diverse = converged  # the n least violating
            yield diverse
            offspring = search.evaluate_children(self._children(converged, diverse, search))
            converged, diverse = candidates(converged + offspring, n), diverse + offspring
            converged = converged[convergence_archive(converged.F, n)]  # update CA

    def _children(self, converged: Population, diverse: Population, search: Search) -> Floats:
        """N children by crossover between CA and DA, and N by mutation of CA."""
        n, pairs, rng, box = search.size, search.n_parents // 2, search.rng, search.box
        mothers = converged.X[_tournament_winners(converged, pairs, rng)]
        fathers = diverse.X[rng.integers(len(diverse), size=pairs)]
        crossed = crossover(np.vstack([mothers, fathers]), box, rng, self.indices.crossover)[:n]
        mutated = mutation(converged.X[rng.integers(n, size=n)], box, rng, self.indices.mutation)
        return np.vstack([crossed, mutated])


def _tournament_winners(archive: Population, n: int, rng: np.random.Generator) -> Integers:
    """n binary tournaments: by violation while any member has some, and after that by dominance.

    Where neither dominates, the second wins. Both are drawn at random, so that favours nobody.
    """
    if not all_feasible(archive):
        return tournament(archive.violation, n, rng)
    first, second = rng.integers(len(archive), size=(2, n))
    first_wins = (archive.F.take(first, 0) <= archive.F.take(second, 0)).all(axis=1)
    return np.where(first_wins, first, second)


def convergence_archive(objectives: Floats, n: int) -> Integers:
    """The rows that stay in CA: delete the member of lowest IBEA fitness, until n remain.

    The literal twin is `convergence_archive` in tests/oracles/two_arch2.py.
    """
    return fittest(normalise(objectives), n)


def diversity_archive(objectives: Floats, n: int, normalised: bool = False) -> Integers:
    """The rows that stay in DA: the non-dominated, or if there are too many, n that lie far apart.

    The boundary points come first, which are the best and the worst in each objective. Then comes,
    again and again, the member that is farthest from those chosen, in the Lp-norm with p = 1/m.
    The literal twin is `diversity_archive` in tests/oracles/two_arch2.py.
    """
    best = np.flatnonzero(non_dominated(objectives))
    if len(best) <= n:
        return best
    points = objectives.take(best, axis=0)
    if normalised:
        points = normalise(points)
    boundary = np.array(list(dict.fromkeys([*points.argmin(axis=0), *points.argmax(axis=0)])))
    return best[farthest_points(points, boundary, n)]
