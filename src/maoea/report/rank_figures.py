"""Figures of ranks: Wilcoxon counts (Fig. 8), mean ranks (Fig. 9), and critical differences."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import to_rgba
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from maoea.report import statistics
from maoea.report.rankings import PublishedRanking, Ranking, ranking
from maoea.report.scores import Scores
from maoea.report.style import (
    BLUE,
    LETTER,
    NAME_WIDTH,
    ORANGE,
    PALE,
    WIDTH,
    letters_wide,
    line_count,
    panel_letter,
    panels,
    wrapped,
)
from maoea.study.model import Experiment
from maoea.support.arrays import Integers

_OUTCOME_COLOURS = (ORANGE, PALE, BLUE)  # better, similar and worse
_OUTLINE: dict[str, Any] = {"facecolor": "white", "edgecolor": "#555555", "linewidth": 0.6}
# Where there are published values, a row has two bars: the shift and the height of each.
_ALONE = (0.0, 0.8)
_UPPER = (-0.2, 0.42)
_LOWER = (0.21, 0.34)


def draw(
    figure: Figure,
    kind: str,
    scores: Scores,
    experiment: Experiment,
    published_by_indicator: Mapping[str, PublishedRanking],
) -> None:
    """A panel for each indicator."""
    indicators = scores.shown(experiment.instances)
    rankings = [ranking(scores, experiment, name) for name in indicators]
    published = [published_by_indicator.get(name) for name in indicators]
    names = [wrapped(name, NAME_WIDTH) for name in rankings[0].names]
    longest = max(map(letters_wide, names))
    lines = max(map(line_count, names))
    count = len(rankings)
    row_height = 0.07 + 0.15 * lines
    if kind == "critical_difference":
        width = max(WIDTH, 4 + 2 * LETTER * longest)
        figure.set_size_inches(width, count * (0.8 + 0.6 * row_height * len(names)))
        axes = list(figure.subplots(count, 1, squeeze=False).ravel())
    else:
        row_height += 0.11 if any(published) else 0
        letters = 1.2 * longest + max(len(ranked.title) for ranked in rankings)
        axes = panels(figure, count, 2.6 + LETTER * letters, 1 + row_height * len(names))
    for position, (ax, ranked, printed) in enumerate(zip(axes, rankings, published, strict=True)):
        ax.set_title(panel_letter(position) + ranked.title, loc="left")
        if kind == "wilcoxon":
            wilcoxon(ax, ranked, names, printed)
        elif kind == "friedman":
            friedman(ax, ranked, names, printed)
        else:
            critical_differences(ax, ranked, names)
    keys = _legend_keys(kind, names[rankings[0].control], any(published))
    if keys:
        figure.legend(handles=keys, loc="outside lower center", ncols=len(keys))


def _legend_keys(kind: str, control: str, with_published: bool) -> list[Patch]:
    keys = []
    if kind == "wilcoxon":
        labels = f"better than {control}", "similar", f"worse than {control}"
        for colour, label in zip(_OUTCOME_COLOURS, labels, strict=True):
            keys.append(Patch(color=colour, label=label))
        if with_published:
            keys.append(Patch(label="lower, outlined bar: the paper's counts", **_OUTLINE))
    elif kind == "friedman" and with_published:
        keys.append(Patch(color="#AAAAAA", label="our runs, which also give χ² and p"))
        keys.append(Patch(label="recomputed from the paper's published means", **_OUTLINE))
    return keys


def wilcoxon(
    ax: Axes, ranked: Ranking, names: list[str], published: PublishedRanking | None
) -> None:
    """On how many instances each rival is better than, similar to and worse than the control."""
    rivals = ranked.rivals
    ours = ranked.tests.counts()[rivals]
    _stacked_bars(ax, ours, _UPPER if published else _ALONE, is_published=False)
    if published:
        _stacked_bars(ax, published.counts, _LOWER, is_published=True)
    ax.set_yticks(range(len(rivals)), [names[rival] for rival in rivals])
    ax.set(xlabel="Instances", xlim=(0, len(ranked.instances)), ylim=(len(rivals) - 0.4, -0.6))
    ax.locator_params(axis="x", integer=True)


def _stacked_bars(
    ax: Axes, counts: Integers, place: tuple[float, float], is_published: bool
) -> None:
    """A bar for each row of counts, with a part for each outcome."""
    shift, height = place
    rows = np.arange(len(counts)) + shift
    left = np.zeros(len(counts))
    for widths, colour in zip(counts.T, _OUTCOME_COLOURS, strict=True):
        labels = [str(count) if count else "" for count in widths]
        if is_published:
            look: dict[str, Any] = _OUTLINE | {"facecolor": to_rgba(colour, 0.3)}
            bars = ax.barh(rows, widths, height, left=left, **look)
            ax.bar_label(bars, labels, label_type="center", size=6.5, style="italic")
        else:
            bars = ax.barh(rows, widths, height, left=left, color=colour)
            ink = "white" if colour == BLUE else "black"
            ax.bar_label(bars, labels, label_type="center", color=ink)
        left = left + widths


def friedman(
    ax: Axes, ranked: Ranking, names: list[str], published: PublishedRanking | None
) -> None:
    """Mean ranks, best first."""
    test = ranked.friedman
    order = ranked.order
    rows = np.arange(len(order))
    shift, height = _UPPER if published else _ALONE
    colours = [BLUE if algorithm == ranked.control else "#AAAAAA" for algorithm in order]
    bars = ax.barh(rows + shift, test.ranks[order], height, color=colours)
    ax.bar_label(bars, fmt="%.2f", padding=2)
    worst = test.ranks.max()
    if published:
        shift, height = _LOWER
        bars = ax.barh(rows + shift, published.ranks[order], height, **_OUTLINE)
        ax.bar_label(bars, fmt="%.2f", padding=2, size=6.5, style="italic")
        worst = max(worst, published.ranks.max())
    ax.set_yticks(rows, [names[algorithm] for algorithm in order])
    ax.set(xlabel="Mean rank (smaller is better)", xlim=(0, 1.15 * worst))
    ax.set_title(f"χ² = {test.statistic:.1f}, p = {test.p:.2g}", loc="right")
    ax.invert_yaxis()


def critical_differences(ax: Axes, ranked: Ranking, names: list[str]) -> None:
    """Demsar's diagram: a bar joins algorithms that Nemenyi's test cannot tell apart."""
    order = ranked.order
    k = len(names)
    ranks = ranked.friedman.ranks[order]
    distance = ranked.friedman.critical_difference
    ends = np.searchsorted(ranks, ranks + distance) - 1  # the last that each cannot be told from
    groups = [(i, j) for i, j in enumerate(ends) if j > i and (i == 0 or j > ends[i - 1])]
    for depth, (i, j) in enumerate(groups, 1):
        y = 0.4 * depth
        ax.plot([ranks[i] - 0.03, ranks[j] + 0.03], [y, y], color=ORANGE, lw=3, zorder=3)
    top = 0.4 * len(groups) + 0.8
    for place, algorithm in enumerate(order):
        on_the_left = place < k / 2
        edge = 1 if on_the_left else k
        y = top + place if on_the_left else top + k - 1 - place
        colour = BLUE if algorithm == ranked.control else "black"
        ax.plot([ranks[place], ranks[place], edge], [0, y, y], color=colour, lw=0.8)
        label = f" {names[algorithm]} ({ranks[place]:.2f}) "
        ax.text(edge, y, label, ha="right" if on_the_left else "left", va="center", color=colour)
    ax.set(xlim=(1, k), ylim=(top + (k - 1) // 2 + 0.5, 0), yticks=[])
    ax.locator_params(axis="x", integer=True)
    ax.xaxis.tick_top()
    ax.spines[["left", "bottom", "right"]].set_visible(False)
    ax.spines["top"].set_visible(True)
    title = f"Mean rank; critical difference {distance:.2f} at {statistics.LEVEL}"
    ax.set_title(title, loc="right")
