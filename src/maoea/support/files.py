"""Writing files whole or not at all, under safe names, and finding the workflow's own files."""

import csv
import io
import os
import re
import shutil
from collections.abc import Iterable
from contextlib import suppress
from hashlib import sha256
from pathlib import Path


def write_whole(path: Path, content: bytes | str) -> None:
    """Write beside the target and rename, so that a crash or a full disk leaves no half file.

    A file that is replaced keeps its mode, and a symbolic link stays one.
    """
    target = Path(os.path.realpath(path))
    partial = target.with_name(f".{target.name}.{os.getpid()}.partial")
    try:
        target.parent.mkdir(parents=True, exist_ok=True)
        with partial.open("wb") as file:
            with suppress(FileNotFoundError):
                shutil.copymode(target, partial)
            file.write(content.encode() if isinstance(content, str) else content)
            file.flush()
            os.fsync(file.fileno())
        partial.replace(target)
    except OSError as error:
        raise OSError(error.errno, f"cannot write: {error.strerror}", str(path)) from error
    finally:
        if partial.exists():
            partial.unlink()


def slug(name: str) -> str:
    """A name that is safe as a file name and in a shell, and differs where the names differ."""
    if re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,39}", name):
        return name
    plain = re.sub(r"[^A-Za-z0-9_]+", "-", name).strip("-")[:32] or "x"
    return f"{plain}-{sha256(name.encode()).hexdigest()[:6]}"


def csv_text(text: str) -> str:
    """Text that a spreadsheet will not take for a formula."""
    return "'" + text if text.lstrip().startswith(("=", "+", "-", "@")) else text


def csv_lines(rows: Iterable[Iterable[object]]) -> str:
    """Rows as CSV."""
    buffer = io.StringIO()
    csv.writer(buffer, lineterminator="\n").writerows(rows)
    return buffer.getvalue()


def bundled(relative: str) -> Path:
    """A file of the workflow, such as the Snakefile: in the checkout, or inside a wheel."""
    package = Path(__file__).resolve().parents[1]
    root = package / "_workflow"
    return (root if root.is_dir() else package.parents[1]) / relative
