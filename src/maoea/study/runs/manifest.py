"""The record of how a study's runs were made."""

import json
import os
import platform
import re
import subprocess
import warnings
from dataclasses import replace
from datetime import UTC, datetime
from functools import cache
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path
from typing import Any

from maoea import __version__
from maoea.study.model import Study
from maoea.study.runs import identity
from maoea.support.files import bundled, write_whole

_PACKAGES = (
    *("numpy", "numba", "llvmlite", "scipy", "moocore"),
    *("pandas", "matplotlib", "typst", "snakemake"),
)


def write(study: Study, flag_files: list[Path], score_files: list[Path]) -> None:
    """Write manifest.json. It tells of the runs, and so stays the same when tables are redrawn."""
    records = [json.loads(file.read_bytes()) for file in flag_files]
    finished = max(file.stat().st_mtime for file in score_files)
    started = min((record["started"] for record in records), default=finished)
    latest = max(records, key=lambda record: record["started"])["made_by"] if records else made_by()
    manifest = {
        "study": study.name,
        "commit": latest["commit"],
        "started": datetime.fromtimestamp(started, UTC).isoformat(timespec="seconds"),
        "minutes_to_scores": round((finished - started) / 60, 1),
        "runs": sum(len(record["files"]) for record in records),
        "runs_computed": sum(record["computed"] for record in records),  # the rest were reused
        "run_cpu_seconds": round(sum(record["cpu_seconds"] for record in records)),
        "raw_megabytes": round(sum(record["bytes"] for record in records) / 1e6),
        "settings": identity.settings_key(study),
        "scoring": study.scoring,
        **latest,
    }
    write_whole(study.tables_folder / "manifest.json", json.dumps(manifest, indent=2) + "\n")


def as_it_was_run(study: Study, table: Path) -> Study:
    """The study with the defaults under which a stored table of scores was made.

    A manifest that does not name its scoring is from a time when the default was the paper's
    scoring, and when nothing was rescaled unasked.
    """
    recorded = _beside(table)
    if not recorded or "scoring" in recorded:
        return study
    if recorded.get("settings") == identity.settings_key(study):
        return study
    return replace(study, scoring=study.keys.get("scoring", "paper"), scale=bool(study.scale))


def check_settings(study: Study, table: Path) -> None:
    """Refuse a table of scores whose manifest shows that it was made for other settings.

    Another release spells the same settings differently, if only by an algorithm's new option. So
    its table is taken, with a warning.
    """
    recorded = _beside(table)
    if recorded.get("settings") in (None, identity.settings_key(study)):
        return
    release = recorded["packages"]["maoea"]
    if release == __version__:
        raise ValueError(
            f"{table} was made before {study.file.name} or one of its inputs changed: run the study"
            " again"
        )
    warnings.warn(
        f"{table} was made by maoea {release}, so this release cannot check that {study.file.name}"
        " and its inputs are still the same. If they have changed, run the study again",
        stacklevel=1,
    )


@cache
def made_by() -> dict[str, object]:
    """The commit, the processor and the software of this process."""
    return {"commit": _commit(), **machine()}


def machine() -> dict[str, object]:
    """The processor and the software."""
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return {
        "cpu": named[1] if named else platform.processor(),
        "cores": os.cpu_count(),
        "system": f"{platform.system()} {platform.machine()}",
        "python": platform.python_version(),
        "packages": {"maoea": __version__} | {name: _version(name) for name in _PACKAGES},
    }


def _beside(table: Path) -> dict[str, Any]:
    file = table.with_name("manifest.json")
    try:
        return json.loads(file.read_bytes()) if file.exists() else {}
    except ValueError as error:
        raise ValueError(f"{file} is damaged: {error}. Run the study again") from error


def _version(package: str) -> str | None:
    try:
        return version(package)
    except PackageNotFoundError:
        return None


def _commit() -> str | None:
    """The checkout's commit, marked if the code or the settings differ from it."""
    root = bundled(".")
    if not (root / ".git").exists():
        return None
    try:
        head = _git(root, "rev-parse", "HEAD")
        changes = _git(root, "status", "--porcelain", "src", "config", "rules", "Snakefile")
    except (OSError, subprocess.CalledProcessError):
        return None
    return f"{head}-modified" if changes else head


def _git(folder: Path, *words: str) -> str:
    """Several jobs ask at once, so none may lock the index."""
    command = ["git", "--no-optional-locks", *words]
    return subprocess.check_output(command, cwd=folder, text=True).strip()
