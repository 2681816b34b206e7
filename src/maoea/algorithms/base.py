"""What every algorithm is: a set of options, and a generator of populations."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from dataclasses import dataclass, fields
from typing import Any, ClassVar, Literal, get_args, get_origin, get_type_hints

from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.algorithms.units import Scale
from maoea.operators.variation import INDEX, Indices, checked_indices
from maoea.problems.problem import Problem
from maoea.support.checks import one_of


@dataclass(frozen=True, kw_only=True)
class Algorithm(ABC):
    """An algorithm with its options, which are the fields of a frozen dataclass.

    A subclass writes `evolve`. For a new environmental selection alone, a plain function is
    enough: see `get_algorithm`. An option whose type is a ``Literal`` of words is checked here,
    and any other word raises ValueError.

    Attributes
    ----------
    name
        For results and tables. By default the name of the class.
    handles_constraints
        Set it to True if `evolve` looks at the constraints. Otherwise `minimize` refuses a problem
        that has any.

    Examples
    --------
    >>> import maoea
    >>> @dataclass(frozen=True)
    ... class SmallestSums(maoea.Algorithm):
    ...     power: float = 1
    ...
    ...     def evolve(self, search):
    ...         population = search.start(search.size)
    ...         while True:
    ...             yield population
    ...             parents = search.rng.integers(len(population), size=search.n_parents)
    ...             union = population + search.offspring(population.X[parents])
    ...             population = union[(union.F**self.power).sum(axis=1).argsort()[: search.size]]
    >>> problem = maoea.get_problem("DTLZ2", 3)
    >>> len(maoea.minimize(problem, SmallestSums(power=2), evaluations=500, seed=1))
    100
    """

    name: ClassVar[str]
    handles_constraints: ClassVar[bool] = False

    def __init_subclass__(cls) -> None:
        cls.name = cls.__dict__.get("name", cls.__name__)

    def __post_init__(self) -> None:
        for option, kind in get_type_hints(type(self)).items():
            if get_origin(kind) is Literal and all(isinstance(a, str) for a in get_args(kind)):
                one_of(f"value of {self.name}'s {option}", getattr(self, option), get_args(kind))

    @abstractmethod
    def evolve(self, search: Search) -> Iterator[Population]:
        """Yield the first population, then the one after each generation, without end.

        The run stops after the first generation that reaches the budget.

        Parameters
        ----------
        search
            The run. ``start(size)`` gives the first population, ``offspring(parents)`` the
            evaluated children of a table of variables, and ``evaluate(X)`` the population of
            solutions that the algorithm made itself. Draw all random numbers from ``rng``. It also
            has ``problem``, ``n_obj``, ``size``, ``n_parents``, ``budget`` and ``evaluations``.

        Yields
        ------
        Population
            It has the variables ``X``, the objectives ``F``, all to be minimised, the constraints
            ``G`` and their total ``violation``. ``a + b`` joins two, and ``population[rows]``
            picks members. If anything else is yielded, the run raises ValueError.
        """


@dataclass(frozen=True, kw_only=True)
class BuiltIn(Algorithm):
    """One of the package's algorithms. Each can do without the children that fail.

    Parameters
    ----------
    crossover_index, mutation_index
        The distribution indices of the two operators.
    """

    crossover_index: float = INDEX
    mutation_index: float = INDEX

    def __post_init__(self) -> None:
        super().__post_init__()
        checked_indices(self.crossover_index, self.mutation_index)

    @property
    def indices(self) -> Indices:
        return Indices(float(self.crossover_index), float(self.mutation_index))

    @property
    def depends_on_units(self) -> bool:
        """Whether objectives of unlike ranges mislead it."""
        return False

    def default_scale(self, problem: Problem) -> Scale:
        """On a test problem, a name means the published algorithm. Elsewhere no unit may matter."""
        return self.depends_on_units and not problem.is_test_problem

    def all_options(self) -> dict[str, Any]:
        return _fields(self)


def default_scale(algorithm: Algorithm, problem: Problem) -> Scale:
    """The ``scale`` of a run that leaves it out. A user's algorithm sees the problem as it is."""
    if isinstance(algorithm, BuiltIn) and not is_users_class(algorithm):
        return algorithm.default_scale(problem)
    return False


def is_users_class(algorithm: Algorithm) -> bool:
    """Whether a user wrote its class, be it a subclass of a built-in algorithm."""
    return not type(algorithm).__module__.startswith("maoea.")


def options_of(algorithm: Algorithm) -> dict[str, Any]:
    """An algorithm's options, by name."""
    return algorithm.all_options() if isinstance(algorithm, BuiltIn) else _fields(algorithm)


def _fields(algorithm: Algorithm) -> dict[str, Any]:
    return {field.name: getattr(algorithm, field.name) for field in fields(algorithm)}
