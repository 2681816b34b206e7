"""From the scores to any study's tables and figures."""


localrules:
    prepare,


rule prepare:
    """Before tables and figures are replaced, copy those that a person has edited.

    It also removes those that the study no longer has. Its output is a flag file that every rule
    below waits for, so whenever this rule runs, they all do.
    """
    input:
        marker=if_report_is_outdated,
    output:
        "<results>/prepared.json",
    params:
        job=job_command,
        key=REPORT_KEY,
    log:
        "<logs>/prepare.log",
    priority: 3
    shell:
        "{params.job:q} prepare --input {input} --output {output} --log {log}"


rule table:
    """Tables II to VIII, each from only its own scores.

    A cell is the mean over the seeds, with its rank-sum test against the control. The published
    mean is put beside it. The study file names each table's algorithms, problems and indicators.
    """
    input:
        scores=lambda wildcards: scores_of(STUDY, TABLES[wildcards.table]),
        published=PUBLISHED,  # data/published.csv
        prepared="<results>/prepared.json",
    output:
        "<results>/tables/table_{table}.md",
        "<results>/tables/table_{table}.csv",
        "<results>/tables/table_{table}.tex",
        "<results>/tables/table_{table}_fragment.tex",
    wildcard_constraints:
        table=one_of(TABLES.keys() - TABLES_OF_ALL_RUNS),
    params:
        job=job_command,
        key=REPORT_KEY,
    log:
        "<logs>/table/{table}.log",
    resources:
        **SHORT_JOB,
    shell:
        "{params.job:q} table {wildcards.table} --input {input.scores} --output {output} --log {log}"


rule figure:
    """Figs. 4 to 9: each algorithm's typical run in parallel coordinates, or tests, or ranks."""
    input:
        scores=lambda wildcards: scores_of(STUDY, FIGURES[wildcards.figure]),
        batch_flags=lambda wildcards: runs_drawn_in(STUDY, FIGURES[wildcards.figure]),
        published=PUBLISHED,
        prepared="<results>/prepared.json",
    output:
        "<results>/figures/{figure}.png",
        "<results>/figures/{figure}.pdf",
    wildcard_constraints:
        figure=one_of(FIGURES.keys() - FIGURES_OF_ALL_RUNS),
    params:
        job=job_command,
        key=REPORT_KEY,
    log:
        "<logs>/figure/{figure}.log",
    resources:
        **SHORT_JOB,
    shell:
        "{params.job:q} figure {wildcards.figure} --input {input.scores} --output {output} --log {log}"


rule collect:
    """Join all scores, a row a run. The manifest has the commit, the versions and the machine."""
    input:
        scores=expand("<results>/scores/group-{key}.json", key=GROUPS),
        prepared="<results>/prepared.json",
    output:
        "<results>/tables/runs.csv",
        "<results>/tables/times.csv",
        "<results>/tables/manifest.json",
        ["<results>/tables/convergence.csv"] if STUDY.has_checkpoints else [],
    params:
        job=job_command,
        key=REPORT_KEY,
    log:
        "<logs>/collect.log",
    resources:
        **SHORT_JOB,
    shell:
        "{params.job:q} collect --input {input.scores} --output {output} --log {log}"


rule summary:
    """summary.md with the mean ranks and the tests, and the pages for `snakemake --report`.

    A job takes longer to start than a small table takes to write. So this one also writes any table
    or figure that has to wait for all the runs anyway. The paper has no such table.
    """
    input:
        scores="<results>/tables/runs.csv",
        manifest="<results>/tables/manifest.json",
        published=PUBLISHED,
        prepared="<results>/prepared.json",
    output:
        expand("<results>/tables/{file}", file=SUMMARY_FILES),
        expand("<results>/tables/table_{name}{end}", name=TABLES_OF_ALL_RUNS, end=TABLE_ENDINGS),
        expand("<results>/figures/{name}{end}", name=FIGURES_OF_ALL_RUNS, end=FIGURE_ENDINGS),
        outputs.web_report_files(STUDY),
    params:
        job=job_command,
        key=REPORT_KEY,
    log:
        "<logs>/summary.log",
    resources:
        **LONG_JOB,
    shell:
        "{params.job:q} summary --input {input.scores} --output {output} --log {log}"
