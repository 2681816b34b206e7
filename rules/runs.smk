"""From the study file to the scores.

The key in each path is a digest of the code and the settings that the file depends on. So after a
change, another file is asked for. A batch's key covers its algorithm, problems and seeds, and a
group's key covers its runs and their indicators. A job looks all of those up by its output's key.
"""


wildcard_constraints:
    algorithm=r"[\w-]+",
    instance=r"[\w-]+",
    key=r"[0-9a-f]+",


rule run:
    """Run one algorithm on some problems and seeds.

    The last population of each run goes to <results>/runs/AnD/DTLZ2-m10-KEY/seed-1.npz and so on.
    Snakemake deletes the outputs of a job that fails, and finished runs must outlast that. So the
    output is a flag file, which lists them.
    """
    input:
        marker=if_runs_are_outdated,
    output:
        "<results>/runs/{algorithm}/batch-{key}.json",
    params:
        job=job_command,
    log:
        "<logs>/run/{algorithm}/batch-{key}.log",
    priority: 1  # the short jobs of the report are left to fill idle cores at the end
    resources:
        **LONG_JOB,
    shell:
        "{params.job:q} run {wildcards.algorithm} --output {output} --log {log}"


rule pool:
    """For a problem without a known front, keep the non-dominated points of all its runs."""
    input:
        batch_flags=lambda wildcards: runs_on(STUDY, POOLED[wildcards.instance]),
        marker=if_front_is_damaged,
    output:
        "<results>/fronts/{instance}.npy",
    params:
        job=job_command,
    log:
        "<logs>/pool/{instance}.log",
    priority: 2
    resources:
        **LONG_JOB,
    shell:
        "{params.job:q} pool --output {output} --log {log}"


rule score:
    """Work out IGD and HV for every run of a few algorithms on some problems."""
    input:
        batch_flags=lambda wildcards: runs_of(STUDY, GROUPS[wildcards.key].pairs),
        pooled_fronts=lambda wildcards: GROUPS[wildcards.key].fronts,
        marker=if_scores_are_damaged,
    output:
        "<results>/scores/group-{key}.json",
    params:
        job=job_command,
    log:
        "<logs>/score/group-{key}.log",
    priority: 2
    resources:
        **LONG_JOB,
    shell:
        "{params.job:q} score --output {output} --log {log}"
