"""The workflow in one process and without Snakemake, which is slow to start."""

import os
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from maoea.study.file import shapes
from maoea.study.scores import pooling
from maoea.support.sources import PACKAGE, digest
from maoea.workflow import jobs, plan, wildcards
from maoea.workflow.audit import audit
from maoea.workflow.outputs import report_outputs
from maoea.workflow.plan import open_study

from conftest import write_study


def due_jobs(study):
    """The rule and the wildcard of each job whose output is missing."""
    outputs = {}
    for wildcard, batch in wildcards.batches(study, study.algorithms).items():
        outputs["run", wildcard] = batch.flag_file
    for wildcard, instance in wildcards.pooled(study).items():
        outputs["pool", wildcard] = pooling.pool_file(study, instance)
    for wildcard, group in wildcards.groups(study).items():
        outputs["score", wildcard] = group.file
    return [job for job, output in outputs.items() if not output.exists()]


def do_job(study, rule, *wildcard):
    """The exit status of one job. It opens the study by its plan, which must have been written."""
    log = str(study.folder / "job.log")
    return jobs.main(str(plan.file_of(study)), log, f"steps.{rule}", *wildcard)


def bring_up_to_date(file):
    """Like Snakemake: audit, then do each job that is due."""
    study = open_study(file)
    shapes.remember(study)
    audit(study)
    plan.write(study)
    for job in [*due_jobs(study), ("collect",)]:
        assert do_job(study, *job) == 0
    return study


def report_all(study, but=()):
    """Do the jobs that follow the scores."""
    for job, files in report_outputs(study).items():
        if files and job not in but:
            assert do_job(study, *job.split("/")) == 0
            assert all(file.stat().st_size for file in files)


def in_a_new_process(file, **variables):
    """`bring_up_to_date` where no module of the user's is imported yet. It returns the jobs' log.

    Loading the package and its compiled code takes seconds. So one process does that once, and each
    call works in a copy of it.
    """
    assert _loaded_process().submit(_in_a_copy, Path.cwd(), file, variables).result() == 0
    logs = list(Path("results").glob("*/job.log"))
    text = "".join(log.read_text("utf-8") for log in logs)
    for log in logs:
        log.unlink()
    return text


@cache
def _loaded_process():
    return ProcessPoolExecutor(1, get_context("spawn"), initializer=_load)


def _load():
    digest(PACKAGE.rglob("*.py"))
    with TemporaryDirectory() as folder, chdir(folder):
        bring_up_to_date(write_study(Path(), seeds=1, algorithms=["AnD"]))


def _in_a_copy(folder, file, variables):
    def work():
        os.chdir(folder)
        os.environ.update(variables)
        bring_up_to_date(file)

    copy = get_context("fork").Process(target=work)
    copy.start()
    copy.join()
    return copy.exitcode
