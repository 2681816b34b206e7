"""What a run of a user's code rested on, beyond its key, and whether that is still the same.

Three tests cover each other's gaps:

- The recorded inputs show any edit of a file that Python opened or named to another program.
- The first generations show a hidden input, such as a variable of the environment, that changes the
  algorithm or the values of poor designs.
- The final designs show a hidden input that changes the values of good designs.
"""

import json
import os
import sys
from functools import cache
from typing import Any, TypedDict

from maoea.problems.benchmark import Benchmark
from maoea.study.model import AlgorithmEntry, Instance, Study
from maoea.study.runs import execution, final_designs, identity, own_code
from maoea.study.runs.final_designs import Sample
from maoea.study.runs.inputs import Input, content_of, module_input

FIELD = "provenance"  # its name in a stored run

InputRows = list[list[str | None]]
"""The kind, the place and a digest of the content of each input."""


class Provenance(TypedDict):
    inputs: InputRows  # all that the code read or imported
    first_generations: str | None  # their digest; None if they do not repeat
    final_designs: Sample | None  # None on a built-in problem, or if they cannot be checked


def has_own_code(entry: AlgorithmEntry, instance: Instance) -> bool:
    """Whether their runs need a provenance."""
    return entry.algorithm is not None and bool(entry.own_code or instance.own_code)


def stored_in(run: dict[str, Any]) -> Provenance | None:
    """The provenance among the fields of a stored run."""
    return json.loads(str(run[FIELD])) if FIELD in run else None


def of_new_run(
    study: Study, entry: AlgorithmEntry, instance: Instance, run: dict[str, Any]
) -> Provenance:
    """The provenance of a run that this process has just made."""
    sample = None
    if instance.own_code:
        sample = final_designs.take_sample(instance.problem, run, study.seeds)
    return Provenance(
        inputs=recorded_inputs(study, entry, instance),
        first_generations=repeatable_digest(study, entry, instance),
        final_designs=sample,
    )


def is_up_to_date(
    study: Study, entry: AlgorithmEntry, instance: Instance, run: dict[str, Any]
) -> bool:
    """Whether a stored run passes all three tests. This calls the user's code."""
    found = stored_in(run)
    if found is None:
        return not has_own_code(entry, instance)
    if changed_inputs(found["inputs"], study):
        return False
    if found["first_generations"] and not repeats(found, study, entry, instance):
        return False
    sample = found["final_designs"]
    return sample is None or not final_designs.has_changed(instance.problem, sample)


def recorded_inputs(study: Study, entry: AlgorithmEntry, instance: Instance) -> InputRows:
    """What the user's code has read and imported in this process."""
    inputs: dict[Input, str | None] = {}
    for code in (entry.own_code, instance.own_code):
        if code is not None:
            inputs |= own_code.inputs_of(code.module)
            # The module itself is in the run's key, under whatever name it has.
            inputs.pop(module_input(sys.modules[code.module]), None)  # type: ignore[arg-type]
    return [[used.kind, _relative(used, study), content] for used, content in inputs.items()]


def changed_inputs(inputs: InputRows, study: Study) -> set[str]:
    """The places of those inputs that now have another content."""
    return {
        str(place) for kind, place, old in inputs if _present_content(study, kind, place) != old
    }


def rewritten_inputs(study: Study) -> list[str]:
    """The places of the inputs that the user's code has itself changed in this process."""
    return [_relative(used, study) for used in own_code.rewritten()]


@cache
def first_generations_digest(study: Study, entry: AlgorithmEntry, instance: Instance) -> str:
    """A digest of a run's start: ten generations, or one on a user's problem, which may be slow."""
    populations = 11 if isinstance(instance.problem, Benchmark) else 2
    setting = identity.setting_of(study, entry, instance)
    return execution.first_generations_digest(setting, populations)


@cache
def repeatable_digest(study: Study, entry: AlgorithmEntry, instance: Instance) -> str | None:
    """The `first_generations_digest`, if a second attempt gives the same."""
    first = first_generations_digest(study, entry, instance)
    second = first_generations_digest.__wrapped__(study, entry, instance)
    return first if first == second else None


def repeats(found: Provenance, study: Study, entry: AlgorithmEntry, instance: Instance) -> bool:
    """Whether a run starts now as it did when its provenance was recorded."""
    if found["first_generations"] is None:
        return False
    return found["first_generations"] == first_generations_digest(study, entry, instance)


def _relative(used: Input, study: Study) -> str:
    if used.kind == "package":
        return used.place
    try:
        return os.path.relpath(used.place, study.file.parent)
    except ValueError:  # on Windows, another drive
        return used.place


@cache
def _present_content(study: Study, kind: Any, place: Any) -> str | None:
    place = place if kind == "package" else os.path.normpath(study.file.parent / place)
    return content_of(Input(kind, place))
