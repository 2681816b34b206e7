"""What MOEA/D and MOEA/DD share: each child is evaluated and placed before the next is made.

Python would spend more on each child than the algorithm does, so a whole generation is one
compiled loop. It calls a built-in problem through a pointer. For a Python function it is a
generator: it pauses at each child, and `run_generation` evaluates that child.
"""

import math
from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

import numpy as np

from maoea.algorithms.population import Population
from maoea.algorithms.search import Search
from maoea.algorithms.units import Units, as_given
from maoea.problems.benchmark import Benchmark
from maoea.support.arrays import Floats
from maoea.support.checks import LARGEST
from maoea.support.compiler import jit_inline
from maoea.support.function_pointers import Pointer, call, pointer


class Members(NamedTuple):
    """A population that changes in place. Its tables have one more row, for the child."""

    X: Floats
    F: Floats
    G: Floats
    violation: Floats
    reported: Floats  # what the problem returned, from which F is worked out
    origin: Floats
    unit: Floats

    @staticmethod
    def of(population: Population, units: Units | None = None) -> "Members":
        rows = population[np.arange(len(population) + 1) % len(population)]
        origin, unit = units or as_given(np.ones(rows.F.shape[1]))
        reported = rows.F.copy() if rows.reported is None else rows.reported
        return Members(rows.X, rows.F, rows.G, rows.violation, reported, origin, unit)

    def population(self) -> Population:
        """A copy of the members, without the child."""
        X, F, G = self.X[:-1].copy(), self.F[:-1].copy(), self.G[:-1].copy()
        return Population(X, F, G, self.reported[:-1].copy())


class Kernel(NamedTuple):
    """A built-in problem's compiled objectives. The address 0 stands for none."""

    address: Pointer
    sign: float
    work: Floats


def run_generation(
    search: Search, members: Members, generation: Callable[..., Iterator[int]], *arguments: Any
) -> None:
    """Run ``generation(kernel, box, *arguments)``, and evaluate each child that it pauses at."""
    problem, work = search.problem, np.empty(search.problem.n_var)
    if isinstance(problem, Benchmark) and search.evaluator is None:
        kernel = Kernel(pointer(problem.kernel), problem.sign, work)
        for _ in generation(kernel, search.box, *arguments):  # only constraints make it pause
            members.G[-1] = problem.constraints(members.reported[-1:])[0]
        search.evaluations += search.size
        return

    evaluate = _child_evaluation(search)
    x, f, g = members.X[-1], members.reported[-1], members.G[-1]
    for _ in generation(Kernel(0, 1.0, work), search.box, *arguments):
        if not evaluate(x, f, g):
            f[0] = np.nan


def _child_evaluation(search: Search) -> Callable[[Floats, Floats, Floats], bool]:
    """A function that writes the objectives and constraints of x, and is False if x is left out."""

    def through_search(x: Floats, f: Floats, g: Floats) -> bool:
        child = search.evaluate_children(x[None])
        if len(child):
            reported = child.F if child.reported is None else child.reported
            x[:], f[:], g[:] = child.X[0], reported[0], child.G[0]
        return len(child) > 0

    evaluator = search.evaluator
    if evaluator is None or search.has_whole_numbers or not search.takes_fewer_children:
        return through_search  # which varies copies, and finds stand-ins for failed designs

    def directly(x: Floats, f: Floats, g: Floats) -> bool:
        search.evaluations += 1
        return evaluator.one(x, f, g)

    return directly


@jit_inline
def evaluate_compiled(kernel: Kernel, members: Members) -> bool:
    """Evaluate the child as far as compiled code can. False if Python has to finish that."""
    if not kernel.address:
        return False
    child = len(members.F) - 1
    call(kernel.address, members.X[child], members.reported[child], kernel.work)
    for k in range(len(members.unit)):
        members.reported[child, k] *= kernel.sign
    return members.G.shape[1] == 0


@jit_inline
def convert_child(members: Members) -> bool:
    """Work out the child's F and violation from the problem's answer. False if it failed."""
    child = len(members.F) - 1
    if math.isnan(members.reported[child, 0]):
        return False
    for k in range(len(members.unit)):
        value = (members.reported[child, k] - members.origin[k]) / members.unit[k]
        members.F[child, k] = min(max(value, -LARGEST), LARGEST)
    members.violation[child] = 0.0
    for k in range(members.G.shape[1]):
        members.violation[child] += max(members.G[child, k], 0.0)
    return True


@jit_inline
def place_child(members: Members, row: int) -> None:
    """Copy the child over a member."""
    _copy_last_row(members.X, row)
    _copy_last_row(members.F, row)
    _copy_last_row(members.G, row)
    _copy_last_row(members.reported, row)
    members.violation[row] = members.violation[len(members.F) - 1]


@jit_inline
def _copy_last_row(table: Floats, row: int) -> None:
    for k in range(table.shape[1]):
        table[row, k] = table[len(table) - 1, k]
