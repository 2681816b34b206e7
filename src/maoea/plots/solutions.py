"""The drawings behind `Result.plot`. Several results can share the axes, and so one scale."""

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import Collection
from matplotlib.typing import LineStyleType

from maoea.plots.labels import (
    as_text,
    name_axes_in_space,
    name_parallel_axes,
    settled_size,
    width_for,
    wrapped,
)
from maoea.plots.parallel_coordinates import BLUE, draw_lines, label_ends, scaled, segments
from maoea.support.arrays import Flags, Floats

GREY = "#999999"
_COLOURS = (BLUE, "#D55E00", "#009E73", "#CC79A7", "#000000", "#E69F00", "#56B4E9")
_DASHES: tuple[LineStyleType, ...] = ("solid", "dashed", "dotted", "dashdot")
_MARKERS = "oD^sv"


class Solutions(NamedTuple):
    """What is drawn of one result."""

    values: Floats
    feasible: Flags
    title: str
    seed: int


class _Drawn(NamedTuple):
    """What a collection of lines or dots stands for. It is kept on the collection as `maoea`."""

    values: Floats  # before any scaling
    title: str
    result: int  # its place among the results on the axes, from 0
    kind: str
    normalise: bool


def draw(
    ax: Axes | None, solutions: Solutions, labels: Sequence[str], kind: str, normalise: bool | None
) -> Axes:
    """Add a result to parallel coordinates or to a scatter."""
    ax = _axes_for(kind, labels, ax)
    number = 0
    if earlier := _collections(ax):
        last = earlier[-1].maoea
        normalise = last.normalise if normalise is None else normalise
        _check_alike(last, kind, len(labels), normalise)
        number = last.result + 1
    if normalise is None:
        normalise = kind == "parallel"

    groups = [True] if solutions.feasible.all() else [False, True]
    for feasible in groups:
        values = solutions.values[solutions.feasible == feasible]
        collection = (_lines if kind == "parallel" else _dots)(ax, values, number, feasible)
        collection.set_label(_legend_entry(solutions, len(values), feasible))
        vars(collection)["maoea"] = _Drawn(values, solutions.title, number, kind, normalise)
    ends = _rescale(ax, kind) if normalise else None

    if kind == "parallel":
        _name_parallel_axes(ax, labels, ends)
    else:
        _name_scatter_axes(ax, labels)
    _explain(ax, kind)
    return ax


def _axes_for(kind: str, labels: Sequence[str], ax: Axes | None) -> Axes:
    m = len(labels)
    if kind == "parallel":
        size, projection = (width_for(labels), 4.5), None
    elif m == 2:
        size, projection = (5.5, 4.5), None
    elif m == 3:
        size, projection = (6.5, 4.5), "3d"
    else:
        raise ValueError(f'a scatter shows 2 or 3 axes, not {m}: use kind="parallel"')
    if ax is None:
        from matplotlib import pyplot

        return pyplot.figure(figsize=size, layout="constrained").add_subplot(projection=projection)
    if (ax.name == "3d") != (projection == "3d"):
        raise ValueError(f"a {kind} plot of {m} axes needs ax with projection={projection!r}")
    return ax


def _collections(ax: Axes) -> list[Any]:
    return [collection for collection in ax.collections if hasattr(collection, "maoea")]


def _check_alike(earlier: _Drawn, kind: str, m: int, normalise: bool) -> None:
    for what, theirs, ours in (
        ("kind", earlier.kind, kind),
        ("number of axes", earlier.values.shape[1], m),
        ("normalise", earlier.normalise, normalise),
    ):
        if theirs != ours:
            raise ValueError(
                f"ax holds a result whose {what} is {theirs!r}, so one with {ours!r} cannot share"
                " its scale"
            )


def _lines(ax: Axes, values: Floats, number: int, feasible: bool) -> Collection:
    """Dashes tell results apart where colours cannot: in grey, and once the colours run out."""
    lap, place = divmod(number, len(_COLOURS))
    lines = draw_lines(ax, values, _COLOURS[place] if feasible else GREY)
    lines.set_linestyle(_DASHES[(lap if feasible else number) % len(_DASHES)])
    if len(values) == 1:
        lines.set_linewidth(2.5)
    return lines


def _dots(ax: Any, values: Floats, number: int, feasible: bool) -> Collection:
    colour = _COLOURS[number % len(_COLOURS)] if feasible else GREY
    marker = _MARKERS[number % len(_MARKERS)]
    size = 60 if len(values) == 1 else 14
    if ax.name == "3d":
        ax.computed_zorder = False  # a later result lies on top, as it does in the plane
    return ax.scatter(*values.T, s=size, color=colour, marker=marker)


def _rescale(ax: Any, kind: str) -> tuple[Floats, Floats] | None:
    """Let each axis run from the least to the most that any of the results has on it.

    Returns those two ends, unless there are no solutions.
    """
    collections = _collections(ax)
    everything = np.vstack([collection.maoea.values for collection in collections])
    if not len(everything):
        return None
    low = everything.min(axis=0)
    high = everything.max(axis=0)
    for collection in collections:
        values = scaled(collection.maoea.values, low, high)
        if kind == "parallel":
            collection.set_segments(segments(values))
        else:
            collection.set_offsets(values[:, :2])
            if ax.name == "3d":
                collection.set_3d_properties(values[:, 2], "z")
    if kind == "scatter":
        ax.set(**{f"{axis}lim": (-0.05, 1.05) for axis in "xyz"[: len(low)]})
    return low, high


def _name_parallel_axes(
    ax: Axes, labels: Sequence[str], ends: tuple[Floats, Floats] | None
) -> None:
    ax.set_xlim(0.5, len(labels) + 0.5)
    ax.grid(True, axis="x")
    room = settled_size(ax)[0] / len(labels)
    if ends is not None:
        label_ends(ax, *ends, size=min(8.5, room / 5.5))
    name_parallel_axes(ax, labels, room)


def _name_scatter_axes(ax: Axes, labels: Sequence[str]) -> None:
    if ax.name == "3d":
        name_axes_in_space(ax, labels)
    else:
        x, y = (wrapped(label, 45) for label in labels)
        ax.set_xlabel(x, **as_text(x))
        ax.set_ylabel(y, **as_text(y))


def _legend_entry(solutions: Solutions, count: int, feasible: bool) -> str:
    what = ("solution" if count == 1 else "solutions") if feasible else "infeasible"
    return f"{solutions.title}, seed {solutions.seed}: {count:,} {what}"


def _explain(ax: Axes, kind: str) -> None:
    """The title that all the results share, and a legend if there is anything to tell apart."""
    collections = _collections(ax)
    titles = {collection.maoea.title for collection in collections}
    title = titles.pop() if len(titles) == 1 else ""
    ax.set_title(wrapped(title, 60), **as_text(title))
    if len(collections) == 1:
        return
    names = [wrapped(collection.get_label(), 60) for collection in collections]
    place: Literal["upper left", "best"] = "upper left" if kind == "parallel" else "best"
    legend = ax.legend(collections, names, loc=place, fontsize="small")
    for text, key in zip(legend.get_texts(), legend.legend_handles, strict=True):
        text.set(**as_text(text.get_text()))
        if key is not None:
            key.set_alpha(1)
    if kind == "parallel":  # lines leave no free corner, so make room above them
        height = legend.get_window_extent().height / ax.figure.dpi * 72
        share = min(0.5, (height + 5) / settled_size(ax)[1])
        bottom, top = ax.get_ylim()
        ax.set_ylim(bottom, bottom + (top - bottom) / (1 - share), auto=None)
