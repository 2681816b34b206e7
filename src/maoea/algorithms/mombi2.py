"""MOMBI-II: many-objective selection by the R2 indicator (Hernandez Gomez and Coello Coello, 2015).

Source: the C code attributed to its authors, whose names the steps have. One version of that code
selects under constraints just as C-AnD does.
"""

from collections import deque
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Literal

import numpy as np

from maoea.algorithms.base import BuiltIn
from maoea.algorithms.feasibility import all_feasible, candidates, tournament_cost
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.operators.mating import tournament
from maoea.operators.order_statistics import position, smallest
from maoea.operators.pairwise import columns, largest_products
from maoea.operators.scaling import extent, lengths, normalise
from maoea.operators.vectors import InnerLayer, Size, reference_vectors
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.compiler import jit, jit_inline, jit_no_alloc

_ALPHA = 0.5  # above this variance, the nadir point counts as still moving
_EPSILON = 1e-3  # below this range, an objective counts as collapsed
_MEMORY = 5  # generations whose nadir points are recorded
_BLOCK = 64  # members whose least utility is kept as one number


@dataclass(frozen=True, kw_only=True)
class MOMBI2(BuiltIn):
    """MOMBI-II: each reference vector ranks all members, and those with the best rank stay.

    A vector ranks by its achievement scalarising function, which is the largest of a member's
    normalised objectives, each divided by the vector's weight for it.

    With constraints it follows C-AnD's rule, which is our choice. Until N feasible solutions are
    known, N being the population, the N least violating stay. After that it selects among the
    feasible ones only.

    Parameters
    ----------
    bounds : "variance" (default) or "fall"
        What moves the upper bounds by which objectives are normalised: the "variance" of the last
        five nadir points, as in its authors' code, or the nadir point's last "fall", as in PlatEMO.
    inner_layer : "shrunk" (default) or "unshrunk"
        Whether a second layer of vectors is moved halfway to the centre. "unshrunk" gives the
        numbers in AnD's paper.
    size : "population" (default) or "vectors"
        How many members it has: the "population" that was asked for, or as many as there are
        "vectors", as in PlatEMO.
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value, or a run has fewer members than objectives.

    References
    ----------
    R. Hernandez Gomez and C. A. Coello Coello, Proceedings of GECCO 2015, 679-686.
    """

    name = "MOMBI-II"
    handles_constraints = True
    depends_on_units = True
    inner_layer: InnerLayer = "shrunk"
    bounds: Literal["variance", "fall"] = "variance"
    size: Size = "population"

    def evolve(self, search: Search) -> Iterator[Population]:
        vectors = reference_vectors(search.n_obj, search.size, self.inner_layer)
        n = len(vectors) if self.size == "vectors" else search.size
        update = Bounds.follow_variance if self.bounds == "variance" else Bounds.follow_fall
        union = search.start(n)
        bounds = Bounds(union.F)
        rows, _ = best_first(bounds.normalise(union.F), vectors, n, depth=n // 2 + 1)  # all stay
        population, depth = union[rows], 1
        place = np.arange(float(n))  # the population stands best first
        while True:
            yield population
            parents = tournament(tournament_cost(population, place), search.n_parents, search.rng)
            offspring = search.offspring(population.X.take(parents, 0), self.indices)
            union = candidates(population + offspring, n)
            if not all_feasible(population):  # forget the bounds that infeasible members have set
                bounds = Bounds(union.F)
            rows, depth = best_first(bounds.normalise(union.F), vectors, n, depth)  # R2 ranking
            population = union[rows]
            update(bounds, population.F)  # update the reference points


class Bounds:
    """The reference points z_min and z_max, between which the objectives are normalised.

    `low` is the best value of each objective so far. `high` follows the population's worst values,
    its nadir point, but with some inertia, so that the scale does not jump in each generation.
    """

    def __init__(self, objectives: Floats) -> None:
        self.low, self.high = extent(objectives)
        self.nadirs = deque([self.high.copy()], _MEMORY)
        self.age = [_MEMORY] * len(self.low)  # generations since each upper bound was adjusted

    def normalise(self, objectives: Floats) -> Floats:
        """Map `low` to 0 and `high` to 1."""
        return normalise(objectives, self.low, self.high)

    def follow_variance(self, survivors: Floats) -> None:
        """The authors' rule. While the nadir point still varies, all objectives share one bound."""
        nadir = self._record(survivors)
        if len(self.nadirs) < _MEMORY:
            return
        past = np.array(self.nadirs)
        deviations = past - past.sum(axis=0) / _MEMORY  # as `past.var` has them, which is slower
        if (deviations * deviations).sum(axis=0).max() / _MEMORY > _ALPHA:
            self.high = np.full(len(nadir), nadir.max())
        else:
            self._adjust(nadir, unchanged=(past == nadir).all(axis=0), wait=_MEMORY)

    def follow_fall(self, survivors: Floats) -> None:
        """PlatEMO's rule. After a large fall, the nadir point itself is the bound."""
        previous = self.nadirs[-1]
        nadir = self._record(survivors)
        if (previous - nadir).max() > _ALPHA:
            self.high = nadir.copy()
        else:
            self._adjust(nadir, unchanged=previous == nadir, wait=_MEMORY + 1)

    def _record(self, survivors: Floats) -> Floats:
        best, nadir = extent(survivors)
        self.low = np.minimum(self.low, best)
        self.nadirs.append(nadir)
        self.age = [generations + 1 for generations in self.age]
        return nadir

    def _adjust(self, nadir: Floats, unchanged: Flags, wait: int) -> None:
        low, high = self.low.tolist(), self.high.tolist()
        for k, worst in enumerate(nadir.tolist()):
            if abs(high[k] - low[k]) < _EPSILON:  # collapsed: take the largest bound
                high[k] = max(high)
            elif worst > high[k]:  # overtaken: go as far again beyond the worst member
                high[k] = 2 * worst - high[k]
            elif self.age[k] >= wait and unchanged[k]:  # settled: go halfway to the nadir points
                high[k] = (high[k] + max(past[k] for past in self.nadirs)) / 2
            else:
                continue
            self.age[k] = 0
        self.high = np.array(high)


def best_first(points: Floats, vectors: Floats, n: int, depth: int) -> tuple[Integers, int]:
    """The rows of the n best members, by R2 rank and then Euclidean norm; and the depth needed.

    The authors sort all members for each vector. But once n members are among the first few of
    some vector, no other can survive. So we look only `depth` places deep, and twice as deep if
    that was too little. Any depth from 1 gives the same rows, and a good guess saves time.

    The norm breaks the ties in each vector's order too, so we sort by it once, beforehand.
    The literal twin is `mombi2` in tests/oracles/mombi2.py.
    """
    by_norm = np.argsort(lengths(points), kind="stable")
    points, size = points.take(by_norm, axis=0), len(points)
    while True:
        rank = ranks(points, 1 / vectors, min(depth, size))
        best = rank.astype(np.min_scalar_type(size)).argsort(kind="stable")[:n]  # small is faster
        needed = int(rank[best[-1]]) + 1
        if needed <= depth or depth >= size:
            return by_norm[best], needed
        depth *= 2


@jit
def ranks(points: Floats, inverse_vectors: Floats, depth: int) -> Integers:
    """R2 ranking: each member's best place in any vector's order, from 0. Earlier rows win ties.

    A member that is not among the first `depth` of any vector gets the rank ``len(points)``.
    """
    size = len(points)
    members, vectors = columns(points, True), columns(inverse_vectors, True)
    n_blocks = (size + _BLOCK - 1) // _BLOCK
    utility = np.full(n_blocks * _BLOCK, np.inf)
    blocks, least = utility.reshape(n_blocks, _BLOCK), np.empty(n_blocks)  # a view of `utility`
    rank = np.full(size, size)
    for v in range(len(inverse_vectors)):
        largest_products(vectors, v, members, utility[:size])  # the achievement function
        _award_places(blocks, least, depth, rank)
    return rank


@jit_no_alloc
def _award_places(blocks: Floats, least: Floats, depth: int, rank: Integers) -> None:
    """Give the first `depth` places to the members of least utility, unless they have better ones.

    Each row of `blocks` has the utilities of some members, and `least` keeps each row's smallest.
    So to find the next member we search only `least` and one row, not the whole population.
    """
    for b in range(len(blocks)):
        least[b] = smallest(blocks[b])
    place, previous = 0, -np.inf
    while place < depth:
        b, best = 0, least[0]
        for other in range(1, len(least)):  # so few that `argmin` would be slower
            if least[other] < best:
                b, best = other, least[other]
        if best == previous:
            place = _award_ties(blocks[b], best, place, depth, rank[b * _BLOCK :])
        else:
            j = position(blocks[b], best)
            member = b * _BLOCK + j
            rank[member] = min(rank[member], place)
            blocks[b, j] = np.inf  # take the member out, for the next search
            place += 1
        if place < depth:
            least[b], previous = smallest(blocks[b]), best


@jit_inline
def _award_ties(block: Floats, utility: float, place: int, depth: int, rank: Integers) -> int:
    """Give the next places to all of a block that have this utility. Returns the place after."""
    for j in range(min(len(block), len(rank))):
        if block[j] == utility and place < depth:
            rank[j] = min(rank[j], place)
            block[j] = np.inf
            place += 1
    return place
