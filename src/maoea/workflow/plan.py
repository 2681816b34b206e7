"""Which study Snakemake is asked for, kept for its jobs, since files may be edited meanwhile."""

import os
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from maoea.paper.cells import published
from maoea.study.file.key_checks import within
from maoea.study.file.loading import digest_of, load_study
from maoea.study.file.yaml_input import parse_yaml, read_yaml
from maoea.study.model import Study
from maoea.study.runs import identity, imported_runs, own_code
from maoea.study.runs.inputs import Input, content_of
from maoea.study.scores import scoring
from maoea.support.files import bundled, slug, write_whole
from maoea.workflow import outputs
from maoea.workflow.ownership import Owner


def open_study(name: str, overrides: dict[str, Any] | None = None, dry_run: bool = False) -> Study:
    """A checked study, which also has what its key ``published`` needs of it."""
    study = load_study(name, overrides, dry_run)
    with within(study.file):
        published.check_comparable(study)
    return study


def requested_study(
    config: dict[str, Any], config_files: Sequence[Any], dry_run: bool = False
) -> Study:
    """Snakemake has merged its files and ``--config`` into `config`. Every key is honoured.

    The study is the one that the key ``study`` names, or else a config file that is a whole study,
    or else the paper's. All other keys replace the study's own.
    """
    overrides = dict(config)
    name = overrides.pop("study", None)
    files = [Path(file) for file in config_files]
    whole = [file for file in files if _is_whole_study(file)]
    if len(whole) > 1 or (whole and name is not None):
        raise ValueError(f"--configfile names the study {whole[-1]}, but another is named too")
    as_meant: dict[str, Any] = {}
    for file in files:
        # Snakemake reads numbers as YAML 1.1 does. Its value shows whether --config replaced one.
        ours = read_yaml(file)
        for key, value in yaml.safe_load(file.read_bytes()).items():
            if key in overrides and overrides[key] == value:
                del overrides[key]
                if file not in whole:
                    as_meant[key] = ours[key]
    as_meant |= {key: _with_numbers(value) for key, value in overrides.items()}
    return open_study(str(whole[0] if whole else name or "paper"), as_meant, dry_run)


def _is_whole_study(file: Path) -> bool:
    keys = read_yaml(file)
    return isinstance(keys, dict) and ("extends" in keys or {"algorithms", "problems"} <= set(keys))


def _with_numbers(value: Any) -> Any:
    """In a list or a mapping of ``--config``, Snakemake leaves every number as text."""
    if isinstance(value, list):
        return [_with_numbers(item) for item in value]
    if isinstance(value, dict):
        return {_with_numbers(key): _with_numbers(item) for key, item in value.items()}
    if isinstance(value, str) and value.replace(".", "").replace("-", "").isalnum():
        return parse_yaml(value)
    return value


def write(study: Study) -> Path:
    """Store what the jobs need to know, and return the file.

    It is named after its content, so a later call never changes it under the jobs of this one.
    """
    planned = {
        "file": str(study.file),
        "overrides": study.overrides,
        "keys": study.keys,
        "folder": study.folder.as_posix(),
        "algorithms": {slug(entry.name): entry.name for entry in study.algorithms},
        "owner": owner(study),
        "report_key": report_key(study),
        "outputs": [file.as_posix() for file in outputs.all_files(study)],
        "inputs": [[*used, content] for used, content in _inputs(study).items()],
    }
    text = yaml.safe_dump(planned, sort_keys=False)
    file = study.folder / "plans" / f"{identity.key(text)}.yaml"
    write_whole(file, text)
    return file


def edited_inputs(planned: dict[str, Any]) -> list[str]:
    """The files that went into a plan, and have changed since."""
    rows = planned["inputs"]
    return [place for kind, place, content in rows if content_of(Input(kind, place)) != content]


@cache
def report_key(study: Study) -> str:
    """A digest of all that tables and figures depend on: scores, study file, data and code."""
    data = published.data_files(study)
    if study.published != "none":
        data.append(bundled("config/paper.yaml"))  # a table says which settings are not the paper's
    scores = [group.file.name for group in scoring.groups(study)]
    return identity.key(scores, identity.report_key(study, data))


def owner(study: Study) -> Owner:
    """What tells this study from another of its name. Ours are the same in any installation."""
    if study.is_paper or study.file.parent == bundled("config"):
        file = f"config/{study.file.name}"
    elif study.file.drive == Path.cwd().drive:
        file = Path(os.path.relpath(study.file)).as_posix()
    else:
        file = str(study.file)
    return Owner(file=file, keys=digest_of(study.keys))


def _inputs(study: Study) -> dict[Input, str | None]:
    """Another tool's files, and all that the user's code has read so far but not rewritten."""
    found: dict[Input, str | None] = {}
    for entry, instance in study.pairs:
        if entry.files:
            files = imported_runs.files_of(study, entry, instance)
            digests = imported_runs.digests_of(study, entry, instance)
            found |= zip((Input("data", str(file)) for file in files), digests, strict=True)
    modules = {member.own_code.module for pair in study.pairs for member in pair if member.own_code}
    for module in sorted(modules):
        found |= own_code.inputs_of(module)
    if modules:
        for used in own_code.rewritten():
            found.pop(used, None)
    return {used: content for used, content in found.items() if used.kind != "listing"}
