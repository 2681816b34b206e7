"""agreement.csv, agreement.md and the figure of all cells."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.image import AxesImage

from maoea.paper.cells import agreement, causes, leftovers, original_code, second_look, settings
from maoea.paper.cells.published import NO_CONCLUSION
from maoea.report.remarks import all_remarks
from maoea.report.scores import Scores
from maoea.report.style import WIDTH, files_of, sheet
from maoea.report.text import markdown, markdown_table, write_csv, write_markdown
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import Experiment, Study

CAPTION = (
    "Our mean against the published one, in each distinct cell. A row is an algorithm, and a column"
    " a problem with its m."
)
_HEADER = ("Algorithm", "Indicator", "Cells", "Close", "Within noise", "Differ", "Median gap")


def write(scores: Scores) -> None:
    """Write all three. Only the paper's own study has causes."""
    study = scores.study
    frame = agreement.cells(scores)
    parts = [] if study.is_paper else [NO_CONCLUSION]
    parts += [f"**Remark.** {markdown(remark)}" for remark in settings.remarks(study)]
    if doubts := all_remarks(scores, for_readers=True):
        parts += [f"**Remark.** {markdown(doubt)}" for doubt in doubts]
        frame = frame.assign(remarks=" ".join(doubts))
    parts += [
        "A cell is the mean score of one algorithm on one problem with one number of objectives.",
        _totals(frame),
        f"{agreement.RULE} Every cell is in [agreement.csv](agreement.csv).",
    ]
    if study.is_paper:
        frame = causes.with_causes(frame)
        parts += ["## Cells that differ", causes.table(frame).markdown(), causes.RULE]
        parts += _second_look(frame[frame["counted"]])
        parts += ["## The original code", original_code.table(frame).markdown()]
    write_csv(study.tables_folder / "agreement.csv", frame)
    for experiment in study.experiments:
        parts += [f"## {markdown(experiment.name)}", _table(frame, experiment)]
    title = "Agreement with the paper"
    write_markdown(study.tables_folder / "agreement.md", title, study.note, parts)
    _draw(study, frame[frame["counted"]])


def _second_look(cells: pd.DataFrame) -> list[str]:
    rechecked = leftovers.with_second_look(leftovers.rechecked(cells))
    control = leftovers.with_second_look(leftovers.control(cells))
    return [
        "## A second look",
        "Each cell that differs for no other reason got 200 further seeds. This is a diagnosis:"
        " the counts of close and differing cells keep their 20 seeds.",
        f"{second_look.RULE} This rule was fixed before those runs.",
        leftovers.table(rechecked).markdown(),
        second_look.RULE_OF_SPREADS,
        "### The control",
        "As many cells that agree, chosen at random, got the same test. A cell within 2% passes it"
        " even with a reach near 0, so agreeing does not mean that the two sets of runs are alike.",
        leftovers.table(control).markdown(),
        "### A fitted guess: a smaller population",
        "Table VIII's cells with m = 5, if the population is 160. That size was chosen because it"
        " matches some of them, so no cell is counted as explained by it. The last column is"
        " judged by the rule of the second look.",
        leftovers.population_table(cells).markdown(),
    ]


def _totals(frame: pd.DataFrame) -> str:
    count = agreement.tally(frame)
    rows = [["Ours", count.cells, count.close, count.within_noise, count.differ]]
    if frame["close_if_wrong"].notna().all():  # else some instance has no other algorithm
        close, agree = round(count.close_if_wrong), round(count.agree_if_wrong)
        label = "Another algorithm's, on average"
        rows.append([label, count.cells, close, agree - close, count.cells - agree])
    return markdown_table(["Runs", "Cells", "Close", "Within noise", "Differ"], rows)


def _table(frame: pd.DataFrame, experiment: Experiment) -> str:
    rows = []
    for entry in experiment.algorithms:
        its_cells = agreement.within(frame, experiment, entry.name)
        for indicator, cells in its_cells.groupby("indicator", sort=False):
            count = agreement.tally(cells)
            figures = count.cells, count.close, count.within_noise, count.differ
            rows.append([markdown(entry.name), indicator, *figures, f"{count.median_gap:.2%}"])
    return markdown_table(_HEADER, rows)


def _draw(study: Study, frame: pd.DataFrame) -> None:
    titles = list(frame["indicator"].unique())
    height = len(titles) * (0.95 + 0.14 * frame["algorithm"].nunique()) + 0.3
    with sheet(study, files_of(study, "agreement")) as figure:
        figure.set_size_inches(WIDTH, height)
        axes = figure.subplots(len(titles), squeeze=False).ravel()
        for ax, title in zip(axes, titles, strict=True):
            image = _map(ax, study, frame[frame["indicator"] == title], title)
        label = (
            "Ours against published, in %: positive where ours is better. · within noise, × differs"
        )
        figure.colorbar(image, ax=axes, location="bottom", label=label, extend="both", aspect=60)


def _map(ax: Axes, study: Study, frame: pd.DataFrame, title: str) -> AxesImage:
    names = [c.name for c in study.algorithms if c.name in set(frame["algorithm"])]
    where = list(zip(frame["problem"], frame["m"], strict=True))
    instances = [(i.name, i.m) for i in study.all_instances if (i.name, i.m) in set(where)]
    y = frame["algorithm"].map(names.index).to_numpy()
    x = np.array([instances.index(instance) for instance in where])
    sign = next(indicator.sign for indicator in INDICATORS.values() if indicator.title == title)
    gaps = np.full((len(names), len(instances)), np.nan)
    gaps[y, x] = -100 * sign * frame["gap"].clip(-1, 1)
    image = ax.imshow(gaps, cmap="PuOr", vmin=-25, vmax=25, aspect="auto", interpolation="none")
    ink = np.where(abs(gaps[y, x]) > 17, "white", "black")
    for kind, marker, size in ((agreement.DIFFERS, "x", 10), (agreement.WITHIN_NOISE, ".", 1.5)):
        marked = (frame["agreement"] == kind).to_numpy()
        ax.scatter(x[marked], y[marked], marker=marker, s=size, lw=0.7, c=ink[marked].tolist())
    ax.set_yticks(range(len(names)), names, size=7)
    labels = [f"{problem}, {m}" for problem, m in instances]
    ax.set_xticks(range(len(instances)), labels, rotation=90, size=6)
    count = agreement.tally(frame)
    ax.set_title(
        f"{title}: {count.close} close, {count.within_noise} within noise, {count.differ} differ",
        loc="left",
    )
    ax.set_facecolor("#CCCCCC")
    ax.tick_params(length=0)
    return image
