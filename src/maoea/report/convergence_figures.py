"""Scores against evaluations: on one instance, or as mean ranks over a whole experiment."""

import math
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from maoea.report.rankings import ranks_by_budget
from maoea.report.scores import Scores
from maoea.report.style import (
    BLUE,
    LETTER,
    OTHER_HUES,
    letters_wide,
    line_count,
    panel_letter,
    panels,
    wrapped,
)
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import AlgorithmEntry, Experiment, Instance
from maoea.support.arrays import Floats

_MARKERS = "s^vD<>P"
_DASHES = ("-", "--", ":", "-.")

_Looks = dict[AlgorithmEntry, dict[str, Any]]
"""For each algorithm, the style of its line."""


def draw(figure: Figure, scores: Scores, experiment: Experiment, instance: Instance | None) -> None:
    """A panel for each indicator, and one legend."""
    indicators = scores.shown([instance] if instance else experiment.instances)
    looks = _looks(experiment)
    names = [wrapped(entry.name, 40) for entry in looks]
    axes = panels(figure, len(indicators), width=3.2, height=3)
    width, height = figure.get_size_inches()
    key_width = 0.7 + LETTER * max(map(letters_wide, names))
    columns = max(1, min(4, int(width / key_width)))
    lines = max(map(line_count, names))
    figure.set_size_inches(width, height + 0.17 * lines * math.ceil(len(names) / columns))
    for position, (ax, indicator) in enumerate(zip(axes, indicators, strict=True)):
        title = panel_letter(position) + INDICATORS[indicator].title
        if instance is None:
            _mean_ranks(ax, ranks_by_budget(scores, experiment, indicator), experiment, looks)
        else:
            _quartiles(ax, scores, instance, indicator, looks)
            title += f" on {wrapped(instance.title, 40)}"
        ax.set_title(title, loc="left")
    figure.legend(axes[0].lines, names, loc="outside lower center", ncols=columns)


def _looks(experiment: Experiment) -> _Looks:
    """A style for each line. Only the control's is blue, and thick."""
    looks: _Looks = {}
    for entry in experiment.algorithms:
        if entry is experiment.control and entry.algorithm:
            looks[entry] = {"color": BLUE, "marker": "o", "lw": 2, "ms": 4, "zorder": 3}
        elif entry.algorithm:
            turn, hue = divmod(len(looks.keys() - {experiment.control}), len(OTHER_HUES))
            looks[entry] = {
                "color": OTHER_HUES[hue],
                "marker": _MARKERS[(hue + turn) % len(_MARKERS)],
                "ls": _DASHES[turn % len(_DASHES)],
                "lw": 1,
                "ms": 3,
            }
    return looks


def _quartiles(ax: Axes, scores: Scores, instance: Instance, indicator: str, looks: _Looks) -> None:
    """The median as a line, in a band from the first to the third quartile."""
    evaluations = [*instance.checkpoints, instance.evaluations]
    medians = []
    for entry, look in looks.items():
        history = scores.history(entry, instance, indicator)
        with np.errstate(invalid="ignore"):  # between two runs that have nothing feasible yet
            lower, median, upper = np.quantile(history, [0.25, 0.5, 0.75], axis=0)
        ax.plot(evaluations, median, **look)
        ax.fill_between(evaluations, lower, upper, color=look["color"], alpha=0.18, lw=0)
        medians += [value for value in median if np.isfinite(value)]
    if medians and 0 < 30 * min(medians) < max(medians):
        ax.set_yscale("log")
        ax.yaxis.set_major_formatter("{x:g}")
        ax.minorticks_off()
    ax.set(xlabel="Evaluations", ylabel="Median and quartiles")
    _evaluations_axis(ax)


def _mean_ranks(
    ax: Axes, ranks: dict[AlgorithmEntry, Floats], experiment: Experiment, looks: _Looks
) -> None:
    schedules = {(*instance.checkpoints, instance.evaluations) for instance in experiment.instances}
    if len(schedules) == 1:
        steps = schedules.pop()
        ax.set_xlabel("Evaluations")
    else:
        steps = tuple(range(1, len(schedules.pop()) + 1))
        ax.set_xlabel("Checkpoint")
    for entry, by_checkpoint in ranks.items():
        ax.plot(steps, by_checkpoint, **looks[entry])
    ax.set_ylabel("Mean rank (1 is best)")
    ax.invert_yaxis()
    _evaluations_axis(ax)


def _evaluations_axis(ax: Axes) -> None:
    ax.set_xlim(left=0)
    ax.locator_params(axis="x", nbins=5, integer=True)
    ax.xaxis.set_major_formatter("{x:,.0f}")
