"""How the algorithms of an experiment rank by one indicator."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from maoea.report import statistics
from maoea.report.pairwise import rows_by_problem
from maoea.report.scores import Scores
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.ranges import trusted
from maoea.study.model import AlgorithmEntry, Experiment, Instance
from maoea.support.arrays import Floats, Integers


@dataclass(frozen=True, kw_only=True)
class Ranking:
    """An experiment on one indicator. Arrays go by instance, then by algorithm."""

    title: str  # of the indicator
    is_trusted: bool  # whether the indicator may decide anything on these instances
    names: list[str]
    control: int
    instances: Sequence[Instance]
    means: Floats  # signed so that smaller is better
    tests: statistics.Tests
    friedman: statistics.Friedman

    @property
    def rivals(self) -> list[int]:
        """Every algorithm but the control."""
        return [entry for entry in range(len(self.names)) if entry != self.control]

    @property
    def bests(self) -> Integers:
        """On how many instances each algorithm alone has the best mean."""
        return (statistics.places(self.means) == 1).sum(axis=0)

    @property
    def order(self) -> list[int]:
        """The algorithms by mean rank, the best first."""
        return [int(entry) for entry in np.argsort(self.friedman.ranks, kind="stable")]

    @property
    def leaders(self) -> list[str]:
        """Who has the best mean rank. There are several in a tie."""
        return _leaders(self.names, self.friedman.ranks)

    @property
    def lead_rests_on_one_problem(self) -> bool:
        """Whether leaving out some problem changes who leads."""
        problems = rows_by_problem(self.instances)
        if len(problems) == 1:
            return False
        without = (statistics.mean_ranks(np.delete(self.means, rows, axis=0)) for rows in problems)
        return any(_leaders(self.names, ranks) != self.leaders for ranks in without)


class PublishedRanking(NamedTuple):
    """What a paper reports of an experiment by one indicator, in the experiment's order."""

    counts: Integers  # for each rival, on how many instances it is better, similar and worse
    ranks: Floats  # for each algorithm, its mean rank by the published means


def ranking(
    scores: Scores,
    experiment: Experiment,
    indicator: str,
    instances: Sequence[Instance] | None = None,
) -> Ranking:
    """Work out the statistics of an experiment, or of some of its instances."""
    costs = scores.costs(experiment, indicator, instances)
    control = experiment.algorithms.index(experiment.control)
    means = costs.mean(axis=2)
    return Ranking(
        title=INDICATORS[indicator].title,
        is_trusted=bool(trusted([indicator], instances or experiment.instances)),
        names=[entry.name for entry in experiment.algorithms],
        control=control,
        instances=instances or experiment.instances,
        means=means,
        tests=statistics.rank_sum_tests(costs, control),
        friedman=statistics.friedman(means),
    )


def in_overall_order(rankings: Sequence[Ranking]) -> list[int]:
    """The algorithms by their mean rank over the trusted indicators, the best first."""
    overall = np.mean([ranked.friedman.ranks for ranked in rankings if ranked.is_trusted], axis=0)
    return [int(algorithm) for algorithm in np.argsort(overall, kind="stable")]


def ranks_by_budget(
    scores: Scores, experiment: Experiment, indicator: str
) -> dict[AlgorithmEntry, Floats]:
    """Mean ranks at each checkpoint and at the end. Another tool's runs have no checkpoints."""
    algorithms = [entry for entry in experiment.algorithms if entry.algorithm]
    means = np.array(
        [
            [scores.history(entry, instance, indicator).mean(axis=0) for entry in algorithms]
            for instance in experiment.instances
        ]
    )
    by_checkpoint = INDICATORS[indicator].sign * means.transpose(2, 0, 1)
    return dict(zip(algorithms, statistics.mean_ranks(by_checkpoint).T, strict=True))


def _leaders(names: list[str], ranks: Floats) -> list[str]:
    return [name for name, rank in zip(names, ranks, strict=True) if rank == ranks.min()]
