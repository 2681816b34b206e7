"""What each of the differences between AnD and normalised SPEA2+SDE is worth."""

from collections.abc import Collection
from itertools import combinations
from typing import NamedTuple

import numpy as np

from maoea.paper.findings.contest import Contest, Lead
from maoea.support.arrays import Floats

SWITCHES = ("tournament", "dominance", "no angles", "nearest")  # see config/variants.py
HALVES = NEAREST_ONCE, KTH_AGAIN = "nearest once", "k-th again"
"""The switch "nearest" makes two changes. Each of these makes one of them, and takes its place."""

_RESAMPLES = 2_000


def mixture(*switches: str) -> str:
    """The name of AnD with these switches on."""
    on = [switch for switch in (*SWITCHES, *HALVES) if switch in switches]
    return " + ".join(["AnD", *on]) if on else "AnD from parts"


AND, RIVAL = mixture(), mixture(*SWITCHES)


def subsets(switches: Collection[str]) -> list[tuple[str, ...]]:
    """Every choice of some of these switches, from none to all."""
    return [some for count in range(len(switches) + 1) for some in combinations(switches, count)]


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
    shares = _shares_by_problem(contest, name, indicator)
    return float(np.nanmedian(shares)) if len(shares) else np.nan


class Share(NamedTuple):
    """A share of the gap, with its 95% interval."""

    median: float
    low: float
    high: float

    def __str__(self) -> str:
        median, low, high = (f"{round(100 * share)}".replace("-", "−") for share in self)
        return f"{median}% ({low} to {high}%)"


def share_of_gap(contest: Contest, name: str, indicator: str) -> Share:
    """`gap_closed` as we quote it: without the instances on which AnD's HV is 0.

    The interval is the bootstrap's, from resamples of whole problems.
    """
    shares = _shares_by_problem(contest.where(contest.means(AND, indicator) != 0), name, indicator)
    if not len(shares):
        return Share(np.nan, np.nan, np.nan)
    drawn = np.random.default_rng(0).integers(len(shares), size=(_RESAMPLES, len(shares)))
    medians = np.nanmedian(shares[drawn].reshape(_RESAMPLES, -1), axis=1)
    return Share(float(np.nanmedian(shares)), *np.quantile(medians, [0.025, 0.975]).tolist())


def _shares_by_problem(contest: Contest, name: str, indicator: str) -> Floats:
    """A row for each problem that has a gap, and a column for each m. Without a gap, it is NaN."""
    start, reached, end = (contest.means(each, indicator) for each in (AND, name, RIVAL))
    has_gap = contest.gains((RIVAL, AND), indicator) > 0
    rows: dict[str, list[float]] = {}
    for case in np.flatnonzero(has_gap):
        problem, _ = contest.cases[case]
        share = (reached[case] - start[case]) / (end[case] - start[case])
        rows.setdefault(problem, []).append(share)
    shares = np.full((len(rows), len({m for _, m in contest.cases})), np.nan)
    for position, row in enumerate(rows.values()):
        shares[position, : len(row)] = row
    return shares


def _pairs(switch: str, on: Collection[str], off: Collection[str]) -> list[tuple[str, str]]:
    """The pairs of mixtures that differ by this switch alone."""
    free = [other for other in SWITCHES if other not in (switch, *on, *off)]
    return [(mixture(switch, *on, *some), mixture(*on, *some)) for some in subsets(free)]
