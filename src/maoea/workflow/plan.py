"""Which study Snakemake is asked for, kept for its jobs, since files may be edited meanwhile."""

import warnings
from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import yaml

from maoea.paper.cells import published
from maoea.study.file.key_checks import within
from maoea.study.file.loading import load_study
from maoea.study.file.yaml_input import parse_yaml, read_yaml
from maoea.study.model import Pair, Study
from maoea.study.runs import identity, imported_runs, own_code, store
from maoea.study.runs.inputs import Input, content_of
from maoea.support.files import write_whole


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


def file_of(study: Study) -> Path:
    return study.folder / "plan.yaml"


def write(study: Study) -> None:
    """Call this before the first job starts."""
    planned = {"file": str(study.file), "overrides": study.overrides, "keys": study.keys}
    inputs = [[*used, content] for used, content in _inputs(study).items()]
    write_whole(file_of(study), yaml.safe_dump({**planned, "inputs": inputs}, sort_keys=False))


def read(file: Path) -> Study:
    planned = _content(file)
    return load_study(planned["file"], planned["overrides"], planned=planned["keys"])


def edited_inputs(file: Path) -> list[str]:
    """The files that went into the plan, and have changed since."""
    rows = _content(file).get("inputs", []) if file.exists() else []
    return [place for kind, place, content in rows if content_of(Input(kind, place)) != content]


def check_hidden_inputs(study: Study, pairs: list[Pair]) -> None:
    """Refuse runs that no longer start as they did, because a file that C code reads has changed.

    Code that starts differently in every process looks the same, so a new process is asked too.
    """
    for pair in (pair for pair in pairs if identity.has_own_code(*pair)):
        found = (store.load(study, *pair, seed).provenance for seed in range(1, study.seeds + 1))
        then, now = {run["opening"] for run in found if run}, identity.opening(study, *pair, 1)
        if then - {now, None}:
            with ProcessPoolExecutor(1, get_context("spawn")) as fresh:
                again = fresh.submit(_opening, file_of(study), study.pairs.index(pair)).result()
            if again == now:
                raise ValueError(
                    f"something that {pair[0].name} on {pair[1].title} reads outside Python changed"
                    " while the study was running, so its runs cannot be compared. Run it again"
                )


def warn_if_folder_is_taken(study: Study) -> None:
    """Two files of one name, such as beams/study.yaml and pumps/study.yaml, share a folder."""
    with suppress(OSError, yaml.YAMLError, KeyError, TypeError):  # no plan, or a damaged one
        last = Path(_content(file_of(study))["file"])
        if not study.is_paper and not last.samefile(study.file):
            warnings.warn(
                f"{study.folder} was last used for {last}, whose tables and figures this study"
                " replaces. Its runs are kept, so running it again brings them back. To keep both,"
                " give each study file its own 'name'",
                stacklevel=1,
            )


def _opening(file: Path, pair: int) -> str:
    study = read(file)
    return identity.opening(study, *study.pairs[pair], 1)


def _inputs(study: Study) -> dict[Input, str | None]:
    """Another tool's files, and all that the user's code has read so far but not rewritten."""
    found: dict[Input, str | None] = {}
    for pair in (pair for pair in study.pairs if pair[0].files):
        files = [Input("data", str(file)) for file in imported_runs.files_of(study, *pair)]
        found |= zip(files, imported_runs.digests_of(study, *pair), strict=True)
    codes = [member.own_code for pair in study.pairs for member in pair if member.own_code]
    for module in {code.module for code in codes}:
        found |= own_code.inputs_of(module)
    for used in own_code.rewritten() if codes else ():
        found.pop(used, None)
    return {used: content for used, content in found.items() if used.kind != "listing"}


def _content(file: Path) -> Any:
    return yaml.safe_load(file.read_bytes())
