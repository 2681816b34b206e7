"""Read the study, and define the names and input functions that the rules use."""

import gc
import os
import re
import sys
import warnings
from functools import cache
from pathlib import Path

from snakemake.exceptions import WorkflowError

gc.set_threshold(100_000)  # most objects are those of imports, and no garbage

# In a checkout, its own code runs, here and in every job, whatever else is installed.
SOURCE = Path(workflow.basedir, "src").resolve()
if (SOURCE / "maoea").is_dir():
    sys.path.insert(0, str(SOURCE))
    search_path = filter(None, [str(SOURCE), os.getenv("PYTHONPATH")])
    os.environ.update(PYTHONPATH=os.pathsep.join(search_path))

try:
    from maoea.study.file import shapes
    from maoea.study.runs import batches
    from maoea.study.scores import collecting, scoring
    from maoea.support.files import bundled, write_whole
    from maoea.workflow import checks, outputs, ownership, plan, progress, snakemake_internals
    from maoea.workflow import wildcards as jobs
    from maoea.workflow.outputs import FIGURE_ENDINGS, TABLE_ENDINGS
    from maoea.workflow.wildcards import runs_drawn_in, runs_of, runs_on, scores_of
except ImportError as error:
    raise WorkflowError(f'{error}. In the checkout, run: pip install ".[workflow]"') from None


# ---- The study ----

IS_MAIN = snakemake_internals.is_main_process(workflow)  # on a cluster, each job reads this too
# A user's problem is evaluated once to learn its number of objectives, but not under -n.
DRY_RUN = snakemake_internals.is_dry_run(workflow)
try:
    with warnings.catch_warnings(record=True) as caught:
        CONFIG_FILES = snakemake_internals.config_files(workflow)
        STUDY = plan.requested_study(config, CONFIG_FILES, dry_run=DRY_RUN)
        if IS_MAIN:
            ownership.check(STUDY.folder, plan.owner(STUDY))
            checks.refuse_bad_files(STUDY)
            checks.renew_marker(STUDY)
        if IS_MAIN and not DRY_RUN:
            shapes.remember(STUDY)
        # The study as it was read now, in <results>/plans/. Each job reads it from there. This file
        # and the marker are all that a dry run writes.
        PLAN = plan.write(STUDY)
except (ValueError, OSError) as error:
    raise WorkflowError(str(error)) from None
for warning in caught:
    print(f"Warning: {warning.message}", file=sys.stderr)


pathvars:
    results=STUDY.folder.as_posix(),
    logs="<results>/logs",


# The jobs of each rule, by their wildcards.
BATCHES = jobs.batches(STUDY)
POOLED = jobs.pooled(STUDY)
GROUPS = jobs.groups(STUDY)
TABLES = jobs.tables(STUDY)  # II to VIII, as listed in the study file
FIGURES = jobs.figures(STUDY)  # fig4 to fig9 and others, likewise

TABLES_OF_ALL_RUNS = list(jobs.of_all_runs(STUDY, TABLES))
FIGURES_OF_ALL_RUNS = list(jobs.of_all_runs(STUDY, FIGURES))
PARALLEL_FIGURES = [name for name, figure in FIGURES.items() if figure.kind == "parallel"]
OTHER_FIGURES = [name for name in FIGURES if name not in PARALLEL_FIGURES]
ARTICLE_FIGURES = outputs.article_figures(STUDY)  # fig1 to fig3, and findings

SCORE_FILES = [file.name for file in collecting.collected_files(STUDY)] + ["manifest.json"]
SUMMARY_FILES = [file.name for file in outputs.summary_files(STUDY)]

ALL_TABLES = list(TABLES)
ALL_FIGURES = [*FIGURES, *ARTICLE_FIGURES]
VERDICT_FILES = []
PUBLISHED = []
if STUDY.published != "none":
    ALL_FIGURES += ["agreement"]
    VERDICT_FILES += ["agreement.csv", "agreement.md"]
    PUBLISHED = [bundled("data/published.csv")]
if STUDY.published == "claims":
    ALL_TABLES += ["I"]
    VERDICT_FILES += ["claims.csv", "claims.md"]

# Snakemake's trigger for changed code does not follow imports, so the rules have this digest of the
# package, the study file and the data among their params.
REPORT_KEY = plan.report_key(STUDY)


def in_web_report(item):
    caption = str(item.caption.resolve())
    labels = {"name": item.file.stem}
    return report(str(item.file), caption=caption, category=item.category, labels=labels)


WEB_REPORT = [in_web_report(item) for item in outputs.report_items(STUDY)]

# For a cluster, in megabytes and minutes. The rules name them so that --default-resources keeps them.
LONG_JOB = {"mem_mb": 1500, "runtime": 30}
SHORT_JOB = {"mem_mb": 1500, "runtime": 5}


def final(files):
    """Where these files end up: the paper's at the top, and any other study's in its folder."""
    return files if STUDY.is_paper else [(STUDY.folder / file).as_posix() for file in files]


def one_of(names):
    """A pattern that matches just these names."""
    return "|".join(re.escape(name) for name in sorted(names)) or "(?!)"


def job_command(wildcards, output):
    """The start of every job's command.

    Snakemake does not track a param that takes `output`, so another path of Python reruns nothing.
    """
    return [sys.executable, "-m", "maoea.workflow", str(PLAN)]


def headline():
    """The result and where to read it, if this call has written the summary."""
    file = outputs.headline_file(STUDY)
    is_new = file.exists() and file.stat().st_mtime >= MARKER.stat().st_mtime
    return outputs.closing_words(STUDY, Path()) if is_new else ""


# ---- What keys and times cannot show: see src/maoea/workflow/checks.py ----
# Every call renews one marker file. It is an ancient input, which triggers nothing, unless the job's
# output fails a check of its contents.

MARKER = checks.marker(STUDY)


def marker_unless(is_up_to_date):
    return ancient(str(MARKER)) if is_up_to_date else str(MARKER)


def if_runs_are_outdated(wildcards):
    """If a run of the batch is missing or damaged, or an input of a user's code has changed."""
    batch = BATCHES[wildcards.algorithm, wildcards.key]
    return marker_unless(not IS_MAIN or batch_is_up_to_date(batch))


@cache
def batch_is_up_to_date(batch):
    runs_jobs = snakemake_internals.runs_jobs(workflow)
    if runs_jobs and snakemake_internals.is_forced(workflow, batch.flag_file):
        write_whole(batch.force_marker, "")  # or its job would reuse the runs that it finds
    return batches.is_up_to_date(STUDY, batch, call_own_code=runs_jobs)


def if_front_is_damaged(wildcards):
    """If the pooled front is not the one that the stored scores were measured against."""
    return marker_unless(checks.front_is_up_to_date(STUDY, POOLED[wildcards.instance]))


def if_scores_are_damaged(wildcards):
    """If the file of scores is not as its job wrote it."""
    return marker_unless(scoring.is_up_to_date(GROUPS[wildcards.key]))


def if_report_is_outdated(wildcards):
    """If a table or figure was edited, or REPORT_KEY is not the one that they were made with."""
    return marker_unless(checks.report_is_up_to_date(STUDY))


def if_copy_differs(wildcards):
    """If the file at the top has not been built here, or is not the same as what was built."""
    return marker_unless(checks.copy_is_up_to_date(STUDY, Path(wildcards.file)))
