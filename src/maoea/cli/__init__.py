"""The ``maoea`` command. Nothing heavy is imported until its arguments are understood."""

import sys
import warnings
from typing import Any

from maoea.cli.arguments import parse
from maoea.cli.checkout import defer_to_checkout


def main(argv: list[str] | None = None) -> int:
    """Exit with 0, with 1 for a failed check or workflow, or with 2 for bad input."""
    if argv is None:
        defer_to_checkout()
        sys.stdout.reconfigure(errors="backslashreplace")  # type: ignore[union-attr]
    arguments = parse(sys.argv[1:] if argv is None else argv)
    from maoea.cli import commands, score

    try:
        with warnings.catch_warnings():
            warnings.showwarning = _show_warning
            module = score if arguments.command == "score_files" else commands
            return int(getattr(module, arguments.command)(arguments) or 0)
    except (ValueError, OSError) as error:
        print(f"maoea: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt as error:
        print("maoea: interrupted", *getattr(error, "__notes__", []), sep="\n", file=sys.stderr)
        return 130


def _show_warning(message: Warning | str, *details: Any, **more: Any) -> None:
    print(f"maoea: warning: {message}", file=sys.stderr)
