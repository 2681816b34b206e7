"""Comparing results: IGD, hypervolume, and several results joined into one."""

from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from maoea.indicators import distance, volume
from maoea.result import Result
from maoea.support.arrays import Floats
from maoea.support.checks import point_table, real_array

_OF_THE_PROBLEM = ("problem", "objective_names", "maximize", "variable_names", "integrality")
_MARGIN = 0.1  # from a front's worst values to the reference point, as a share of their ranges


def igd(objectives: Result | ArrayLike, front: Result | ArrayLike, *, plus: bool = False) -> float:
    """The inverted generational distance (IGD) of a set of solutions. Smaller is better.

    IGD is the mean, over the points z of the front, of the distance d(z, a) to the nearest
    solution a. It is small only if the set is close to the front and also covers all of it::

        IGD:   d(z, a) = sqrt(sum over k of (a[k] - z[k]) ** 2)
        IGD+:  d(z, a) = sqrt(sum over k of max(a[k] - z[k], 0) ** 2)

    Parameters
    ----------
    objectives
        A `Result`, of which the feasible members count. Or a table with a row a solution and a
        column an objective. Objectives are minimised, but for those that a result maximises.
    front
        Points of the Pareto front, in the same columns and signs. Or a result, such as one from
        `join`, whose front then serves. Nothing is scaled, so if the units differ, the objective
        with the widest range outweighs the others. `hypervolume` has no such bias.
    plus
        Give IGD+, which counts only the objectives in which a solution is worse than the front.

    Returns
    -------
    float
        In the objectives' own unit. An empty set's is infinite.

    Raises
    ------
    ValueError
        If the front is empty, the tables differ in width, or a value is NaN or infinite. Also if
        the front, or even the solution nearest to it, is beyond the limit of 1e150 in size.

    References
    ----------
    IGD is Eq. 7 in the preprint of Liu, Wang and Huang, Information Sciences 509 (2020) 400-419.
    IGD+ is due to Ishibuchi et al. (2015), and is taken here as moocore's manual gives it:
    https://search.r-project.org/CRAN/refmans/moocore/html/igd.html

    Examples
    --------
    The two points of this front are 0 and 5 away from the solution, which dominates the second:

    >>> igd([[0, 1]], [[0, 1], [3, 5]])
    2.5
    >>> igd([[0, 1]], [[0, 1], [3, 5]], plus=True)
    0.0
    """
    signs = _signs(objectives, front)
    if isinstance(front, Result):
        front = front.front().F
    points = _as_costs("objectives", _feasible(objectives), signs)
    return distance.igd(points, _as_costs("the front", front, signs), plus=plus)


def hypervolume(
    objectives: Result | ArrayLike,
    reference_point: Result | ArrayLike,
    *,
    exact: bool | None = None,
    seed: int = 0,
) -> float:
    """The hypervolume (HV) of a set of solutions. Larger is better.

    Each solution a dominates the box from a up to the reference point r, whose volume is the
    product over k of r[k] - a[k]. HV is the volume of the union of these boxes.

    Parameters
    ----------
    objectives
        A `Result`, of which the feasible members count. Or a table with a row a solution and a
        column an objective. Objectives are minimised, but for those that a result maximises.
        Nothing is scaled.
    reference_point
        A value for each objective, in the same signs. A solution that is not better in all of them
        adds nothing. Or a result, such as one from `join`. The point then lies beyond the worst
        values of that result's front, by a tenth of their ranges.
    exact
        True gives the exact volume, by moocore. That can take hours from 10 objectives on, and
        is limited to 31. False estimates it from samples, as precisely as a million uniform ones
        would, and within about 1% however small it is. By default it is exact for up to 5
        objectives, or up to 12 non-dominated solutions.
    seed
        Of the samples. The same seed gives the same estimate, whatever the order of the rows.

    Returns
    -------
    float
        An empty set's is 0.

    Raises
    ------
    ValueError
        If the widths differ, a value is NaN or infinite, or the objectives are so large or so
        unlike that floats cannot hold the volume. Sampling is limited to 20,000 non-dominated
        solutions.

    References
    ----------
    Section IV-B in the preprint of Liu, Wang and Huang, Information Sciences 509 (2020) 400-419.
    ``help(moocore.hypervolume)`` describes the exact algorithms and cites their authors.

    Examples
    --------
    Two boxes of volume 2 that overlap in one of volume 1:

    >>> hypervolume([[1, 2], [2, 1]], [3, 3])
    3.0
    """
    signs = _signs(objectives, reference_point)
    if isinstance(reference_point, Result):
        corner: ArrayLike = _beyond(_as_costs("the front", reference_point.front().F, signs))
    else:
        corner = _as_costs("the reference point", reference_point, signs)
    points = _as_costs("objectives", _feasible(objectives), signs)
    return volume.hypervolume(points, corner, exact=exact, seed=seed)


def join(results: Iterable[Result]) -> Result:
    """Several results of one problem as one, whose `front` is the best that any of them found.

    Parameters
    ----------
    results
        They may come from any algorithms and seeds.

    Returns
    -------
    Result
        All their rows, in order. Its evaluations, failures and population are their sums, and its
        seed is that of the first.

    Raises
    ------
    ValueError
        If there is no result, or their problems differ in name, objectives or variables.

    Examples
    --------
    >>> from maoea import get_problem, minimize
    >>> problem = get_problem("RE41")
    >>> runs = [minimize(problem, name, evaluations=500, seed=1) for name in ("AnD", "NSGA-III")]
    >>> best = join(runs).front()
    >>> all(hypervolume(run, best) < hypervolume(best, best) for run in runs)
    True
    """
    listed = list(results) if isinstance(results, Iterable) else []
    if not listed or not all(isinstance(result, Result) for result in listed):
        raise ValueError(f"join takes a list of results, not {results!r}")
    first = listed[0]
    for other in listed[1:]:
        _check_same(_problem_of(first), _problem_of(other))
    algorithms = dict.fromkeys(result.settings["algorithm"] for result in listed)
    settings = {key: first.settings[key] for key in _OF_THE_PROBLEM if key in first.settings}
    settings["algorithm"] = ", ".join(algorithms)
    settings["population"] = sum(result.population for result in listed)
    if with_failures := [result for result in listed if result.failed]:
        settings["failed"] = sum(result.failed for result in with_failures)
        settings["first_failure"] = with_failures[0].first_failure
    return Result(
        X=np.vstack([result.X for result in listed]),
        F=np.vstack([result.F for result in listed]),
        G=np.vstack([result.G for result in listed]),
        evaluations=sum(result.evaluations for result in listed),
        seed=first.seed,
        settings=settings,
    )


def _problem_of(result: Result) -> dict[str, Any]:
    return {
        "problem": result.settings["problem"],
        **_objectives_of(result),
        "variable_names": result.settings.get("variable_names"),
        "number of variables": result.X.shape[1],
        "number of constraints": result.G.shape[1],
    }


def _objectives_of(result: Result) -> dict[str, Any]:
    return {key: result.settings[key] for key in ("objective_names", "maximize")}


def _check_same(first: dict[str, Any], other: dict[str, Any]) -> None:
    for key in first:
        if first[key] != other[key]:
            raise ValueError(f"the results differ in their {key}: {first[key]!r}, {other[key]!r}")


def _signs(*arguments: object) -> Floats | None:
    """-1 for each maximised objective and 1 for the others; None if no argument is a result."""
    results = [argument for argument in arguments if isinstance(argument, Result)]
    if not results:
        return None
    _check_same(_objectives_of(results[0]), _objectives_of(results[-1]))
    signs = np.ones(results[0].F.shape[1])
    signs[results[0].settings["maximize"]] = -1
    return signs


def _feasible(objectives: Result | ArrayLike) -> ArrayLike:
    return objectives.F[objectives.feasible] if isinstance(objectives, Result) else objectives


def _as_costs(what: str, values: ArrayLike, signs: Floats | None) -> ArrayLike:
    """The values with every objective to be minimised."""
    if signs is None:
        return values
    array = real_array(what, values)
    if not array.size:
        return np.empty((0, len(signs)))
    if array.shape[-1:] != signs.shape:
        raise ValueError(f"{what} must have {len(signs)} objectives, not the shape {array.shape}")
    return array * signs


def _beyond(costs: ArrayLike) -> Floats:
    front = point_table("the front", costs)
    if not len(front):
        raise ValueError("the reference point cannot come from a result with no feasible solution")
    span = np.ptp(front, axis=0)
    return front.max(axis=0) + _MARGIN * np.where(span > 0, span, 1)
