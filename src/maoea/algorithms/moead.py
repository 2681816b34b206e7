"""MOEA/D with penalty-based boundary intersection, PBI (Zhang and Li, 2007), and C-MOEA/D.

Sources: Opt4J's MOEA/D, which quotes the numbers of the paper's steps, and Wenji Li's Java for the
rule for constraints (Jain and Deb, 2014). Like most versions, this one has no repair (step 2.2) and
no external population (step 2.5).
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from maoea.algorithms.base import BuiltIn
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
from maoea.operators.box import Box
from maoea.operators.mating import distinct_pair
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
from maoea.support.arrays import Floats, Integers
from maoea.support.checks import real_number, whole_number
from maoea.support.compiler import jit_inline, jit_no_alloc


@dataclass(frozen=True, kw_only=True)
class MOEAD(BuiltIn):
    """MOEA/D, and on a constrained problem C-MOEA/D.

    Each reference vector has one member, so the population shrinks to the number of vectors. A
    child of two neighbours replaces the neighbours that it beats: by a smaller constraint
    violation, and at equal violation by a smaller PBI on the neighbour's vector.

    Parameters
    ----------
    inner_layer : "shrunk" (default) or "unshrunk"
        Whether a second layer of vectors is moved halfway to the centre. "unshrunk" gives the
        published numbers.
    neighbours : int from 2, or "tenth", default 20
        The size of a neighbourhood. A "tenth" of the population gives the published numbers.
    max_replacements : int from 1, or None, default 2
        How many neighbours one child may replace. None, no limit, gives the published numbers.
    theta : float from 0 to 1e6, default 5
        PBI's penalty for the distance from a vector.
    crossover_index, mutation_index : float from 0 to 10,000, default 20
        The distribution indices. The larger one is, the nearer a child lies to its parents.

    Raises
    ------
    ValueError
        If an option has a bad value, or a run has fewer members than objectives.

    References
    ----------
    Q. Zhang and H. Li, IEEE Transactions on Evolutionary Computation 11 (2007) 712-731.
    """

    name = "MOEA/D"
    handles_constraints = True
    depends_on_units = True
    inner_layer: InnerLayer = "shrunk"
    neighbours: Neighbours = 20
    max_replacements: int | None = 2
    theta: float = 5.0

    def __post_init__(self) -> None:
        super().__post_init__()
        check_neighbours(self.neighbours)
        real_number("theta", self.theta, 0, 10**6)
        if self.max_replacements is not None:
            whole_number("max_replacements", self.max_replacements, 1)

    def evolve(self, search: Search) -> Iterator[Population]:
        vectors = reference_vectors(search.n_obj, search.size, self.inner_layer)  # step 1
        near, n = neighbourhoods(vectors, self.neighbours), len(vectors)
        members = Members.of(search.start(n), search.units)
        state = State.of(members, vectors, float(self.theta))
        limit = min(int(self.max_replacements or n), n)
        while True:  # step 2
            yield members.population()
            if self.max_replacements:  # a limit must not favour the nearest neighbours
                search.rng.permuted(near, axis=1, out=near)
            draws = draw(n, search.problem.n_var, search.rng, self.indices)
            run_generation(search, members, _generation, state, near, limit, draws)


class State(NamedTuple):
    """The members, and what is known of them."""

    members: Members
    pbi: Floats  # of each member, on its own vector
    ideal: Floats  # the paper's z
    vectors: Floats  # of unit length
    theta: float

    @staticmethod
    def of(members: Members, vectors: Floats, theta: float) -> "State":
        state = State(
            members=members,
            pbi=np.empty(len(vectors)),
            ideal=members.F.min(axis=0),
            vectors=directions(vectors),
            theta=theta,
        )
        _update_pbi(state)
        return state


@jit_no_alloc
def _generation(
    kernel: Kernel, box: Box, state: State, near: Integers, limit: int, draws: Draws
) -> Iterator[int]:
    for v in range(len(near)):
        a, b = distinct_pair(near.shape[1], draws.choice[v, 0], draws.choice[v, 1])
        breed(state.members.X, near[v, a], near[v, b], draws, v, box)  # step 2.1
        if not evaluate_compiled(kernel, state.members):
            yield v  # Python evaluates the child
        if convert_child(state.members):
            replace(state, near[v], limit)


@jit_inline
def replace(state: State, neighbours: Integers, limit: int) -> None:
    """Put the child in the place of each neighbour that it strictly beats, up to the limit.

    The paper works out each neighbour's PBI for every child. That value changes only with the
    neighbour or the ideal point, so it is kept until then. The literal twin is `moead_replaced`
    in tests/oracles/moead.py.
    """
    F, violation, child = state.members.F, state.members.violation, len(state.pbi)
    if lower_ideal(state.ideal, F, child):  # step 2.3
        _update_pbi(state)
    for v in neighbours:  # step 2.4
        child_pbi = pbi(F, child, state.ideal, state.vectors, v, state.theta)
        if (violation[child], child_pbi) < (violation[v], state.pbi[v]):
            place_child(state.members, v)
            state.pbi[v] = child_pbi
            limit -= 1
            if limit == 0:
                break


@jit_no_alloc
def _update_pbi(state: State) -> None:
    for v in range(len(state.pbi)):
        state.pbi[v] = pbi(state.members.F, v, state.ideal, state.vectors, v, state.theta)
