"""What each rule of the Snakefile does: a function a rule, under the rule's name.

Each imports the report's code only when it runs, so that the many jobs that run and score start
sooner.
"""

from collections.abc import Iterator
from typing import TYPE_CHECKING, TypeVar

from maoea.study.model import Figure, Study, Table
from maoea.study.runs import manifest as manifest_file
from maoea.study.runs import store
from maoea.study.scores import collecting, pooling, scoring
from maoea.support.files import slug
from maoea.workflow import outputs, plan, progress, wildcards

if TYPE_CHECKING:
    from maoea.report.scores import Scores

Job = TypeVar("Job")


def run(study: Study, wildcard: str) -> Iterator[str]:
    """Yields a line of progress for each instance."""
    named = [entry for entry in study.algorithms if wildcard.startswith(f"{slug(entry.name)}/")]
    batch = _planned(wildcards.batches(study, named), wildcard)
    for instance, computed, reused in store.complete(study, batch):
        counts = f"{computed} run, {reused} reused. {progress.advance(study, computed, reused)}"
        yield f"{batch.entry.name} on {instance.title}: {counts}".strip()


def pool(study: Study, wildcard: str) -> None:
    pooling.write_pool(study, _planned(wildcards.pooled(study), wildcard))


def score(study: Study, wildcard: str) -> None:
    group = _planned(wildcards.groups(study), wildcard)
    plan.check_hidden_inputs(study, group.pairs)
    scoring.write_scores(group)


def collect(study: Study) -> None:
    collecting.collect(study)


def table(study: Study, name: str) -> None:
    from maoea.paper.cells import beside

    wanted = wildcards.tables(study)[name]
    beside.write_table(_scores_for(study, wanted), wanted)


def figure(study: Study, name: str) -> None:
    from maoea.paper.cells import beside

    wanted = wildcards.figures(study)[name]
    beside.write_figure(_scores_for(study, wanted), wanted)


def populations(study: Study) -> None:
    from maoea.paper.article import populations

    populations.write(study)


def tables(study: Study) -> None:
    from maoea.report import summary

    summary.write(_all_scores(study))


def agreement(study: Study) -> None:
    from maoea.paper.cells import agreement_page

    agreement_page.write(_all_scores(study))


def claims(study: Study) -> None:
    from maoea.paper.article import illustrations
    from maoea.paper.claims import claims_page

    scores = _all_scores(study)
    claims_page.write(scores)
    illustrations.write(scores, outputs.article_figures(study))


def document(study: Study) -> None:
    from maoea.paper.article import typesetting

    typesetting.write(_all_scores(study))


def manifest(study: Study) -> None:
    manifest_file.write(study)


def page(study: Study) -> None:
    from maoea.workflow import web_report

    web_report.write(_all_scores(study))


def _all_scores(study: Study) -> "Scores":
    """From runs.csv."""
    from maoea.report.scores import Scores

    return Scores(study)


def _scores_for(study: Study, item: Table | Figure) -> "Scores":
    """From the files of the rule score, since runs.csv waits for every run of the study."""
    from maoea.report.scores import PartialScores

    return PartialScores(study, store.needed_by(study, item))


def _planned(jobs: dict[str, Job], wildcard: str) -> Job:
    """The wildcard holds a key, which is not found again if anything in that key has changed."""
    if wildcard not in jobs:
        raise ValueError(
            "the code or an input changed meanwhile, or a problem is made differently each time:"
            " start again"
        )
    return jobs[wildcard]
