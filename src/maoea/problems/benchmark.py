"""What the compiled test problems share."""

import math
from collections.abc import Callable, Sequence

import numpy as np
from numpy.typing import ArrayLike

from maoea.problems.problem import Problem
from maoea.support.arrays import Floats
from maoea.support.checks import one_of
from maoea.support.compiler import jit, jit_inline
from maoea.support.function_pointers import Pointer, call, pointer

Kernel = Callable[[Floats, Floats, Floats], None]
"""``kernel(x, f, work)`` writes the objectives of x into f; work is scratch space as long as x."""


class Benchmark(Problem):
    """A built-in problem, whose objectives come from a compiled kernel.

    Its Minus form (Ishibuchi, Setoguchi, Masuda and Nojima, 2017) negates every objective, which
    turns the front upside down.
    """

    def __init__(
        self,
        name: str,
        kernel: Kernel,
        n_obj: int,
        lower: ArrayLike,
        upper: ArrayLike,
        objective_names: Sequence[str] = (),
        variable_names: Sequence[str] = (),
    ) -> None:
        super().__init__(
            self.evaluate,
            lower,
            upper,
            name=name,
            objective_names=objective_names,
            variable_names=variable_names,
        )
        self.kernel = kernel
        self.sign = -1.0 if name.startswith("Minus-") else 1.0
        self.shape.check(n_obj, self.constraints(np.zeros((1, n_obj))).shape[1])

    @property
    def is_test_problem(self) -> bool:
        """The RE problems are real work: their objectives have units, and no front is known."""
        return not self.name.startswith("RE")

    @property
    def has_ideal_at_zero(self) -> bool:
        return self.is_test_problem and self.sign > 0 and self.name not in ("DTLZ7", "MaF7")

    def reference_front(self, kind: str = "random") -> Floats:
        """Points of the Pareto front, a row each. Raises ValueError if the front is not known.

        Parameters
        ----------
        kind
            "random" is 10,000 points in random directions, and "faces" 10,000 that also lie on
            corners and edges. "paper" is the lattice that was fitted to the published IGD, and
            "shrunk" the same with its second layer moved inside. A problem that the paper does not
            have has one set of 10,000 points, which serves for all four.
        """
        from maoea.problems import fronts, irregular_fronts

        if self.name in fronts.NAMES:
            return fronts.reference_front(self.name, self.n_obj, kind).copy()
        one_of("kind of front", kind, fronts.KINDS)
        return irregular_fronts.reference_front(self.name, self.n_obj, self.n_var).copy()

    def constraints(self, F: Floats) -> Floats:
        """The constraints of solutions that have these objectives."""
        return np.empty((len(F), 0))

    def _compute(self, X: Floats, executor: object) -> tuple[Floats, Floats]:
        F = _evaluate_rows(pointer(self.kernel), self.sign, X, self.n_obj)
        return F, self.constraints(F)


@jit
def _evaluate_rows(kernel: Pointer, sign: float, X: Floats, m: int) -> Floats:
    F, work = np.empty((len(X), m)), np.empty(X.shape[1])
    for i in range(len(X)):
        if _is_finite(X[i]):
            call(kernel, X[i], F[i], work)
        else:  # a kernel might clip NaN to a number, and so hide it
            for k in range(m):
                F[i, k] = np.nan
    if sign < 0:
        for i in range(len(X)):
            for k in range(m):
                F[i, k] = -F[i, k]
    return F


@jit_inline
def _is_finite(x: Floats) -> bool:
    finite = True
    for i in range(len(x)):
        finite &= math.isfinite(x[i])
    return finite
