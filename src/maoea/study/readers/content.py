"""How large a file may be, its unpacked bytes, and their text."""

import bz2
import gzip
import io
import lzma
import re
import zlib
from pathlib import Path
from typing import Any
from zipfile import BadZipFile, ZipFile

from charset_normalizer import from_bytes

from maoea.study.readers.layout import option

# Within these limits, a file is read in a minute and 2 GB of memory.
LIMITS = {
    "bytes": 100_000_000,  # once unpacked
    "rows": 2_000_000,
    "cells": 12_500_000,  # with the empty ones. As doubles, they take 100 MB
    "runs": 10_000,  # as many as a study can have seeds
    "parts": 100_000,  # variables, or members of an archive
    "characters in a line": 1_000_000,
    "comments": 200_000,
    "characters in comments": 5_000_000,
}
_OPENERS: dict[str, Any] = {".gz": gzip.open, ".xz": lzma.open, ".bz2": bz2.open}
# A few headings cannot tell more code pages apart, and the numbers are the same in all.
_ENCODINGS = ["utf_8", "utf_16", "utf_32", "cp1252", "latin_1"]
_PLAIN = {"\ufeff": "", "\N{NO-BREAK SPACE}": " ", "−": "-", "\N{FULLWIDTH FULL STOP}": "."}


def check_limit(source: str, what: str, count: int) -> None:
    """Refuse a file that has too many bytes, rows or the like."""
    if count > LIMITS[what]:
        raise ValueError(
            f"{source}: the content is larger than the limit of {LIMITS[what]:,} {what}."
            " Keep only the last population of each run, or divide the file"
        )


def check_shape(source: str, rows: int, columns: int) -> None:
    """Refuse a table that has too many rows or cells."""
    check_limit(source, "rows", rows)
    check_limit(source, "cells", rows * columns)


def unpack(file: Path) -> bytes:
    """The bytes of a plain or a packed file. Reading stops at the limit."""
    try:
        with _OPENERS.get(file.suffix.lower(), open)(file, "rb") as stream:
            data = stream.read(LIMITS["bytes"] + 1)
    except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
        raise ValueError(f"{file}: the packed file is damaged: {error}") from error
    check_limit(str(file), "bytes", len(data))
    return data


def zip_members(data: bytes, source: str) -> list[str]:
    """The names of the files in a zip archive, which is what .npz and .xlsx files are."""
    try:
        with ZipFile(io.BytesIO(data)) as archive:
            members = archive.infolist()
    except (BadZipFile, NotImplementedError, ValueError) as error:
        raise ValueError(f"{source}: the workbook or archive is damaged: {error}") from error
    check_limit(source, "parts", len(members))
    check_limit(source, "bytes", sum(member.file_size for member in members))
    return [member.filename for member in members]


def decode(data: bytes, source: str, encoding: str | None) -> str:
    """The text, with plain newlines, spaces and minus signs."""
    advice = f"Give its encoding, as in {option('encoding', 'cp932')}"
    try:
        if encoding:
            text = data.decode(encoding)
        else:
            text = str(from_bytes(data, cp_isolation=_ENCODINGS, threshold=100).best() or "\0")
    except (LookupError, UnicodeError) as error:
        raise ValueError(f"{source}: cannot be read as {encoding!r} text. {advice}") from error
    if "\0" in text:
        raise ValueError(f"{source}: not a known format. If it is text: {advice}")
    for fancy, plain in _PLAIN.items():
        text = text.replace(fancy, plain)
    check_limit(source, "rows", text.count("\r") // 2)  # a line can end in two of them
    return re.sub(r"(?<!\r)\r++\n", "\n", text).replace("\r", "\n").rstrip("\x1a")
