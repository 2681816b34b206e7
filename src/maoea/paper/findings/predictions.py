"""Seven predictions for MaF, each with its test.

The first four were committed before any algorithm was scored on MaF. The last three were committed
after the mixtures had run on the paper's problems, and before they ran on MaF. "The test" is the
two-sided sign-flip test over the eleven problems, at 0.05. A prediction is confirmed only if each
of its parts passes, so its tests need no correction. It is refuted if any part goes the other way.
"""

from collections.abc import Iterable
from typing import NamedTuple

from maoea.paper.findings import mixtures
from maoea.paper.findings.contest import Contest, Lead
from maoea.report.text import listed

CONFIRMED, REFUTED, UNDECIDED = "confirmed", "refuted", "undecided"
NORMALISED, DOMINANCE_FIRST = "SPEA2+SDE normalised", "AnD dominance first"
TWO_CHANGES = mixtures.mixture("tournament", "nearest")
WITH_VECTORS = ("RVEA", "MOEA/D", "MOMBI-II", "MOEA/DD")
_BOTH = {"hv": "HV", "igd_plus": "IGD+"}
_SIGNS = {"ahead": 1, "not shown": 0, "behind": -1}


class Prediction(NamedTuple):
    says: str
    found: str
    outcome: str


def judged(maf: Contest, units: Contest, mixed: Contest) -> list[Prediction]:
    return [
        normalised_wins(maf),
        and_wins_by_igd(maf),
        and_ranks_above_reference_vectors(maf, units),
        dominance_helps_on_degenerate_fronts(maf),
        two_changes_close_most_of_the_gap(mixed),
        the_tournament_raises_hv(mixed),
        the_nearest_neighbour_does_the_work_of_the_angles(mixed),
    ]


def normalised_wins(maf: Contest) -> Prediction:
    leads = {title: maf.lead(NORMALISED, "AnD", score) for score, title in _BOTH.items()}
    return _by_the_test("By HV and by IGD+, normalised SPEA2+SDE beats AnD.", leads)


def and_wins_by_igd(maf: Contest) -> Prediction:
    leads = {"IGD": maf.lead("AnD", NORMALISED, "igd")}
    return _by_the_test("By IGD, AnD beats normalised SPEA2+SDE.", leads)


def and_ranks_above_reference_vectors(maf: Contest, units: Contest) -> Prediction:
    """Refuted if one of the four has as good a mean rank, among the eight. Otherwise confirmed if
    the test puts AnD ahead of each, and still does when they have like units on MaF4 to MaF6.
    """
    found = []
    is_ahead = True
    for contest in (maf, maf.with_like_units(units)):
        ranks = contest.ranks("igd_plus")
        found.append((ranks["AnD"], min(ranks[name] for name in WITH_VECTORS)))
        is_ahead &= all(contest.lead("AnD", n, "igd_plus").outcome == "ahead" for n in WITH_VECTORS)
    (ours, theirs), (ours_alike, theirs_alike) = found
    return Prediction(
        "By IGD+, AnD ranks above RVEA, MOEA/D, MOMBI-II and MOEA/DD, also with like units.",
        f"Its mean rank is {ours:.2f}, and their best {theirs:.2f}. With like units, it is"
        f" {ours_alike:.2f}, and their best {theirs_alike:.2f}.",
        REFUTED if theirs <= ours else CONFIRMED if is_ahead else UNDECIDED,
    )


def dominance_helps_on_degenerate_fronts(maf: Contest) -> Prediction:
    """Four problems are too few for the test, so each goes by the rank-sum tests of its instances.
    It is helped if more of them are significantly better than worse, and hurt if more are worse.
    """
    problems = "MaF6", "MaF8", "MaF9", "MaF13"
    counts = [maf.only(name).tests_won(DOMINANCE_FIRST, "AnD", "igd_plus") for name in problems]
    return Prediction(
        "By IGD+, the option dominance=first helps AnD on each of MaF6, 8, 9 and 13.",
        f"Instances won and lost: {listed(f'{better}:{worse}' for better, worse in counts)}.",
        _outcome(better - worse for better, worse in counts),
    )


def two_changes_close_most_of_the_gap(mixed: Contest) -> Prediction:
    """Refuted if they close at most half by either score, or if one switch alone closes more than
    half by both. Otherwise confirmed if the test also puts them ahead of AnD by both.
    """

    def closes_most(name: str) -> bool:
        return all(mixtures.gap_closed(mixed, name, score) > 0.5 for score in _BOTH)

    singles = [mixtures.mixture(switch) for switch in mixtures.SWITCHES]
    leads = {title: mixed.lead(TWO_CHANGES, mixtures.AND, score) for score, title in _BOTH.items()}
    says, found, outcome = _by_the_test(
        "The smallest change to AnD that closes most of the gap, by HV and by IGD+, is the"
        " tournament with the nearest neighbour.",
        leads,
    )
    if closes_most(TWO_CHANGES) and not any(map(closes_most, singles)):
        said = "It closes most of it by both scores, and no single switch does."
        others = [mixtures.mixture("nearest", switch) for switch in ("no angles", "dominance")]
        if all(map(closes_most, others)):
            said += " But two other changes of that size do too."
        return Prediction(says, f"{said} {found}", outcome)
    return Prediction(says, f"It is not the smallest such change. {found}", REFUTED)


def the_tournament_raises_hv(mixed: Contest) -> Prediction:
    leads = {"HV": mixtures.effect(mixed, "tournament", "hv")}
    return _by_the_test("Over all mixtures, the tournament raises HV.", leads)


def the_nearest_neighbour_does_the_work_of_the_angles(mixed: Contest) -> Prediction:
    leads = {t: mixtures.interaction(mixed, "no angles", "nearest", s) for s, t in _BOTH.items()}
    says = "By HV and by IGD+, losing the angles costs less with the nearest neighbour."
    return _by_the_test(says, leads)


def _by_the_test(says: str, leads: dict[str, Lead]) -> Prediction:
    found = listed(
        f"{lead.by_problem.chance:.2f} by {title} (p = {lead.p:.2g})"
        for title, lead in leads.items()
    )
    outcome = _outcome(_SIGNS[lead.outcome] for lead in leads.values())
    return Prediction(says, f"The chance is {found}.", outcome)


def _outcome(parts: Iterable[int]) -> str:
    """Each part is positive if it is for the prediction, and negative if it is against."""
    worst = min(parts)
    if worst < 0:
        return REFUTED
    return CONFIRMED if worst > 0 else UNDECIDED
