"""The comparison with the paper, as far as the study's key `published` asks for it."""


if STUDY.published != "none":

    rule agreement:
        """Our means beside the paper's, cell by cell."""
        input:
            scores="<results>/tables/runs.csv",
            published=PUBLISHED,  # data/published.csv
            prepared="<results>/prepared.json",
        output:
            multiext("<results>/tables/agreement", ".csv", ".md"),
            multiext("<results>/figures/agreement", ".png", ".pdf"),
        params:
            job=job_command,
            key=REPORT_KEY,
        log:
            "<logs>/agreement.log",
        resources:
            **SHORT_JOB,
        shell:
            "{params.job:q} agreement --input {input.scores} --output {output} --log {log}"


if STUDY.published == "claims":

    rule populations:
        """Table I, which needs no run."""
        input:
            prepared="<results>/prepared.json",
        output:
            expand("<results>/tables/table_I{ending}", ending=TABLE_ENDINGS),
        params:
            job=job_command,
            key=REPORT_KEY,
        log:
            "<logs>/populations.log",
        resources:
            **SHORT_JOB,
        shell:
            "{params.job:q} populations --output {output} --log {log}"

    rule claims:
        """A verdict on each of the paper's claims, Figs. 1 to 3, and the picture of our findings."""
        input:
            scores="<results>/tables/runs.csv",
            published=PUBLISHED,
            prepared="<results>/prepared.json",
        output:
            multiext("<results>/tables/claims", ".csv", ".md"),
            expand("<results>/figures/{name}{ending}", name=ARTICLE_FIGURES, ending=FIGURE_ENDINGS),
        params:
            job=job_command,
            key=REPORT_KEY,
        log:
            "<logs>/claims.log",
        resources:
            **SHORT_JOB,
        shell:
            "{params.job:q} claims --input {input.scores} --output {output} --log {log}"

    rule document:
        """The article. It also quotes the further studies' scores, which git keeps in tables/."""
        input:
            scores="<results>/tables/runs.csv",
            figures=expand("<results>/figures/{name}.pdf", name=ALL_FIGURES),
            published=PUBLISHED,
            prepared="<results>/prepared.json",
        output:
            "<results>/replication.pdf",
        params:
            job=job_command,
            key=REPORT_KEY,
        log:
            "<logs>/document.log",
        resources:
            **SHORT_JOB,
        shell:
            "{params.job:q} document --input {input.scores} --output {output} --log {log}"


if STUDY.is_paper:

    localrules:
        publish,

    rule publish:
        """Copy one of the paper's files to where git keeps it.

        If a person has edited the old file, it is first copied to results/paper/edited/.
        A fresh clone has all of these files. The marker makes Snakemake build them all the same.
        """
        input:
            built="results/paper/{file}",
            marker=if_copy_differs,
        output:
            update("{file}"),  # so that Snakemake does not delete the old file first
        wildcard_constraints:
            file=r"(tables|figures)/[\w.-]+|replication\.pdf",
        params:
            job=job_command,
        log:
            "<logs>/publish/{file}.log",
        shell:
            "{params.job:q} publish --input {input.built} --output {output} --log {log}"
