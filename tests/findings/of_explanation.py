"""Why does AnD win or lose? Each phrase of our text, and the condition that makes it true."""

from itertools import combinations, product

from maoea.paper.findings import predictions
from maoea.paper.findings.mixtures import AND, SWITCHES, effect, gap_closed, interaction, mixture
from maoea.paper.findings.predictions import CONFIRMED, TWO_CHANGES, UNDECIDED

from findings.words import BOTH, RIVAL, SCORES, is_above, outcomes, places

SETS = "", "_paper", "_shrunk", "_faces"


def checks(results):
    for part in (_settings_and_units, _rival, _mixtures, _budget, _maf):
        yield from part(results)


def _settings_and_units(results):
    fair, given, like = results.fair, results.given_units, results.like_units
    ranks = given.ranks("hv")
    yield (
        "AnD is only level with SPEA2+SDE by HV, though still first by the paper's IGD",
        abs(ranks["AnD"] - ranks["SPEA2+SDE"]) < 0.05
        and given.place("AnD", "hv") <= 2
        and given.place("AnD", "igd_paper") == 1,
    )
    every = ["hv", *(score + ending for score, ending in product(("igd", "igd_plus"), SETS))]
    yield "It stays among the best three by every score", places(fair, "AnD", *every) <= {1, 2, 3}
    winners = {min(fair.names, key=fair.ranks(f"igd{ending}").get) for ending in SETS}
    yield "the winner by IGD depends on the reference set", len(winners) > 1
    gains = {name: like.mean(name, "hv") - given.mean(name, "hv") for name in like.names}
    yield (
        "AnD's own scores hardly move: it is RVEA, SPEA2+SDE, MOEA/D and MOEA/DD that gain",
        abs(gains["AnD"]) < 0.005
        and {name for name in gains if gains[name] > 0.005}
        == {"RVEA", "SPEA2+SDE", "MOEA/D", "MOEA/DD"},
    )
    yield "SPEA2+SDE ranks first by HV and IGD+", places(like, "SPEA2+SDE", *BOTH) == {1}
    yield (
        "Its lead over AnD is significant by IGD+",
        [like.lead("SPEA2+SDE", "AnD", score).outcome for score in BOTH] == ["not shown", "ahead"],
    )
    between = [name for name in like.names if like.place(name, "hv") in (2, 3)]
    yield (
        "AnD is fourth by HV, though it is not shown to be behind the second or the third",
        like.place("AnD", "hv") == 4
        and all(outcomes(like, name, "AnD", "hv") == {"not shown"} for name in between),
    )
    lead = results.parts.lead("AnD", "AnD not normalised", "hv")
    yield "Needing no scaling is still a merit", lead.wins > 39 / 2 and lead.outcome == "not shown"


def _rival(results):
    def lead(score):
        return results.parts.lead(RIVAL, "AnD", score)

    yield (
        "only the one by IGD+ is significant",
        (lead("hv").outcome, lead("igd_plus").outcome) == ("not shown", "ahead")
        and all(0 < lead(score).gain < 0.1 for score in BOTH),
    )
    found = [lead(f"igd_plus{ending}").outcome for ending in SETS]
    yield "It is so against three of the four reference sets", found.count("ahead") == 3
    yield (
        "IGD more often favours AnD, but not significantly",
        lead("igd").wins < 39 / 2 and lead("igd").outcome == "not shown",
    )
    yield "The rival gets significantly nearer to the front", lead("distance").outcome == "ahead"
    plain, plus = lead("igd_projected"), lead("igd_plus_projected")
    yield (
        "Projected IGD favours AnD, though not in the test by front",
        plain.by_problem.chance < 0.5 and plain.by_problem.p < 0.05 < plain.by_front.p,
    )
    yield (
        "projected IGD+ slightly but significantly favours the rival",
        plus.outcome == "ahead" and plus.gain < 0.02,
    )


def _closing_most(contest, count):
    """The sets of so many switches that close most of the gap by both scores."""
    return [
        set(switches)
        for switches in combinations(SWITCHES, count)
        if all(gap_closed(contest, mixture(*switches), score) > 0.5 for score in BOTH)
    ]


def _mixtures(results):
    mixed = results.mixtures
    by_hv, by_igd = (effect(mixed, "tournament", score) for score in ("hv", "igd"))
    yield "The tournament raises HV significantly", by_hv.outcome == "ahead" and by_hv.gain < 0.02
    yield "and tends to cost IGD", by_igd.gain < 0 and by_igd.outcome == "not shown"
    yield (
        "Dominance changes little",
        all(abs(effect(mixed, "dominance", score).gain) < 0.01 for score in SCORES),
    )
    gains = {(s, score): effect(mixed, s, score).gain for s, score in product(SWITCHES, BOTH)}
    yield (
        "The nearest neighbour has the largest effect",
        all(gains["nearest", score] >= abs(gain) for (_, score), gain in gains.items()),
    )
    yield (
        "most of that is an interaction with the angles, which is significant by all three scores",
        {interaction(mixed, "no angles", "nearest", score).outcome for score in SCORES} == {"ahead"}
        and all(
            effect(mixed, "nearest", score, off=["no angles"]).gain < gains["nearest", score] / 2
            for score in BOTH
        ),
    )
    without = [effect(mixed, "no angles", score, off=["nearest"]) for score in SCORES]
    yield (
        "dropping the angles costs much by every score, and significantly by IGD",
        all(lead.gain < -0.05 for lead in without) and without[2].outcome == "behind",
    )
    yield (
        "With the nearest, no loss from dropping them is shown",
        all(
            effect(contest, "no angles", score, on=["nearest"]).outcome != "behind"
            for contest, score in product((mixed, results.maf_mixtures), SCORES)
        ),
    )
    yield (
        "the tournament helps significantly less once the angles are gone",
        {interaction(mixed, "tournament", "no angles", s).outcome for s in BOTH} == {"behind"},
    )
    yield (
        "No single switch closes most of the gap to the rival by both HV and IGD+",
        not _closing_most(mixed, 1) and {"tournament", "nearest"} in _closing_most(mixed, 2),
    )
    dtlz3 = mixed.only("DTLZ3", m=15)
    yield (
        "They also cure AnD's failure on DTLZ3",
        dtlz3.mean(AND, "hv") < 0.5 and dtlz3.mean(TWO_CHANGES, "hv") > 0.9,
    )


def _budget(results):
    short, _, long = budgets = list(results.budgets.values())
    gaps = [contest.lead(RIVAL, "AnD", "hv").gain for contest in budgets]
    yield "By HV the rival's lead shrinks as the budget grows", gaps[0] > gaps[1] > gaps[2] > 0
    yield "AnD no longer fails on DTLZ3", 0.75 < long.only("DTLZ3").means("AnD", "hv").min() < 1
    usual, later = (contest.lead(RIVAL, "AnD", "igd_plus").gain for contest in budgets[1:])
    yield "By IGD+ the lead stays at", later > 0 and abs(later / usual - 1) < 0.1
    yield (
        "At neither of these budgets does a lead pass the test by front",
        all(
            c.lead(RIVAL, "AnD", score).by_front.p > 0.05
            for c, score in product((short, long), BOTH)
        ),
    )
    yield (
        "The rival ranks above AnD by HV and IGD+ at every budget, and AnD is second by IGD",
        all(is_above(c, RIVAL, "AnD", *BOTH) and c.place("AnD", "igd") == 2 for c in budgets),
    )
    yield (
        "NSGA-III ranks narrowly first by HV and IGD+, and is not shown to differ from the rival",
        places(long, "NSGA-III", *BOTH) == {1}
        and outcomes(long, "NSGA-III", RIVAL, *BOTH) == {"not shown"},
    )


def _maf(results):
    maf, mixed = results.maf, results.maf_mixtures
    found = [each.outcome for each in predictions.judged(maf, results.maf_units, mixed)]
    yield (
        "Three predictions are confirmed, and four are undecided",
        found == [CONFIRMED, UNDECIDED, UNDECIDED, UNDECIDED, CONFIRMED, UNDECIDED, CONFIRMED],
    )
    yield (
        "The rival beats AnD again",
        outcomes(maf, RIVAL, "AnD", *BOTH) == {"ahead"}
        and all(maf.lead(RIVAL, "AnD", score).gain > 0.1 for score in BOTH),
    )
    yield (
        "normalising makes no significant difference to SPEA2+SDE here",
        outcomes(maf, RIVAL, "SPEA2+SDE", *SCORES) == {"not shown"},
    )
    yield "AnD's lead by IGD is not seen again", maf.lead("AnD", RIVAL, "igd").wins < 33 / 2
    yield (
        "On MaF, dominance helps significantly by all three scores",
        {effect(mixed, "dominance", score).outcome for score in SCORES} == {"ahead"},
    )
    yield (
        "the nearest neighbour closes even more of the gap with either of the other two switches",
        all(
            gap_closed(mixed, mixture("nearest", other), score)
            > gap_closed(mixed, TWO_CHANGES, score)
            for other, score in product(("dominance", "no angles"), BOTH)
        ),
    )
    pairs = _closing_most(mixed, 2)
    yield (
        "It is the one switch in every pair that closes most of the gap",
        bool(pairs) and set.intersection(*pairs) == {"nearest"},
    )
