"""What the words of a claim mean."""

from maoea.paper.findings.predictions import NORMALISED as RIVAL

__all__ = ["BOTH", "RIVAL", "SCORES", "is_above", "outcomes", "places"]

BOTH = "hv", "igd_plus"
SCORES = *BOTH, "igd"


def places(contest, name, *scores):
    return {contest.place(name, score) for score in scores}


def outcomes(contest, name, other, *scores):
    return {contest.lead(name, other, score).outcome for score in scores}


def is_above(contest, name, other, *scores):
    return all(ranks[name] < ranks[other] for ranks in map(contest.ranks, scores))
