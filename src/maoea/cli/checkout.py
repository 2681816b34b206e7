"""At the top of a checkout, its own code runs, even if another copy is installed."""

import os
import signal
import subprocess
import sys
from pathlib import Path
from typing import NoReturn


def defer_to_checkout() -> None:
    """Start the command again with the checkout's code, unless that is what is running."""
    source = Path("src").resolve()
    is_checkout = (source / "maoea" / "__main__.py").is_file() and Path("Snakefile").is_file()
    if not is_checkout or Path(__file__).resolve().is_relative_to(source):
        return
    search_path = os.environ.get("PYTHONPATH", "")
    if search_path.startswith(str(source)):  # already tried, so do not go round again
        return
    paths = filter(None, [str(source), search_path])
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(paths)}
    _hand_over([sys.executable, "-m", "maoea", *sys.argv[1:]], environment)


def _hand_over(command: list[str], environment: dict[str, str]) -> NoReturn:
    """Let another program take the place of this one. On Windows, we can only wait for it."""
    if sys.platform != "win32":
        os.execve(command[0], command, environment)
    signal.signal(signal.SIGINT, lambda number, frame: None)  # Ctrl-C reaches the other as well
    sys.exit(subprocess.run(command, env=environment).returncode)
