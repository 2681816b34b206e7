"""The study as Snakemake has read it, kept for its jobs. Its files may be edited meanwhile."""

import warnings
from concurrent.futures import ProcessPoolExecutor
from contextlib import suppress
from multiprocessing import get_context
from pathlib import Path
from typing import Any

import yaml

from maoea.study.file.loading import load_study
from maoea.study.model import Pair, Study
from maoea.study.runs import identity, imported_runs, own_code, store
from maoea.study.runs.inputs import Input, content_of
from maoea.support.files import write_whole


def file_of(study: Study) -> Path:
    return study.folder / "plan.yaml"


def write(study: Study) -> None:
    """Call this before the first job starts."""
    planned = {"file": str(study.file), "overrides": study.overrides, "keys": study.keys}
    planned["inputs"] = [[*used, content] for used, content in _inputs(study).items()]
    write_whole(file_of(study), yaml.safe_dump(planned, sort_keys=False))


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
