"""Every use of a part of Snakemake that it does not promise to keep.

pyproject.toml has a bound on its version for that reason.
"""

from pathlib import Path
from typing import Any


def is_dry_run(workflow: Any) -> bool:
    """Whether ``-n`` was given. This much is known while the Snakefile is read."""
    return bool(workflow.output_settings.dryrun)


def is_main_process(workflow: Any) -> bool:
    """False in the copy of Snakemake that wraps a job on a cluster."""
    return bool(workflow.is_main_process)


def runs_jobs(workflow: Any) -> bool:
    """False for a dry run, a graph, a list or a report. Only an input function can ask this."""
    has_executor = workflow.executor_plugin is not None
    return has_executor and not workflow.dryrun and not workflow.touch


def config_files(workflow: Any) -> list[Any]:
    """The files given by ``--configfile``."""
    return list(workflow.configfiles)


def is_forced(workflow: Any, flag_file: Path) -> bool:
    """Whether ``--forceall``, ``--forcerun`` or ``--force`` asks for a batch of runs again."""
    settings = workflow.dag_settings
    named = {*settings.forcerun, *(settings.targets if settings.forcetargets else ())}
    files = {Path(name).resolve() for name in named}
    return settings.forceall or "run" in named or flag_file.resolve() in files


def planned_batches(workflow: Any) -> dict[Path, bool]:
    """The flag file of each batch that the targets need, and whether its job has to run."""
    dag = workflow.dag
    return {Path(job.output[0]): dag.needrun(job) for job in dag.jobs if job.rule.name == "run"}


def lift_rate_limit(workflow: Any) -> None:
    """The limit on the rate of jobs leaves a timer polling for every job that has ended.

    That costs a long study minutes, and only a cluster needs the limit.
    """
    if workflow.local_exec:
        workflow.scheduler.job_rate_limiter = None
