"""AnD as an algorithm for pymoo's own ``minimize``. pymoo is an optional extra."""

from inspect import signature
from typing import Any

import numpy as np
from pymoo.algorithms.base.genetic import GeneticAlgorithm
from pymoo.core.algorithm import Algorithm
from pymoo.core.population import Population
from pymoo.core.survival import Survival
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.crossover.ux import UX
from pymoo.operators.mutation.bitflip import BitflipMutation
from pymoo.operators.mutation.pm import PM
from pymoo.operators.repair.rounding import RoundingRepair
from pymoo.operators.sampling.rnd import (
    BinaryRandomSampling,
    FloatRandomSampling,
    IntegerRandomSampling,
)
from pymoo.operators.selection.tournament import TournamentSelection
from pymoo.util.display.multi import MultiObjectiveOutput

from maoea.algorithms import and_, population
from maoea.algorithms.generational import updated_ideal
from maoea.algorithms.search import default_population
from maoea.operators.box import Box
from maoea.operators.mating import tournament
from maoea.operators.variation import INDEX, crossover, mutation
from maoea.problems.from_pymoo import as_problem
from maoea.support.arrays import Floats, Integers
from maoea.support.checks import LARGEST, MAX_POPULATION, one_of, real_table, whole_number

__all__ = ["AnD"]

_OPERATORS = (
    "sampling",
    "selection",
    "crossover",
    "mutation",
    "mating",
    "repair",
    "eliminate_duplicates",
    "n_offsprings",
)


class AnD(GeneticAlgorithm):  # type: ignore[misc]
    """AnD, and on a constrained problem C-AnD, as an algorithm for ``pymoo.optimize.minimize``.

    Given no operator, it varies real variables as the paper does. Given any, or on a problem of
    whole numbers or booleans, it mates as pymoo's NSGA-III does, with pymoo's own operators.

    It pickles at any generation, and the copy goes on just as the original does.

    Parameters
    ----------
    pop_size
        From 2 to 5,000. By default it follows the number of objectives, as in `maoea.minimize`.
    **kwargs
        The operators ``sampling``, ``selection``, ``crossover``, ``mutation``, ``mating``,
        ``repair``, ``eliminate_duplicates`` and ``n_offsprings``, and what every algorithm of
        pymoo's takes, such as ``callback``.

    Raises
    ------
    ValueError
        For an unknown argument. In a run: if mixed variables come without their operators, if
        the problem returns NaN or infinity, or if an objective is above 1e150 in size.

    References
    ----------
    Algorithms 1 and 2 in the preprint of Liu, Wang and Huang, Information Sciences 509 (2020)
    400-419.

    Examples
    --------
    As always in pymoo, the answer's ``X`` and ``F`` are the feasible, non-dominated members, and
    its ``pop`` is the whole population.

    >>> from pymoo.optimize import minimize
    >>> from pymoo.problems import get_problem
    >>> answer = minimize(get_problem("zdt1"), AnD(pop_size=20), ("n_gen", 5), seed=1)
    >>> answer.pop.get("F").shape
    (20, 2)
    """

    pop: Population
    pop_size: Any  # None until the problem is known

    def __init__(self, pop_size: int | None = None, **kwargs: Any) -> None:
        general = [name for name in signature(Algorithm).parameters if name != "kwargs"]
        for name in kwargs:
            one_of("argument of AnD", name, [*_OPERATORS, *general])
        if pop_size is not None:
            pop_size = whole_number("pop_size", pop_size, 2, MAX_POPULATION)
        operators = {name: kwargs.pop(name, None) for name in _OPERATORS}
        self._given = {name: value for name, value in operators.items() if value is not None}
        super().__init__(pop_size, **{"output": MultiObjectiveOutput()} | kwargs | self._given)
        self._box: Box | None = None  # set where the paper's own variation is used

    def setup(self, problem: Any, **kwargs: Any) -> Any:
        """Prepare for a run, as ``pymoo.optimize.minimize`` does by itself.

        Parameters
        ----------
        problem
            One of pymoo's.
        **kwargs
            As for any of pymoo's algorithms, such as ``seed`` and ``termination``.

        Returns
        -------
        AnD
            This algorithm.
        """
        # Not in `_setup`, which pymoo's wrappers of an algorithm replace.
        self._prepare_for(problem)
        return super().setup(problem, **kwargs)

    def _prepare_for(self, problem: Any) -> None:
        size = self.pop_size or default_population(problem.n_obj)
        operators = _default_operators(problem) | self._given
        # A throwaway algorithm puts the operators together, just as it would for any of pymoo's.
        made = GeneticAlgorithm(size, **operators)
        self.pop_size = size
        self.n_offsprings = made.n_offsprings
        self.initialization = made.initialization
        self.mating = made.mating
        self.survival = _AnDSurvival(problem.n_obj)
        if getattr(problem, "vars", None) and "sampling" not in self._given:
            raise ValueError(
                f"{problem.name()} has mixed variables: give AnD pymoo's MixedVariableSampling as"
                " sampling, and its MixedVariableMating as mating"
            )
        if not self._given and not (ours := as_problem(problem)).integrality.any():
            self._box = Box(ours.lower, ours.upper, ours.integrality)

    def _initialize_infill(self) -> Population:
        if self._box is None:
            return super()._initialize_infill()
        shape = self.pop_size, self.problem.n_var
        return Population.new(X=self.random_state.uniform(self._box.lower, self._box.upper, shape))

    def _initialize_advance(self, infills: Population = None, **kwargs: Any) -> None:
        self.survival.note(infills)

    def _infill(self) -> Population:
        if self._box is None:
            return super()._infill()
        rng, n = self.random_state, self.pop_size
        X = real_table("the population's X", self.pop.get("X"), self.problem.n_var)
        violation = _members(self.pop, self.problem.n_obj).violation
        parents = X[tournament(violation, n + n % 2, rng)]
        return Population.new(X=mutation(crossover(parents, self._box, rng)[:n], self._box, rng))


class _AnDSurvival(Survival):  # type: ignore[misc]
    """AnD's environmental selection under its feasibility rule, with the run's ideal point."""

    def __init__(self, m: int) -> None:
        super().__init__(filter_infeasible=False)
        self._ideal: Floats = np.full(m, np.inf)

    def note(self, members: Population) -> None:
        self._ideal = updated_ideal(self._ideal, _members(members, len(self._ideal)))

    def _do(
        self, problem: Any, pop: Population, *, n_survive: int, random_state: Any, **kwargs: Any
    ) -> Population:
        members = _members(pop, len(self._ideal))
        self._ideal = updated_ideal(self._ideal, members)
        return pop[and_.AnD().feasible_first(members, n_survive, self._ideal, random_state)]


def _default_operators(problem: Any) -> dict[str, Any]:
    """pymoo's operators for the problem's type of variable, with the paper's indices."""
    kind = np.dtype(problem.vtype or float).kind
    if kind == "b":
        sampling = BinaryRandomSampling()
        crossing = UX(prob=1.0)
        mutating = BitflipMutation()
    elif kind in "iu":
        sampling = IntegerRandomSampling()
        crossing = SBX(eta=INDEX, prob=1.0, vtype=float, repair=RoundingRepair())
        mutating = PM(eta=INDEX, prob=1.0, vtype=float, repair=RoundingRepair())
    else:
        sampling = FloatRandomSampling()
        crossing = SBX(eta=INDEX, prob=1.0)
        mutating = PM(eta=INDEX, prob=1.0)
    return {
        "sampling": sampling,
        "selection": TournamentSelection(func_comp=_winners),
        "crossover": crossing,
        "mutation": mutating,
    }


def _winners(
    members: Population, pairs: Integers, random_state: np.random.Generator, **kwargs: Any
) -> Integers:
    """Of each pair the less violating, or a random one if both are feasible.

    This is the tournament of pymoo's NSGA-III. Its own function cannot be pickled, and breaks a
    tie between infeasible members without the seed. Here the first wins: their order is random.
    """
    violation, winners = members.get("CV")[:, 0], []
    for first, second in pairs:
        if violation[first] > 0 or violation[second] > 0:
            winners.append(second if violation[second] < violation[first] else first)
        else:
            winners.append(random_state.choice([first, second]))
    return np.array(winners)


def _members(members: Population, m: int) -> population.Population:
    """The objectives and violations of pymoo's population. The selection needs no variables."""
    F, violation = (np.ascontiguousarray(a, float) for a in members.get("F", "CV"))
    violation = np.where(members.get("FEAS"), 0.0, violation)  # pymoo may tolerate a small one
    if F.shape != (len(members), m):
        raise ValueError(f"each solution must have {m} objectives, but F has the shape {F.shape}")
    usable = (abs(F) <= LARGEST).all(axis=1) & np.isfinite(violation).all(axis=1)
    if not usable.all():
        row = np.flatnonzero(~usable)[0]
        raise ValueError(
            f"the problem returned NaN, infinity or a size above the limit of {LARGEST:g} for the"
            f" solution {members[row].X}: objectives {F[row]}, violation {violation[row]}"
        )
    return population.Population(np.empty((len(F), 0)), F, violation)
