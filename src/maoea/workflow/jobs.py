"""How every job starts: ``python -m maoea.workflow.jobs PLAN LOG steps.RULE [WILDCARD]``.

It opens the planned study, calls that function of `steps`, and keeps a log.
"""

import gc
import sys
import traceback
import warnings
from contextlib import suppress
from pathlib import Path

from maoea.study.model import Study
from maoea.study.runs import store
from maoea.support.files import slug
from maoea.workflow import plan, records, steps


def command(study: Study) -> list[str]:
    """The start of every job's command line."""
    return [sys.executable, "-m", "maoea.workflow.jobs", str(plan.file_of(study))]


def main(plan_file: str, log: str, function: str, *wildcard: str) -> int:
    """Do one job. Its progress goes to the terminal and the log, and a traceback to the log."""
    rule = function.removeprefix("steps.")
    job, study = "/".join([rule, *wildcard]), None

    def say(line: str) -> None:
        print(line, flush=True)
        _append(Path(log), line + "\n")

    try:
        with warnings.catch_warnings(action="ignore"):  # Snakemake has shown these once already
            study = plan.read(Path(plan_file))
        warnings.showwarning = lambda message, *details, **more: say(f"Warning: {message}")
        if rule != "run":
            store.check_inputs(study)
        with records.recording(study, job):
            for line in getattr(steps, rule)(study, *wildcard) or ():
                say(line)
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        _append(Path(log), traceback.format_exc())
        subject = _subject(study, job)
        say(f"ERROR: {subject} failed: {type(error).__name__}: {error}. Its log is {log}")
        if edited := ", ".join(plan.edited_inputs(Path(plan_file))):
            say(f"ERROR: {edited} changed while the study was running. Run the study again")
        return 1
    return 0


def _subject(study: Study | None, job: str) -> str:
    """What a message blames for a job's failure."""
    for entry in study.algorithms if study else ():
        if job.startswith(f"run/{slug(entry.name)}/"):
            return f"the algorithm {entry.name}"
    return f"the step {job}"


def _append(log: Path, text: str) -> None:
    with suppress(OSError), log.open("a", encoding="utf-8") as file:
        file.write(text)


if __name__ == "__main__":
    # A job is short, and most of its objects are those of imports. Looking for garbage among them,
    # often and once more on leaving, only wastes time.
    gc.set_threshold(100_000)
    sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    status = main(*sys.argv[1:])
    gc.freeze()
    sys.exit(status)
