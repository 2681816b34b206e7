"""What each of the four switches between AnD and normalised SPEA2+SDE is worth."""

from collections.abc import Collection
from itertools import combinations

import numpy as np

from maoea.paper.findings.contest import Contest, Lead

SWITCHES = ("tournament", "dominance", "no angles", "nearest")  # see config/variants.py


def mixture(*switches: str) -> str:
    """The name of AnD with these switches on."""
    on = [switch for switch in SWITCHES if switch in switches]
    return " + ".join(["AnD", *on]) if on else "AnD from parts"


AND, RIVAL = mixture(), mixture(*SWITCHES)


def effect(
    contest: Contest,
    switch: str,
    indicator: str,
    on: Collection[str] = (),
    off: Collection[str] = (),
) -> Lead:
    """The lead that a switch gives, over the mixtures with the other switches `on` and `off`."""
    return contest.mean_lead(_pairs(switch, on, off), indicator)


def interaction(contest: Contest, switch: str, other: str, indicator: str) -> Lead:
    """Whether a switch helps more with the other on. With no difference, the chance is 0.5."""
    with_it = contest.chances(_pairs(switch, [other], []), indicator)
    without = contest.chances(_pairs(switch, [], [other]), indicator)
    return contest.tested(0.5 + (with_it - without) / 2, with_it - without)


def gap_closed(contest: Contest, name: str, indicator: str) -> float:
    """How much of the way from AnD to its rival a mixture goes, as a share.

    It is the median over the instances on which the rival is the better, so that no single failure
    decides it.
    """
    start, reached, end = (contest.means(each, indicator) for each in (AND, name, RIVAL))
    rival_leads = contest.gains((RIVAL, AND), indicator) > 0
    shares = (reached - start)[rival_leads] / (end - start)[rival_leads]
    return float(np.median(shares)) if len(shares) else np.nan


def _pairs(switch: str, on: Collection[str], off: Collection[str]) -> list[tuple[str, str]]:
    """The pairs of mixtures that differ by this switch alone."""
    free = [other for other in SWITCHES if other not in (switch, *on, *off)]
    settings = (chosen for count in range(len(free) + 1) for chosen in combinations(free, count))
    return [(mixture(switch, *on, *chosen), mixture(*on, *chosen)) for chosen in settings]
