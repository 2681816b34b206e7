"""What each rule does: a function a rule, under the rule's name.

Importing takes most of a short job's time, so each step imports only what it needs.
"""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from maoea.support.files import slug, write_whole
from maoea.workflow import ownership, records
from maoea.workflow.job import Job

if TYPE_CHECKING:
    from maoea.report.scores import Scores
    from maoea.study.scores.scoring import Group

Item = TypeVar("Item")


# ---- rules/runs.smk ----


def run(job: Job) -> Iterator[str]:
    """Yields a line of progress for each instance."""
    from maoea.study.runs import batches
    from maoea.workflow import progress

    study = job.study
    (entry,) = (entry for entry in study.algorithms if slug(entry.name) == job.name)
    by_file = {batch.flag_file: batch for batch in batches.batches_of(study, entry)}
    for instance, computed, reused in batches.complete(study, _planned(by_file, job.outputs[0])):
        counts = f"{computed} run, {reused} reused. {progress.advance(study, computed, reused)}"
        yield f"{entry.name} on {instance.title}: {counts}".strip()


def pool(job: Job) -> None:
    from maoea.study.runs import batches
    from maoea.study.scores import pooling
    from maoea.workflow import wildcards

    batches.check_inputs(job.study)
    by_file = {pooling.pool_file(job.study, i): i for i in wildcards.pooled(job.study).values()}
    pooling.write_pool(job.study, _planned(by_file, job.outputs[0]))


def score(job: Job) -> None:
    from maoea.study.runs import batches
    from maoea.study.scores import scoring
    from maoea.workflow import hidden_inputs

    batches.check_inputs(job.study)
    by_file = {group.file: group for group in scoring.groups(job.study)}
    group = _planned(by_file, job.outputs[0])
    hidden_inputs.check(job, group.pairs)
    scoring.write_scores(group)


# ---- rules/report.smk ----


def prepare(job: Job) -> None:
    outputs = [Path(file) for file in job.plan["outputs"]]
    records.keep_edits(job.folder, outputs)
    records.remove_outdated(job.folder, outputs)
    for file in records.half_written(job.folder, older_than=job.inputs[0]):
        file.unlink(missing_ok=True)
    ownership.claim(job.folder, job.plan["owner"], job.plan["report_key"])


def collect(job: Job) -> None:
    from maoea.study.runs import batches, manifest
    from maoea.study.scores import collecting
    from maoea.workflow import hidden_inputs

    batches.check_inputs(job.study)
    hidden_inputs.check_across(job, _groups_in(job))
    collecting.collect(job.study)
    flag_files = [batch.flag_file for batch in batches.all_batches(job.study)]
    manifest.write(job.study, flag_files, score_files=job.inputs)
    records.record(job.folder, job.outputs)


def table(job: Job) -> None:
    from maoea.workflow import drawing, wildcards

    drawing.table(_partial_scores(job), wildcards.tables(job.study)[job.name])
    records.record(job.folder, job.outputs)


def figure(job: Job) -> None:
    from maoea.workflow import drawing, wildcards

    drawing.figure(_partial_scores(job), wildcards.figures(job.study)[job.name])
    records.record(job.folder, job.outputs)


def summary(job: Job) -> None:
    from maoea.report import summary
    from maoea.workflow import drawing, web_report, wildcards

    scores = _all_scores(job)
    summary.write(scores)
    for table in wildcards.of_all_runs(job.study, wildcards.tables(job.study)).values():
        drawing.table(scores, table)
    for figure in wildcards.of_all_runs(job.study, wildcards.figures(job.study)).values():
        drawing.figure(scores, figure)
    web_report.write(scores)
    records.record(job.folder, job.outputs)


# ---- rules/paper.smk ----


def populations(job: Job) -> None:
    from maoea.paper.article import populations

    populations.write(job.study)
    records.record(job.folder, job.outputs)


def agreement(job: Job) -> None:
    from maoea.paper.cells import agreement_page

    agreement_page.write(_all_scores(job))
    records.record(job.folder, job.outputs)


def claims(job: Job) -> None:
    from maoea.workflow import drawing

    drawing.claims(_all_scores(job))
    records.record(job.folder, job.outputs)


def document(job: Job) -> None:
    from maoea.paper.article import typesetting

    typesetting.write(_all_scores(job))
    records.record(job.folder, job.outputs)


def publish(job: Job) -> None:
    (built,) = job.inputs
    (target,) = job.outputs
    with records.overwriting(job.folder, [target]):
        write_whole(target, built.read_bytes())


def _all_scores(job: Job) -> "Scores":
    """From the job's input, which is runs.csv."""
    from maoea.report.scores import Scores

    return Scores(job.study, job.inputs[0])


def _partial_scores(job: Job) -> "Scores":
    """From the job's inputs, which are files of the rule score."""
    from maoea.report.scores import PartialScores
    from maoea.study.runs import batches
    from maoea.workflow import hidden_inputs

    batches.check_inputs(job.study)
    groups = _groups_in(job)
    hidden_inputs.check_across(job, groups)
    return PartialScores(job.study, {pair for group in groups for pair in group.pairs})


def _groups_in(job: Job) -> list["Group"]:
    from maoea.study.scores import scoring

    by_file = {group.file: group for group in scoring.groups(job.study)}
    return [_planned(by_file, file) for file in job.inputs]


def _planned(by_file: Mapping[Path, Item], file: Path) -> Item:
    """A file's name holds a key, which is not found again if anything in that key has changed."""
    if file not in by_file:
        raise ValueError(
            "the code or an input changed meanwhile, or a problem is made differently each time:"
            " start again"
        )
    return by_file[file]
