"""The workflow in one process and without Snakemake, which is slow to start.

tests/workflow/test_snakefile.py checks that the rules give their jobs the same files.
"""

import os
from concurrent.futures import ProcessPoolExecutor
from contextlib import chdir
from functools import cache
from multiprocessing import get_context
from pathlib import Path
from tempfile import TemporaryDirectory

from maoea.study.file import shapes
from maoea.study.runs import batches
from maoea.study.scores import collecting, pooling, scoring
from maoea.support.sources import PACKAGE, digest
from maoea.workflow import checks, outputs, ownership, plan, wildcards
from maoea.workflow.__main__ import main

from conftest import write_study

_plans = {}


def begin(study):
    """Do what reading the Snakefile does."""
    ownership.check(study.folder, plan.owner(study))
    checks.refuse_bad_files(study)
    checks.renew_marker(study)
    shapes.remember(study)
    _plans[study] = plan.write(study)
    return study


def due_jobs(study, call_own_code=True):
    """The rule and the wildcard of each job up to the scores that Snakemake would start."""
    due, renewed = [], set()
    for (algorithm, key), batch in wildcards.batches(study).items():
        if not batches.is_up_to_date(study, batch, call_own_code):
            due.append(("run", f"{algorithm}/{key}"))
            renewed.add(batch.flag_file)
    for name, instance in wildcards.pooled(study).items():
        is_intact = checks.front_is_up_to_date(study, instance)
        if not is_intact or renewed & set(wildcards.runs_on(study, instance)):
            due.append(("pool", name))
            renewed.add(pooling.pool_file(study, instance))
    for key, group in wildcards.groups(study).items():
        inputs = {*wildcards.runs_of(study, group.pairs), *group.fronts}
        if not scoring.is_up_to_date(group) or renewed & inputs:
            due.append(("score", key))
    return due


def report_jobs(study):
    """The jobs that follow the scores, in an order that works."""
    jobs = [("prepare",), ("collect",)]
    for rule, items in (("table", wildcards.tables(study)), ("figure", wildcards.figures(study))):
        jobs += [(rule, name) for name in items if name not in wildcards.of_all_runs(study, items)]
    jobs.append(("summary",))
    if study.published != "none":
        jobs.append(("agreement",))
    if study.published == "claims":
        jobs += [("populations",), ("claims",), ("document",)]
    return jobs


def files_of(study, rule, name=""):
    """What a job gets as --input and as --output."""
    runs_csv = [study.tables_folder / "runs.csv"]
    match rule:
        case "run":
            return [], [wildcards.batches(study)[tuple(name.split("/"))].flag_file]
        case "pool":
            return [], [pooling.pool_file(study, wildcards.pooled(study)[name])]
        case "score":
            return [], [wildcards.groups(study)[name].file]
        case "prepare":
            return [checks.marker(study)], [ownership.claim_file(study.folder)]
        case "collect":
            written = [*collecting.collected_files(study), study.tables_folder / "manifest.json"]
            return [group.file for group in scoring.groups(study)], written
        case "table":
            table = wildcards.tables(study)[name]
            return wildcards.scores_of(study, table), outputs.table_files(study, table.name)
        case "figure":
            figure = wildcards.figures(study)[name]
            return wildcards.scores_of(study, figure), outputs.figure_files(study, figure.name)
        case "summary":
            others = [job for job in report_jobs(study) if job != ("summary",)]
            theirs = {file for job in others for file in files_of(study, *job)[1]}
            return runs_csv, [file for file in outputs.all_files(study) if file not in theirs]
        case "populations":
            return [], outputs.populations_files(study)
        case "agreement":
            return runs_csv, outputs.agreement_files(study)
        case "claims":
            return runs_csv, outputs.claims_files(study)
        case "document":
            return runs_csv, outputs.article_files(study)
        case "publish":
            return [study.folder / name], [Path(name)]


def command_of(study, rule, name=""):
    """The words that follow ``python -m maoea.workflow``. `begin` must have had the study."""
    inputs, written = files_of(study, rule, name)
    words = [_plans[study], rule]
    if rule in ("run", "table", "figure"):
        words.append(name.partition("/")[0])
    if inputs:
        words += ["--input", *inputs]
    return [str(word) for word in (*words, "--output", *written, "--log", study.folder / "job.log")]


def do_job(study, rule, name=""):
    """The exit status of one job. It opens the study anew, by its plan."""
    return main(command_of(study, rule, name))


def bring_up_to_date(file):
    """Like Snakemake: do each job that is due, as far as runs.csv."""
    study = begin(plan.open_study(file))
    for job in [("prepare",), *due_jobs(study), ("collect",)]:
        assert do_job(study, *job) == 0
    return study


def report_all(study, but=()):
    """Do the jobs that follow the scores, but for those of some rules."""
    for job in report_jobs(study):
        if job[0] not in but:
            assert do_job(study, *job) == 0
            assert all(file.stat().st_size for file in files_of(study, *job)[1])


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
