"""Starting Snakemake for ``maoea study``, and stopping it with all its jobs."""

import argparse
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import ExitStack, suppress
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any

from platformdirs import user_cache_path

from maoea.support.files import bundled

_SECONDS_TO_WIND_UP = 1  # Ctrl-C on a terminal has reached Snakemake too
_LINES_OF_LOG = 12


def snakemake_command(study: Path, cores: str, slurm: bool, passed_on: list[str]) -> list[str]:
    """A second ``--config`` would replace ours, so the user's keys join it."""
    parser = argparse.ArgumentParser(add_help=False, allow_abbrev=False)
    parser.add_argument("--config", "-C", nargs="*", action="extend", default=[])
    theirs, others = parser.parse_known_args(passed_on)
    if any(setting.startswith("study=") for setting in theirs.config):
        raise ValueError("--config study=... names a second study")
    # Snakemake reads the value as YAML after stripping outer quotes, which the spaces protect.
    ours = f"study= {json.dumps(str(study), ensure_ascii=False)} "
    profile = bundled("profiles/slurm" if slurm else "profiles/default")
    return [
        *(sys.executable, "-m", "snakemake", "--snakefile", str(bundled("Snakefile"))),
        *("--workflow-profile", str(profile), "--config", ours, *theirs.config),
        *("--cores", cores, *others),
    ]


def run(command: list[str], folder: Path, log: Path | None) -> int:
    """Run Snakemake, and return 0 or 1. Its own output, but not its jobs', goes to any log."""
    stopping: list[int] = []
    with ExitStack() as cleanup:
        for number in (signal.SIGINT, signal.SIGTERM):
            previous = signal.signal(number, lambda received, frame: stopping.append(received))
            cleanup.callback(signal.signal, number, previous)
        output = None
        if log is not None:
            log.parent.mkdir(parents=True, exist_ok=True)
            output = cleanup.enter_context(log.open("wb"))
            print(f"Snakemake's own output goes to {log}", flush=True)
        workflow = subprocess.Popen(command, cwd=folder, stderr=output, env=_environment(folder))
        while workflow.poll() is None and not stopping:
            time.sleep(0.05)
        if stopping:
            _stop(workflow)
            print("maoea: stopped. The same command carries on", file=sys.stderr)
            return 1
    if log is not None:
        _show_from_log(log, failed=workflow.returncode != 0)
    return int(workflow.returncode != 0)


def _environment(folder: Path) -> dict[str, str]:
    """Snakemake needs a cache. If the home folder cannot hold it, the study's folder does."""
    cache = user_cache_path("snakemake", "snakemake")
    try:
        cache.mkdir(parents=True, exist_ok=True)
        TemporaryFile(dir=cache).close()
    except OSError:
        return os.environ | {"XDG_CACHE_HOME": str(folder.resolve() / ".snakemake" / "cache")}
    return dict(os.environ)


def _stop(workflow: "subprocess.Popen[bytes]") -> None:
    """Snakemake stops scheduling on SIGINT, but then waits for the jobs that are running."""
    import psutil  # it comes with Snakemake

    with suppress(subprocess.TimeoutExpired):
        workflow.wait(_SECONDS_TO_WIND_UP)
    if sys.platform != "win32":  # there it cannot be sent, and only Ctrl-C brings us here
        workflow.send_signal(signal.SIGINT)
    while workflow.poll() is None:
        for process in _processes_of_jobs(workflow.pid):
            with suppress(psutil.Error):
                process.terminate()
        time.sleep(0.2)


def _processes_of_jobs(pid: int) -> list[Any]:
    """The jobs and all that they have started.

    Snakemake must live on to unlock its folder, and on Windows it is itself a child of `pid`.
    """
    import psutil

    found = []
    with suppress(psutil.Error):
        for child in psutil.Process(pid).children(recursive=True):
            with suppress(psutil.Error):  # it may have ended since
                if "maoea.workflow" in " ".join(child.cmdline()):
                    found += [child, *child.children(recursive=True)]
    return found


def _show_from_log(log: Path, failed: bool) -> None:
    lines = log.read_text(errors="replace").splitlines()  # Snakemake wrote in the locale's encoding
    for line in dict.fromkeys(lines):
        if line.startswith("Warning: "):
            print(line, file=sys.stderr)
    if failed:
        print(
            *lines[-_LINES_OF_LOG:],
            f"maoea: the study failed. See {log}",
            sep="\n",
            file=sys.stderr,
        )
    elif any(line.startswith("Nothing to be done") for line in lines):
        print("Nothing to be done: every result is up to date.")
