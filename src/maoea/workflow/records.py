"""What each job of the report has written, and from what.

Tables and figures have fixed names, so only this record tells whether one is up to date, has been
edited, or belongs to a study that has since changed. A job is named by its rule and any wildcard,
as in ``agreement`` or ``table/VIII``.
"""

import json
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import NamedTuple

from maoea.paper.cells import published
from maoea.study.model import Study
from maoea.study.runs import identity
from maoea.study.runs.inputs import file_digest
from maoea.study.scores import collecting
from maoea.support.files import bundled, write_whole
from maoea.workflow import wildcards
from maoea.workflow.outputs import FIGURE_ENDINGS, report_outputs

_MOST_NAMED = 10


class _Record(NamedTuple):
    key: str | None  # of all that the job had read
    digests: dict[Path, str]  # of the files that it wrote


@contextmanager
def recording(study: Study, job: str) -> Iterator[None]:
    """Put around a job. Runs, fronts and scores are named after their keys, and need no record."""
    files = report_outputs(study).get(job)
    key = _key(study, job) if files else None
    yield
    if files:
        write(study, job, files, key)


def write(study: Study, job: str, files: list[Path], key: str | None = None) -> None:
    """Note what has just been written."""
    digests = {file.as_posix(): file_digest(file) for file in files}
    write_whole(_file(study, job), json.dumps({"key": key, "files": digests}, indent=1))


def is_current(study: Study, job: str) -> bool:
    """Whether a job's files are as it wrote them, and it would write the same again."""
    if job == "collect":
        return collecting.is_collected(study)
    record = _read(_file(study, job))
    is_intact = all(file_digest(file) == digest for file, digest in record.digests.items())
    return is_intact and record.key == _key(study, job)


def keep_edits(study: Study) -> None:
    """Copy each output that no record vouches for, and warn. Call this before any is written."""
    recorded = _recorded(study)
    known = {file for file, _ in recorded}
    is_unrecorded = not recorded and not study.is_paper  # as releases before 1.2 left a folder
    folder, names = study.folder / "edited", []
    for file in (file for files in report_outputs(study).values() for file in files):
        digest = file_digest(file)
        if digest and (file in known or is_unrecorded) and (file, digest) not in recorded:
            write_whole(folder / f"{file.stem}-{digest[:8]}{file.suffix}", file.read_bytes())
            names.append(str(file))
    if names:
        have = "may have" if is_unrecorded else "have"
        more = f" and {len(names) - _MOST_NAMED} more" if len(names) > _MOST_NAMED else ""
        warnings.warn(
            f"these files {have} changed since the workflow wrote them, so it"
            f" has copied them to {folder}, and makes them again when they are asked for:"
            f" {', '.join(names[:_MOST_NAMED])}{more}",
            stacklevel=1,
        )


def remove_outdated(study: Study) -> list[str]:
    """Remove the files that a study once wrote, and no longer has. Call this before any job.

    Nothing that a person has made or edited is lost. If such a file stays, a warning is returned.
    """
    current = {file for files in report_outputs(study).values() for file in files}
    # Two studies of one name share their records, but only the paper's writes to the top.
    folders = {study.tables_folder.parent, study.figures_folder, *(f.parent for f in current)}
    recorded = [(file, digest) for file, digest in _recorded(study) if file.parent in folders]
    for file, digest in recorded:
        if file not in current and file_digest(file) == digest:
            file.unlink(missing_ok=True)

    alike = [*(file for file, _ in recorded), *study.tables_folder.glob("table_*")]
    alike += [file for end in FIGURE_ENDINGS for file in study.figures_folder.glob(f"*{end}")]
    left = sorted({str(file) for file in alike if file not in current and file.is_file()})
    if not left:
        return []
    return [
        "these files are not among the study's outputs, and may be out of date. They stay, since"
        f" they were edited or are not known to be the workflow's: {', '.join(left)}"
    ]


def _key(study: Study, job: str) -> str:
    """A digest of the scores that a job reads, and of all else that the report depends on."""
    rule, _, name = job.partition("/")
    if rule == "table":
        scores = wildcards.scores_of(study, wildcards.tables(study)[name])
    elif rule == "figure":
        scores = wildcards.scores_of(study, wildcards.figures(study)[name])
    elif rule in ("collect", "populations"):
        scores = []
    else:
        scores = collecting.collected_files(study)
    # The manifest names the commit that made the runs, so newer code must not renew it.
    rest = None if rule in ("collect", "manifest") else _report_key(study)
    return identity.key([file_digest(file) for file in scores], rest)


@cache
def _report_key(study: Study) -> str:
    data = published.data_files(study)
    if study.published != "none":
        data.append(bundled("config/paper.yaml"))  # a table says which settings are not the paper's
    return identity.report_key(study, data)


def _file(study: Study, job: str) -> Path:
    return study.folder / "written" / f"{job}.json"


def _recorded(study: Study) -> set[tuple[Path, str]]:
    """Each file with its digest, from all records. Release 1.2 named its records otherwise."""
    records = (study.folder / "written").rglob("*.json")
    return {pair for record in records for pair in _read(record).digests.items()}


def _read(file: Path) -> _Record:
    try:
        content = json.loads(file.read_bytes())
    except (FileNotFoundError, ValueError):  # a damaged record vouches for no file
        return _Record(None, {})
    digests = content.get("files", content)  # release 1.2 kept only the digests
    return _Record(content.get("key"), {Path(name): digest for name, digest in digests.items()})
