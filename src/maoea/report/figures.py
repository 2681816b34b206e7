"""The statistical figures: Wilcoxon counts (Fig. 8), Friedman ranks (Fig. 9) and their spread."""

import numpy as np
from matplotlib.axes import Axes

from maoea.report import statistics
from maoea.report.scores import Scores
from maoea.report.style import BLUE, ORANGE, PALE, WIDTH, sheet
from maoea.report.summary import Standing, standing
from maoea.study.model import INDICATORS, Study


def write(study: Study) -> None:
    """Draw every figure that needs only the scores."""
    scores, panels = Scores(study), len(study.indicators)
    for wanted in (figure for figure in study.figures if figure.instance is None):
        names = [contender.name for contender in wanted.experiment.contenders]
        width = max(WIDTH, panels * (2.6 + 0.08 * max(map(len, names))))
        height, layout = 1 + 0.22 * len(names), (1, panels)
        if wanted.kind == "critical_difference":
            width, height, layout = WIDTH, panels * (0.9 + 0.11 * len(names)), (panels, 1)
        with sheet(study, wanted.name, height, width) as figure:
            axes = figure.subplots(*layout, squeeze=False).ravel()
            for letter, indicator, ax in zip("abcd", study.indicators, axes, strict=False):
                ax.set_title(f"({letter}) {INDICATORS[indicator].title}", loc="left")
                DRAW[wanted.kind](ax, standing(scores, wanted.experiment, indicator))
            if wanted.kind == "wilcoxon":
                figure.legend(*ax.get_legend_handles_labels(), loc="outside lower center", ncols=3)


def wilcoxon(ax: Axes, own: Standing) -> None:
    """On how many instances each rival is better than, similar to and worse than the control."""
    rivals = [c for c in range(len(own.names)) if c != own.control]
    counts, control = own.tests.counts()[rivals], own.names[own.control]
    labels = f"better than {control}", "similar", f"worse than {control}"
    for k, (colour, ink) in enumerate([(ORANGE, "black"), (PALE, "black"), (BLUE, "white")]):
        left = counts[:, :k].sum(axis=1)
        bars = ax.barh(range(len(rivals)), counts[:, k], left=left, color=colour, label=labels[k])
        ax.bar_label(bars, [str(n or "") for n in counts[:, k]], label_type="center", color=ink)
    ax.set_yticks(range(len(rivals)), [own.names[c] for c in rivals])
    ax.set(xlabel="Instances", xlim=(0, len(own.tests.p)), ylim=(len(rivals) - 0.4, -0.6))
    ax.locator_params(axis="x", integer=True)


def friedman(ax: Axes, own: Standing) -> None:
    """Mean ranks, best first."""
    test = own.friedman
    order = np.argsort(test.ranks, kind="stable")
    colours = [BLUE if c == own.control else "#AAAAAA" for c in order]
    ax.bar_label(
        ax.barh(range(len(order)), test.ranks[order], color=colours), fmt="%.2f", padding=2
    )
    ax.set_yticks(range(len(order)), [own.names[c] for c in order])
    ax.set(xlabel="Mean rank (smaller is better)", xlim=(0, 1.15 * test.ranks.max()))
    ax.set_title(f"χ² = {test.statistic:.1f}, p = {test.p:.2g}", loc="right")
    ax.invert_yaxis()


def critical_difference(ax: Axes, own: Standing) -> None:
    """Demsar's diagram: a bar joins algorithms that Nemenyi's test cannot tell apart."""
    order, k = np.argsort(own.friedman.ranks, kind="stable"), len(own.names)
    ranks, distance = own.friedman.ranks[order], own.friedman.critical_difference
    ends = np.searchsorted(ranks, ranks + distance) - 1
    groups = [(i, j) for i, j in enumerate(ends) if j > i and (i == 0 or j > ends[i - 1])]
    for depth, (i, j) in enumerate(groups, 1):
        ax.plot([ranks[i] - 0.03, ranks[j] + 0.03], [0.4 * depth] * 2, color=ORANGE, lw=3, zorder=3)
    top = 0.4 * len(groups) + 0.8
    for place, c in enumerate(order):
        left = place < k / 2
        edge, y = (1, top + place) if left else (k, top + k - 1 - place)
        colour = BLUE if c == own.control else "black"
        ax.plot([ranks[place], ranks[place], edge], [0, y, y], color=colour, lw=0.8)
        name = f" {own.names[c]} ({ranks[place]:.2f}) "
        ax.text(edge, y, name, ha="right" if left else "left", va="center", color=colour)
    ax.set(xlim=(1, k), ylim=(top + (k - 1) // 2 + 0.5, 0), yticks=[])
    ax.locator_params(axis="x", integer=True)
    ax.xaxis.tick_top()
    ax.spines[["left", "bottom", "right"]].set_visible(False)
    ax.spines["top"].set_visible(True)
    ax.set_title(
        f"Mean rank; critical difference {distance:.2f} at {statistics.LEVEL}", loc="right"
    )


DRAW = {"wilcoxon": wilcoxon, "friedman": friedman, "critical_difference": critical_difference}
