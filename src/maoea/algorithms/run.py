"""The loop around an algorithm, which the library and the study workflow share."""

from collections.abc import Iterable, Iterator

import numpy as np

from maoea.algorithms.base import Algorithm, BuiltIn, is_users_class
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.problems.problem import Problem
from maoea.support.checks import point_table

_MOST_IDLE_GENERATIONS = 10_000


def check_constraints(algorithm: Algorithm, problem: Problem) -> None:
    """Refuse a constrained problem for an algorithm that would ignore the constraints."""
    if problem.n_constraints and not algorithm.handles_constraints:
        raise ValueError(
            f"{problem.name} has constraints, and {algorithm.name} has no constrained form."
            " AnD and its seven rivals have one. An algorithm of your own that looks at the"
            " constraints says so with `handles_constraints = True`"
        )


def generations(algorithm: Algorithm, search: Search) -> Iterator[Population]:
    """Each population of a run, up to the first generation that reaches the budget."""
    check_constraints(algorithm, search.problem)
    built_in = isinstance(algorithm, BuiltIn)
    is_ours = built_in and not is_users_class(algorithm)
    search.takes_fewer_children = built_in
    search.checks_arguments = not is_ours
    populations = algorithm.evolve(search)
    if not isinstance(populations, Iterable):
        raise ValueError(f"{algorithm.name}.evolve must yield each population, not return one")
    idle, used = 0, -1
    for population in populations:
        if not is_ours:
            _check_yielded(population, algorithm, search)
        search.note_members(population)
        yield population
        if search.evaluations >= search.budget:
            return
        idle = idle + 1 if search.evaluations == used else 0
        used = search.evaluations
        if idle == _MOST_IDLE_GENERATIONS:
            raise ValueError(
                f"{algorithm.name} would never end: for {idle:,} generations it has called neither"
                " search.evaluate nor search.offspring"
            )
    if used < 0:
        raise ValueError(f"{algorithm.name}.evolve yielded no population")


def _check_yielded(population: object, algorithm: Algorithm, search: Search) -> None:
    """Refuse what is not a population of this problem, before a result is made of it.

    A user's algorithm may mark members with infinity or NaN. A subclass of a built-in one may not,
    because compiled code goes on with its members.
    """
    name = algorithm.name
    if not isinstance(population, Population):
        raise ValueError(
            f"{name}.evolve must yield a population, such as search.start and search.offspring"
            f" return, not {type(population).__name__}"
        )
    problem = search.problem
    tables = {
        "X": (population.X, problem.n_var),
        "F": (population.F, search.n_obj),
        "G": (population.G, problem.n_constraints),
    }
    if population.reported is not None:
        tables["reported"] = population.reported, search.n_obj
    for letter, (table, width) in tables.items():
        what = f"{letter} of the population that {name} yielded"
        shape = (len(population), width)
        if np.shape(table) != shape:
            raise ValueError(f"{what} must have the shape {shape}, not {np.shape(table)}")
        if width and letter != "X" and isinstance(algorithm, BuiltIn):
            point_table(what, table)
