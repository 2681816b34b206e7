"""An algorithm made of a user's environmental selection."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, fields
from inspect import Parameter, signature
from typing import Any, Literal

import numpy as np

from maoea.algorithms.base import BuiltIn
from maoea.algorithms.feasibility import candidates
from maoea.algorithms.generational import Generational, updated_ideal
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.operators.mating import tournament
from maoea.support.arrays import Floats, Integers


@dataclass(frozen=True, kw_only=True)
class Selection(BuiltIn):
    """AnD's framework around ``function(objectives, n, rng, **options)``.

    The function returns the rows of the n survivors, or a pair: those, and the rows of n parents.
    If it has a parameter ``ideal`` without a default, that gets the run's ideal point.
    """

    handles_constraints = True
    function: Callable[..., Any]
    options: dict[str, Any] = field(default_factory=dict)
    parents: Literal["random", "older"] = "random"

    @property
    def name(self) -> str:  # type: ignore[override]
        return getattr(self.function, "__name__", "selection")

    def all_options(self) -> dict[str, Any]:
        """The function's options, and those of the framework that are not at their defaults."""
        framework = {
            option.name: getattr(self, option.name)
            for option in fields(Generational)
            if getattr(self, option.name) != option.default
        }
        return framework | self.options

    def evolve(self, search: Search) -> Iterator[Population]:
        """`Generational.evolve`, but the function may have chosen the next parents."""
        population, parents = search.start(search.size), None
        ideal = updated_ideal(np.full(search.n_obj, np.inf), population)
        n = search.size
        rng = search.rng
        older_wins = self.parents == "older"
        wants_ideal = asks_for_ideal(self.function, self.options)
        while True:
            yield population
            if parents is None:
                winners = tournament(population.violation, search.n_parents, rng, older_wins)
                parents = population.X.take(winners, axis=0)
            offspring = search.offspring(parents, self.indices)
            ideal = updated_ideal(ideal, offspring)
            population = candidates(population + offspring, n)
            parents = None
            if len(population) > n:
                asked_for = {"ideal": ideal.copy()} if wants_ideal else {}
                answer = self.function(population.F.copy(), n, rng, **self.options, **asked_for)
                population, parents = self._chosen(answer, population, search)

    def _chosen(
        self, answer: Any, union: Population, search: Search
    ) -> tuple[Population, Floats | None]:
        """The survivors that the function's answer names, and the parents' variables if any."""
        if not (isinstance(answer, tuple) and len(answer) == 2 and np.ndim(answer[0]) > 0):
            kept = self._survivors(answer, search.size, len(union))
            return union[np.sort(kept) if self.parents == "older" else kept], None
        if self.parents == "older":
            raise ValueError(
                f"the selection {self.name} chooses the parents, so drop parents=older"
            )
        kept = self._survivors(answer[0], search.size, len(union))
        mates = self._rows(" as its parents", answer[1], search.size, len(union))
        return union[kept], union.X[np.resize(mates, search.n_parents)]

    def _survivors(self, given: Any, n: int, size: int) -> Integers:
        rows = self._rows("", given, n, size)
        times = np.bincount(rows.astype(np.int64))
        if times.max() > 1:
            raise ValueError(
                f"the selection {self.name} must return {n} different survivors, but it returned"
                f" row {times.argmax()} {times.max()} times"
            )
        return rows

    def _rows(self, role: str, given: Any, n: int, size: int) -> Integers:
        answer = np.asarray(given)
        rows = np.flatnonzero(answer) if answer.dtype == bool and answer.size == size else answer
        fits = rows.shape == (n,) and rows.dtype.kind in "iu"
        if not fits or rows.min() < 0 or rows.max() >= size:
            raise ValueError(
                f"the selection {self.name} must return {n} row indices from 0 to {size - 1}{role},"
                f" not {answer.dtype} values of shape {answer.shape}: {answer.ravel()[:8]}"
            )
        return rows


def from_function(function: Any, options: dict[str, Any]) -> Selection:
    """The framework takes those of its own options that the function does not ask for."""
    shared = [option.name for option in fields(Generational)]
    try:
        asked_for = signature(function).parameters
        framework = {k: v for k, v in options.items() if k in shared and k not in asked_for}
        options = {k: v for k, v in options.items() if k not in framework}
        ideal = {"ideal": None} if asks_for_ideal(function, options) else {}
        signature(function).bind("objectives", "n", "rng", **options, **ideal)
    except TypeError as error:
        raise ValueError(
            f"{getattr(function, '__name__', function)!r} is no algorithm's name, and cannot be"
            f" called as select({', '.join(['objectives', 'n', 'rng', *options])}): {error}"
        ) from None
    return Selection(function=function, options=options, **framework)


def asks_for_ideal(function: Callable[..., Any], options: dict[str, Any]) -> bool:
    """A parameter ``ideal`` that has a default, or is given a value, is the function's own."""
    ideal = signature(function).parameters.get("ideal")
    if ideal is None or ideal.kind in (Parameter.VAR_POSITIONAL, Parameter.VAR_KEYWORD):
        return False
    return ideal.default is Parameter.empty and "ideal" not in options
