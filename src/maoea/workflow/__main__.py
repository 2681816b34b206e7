"""How every job starts: ``python -m maoea.workflow PLAN STEP [NAME] --output FILE... --log FILE``.

It calls the function of that name in `steps`, and keeps a log.
"""

import argparse
import gc
import sys
import traceback
import warnings
from contextlib import suppress
from pathlib import Path

from maoea.workflow import steps
from maoea.workflow.job import Job


def main(words: list[str]) -> int:
    """Do one job. Its progress goes to the terminal and the log, and a traceback to the log."""
    arguments = _parser().parse_args(words)
    job = Job(arguments.plan, arguments.name, arguments.input, arguments.output)

    def say(line: str) -> None:
        print(line, flush=True)
        _append(arguments.log, line + "\n")

    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *details, **more: say(f"Warning: {message}")
            for line in getattr(steps, arguments.step)(job) or ():
                say(line)
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        from maoea.workflow.plan import edited_inputs

        _append(arguments.log, traceback.format_exc())
        cause = f"{type(error).__name__}: {error}"
        say(f"ERROR: {_subject(arguments.step, job)} failed: {cause}. Its log is {arguments.log}")
        if edited := ", ".join(edited_inputs(job.plan)):
            say(f"ERROR: {edited} changed while the study was running. Run the study again")
        return 1
    return 0


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(prog="python -m maoea.workflow")
    parser.add_argument("plan", type=Path)
    parser.add_argument("step")
    parser.add_argument("name", nargs="?", default="")
    parser.add_argument("--input", type=Path, nargs="+", default=[])
    parser.add_argument("--output", type=Path, nargs="+", required=True)
    parser.add_argument("--log", type=Path, required=True)
    return parser


def _subject(step: str, job: Job) -> str:
    """What a message blames for a job's failure."""
    if step == "run":
        return f"the algorithm {job.plan['algorithms'][job.name]}"
    return f"the step {step} {job.name}".strip()


def _append(log: Path, text: str) -> None:
    with suppress(OSError), log.open("a", encoding="utf-8") as file:
        file.write(text)


if __name__ == "__main__":
    # A job is short, and most of its objects are those of imports. Looking for garbage among them,
    # often and once more on leaving, only wastes time.
    gc.set_threshold(100_000)
    sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    status = main(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
