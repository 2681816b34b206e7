"""Opening the log of a call of `minimize`: to go on with that call, or to forget its failures."""

import hashlib
import json
import re
from contextlib import closing
from dataclasses import MISSING, fields
from os import PathLike
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from maoea.algorithms import NAMES, get_algorithm
from maoea.algorithms.base import Algorithm
from maoea.formats.evaluation_log import Log
from maoea.problems.problem import Problem

MAX_LOGGED_VARIABLES = 1_500  # the objectives and constraints need columns too


def open_log(path: str | PathLike[str], problem: Problem) -> Log:
    """The log at this path, which may be new."""
    if problem.n_var > MAX_LOGGED_VARIABLES:
        raise ValueError(
            f"a log takes up to {MAX_LOGGED_VARIABLES:,} variables, not {problem.n_var:,}"
        )
    return Log(Path(path))


def describe_call(
    settings: dict[str, Any], problem: Problem, seed: int, start: ArrayLike | None
) -> dict[str, Any]:
    """All that decides which designs a run asks for, and the labels of its result."""
    call = {name: value for name, value in settings.items() if name != "maoea"}
    return call | {
        "lower": problem.lower,
        "upper": problem.upper,
        "integrality": problem.integrality,
        "scale": settings.get("scale", False),
        "seed": seed,
        "start": None if start is None else np.array(start, float, ndmin=2),
    }


def logged_algorithm(log: Log) -> Algorithm:
    """The built-in algorithm that began a log, with its options."""
    name = log.settings["algorithm"]
    if name not in NAMES:
        raise ValueError(f"{log.path} is the log of your algorithm {name}: pass that to go on")
    return get_algorithm(name, **log.settings["options"])


def begin_or_resume(log: Log, call: dict[str, Any], algorithm: Algorithm) -> None:
    """Refuse a log that a call with other settings began. Only the budget may differ.

    A log without any evaluation has nothing to lose, and serves any call.
    """
    n_var = len(call["lower"])
    call = _as_logged(call)
    # An option that came after the log was written has its default there.
    defaults = {f.name: f.default for f in fields(algorithm) if f.name in call["options"]}
    defaults = {name: value for name, value in defaults.items() if value is not MISSING}
    logged = log.settings | {"options": _as_logged(defaults) | log.settings.get("options", {})}
    differing = [name for name in call if name != "budget" and logged.get(name) != call[name]]
    if differing and not log.last_number:
        log.create(call, n_var)
    elif differing:
        name = differing[0]
        raise ValueError(
            f"{log.path} is the log of a run with other settings, and was left as it is: its"
            f" {name} is {logged.get(name)!r}, not {call[name]!r}. Give this run a log of its own"
        )


def forget_failures(log: str | PathLike[str]) -> int:
    """Make a log forget its failures and crashes, so that the next call tries those designs again.

    Use it after an outage that did not stop the run, or if a sound design was blamed for a crash.
    The same call of `minimize` then ends as if nothing had gone wrong. Every success is kept, and
    is not paid for again. But once a design that had failed succeeds, the run takes another path,
    and most designs from there on are new.

    Parameters
    ----------
    log
        The `log` of a call of `minimize`.

    Returns
    -------
    int
        How many failed evaluations were forgotten.

    Raises
    ------
    ValueError
        If the file is not a log, or a run is writing to it.
    OSError
        If it does not exist, or cannot be written.

    Examples
    --------
    >>> import tempfile
    >>> import maoea
    >>> folder = tempfile.TemporaryDirectory()
    >>> log, server_is_up = f"{folder.name}/run.db", False
    >>> def simulate(x):
    ...     return [x[0], 1 - x[0]] if server_is_up or x[0] < 0.9 else None
    >>> problem = maoea.Problem(simulate, 0, 1, vectorized=False)
    >>> call = {"evaluations": 100, "seed": 1, "failures": "skip", "log": log}
    >>> maoea.minimize(problem, **call).failed == forget_failures(log) > 0
    True
    >>> server_is_up = True
    >>> maoea.minimize(problem, **call).failed
    0
    >>> folder.cleanup()
    """
    path = Path(log)
    if not path.exists():
        raise FileNotFoundError(f"there is no log {path}")
    with closing(Log(path)) as opened:
        if not opened.settings:
            raise ValueError(f"{path} is an empty database, not a log of maoea's")
        return opened.go_back_to(opened.first_failure())


def _as_logged(values: dict[str, Any]) -> dict[str, Any]:
    return json.loads(json.dumps(values, default=_as_plain_data))


def _as_plain_data(value: Any) -> Any:
    if isinstance(value, np.generic):
        return value.item()
    if isinstance(value, np.ndarray):
        return value.tolist() if value.ndim == 1 else hashlib.sha256(value.tobytes()).hexdigest()
    return re.sub(r" at 0x\w+", "", repr(value))  # an address differs in each process
