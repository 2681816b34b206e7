"""The loop around an algorithm, which the library and the study workflow share."""

from collections.abc import Iterator

from maoea.algorithms.base import Algorithm
from maoea.algorithms.search import Population, Search
from maoea.problems.problem import Problem


def check_constraints(algorithm: Algorithm, problem: Problem) -> None:
    """Refuse a constrained problem for an algorithm that would ignore the constraints."""
    if problem.n_constraints and not algorithm.handles_constraints:
        raise ValueError(
            f"{problem.name} has constraints, and {algorithm.name} has no constrained form."
            " Those that have one are AnD (C-AnD) and NSGA-III (C-NSGA-III)"
        )


def generations(algorithm: Algorithm, search: Search) -> Iterator[Population]:
    """Each population of a run, up to the first generation that reaches the budget."""
    check_constraints(algorithm, search.problem)
    for population in algorithm.evolve(search):
        yield population
        if search.evaluations >= search.budget:
            return
