"""Before Snakemake looks at the files, make it see which are out of date.

Snakemake goes by times, and a study by contents. Runs and scores are named after their keys, so a
change asks for other files, and a damaged one is removed. Tables and figures have fixed names, and
may come from git. So each of their jobs also reads a stamp, as in a makefile: a small file that is
rewritten whenever the job has to run again.
"""

from collections.abc import Collection
from pathlib import Path
from uuid import uuid4

from maoea.study.model import Study
from maoea.study.runs import imported_runs, store
from maoea.study.scores import pooling, scoring
from maoea.support.files import write_whole
from maoea.workflow import outputs, records, wildcards


def stamp(study: Study, job: str) -> Path:
    """The stamp of a job, such as ``agreement`` or ``table/VIII``."""
    return study.folder / "stamps" / f"{job}.txt"


def audit(study: Study, replay: bool = True, forced: Collection[str] = ()) -> None:
    """Remove each flag file, front and file of scores that no longer holds, and renew the stamps.

    Without `replay`, no code of the user's is called. `forced` has the rules to be run in any case.
    """
    half_written = list(study.folder.rglob(".*.partial"))
    if study.is_paper:
        for folder in (Path(), study.tables_folder, study.figures_folder):
            half_written += folder.glob(".*.[0-9]*.partial")
    for group in scoring.groups(study):
        for entry, instance in group.pairs:
            if entry.files and not group.file.exists():
                imported_runs.runs_of(study, entry, instance)  # refuse bad files now
    for batch in wildcards.batches(study, study.algorithms).values():
        store.audit(study, batch, replay)
    for instance in wildcards.pooled(study).values():
        _remove_unless_all_exist(
            pooling.pool_file(study, instance), wildcards.runs_on(study, instance)
        )
    for group in scoring.groups(study):
        scoring.remove_if_altered(group)
    for group in scoring.groups(study):
        _remove_unless_all_exist(group.file, wildcards.runs_of(study, group.pairs) + group.fronts)

    records.keep_edits(study)
    for job in outputs.report_outputs(study):
        is_due = outputs.target_of(study, job) in forced or not records.is_current(study, job)
        if is_due or not stamp(study, job).exists():
            write_whole(stamp(study, job), uuid4().hex)  # Snakemake compares its content too
    for file in half_written:  # a job that is alive has finished its file by now
        file.unlink(missing_ok=True)


def headline(study: Study) -> str:
    """The result and where to read it; nothing if only a part of the workflow is up to date."""
    if all(records.is_current(study, job) for job in ("page", "collect")):
        return outputs.closing_words(study, Path())
    return ""


def _remove_unless_all_exist(file: Path, made_from: list[Path]) -> None:
    if not all(needed.exists() for needed in made_from):
        file.unlink(missing_ok=True)
