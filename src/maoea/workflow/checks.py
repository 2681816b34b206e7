"""What no key and no file's time can show: a damaged run, a hidden input, an edited table.

The checks only read. A rule whose output fails its check gets a fresh marker file as an input, so
Snakemake schedules its job, and the job puts things right.
"""

import time
from pathlib import Path

from maoea.study.model import Instance, Study
from maoea.study.runs import imported_runs
from maoea.study.runs.inputs import file_digest
from maoea.study.scores import pooling, scoring
from maoea.support.files import write_whole
from maoea.workflow import outputs, ownership, plan, records


def marker(study: Study) -> Path:
    return study.folder / "last-call.txt"


def renew_marker(study: Study) -> None:
    """Snakemake compares an input's content as well as its time, so both must be new."""
    write_whole(marker(study), f"{time.time()}\n")


def refuse_bad_files(study: Study) -> None:
    """Read other tools' files now, and not only after all the runs."""
    for group in scoring.groups(study):
        for entry, instance in group.pairs:
            if entry.files and not group.file.exists():
                imported_runs.runs_of(study, entry, instance)


def front_is_up_to_date(study: Study, instance: Instance) -> bool:
    """A file of scores has the digest of each pooled front that it rests on."""
    file = pooling.pool_file(study, instance)
    scored = [g for g in scoring.groups(study) if file in g.fronts and g.file.exists()]
    return bool(scored) and all(scoring.is_up_to_date(group) for group in scored)


def report_is_up_to_date(study: Study) -> bool:
    """Whether the rule prepare has nothing to do.

    Snakemake would notice another `report_key` by itself, but only with its own metadata, which
    results that were copied from another machine do not have.
    """
    return (
        ownership.claimed_report_key(study.folder) == plan.report_key(study)
        and not records.edited(study.folder, outputs.all_files(study))
        and not records.half_written(study.folder, older_than=marker(study))
    )


def copy_is_up_to_date(study: Study, file: Path) -> bool:
    """Whether a file that git tracks has been built here, and is the same as what was built."""
    built = file_digest(study.folder / file)
    return built is not None and built == file_digest(file)
