"""MOEA/DD and C-MOEA/DD (Li, Deb, Zhang and Kwong, 2015).

Source: Ke Li's Java code, whose names the procedures have.
docs/protocol.md lists where the form without constraints differs from that code.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from maoea.algorithms.base import BuiltIn
from maoea.algorithms.changing_levels import Levels, add_child, remove_member
from maoea.algorithms.one_at_a_time import (
    Kernel,
    Members,
    convert_child,
    evaluate_compiled,
    place_child,
    run_generation,
)
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.operators.box import Box
from maoea.operators.mating import distinct_pair
from maoea.operators.order_statistics import argmax, count_up_to, position
from maoea.operators.pairwise import columns, dot_products
from maoea.operators.scaling import directions
from maoea.operators.variation import Draws, breed, draw
from maoea.operators.vectors import (
    InnerLayer,
    Neighbours,
    check_neighbours,
    lower_ideal,
    neighbourhoods,
    pbi,
    reference_vectors,
)
from maoea.problems.problem import Problem
from maoea.support.arrays import Flags, Floats, Integers
from maoea.support.checks import real_number
from maoea.support.compiler import jit_inline, jit_no_alloc

_LOCAL_MATING = 0.9  # the paper's δ


@dataclass(frozen=True, kw_only=True)
class MOEADD(BuiltIn):
    """MOEA/DD, and on a constrained problem C-MOEA/DD.

    Each reference vector has a subregion, and the population shrinks to the number of vectors.
    After each child, one member is deleted: an infeasible one if there is any, and else one chosen
    by its non-domination level, by how crowded its subregion is, and by PBI.

    Parameters
    ----------
    inner_layer : "shrunk" (default) or "unshrunk"
        Whether a second layer of vectors is moved halfway to the centre. "unshrunk" gives the
        published numbers.
    neighbours : int from 2, or "tenth", default 20
        From how many neighbouring subregions the parents come, nine times in ten. A "tenth" of
        the population gives the published numbers.
    theta : float from 0 to 1e6, default 5
        The penalty for the distance from a vector, in penalty-based boundary intersection (PBI).
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value, or a run has fewer members than objectives.

    References
    ----------
    K. Li, K. Deb, Q. Zhang and S. Kwong, IEEE Transactions on Evolutionary Computation 19 (2015)
    694-716.
    """

    name = "MOEA/DD"
    handles_constraints = True
    depends_on_units = True
    inner_layer: InnerLayer = "shrunk"
    neighbours: Neighbours = 20
    theta: float = 5.0

    def __post_init__(self) -> None:
        super().__post_init__()
        check_neighbours(self.neighbours)
        real_number("theta", self.theta, 0, 10**6)

    def default_scale(self, problem: Problem) -> Scale:
        if not problem.is_test_problem:
            return True
        return False if problem.has_ideal_at_zero else "shift"

    def evolve(self, search: Search) -> Iterator[Population]:
        vectors = reference_vectors(search.n_obj, search.size, self.inner_layer)  # initialisation
        n = len(vectors)
        is_near = np.zeros((n, n), bool)
        np.put_along_axis(is_near, neighbourhoods(vectors, self.neighbours), True, axis=1)
        members = Members.of(search.start(n), search.units)
        state = State.of(members, vectors, float(self.theta), _angles_from_ideal(search))
        while True:
            yield members.population()
            draws = draw(n, search.problem.n_var, search.rng, self.indices)
            if members.G.size:  # two more numbers a child, for the rivals in its tournaments
                draws = draws._replace(choice=np.hstack([draws.choice, search.rng.random((n, 2))]))
            run_generation(search, members, _generation, state, is_near, draws)


def _angles_from_ideal(search: Search) -> bool:
    """As published, angles are taken from the origin, which serves only if the ideal is there."""
    if search.ranges is not None:
        return not search.problem.has_ideal_at_zero
    return search.scale is not False


class State(NamedTuple):
    """The members and the child, and what is known of each."""

    members: Members
    levels: Levels
    subregion: Integers
    pbi: Floats  # on the vector of the member's subregion
    niche_count: Integers  # the members in each subregion
    ideal: Floats
    vectors: Floats  # of unit length
    vector_columns: Floats  # the same, objective-major
    theta: float
    from_ideal: bool  # whether subregions go by angles from the ideal point, or from the origin
    offset: Floats  # this and the rest are space to work in, so that no child needs new memory
    by_subregion: Floats
    mating_pool: Integers

    @staticmethod
    def of(members: Members, vectors: Floats, theta: float, from_ideal: bool = False) -> "State":
        size, vectors = len(members.F), directions(vectors)
        vector_columns = columns(vectors, False)
        state = State(
            members=members,
            levels=Levels.of(members.F),
            subregion=np.zeros(size, np.int64),
            pbi=np.empty(size),
            niche_count=np.zeros(len(vectors), np.int64),
            ideal=members.F.min(axis=0),
            vectors=vectors,
            vector_columns=vector_columns,
            theta=theta,
            from_ideal=from_ideal,
            offset=np.zeros((len(vector_columns), 1)),
            by_subregion=np.empty(len(vectors)),
            mating_pool=np.empty(size, np.int64),
        )
        _associate_members(state)
        return state


@jit_no_alloc
def _generation(
    kernel: Kernel, box: Box, state: State, is_near: Flags, draws: Draws
) -> Iterator[int]:
    for v in range(len(is_near)):
        a, b = parents(state, is_near[v], draws.choice[v])  # mating selection
        breed(state.members.X, a, b, draws, v, box)  # variation
        if not evaluate_compiled(kernel, state.members):
            yield v  # Python evaluates the child
        if convert_child(state.members):
            admit(state)  # update of the population


@jit_inline
def parents(state: State, is_near: Flags, uniform: Floats) -> tuple[int, int]:
    """The mating selection: two members of the neighbouring subregions, or at times any two.

    With constraints, each must then defend its place in a binary tournament. Ke Li's code holds
    those in the whole population; here the rival comes from the same pool as the parent.
    """
    pool = state.mating_pool
    size = _fill_pool(pool, state.subregion, is_near, uniform[2] < _LOCAL_MATING)
    first, second = distinct_pair(size, uniform[0], uniform[1])
    a, b = pool[first], pool[second]
    if state.members.G.size:
        a = _winner(state.members, a, pool[int(uniform[3] * size)])
        b = _winner(state.members, b, pool[int(uniform[4] * size)])
    return a, b


@jit_no_alloc
def _fill_pool(pool: Integers, subregion: Integers, is_near: Flags, local: bool) -> int:
    n, size = len(is_near), 0
    for i in range(n):
        pool[size] = i
        size += is_near[subregion[i]]  # keeps i if it is near; an `if` is often mispredicted
    if local and size >= 2:
        return size
    for i in range(n):
        pool[i] = i
    return n


@jit_no_alloc
def _winner(members: Members, a: int, rival: int) -> int:
    """The less violating of two members; of two feasible ones, the rival only if it dominates."""
    F, violation = members.F, members.violation
    if violation[a] > 0 or violation[rival] > 0:
        return rival if violation[rival] < violation[a] else a
    better = worse = False
    for k in range(F.shape[1]):
        better |= F[rival, k] < F[a, k]
        worse |= F[rival, k] > F[a, k]
    return rival if better and not worse else a


@jit_inline
def admit(state: State) -> int:
    """The update procedure: add the child, delete a member, and return the row that it had.

    Levels, subregions and PBI are kept from one child to the next, and redone only where the child
    or a new ideal point changes them. The literal twin, `moeadd_loser` in tests/oracles/moeadd.py,
    works all of them out afresh.
    """
    F, child = state.members.F, len(state.pbi) - 1
    ideal_moved = lower_ideal(state.ideal, F, child)
    if ideal_moved and state.from_ideal:
        _associate_members(state)
    elif ideal_moved:
        for i in range(child):
            state.pbi[i] = pbi(F, i, state.ideal, state.vectors, state.subregion[i], state.theta)
    _associate(state, child)
    last = add_child(state.levels, F)

    if state.members.G.size and state.members.violation[argmax(state.members.violation)] > 0:
        loser = _infeasible_loser(state.members.violation, state.subregion, state.niche_count)
    else:
        loser = _feasible_loser(state, last)

    remove_member(state.levels, F, loser, last)
    state.niche_count[state.subregion[loser]] -= 1
    state.subregion[loser], state.pbi[loser] = state.subregion[child], state.pbi[child]
    place_child(state.members, loser)
    return loser


@jit_no_alloc
def _infeasible_loser(violation: Floats, subregion: Integers, niche_count: Integers) -> int:
    """The most violating member. One that is alone in its subregion is spared if another can go."""
    loser, largest = argmax(violation), 0.0
    for i in range(len(violation)):
        if violation[i] > largest and niche_count[subregion[i]] > 1:
            loser, largest = i, violation[i]
    return loser


@jit_inline
def _feasible_loser(state: State, last: int) -> int:
    """The member to delete, where `last` is the last level."""
    if last > 0:
        crowded = _most_crowded(state, last)
        if state.niche_count[crowded] > 1:
            # A single member on the last level goes itself. With several, PBI alone decides.
            is_single = count_up_to(state.levels.level, last - 1) == len(state.pbi) - 1
            return _worst(state, crowded, is_single)
    # All are on one level, or those on the last are alone in their subregions and so are spared.
    return _worst(state, _most_crowded(state, 0), True)


@jit_no_alloc
def _most_crowded(state: State, from_level: int) -> int:
    """Of the subregions that reach down to a level, the one with most members, then most PBI."""
    count, sums, level = state.niche_count, state.by_subregion, state.levels.level
    most = 0
    for v in range(len(count)):
        sums[v] = 0.0
        most = max(most, count[v])
    if from_level == 0 and count_up_to(count, most - 1) == len(count) - 1:
        return position(count, most)  # no tie, so PBI plays no part
    for i in range(len(level)):
        sums[state.subregion[i]] += state.pbi[i]
    best = -1
    for i in range(len(level)):
        v = state.subregion[i]
        if level[i] >= from_level and (best < 0 or (count[v], sums[v]) > (count[best], sums[best])):
            best = v
    return best


@jit_no_alloc
def _worst(state: State, v: int, by_level: bool) -> int:
    """The member of subregion v with the largest PBI; with `by_level`, among its worst level."""
    level, worst = state.levels.level, position(state.subregion, v)
    for i in range(worst + 1, len(level)):
        if state.subregion[i] != v:
            continue
        if by_level and level[i] != level[worst]:
            worst = i if level[i] > level[worst] else worst
        elif state.pbi[i] > state.pbi[worst]:
            worst = i
    return worst


@jit_no_alloc
def _associate_members(state: State) -> None:
    """Give all but the child their subregions afresh."""
    for v in range(len(state.niche_count)):
        state.niche_count[v] = 0
    for i in range(len(state.pbi) - 1):
        _associate(state, i)


@jit_inline
def _associate(state: State, i: int) -> None:
    """Put a member into the subregion of the vector at the smallest angle.

    The vectors have unit length, so that is the one with the largest dot product.
    """
    F = state.members.F
    for k in range(len(state.ideal)):
        state.offset[k, 0] = F[i, k] - state.ideal[k] if state.from_ideal else F[i, k]
    dot_products(state.offset, 0, state.vector_columns, state.by_subregion)
    v = state.subregion[i] = argmax(state.by_subregion)
    state.niche_count[v] += 1
    state.pbi[i] = pbi(F, i, state.ideal, state.vectors, v, state.theta)
