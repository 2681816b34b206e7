"""Numbers as the paper prints them, and text that stays text in CSV and Markdown."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from maoea.support.files import csv_text, write_whole


@dataclass(frozen=True, kw_only=True)
class PlainTable:
    """A small table of plain text, for any kind of page to set."""

    header: list[str]
    rows: list[list[str]]

    def markdown(self) -> str:
        rows = [[markdown(cell) for cell in row] for row in self.rows]
        return markdown_table([markdown(cell) for cell in self.header], rows)


def scientific(value: float, digits: int = 4) -> str:
    """0.060100 as 6.0100e-2."""
    if not math.isfinite(value):
        return "n/a" if math.isnan(value) else str(value)
    mantissa, exponent = f"{value:.{digits}e}".split("e")
    return f"{mantissa}e{int(exponent):+d}"


def listed(words: Iterable[object], last: str = "and") -> str:
    """A, B and C."""
    *others, final = map(str, words)
    return f"{', '.join(others)} {last} {final}" if others else final


def counted(number: int, noun: str) -> str:
    """1 run, or 2 runs."""
    return f"{number:,} {noun}" if number == 1 else f"{number:,} {noun}s"


def ordinal(place: int) -> str:
    """first, second and so on."""
    words = ("first", "second", "third", "fourth", "fifth", "sixth", "seventh", "eighth")
    return words[place - 1] if place <= len(words) else f"number {place}"


def markdown(text: str) -> str:
    """Escape what Markdown or HTML would act on."""
    return re.sub(r"([\\`*\[\]<>|#$~&]|(?<![^\W_])_|_(?![^\W_]))", r"\\\1", text)


def markdown_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """A table of cells that are already escaped."""
    lines = [header, ["---" for _ in header], *rows]
    return "\n".join("| " + " | ".join(map(str, line)) + " |" for line in lines)


def write_markdown(file: Path, title: str, note: str, parts: Iterable[str]) -> None:
    """A page with a title, the study's note if it has one, and these paragraphs."""
    opening = [f"# {markdown(title)}"]
    if note:
        opening.append(f"**{markdown(note)}**")
    write_whole(file, "\n\n".join([*opening, *parts]) + "\n")


def write_csv(file: Path, frame: pd.DataFrame) -> None:
    """A table in which no text is a formula."""
    safe = frame.map(lambda cell: csv_text(cell) if isinstance(cell, str) else cell)
    safe = safe.rename(columns=csv_text)
    write_whole(file, safe.to_csv(index=False, float_format="%.6g", lineterminator="\n"))
