"""How many of the runs that were asked for are done, and how long the rest will take.

Jobs are separate processes, so each adds what it has done to a shared file.
"""

import time
from contextlib import suppress
from pathlib import Path

from maoea.study.model import Study
from maoea.study.runs.batches import all_batches
from maoea.support.files import write_whole

_SECONDS_TO_SETTLE = 20  # the first runs also compile


def begin(study: Study, is_due: dict[Path, bool]) -> None:
    """Start the count. `is_due` has the flag file of each batch that is asked for."""
    batches = [batch for batch in all_batches(study) if batch.flag_file in is_due]
    total = sum(len(batch.runs) for batch in batches)
    done = sum(len(batch.runs) for batch in batches if not is_due[batch.flag_file])
    write_whole(_file(study), f"{total}\n{time.time()} 0 {done}\n")


def end(study: Study) -> None:
    """Drop the count, which a later call with ``--no-hooks`` would otherwise carry on."""
    _file(study).unlink(missing_ok=True)


def advance(study: Study, computed: int, reused: int) -> str:
    """Add to the count, and put it into words."""
    with suppress(OSError, ValueError):  # the count is never worth a failure
        if not _file(study).exists():
            return ""
        with _file(study).open("a") as file:
            file.write(f"{time.time()} {computed} {reused}\n")
        first, *lines = _file(study).read_text().splitlines()
        total = int(first)
        rows = [line.split() for line in lines]
        seconds = time.time() - float(rows[0][0])
        made = sum(int(count) for _, count, _ in rows)
        done = min(total, made + sum(int(count) for _, _, count in rows))
        text = f"{done:,} of {total:,} runs done"
        if made and done < total and seconds > _SECONDS_TO_SETTLE:
            text += f", about {_duration((total - done) * seconds / made)} left"
        return text
    return ""


def _duration(seconds: float) -> str:
    if seconds < 90:
        return f"{max(10, round(seconds, -1)):.0f} seconds"
    return f"{seconds / 60:.0f} minutes" if seconds < 7200 else f"{seconds / 3600:.1f} hours"


def _file(study: Study) -> Path:
    return study.folder / "logs" / "progress.txt"
