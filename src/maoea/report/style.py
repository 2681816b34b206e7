"""The look of all figures: two journal columns wide, in Okabe and Ito's colour-blind-safe hues."""

import io
import math
import textwrap
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from unicodedata import east_asian_width

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from maoea.plots import labels
from maoea.study.model import Study
from maoea.support.files import write_whole

BLUE = "#0072B2"
ORANGE = "#E69F00"
PALE = "#DDDDDD"
OTHER_HUES = (ORANGE, "#009E73", "#D55E00", "#CC79A7", "#000000", "#999999")  # none is a blue
WIDTH = 7.2  # inches
LETTER = 0.065  # the width of an average letter, in inches
NAME_WIDTH = 32  # letters in a line of an algorithm's name

_STYLE = {
    "font.size": 8,
    "axes.titlesize": 8.5,
    "figure.titlesize": 9,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.linewidth": 0.6,
    "legend.frameon": False,
    "pdf.fonttype": 42,
    "text.parse_math": False,  # names are text, dollars and all
}
_METADATA: dict[str, dict[str, None]] = {".png": {"Software": None}, ".pdf": {"CreationDate": None}}


def files_of(study: Study, name: str) -> list[Path]:
    """Where a study's figure goes, in each format."""
    return [study.figure_file(name, ending) for ending in _METADATA]


@contextmanager
def sheet(study: Study, files: Sequence[Path]) -> Iterator[Figure]:
    """A figure to size and to draw on, which is then saved.

    It starts from matplotlib's defaults, so that a personal matplotlibrc changes nothing.
    """
    names = [entry.name for entry in study.algorithms]
    for instance in study.all_instances:
        names += [instance.name, *instance.problem.objective_names]
    with mpl.rc_context():
        mpl.rcdefaults()
        mpl.rcParams.update(_STYLE)  # type: ignore[arg-type]
        fonts = labels.families(*names)
        if len(fonts) > 1:
            # The outlines of East Asian fonts cannot be embedded in a PDF as TrueType.
            mpl.rcParams.update({"font.family": fonts, "pdf.fonttype": 3})
        figure = Figure(layout="constrained")
        yield figure
        for file in files:
            buffer = io.BytesIO()
            figure.savefig(buffer, format=file.suffix[1:], dpi=220, metadata=_METADATA[file.suffix])
            write_whole(file, buffer.getvalue())
            figure.set_layout_engine("none")  # the next format keeps this layout, which took long


def panels(figure: Figure, count: int, width: float, height: float, below: float = 0) -> list[Axes]:
    """Size a figure for panels of so many inches each, at most three in a row, and add them."""
    columns = 2 if count == 4 else min(count, 3)
    rows = math.ceil(count / columns)
    figure.set_size_inches(max(WIDTH, columns * width), rows * height + below)
    grid = figure.add_gridspec(rows, columns)
    return [figure.add_subplot(grid[position]) for position in range(count)]


def letters_wide(text: str) -> int:
    """The width of a text's longest line. A Chinese character is as wide as two letters."""
    lines = text.splitlines() or [""]
    return max(sum(2 if east_asian_width(c) in "WF" else 1 for c in line) for line in lines)


def line_count(text: str) -> int:
    return text.count("\n") + 1


def wrapped(text: str, letters: int) -> str:
    """The text in lines of about so many letters' width. Only East Asian words are broken."""
    width = letters_wide(text)
    if width <= letters:
        return text
    if width > len(text):
        return textwrap.fill(text, max(1, letters * len(text) // width))
    return labels.wrapped(text, letters)


def panel_letter(position: int) -> str:
    """(a), (b) and so on, as far as the alphabet goes."""
    return f"({chr(ord('a') + position)}) " if position < 26 else ""
