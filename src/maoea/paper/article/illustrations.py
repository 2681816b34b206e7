"""The figures that no study file asks for: Figs. 1 to 3, and the picture of the findings."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Arc

from maoea.paper.claims import worked_example
from maoea.paper.findings import findings_figures
from maoea.paper.findings.results import Results
from maoea.report.scores import Scores
from maoea.report.style import BLUE, ORANGE, WIDTH, files_of, panel_letter, sheet
from maoea.support.arrays import Floats

_GREY = "#888888"
# The paper gives the points of Fig. 2 in its text. Those of Fig. 1 are our own.
_ANGLE_POINTS = {"A": (0.15, 0.95), "B": (0.62, 0.72), "C": (0.8, 0.66), "D": (0.95, 0.15)}
_SHIFT_POINTS = {"A": (0, 1), "B": (0.6, 0.9), "C": (0.7, 0.4), "D": (1, 0)}


def angles(figure: Figure) -> None:
    """Fig. 1."""
    ax = _one_panel(figure)
    for name, point in _ANGLE_POINTS.items():
        ax.plot([0, point[0]], [0, point[1]], color=_GREY, lw=0.7)
        _mark(ax, name, np.array(point), BLUE)
    for pair, radius, label_at, colour in (("DA", 0.3, 23, "black"), ("CB", 0.7, 44, ORANGE)):
        start, end = (np.degrees(np.arctan2(*_ANGLE_POINTS[name][::-1])) for name in pair)
        ax.add_patch(Arc((0, 0), 2 * radius, 2 * radius, theta1=start, theta2=end, color=colour))
        x = (radius + 0.17) * np.cos(np.radians(label_at))
        y = (radius + 0.17) * np.sin(np.radians(label_at))
        ax.text(x, y, f"{end - start:.0f}°", color=colour, ha="center", va="center")


def shift(figure: Figure) -> None:
    """Fig. 2."""
    ax = _one_panel(figure)
    viewer = np.array(_SHIFT_POINTS["B"])
    for name, point in _SHIFT_POINTS.items():
        _mark(ax, name, np.array(point), ORANGE if name == "B" else BLUE, left=name == "B")
        if name != "B":
            shifted = np.maximum(point, viewer)  # Eq. 4
            arrow = {"arrowstyle": "->", "color": _GREY, "lw": 0.7, "shrinkA": 4, "shrinkB": 4}
            ax.annotate("", (shifted[0], shifted[1]), point, arrowprops=arrow)
            _mark(ax, f"{name}'", shifted, "white")


def six_selections(figure: Figure) -> None:
    """Fig. 3."""
    figure.set_size_inches(WIDTH, 1.6)
    axes = figure.subplots(1, 6, sharey=True)
    for position, (algorithm, kept) in enumerate(worked_example.survivors().items()):
        ax = axes[position]
        _frame(ax, ticks=[0, 1], top=1.25)
        ax.set_ylabel("" if position else ax.get_ylabel())
        ax.set_title(panel_letter(position) + algorithm)
        if algorithm.startswith("MOEA"):
            for vector in worked_example.VECTORS:
                ax.plot(*np.outer(vector / vector.max(), [0, 1.1]), color=_GREY, lw=0.5, ls=":")
        for name, point in zip(worked_example.NAMES, worked_example.POINTS, strict=True):
            label = f"{name} twice" if kept.count(name) == 2 else name
            _mark(ax, label, point, BLUE if name in kept else "white", left=name in "DE")


def _one_panel(figure: Figure) -> Axes:
    figure.set_size_inches(2.3, 2.2)
    ax = figure.add_subplot()
    _frame(ax, ticks=[0, 0.5, 1], top=1.12)
    return ax


def _frame(ax: Axes, ticks: list[float], top: float) -> None:
    ax.set(xlim=(0, top), ylim=(0, top), xticks=ticks, yticks=ticks, aspect="equal")
    ax.set(xlabel="Objective 1", ylabel="Objective 2")


def _mark(ax: Axes, label: str, point: Floats, colour: str, left: bool = False) -> None:
    edge = _GREY if colour == "white" else colour
    ax.plot(*point, "o", ms=5, color=edge, markerfacecolor=colour, clip_on=False, zorder=3)
    offset, side = ((-4, -1), "right") if left else ((4, 3), "left")
    ax.annotate(label, (point[0], point[1]), offset, textcoords="offset points", ha=side)


CAPTIONS = {
    "fig1": "B and C have the smallest angle between them: they search in nearly one direction.",
    "fig2": "To measure the density of B, the others are shifted to A', C' and D'.",
    "fig3": "The worked example. Each algorithm keeps the filled points, four of the six.",
    "findings": "Our mean scores against the published ones, and why AnD wins or loses.",
}
_ILLUSTRATIONS = {"fig1": angles, "fig2": shift, "fig3": six_selections}


def write(scores: Scores, names: list[str]) -> None:
    """Draw those of the `CAPTIONS` that are named."""
    for name in names:
        with sheet(scores.study, files_of(scores.study, name)) as figure:
            if name == "findings":
                findings_figures.overview(figure, Results(scores))
            else:
                _ILLUSTRATIONS[name](figure)
