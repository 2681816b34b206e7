"""A saved run: an ``.npz`` archive that ``numpy.load`` opens without pickle."""

import io
import json
from pathlib import Path
from typing import Any
from zipfile import BadZipFile

import numpy as np

from maoea.formats.evaluation_log import is_database
from maoea.support.files import write_whole

FORMAT_VERSION = 1


def write(path: Path, entries: dict[str, Any]) -> None:
    """Store arrays and numbers. The entry ``settings`` is plain data, and becomes JSON text."""
    buffer = io.BytesIO()
    arrays = dict(entries)
    arrays["settings"] = json.dumps(entries["settings"], default=repr)
    np.savez(buffer, format_version=FORMAT_VERSION, **arrays)
    write_whole(path, buffer.getvalue())


def read(path: Path) -> dict[str, Any]:
    """All that `write` stored."""
    content = io.BytesIO(path.read_bytes())
    try:
        file = np.lib.npyio.NpzFile(content)
        version = int(file["format_version"])
        if version <= FORMAT_VERSION:
            entries: dict[str, Any] = {key: file[key] for key in {*file, "X", "F", "G"}}
            return entries | {
                "evaluations": int(entries["evaluations"]),
                "seed": int(entries["seed"]),
                "settings": json.loads(str(entries["settings"])),
            }
    except (BadZipFile, KeyError, ValueError, EOFError, NotImplementedError) as error:
        raise ValueError(f"{path} is damaged, or is not a saved run: {error}") from error
    raise ValueError(f"{path} has format version {version}: it needs a newer maoea")


def may_be_replaced(path: Path) -> bool:
    """Whether nothing is lost there but a saved result."""
    if not path.exists():
        return True
    if not path.is_file() or is_database(path):
        return False
    try:
        read(path)
    except ValueError:
        return path.stat().st_size == 0
    return True
