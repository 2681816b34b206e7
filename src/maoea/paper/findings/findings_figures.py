"""The pictures of the findings: one for the README, and two for the article."""

from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from maoea.paper.cells.agreement import CLOSE, DIFFERS, WITHIN_NOISE
from maoea.paper.findings.contest import Lead
from maoea.paper.findings.mixtures import KTH_AGAIN, NEAREST_ONCE, Share, mixture, share_of_gap
from maoea.paper.findings.results import Results
from maoea.report.style import BLUE, ORANGE, WIDTH
from maoea.study.measures.indicators import INDICATORS

_GREY = "#777777"
_LEAST_SHARE, _MOST_SHARE = -0.5, 1.15  # the ends of the axis
_ALL_BUT_DENSITY = "tournament", "dominance", "no angles"
_IN_THE_ARTICLE = {
    "Tournament": mixture("tournament"),
    "Dominance first": mixture("dominance"),
    "No angles": mixture("no angles"),
    "Nearest neighbour": mixture(NEAREST_ONCE),
    "Remeasuring": mixture(KTH_AGAIN),
    "Fine density (the last two together)": mixture("nearest"),
    "Fine density, tournament": mixture("nearest", "tournament"),
    "Fine density, no angles": mixture("nearest", "no angles"),
    "Fine density, tournament, no angles": mixture("nearest", "tournament", "no angles"),
    "All changes but the nearest neighbour": mixture(*_ALL_BUT_DENSITY, KTH_AGAIN),
    "All changes but remeasuring": mixture(*_ALL_BUT_DENSITY, NEAREST_ONCE),
}
_IN_THE_README = {
    "Choose fitter parents": mixture("tournament"),
    "Stop using angles": mixture("no angles"),
    "Measure crowding finely": mixture("nearest"),
    "Fine crowding, fitter parents": mixture("nearest", "tournament"),
    "Fine crowding, no angles": mixture("nearest", "no angles"),
    "All three changes": mixture("nearest", "tournament", "no angles"),
}


def overview(figure: Figure, results: Results) -> None:
    """The README's: our cells against the published ones, the units, and what closes the gap."""
    figure.set_size_inches(9.8, 3.8)
    grid = figure.add_gridspec(1, 3, width_ratios=[1, 1.1, 1.45], wspace=0.04)
    left, middle, right = (figure.add_subfigure(grid[k]) for k in range(3))
    left.suptitle("Most of the paper's\nnumbers come back", weight="bold")
    _cells(left.subplots(), results)
    middle.suptitle("Give all objectives the same range,\nand AnD falls to fourth", weight="bold")
    _units(middle.subplots(), results)
    right.suptitle("Which changes bring AnD level\nwith SPEA2+SDE normalised?", weight="bold")
    ax = right.subplots()
    _shares(ax, results, _IN_THE_README, "igd_plus")
    ax.set_xticks([0, 0.5, 1], ["0%\nAnD", "50%", "100%\nlevel"])
    ax.set_xlabel("Median share of the gap closed, in\ndistance from the optimum (IGD+)")
    right.legend(handles=_legend(), loc="outside lower center", ncols=2, fontsize=7.5)


def mixtures(figure: Figure, results: Results) -> None:
    """How much of the gap to the rival some of the mixtures close, by HV and by IGD+."""
    figure.set_size_inches(WIDTH, 3.0)
    for ax, score in zip(figure.subplots(1, 2, sharey=True), ("hv", "igd_plus"), strict=True):
        _shares(ax, results, _IN_THE_ARTICLE, score)
        ax.set_xticks([0, 0.5, 1], ["0% (AnD)", "50%", "100% (rival)"])
        ax.set_title(f"Share of the gap closed, by {INDICATORS[score].title}")
    figure.legend(handles=_legend(), loc="outside lower center", ncols=4, fontsize=7.5)


def comparisons(figure: Figure, results: Results) -> None:
    """AnD against each rival, in three contests and by two scores."""
    figure.set_size_inches(WIDTH, 3.3)
    contests = {  # each with its name for IGD against the paper's reference set
        "Reconstructed": (results.paper, "igd"),
        "Defaults": (results.fair, "igd_paper"),
        "Like units": (results.like_units, "igd_paper"),
    }
    columns = figure.subplots(2, 3, sharey=True).T
    for (top, bottom), (title, (contest, igd)) in zip(columns, contests.items(), strict=True):
        rivals = [name for name in contest.names if name != "AnD"]
        for ax, score, label in ((top, igd, "IGD"), (bottom, "hv", "HV")):
            ax.set_title(f"{title}, {label}")
            ax.axvline(0.5, color="black", lw=0.6, ls=":")
            ax.set_yticks(range(len(rivals)), rivals)
            ax.set_xticks([0, 0.25, 0.5, 0.75, 1], ["0", "0.25", "0.5", "0.75", "1"])
            ax.set(xlim=(0, 1), ylim=(len(rivals) - 0.4, -0.6))
            for row, rival in enumerate(rivals):
                _draw_lead(ax, row, contest.lead("AnD", rival, score))


OF_THE_ARTICLE = {"mixtures": mixtures, "comparisons": comparisons}


def _shares(ax: Axes, results: Results, rows: dict[str, str], score: str) -> None:
    """A row for each mixture, with a dot and an interval for each suite of problems."""
    for end in (0, 1):
        ax.axvline(end, color="black", lw=0.6, ls=":")
    for row, name in enumerate(rows.values()):
        if row % 2 == 0:
            ax.axhspan(row - 0.5, row + 0.5, color="#F2F2F2", lw=0, zorder=0)
        _draw_share(ax, row - 0.18, share_of_gap(results.mixtures, name, score), BLUE)
        _draw_share(ax, row + 0.18, share_of_gap(results.maf_mixtures, name, score), ORANGE)
    ax.set_yticks(range(len(rows)), list(rows))
    ax.set(xlim=(_LEAST_SHARE, _MOST_SHARE), ylim=(len(rows) - 0.5, -0.5))


def _draw_share(ax: Axes, y: float, share: Share, colour: str) -> None:
    ax.plot([share.low, share.high], [y, y], color=colour, lw=1.2, solid_capstyle="butt")
    if share.median < _LEAST_SHARE:
        ax.plot(_LEAST_SHARE + 0.03, y, "<", ms=5, color=colour)
    else:
        ax.plot(share.median, y, "o", ms=4.5, color=colour)


def _legend() -> list[Line2D]:
    return [
        Line2D([], [], color=BLUE, ls="", marker="o", ms=4.5, label="the paper's problems"),
        Line2D([], [], color=ORANGE, ls="", marker="o", ms=4.5, label="11 other problems (MaF)"),
        Line2D([], [], color="black", lw=1.2, label="95% interval"),
        Line2D([], [], color="black", ls="", marker="<", ms=5, label="much worse than AnD"),
    ]


def _draw_lead(ax: Axes, y: float, lead: Lead) -> None:
    """The thick interval is by problem, and the thin one by front."""
    for test, width in ((lead.by_problem, 2.2), (lead.by_front, 0.7)):
        ax.plot([test.low, test.high], [y, y], color=BLUE, lw=width, solid_capstyle="butt")
    fill = "white" if lead.outcome == "not shown" else BLUE
    ax.plot(lead.by_problem.chance, y, "o", ms=5, color=BLUE, mfc=fill, clip_on=False, zorder=3)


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
    labels = ["as given", "same range"]
    ax.legend(ax.lines[:2], labels, loc="upper right", handlelength=1, frameon=True)
    ax.set_yticks(range(len(names)), names)
    ax.get_yticklabels()[names.index("AnD")].set(color=BLUE, weight="bold")
    ax.set_xticks(range(1, len(names) + 1))
    ax.set(xlim=(1, len(names)), ylim=(len(names) - 0.4, -0.6))
    ax.set_xlabel(
        "Mean rank by hypervolume on the\npaper's problems, with our default\n"
        "settings. 1 is the best"
    )


def _cells(ax: Axes, results: Results) -> None:
    cells = results.cells
    ends = 0.02, 50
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
    ax.set(xlabel="Mean score in the paper's tables", ylabel="Our mean score")
    for axis in (ax.xaxis, ax.yaxis):
        axis.set_ticks([0.1, 1, 10], ["0.1", "1", "10"])
    ax.minorticks_off()
    ax.legend(loc="upper left", handletextpad=0, borderaxespad=0, markerscale=1.6)
