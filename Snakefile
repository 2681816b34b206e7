"""From a study file to its tables, figures and article: the paper's study, unless another is named.

    snakemake --cores all
    snakemake --cores all tables/table_VIII.md        # one file, and only the runs that it needs
    snakemake --cores all --configfile config/quick.yaml
    snakemake --cores all --config study=my/study.yaml seeds=5

The paper's study is config/paper.yaml. For it, the rules below write these files:

    run          results/paper/runs/AnD/WFG4-m10-KEY/seed-1.npz    the last population of each run
    score        results/paper/scores/group-KEY.json               IGD and HV of each run
    table        tables/table_II.md ... table_VIII.md              Tables II to VIII
    figure       figures/fig4.png ... fig9.png                     Figs. 4 to 9
    populations  tables/table_I.md                                 Table I
    collect      tables/runs.csv                                   all scores, a row a run
    tables       tables/summary.md                                 mean ranks, and tests
    agreement    tables/agreement.md                               our means beside the published
    claims       tables/claims.md                                  a verdict on each claim
                 figures/findings.png, fig1.png ... fig3.png       our findings; how AnD works
    document     replication.pdf                                   the article

KEY is a digest of the code and the settings that a file depends on. Any other study writes all its
files under results/NAME/.

Each rule calls the function of its name in src/maoea/workflow/steps.py. The study file decides
which files a rule writes, and outputs.py in that folder lists them.
"""

import os
import sys
import warnings
from pathlib import Path

from snakemake.exceptions import WorkflowError

# ---- Read the study file, and remove what is out of date. The rules follow below. ----

# In a checkout, its own code runs, here and in every job, whatever else is installed.
SOURCE = Path(workflow.basedir, "src").resolve()
if (SOURCE / "maoea").is_dir():
    sys.path.insert(0, str(SOURCE))
    os.environ["PYTHONPATH"] = os.pathsep.join(filter(None, [str(SOURCE), os.getenv("PYTHONPATH")]))

try:
    from maoea.study.file import shapes
    from maoea.support.files import bundled, write_whole
    from maoea.workflow import audit, jobs, outputs, plan, progress, records, wildcards
    from maoea.workflow import snakemake_internals
except ImportError as error:
    raise WorkflowError(f'{error}. In the checkout, run: pip install ".[workflow]"') from None

DRY_RUN = snakemake_internals.is_dry_run(workflow)  # which calls no function of the user's
try:
    with warnings.catch_warnings(record=True) as WARNINGS:
        STUDY = plan.requested_study(config, snakemake_internals.config_files(workflow), DRY_RUN)
        BATCHES = wildcards.batches(STUDY, STUDY.algorithms)
        POOLED = wildcards.pooled(STUDY)
        GROUPS = wildcards.groups(STUDY)
        TABLES = wildcards.tables(STUDY)
        FIGURES = wildcards.figures(STUDY)
        if snakemake_internals.is_main_process(workflow):
            plan.warn_if_folder_is_taken(STUDY)
            if DRY_RUN:
                audit.audit(STUDY, replay=False)
            else:
                audit.audit(STUDY, forced=snakemake_internals.forced(workflow))
                shapes.remember(STUDY)
except (ValueError, OSError) as error:
    raise WorkflowError(str(error)) from None
for warning in WARNINGS:
    print(f"Warning: {warning.message}", file=sys.stderr)

RESULTS = STUDY.folder  # results/paper
LOGS = RESULTS / "logs"
OUTPUTS = outputs.report_outputs(STUDY)  # none for a rule that the study has no use for
PUBLISHED = [] if STUDY.published == "none" else [bundled("data/published.csv")]
JOB = jobs.command(STUDY)

# For a cluster, in megabytes and minutes. They stand here so that --default-resources keeps them.
LONG_JOB = {"mem_mb": 1500, "runtime": 30}
SHORT_JOB = {"mem_mb": 1500, "runtime": 5}


wildcard_constraints:
    batch=r"[\w-]+/batch-[0-9a-f]+",
    instance=r"[\w-]+",
    group=r"[0-9a-f]+",
    table="|".join(TABLES) or "(?!)",  # that pattern matches nothing
    figure="|".join(FIGURES) or "(?!)",


# ---- From the study file to the scores ----


rule run:
    """Run one algorithm on some instances and seeds, and store each run as seed-N.npz."""
    output:
        # Snakemake deletes the outputs of a job that fails, and finished runs must outlast that. So
        # the output is a flag file, which lies beside the runs and lists them.
        flag_file=RESULTS / "runs/{batch}.json",
    log:
        LOGS / "run/{batch}.log",
    priority: 1  # the short jobs of the report are left to fill idle cores at the end
    resources:
        **LONG_JOB,
    shell:
        "{JOB:q} {log:q} steps.run {wildcards.batch:q}"


rule pool:
    """For a problem without a known front, keep the non-dominated points of all its runs."""
    input:
        runs=lambda job: wildcards.runs_on(STUDY, POOLED[job.instance]),
    output:
        front=RESULTS / "fronts/{instance}.npy",
    log:
        LOGS / "pool/{instance}.log",
    priority: 2
    resources:
        **LONG_JOB,
    shell:
        "{JOB:q} {log:q} steps.pool {wildcards.instance:q}"


rule score:
    """Work out IGD and HV for every run of a few algorithms on some instances."""
    input:
        runs=lambda job: wildcards.runs_of(STUDY, GROUPS[job.group].pairs),
        pooled_fronts=lambda job: GROUPS[job.group].fronts,
    output:
        scores=RESULTS / "scores/group-{group}.json",
    log:
        LOGS / "score/{group}.log",
    priority: 2
    resources:
        **LONG_JOB,
    shell:
        "{JOB:q} {log:q} steps.score {wildcards.group:q}"


# ---- One table or figure, from its own scores ----
# From here on, each job also reads a stamp. The audit renews it when the job's files are out of
# date, as they are in a fresh clone.


rule table:
    """Each cell is the mean over the seeds, with its rank-sum test against the control."""
    input:
        scores=lambda job: wildcards.scores_of(STUDY, TABLES[job.table]),
        published=PUBLISHED,
        stamp=audit.stamp(STUDY, "table/{table}"),
    output:
        [STUDY.tables_folder / ("table_{table}" + ending) for ending in outputs.TABLE_ENDINGS],
    log:
        LOGS / "table/{table}.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.table {wildcards.table:q}"


rule figure:
    """Draw tests, ranks, convergence, or each algorithm's typical run in parallel coordinates."""
    input:
        scores=lambda job: wildcards.scores_of(STUDY, FIGURES[job.figure]),
        runs=lambda job: wildcards.runs_drawn_in(STUDY, FIGURES[job.figure]),
        published=PUBLISHED,
        stamp=audit.stamp(STUDY, "figure/{figure}"),
    output:
        [STUDY.figures_folder / ("{figure}" + ending) for ending in outputs.FIGURE_ENDINGS],
    log:
        LOGS / "figure/{figure}.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.figure {wildcards.figure:q}"


rule populations:
    """Table I, which needs no run."""
    input:
        stamp=audit.stamp(STUDY, "populations"),
    output:
        OUTPUTS["populations"],
    log:
        LOGS / "populations.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.populations"


# ---- What rests on all the scores ----


rule collect:
    """Join the scores into runs.csv, and the run times into times.csv."""
    input:
        scores=[group.file for group in GROUPS.values()],
        stamp=audit.stamp(STUDY, "collect"),
    output:
        OUTPUTS["collect"],
    log:
        LOGS / "collect.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.collect"


rule tables:
    """The summary, the mean ranks and the tests. As a target, it brings every table along."""
    input:
        scores=rules.collect.output,
        tables=outputs.gathered_by(STUDY, "tables"),
        stamp=audit.stamp(STUDY, "tables"),
    output:
        OUTPUTS["tables"],
    log:
        LOGS / "tables.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.tables"


rule agreement:
    """Our means beside the paper's."""
    input:
        scores=rules.collect.output,
        published=PUBLISHED,
        stamp=audit.stamp(STUDY, "agreement"),
    output:
        OUTPUTS["agreement"],
    log:
        LOGS / "agreement.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.agreement"


rule claims:
    """A verdict on each of the paper's claims, and the article's own figures."""
    input:
        scores=rules.collect.output,
        published=PUBLISHED,
        stamp=audit.stamp(STUDY, "claims"),
    output:
        OUTPUTS["claims"],
    log:
        LOGS / "claims.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.claims"


rule document:
    """The article. It also quotes the further studies' scores, which are kept in git."""
    input:
        scores=rules.collect.output,
        published=PUBLISHED,
        figures=outputs.gathered_by(STUDY, "parallel") + outputs.gathered_by(STUDY, "figures"),
        agreement=rules.agreement.output,
        claims=rules.claims.output,
        stamp=audit.stamp(STUDY, "document"),
    output:
        OUTPUTS["document"],
    log:
        LOGS / "document.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.document"


rule manifest:
    """The commit, the versions, the machine, and the time that the runs took."""
    input:
        scores=rules.collect.output,
        stamp=audit.stamp(STUDY, "manifest"),
    output:
        OUTPUTS["manifest"],
    log:
        LOGS / "manifest.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.manifest"


rule page:
    """The pages and captions for `snakemake --report`, and the closing headline."""
    input:
        scores=rules.collect.output,
        manifest=rules.manifest.output,
        agreement=rules.agreement.output,
        claims=rules.claims.output,
        stamp=audit.stamp(STUDY, "page"),
    output:
        OUTPUTS["page"],
    log:
        LOGS / "page.log",
    resources:
        **SHORT_JOB,
    shell:
        "{JOB:q} {log:q} steps.page"


# ---- Targets that only gather files ----


rule parallel:
    """The figures in parallel coordinates: Figs. 4 to 7."""
    input:
        outputs.gathered_by(STUDY, "parallel"),


rule figures:
    """The study's other figures, among them Figs. 8 and 9."""
    input:
        outputs.gathered_by(STUDY, "figures"),


IN_REPORT = {
    item.file: report(
        str(item.file),
        caption=str(item.caption.resolve()),
        category=item.category,
        labels={"name": item.file.stem},
    )
    for item in outputs.report_items(STUDY)
}


rule all:
    default_target: True
    input:
        [IN_REPORT.get(file, file) for files in OUTPUTS.values() for file in files],


report: str(outputs.overview_file(STUDY).resolve())


onstart:
    snakemake_internals.lift_rate_limit(workflow)
    plan.write(STUDY)
    for warning in records.remove_outdated(STUDY):
        print(f"Warning: {warning}", file=sys.stderr)
    needed = snakemake_internals.asked_for(workflow, BATCHES)
    for batch in needed:
        if snakemake_internals.is_forced(workflow, batch.flag_file):
            write_whole(batch.order_to_redo, "")  # or its job would reuse the runs that it finds
    progress.begin(STUDY, needed)


onsuccess:
    print(audit.headline(STUDY), end="", file=sys.stderr)
