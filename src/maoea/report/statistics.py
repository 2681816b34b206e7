"""Tests and ranks. Costs are arrays by instance, algorithm and seed, in which smaller is better."""

import math
from functools import cache
from typing import NamedTuple

import numpy as np
from scipy import stats

from maoea.support.arrays import Floats, Integers

LEVEL = 0.05
FEWEST_SEEDS = 4  # with three, even the clearest outcome has an exact p of 0.1
BETTER = 1
SIMILAR = 0
WORSE = -1
OUTCOMES = {BETTER: "better", SIMILAR: "similar", WORSE: "worse"}


class Tests(NamedTuple):
    """Each algorithm against the control, by instance and algorithm."""

    p: Floats
    holm: Floats  # p, corrected over all these tests
    a12: Floats  # Vargha and Delaney's effect size: the chance that a run beats one of the control

    def outcomes(self, corrected: bool = False) -> Integers:
        """Whether each algorithm is `BETTER` than the control, `SIMILAR` or `WORSE`."""
        significant = (self.holm if corrected else self.p) < LEVEL
        return np.where(significant, np.sign(self.a12 - 0.5), 0).astype(int)

    def counts(self, corrected: bool = False) -> Integers:
        """For each algorithm, on how many instances it is better, similar and worse."""
        outcomes = self.outcomes(corrected)
        return np.array([(outcomes == outcome).sum(axis=0) for outcome in OUTCOMES]).T


class Friedman(NamedTuple):
    """Mean ranks, the test of whether they differ, and Nemenyi's critical difference."""

    ranks: Floats
    statistic: float
    p: float
    critical_difference: float


def rank_sum_tests(costs: Floats, control: int) -> Tests:
    """Two-sided Wilcoxon rank-sum tests, by the normal approximation with ties."""
    with np.errstate(invalid="ignore", divide="ignore"):  # where all runs tie
        test = stats.mannwhitneyu(costs[:, [control]], costs, axis=2, method="asymptotic")
    seeds = costs.shape[2]
    p = np.nan_to_num(test.pvalue, nan=1.0)
    if seeds < FEWEST_SEEDS:  # ties can take the approximation below what is possible
        p = np.maximum(p, smallest_p(seeds))
    holm = np.ones(p.shape)
    rivals = np.arange(costs.shape[1]) != control
    holm[:, rivals] = holm_corrected(p[:, rivals].ravel()).reshape(len(p), -1)
    return Tests(p=p, holm=holm, a12=test.statistic / seeds**2)


def smallest_p(seeds: int) -> float:
    """The exact p when every run of one algorithm beats every run of another."""
    return 2 / math.comb(2 * seeds, seeds)


def holm_corrected(p: Floats) -> Floats:
    """Holm's step-down correction."""
    order = np.argsort(p)
    corrected = np.empty(len(p))
    corrected[order] = np.maximum.accumulate(p[order] * np.arange(len(p), 0, -1))
    return np.minimum(corrected, 1)


def places(costs: Floats) -> Integers:
    """Along the last axis: 1 for the best. A tie is no win, so it takes the worse of its places."""
    return stats.rankdata(costs, method="max", axis=-1).astype(int)


def best_possible_places(costs: Floats) -> Integers:
    """`places`, but a tie takes the better of its places."""
    return stats.rankdata(costs, method="min", axis=-1).astype(int)


def mean_ranks(means: Floats) -> Floats:
    """Each algorithm's rank, averaged over the instances."""
    return stats.rankdata(means, axis=-1).mean(axis=-2)


def friedman(means: Floats) -> Friedman:
    """Friedman's test, corrected for ties. Unlike scipy's it takes two algorithms, and all ties."""
    n, k = means.shape
    centred = stats.rankdata(means, axis=1) - (k + 1) / 2
    spread = np.square(centred).sum()
    statistic = (k - 1) * np.square(centred.sum(axis=0)).sum() / spread if spread else 0.0
    if k == 1:
        return Friedman(mean_ranks(means), 0.0, 1.0, 0.0)
    critical = _studentized_range(k) * math.sqrt(k * (k + 1) / 12 / n)
    return Friedman(mean_ranks(means), statistic, stats.chi2.sf(statistic, k - 1), critical)


@cache
def _studentized_range(k: int) -> float:
    return float(stats.studentized_range.ppf(1 - LEVEL, k, np.inf))


def standard_deviations(scores: Floats) -> Floats:
    """The sample standard deviation over the last axis: NaN for one run, or an infinite score."""
    if scores.shape[-1] == 1:
        return np.full(scores.shape[:-1], np.nan)
    with np.errstate(invalid="ignore"):
        return scores.std(axis=-1, ddof=1)
