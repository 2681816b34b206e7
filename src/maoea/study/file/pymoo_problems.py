"""Which of pymoo's problems take a number of objectives, and how many variables they then get."""

import re
from inspect import Parameter, signature
from typing import Any

from maoea.problems.from_pymoo import is_from_pymoo

_SCALABLE = re.compile(r".*dtlz.*|wfg\d|zcat\d+|mw4|mw8|mw14")  # pymoo has no list of them


def is_scalable(name: str) -> bool:
    """Whether the problem of this name takes ``n_obj``."""
    return bool(_SCALABLE.fullmatch(name.lower()))


def passes_n_obj_on(maker: Any) -> bool:
    """Whether it is a class of ZCAT, whose signature does not show that it takes ``n_obj``."""
    if not (isinstance(maker, type) and is_from_pymoo(maker, "ZCAT")):
        return False
    return any(p.kind is Parameter.VAR_KEYWORD for p in signature(maker).parameters.values())


def sized(get_problem: Any, options: dict[str, Any]) -> dict[str, Any]:
    """The options for pymoo's ``get_problem``, with enough variables unless they give ``n_var``.

    The default of DTLZ suits three objectives, so each further one adds a variable. WFG has no
    default, and gets the 20 distance variables that ours has. ZCAT and MW keep their defaults.
    """
    name = str(options["name"]).lower()
    m = options.get("n_obj", 3)
    if not isinstance(m, int):
        return options
    if "wfg" in name:
        positions = options.get("k") or max(4, 2 * (m - 1))
        n_var = options.get("n_var", positions + (options.get("l") or 20))
        if n_var <= positions:  # pymoo's own refusal does not name it
            raise ValueError(f"with {m} objectives, n_var must be over {positions}, not {n_var}")
        return options | {"n_var": n_var}
    if "dtlz" in name and "n_var" not in options and m > 3:
        return options | {"n_var": get_problem(name).n_var + m - 3}
    return options
