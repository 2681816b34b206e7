"""Why does AnD win or lose? Each claim of our text, and the condition that makes it true."""

from itertools import product

import numpy as np

from maoea.paper.findings import predictions, true_front
from maoea.paper.findings.mixtures import (
    AND,
    HALVES,
    KTH_AGAIN,
    NEAREST_ONCE,
    effect,
    interaction,
    mixture,
    share_of_gap,
)
from maoea.paper.findings.predictions import CONFIRMED, UNDECIDED

from findings.words import BOTH, RIVAL, SCORES, is_above, outcomes, places

SETS = "", "_paper", "_shrunk", "_faces"


def checks(results):
    for part in (_settings_and_units, _rival, _mixtures, _budget, _maf):
        yield from part(results)


def _settings_and_units(results):
    fair, given, like = results.fair, results.given_units, results.like_units
    ranks = given.ranks("hv")
    yield (
        "AnD is only level with SPEA2+SDE by HV",
        abs(ranks["AnD"] - ranks["SPEA2+SDE"]) < 0.05
        and given.place("AnD", "hv") <= 2
        and given.place("AnD", "hv", by_front=True) == 1,
    )
    every = ["hv", *(score + ending for score, ending in product(("igd", "igd_plus"), SETS))]
    yield "It stays among the best three by every score", places(fair, "AnD", *every) <= {1, 2, 3}
    winners = {min(fair.names, key=fair.ranks(f"igd{ending}").get) for ending in SETS}
    yield "the winner by IGD depends on the reference set", len(winners) > 1
    yield "With the same range, AnD falls to fourth", like.place("AnD", "hv") == 4
    gains = {name: like.mean(name, "hv") - given.mean(name, "hv") for name in like.names}
    yield (
        "AnD's own scores hardly move: it is RVEA, SPEA2+SDE, MOEA/D and MOEA/DD that gain",
        abs(gains["AnD"]) < 0.005
        and {name for name in gains if gains[name] > 0.005}
        == {"RVEA", "SPEA2+SDE", "MOEA/D", "MOEA/DD"},
    )
    yield (
        "SPEA2+SDE ranks first by HV and IGD+, also if the fronts weigh alike",
        places(like, "SPEA2+SDE", *BOTH) == places(like, "SPEA2+SDE", *BOTH, by_front=True) == {1},
    )
    yield (
        "Its lead over AnD is significant by IGD+",
        [like.lead("SPEA2+SDE", "AnD", score).outcome for score in BOTH] == ["not shown", "ahead"],
    )
    lead = results.parts.lead("AnD", "AnD not normalised", "hv")
    yield (
        "Normalising mostly helps AnD, but not significantly",
        lead.wins > 39 / 2 and lead.outcome == "not shown",
    )


def _rival(results):
    def lead(score):
        return results.parts.lead(RIVAL, "AnD", score)

    yield (
        "only the one by IGD+ is significant",
        (lead("hv").outcome, lead("igd_plus").outcome) == ("not shown", "ahead")
        and all(0 < lead(score).gain < 0.1 and lead(score).wins > 2 / 3 * 39 for score in BOTH),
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


def _closes_most(contest, name):
    return all(share_of_gap(contest, name, score).median > 0.5 for score in BOTH)


def _mixtures(results):
    suites = papers, maf = results.mixtures, results.maf_mixtures
    fine = mixture("nearest")
    with_tournament = mixture("nearest", "tournament")
    without_angles = mixture("nearest", "no angles")
    with_both = mixture("nearest", "tournament", "no angles")

    coarse = [name for name in papers.names if not name.endswith("nearest")]
    yield (
        "Only mixtures with the fine density close most of the gap on both suites",
        not any(
            all(share_of_gap(suite, name, score).median > 0.5 for suite in suites)
            for name, score in product(coarse, BOTH)
        )
        and all(_closes_most(suite, with_tournament) for suite in suites),
    )
    yield (
        "One mixture does without remeasuring, but only on MaF",
        [[name for name in coarse if _closes_most(suite, name)] for suite in suites]
        == [[], [mixture("tournament", "dominance", NEAREST_ONCE)]],
    )
    yield (
        "Remeasuring alone changes little, and the nearest neighbour alone does harm",
        all(
            abs(share_of_gap(suite, mixture(KTH_AGAIN), score).median) < 0.05
            for suite, score in product(suites, BOTH)
        )
        and all(share_of_gap(papers, mixture(NEAREST_ONCE), score).high < 0 for score in BOTH),
    )
    nearly = [
        name
        for name in coarse
        if all(share_of_gap(suite, name, "igd_plus").median > 0.35 for suite in suites)
    ]
    yield "Some other mixtures close nearly half of the gap on both suites", len(nearly) >= 2
    halved = [mixture("tournament", "dominance", "no angles", half) for half in HALVES]
    yield (
        "Take either half from the rival, and its lead by HV is gone",
        all(share_of_gap(suite, name, "hv").median < 0 for suite, name in product(suites, halved)),
    )
    yield (
        "The fine density is not enough",
        all(0 < share_of_gap(suite, fine, s).median < 0.6 for suite, s in product(suites, BOTH)),
    )

    def best_partner(suite, score):
        shares = {
            other: share_of_gap(suite, mixture("nearest", other), score).median
            for other in ("tournament", "dominance", "no angles")
        }
        return max(shares, key=shares.get)

    yield (
        "Beside it, the tournament helps most on the paper's problems, and no angles on MaF",
        {best_partner(papers, score) for score in BOTH} == {"tournament"}
        and {best_partner(maf, score) for score in BOTH} == {"no angles"},
    )
    added = [maf.lead(with_both, without_angles, score) for score in BOTH]
    yield (
        "On MaF the tournament adds nothing to that",
        all(lead.outcome == "not shown" and abs(lead.gain) < 0.005 for lead in added),
    )
    yield (
        "With both, the whole gap closes on both suites",
        all(
            abs(share_of_gap(suite, with_both, score).median - 1) < 0.03
            for suite, score in product(suites, BOTH)
        ),
    )
    yield (
        "By IGD, that mixture is worse than AnD on most of the paper's instances",
        papers.lead(AND, with_both, "igd").wins > 39 / 2,
    )
    yield (
        "With the angles kept, it closes less of the gap",
        all(
            share_of_gap(suite, with_tournament, score).median
            < share_of_gap(suite, with_both, score).median
            for suite, score in product(suites, BOTH)
        ),
    )
    yield (
        "With AnD's density, dropping the angles usually does harm",
        all(
            effect(suite, "no angles", score, off=["nearest"]).gain < 0
            for suite, score in product(suites, SCORES)
        ),
    )
    with_angles = papers.means(mixture("tournament", "nearest"), "igd")
    without = papers.means(mixture("tournament", "no angles", "nearest"), "igd")
    yield (
        "With fitter parents, IGD gets worse on most of the paper's instances",
        (without > with_angles).mean() > 0.5,
    )
    yield (
        "With the fine one, no harm is significant",
        all(
            effect(suite, "no angles", score, on=["nearest"]).outcome != "behind"
            for suite, score in product(suites, SCORES)
        ),
    )
    yield (
        "This interaction is significant on both suites",
        all(
            interaction(suite, "no angles", "nearest", score).outcome == "ahead"
            for suite, score in product(suites, BOTH)
        ),
    )


def _budget(results):
    long = results.budgets[300_000]
    by_hv, by_igd_plus = (long.lead(RIVAL, "AnD", score) for score in BOTH)
    usual_hv, usual_igd_plus = (results.parts.lead(RIVAL, "AnD", score).gain for score in BOTH)
    yield (
        "300,000 evaluations shrink the gap by HV but hardly that by IGD+",
        0 < by_hv.gain < 0.6 * usual_hv and by_igd_plus.gain > 0.8 * usual_igd_plus,
    )
    yield "Neither gap is then significant", outcomes(long, RIVAL, "AnD", *BOTH) == {"not shown"}
    yield (
        "NSGA-III ranks first by HV and IGD+, and is not shown to differ from the rival",
        places(long, "NSGA-III", *BOTH) == {1}
        and outcomes(long, "NSGA-III", RIVAL, *BOTH) == {"not shown"},
    )
    yield (
        "If the fronts weigh alike, it is fourth by IGD+, and AnD ranks above the rival by HV",
        long.place("NSGA-III", "igd_plus", by_front=True) == 4
        and long.place("AnD", "hv", by_front=True) < long.place(RIVAL, "hv", by_front=True),
    )


def _maf(results):
    maf = results.maf
    judged = predictions.judged(maf, results.maf_units, results.maf_mixtures)
    yield (
        "Three predictions are confirmed, the interaction among them, and four are undecided",
        [each.outcome for each in judged]
        == [CONFIRMED, UNDECIDED, UNDECIDED, UNDECIDED, CONFIRMED, UNDECIDED, CONFIRMED],
    )
    alike = maf.with_like_units(results.maf_units)
    yield (
        "With like units, the third prediction is false as worded",
        any(is_above(alike, name, "AnD", "igd_plus") for name in predictions.WITH_VECTORS),
    )
    yield "The rival is significantly ahead", outcomes(maf, RIVAL, "AnD", *BOTH) == {"ahead"}
    yield (
        "normalising makes no significant difference to SPEA2+SDE here",
        outcomes(maf, RIVAL, "SPEA2+SDE", *SCORES) == {"not shown"},
    )
    is_zero = maf.means("AnD", "hv") == 0
    yield (
        "AnD's HV is 0 on just MaF3, MaF14 and MaF15, where the true front's is not",
        list(is_zero) == [name in ("MaF3", "MaF14", "MaF15") for name, _ in maf.cases]
        and all(true_front.hypervolume(case) > 0 for case in maf.cases),
    )
    best = np.max([maf.means(name, "hv") for name in (*maf.names, RIVAL)], axis=0)
    tiny = [case for case in maf.cases if true_front.hypervolume(case) < 0.001]
    yield (
        "Even the true front's HV is tiny on MaF1, 4 and 15 with m = 10 and 15, and MaF8 with 15",
        set(tiny) == {*product(("MaF1", "MaF4", "MaF15"), (10, 15)), ("MaF8", 15)}
        and list(best < 0.001) == [case in tiny for case in maf.cases],
    )
