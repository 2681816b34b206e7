"""Making a run, with all that the store keeps of it: its checkpoints, its time, its provenance."""

import json
import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from typing import Any

import numpy as np

from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.study.runs import execution, identity, provenance
from maoea.study.runs.store import RunId
from maoea.support.numba_internals import while_compiling

_never_confirmed: set[tuple[AlgorithmEntry, Instance]] = set()


def compute(run: RunId) -> dict[str, Any]:
    """The fields to store."""
    study, entry, instance, _ = run
    if not provenance.has_own_code(entry, instance):
        _warm_up(study, entry, instance)
        return _timed_run(run)

    # This comes before the run, which may change the state of the user's module.
    is_repeatable = provenance.repeatable_digest(study, entry, instance) is not None
    fields = _timed_run(run)
    found = provenance.of_new_run(study, entry, instance, fields)
    is_unconfirmed = instance.own_code is not None and found["final_designs"] is None
    if is_unconfirmed and is_repeatable and (entry, instance) not in _never_confirmed:
        # The final designs have other values already. Either the problem changed during the run, or
        # its values depend on more than the design. A second run tells which.
        fields = _timed_run(run)
        found = provenance.of_new_run(study, entry, instance, fields)
        if found["final_designs"] is None:
            _never_confirmed.add((entry, instance))
    return fields | {provenance.FIELD: json.dumps(found)}


def _timed_run(run: RunId) -> dict[str, Any]:
    setting = identity.setting_of(run.study, run.entry, run.instance)
    with _stopwatch() as seconds:
        result, checkpoints = execution.execute(setting, run.seed)
    fields = vars(result) | {"cpu_seconds": sum(seconds)}
    if checkpoints:
        fields["checkpoint_F"] = np.concatenate(checkpoints)
        fields["checkpoint_ends"] = np.cumsum([len(points) for points in checkpoints])
    return fields


@cache
def _warm_up(study: Study, entry: AlgorithmEntry, instance: Instance) -> None:
    """Load the compiled code, so that the first run's time does not include that."""
    execution.first_generations_digest(identity.setting_of(study, entry, instance), populations=2)


@contextmanager
def _stopwatch() -> Iterator[list[float]]:
    """Yields a list whose sum, afterwards, is the CPU time spent on anything but compiling."""
    marks: list[float] = []

    def start() -> None:
        marks.append(-time.process_time())

    def stop() -> None:
        marks.append(time.process_time())

    start()
    with while_compiling(started=stop, ended=start):
        yield marks
    stop()
