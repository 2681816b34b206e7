"""The README, the docs, the article and the notebooks say what the committed scores show."""

import re
from functools import cache
from importlib import import_module

import numpy as np
import pytest

from maoea.paper.cells import agreement, departures
from maoea.paper.cells.published import FURTHER_STUDIES
from maoea.paper.findings.results import Results
from maoea.problems.fronts import front_bound
from maoea.report.scores import committed_scores
from maoea.report.typical_runs import typical
from maoea.study.runs.execution import execute
from maoea.study.runs.identity import setting_of

from conftest import ROOT

PAGES = [ROOT / "README.md", *sorted(ROOT.glob("docs/*.md"))]


@pytest.fixture(scope="module")
def results():
    return Results(committed_scores("paper"))


@pytest.mark.slow
def test_the_quoted_tables_and_numbers_are_the_present_ones(results, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tools")
    monkeypatch.setattr("quoted_results._results", lambda: results)  # worked out only once
    assert import_module("refresh_docs").main(check=True) == 0


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_a_page_renders_as_written_and_its_links_lead_somewhere(page):
    text = page.read_text("utf-8")
    assert not re.search(r"^[\s-]*<!--=", text, re.M)  # Markdown would take that line for HTML
    for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
        file = page.parent / target if target else page
        assert file.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", file.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]


def test_the_sizes_that_the_text_gives(results):
    def problems(contest):
        return len({name for name, _ in contest.cases})

    contests = results.paper, results.beyond, results.maf
    assert [problems(contest) for contest in contests] == [13, 19, 11]
    kinds = [results.beyond.only(kind) for kind in ("Minus", "DTLZ", "RE")]
    assert [len(kind.cases) for kind in (*kinds, results.maf)] == [26, 6, 3, 33]
    assert min(m for _, m in kinds[2].cases) == 4
    few = committed_scores("advice").study.experiment("few_objectives").instances
    assert {(i.m, i.evaluations) for i in few} == {(2, 20_000), (3, 20_000)}
    assert len(results.artificial_constraints.cases) == 15
    assert sorted(m for _, m in results.real_constraints.cases) == [2, 2, 2, 2, 2, 3, 3, 5]
    protocol = (ROOT / "docs/protocol.md").read_text("utf-8")
    for name in FURTHER_STUDIES:
        seeds = committed_scores(name).study.seeds
        assert re.search(rf"^\| \[{name}\].* {seeds} seeds\. \|$", protocol, re.M), name
    maf = committed_scores("maf").study.all_instances
    shares = [i.evaluations / (10_000 * i.problem.n_var) for i in maf if i.name == "MaF14"]
    assert (min(shares), max(shares)) == (0.03, 0.09)  # of the suite's own budget
    assert len(results.mixtures.names) == 24


def test_what_the_readings_say_of_the_solver():
    cells = agreement.cells(committed_scores("readings")).query("indicator in ('IGD', 'HV')")
    by = cells.pivot_table("agreement", ["indicator", "problem", "m"], "algorithm", "first")
    now, before = by["NSGA-III"].dropna(), by["NSGA-III unguarded"].dropna()
    for cell in (("IGD", "DTLZ1", 10), ("HV", "DTLZ1", 10)):
        assert (before[cell], now[cell]) == ("differs", "within noise")
    assert set(now[before == "close"]) == {"close"}
    other = by["NSGA-III other solver"].dropna()
    assert ((now != "differs") & (other == "differs")).any()  # it also spoils other cells


@pytest.mark.slow
def test_what_the_article_says_of_figs_4_to_7():
    scores = committed_scores("paper")
    instances = {figure.name: figure.instance for figure in scores.study.figures}
    entries = {entry.name: entry for entry in scores.study.algorithms}

    @cache
    def reach(figure, name):
        """How far the drawn run goes in each objective, where the front goes to 1."""
        entry, instance = entries[name], instances[figure]
        seed = typical(scores.of(entry, instance, "igd")) + 1
        run = execute(setting_of(scores.study, entry, instance), seed)
        return run.result.F.max(axis=0) / front_bound(instance.name, instance.m)

    def missed(figure, name):
        return set(np.flatnonzero(reach(figure, name) < 0.3) + 1)

    assert reach("fig4", "AnD").min() > 50 and reach("fig4", "Two_Arch2").min() > 0.99
    assert not missed("fig5", "MOMBI-II") and reach("fig6", "RVEA")[6] > 0.99
    assert not missed("fig7", "NSGA-III")
    assert missed("fig5", "MOEA/D") and missed("fig6", "MOMBI-II") >= {1, 2, 3, 4}  # as it says


def test_most_departures_come_from_the_code():
    sources = [departure.source for departure in departures.DEPARTURES]
    assert sources.count(departures.CODE) > len(sources) / 2


def test_the_slips_in_the_preprint(results):
    found = results.statements.set_index("claim")["printed_tables"]
    assert found["On WFG, by IGD, AnD is second best in 6 cases."] == "5 (differs)"
    assert found["On WFG, by IGD, NSGA-III is second best in 7 cases."] == "8 (differs)"
    assert found["On WFG, by HV, SPEA2+SDE is second best in 8 cases."] == "9 (differs)"
    (nsga3,) = found[found.index.str.startswith("On WFG, by IGD, NSGA-III ranks fifth")]
    assert nsga3 == "3 (differs)"
    assert found["On all problems, by IGD, RVEA ranks third."] == "2 (differs)"
    assert found["On all problems, by HV, RVEA ranks second."] == "3 (differs)"
