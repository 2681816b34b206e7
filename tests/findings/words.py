"""What the words of a claim mean."""

from maoea.paper.claims import main_claims, verdicts
from maoea.paper.findings.predictions import NORMALISED as RIVAL

__all__ = ["BOTH", "RIVAL", "SCORES", "holds_if_exchanged", "is_above", "outcomes", "places"]

BOTH = "hv", "igd_plus"
SCORES = *BOTH, "igd"


def places(contest, name, *scores, by_front=False):
    return {contest.place(name, score, by_front) for score in scores}


def outcomes(contest, name, other, *scores):
    return {contest.lead(name, other, score).outcome for score in scores}


def is_above(contest, name, other, *scores):
    return all(ranks[name] < ranks[other] for ranks in map(contest.ranks, scores))


def holds_if_exchanged(scores):
    """For each main claim, the share of rivals whose runs, in AnD's place, would bear it out."""
    by_section = verdicts.evidence_by_section(scores)
    shares = []
    for claim in main_claims.MAIN_CLAIMS:
        exchanged = by_section[claim.checks[0].section].exchanged
        shares.append(main_claims.checks_passed(claim, exchanged).all(axis=0).mean())
    return shares
