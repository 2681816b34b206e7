"""Users' names on a plot: as plain text, in a font that has them, and clear of each other."""

import re
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from typing import Any

from matplotlib import font_manager, rcParams
from matplotlib.axes import Axes
from matplotlib.ticker import Formatter, MaxNLocator

_LETTER = 0.62  # a letter's width with some to spare, as a share of the font's size
_MOST_LINES = 5  # of a level name; a longer one is easier to read slanted
# For each axis of a 3-D plot as it first faces us: the end of a tick's text that lies at the axis,
# and how far each of its letters reaches out from the axis, in points.
_TICKS_IN_SPACE = {"x": ("right", 2.5), "y": ("left", 3.5), "z": ("left", 4.0)}
_EAST_ASIAN_FONTS = (
    "Noto Sans CJK SC",
    "Noto Sans CJK JP",
    "Source Han Sans SC",
    "WenQuanYi Zen Hei",
    "WenQuanYi Micro Hei",
    "Droid Sans Fallback",
    "Microsoft YaHei",
    "SimHei",
    "Malgun Gothic",
    "PingFang SC",
    "Hiragino Sans GB",
    "Arial Unicode MS",
)
_FIRST_EAST_ASIAN = "\u2e80"


def families(*texts: str) -> list[str]:
    """The present font, and for Chinese, Japanese or Korean text installed ones that have it."""
    present = list(rcParams["font.family"])
    if max("".join(texts), default="") < _FIRST_EAST_ASIAN:
        return present
    return present + _installed_fonts()


@cache
def _installed_fonts() -> list[str]:
    manager = font_manager.fontManager
    known = {font.fname for font in manager.ttflist}
    for file in set(font_manager.findSystemFonts()) - known:  # newer than matplotlib's list
        with suppress(OSError, RuntimeError):
            manager.addfont(file)
    names = {font.name for font in manager.ttflist}
    return [name for name in _EAST_ASIAN_FONTS if name in names]


def as_text(*texts: str) -> dict[str, Any]:
    """Properties that show these texts as they are, dollar signs and all."""
    return {"parse_math": False, "family": families(*texts)}


def wrapped(text: str, letters: int) -> str:
    """The text broken after spaces, hyphens and underscores into lines of about so many letters."""
    lines = []
    for paragraph in text.split("\n"):
        lines.append("")
        for word in _words(paragraph):
            if lines[-1] and len(lines[-1] + word.rstrip()) > letters:
                lines.append("")
            lines[-1] += word
    return "\n".join(line.rstrip() for line in lines)


def width_for(names: Sequence[str]) -> float:
    """The width, in inches, of a new figure with an axis for each name."""
    longest = max(len(word) for name in names for word in _words(name))
    level = 0.3 + len(names) * max(0.6, longest * _LETTER * rcParams["font.size"] / 72)
    return min(max(8, level), 16)


def settled_size(ax: Axes) -> tuple[float, float]:
    """The width and height of the axes, in points, once the figure's layout has had its say."""
    figure = ax.figure.figure
    if figure.get_constrained_layout() and (engine := figure.get_layout_engine()):
        engine.execute(figure)
    return ax.bbox.width / figure.dpi * 72, ax.bbox.height / figure.dpi * 72


def name_parallel_axes(ax: Axes, names: Sequence[str], room: float) -> None:
    """Put each name under its axis: level if all fit in `room` points, and else slanted."""
    places = range(1, len(names) + 1)
    style = as_text(*names)
    letters = max(1, int(room / (_LETTER * rcParams["font.size"])))
    level = [wrapped(name, letters) for name in names]
    ax.set_xticks(places, level, rotation=0, ha="center", **style)
    widest = max(label.get_window_extent().width for label in ax.get_xticklabels())
    lines = 1 + max(name.count("\n") for name in level)
    if widest / ax.figure.dpi * 72 > room - 3 or lines > _MOST_LINES:
        slanted = [wrapped(name.replace("\n", " "), 20 if room > 50 else 40) for name in names]
        ax.set_xticks(places, slanted, rotation=45, ha="right", rotation_mode="anchor", **style)


def name_axes_in_space(ax: Any, names: Sequence[str]) -> None:
    """Name the three axes of a scatter, clear of their ticks.

    In space, matplotlib centres each text at a fixed distance from its axis, however long it is.
    So long ticks are set to run away from the box, and the name moves out beyond them.
    """
    longest = 0
    for axis, name in zip((ax.xaxis, ax.yaxis, ax.zaxis), names, strict=True):
        anchor, points_a_letter = _TICKS_IN_SPACE[axis.axis_name]
        axis.set_major_formatter(_InFull())
        axis.set_major_locator(MaxNLocator(4 if axis is ax.xaxis else 5, steps=[1, 2, 2.5, 5, 10]))
        axis.set_tick_params(pad=-2, labelsize="small")
        ticks = axis.get_ticklabels()
        for tick in ticks:
            tick.set_horizontalalignment(anchor)
        letters = max(len(tick.get_text()) for tick in ticks)
        text = wrapped(name, 24)
        axis.set_label_text(text, **as_text(text))
        axis.set_rotate_label(True)
        axis.labelpad = points_a_letter * letters + 7 * text.count("\n") - 4
        longest = max(longest, letters)
    ax.set_box_aspect(None, zoom=min(0.85, 0.92 - 0.015 * longest))  # or the names are cut off


class _InFull(Formatter):
    """Each tick says its whole value. A shared factor such as 1e6 would overprint the name."""

    def __call__(self, x: float, pos: int | None = None) -> str:
        assert self.axis is not None
        low, high = self.axis.get_view_interval()
        is_rounding = abs(x) < 1e-9 * abs(high - low)
        return self.fix_minus(f"{0 if is_rounding else x:,.10g}")


def _words(text: str) -> list[str]:
    """The pieces between which a line may break, each with the mark that ends it."""
    return re.split(r"(?<=[\s_-])", text)
