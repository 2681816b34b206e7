"""The pictures of the findings: one for the README, and two for the article."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from maoea.paper.cells.agreement import CLOSE, DIFFERS, WITHIN_NOISE
from maoea.paper.findings.contest import Lead
from maoea.paper.findings.mixtures import effect
from maoea.paper.findings.overview_tables import SCORES
from maoea.paper.findings.results import Results
from maoea.report.style import BLUE, ORANGE, WIDTH
from maoea.study.measures.indicators import INDICATORS

_GREY = "#777777"
_EFFECTS = {  # each row's switch, and the switches that are on and off around it
    "Parents by tournament": ("tournament", [], []),
    "Dominance first": ("dominance", [], []),
    "Nearest neighbour": ("nearest", [], []),
    "Nearest neighbour, angles kept": ("nearest", [], ["no angles"]),
    "No angles": ("no angles", [], []),
    "No angles, k-th neighbour": ("no angles", [], ["nearest"]),
    "No angles, nearest neighbour": ("no angles", ["nearest"], []),
}


def overview(figure: Figure, results: Results) -> None:
    """The README's: our cells against the published ones, the units, and the four switches."""
    figure.set_size_inches(9.8, 3.6)
    grid = figure.add_gridspec(1, 3, width_ratios=[1, 1.05, 1.5], wspace=0.04)
    left, middle, right = (figure.add_subfigure(grid[k]) for k in range(3))
    left.suptitle("Most numbers come back", weight="bold")
    _cells(left.subplots(), results)
    middle.suptitle("With equal ranges, rivals pass AnD", weight="bold")
    _units(middle.subplots(), results)
    right.suptitle("Which of its rival's parts help AnD?", weight="bold")
    _switches(ax := right.subplots(), results, "hv")
    ax.set_xlabel("Chance of a higher hypervolume.\n0.5 is no effect")
    right.legend(handles=_legend(), loc="outside lower center", ncols=2, fontsize=7.5)


def switches(figure: Figure, results: Results) -> None:
    """What each switch is worth by each score, with the median gain beside it."""
    figure.set_size_inches(WIDTH, 2.9)
    for ax, score in zip(figure.subplots(1, 3, sharey=True), SCORES, strict=True):
        ax.set_title(INDICATORS[score].title)
        for y, lead in _switches(ax, results, score).items():
            ax.text(1.3, y, f"{lead.gain:+.1%}".replace("-", "−"), ha="right", va="center", size=7)
    title = "Chance that the switch improves a run, and the median gain"
    figure.legend(handles=_legend(), title=title, loc="outside lower center", ncols=4, fontsize=7)


def comparisons(figure: Figure, results: Results) -> None:
    """AnD against each rival, in three contests and by two scores."""
    figure.set_size_inches(WIDTH, 3.3)
    contests = {
        "Reconstructed": results.paper,
        "Defaults": results.fair,
        "Like units": results.like_units,
    }
    for axes, (title, contest) in zip(
        figure.subplots(2, 3, sharey=True).T, contests.items(), strict=True
    ):
        for ax, score in zip(axes, ("igd", "hv"), strict=True):
            ax.set_title(f"{title}, {INDICATORS[score].title}")
            _frame(ax, rivals := list(contest.names[:-1]))
            for row, rival in enumerate(rivals):
                _draw(ax, row, contest.lead("AnD", rival, score), BLUE)


OF_THE_ARTICLE = {"switches": switches, "comparisons": comparisons}


def _switches(ax: Axes, results: Results, score: str) -> dict[float, Lead]:
    """Returns each lead by the height at which it is drawn."""
    _frame(ax, list(_EFFECTS))
    leads = {}
    for contest, shift, colour in (
        (results.mixtures, -0.17, BLUE),
        (results.maf_mixtures, 0.17, ORANGE),
    ):
        for row, (switch, on, off) in enumerate(_EFFECTS.values()):
            leads[row + shift] = effect(contest, switch, score, on, off)
            _draw(ax, row + shift, leads[row + shift], colour)
    return leads


def _frame(ax: Axes, rows: list[str]) -> None:
    ax.axvline(0.5, color="black", lw=0.6, ls=":")
    ax.set_yticks(range(len(rows)), rows)
    ax.set_xticks([0, 0.25, 0.5, 0.75, 1], ["0", "0.25", "0.5", "0.75", "1"])
    ax.set(xlim=(0, 1), ylim=(len(rows) - 0.4, -0.6))


def _draw(ax: Axes, y: float, lead: Lead, colour: str) -> None:
    """The thick interval is by problem, and the thin one by front."""
    for test, width in ((lead.by_problem, 2.2), (lead.by_front, 0.7)):
        ax.plot([test.low, test.high], [y, y], color=colour, lw=width, solid_capstyle="butt")
    fill = "white" if lead.outcome == "not shown" else colour
    ax.plot(lead.by_problem.chance, y, "o", ms=5, color=colour, mfc=fill, clip_on=False, zorder=3)


def _legend() -> list[Line2D]:
    return [
        Line2D([], [], color=BLUE, lw=2.2, label="the paper's problems"),
        Line2D([], [], color=ORANGE, lw=2.2, label="new problems (MaF)"),
        Line2D([], [], color="black", lw=0.7, label="95% interval (thin: by front)"),
        Line2D([], [], color="black", ls="", marker="o", ms=5, label="filled: both miss 0.5"),
    ]


def _units(ax: Axes, results: Results) -> None:
    """An arrow for each algorithm, from its mean rank as given to that with like units."""
    given, like = results.given_units.ranks("hv"), results.like_units.ranks("hv")
    names = sorted(like, key=lambda name: like[name])
    for row, name in enumerate(names):
        colour = BLUE if name == "AnD" else _GREY
        arrow = {"arrowstyle": "->", "color": colour, "shrinkA": 3, "shrinkB": 3}
        ax.annotate("", (like[name], row), (given[name], row), arrowprops=arrow)
        ax.plot(given[name], row, "o", color=colour, markerfacecolor="white", ms=4.5)
        ax.plot(like[name], row, "o", color=colour, ms=4.5)
    labels = ["as given", "equal ranges"]
    ax.legend(ax.lines[:2], labels, loc="upper right", handlelength=1, frameon=True)
    ax.set_yticks(range(len(names)), names)
    ax.get_yticklabels()[names.index("AnD")].set(color=BLUE, weight="bold")
    ax.set_xticks(range(1, len(names) + 1))
    ax.set(xlim=(1, len(names)), ylim=(len(names) - 0.4, -0.6))
    ax.set_xlabel("Mean rank by hypervolume, with our\ndefault settings. 1 is the best")


def _cells(ax: Axes, results: Results) -> None:
    cells, ends = results.cells, (0.02, 50)
    ax.plot(ends, ends, color="black", lw=0.5, zorder=0)
    for kind, colour, marker, word in (
        (CLOSE, BLUE, ".", "within 2%"),
        (WITHIN_NOISE, "#999999", ".", "too noisy to tell"),
        (DIFFERS, ORANGE, "x", "differ"),
    ):
        chosen = cells[cells["agreement"] == kind]
        # An HV of 0 goes to the edge.
        x, y = chosen["published"].clip(*ends), chosen["ours"].clip(*ends)
        label = f"{len(chosen)} {word}"
        ax.scatter(x, y, s=10, lw=0.7, color=colour, marker=marker, label=label, clip_on=False)
    ax.set(xscale="log", yscale="log", xlim=ends, ylim=ends)
    ax.set(xlabel="Published mean score (IGD or HV)", ylabel="Our mean score")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_ticks([0.1, 1, 10], ["0.1", "1", "10"])
    ax.minorticks_off()
    ax.legend(loc="upper left", handletextpad=0, borderaxespad=0, markerscale=1.6)
