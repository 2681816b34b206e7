"""Contests and predictions, on made-up scores whose outcome is known by counting."""

from itertools import product

import numpy as np
import pytest
from scipy import stats

from maoea.paper.findings import mixtures, predictions, true_front
from maoea.paper.findings.contest import Contest
from maoea.paper.findings.predictions import CONFIRMED, REFUTED, UNDECIDED
from maoea.report.scores import committed_scores

MAF = [f"MaF{k}" for k in (1, 2, 3, 4, 5, 6, 8, 9, 13, 14, 15)]
NOISE = np.arange(10) / 100


def made_up(names, cost, problems=MAF):
    """`cost(name, problem, indicator)` is a whole number, and smaller is better, for HV too."""

    def runs(name, case, indicator):
        return (cost(name, case[0], indicator) + NOISE) * (-1 if indicator == "hv" else 1)

    cases = tuple((problem, m) for problem in problems for m in (5, 10))
    return Contest(names=tuple(names), cases=cases, runs=runs)


def test_narrowing_keeps_every_filter_and_refuses_to_leave_nothing():
    beyond = Contest.of(committed_scores("beyond"), "comparison")
    assert len(beyond.only("Minus").only(m=5).cases) == 13
    assert {name for name, _ in beyond.only("DTLZ").cases} == {"DTLZ5", "DTLZ6", "DTLZ7"}
    assert made_up("AB", lambda *_: 0).only("MaF1").cases == (("MaF1", 5), ("MaF1", 10))
    for narrow in (lambda: beyond.only("minus"), lambda: beyond.only("RE").only(m=15)):
        with pytest.raises(ValueError, match="at least one instance"):
            narrow()


@pytest.mark.parametrize("indicator", ["igd", "hv"])
def test_ranks_and_counts(indicator):
    costs = {"A": [1, 1, 3], "B": [2, 3, 1], "C": [3, 2, 2]}
    contest = made_up("ABC", lambda name, problem, _: costs[name]["xyz".index(problem)], "xyz")
    assert contest.ranks(indicator) == pytest.approx({"A": 5 / 3, "B": 2, "C": 7 / 3})
    assert [contest.place(name, indicator) for name in "ABC"] == [1, 2, 3]
    lead = contest.lead("A", "C", indicator)
    assert contest.tests_won("A", "C", indicator) == (4, 2) and lead.wins == 4
    assert lead.by_problem.chance == pytest.approx(2 / 3)
    assert lead.gain == pytest.approx(1 / 2.045)  # the median instance has 1.045 against 2.045


def test_the_chance_is_mann_and_whitneys():
    rng = np.random.default_rng(0)
    runs = {"A": rng.integers(5, size=9), "B": rng.integers(5, size=9)}
    contest = Contest(names=("A", "B"), cases=(("x", 3),), runs=lambda name, *_: runs[name])
    expected = stats.mannwhitneyu(runs["A"], runs["B"]).statistic / 81
    assert contest.lead("A", "B", "hv").by_problem.chance == pytest.approx(expected)


@pytest.mark.parametrize(("loses_on", "outcome"), [([], "ahead"), (["DTLZ1"], "not shown")])
def test_the_weaker_of_the_tests_by_problem_and_by_front_decides(loses_on, outcome):
    def cost(name, problem, _):
        return 1 if name == "B" else 2 if problem in loses_on else 0

    papers = [*(f"DTLZ{k}" for k in range(1, 5)), *(f"WFG{k}" for k in range(1, 10))]
    contest = made_up("AB", cost, papers)
    lead, wins = contest.lead("A", "B", "igd"), 6 - len(loses_on)
    assert lead.by_problem.p < 0.01 and lead.outcome == outcome
    assert lead.p == lead.by_front.p == pytest.approx(stats.binomtest(wins, 6).pvalue)
    assert contest.lead("B", "A", "igd").outcome == outcome.replace("ahead", "behind")


def test_by_front_the_problems_that_share_one_weigh_as_much_as_any_other():
    def cost(name, problem, _):
        return int((name == "A") == (problem in ("DTLZ1", "WFG1")))

    contest = made_up("AB", cost, ["DTLZ1", "WFG1", "WFG4", "WFG5", "WFG6"])
    assert contest.ranks("igd") == pytest.approx({"A": 7 / 5, "B": 8 / 5})
    assert contest.ranks("igd", by_front=True) == pytest.approx({"A": 5 / 3, "B": 4 / 3})
    assert contest.place("A", "igd", by_front=True) == 2


def test_the_interval_of_a_share_is_scipys_bootstrap_of_whole_problems():
    shares = dict(zip(MAF, np.linspace(0, 1, 11), strict=True))

    def cost(name, problem, _):
        return 2 - {mixtures.AND: 0, mixtures.RIVAL: 1}.get(name, shares[problem])

    found = mixtures.share_of_gap(made_up([], cost), "between", "igd")
    expected = stats.bootstrap([list(shares.values())], np.median, method="percentile", rng=0)
    assert found == pytest.approx((0.5, *expected.confidence_interval))


def test_instances_on_which_ands_hv_is_zero_decide_no_share():
    volumes = {mixtures.AND: [0, 0, 0.2], "between": [0.9, 0.9, 0.3], mixtures.RIVAL: [1, 1, 0.6]}
    contest = Contest(
        names=tuple(volumes),
        cases=(("x", 0), ("y", 1), ("z", 2)),
        runs=lambda name, case, _: np.array([volumes[name][case[1]]]),
    )
    assert mixtures.share_of_gap(contest, "between", "hv").median == pytest.approx(0.25)


def test_the_hv_of_a_true_front_is_nearly_that_of_its_simplex():
    # MaF14's front cuts a simplex of volume 1 / m! from the box, whose sides are 1.1.
    assert true_front.hypervolume(("MaF14", 3)) == pytest.approx(1 - 1 / 6 / 1.1**3, rel=0.03)


def test_like_units_replace_only_the_cells_that_were_run_so():
    given = made_up("AB", lambda *_: 1, "xy")
    both = given.with_like_units(made_up(["A like units"], lambda *_: 5, "x"))
    first = [both.runs(name, (problem, 5), "igd")[0] for name in "AB" for problem in "xy"]
    assert first == [5, 1, 1, 1]


@pytest.mark.parametrize(
    ("wins_by_hv", "wins_by_igd_plus", "wins_by_igd", "first", "second"),
    [  # Of eleven problems. By the binomial test, 10 gives p = 0.012, and 9 gives 0.065.
        (10, 11, 1, CONFIRMED, CONFIRMED),
        (9, 11, 2, UNDECIDED, UNDECIDED),
        (11, 1, 10, REFUTED, REFUTED),
    ],
)
def test_predictions_on_normalising(wins_by_hv, wins_by_igd_plus, wins_by_igd, first, second):
    wins = {"hv": wins_by_hv, "igd_plus": wins_by_igd_plus, "igd": wins_by_igd}

    def cost(name, problem, indicator):
        return 1 if name == "AnD" else 0 if MAF.index(problem) < wins[indicator] else 2

    contest = made_up([predictions.NORMALISED, "AnD"], cost)
    assert predictions.normalised_wins(contest).outcome == first
    assert predictions.and_wins_by_igd(contest).outcome == second


@pytest.mark.parametrize(
    ("as_given", "with_like_units", "outcome"),
    [(2, 2, CONFIRMED), (2, 0, UNDECIDED), (0, 2, REFUTED)],
)
def test_the_prediction_on_reference_vectors_needs_all_four(as_given, with_like_units, outcome):
    costs = {"AnD": 1, "RVEA": as_given, "RVEA like units": with_like_units}

    def cost(name, *_):
        return costs.get(name, 3)

    comparison = made_up([*predictions.WITH_VECTORS, "AnD"], cost)
    units = made_up(["RVEA like units", "AnD"], cost, ["MaF4", "MaF5", "MaF6"])
    assert predictions.and_ranks_above_reference_vectors(comparison, units).outcome == outcome


@pytest.mark.parametrize(("on_maf9", "outcome"), [(0, CONFIRMED), (1, UNDECIDED), (2, REFUTED)])
def test_the_prediction_on_dominance_needs_all_four(on_maf9, outcome):
    def cost(name, problem, _):
        return 1 if name == "AnD" else on_maf9 if problem == "MaF9" else 0

    contest = made_up([predictions.DOMINANCE_FIRST, "AnD"], cost)
    assert predictions.dominance_helps_on_degenerate_fronts(contest).outcome == outcome


def mixed(cost):
    """`cost` takes the four switches as 0 or 1."""
    costs = {
        mixtures.mixture(*np.compress(on, mixtures.SWITCHES)): cost(*on)
        for on in product([0, 1], repeat=4)
    }
    return made_up(list(costs), lambda name, *_: costs[name])


def test_effects_and_interactions_of_made_up_switches():
    contest = mixed(lambda t, d, a, n: 20 - t + 5 * a * (1 - n))
    chances = [mixtures.effect(contest, s, "igd").by_problem.chance for s in mixtures.SWITCHES]
    assert chances == [1, 0.5, 0.25, 0.75]
    assert mixtures.effect(contest, "no angles", "igd", on=["nearest"]).gain == 0
    assert mixtures.effect(contest, "no angles", "igd", off=["nearest"]).outcome == "behind"
    assert mixtures.interaction(contest, "tournament", "nearest", "igd").outcome == "not shown"
    assert predictions.the_tournament_raises_hv(contest).outcome == CONFIRMED
    assert predictions.the_nearest_neighbour_does_the_work_of_the_angles(contest)[2] == CONFIRMED
    opposite = mixed(lambda t, d, a, n: 20 + t + 5 * a * n)
    assert predictions.the_tournament_raises_hv(opposite).outcome == REFUTED
    assert predictions.the_nearest_neighbour_does_the_work_of_the_angles(opposite)[2] == REFUTED


@pytest.mark.parametrize(
    ("by_tournament", "by_nearest", "outcome"),
    [(4, 4, CONFIRMED), (2, 2, REFUTED), (6, 2, REFUTED)],
)
def test_the_smallest_change_must_close_most_of_the_gap(by_tournament, by_nearest, outcome):
    rest = 10 - by_tournament - by_nearest
    contest = mixed(lambda t, d, a, n: 20 - by_tournament * t - by_nearest * n - rest * d)
    for score in ("hv", "igd_plus"):
        closed = mixtures.gap_closed(contest, predictions.TWO_CHANGES, score)
        assert closed == pytest.approx(1 - rest / 10)
    assert predictions.two_changes_close_most_of_the_gap(contest).outcome == outcome
