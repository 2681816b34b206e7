"""An algorithm of pymoo's as one of ours, so that a study can run it. This imports pymoo."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from copy import deepcopy
from dataclasses import dataclass
from inspect import signature
from typing import Any

import numpy as np
from pymoo.core.problem import Problem

from maoea.algorithms.base import Algorithm
from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.operators.vectors import layered_lattice
from maoea.problems.from_pymoo import is_from_pymoo
from maoea.support.arrays import Floats
from maoea.support.checks import one_of


@dataclass(frozen=True, kw_only=True)
class PymooAlgorithm(Algorithm):
    """Does what ``pymoo.optimize.minimize`` does, with the study's seed and budget.

    After each generation it yields its whole population, as ours do, or its archive if it keeps
    one. pymoo's own answer, ``opt``, is often a small part of that, and would score worse.

    Parameters
    ----------
    source
        A ready algorithm, or a class that is called with the `options`. A class that takes
        ``ref_dirs`` or ``pop_size`` gets the study's, unless the options give them.
    """

    handles_constraints = True  # pymoo's algorithms refuse the constraints that they cannot take
    source: Any
    options: dict[str, Any]

    @property
    def name(self) -> str:  # type: ignore[override]
        return f"pymoo's {_class_of(self.source).__name__}"

    def evolve(self, search: Search) -> Iterator[Population]:
        spare = search.rng.spawn(1)[0]
        search.evaluations = 0  # pymoo draws its whole first population, so ours is not charged
        with _seeded_by(spare), self._refusals_named(search):
            # A copy, because default arguments are shared, and SPEA2's keeps the run's ideal point.
            algorithm = deepcopy(self._made_for(search.n_obj, search.size))
            problem = _Bridge(search)
            algorithm.setup(problem, termination=("n_eval", search.budget), seed=search.seed)
        while algorithm.has_next():
            generation = algorithm.n_gen
            with _seeded_by(spare), self._refusals_named(search):
                while algorithm.n_gen == generation:
                    algorithm.next()  # for some algorithms this is only one child
            yield _members_of(algorithm)

    def _made_for(self, m: int, size: int) -> Any:
        if not isinstance(self.source, type):
            return self.source
        arguments = {name: _as_pymoo_takes(value) for name, value in self.options.items()}
        if "ref_dirs" in signature(self.source).parameters and "ref_dirs" not in arguments:
            arguments["ref_dirs"] = layered_lattice(m, size, "shrunk")
        try:
            return self.source(**{"pop_size": size} | arguments)
        except TypeError:  # it works out its own size, as MOEAD does from its vectors
            return self.source(**arguments)

    @contextmanager
    def _refusals_named(self, search: Search) -> Iterator[None]:
        """pymoo refuses a problem by an assertion or the like, which names neither party."""
        try:
            yield
        except Exception as error:
            cause = f"{type(error).__name__}: {error}"
            raise ValueError(f"{self.name} cannot run on {search.problem.name}: {cause}") from error


def wrapped(source: Any, options: dict[str, Any]) -> PymooAlgorithm:
    """One of pymoo's algorithms as ours, unless a study cannot run it as it is given."""
    algorithm = PymooAlgorithm(source=source, options=options)
    for option in options:  # pymoo would ignore an unknown one
        one_of("option", option, _option_names(source))
    if isinstance(source, type):
        for name, parameter in signature(source).parameters.items():
            named = parameter.kind not in (parameter.VAR_POSITIONAL, parameter.VAR_KEYWORD)
            required = named and parameter.default is parameter.empty
            if required and name not in (*options, "ref_dirs", "pop_size"):
                raise ValueError(f"{algorithm.name} needs the option {name!r}")
    elif source.problem is not None:
        raise ValueError(f"{algorithm.name} is already set up for a problem: give a fresh one")
    if is_from_pymoo(_class_of(source), "PINSGA2") and not getattr(source, "automated_dm", None):
        raise ValueError(
            f"{algorithm.name} asks a person for preferences, which a study cannot do:"
            " give a ready one that has an automated_dm"
        )
    return algorithm


def _class_of(source: Any) -> type:
    return source if isinstance(source, type) else type(source)


def _option_names(source: Any) -> list[str]:
    """The arguments of a class and its bases, but for those that the study sets."""
    if not isinstance(source, type):
        return []
    known: list[str] = []
    for kind in source.__mro__[:-1]:
        parameters = signature(kind).parameters.values()
        known += [p.name for p in parameters if p.kind is not p.VAR_KEYWORD]
    return [name for name in dict.fromkeys(known) if name not in ("seed", "termination")]


def _as_pymoo_takes(value: Any) -> Any:
    """A study file gives a table, such as ``ref_points``, as lists. pymoo needs an array."""
    is_table = isinstance(value, list) and value and isinstance(value[0], list)
    return np.array(value, float) if is_table else value


@contextmanager
def _seeded_by(spare: np.random.Generator) -> Iterator[None]:
    """Hand out this generator wherever one without a seed is asked for.

    pymoo 0.6.2 forgets its seed in places, such as a tie in NSGA-III's tournament or a full
    archive of MOPSO_CD's. A study's runs must repeat all the same.
    """
    usual = np.random.default_rng
    np.random.default_rng = lambda seed=None: spare if seed is None else usual(seed)
    try:
        yield
    finally:
        np.random.default_rng = usual


class _Bridge(Problem):  # type: ignore[misc]
    """The search's problem, as pymoo sees it."""

    def __init__(self, search: Search) -> None:
        ours = search.problem
        sizes = {"n_var": ours.n_var, "n_obj": search.n_obj, "n_ieq_constr": ours.n_constraints}
        super().__init__(**sizes, xl=ours.lower, xu=ours.upper)
        self._evaluated: Callable[[Floats], Population] = search.evaluate

    def _evaluate(self, X: Floats, out: dict[str, Any], *arguments: Any, **options: Any) -> None:
        members = self._evaluated(np.array(X, float, order="C"))
        out["F"], out["design"] = members.F, members.X
        out["reported"] = members.F if members.reported is None else members.reported
        if members.G.size:
            out["G"] = members.G


def _members_of(algorithm: Any) -> Population:
    has_archive = algorithm.archive is not None and len(algorithm.archive)
    members = algorithm.archive if has_archive else algorithm.pop
    X, F, G, reported = members.get("design", "F", "G", "reported")
    return Population(X, F, G.reshape(len(X), -1), reported)
