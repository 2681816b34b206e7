"""What should a user try? Each claim of our text, and the condition that makes it true."""

from itertools import product

import numpy as np

from maoea.paper.findings.contest import Contest
from maoea.paper.findings.predictions import DOMINANCE_FIRST, WITH_VECTORS
from maoea.report.scores import committed_scores

from findings.words import BOTH, RIVAL, SCORES, is_above, outcomes, places

SCALED = "SPEA2+SDE scaled"


def of_advice(experiment):
    return Contest.of(committed_scores("advice"), experiment)


def checks(results):
    # The paper's problems, with 2 to 15 objectives.
    every_m = results.given_units.joined(of_advice("few_objectives"))
    for part in (_first_choice, _others, _constraints, _units):
        yield from part(results, every_m)


def _first_choice(results, every_m):
    three = every_m.between(RIVAL, "AnD", "NSGA-III")
    nine = [*results.maf.names, RIVAL]
    yield (
        "It ranks above AnD and NSGA-III by HV with 2, 3, 5, 10 and 15 objectives",
        all(three.only(m=m).place(RIVAL, "hv") == 1 for m in (2, 3, 5, 10, 15)),
    )
    yield "above all eight on MaF", places(results.maf.between(*nine), RIVAL, *SCORES) == {1}
    kinds = [results.maf, *(results.beyond.only(kind) for kind in ("Minus", "DTLZ", "RE"))]
    yield (
        "ranks first on each kind of problem without constraints",
        all(places(kind.between(*nine), RIVAL, *BOTH) == {1} for kind in kinds)
        and places(of_advice("engineering"), RIVAL, *BOTH) == {1},  # there without scale=True
    )
    maf = results.maf.between(*nine)
    lags = {}  # its IGD+, as a multiple of the best algorithm's
    for contest in (maf, results.given_units, results.beyond, results.artificial_constraints):
        best = np.min([contest.means(name, "igd_plus") for name in nine], axis=0)
        lags |= zip(contest.cases, contest.means(RIVAL, "igd_plus") / best, strict=True)
    worst_case = max((case for case in lags if case[1] > 3), key=lags.get)
    yield "On MaF14 with 15 its HV is 0", maf.only("MaF14", m=15).mean(RIVAL, "hv") == 0
    yield "With many objectives, its worst case is MaF6 with 10", worst_case == ("MaF6", 10)
    yield (
        "With 10 or 15 objectives it is seventh or eighth of nine by IGD+ on MaF6 and MaF14",
        all(
            maf.only(name, m=m).place(RIVAL, "igd_plus") in (7, 8)
            for name, m in product(("MaF6", "MaF14"), (10, 15))
        ),
    )
    volumes = [
        every_m.runs(RIVAL, case, "hv") for case in (("DTLZ4", 2), ("DTLZ4", 3), ("WFG2", 15))
    ]
    yield (
        "It can lose part of the front, on DTLZ4 with 2 or 3 objectives and on WFG2",
        all(runs.min() < 0.9 * runs.max() for runs in volumes),
    )


def _others(results, every_m):
    budgets, beyond = results.budgets, results.beyond
    yield "With 30,000 it ranks below AnD", is_above(budgets[30_000], "AnD", "NSGA-III", *SCORES)
    yield (
        "It has the best IGD against the random set at every budget",
        all(contest.place("Two_Arch2", "igd") == 1 for contest in budgets.values()),
    )
    yield (
        "It is in the worse half by HV on the paper's problems, with or without constraints",
        all(c.place("Two_Arch2", "hv") > 5 for c in (results.fair, results.artificial_constraints)),
    )
    five = [*WITH_VECTORS, "NSGA-III"]
    yield (
        "It ranks above the five algorithms with reference vectors on inverted fronts",
        all(is_above(beyond.only("Minus"), "AnD", name, *BOTH) for name in five),
    )
    yield (
        "significantly ahead of four of the five methods with reference vectors, all but NSGA-III",
        [outcomes(beyond, "AnD", name, *BOTH) for name in five]
        == [{"ahead"}] * 4 + [{"not shown"}],
    )
    nine = beyond.only("DTLZ").between(*beyond.names, RIVAL)
    yield "on DTLZ5–7 it is eighth of nine by HV", nine.place("AnD", "hv") == 8
    yield (
        "it fails on DTLZ3 with 10 or 15 objectives",
        all(every_m.only("DTLZ3", m=m).mean("AnD", "hv") < 0.5 for m in (10, 15)),
    )
    yield (
        "It beats plain AnD on all three RE problems",
        all(of_advice("engineering").tests_won(DOMINANCE_FIRST, "AnD", i) == (3, 0) for i in BOTH),
    )
    yield (
        "and on most problems with two or three objectives",
        all(
            of_advice("few_objectives").lead(DOMINANCE_FIRST, "AnD", i).wins > 2 / 3 * 26
            for i in BOTH
        ),
    )
    multimodal = Contest.of(committed_scores("fair"), "dominance").only("DTLZ1", "DTLZ3")
    counts = [multimodal.tests_won(DOMINANCE_FIRST, "AnD", score) for score in BOTH]
    yield (
        "It hurts on DTLZ1 and DTLZ3 with many objectives",
        all(worse > better for better, worse in counts),
    )


def _constraints(results, _):
    artificial, real = results.artificial_constraints, results.real_constraints
    truss = real.only("CRE21")
    yield (
        "On CRE21, four algorithms reach under half of the best HV",
        all(
            truss.mean(name, "hv") < truss.mean(RIVAL, "hv") / 2
            for name in ("RVEA", "MOEA/D", "MOEA/DD", "MOMBI-II")
        ),
    )
    yield (
        "RVEA ranks first by HV on the paper's three artificial problems, and last on the eight",
        (artificial.place("RVEA", "hv"), real.place("RVEA", "hv")) == (1, 9),
    )
    yield (
        "Two_Arch2 and the rival rank best by HV, and the rival by IGD+. No test separates them",
        (real.place("Two_Arch2", "hv"), real.place(RIVAL, "hv")) == (1, 2)
        and real.place(RIVAL, "igd_plus") == 1
        and outcomes(real, "Two_Arch2", RIVAL, *BOTH) == {"not shown"},
    )
    best = np.max([real.means(name, "hv") for name in real.names], axis=0)
    yield (
        "On each constrained engineering problem, the rival's HV is within 2% of the best",
        (real.means(RIVAL, "hv") > 0.98 * best).all(),
    )
    yield "RVEA and NSGA-III lead on the artificial ones", artificial.place("NSGA-III", "hv") == 2
    yield (
        "significantly ahead of AnD and NSGA-III",
        all(outcomes(real, "Two_Arch2", name, *BOTH) == {"ahead"} for name in ("AnD", "NSGA-III")),
    )
    yield (
        "by HV both are among the last three on the artificial ones",
        all(artificial.place(name, "hv") > 6 for name in (RIVAL, "Two_Arch2")),
    )


def _units(results, every_m):
    def gains(name, *sizes):
        """What like units add to the mean HV on WFG."""
        like, given = results.like_units.only("WFG"), results.given_units.only("WFG")
        return [like.only(m=m).mean(name, "hv") - given.only(m=m).mean(name, "hv") for m in sizes]

    helped = "RVEA", "SPEA2+SDE", "MOEA/D", "MOEA/DD"
    yield (
        "that helps RVEA, SPEA2+SDE, MOEA/D and MOEA/DD",
        all(gain > 0 for name in helped for gain in gains(name, 5, 10, 15)),
    )
    yield (
        "next to no difference to Two_Arch2, and it hurts MOMBI-II with 10 or 15",
        all(abs(gain) < 0.01 for gain in gains("Two_Arch2", 5, 10, 15))
        and all(gain < -0.01 for gain in gains("MOMBI-II", 10, 15)),
    )
    some = [every_m.only(m=m) for m in (3, 5, 10)]
    yield (
        "it helps SPEA2+SDE with 3 to 10 objectives, but with 15 it hurts on most problems",
        all(contest.mean(SCALED, "hv") > contest.mean("SPEA2+SDE", "hv") for contest in some)
        and every_m.only(m=15).tests_won(SCALED, "SPEA2+SDE", "hv")[1] > 13 / 2,
    )
