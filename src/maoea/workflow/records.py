"""A digest of each table and figure as it was written, so that a person's edit is never lost.

`folder` is always the study's folder under results/, which holds the records and the copies.
"""

import hashlib
import json
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from maoea.support.files import slug, write_whole

_MOST_NAMED = 10


def record(folder: Path, files: list[Path]) -> None:
    """Note what these files hold now."""
    for file in files:
        content = {"file": file.as_posix(), "digest": _digest(file)}
        write_whole(_record_file(folder, file), json.dumps(content))


def edited(folder: Path, files: list[Path]) -> list[Path]:
    """Those of the files that exist, and are not known to be as the workflow wrote them."""
    return [file for file in files if file.is_file() and not _is_as_recorded(folder, file)]


def keep_edits(folder: Path, files: list[Path]) -> None:
    """Copy each edited file, and warn. Call this before Snakemake deletes it for a job."""
    changed = edited(folder, files)
    for file in changed:
        _copy(folder, file)
    _warn_of_copies(folder, changed)
    record(folder, changed)  # one copy and one warning are enough


@contextmanager
def overwriting(folder: Path, files: list[Path]) -> Iterator[None]:
    """Put around code that writes these files. An edited one is copied first."""
    copies = {file: _copy(folder, file) for file in edited(folder, files)}
    yield
    lost = []
    for file, copy in copies.items():
        if _digest(copy) == _digest(file):
            copy.unlink()
        elif _record_file(folder, file).exists():  # any other may just be as it came from git
            lost.append(file)
    _warn_of_copies(folder, lost)
    record(folder, [file for file in files if file.exists()])


def remove_outdated(folder: Path, outputs: list[Path]) -> None:
    """Remove the files that the study once wrote, and that are no longer among its outputs.

    Nothing that a person has made or edited is lost. If such a file stays, there is a warning.
    """
    recorded = {file for file in _recorded_files(folder) if file.is_relative_to(folder)}
    for file in recorded - set(outputs):
        if file.is_file() and _is_as_recorded(folder, file):
            file.unlink()
            _record_file(folder, file).unlink()
    alike = {*folder.glob("tables/table_*"), *folder.glob("figures/*.p[nd][gf]")}
    if left := sorted(str(file) for file in (recorded | alike) - set(outputs) if file.is_file()):
        warnings.warn(
            "these files are not among the study's outputs, and may be out of date. They stay,"
            f" since they were edited or are not known to be the workflow's: {', '.join(left)}",
            stacklevel=1,
        )


def half_written(folder: Path, older_than: Path) -> list[Path]:
    """What the killed jobs of earlier calls have left. Newer files are still being written."""
    pattern = ".*.[0-9]*.partial"
    found = list(folder.rglob(pattern))
    if folder.name == "paper":
        found += [file for top in (".", "tables", "figures") for file in Path(top).glob(pattern)]
    left = []
    for file in found:
        with suppress(FileNotFoundError):
            if file.stat().st_mtime < older_than.stat().st_mtime:
                left.append(file)
    return left


def _copy(folder: Path, file: Path) -> Path:
    copy = folder / "edited" / f"{file.stem}-{_digest(file)[:8]}{file.suffix}"
    write_whole(copy, file.read_bytes())
    return copy


def _warn_of_copies(folder: Path, files: list[Path]) -> None:
    if not files:
        return
    names = ", ".join(str(file) for file in files[:_MOST_NAMED])
    more = f" and {len(files) - _MOST_NAMED} more" if len(files) > _MOST_NAMED else ""
    warnings.warn(
        f"these files may have changed since the workflow wrote them, so it has copied them to"
        f" {folder / 'edited'}, and makes them again when they are asked for: {names}{more}",
        stacklevel=1,
    )


def _is_as_recorded(folder: Path, file: Path) -> bool:
    return _read(_record_file(folder, file)).get("digest") == _digest(file)


def _recorded_files(folder: Path) -> list[Path]:
    contents = (_read(file) for file in folder.glob("digests/*.json"))
    return [Path(content["file"]) for content in contents if "file" in content]


def _record_file(folder: Path, file: Path) -> Path:
    name = file.relative_to(folder) if file.is_relative_to(folder) else "top" / file
    return folder / "digests" / f"{slug(name.as_posix())}.json"


def _read(record_file: Path) -> dict[str, str]:
    try:
        return dict(json.loads(record_file.read_bytes()))
    except (FileNotFoundError, ValueError, TypeError):  # a damaged record vouches for no file
        return {}


def _digest(file: Path) -> str:
    return hashlib.sha256(file.read_bytes()).hexdigest()
