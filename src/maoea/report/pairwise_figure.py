"""The chance that a run of the control beats a run of each rival, with its interval."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from maoea.report.pairwise import Comparison, Outcome, pairwise
from maoea.report.scores import Scores
from maoea.report.style import (
    BLUE,
    LETTER,
    NAME_WIDTH,
    ORANGE,
    letters_wide,
    line_count,
    panel_letter,
    panels,
    wrapped,
)
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import Experiment

_LOOKS: dict[Outcome, dict[str, Any]] = {
    "ahead": {"color": BLUE, "marker": "o", "ms": 4.5},
    "not shown": {"color": "#777777", "marker": "o", "ms": 4.5, "markerfacecolor": "white"},
    "behind": {"color": ORANGE, "marker": "s", "ms": 4.5},
}


def draw(figure: Figure, scores: Scores, experiment: Experiment) -> None:
    """A panel for each indicator, and one legend."""
    indicators = scores.shown(experiment.instances)
    names = [wrapped(entry.name, NAME_WIDTH) for entry in experiment.algorithms]
    row_height = 0.05 + 0.14 * max(map(line_count, names))
    height = 0.5 + row_height * (len(names) - 1)
    width = 2 + LETTER * max(map(letters_wide, names)) / 2
    axes = panels(figure, len(indicators), width, height, below=0.6)
    for position, (ax, indicator) in enumerate(zip(axes, indicators, strict=True)):
        ax.set_title(panel_letter(position) + INDICATORS[indicator].title, loc="left")
        draw_panel(ax, pairwise(scores, experiment, indicator))
        ax.tick_params(labelleft=ax.get_subplotspec().is_first_col())  # type: ignore[union-attr]
    handles = [
        Line2D([], [], label="significantly behind", **_LOOKS["behind"]),
        Line2D([], [], label="not shown, after Holm's correction", **_LOOKS["not shown"]),
        Line2D([], [], label="significantly ahead", **_LOOKS["ahead"]),
    ]
    control = experiment.control.name
    title = f"Chance that a run of {control} beats a run of the rival, with its 95% interval"
    figure.legend(handles=handles, title=wrapped(title, 100), loc="outside lower center", ncols=3)


def draw_panel(ax: Axes, comparisons: Sequence[Comparison]) -> None:
    """A row for each rival, from the top down. Right of the middle, the control is the better."""
    ax.axvline(0.5, color="black", lw=0.6, ls=":")
    for row, rival in enumerate(comparisons):
        look = _LOOKS[rival.outcome]
        ax.plot([rival.low, rival.high], [row, row], color=look["color"], lw=1.4)
        ax.plot(rival.chance, row, clip_on=False, zorder=3, **look)
    names = [wrapped(rival.name, NAME_WIDTH) for rival in comparisons]
    ax.set_yticks(range(len(names)), names)
    ax.set_xticks([0, 0.25, 0.5, 0.75, 1], ["0", "0.25", "0.5", "0.75", "1"])
    ax.set(xlim=(0, 1), ylim=(len(names) - 0.4, -0.6))
