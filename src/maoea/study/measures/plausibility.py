"""Hold another tool's run against its problem: its constraints, and its front.

A run that does not fit was probably saved with other signs, units or columns, and is refused.
"""

import numpy as np

from maoea.indicators.distance import largest_lead
from maoea.problems.benchmark import Benchmark
from maoea.problems.problem import Problem
from maoea.study.measures.references import Reference, objective_names
from maoea.study.readers.headings import direction
from maoea.study.readers.layout import Layout, Run, option
from maoea.support.arrays import Floats

_BEYOND = 0.02  # of the front's range: more than a file's rounding explains
_FAR_BEYOND = 0.5  # a front that the user gives may be only the best that was known
_OTHER_UNIT = 100  # an objective that is this many times as large as the front's, or as small
_FEWEST_DECIMALS, _MOST_DECIMALS = 3, 6  # a file with fewer or more is taken to have these


def checked_points(
    run: Run, problem: Problem, reference: Reference | None, layout: Layout, place: str
) -> Floats:
    """The points of a run that count. A pooled front is not known yet, so it has no reference."""
    points = _feasible_points(run.points, problem)
    if reference is not None:
        check_signs(run, problem, reference.front("random") * reference.signs, place)
        if not layout.keeps_all:
            _check_against_front(points, problem, reference, place)
    return points


def check_signs(run: Run, problem: Problem, trusted: Floats, place: str) -> None:
    """Refuse a run that may hold an objective negated, to judge by points with the right signs."""
    columns = run.columns or tuple(str(k + 1) for k in range(problem.n_obj))
    maximised = [k for k, heading in enumerate(run.headings) if direction(heading) == "max"]
    doubtful = []
    for k in range(problem.n_obj):
        if k in run.signs or not len(run.points):
            continue
        if k in maximised:
            is_doubtful = k not in problem.maximize
        else:
            is_doubtful = _may_be_negated(run.points[:, k], trusted[:, k], k in problem.maximize)
        if is_doubtful:
            doubtful.append(k)
    if not doubtful:
        return

    def with_sign(sign: str) -> str:
        signs = run.signs | dict.fromkeys(doubtful, sign)
        return option("columns", ",".join(signs.get(k, "") + c for k, c in enumerate(columns)))

    names = " and ".join(objective_names(problem)[k] for k in doubtful)
    message = f"{place}: the sign of {names} is in doubt"
    if doubtful[0] in maximised:
        message += f", as the file maximises it and {problem.name} does not"
    message += f". If the file holds it negated, use {with_sign('-')}. If not, {with_sign('+')}"
    if set(doubtful) <= set(problem.maximize):
        message += ". A study can also say negated: true or negated: false"
    raise ValueError(message)


def _may_be_negated(values: Floats, trusted: Floats, is_maximised: bool) -> bool:
    """Tools negate a maximised objective, so its sign needs confirming. Others only need to fit."""
    expected = int((trusted > 0).any()) - int((trusted < 0).any())  # 0 if it has both signs
    if is_maximised:
        return expected == 0 or expected * np.sign(values).sum() < 0
    is_opposite = expected != 0 and (expected * values <= 0).all()
    return bool(is_opposite and abs(values).max() > _BEYOND * abs(trusted).max())


def _check_against_front(
    points: Floats, problem: Problem, reference: Reference, place: str
) -> None:
    """Refuse points that are better than the front allows, or of quite another size."""
    if not len(points):
        return
    front = reference.front("random")
    advice = f"Check the problem, columns and units. If all is right, use {option('keep', 'all')}"
    if reference.origin == "given":
        for name, ours, theirs in zip(
            objective_names(problem), abs(front.T), abs(points.T), strict=True
        ):
            is_larger = 0 < _OTHER_UNIT * ours.max() < theirs.min()
            if is_larger or 0 < _OTHER_UNIT * theirs.max() < ours.min():
                doubt = f"{name} is over {_OTHER_UNIT} times as large or as small as in the front"
                raise ValueError(f"{place}: {doubt}. {advice}")
    scaled = reference.normalised(points * reference.signs)
    margin = _BEYOND if reference.origin == "true" else _FAR_BEYOND
    if scaled.min() < -margin or largest_lead(scaled, reference.normalised(front)) > margin:
        raise ValueError(f"{place}: points lie beyond the front of {problem.name}. {advice}")


def _feasible_points(points: Floats, problem: Problem) -> Floats:
    """The points that meet a test problem's constraints on its objectives, as far as digits tell.

    A front can lie on a constraint's edge, where rounding makes about half its points infeasible.
    So a constraint may be broken by as much as the last digits of the objectives can change it.
    """
    if not isinstance(problem, Benchmark):
        return points
    constraints = problem.constraints(points)
    if (constraints <= 0).all():
        return points
    last_digits = _last_digits(points)
    allowance = np.zeros_like(constraints)
    for k in range(problem.n_obj):
        moved = points.copy()
        moved[:, k] += last_digits[:, k]
        allowance += abs(problem.constraints(moved) - constraints)
    return points[(constraints <= allowance).all(axis=1)]


def _last_digits(points: Floats) -> Floats:
    """What the last digit of each value is worth, such as 0.001 in 1.234.

    A tool writes either a fixed number of decimals, or a fixed number of significant digits.
    """
    powers_of_ten = 10 ** np.floor(np.log10(np.where(points == 0, 1, abs(points))))
    in_mantissa = _last_decimal(points / powers_of_ten) * powers_of_ten
    return np.maximum(_last_decimal(points), in_mantissa)


def _last_decimal(values: Floats) -> float:
    """What the last decimal that any of the values uses is worth."""
    for decimals in range(_FEWEST_DECIMALS, _MOST_DECIMALS):
        if np.allclose(values, values.round(decimals), rtol=1e-12, atol=0):
            return 10.0**-decimals
    return 10.0**-_MOST_DECIMALS
