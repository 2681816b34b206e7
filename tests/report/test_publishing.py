"""What a study writes can go into a paper: no advice, no distrusted score, and the set-up."""

import pandas as pd
import pytest
from matplotlib.figure import Figure

from maoea.report import pairwise_figure, rank_figures, summary, tables
from maoea.report.latex_escaping import latex
from maoea.report.remarks import remarks
from maoea.report.scores import Scores
from maoea.report.set_up import set_up
from maoea.study.measures.run_notes import RunNotes

from made_up import PROBLEMS, in_order, made_up_scores

OWN = """
import maoea

def select(objectives, n, rng, k):
    return range(n)

class Sampler(maoea.Algorithm):
    def evolve(self, search):
        yield search.start(search.size)

given = maoea.Problem(lambda X: X, [0, 0], [1, 1], front=[[0, 1], [1, 0]])
"""


def a_leads_by_igd_alone(name, instance, indicator, seed):
    return 1 + ((name == "A") != (indicator == "igd")) + seed / 100


def written(scores):
    """The text of every table and of the summary, by the name of its file."""
    summary.write(scores)
    for table in scores.study.tables:
        tables.write(scores, table)
    return {file.name: file.read_text("utf-8") for file in scores.study.tables_folder.iterdir()}


def noting(scores, note):
    """The scores with ``note(row)`` in the column of remarks."""
    frame = pd.read_csv(scores.file)
    frame.assign(remark=[note(row) for row in frame.itertuples()]).to_csv(scores.file, index=False)
    return Scores(scores.study, scores.file)


def for_readers(scores):
    return remarks(scores, scores.study.experiments[0], for_readers=True)


def test_advice_is_in_the_summary_alone_and_facts_are_in_every_table(here):
    keys = {"algorithms": ["RVEA", "AnD"], "problems": ["RE41"], "seeds": 2, "scale": False}
    scores = made_up_scores(here, in_order("RVEA", "AnD"), **keys)
    scores = noting(scores, lambda row: RunNotes(n_var=30, repeats=False).as_cell())
    facts = remarks(scores, scores.study.experiments[0], for_readers=True)
    assert len(facts) == 6  # the seeds, two notes for each algorithm, and the ranges
    pages = written(scores)
    for key in ("'n_var'", "'scale: true'"):
        assert [name for name, text in pages.items() if key in text] == ["summary.md"]
    for name, text in pages.items():
        if name != "setup.tex":
            assert all(fact in text or latex(fact) in text for fact in facts), name


def test_the_notes_on_a_run_come_back_from_their_cell():
    full = RunNotes(points=3, n_var=9, repeats=False, outliers=2, flat_objectives=("a: b", "f2"))
    for notes in (RunNotes(), full):
        assert RunNotes.from_cell(notes.as_cell()) == notes


def test_the_warnings_in_a_runs_csv_of_release_1_4_are_not_lost(here):
    cell = "sign of: f1 | points scored: 3 | beyond the front | warning: a.csv: it is odd"
    scores = made_up_scores(here, in_order(*"AB"))
    scores = noting(scores, lambda row: cell if row.algorithm == "A" else "")
    notes = scores.notes_on(*scores.study.pairs[0])[0]
    assert notes.points == 3 and len(notes.others) == 3
    assert "sign of: f1" in written(scores)["summary.md"]


def test_a_distrusted_igd_keeps_its_files_and_decides_nothing(here):
    scores = made_up_scores(here, a_leads_by_igd_alone, problems=["RE41"])
    pages, (experiment,) = written(scores), scores.study.experiments
    assert scores.study.indicators == ("igd", "hv", "igd_plus")
    assert "\n\nB has the best mean rank by HV and IGD+.\n\n" in pages["summary.md"]
    assert "In IGD, the widest" in pages["table_comparison_igd.tex"]
    for name in ("ranks.tex", "pairwise_fragment.tex", "setup.tex", "table_comparison_hv.tex"):
        assert "IGD" not in pages[name].replace("IGD+", "")
    ranks, chances = Figure(), Figure()
    rank_figures.draw(ranks, "friedman", scores, experiment, {})
    pairwise_figure.draw(chances, scores, experiment)
    for figure in (ranks, chances):
        assert [ax.get_title("left") for ax in figure.axes] == ["(a) HV", "(b) IGD+"]


def test_a_distrusted_igd_is_shown_if_asked_for_and_still_decides_nothing(here):
    keys = {"problems": ["RE41"], "indicators": ["igd", "igd_shrunk"], "tables": [{"name": "all"}]}

    def cost(name, instance, indicator, seed):
        return a_leads_by_igd_alone(name, instance, indicator.removesuffix("_shrunk"), seed)

    pages = written(made_up_scores(here, cost, **keys))
    assert "\n\nB has the best mean rank by HV and IGD+.\n\n" in pages["summary.md"]
    assert pages["ranks.tex"].index("\nB & 2.00") < pages["ranks.tex"].index("\nA &")
    assert "Mean IGD and HV" in pages["table_all.md"]


def test_scores_without_igd_plus_as_release_1_3_wrote_them_are_redrawn(here):
    keys = {"problems": ["RE41"], "tables": [{"name": "all"}, {"name": "x", "indicators": "IGD+"}]}
    scores = made_up_scores(here, a_leads_by_igd_alone, **keys)
    pd.read_csv(scores.file).drop(columns="igd_plus").to_csv(scores.file, index=False)
    with pytest.warns(UserWarning, match="no IGD"):
        pages = written(Scores(scores.study, scores.file))
    assert "B has the best mean rank by HV." in pages["summary.md"]
    assert "Mean HV of 4 runs" in pages["table_all.md"] and "table_x.md" not in pages


@pytest.mark.parametrize(
    ("points", "expected"),
    [
        ({"A": 3}, ["A ", "fewer", " 3,", " 12"]),
        ({"B": 90}, ["B ", "more", " 90,"]),
        ({"A": 2, "B": 5, "C": 5}, ["A ", "fewer", " 2,"]),
        ({"A": 3, "B": 4, "C": 5}, []),
        ({"A": 90, "B": 80, "C": 70}, []),
    ],
)
def test_unlike_numbers_of_points_get_one_sentence(points, expected, here):
    def note(row):
        return RunNotes(points=points.get(row.algorithm)).as_cell()

    scores = made_up_scores(here, in_order(*"ABC"), "ABC", problems=PROBLEMS[:5])
    said = for_readers(noting(scores, note))
    assert len(said) == bool(expected) and all(words in said[0] for words in expected)


def test_the_doubts_about_a_front_are_told_once(here):
    notes = RunNotes(outliers=7, flat_objectives=("f2",)).as_cell()
    scores = made_up_scores(here, in_order(*"AB"), problems=["RE41", "DTLZ2"])
    flat, outliers = for_readers(noting(scores, lambda row: notes if row.problem == "RE41" else ""))
    assert "RE41" in flat and "f2" in flat
    assert "RE41" in outliers and "7 outliers" in outliers


@pytest.mark.parametrize(
    ("problems", "scale", "named"),
    [
        (["WFG4"], None, set()),
        (["RE41"], None, {"MOEA/D"}),
        (["RE41"], False, set()),
        (["WFG4", "RE41", "RE42"], None, {"MOEA/D", "RE41", "RE42"}),
    ],
)
def test_the_set_up_says_who_was_rescaled_and_where(problems, scale, named, here):
    keys = {"algorithms": ["MOEA/D", "AnD"], "problems": problems, "scale": scale}
    scores = made_up_scores(here, in_order("MOEA/D", "AnD"), **keys)
    text = " ".join(sentence for sentence in set_up(scores)[0] if "rescaled" in sentence)
    assert {name for name in ("MOEA/D", "AnD", *problems) if name in text} == named


def test_the_set_up_says_what_is_known_of_each_kind_of_entry(here):
    (here / "own_parts.py").write_text(OWN)
    algorithms = [
        {"name": "Wide", "use": "RVEA", "options": {"mutation_index": 5}, "scale": "front"},
        {"name": "M_1%", "use": "own_parts:select", "options": {"k": 3}},
        {"name": "Sampler", "use": "own_parts:Sampler", "scale": True},
        {"name": "Peer", "use": "pymoo.algorithms.moo.nsga2:NSGA2"},
        {"name": "Theirs", "files": "theirs", "evaluations": 120},
        "AnD",
    ]
    problems = ["DTLZ2", {"name": "Own", "use": "own_parts:given", "evaluations": 240}]
    keys = {"algorithms": algorithms, "problems": problems, "objectives": [3, 8]}
    scores = made_up_scores(here, lambda *run: run[-1], **keys)
    sentences = [sentence for paragraph in set_up(scores) for sentence in paragraph]
    for facts in (
        ("Wide", "RVEA", "mutation_index = 5"),
        ("M_1%", "select", "k = 3"),
        ("Peer", "NSGA2"),
        ("Wide", "index 20", "index 5"),
        ("M_1%", "AnD", "crossover"),
        ("Sampler", "own code"),
        ("Theirs", "files"),
        ("Wide", "rescaled", "front"),
        ("Sampler", "rescaled", "first population"),
        ("DTLZ2", "3 and 8", "12 and 17", "120"),
        ("Own", "240"),
        ("DTLZ2", "10,000 random"),
        ("Own", "given"),
    ):
        assert any(all(fact in sentence for fact in facts) for sentence in sentences), facts
    assert not any("fitted" in sentence for sentence in sentences)
    pages = written(scores)
    assert r"M\_1\% (AnD" in pages["setup.tex"] and "reference point of 1.1" in pages["summary.md"]


def test_the_set_up_labels_the_papers_scoring_as_fitted(here):
    scores = made_up_scores(here, in_order(*"AB"), scoring="paper")
    assert "fitted" in " ".join(set_up(scores)[2])


def test_the_set_up_tells_a_known_front_from_a_pooled_one_of_the_same_problem(here):
    scores = made_up_scores(here, in_order(*"AB"), problems=["DTLZ5"], objectives=[3, 4])
    known, pooled = (sentence for sentence in set_up(scores)[2] if "DTLZ5" in sentence)
    assert "m = 3" in known and "true front" in known
    assert "m = 4" in pooled and "all runs" in pooled
