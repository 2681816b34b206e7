"""Each algorithm's typical run in parallel coordinates (Figs. 4 to 7). Needs the raw runs."""

import math

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Patch

from maoea.operators.dominance import non_dominated
from maoea.plots.parallel_coordinates import draw_lines, label_ends, scaled
from maoea.report.scores import Scores
from maoea.report.style import (
    BLUE,
    LETTER,
    ORANGE,
    PALE,
    WIDTH,
    letters_wide,
    line_count,
    panel_letter,
    wrapped,
)
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.ranges import may_have_unlike_units, shares_one_unit
from maoea.study.model import AlgorithmEntry, Instance
from maoea.study.scores.pooling import reference_of, stored_run
from maoea.support.arrays import Flags, Floats

_FRONTS = {
    "true": "range of the true front",
    "given": "range of the best known points",
    "pooled": "range of the best points of all runs",
}


def typical(distances: Floats) -> int:
    """The run nearest the median. Of an even number two are equally near: take the better."""
    return int(np.argsort(distances, kind="stable")[(len(distances) - 1) // 2])


def draw(
    figure: Figure, scores: Scores, algorithms: tuple[AlgorithmEntry, ...], instance: Instance
) -> None:
    """A panel for each algorithm, and one legend."""
    study = scores.study
    indicator = "igd_plus" if may_have_unlike_units(instance) else scores.indicators[0]
    reference = reference_of(study, instance)
    is_the_papers_figure = study.published == "claims"
    # The set of faces has the front's corners, and so its whole range.
    front = reference.front("paper" if is_the_papers_figure else "faces") * reference.signs
    runs = [typical(scores.of(entry, instance, indicator)) for entry in algorithms]
    sets = [
        stored_run(study, entry, instance, run + 1).objectives
        for entry, run in zip(algorithms, runs, strict=True)
    ]
    dominated = [~non_dominated(objectives * reference.signs) for objectives in sets]
    if is_the_papers_figure:  # which draws all members alike
        dominated = [np.zeros_like(flags) for flags in dominated]
    everything = np.vstack([front, *sets])

    rows, columns = _grid(instance, len(algorithms))
    letters = int(WIDTH / columns / LETTER) - 8
    titles = [wrapped(panel_letter(k) + entry.name, letters) for k, entry in enumerate(algorithms)]
    extra_lines = max(map(line_count, titles)) - 1
    figure.set_size_inches(WIDTH, 0.3 + (1.8 + 0.14 * extra_lines) * rows)

    for position, (entry, run) in enumerate(zip(algorithms, runs, strict=True)):
        ax = figure.add_subplot(rows, columns, position + 1)
        if shares_one_unit(instance):
            _draw_members(ax, sets[position], dominated[position])
            _on_one_scale(ax, front, everything)
            ax.tick_params(labelleft=position % columns == 0)
            ax.set_xlabel("Objective" if position >= len(algorithms) - columns else "")
            if position % columns > 0:
                ax.set_ylabel("")
        else:
            _on_own_scales(ax, sets[position], dominated[position], front, everything)
            _name_axes(ax, instance, letters // instance.m + 3)
        value = scores.of(entry, instance, indicator)[run]
        ax.set_title(
            f"{titles[position]}\nrun {run + 1}, {INDICATORS[indicator].title} {value:.4g}"
        )
    _legend(figure, instance, reference.origin, any(flags.any() for flags in dominated))


def _grid(instance: Instance, panels: int) -> tuple[int, int]:
    """The rows and the columns. A panel is wider if each objective has a scale of its own."""
    most_abreast = 4 if shares_one_unit(instance) else max(1, min(3, 12 // instance.m))
    rows = math.ceil(panels / most_abreast)
    return rows, math.ceil(panels / rows)


def _legend(figure: Figure, instance: Instance, origin: str, with_dominated: bool) -> None:
    solution = wrapped(f"a solution of {instance.name} with {instance.m} objectives", 60)
    keys: list[Line2D | Patch] = [Line2D([], [], color=BLUE, label=solution)]
    if with_dominated:
        keys.append(Line2D([], [], color=ORANGE, ls="--", label="dominated within its run"))
    keys.append(Patch(color=PALE, label=_FRONTS[origin]))
    figure.legend(handles=keys, loc="outside lower center", ncols=len(keys))


def _draw_members(ax: Axes, values: Floats, dominated: Flags) -> None:
    """Dominated members lie below the others, so that they do not pass for diversity."""
    if dominated.any():
        draw_lines(ax, values[dominated], ORANGE).set(linestyle="--", linewidth=0.5, alpha=0.6)
    draw_lines(ax, values[~dominated])


def _on_one_scale(ax: Axes, front: Floats, everything: Floats) -> None:
    """Every panel has the same axis, which holds all that any of them shows."""
    m = front.shape[1]
    ax.fill_between(range(1, m + 1), front.min(axis=0), front.max(axis=0), color=PALE, lw=0)
    ax.set(xlim=(1, m), xticks=range(1, m + 1, math.ceil(m / 10)))
    ax.tick_params(labelsize=7, length=2)
    top = front.max()
    lowest = everything.min()
    highest = everything.max()
    if lowest > -0.05 * top and highest > 3 * top > 0:  # outliers would flatten all the rest
        decades = math.log10(highest / top)
        # The front's range gets about two thirds of the height, however far the outliers lie.
        ax.set_yscale("symlog", linthresh=top, linscale=2 * decades)
        ticks = [0, top / 2, top, math.sqrt(top * highest), highest]
        rounded = [float(f"{tick:.2g}") for tick in ticks]
        ax.set_yticks(ticks, [f"{tick:g}" for tick in rounded])
        ax.minorticks_off()
        ax.set_ylim(-0.05 * top, highest * 10 ** (0.1 * decades))
        ax.set_ylabel(f"Objective value\n(log scale above {top:.3g})")
    else:
        margin = 0.04 * (highest - lowest)
        ax.set(ylim=(lowest - margin, highest + margin), ylabel="Objective value")


def _on_own_scales(
    ax: Axes, objectives: Floats, dominated: Flags, front: Floats, everything: Floats
) -> None:
    """Every panel has the same scales, from the least to the most that any of them shows."""
    low = everything.min(axis=0)
    high = everything.max(axis=0)
    m = front.shape[1]
    band = scaled(front.min(axis=0), low, high), scaled(front.max(axis=0), low, high)
    ax.fill_between(range(1, m + 1), *band, color=PALE, lw=0)
    _draw_members(ax, scaled(objectives, low, high), dominated)
    label_ends(ax, low, high, size=6)
    ax.set_xlim(0.6, m + 0.4)
    ax.spines["left"].set_visible(False)


def _name_axes(ax: Axes, instance: Instance, letters: int) -> None:
    problem = instance.problem
    names = problem.objective_names or [f"f{k + 1}" for k in range(instance.m)]
    labels = [wrapped(name, letters) for name in names]
    for k in problem.maximize:
        labels[k] += "\n(maximise)"
    places = range(1, instance.m + 1)
    if max(map(letters_wide, labels)) > letters + 2:  # a long word would run into the next
        ax.set_xticks(places, labels, size=6, rotation=20, ha="right", rotation_mode="anchor")
    else:
        ax.set_xticks(places, labels, size=6)
