"""The built-in problems, by name."""

from maoea.problems import engineering, fronts
from maoea.problems.dtlz import DTLZ, ConstrainedDTLZ
from maoea.problems.maf import MaF
from maoea.problems.problem import Problem
from maoea.problems.wfg import WFG
from maoea.support.checks import MAX_OBJECTIVES, one_of, spelling, true_or_false, whole_number

PAPER_NAMES = fronts.NAMES
MINUS_NAMES = tuple(f"Minus-{name}" for name in fronts.UNCONSTRAINED)
ENGINEERING = {
    "RE41": engineering.car_side_impact,
    "RE42": engineering.ship_design,
    "RE61": engineering.water_planning,
}
SCALABLE_NAMES = (*PAPER_NAMES, "DTLZ5", "DTLZ6", "DTLZ7", *MINUS_NAMES)
MAF_NAMES = tuple(f"MaF{number}" for number in range(1, 16))
NAMES = (*SCALABLE_NAMES, *MAF_NAMES, *ENGINEERING)


def get_problem(
    name: str, n_obj: int | None = None, *, n_var: int | None = None, rounded: bool = False
) -> Problem:
    """A built-in test problem, by its name.

    - DTLZ1 to DTLZ7 and WFG1 to WFG9 take any number of objectives.
    - C1-DTLZ1, C2-DTLZ2 and C3-DTLZ4 do too, and have constraints.
    - DTLZ1-4 and WFG1-9 have a Minus form, such as "Minus-DTLZ1", which negates every objective.
    - MaF1 to MaF15 take any number of objectives, but MaF8, MaF9 and MaF13 at least 3.
    - RE41, RE42 and RE61 are engineering problems, with 4, 4 and 6 objectives.

    Parameters
    ----------
    name
        In any letter case, with or without punctuation.
    n_obj
        From 2 to 100, and 3 by default. The RE problems have their own.
    n_var
        The paper's by default, and for MaF its suite's. Another value changes the number of
        distance variables. MaF8, MaF9 and the RE problems have a fixed number.
    rounded
        WFG1 only: round its flat-region bias to six decimals, as the paper's platform did.

    Returns
    -------
    Problem
        Every objective is to be minimised. Its ``evaluate(X)`` gives the objectives and the
        constraints. Its ``reference_front(kind)`` gives points of the Pareto front for `igd`,
        where that is known. For the problems of AnD's paper there are four kinds:

        - "random", the default: 10,000 points on no lattice, all inside the front;
        - "faces": random points of its corners, edges, faces and inside;
        - "paper": the points that were fitted to the published IGD. From 10 objectives on, all
          lie on the front's boundary;
        - "shrunk": the same, but with a true inner layer.

    Raises
    ------
    ValueError
        For an unknown name, or an `n_obj`, `n_var` or `rounded` that the problem cannot have.

    References
    ----------
    The default sizes are from Section IV-A in the preprint of Liu, Wang and Huang, Information
    Sciences 509 (2020) 400-419.

    Examples
    --------
    >>> get_problem("wfg4", n_obj=10)
    <Problem WFG4, 38 variables>
    >>> F, G = get_problem("DTLZ1", n_obj=3).evaluate([[0.5] * 7])
    >>> F
    array([[0.125, 0.125, 0.25 ]])
    """
    name = one_of("problem", spelling(name, NAMES), NAMES)
    if true_or_false("rounded", rounded) and not name.endswith("WFG1"):
        raise ValueError(f"only WFG1 has the option 'rounded', not {name}")
    if name in ENGINEERING:
        problem = ENGINEERING[name]()
        for what, given, fixed in (
            ("n_obj", n_obj, problem.n_obj),
            ("n_var", n_var, problem.n_var),
        ):
            if given is not None and whole_number(what, given, 1) != fixed:
                raise ValueError(f"{what} of {name} is always {fixed}, not {given!r}")
        return problem
    n_obj = whole_number("n_obj", 3 if n_obj is None else n_obj, 2, MAX_OBJECTIVES)
    if name in MAF_NAMES:
        return MaF(name, n_obj, n_var)
    if "WFG" in name:
        return WFG(name, n_obj, n_var, rounded)
    if name.startswith("C"):
        return ConstrainedDTLZ(name, n_obj, n_var)
    return DTLZ(name, n_obj, n_var)
