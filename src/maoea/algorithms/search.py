"""The state of one run, and what an algorithm may ask of it."""

from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import ArrayLike

from maoea.algorithms.copies import vary_copies
from maoea.algorithms.population import Population
from maoea.algorithms.units import Scale, Units, as_given, from_range
from maoea.operators.box import checked_box, sample
from maoea.operators.scaling import rescaled
from maoea.operators.variation import Indices, checked_indices, crossover, mutation
from maoea.problems.problem import Problem, rounded, signs
from maoea.support.arrays import Floats, Integers
from maoea.support.checks import (
    LARGEST,
    MAX_POPULATION,
    real_array,
    real_table,
    whole_number,
)

_PAPERS_INDICES = Indices()


class Evaluated(NamedTuple):
    """The rows of a table of solutions that did not fail, with their objectives and constraints."""

    rows: Integers
    F: Floats
    G: Floats


class Evaluates(Protocol):
    """What takes the place of the problem's own ``evaluate``, to log designs or skip failed ones.

    If nearly all designs fail, it must raise.
    """

    def __call__(self, X: Floats) -> Evaluated:
        """Evaluate a table of solutions."""

    def one(self, x: Floats, f: Floats, g: Floats) -> bool:
        """Write one solution's objectives into f and its constraints into g. False if it fails."""


def default_population(m: int) -> int:
    """A size that reference vectors fill well; the paper's for 5, 10 and 15 objectives."""
    if m > 12:
        two_layers = m * (m + 3) // 2
        return min(two_layers + -two_layers % 4, 500)
    return 100 if m <= 4 else 212 if m <= 7 else 276


class Search:
    """One run, as `Algorithm.evolve` gets it.

    An algorithm calls `start` once, and then `offspring` or `evaluate` in each generation. Each
    returns a `Population`, and raises ValueError for a table of the wrong shape.

    Attributes
    ----------
    problem
        The `Problem`, with its bounds ``lower`` and ``upper``.
    n_obj
        The number of objectives.
    size
        The size of the population.
    rng
        The numpy generator to draw all random numbers from, so that a seed repeats the run.
    budget, evaluations
        How many evaluations the run may make, and how many it has made.
    """

    def __init__(
        self,
        problem: Problem,
        budget: int,
        size: int | None,
        seed: int,
        *,
        start: ArrayLike | None = None,
        scale: Scale = False,
        ranges: Floats | None = None,
        evaluator: Evaluates | None = None,
    ) -> None:
        self.budget = whole_number("evaluations", budget, 1)
        if size is not None:
            size = whole_number("population", size, 2, MAX_POPULATION)
        self.seed = whole_number("seed", seed, 0, 2**63 - 1)
        self.rng = np.random.default_rng(self.seed)
        self.problem, self.evaluator = problem, evaluator
        # The user may have edited the bounds since the problem checked them.
        self.box = checked_box(problem.lower, problem.upper, problem.integrality)
        self.has_whole_numbers = bool(self.box.whole.any())
        self.scale = scale
        self.ranges = ranges  # known units, by which the algorithm sees each objective divided
        self.changes_units = scale is True or ranges is not None or bool(problem.maximize)
        self.units: Units | None = None  # fixed by the first population
        self.evaluations = 0
        self.takes_fewer_children = False  # whether the algorithm can do without the failed ones
        self.checks_arguments = True  # the built-in algorithms are spared the time
        self._known: set[bytes] = set()  # the present members and their children so far
        self._latest: Population  # the designs of the last call that did not all fail
        self._given = self._random(1) if start is None else self._checked(start, size)
        n_given = len(self._given)

        # The first member tells how many objectives there are, which the sizes depend on.
        self._first = self._successes(self._next_to_start(1))
        while not len(self._first):
            self._first = self._successes(self._next_to_start(1))
        self.n_obj = self._first.F.shape[1]
        self.size = size or max(default_population(self.n_obj), n_given)
        if self.budget < self.size:
            raise ValueError(
                f"{self.budget} evaluations do not cover one population of {self.size}:"
                " give more evaluations or a smaller population"
            )

    @property
    def n_parents(self) -> int:
        """The even number of parents that a population of offspring needs."""
        return self.size + self.size % 2

    def start(self, size: int) -> Population:
        """The first population: the solutions of ``minimize(start=...)``, then random ones.

        Pass ``search.size``, unless the algorithm needs another size, which this then sets.
        """
        self.size = size = whole_number("the size for search.start", size, 1)
        members = self._first + self._successes(self._next_to_start(size - 1))
        while len(members) < size and self.evaluations < self.budget:  # some have failed
            members += self._successes(self._next_to_start(size - len(members)))
        return self._in_units(members[np.arange(size) % len(members)])

    def evaluate(self, X: Floats) -> Population:
        """Evaluate one solution, or a table with a row for each, at the budget's expense.

        Whole-number variables are rounded, but nothing is moved into the bounds, and a design with
        NaN goes to the problem like any other. A user's algorithm gets a member for each row: a
        copy of a sound design stands in for a failed one.
        """
        X = self._table("the solutions for search.evaluate", X)
        if self.has_whole_numbers:
            X = rounded(X, self.box.whole)
        return self._in_units(self._successes(X, stand_ins=not self.takes_fewer_children))

    def offspring(self, parents: Floats, indices: Indices = _PAPERS_INDICES) -> Population:
        """Evaluated children, by simulated binary crossover and then polynomial mutation.

        `parents` is a table of variables, such as ``population.X[rows]``. Its first half mates
        with its second, and each pair has two children, up to `size` in all. So `n_parents` rows
        give a whole population. `indices` are the two operators' distribution indices.
        """
        if self.checks_arguments:
            parents = self._table("the parents for search.offspring", parents)
            indices = checked_indices(*indices)
        children = crossover(parents, self.box, self.rng, indices.crossover)[: self.size]
        return self.evaluate_children(mutation(children, self.box, self.rng, indices.mutation))

    def evaluate_children(self, X: Floats) -> Population:
        """`evaluate`, but with whole-number variables a copy of a member is first mutated."""
        if not self.has_whole_numbers:
            return self.evaluate(X)
        X = self._table("the children", X).copy()
        copies = vary_copies(X, self._known, lambda rows: mutation(rows, self.box, self.rng))
        if len(copies) and self.takes_fewer_children:
            self.evaluate(X[copies])  # paid for and left out, so that the run still ends
            X = np.delete(X, copies, axis=0)
        return self.evaluate(X)

    def note_members(self, population: Population) -> None:
        """Take note of a generation's population, whose members its children should not copy."""
        if self.has_whole_numbers:
            self._known = {x.tobytes() for x in population.X}

    def _table(self, what: str, X: Floats) -> Floats:
        """A user's solutions in the shape that compiled code, which checks no index, relies on.

        Any value may pass: crossover and mutation make no index of a variable.
        """
        if not self.checks_arguments:
            return X
        if isinstance(X, Population):
            raise ValueError(f"{what} must be a table of variables: pass the population's X")
        X = real_array(what, X)
        if X.shape == (self.problem.n_var,):
            X = X[None]
        return real_table(f"{what}, a column a variable,", X, self.problem.n_var)

    def _successes(self, X: Floats, stand_ins: bool = False) -> Population:
        """The designs that do not fail, with the objectives as the problem returns them."""
        if not len(X):
            return self._first[np.arange(0)]
        self.evaluations += len(X)
        if self.evaluator is None:
            return Population(X, *self.problem.evaluate(X))
        rows, F, G = self.evaluator(X)
        members = Population(X.take(rows, axis=0), F, G)
        if len(members):
            self._latest = members
        if not stand_ins or len(members) == len(X):
            return members
        chosen = np.arange(len(X)) % len(self._latest)
        chosen[rows] = np.arange(len(rows))
        return self._latest[chosen]

    def _in_units(self, members: Population) -> Population:
        """The members as the algorithm sees them: all objectives minimised, and perhaps scaled."""
        if self.units is None:
            senses = signs(self.problem)
            if self.scale is True:
                self.units = from_range(np.vstack([self._first.F, members.F]), senses)
            else:
                self.units = as_given(senses if self.ranges is None else senses * self.ranges)
        if not self.changes_units:
            return members
        F = rescaled(members.F, *self.units).clip(-LARGEST, LARGEST)  # a penalty may be beyond
        return Population(members.X, F, members.G, reported=members.F)

    def _next_to_start(self, n: int) -> Floats:
        given, self._given = self._given[:n], self._given[n:]
        return np.vstack([given, self._random(n - len(given))])

    def _random(self, n: int) -> Floats:
        X = sample(self.box, n, self.rng)
        if self.has_whole_numbers:
            vary_copies(X, self._known, lambda rows: sample(self.box, len(rows), self.rng))
        return X

    def _checked(self, start: ArrayLike, size: int | None) -> Floats:
        X = np.atleast_2d(real_array("start", start))
        n_var, most = self.problem.n_var, size or MAX_POPULATION
        if X.ndim != 2 or X.shape[1] != n_var or not 1 <= len(X) <= most:
            raise ValueError(
                f"start must have 1 to {most} rows (the population) of {n_var} variables,"
                f" not the shape {X.shape}"
            )
        faults = {
            "out of bounds": ~((self.box.lower <= X) & (self.box.upper >= X)),
            "not whole": self.box.whole & (np.rint(X) != X),
        }
        for fault, places in faults.items():
            if places.any():
                row, k = np.argwhere(places)[0]
                raise ValueError(f"start's row {row} has variable {k} {fault}: {X[row, k]}")
        return np.ascontiguousarray(X)
