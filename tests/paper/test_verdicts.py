"""The rules behind the verdicts, on made-up scores for which the right verdict is known."""

from dataclasses import replace

import numpy as np
import pytest

from maoea.paper.cells import agreement, published
from maoea.paper.claims import main_claims, verdicts
from maoea.paper.claims.evidence import Evidence
from maoea.paper.claims.statement_kinds import (
    AnDBeats,
    AnDLosesTo,
    AnDWinsMoreOften,
    Best,
    Place,
    RanksAbove,
)
from maoea.paper.claims.statements import STATEMENTS
from maoea.study.file.loading import load_study

from findings.words import holds_if_exchanged
from made_up import as_printed, made_up

PLAIN = {"experiments": None, "tables": None, "figures": None}


@pytest.fixture(scope="module")
def paper():
    return load_study("paper", {"seeds": 4})


def test_scores_that_all_tie_reproduce_nothing(paper, tmp_path):
    scores = made_up(paper, tmp_path, lambda *run: 0.5)
    assert set(verdicts.on_experiments(verdicts.judge(scores))["verdict"]) == {"not reproduced"}
    assert {claim.verdict for claim in main_claims.judge(scores)} == {"does not hold"}


def test_the_printed_means_agree_with_themselves_and_bear_out_the_claims(paper, tmp_path):
    scores = made_up(paper, tmp_path, as_printed)
    cells = agreement.cells(scores)
    count = agreement.tally(cells)
    assert (len(cells), count.cells, count.close) == (894, 816, 816)
    assert count.close_if_wrong < 200
    judged = main_claims.judge(scores)
    about_and = [claim for claim in judged if "AnD" in claim.says]
    assert [claim.verdict for claim in about_and] == ["holds"] * 5
    assert max(np.delete(holds_if_exchanged(scores), 4)) < 0.2  # the fifth is not about AnD


def test_with_and_worst_everywhere_no_claim_about_it_holds(paper, tmp_path):
    def value(entry, instance, indicator, seed):
        if entry.family == "AnD":
            return 1e3 + seed if indicator == "igd" else 0
        return as_printed(entry, instance, indicator, seed)

    judged = main_claims.judge(made_up(paper, tmp_path, value))
    assert {claim.verdict for claim in judged if "AnD" in claim.says} == {"does not hold"}


@pytest.mark.parametrize(
    ("runs", "expected"),
    [
        ([1.01, 1.02], "close"),
        ([0.7, 1.6], "within noise"),
        ([1.03, 1.031], "differs"),
        ([np.inf, 1.0], "differs"),
        ([1.5], "differs"),
    ],
)
def test_the_rule_for_cells(runs, expected):
    assert agreement.judge(np.array(runs), 1.0) == expected


def evidence_of(paper, means):
    instances = tuple(paper.all_instances[: len(means)])
    means = {"IGD": np.array([means], float)}
    return Evidence(names=list("ABC"), instances=instances, means=means, outcomes=None)


@pytest.mark.parametrize(
    ("claimed", "wins", "interval", "expected"),
    [
        (3, 4, (4, 4), "reproduced"),
        (3, 9, (3, 10), "partly"),
        (3, 8, (7, 9), "partly"),
        (3, 9, (8, 9), "not reproduced"),
        (1, 0, (0, 0), "partly"),
    ],
)
def test_the_rule_for_counts(claimed, wins, interval, expected, paper):
    observed = evidence_of(paper, [[0, 1, 2]] * wins + [[1, 1, 2]] * (39 - wins))  # the rest tie
    statement = Best(section="V", by="IGD", algorithm="A", times=claimed)
    assert verdicts.verdict(statement, observed, interval) == expected


@pytest.mark.parametrize(
    ("means", "interval", "expected"),
    [
        ([0, 1, 2], (1, 1), "reproduced"),
        ([0, 0, 2], (2, 2), "partly"),
        ([3, 1, 2], (1, 3), "partly"),
        ([3, 1, 2], (2, 3), "not reproduced"),
    ],
)
def test_the_rule_for_places(means, interval, expected, paper):
    statement = Place(section="V", by="IGD", algorithm="A", place=1)
    assert verdicts.verdict(statement, evidence_of(paper, [means]), interval) == expected


@pytest.mark.parametrize(
    ("wins", "expected"),
    [(18, "holds"), (16, "holds"), (15, "does not hold"), (2, "does not hold")],
)
def test_the_constrained_claim_needs_the_papers_count(wins, expected, paper, tmp_path):
    constrained = paper.experiment("constrained").instances
    won = [(instance, name) for instance in constrained for name in ("igd", "hv")][:wins]

    def value(entry, instance, indicator, seed):
        is_better = (entry.name == "C-AnD") == ((instance, indicator) in won)
        return 1 + (is_better == (indicator == "hv"))

    scores = made_up(paper, tmp_path, value)
    judged = main_claims.judge(scores)[-1]
    assert judged.verdict == expected and f"in {wins} of 18 cases" in judged.finding
    assert holds_if_exchanged(scores)[-1] == (wins == 2)


@pytest.mark.parametrize(
    ("mean", "expected"),
    [(1.0204, "close"), (0.9804, "close"), (1.0205, "differs"), (0.9803, "differs")],
)
def test_close_is_two_percent_of_the_published_mean(mean, expected):
    assert agreement.judge(np.ones(20), mean) == expected


@pytest.mark.parametrize(("errors", "expected"), [(2.99, "within noise"), (3.01, "differs")])
def test_noise_is_three_standard_errors_of_a_difference(errors, expected):
    runs = np.array([8.0, 9, 10, 11, 12])  # a variance of 2.5, and 2.5 (1/5 + 1/20) = 0.625
    assert agreement.judge(runs, 10 + errors * 0.625**0.5) == expected
    assert agreement.judge(runs, 10 - errors * 0.625**0.5) == expected


def test_cells_are_tallied_beside_those_of_wrong_algorithms(tmp_path, monkeypatch):
    keys = {"algorithms": ["RVEA", "MOEA/D", "AnD"], "problems": ["DTLZ2"], "objectives": 5}
    study = load_study("paper", keys | {"published": "cells", "seeds": 2} | PLAIN)
    cell = published.PublishedCell("IV", "IGD", "DTLZ2", 5, "any", 2.0, None)
    monkeypatch.setattr(published, "cells_of", lambda entry, instance: [cell])
    runs = {"RVEA": (2.02, 2.02), "MOEA/D": (2, 6), "AnD": (1, 1)}  # close, noisy, and different
    cells = agreement.cells(made_up(study, tmp_path, lambda e, i, name, n: runs[e.name][n - 1]))
    count = agreement.tally(cells)
    assert (count.cells, count.close, count.within_noise, count.differ) == (3, 1, 1, 1)
    assert list(cells["gap"]) == pytest.approx([0.01, 1, -0.5]) and count.median_gap == 0.5
    assert list(cells["verdict"]) == ["agrees", "agrees", "differs"]
    assert list(cells["close_if_wrong"]) == [0, 0.5, 0.5]  # of the other two algorithms
    assert list(cells["agrees_if_wrong"]) == [0.5, 0.5, 1]


def test_a_perfect_replication_is_close_as_often_as_two_means_are(tmp_path):
    study, rng = load_study("paper"), np.random.default_rng(1)
    spread = 0.02 / np.sqrt(2 / 20)  # so 2% is one standard error of the difference
    scores = made_up(study, tmp_path, lambda *run: rng.normal(1, spread))
    assert agreement.close_if_perfect(scores) / 816 == pytest.approx(0.683, abs=0.03)


# By instance, A ranks 1, 1, 2, 1.5; B ranks 2, 3, 1, 1.5; and C ranks 3, 2, 3, 3.
MEANS = [[0, 1, 2], [0, 2, 1], [1, 0, 2], [0, 0, 1]]
OUTCOMES = [[0, -1, -1], [0, 1, -1], [0, 1, 0], [0, 0, -1]]  # against A


@pytest.mark.parametrize(
    ("kind", "keys", "expected"),
    [
        (Best, {"algorithm": "A", "times": 1}, 2),
        (Best, {"algorithm": "B", "times": 1, "place": 2}, 1),
        (Best, {"algorithm": "A", "times": 1, "on": "DTLZ2"}, 0),
        (Best, {"algorithm": "A", "times": 1, "m": (10, 15)}, 1),
        (Place, {"algorithm": "B", "place": 1}, 2),
        (Place, {"algorithm": "B", "place": 1, "on": "DTLZ2"}, 2),  # a tie suits the paper least
        (Place, {"algorithm": "B", "place": 2, "on": "DTLZ2"}, 1),
        (RanksAbove, {"algorithm": "B", "others": ("A", "C")}, 1),
        (RanksAbove, {"algorithm": "B", "others": ("A",), "on": "DTLZ2"}, 0),
        (RanksAbove, {"algorithm": "A", "others": ("B", "C")}, 2),
        (AnDBeats, {"rival": "C", "times": 1}, 3),
        (AnDLosesTo, {"rival": "B", "times": 1}, 2),
        (AnDWinsMoreOften, {"rivals": 2}, 1),
    ],
)
def test_what_each_kind_of_statement_measures(kind, keys, expected, paper):
    observed = replace(evidence_of(paper, MEANS), outcomes={"IGD": np.array([OUTCOMES])})
    assert kind(section="V", by="IGD", **keys).measure(observed) == [expected]


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        (AnDBeats(section="V", by="IGD", rival="B", times=1), 1),
        (AnDBeats(section="V", by="IGD", rival="C", times=1), 0),
        (AnDLosesTo(section="V", by="IGD", rival="B", times=1), 1),
        (AnDWinsMoreOften(section="V", by="IGD", rivals=2), 0),  # level with B, behind C
    ],
)
def test_a_similar_outcome_is_neither_a_win_nor_a_loss(statement, expected, paper):
    outcomes = np.array([[[0, -1, 1], [0, 1, 0], [0, 0, 0], [0, 0, 0]]])
    assert statement.measure(replace(evidence_of(paper, MEANS), outcomes={"IGD": outcomes})) == [
        expected
    ]


@pytest.mark.parametrize(
    ("statement", "clause"),
    [
        (Best(section="V", by="IGD", algorithm="A", times=1), "A is best in 1 case"),
        (
            Best(section="V", by="IGD", algorithm="A", times=2, place=2),
            "A is second best in 2 cases",
        ),
        (Best(section="V", by="IGD", algorithm="A", times=2, up_to=4), "A is best in 2 to 4 cases"),
        (Place(section="V", by="IGD", algorithm="A", place=2), "A ranks second"),
        (
            Place(section="V", by="IGD", algorithm="A", place=2, down_to=3),
            "A ranks second to third",
        ),
    ],
)
def test_a_statement_says_what_it_counts(statement, clause):
    assert statement.clause == clause


@pytest.mark.parametrize(
    ("by_igd", "by_hv", "expected"),
    [(29, 39, "holds"), (39, 34, "holds in part"), (28, 35, "holds in part")],
)
def test_the_ablation_needs_the_papers_count_by_each_indicator(
    by_igd, by_hv, expected, paper, tmp_path
):
    instances = paper.experiment("ablation").instances
    won = {"igd": instances[:by_igd], "hv": instances[:by_hv]}

    def value(entry, instance, indicator, seed):
        is_better = (entry.name == "AnD") == (instance in won[indicator])
        return 1 + (is_better == (indicator == "hv"))

    judged = main_claims.judge(made_up(paper, tmp_path, value))[0]
    assert judged.verdict == expected
    assert judged.finding == f"AnD is best on {by_igd} of 39 instances by IGD, and {by_hv} by HV."


def test_the_list_of_statements_for_the_printed_means(paper, tmp_path, monkeypatch):
    """The worked example is all reproduced, and the paper's own counts come back from its cells."""
    wanted = "On all problems, by IGD, AnD is best in 30 cases."  # Section V-A
    monkeypatch.setattr(verdicts, "STATEMENTS", [s for s in STATEMENTS if s.sentence == wanted])
    found = verdicts.judge(made_up(paper, tmp_path, as_printed))
    assert found["verdict"].tolist() == ["reproduced"] * 11
    (row,) = verdicts.on_experiments(found).itertuples()
    assert (row.paper, row.printed_tables, row.ours, row.interval) == ("30", "30", "30", "30 to 30")
    assert row.reproduced_if_exchanged == 0


def test_a_worked_example_that_differs_is_not_reproduced(monkeypatch):
    monkeypatch.setitem(verdicts.worked_example.PRINTED_DENSITIES, "C", 0.5001)
    failed = [row["claim"] for row in verdicts._worked_example() if row["verdict"] != "reproduced"]
    assert failed == ["The density of C is 0.5001."]


@pytest.mark.parametrize(
    ("means", "places", "counted", "shown"),
    [
        ([0, 0, 0], (1, 1), 3, "1 to 3, a tie"),
        ([0, 0, 0], (3, 3), 1, "1 to 3, a tie"),
        ([0, 0, 0], (1, 2), 3, "1 to 3, a tie"),
        ([0, 0, 0], (2, 3), 1, "1 to 3, a tie"),
        ([1, 1, 0], (3, 3), 2, "2 to 3, a tie"),
        ([1, 1, 0], (2, 2), 3, "2 to 3, a tie"),
        ([1, 2, 0], (1, 1), 2, "2"),
    ],
)
def test_a_tie_counts_as_the_place_farthest_from_the_papers(means, places, counted, shown, paper):
    statement = Place(section="V", by="IGD", algorithm="A", place=places[0], down_to=places[1])
    evidence = evidence_of(paper, [means])
    assert (statement.measure(evidence)[0], statement.shown(evidence)) == (counted, shown)
