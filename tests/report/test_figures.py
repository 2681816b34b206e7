"""A study's figures: what they leave to their captions, their axes, and what cannot change them."""

from types import SimpleNamespace

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
from matplotlib.colors import rgb_to_hsv, to_hex, to_rgb
from matplotlib.figure import Figure

from maoea.report import convergence_figures, figures, summary, typical_runs
from maoea.report.style import BLUE, ORANGE, wrapped
from maoea.study.file.presentation import caption

from made_up import in_order, made_up_scores

RANKS = {"figures": [{"name": "ranks", "kind": "critical_difference"}]}


def drawn(folder, **keys):
    scores = made_up_scores(folder, in_order(*"AB"), **RANKS, **keys)
    figures.write(scores, scores.study.figures[0])
    return scores, [scores.study.figure_file("ranks", end).read_bytes() for end in (".png", ".pdf")]


def test_a_personal_style_a_note_and_a_remark_leave_the_figure_as_it_is(here):
    _, plain = drawn(here)
    personal = {"font.family": "serif", "text.usetex": True, "savefig.bbox": "tight"}
    with mpl.rc_context(personal | {"axes.grid": True}):
        scores, other = drawn(here, note="A toy.", seeds=2)
        assert mpl.rcParams["text.usetex"]  # the user keeps it
    assert other == plain

    (figure,) = scores.study.figures
    summary.write(scores)
    page = (scores.study.tables_folder / "summary.md").read_text("utf-8")
    assert "A toy." in page and "With 2 seeds" in page and caption(figure) in page


@pytest.fixture
def parallel(here, monkeypatch):
    """Draws these sets, by algorithm, as the typical runs on the study's first instance."""

    def draw(sets, cost=None, **keys):
        def stored_run(study, entry, instance, seed):
            return SimpleNamespace(objectives=np.array(sets[entry.name], float))

        monkeypatch.setattr(typical_runs, "stored_run", stored_run)
        scores, figure = made_up_scores(here, cost or in_order(*sets), sets, **keys), Figure()
        (experiment,) = scores.study.experiments
        typical_runs.draw(figure, scores, experiment.algorithms, experiment.instances[0])
        return figure

    return draw


def lines_by_colour(ax):
    drawn = [each for each in ax.collections if hasattr(each, "get_segments")]
    return {to_hex(each.get_color()[0]).upper(): len(each.get_segments()) for each in drawn}


def test_dominated_members_are_told_apart_but_not_in_the_papers_figures(parallel):
    sets = {"A": [*np.eye(3), [1, 1, 1], [2, 0, 0]], "B": np.eye(3), "C": np.empty((0, 3))}
    figure = parallel(sets)
    expected = [{BLUE: 3, ORANGE: 2}, {BLUE: 3}, {BLUE: 0}]
    assert [lines_by_colour(ax) for ax in figure.axes] == expected
    assert "dominated" in figure.legends[0].texts[1].get_text()
    figure = parallel(sets, published="claims")
    assert lines_by_colour(figure.axes[0]) == {BLUE: 5} and len(figure.legends[0].texts) == 2


def test_the_band_behind_a_run_is_the_true_fronts_range_and_no_fitted_set(parallel):
    """The set that is fitted to the paper does not exist for WFG2 with 18 objectives."""
    (ax,) = parallel({"A": np.eye(18)}, problems=["WFG2"], objectives=18, population=20).axes
    band = ax.collections[-1].get_paths()[0].vertices
    tops = [band[band[:, 0] == k, 1].max() for k in range(1, 19)]
    assert tops == pytest.approx(range(2, 37, 2), rel=0.03)


def test_with_unlike_units_igd_plus_picks_and_titles_the_run_and_signs_count(parallel, here):
    (here / "profit.py").write_text(
        "import maoea\n"
        "P = maoea.Problem(lambda X: X, [0, 0], [1, 1], front=[[0, 0], [1, 900]], maximize=1)"
    )

    def cost(name, instance, indicator, seed):
        return seed if indicator == "igd_plus" else 9 - seed

    problems = [{"name": "P", "use": "profit:P"}]
    (ax,) = parallel({"A": [[0, 0], [1, 900], [1, 800]]}, cost, problems=problems).axes
    assert ax.get_title().endswith("run 2, IGD+ 2") and lines_by_colour(ax) == {BLUE: 2, ORANGE: 1}


def test_a_label_breaks_between_its_words():
    assert wrapped("fade_per_cycle", 12).splitlines() == ["fade_per_", "cycle"]
    assert wrapped("temperature", 6) == "temperature"
    assert wrapped("最大応力と質量", 8).splitlines() == ["最大応力", "と質量"]


def test_only_the_control_is_blue_in_a_convergence_figure(here):
    names = "ABCDEFGHI"
    scores = made_up_scores(here, in_order(*names), names, checkpoints=[60], control="C")
    pd.read_csv(scores.file).assign(evaluations=60).to_csv("convergence.csv", index=False)
    figure = Figure()
    convergence_figures.draw(figure, scores, scores.study.experiments[0], None)
    lines = figure.axes[0].lines
    hues = [rgb_to_hsv(to_rgb(line.get_color()))[0] for line in lines]
    assert [name for name, hue in zip(names, hues, strict=True) if 0.5 < hue < 0.75] == ["C"]
    assert len({(line.get_color(), line.get_linestyle()) for line in lines}) == len(names)


@pytest.mark.parametrize(("outlier", "scale"), [(1.4, "linear"), (200, "symlog")])
def test_panels_of_parallel_coordinates_share_an_axis_that_holds_every_line(
    outlier, scale, parallel
):
    first, second = parallel({"A": [[0.1, 0.2, outlier]], "B": np.eye(3) / 4}).axes
    assert first.get_yscale() == second.get_yscale() == scale
    assert first.get_ylim() == second.get_ylim()
    assert first.get_ylim()[0] < 0 and first.get_ylim()[1] > outlier
    assert ("log scale above 1" in first.get_ylabel()) == (scale == "symlog")
