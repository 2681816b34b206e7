"""The algorithms, by name.

Each is imported only when asked for, so that a study's runs depend on their own algorithm alone.
To learn how one selects, start with its slow, literal twin: see tests/oracles/README.md.
"""

from collections.abc import Callable
from importlib import import_module
from inspect import get_annotations, signature
from typing import Any

from maoea.algorithms.base import Algorithm
from maoea.algorithms.selection import from_function
from maoea.support.checks import one_of, spelling

NAMES = {
    "AnD": "and_.AnD",
    "AnD-WoA": "and_woa.AnDWoA",
    "AnD-WoD": "and_wod.AnDWoD",
    "C-AnD": "and_.AnD",
    "RVEA": "rvea.RVEA",
    "SPEA2+SDE": "spea2_sde.SPEA2SDE",
    "SPEA2+SDE normalised": "spea2_sde.NormalisedSPEA2SDE",
    "MOEA/D": "moead.MOEAD",
    "NSGA-III": "nsga3.NSGA3",
    "C-NSGA-III": "nsga3.NSGA3",
    "MOMBI-II": "mombi2.MOMBI2",
    "MOEA/DD": "moeadd.MOEADD",
    "Two_Arch2": "two_arch2.TwoArch2",
}


def get_algorithm(algorithm: str | Callable[..., Any] | Algorithm, /, **options: Any) -> Algorithm:
    """An algorithm that carries its options, to pass to `minimize`.

    Parameters
    ----------
    algorithm
        "AnD", "RVEA", "SPEA2+SDE", "MOEA/D", "NSGA-III", "MOMBI-II", "MOEA/DD" or "Two_Arch2";
        "SPEA2+SDE normalised", which we advise first; one of AnD's halves, "AnD-WoA" and "AnD-WoD";
        or "C-AnD" and "C-NSGA-III", which are other names of AnD and NSGA-III. Letter case and
        punctuation do not matter. Or a subclass of `Algorithm`. Or a function
        ``select(objectives, n, rng, **options)``, which runs in the place of AnD's selection. It
        returns the rows of the n survivors, or a pair of those and the rows of n parents. A
        parameter ``ideal`` without a default gets the ideal point. See `maoea.parts`.
    **options
        ``help(get_algorithm(name))`` explains them, with their values and defaults. All take
        `crossover_index` and `mutation_index`. The others are:

        - AnD: `density`, `dominance`, `parents`
        - AnD-WoA: `objectives`, `parents`
        - AnD-WoD, and a selection function: `parents`
        - RVEA: `alpha`, `inner_layer`, `size`
        - SPEA2+SDE: `objectives`
        - MOEA/D: `inner_layer`, `max_replacements`, `neighbours`, `theta`
        - NSGA-III: `inner_layer`, `intercepts`, `normalisation`, `parents`, `size`
        - MOMBI-II: `bounds`, `inner_layer`, `size`
        - MOEA/DD: `inner_layer`, `neighbours`, `theta`

    Returns
    -------
    Algorithm
        It holds no state of a run, so one object serves any number of runs.

    Raises
    ------
    ValueError
        If the name or an option is unknown, an option has a bad value, or the function cannot be
        called with these arguments.

    Examples
    --------
    >>> get_algorithm("nsga3", intercepts="unguarded").intercepts
    'unguarded'
    """
    if isinstance(algorithm, Algorithm) and not options:
        return algorithm
    if isinstance(algorithm, str):
        module, name = NAMES[one_of("algorithm", spelling(algorithm, NAMES), NAMES)].split(".")
        return _instance(getattr(import_module(f"maoea.algorithms.{module}"), name), options)
    if isinstance(algorithm, type) and issubclass(algorithm, Algorithm):
        return _instance(algorithm, options)
    return from_function(algorithm, options)


def _instance(kind: type[Algorithm], options: dict[str, Any]) -> Algorithm:
    parameters = signature(kind).parameters
    takes_any = any(parameter.kind == parameter.VAR_KEYWORD for parameter in parameters.values())
    for option in options:
        if option in parameters or takes_any:
            continue
        if not parameters or option in get_annotations(kind):
            raise ValueError(
                f"{kind.name} has no option {option!r}. To give it one, put"
                f" @dataclass(frozen=True) above the class and a line such as `{option}: float = 1`"
                " in it"
            )
        one_of(f"option of {kind.name}", option, parameters)
    try:
        return kind(**options)
    except TypeError as error:
        raise ValueError(f"cannot make {kind.name}: {error}") from error
