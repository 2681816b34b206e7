"""From a study file to its tables, figures and article: the paper's study, unless another is named.

    snakemake --cores all
    snakemake --cores all tables/table_VIII.md        # one file, and only the runs that it needs
    snakemake --cores all --configfile config/quick.yaml
    snakemake --cores all --config study=my/study.yaml seeds=5

The paper's study is config/paper.yaml, which lists the algorithms and the problems of each table.
Table IV, for example, has the mean IGD of eight algorithms on DTLZ1 to DTLZ4, and is made so:

    run      results/paper/runs/AnD/DTLZ2-m10-KEY/seed-1.npz    the last population of each run
             results/paper/runs/AnD/batch-KEY.json              a flag file, which lists a job's runs
    score    results/paper/scores/group-KEY.json                IGD and HV of each run
    table    results/paper/tables/table_IV.md                   their means and tests
    publish  tables/table_IV.md                                 the copy that git keeps

Every study is built in a folder of its own, such as results/paper, which the rules call <results>.
Each job calls the function of its rule's name in src/maoea/workflow/steps.py.
"""


include: "rules/common.smk"


rule all:
    input:
        final(expand("tables/table_{name}{ending}", name=ALL_TABLES, ending=TABLE_ENDINGS)),
        final(expand("figures/{name}{ending}", name=ALL_FIGURES, ending=FIGURE_ENDINGS)),
        final(expand("tables/{file}", file=SCORE_FILES + SUMMARY_FILES + VERDICT_FILES)),
        final(["replication.pdf"] if STUDY.published == "claims" else []),
        WEB_REPORT,


include: "rules/runs.smk"  # run, pool, score
include: "rules/report.smk"  # prepare, table, figure, collect, summary
include: "rules/paper.smk"  # agreement, populations, claims, document, publish


rule tables:
    """Every table, and the summary."""
    input:
        final(expand("tables/table_{name}{ending}", name=ALL_TABLES, ending=TABLE_ENDINGS)),
        final(expand("tables/{file}", file=SCORE_FILES + SUMMARY_FILES)),


rule parallel:
    """The figures in parallel coordinates: Figs. 4 to 7."""
    input:
        final(expand("figures/{name}{ending}", name=PARALLEL_FIGURES, ending=FIGURE_ENDINGS)),


rule figures:
    """The study's other figures, among them Figs. 8 and 9."""
    input:
        final(expand("figures/{name}{ending}", name=OTHER_FIGURES, ending=FIGURE_ENDINGS)),


report: str(outputs.overview_file(STUDY).resolve())


onstart:
    snakemake_internals.lift_rate_limit(workflow)
    progress.begin(STUDY, snakemake_internals.planned_batches(workflow))


onsuccess:
    progress.end(STUDY)
    print(headline(), end="", file=sys.stderr)


onerror:
    progress.end(STUDY)
