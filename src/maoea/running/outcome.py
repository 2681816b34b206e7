"""How the state of a run becomes a `Result`, with the settings that repeat it."""

from typing import Any

from maoea import __version__
from maoea.algorithms.base import Algorithm, options_of
from maoea.algorithms.copies import first_of_each
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.problems.problem import Problem
from maoea.result import Result, completed


def settings_of(
    algorithm: Algorithm, problem: Problem, population: int | None, budget: int, scale: Scale
) -> dict[str, Any]:
    """A result's settings, as far as they are known before the first evaluation."""
    settings = {
        "algorithm": algorithm.name,
        "options": options_of(algorithm),
        "problem": problem.name,
        "objective_names": list(problem.objective_names),
        "maximize": list(problem.maximize),
        "population": population,
        "budget": budget,
        "maoea": __version__,
    }
    if problem.variable_names:
        settings["variable_names"] = list(problem.variable_names)
    if problem.integrality.any():
        settings["integrality"] = problem.integrality.tolist()
    if scale:
        settings["scale"] = scale
    return settings


def result_of(
    population: Population,
    algorithm: Algorithm,
    search: Search,
    failures: dict[str, Any] | None = None,
) -> Result:
    """A copy of a run's present population, with what it takes to repeat the run."""
    if search.has_whole_numbers or failures:  # in a small space, or standing in for failed designs
        population = population[first_of_each(population.X)]
    if population.reported is not None:
        F = population.reported.copy()
    elif search.units is not None and search.changes_units:
        F = population.F * search.units.unit + search.units.origin
    else:
        F = population.F.copy()
    settings = settings_of(algorithm, search.problem, search.size, search.budget, search.scale)
    settings = completed(settings | (failures or {}), F, population.G)
    X, G = population.X.copy(), population.G.copy()
    return Result(X, F, G, search.evaluations, search.seed, settings)
