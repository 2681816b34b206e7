"""The notebooks and their worked answers run, and show what their words say."""

import re
import warnings
from contextlib import chdir
from types import SimpleNamespace

import nbformat
import numpy as np
import pandas as pd
import pytest
from matplotlib import pyplot
from scipy import stats

import maoea

from conftest import ROOT
from oracles import moead, moeadd, mombi2, nsga3, rvea, spea2_sde, two_arch2

FOLDER = ROOT / "notebooks"


def read(number):
    (file,) = FOLDER.glob(f"{number}-*.ipynb")
    return nbformat.read(file, as_version=4)


def sources(notebook, kind):
    return [cell.source for cell in notebook.cells if cell.cell_type == kind]


def outputs(notebook):
    return [output for cell in notebook.cells for output in cell.get("outputs", [])]


def answers(notebook):
    """The code of each exercise's answer, which must be folded away."""
    exercises = [text for text in sources(notebook, "markdown") if re.search(r"\*\*\d\.\*\*", text)]
    folded = re.compile(r"<details>.*```python\n(.*?)```.*</details>", re.S)
    return [folded.search(text)[1] for text in exercises]


def run(number):
    """The names that a notebook defines, and then those after each answer, with its warnings."""
    notebook, names, answered = read(number), {"__name__": __name__}, []
    with chdir(FOLDER), pyplot.rc_context():
        for cell in notebook.cells:
            if cell.cell_type == "code":
                with warnings.catch_warnings(action="error", category=UserWarning):
                    exec(cell.source, names)
                committed = sum("image/png" in output.get("data", {}) for output in cell.outputs)
                assert len(pyplot.get_fignums()) == committed, cell.source
                pyplot.close("all")
        for code in answers(notebook):
            after = dict(names)  # a student may skip any exercise
            with warnings.catch_warnings(record=True, action="always") as caught:
                exec(code, after)
            answered.append(SimpleNamespace(**after, warned=[str(w.message) for w in caught]))
    return SimpleNamespace(**names), *answered


@pytest.mark.parametrize("file", sorted(FOLDER.glob("*.ipynb")), ids=lambda file: file.stem)
def test_a_notebook_is_fit_to_be_read_anywhere(file):
    notebook = nbformat.read(file, as_version=4)
    assert len(answers(notebook)) >= 2
    code = "\n".join(sources(notebook, "code") + answers(notebook))
    assert "from maoea" not in code
    assert set(re.findall(r"\bmaoea\.(\w+)", code)) <= {*maoea.__all__, "parts"}
    for output in outputs(notebook):
        assert output.output_type != "error" and output.get("name") != "stderr"
        text = output.get("text") or output.data["text/plain"]
        assert not re.search(r"(^|[\s'\"])(/\w+/|[A-Z]:\\)", text), "a path of this computer"
    prose = "\n".join(sources(notebook, "markdown"))
    for page, section in re.findall(r"]\((?!https:)([^)#]+)#?([^)]*)", prose):
        headings = re.findall(r"^#+ (.*)", (FOLDER / page).read_text("utf-8").lower(), re.M)
        assert section in ["", *(re.sub(r"[^\w -]", "", h).replace(" ", "-") for h in headings)]


@pytest.mark.slow
def test_many_objectives():
    lesson, blind, corners, sums = run(1)
    mast = lesson.evolve(lesson.powers, 2, lesson.least_dominated, 40, 30, seed=2)
    assert np.sqrt(lesson.powers(mast)).sum(axis=1).mean() < 0.52  # the road is 0.5 long
    distance = dict(zip(lesson.counts, lesson.end, strict=True))
    assert max(distance[2] + distance[3]) < 0.05 and min(distance[10]) > 10 * max(distance[2])
    assert max(lesson.share[0]) < 50 < min(lesson.share[-1])
    good, *others = lesson.sets.values()
    for F in others:
        assert maoea.igd(good, lesson.reference) < maoea.igd(F, lesson.reference)
        assert maoea.hypervolume(good, [1.4, 1.4]) > maoea.hypervolume(F, [1.4, 1.4])
    assert lesson.populations["least dominated"].max(axis=0).min() < 0.5
    assert np.allclose(lesson.populations["AnD"].max(axis=0), 1, atol=0.15)

    assert min(blind.blind) > 10 * max(blind.selected)
    assert (np.argmax(corners.volumes[1.4]), np.argmax(corners.volumes[5])) == (0, 1)
    assert np.linalg.norm(sums.F, axis=1).max() < 1.01 and np.ptp(sums.F, axis=0).max() < 0.01


@pytest.mark.slow
def test_and_step_by_step():
    lesson, moved, units, shift, whole = run(2)

    def letters(rows):
        return "".join(lesson.names[rows])

    printed_in_the_paper = [0.5, 0.4348, 0.4762, 0.4651]
    assert lesson.density(lesson.union)[2:].round(4).tolist() == printed_in_the_paper
    assert letters(lesson.select(lesson.union, 4)) == "ABDF"
    assert lesson.same == 200 and lesson.is_identical
    igd = lesson.scores
    assert min(igd["AnD-WoA", 2]) > 2 * max(igd["AnD", 2]) > 1.5 * max(igd["AnD-WoD", 2])
    assert min(igd["AnD-WoA", 15] + igd["AnD-WoD", 15]) > max(igd["AnD", 15])

    assert [letters(lesson.select(moved.moved, n)) for n in (5, 4)] == ["ACDEF", "ACDF"]
    assert letters(lesson.select(units.stretched, 4)) == "ABDF"
    assert "B" not in letters(units.select_raw(units.stretched, 4))
    assert min(shift.distance["select_unshifted"]) > 10 * max(shift.distance["from_parts"])
    assert whole.igds[0] == pytest.approx(whole.igds[1], rel=0.1)


def test_each_sketch_shows_what_that_rival_keeps():
    code = sources(read("2b"), "code")
    names = {}
    with pyplot.rc_context():
        exec(code[0], names)
    F, vectors = names["union"], np.maximum(names["vectors"], 1e-6)
    ideal, feasible = np.zeros(2), np.zeros(8)
    lots = [nsga3.nsga3(F, 4, vectors, ideal, True, np.random.default_rng(s)) for s in range(20)]
    kept = {
        "SPEA2+SDE": spea2_sde.spea2_sde(F, 4)[0],
        "Two_Arch2: for closeness": two_arch2.convergence_archive(F, 4),
        "Two_Arch2: for spread": two_arch2.diversity_archive(F, 4),
        "MOEA/D": [np.argmin([moead.pbi(f, ideal, v, 5) for f in F]) for v in vectors],
        "MOMBI-II": mombi2.mombi2(F, vectors, 4),
        "RVEA at the start of a run": rvea.rvea(F, feasible, vectors, 0, 2),
        "RVEA at the end": rvea.rvea(F, feasible, vectors, 1, 2),
        "NSGA-III": set.intersection(*map(set, lots)),
        "MOEA/DD: one deletion": {*range(8)}
        - {moeadd.moeadd_loser(F, feasible, ideal, vectors, 5, ideal)},
    }
    drawn = dict(re.findall(r'sketch\("(.*?)", "(\w+)"', "\n".join(code)))
    assert drawn == {title: "".join(names["names"][sorted(rows)]) for title, rows in kept.items()}


@pytest.mark.slow
def test_rivals_and_units():
    lesson, stretched, others = run("2b")
    before, after = lesson.before.mean(), lesson.after.mean()
    assert (before.idxmax(), before.idxmin(), after.idxmax()) == ("AnD", "MOEA/D", "SPEA2+SDE")
    gain = after - before
    assert abs(gain["AnD"]) < 0.01 and abs(gain["NSGA-III"]) < 0.03 and gain.idxmax() == "MOEA/D"
    assert (gain[["SPEA2+SDE", "RVEA", "MOEA/DD"]] > 0.03).all()
    assert (after[["Two_Arch2", "MOMBI-II"]] < after["AnD"] - 0.1).all()
    assert lesson.by_hv.mean().idxmax() == "SPEA2+SDE normalised"
    assert lesson.by_distance.mean()["SPEA2+SDE normalised"] < lesson.by_distance.mean()["AnD"]
    assert lesson.by_igd.mean().idxmin() == "AnD"

    assert [stretched.favourites(lesson.union * [1, k]) for k in (1, 10)] == ["ACEH", "HGHH"]
    hv, igd = others.means.loc["HV"], others.means.loc["IGD"]
    assert hv.loc["plain", "WFG8"] > hv.loc["AnD", "WFG8"] + 0.05
    assert (hv.loc["normalised"] > hv.loc["AnD"]).all()
    assert (igd.loc["AnD"] < igd.loc["normalised"]).all()


@pytest.mark.slow
def test_the_papers_results():
    lesson, outlier, halves, few, picked = run(3)
    wfg4, wfg9, dtlz1 = lesson.examples
    p = {
        instance: stats.mannwhitneyu(*lesson.pair(instance)).pvalue for instance in lesson.examples
    }
    assert f"{lesson.chance(*lesson.pair(wfg9)):.2f}" == "0.58"
    assert lesson.dealt_p == pytest.approx({wfg4: 0, wfg9: p[wfg9]}, abs=0.03)
    assert 0.3 < p[wfg9] < 0.4 and p[dtlz1] < p[wfg4] < 0.05 and np.min(lesson.pair(dtlz1)) > 0.99
    assert lesson.mean_rank.index[0] == "AnD" and np.diff(lesson.mean_rank)[0] < 0.1

    reported = pd.read_csv(ROOT / "tables/fair/pairwise.csv").query("experiment == 'comparison'")
    by_hv, by_igd = (reported[reported.indicator == i].set_index("rival") for i in ("hv", "igd"))
    assert lesson.p.to_dict() == pytest.approx(by_hv.p.to_dict(), rel=1e-5)
    assert lesson.holm(lesson.p).to_dict() == pytest.approx(by_hv.p_holm.to_dict(), rel=1e-5)
    assert lesson.verdicts("igd").to_dict() == by_igd.outcome.to_dict()
    assert (by_hv.chance > 0.5).all() and {*by_hv.index[by_hv.p < 0.05]} == {"Two_Arch2", "MOEA/D"}
    assert by_hv.outcome[by_hv.outcome != "not shown"].to_dict() == {"Two_Arch2": "ahead"}
    assert by_igd.outcome["Two_Arch2"] == "behind" and (by_igd.outcome == "ahead").sum() == 4
    assert lesson.by_front.shape == (2, 7) and lesson.by_front.min(axis=None) > 0.05

    table = lesson.table
    assert [column for column in table if table[column].idxmin() == "Two_Arch2"] == ["IGD\nrandom"]
    igd, plus = table.iloc[:, 1:5], table.iloc[:, 5:]
    assert plus.std(axis=1).mean() < igd.std(axis=1).mean() / 2
    assert plus.corrwith(table.HV).min() > igd.corrwith(table.HV).max()
    assert table.rank().loc["AnD"].max() <= 3
    assert lesson.cells.close.mean() > 0.5
    assert lesson.by_family.rank(axis=1).AnD.to_dict() == {"DTLZ": 7, "WFG": 1}

    ours, theirs = outlier.ours, outlier.theirs
    assert ours.mean() < theirs.mean() and (theirs > ours.max()).sum() == 1
    assert stats.mannwhitneyu(theirs, ours, alternative="less").pvalue < 0.025
    assert len(lesson.hv) == 312 and 0.03 < halves.false_alarms / 312 < 0.07
    assert few.least_p[5] == 0.0625 and few.least_p[6] < 0.05
    assert 7 * few.least_p[9] < 0.05 < 7 * few.least_p[8]
    assert picked.on_dtlz.idxmin() == "MOEA/DD"


@pytest.mark.slow
def test_your_own_problem(monkeypatch):
    lesson, weights, units, impossible = run(4)
    leaders = lesson.volumes.drop(index="AnD")
    assert leaders.min(axis=None) > lesson.volumes.loc["AnD"].max()
    assert np.ptp(leaders.to_numpy()) < 0.02
    assert np.ptp(lesson.progress[len(lesson.progress) // 4 :]) < 0.02
    assert lesson.result.X[:, 2].max() < 0.02
    assert lesson.beaten.mean() > 0.5 and lesson.still_beaten == 0
    assert lesson.finished.failed > 0 and 2_000 < lesson.calls <= lesson.finished.evaluations + 2
    assert len(lesson.best_ever) > len(lesson.finished)

    (x,), (f,) = lesson.choice.X, lesson.choice.F
    assert f[3] >= 15e6
    steps = np.random.default_rng(1).normal(size=(5000, 3)) * np.logspace(-6, -1, 5000)[:, None]
    F, G = lesson.problem.evaluate((x + steps).clip(lesson.lower, lesson.upper))
    gains = (f - F) * [1, 1, 1, -1, 1]
    assert not ((gains >= 0).all(axis=1) & (gains > 0).any(axis=1) & (G <= 0).all(axis=1)).any()

    damage, treatment = 16e6 - weights.picks.loc["damage prevented"], weights.picks.loc["treatment"]
    assert damage[10] < damage[1] / 2 and treatment[10] > 4 / 3 * treatment[1]
    assert max(units.published) < 2 / 3 * leaders.min(axis=None) and not units.warned
    assert units.rescaled == pytest.approx([leaders.max(axis=None)] * 3, abs=0.01)
    assert "feasible" in impossible.warned[0] and not impossible.hopeless.feasible.any()
    assert 16e6 - impossible.hopeless.F[:, 3].max() == pytest.approx(184_000, rel=0.01)

    # The committed pick may be another processor's, and so might an exp with other last digits.
    assert any(f"{f[2]:,.3f}" in output.get("text", "") for output in outputs(read(4)))
    monkeypatch.setattr(np, "exp", lambda x, exp=np.exp: np.nextafter(exp(x), np.inf))
    again = maoea.minimize(lesson.problem, evaluations=20_000, seed=1)
    assert np.array_equal(again.F, lesson.result.F)
