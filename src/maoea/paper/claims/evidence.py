"""An experiment's outcome in the form that the paper's claims are measured on.

Besides what was observed, there are variants to set beside it: the printed means, resamples of the
seeds, and the same runs under wrong names.
"""

from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np

from maoea.paper.cells import published
from maoea.report import statistics
from maoea.report.scores import Scores
from maoea.study.measures.indicators import INDICATORS
from maoea.study.model import Experiment, Instance
from maoea.support.arrays import Floats, Integers

RESAMPLES, SHUFFLES = 200, 200
BOTH = ("IGD", "HV")


@dataclass(frozen=True, kw_only=True)
class Evidence:
    """By indicator, arrays by sample, instance and algorithm. What was observed is one sample."""

    names: list[str]
    instances: tuple[Instance, ...]
    means: dict[str, Floats]  # signed so that smaller is better
    outcomes: dict[str, Integers] | None  # against the control; printed tables have no runs to test


class Variants:
    """Every form of one experiment's evidence, each made when it is first needed."""

    def __init__(self, scores: Scores, experiment: Experiment) -> None:
        self._experiment = experiment
        self._tables = [t.name for t in scores.study.tables if t.experiment is experiment]
        self._costs = {name: scores.costs(experiment, name.lower()) for name in BOTH}
        self._control = experiment.algorithms.index(experiment.control)
        self._count = len(experiment.algorithms)
        self.observed = self._of({name: costs[None] for name, costs in self._costs.items()})

    @cached_property
    def with_holm(self) -> Evidence:
        """As observed, but with Holm's correction of the tests."""
        outcomes = {
            name: statistics.rank_sum_tests(costs, self._control).outcomes(corrected=True)[None]
            for name, costs in self._costs.items()
        }
        return replace(self.observed, outcomes=outcomes)

    @cached_property
    def resampled(self) -> Evidence:
        """Bootstrap resamples of each cell's seeds."""
        shape = RESAMPLES, *self._costs["IGD"].shape
        seeds = np.random.default_rng(0).integers(shape[-1], size=shape)
        return self._of(
            {name: np.take_along_axis(c[None], seeds, axis=3) for name, c in self._costs.items()}
        )

    @cached_property
    def exchanged(self) -> Evidence:
        """A sample for each rival, in which its runs and the control's have changed places."""
        orders = []
        for rival in range(self._count):
            if rival != self._control:
                order = list(range(self._count))
                order[rival], order[self._control] = self._control, rival
                orders.append(order)
        return self._renamed(orders)

    @cached_property
    def shuffled(self) -> Evidence:
        """Samples in which the algorithms' names are dealt out at random."""
        rng = np.random.default_rng(0)
        return self._renamed([rng.permutation(self._count) for _ in range(SHUFFLES)])

    @cached_property
    def printed(self) -> Evidence:
        """The means in the paper's tables of this experiment."""
        cells = {
            (cell.indicator, cell.problem, cell.m, cell.algorithm): cell.mean
            for cell in published.cells()
            if cell.table in self._tables
        }
        names, instances = self.observed.names, self.observed.instances
        means = {}
        for indicator in BOTH:
            values = [[cells[indicator, i.name, i.m, name] for name in names] for i in instances]
            means[indicator] = INDICATORS[indicator.lower()].sign * np.array([values])
        return replace(self.observed, means=means, outcomes=None)

    def _of(self, samples: dict[str, Floats]) -> Evidence:
        outcomes = {}
        for name, costs in samples.items():
            rows = costs.reshape(-1, *costs.shape[2:])  # the tests take the samples as more rows
            tested = statistics.rank_sum_tests(rows, self._control).outcomes()
            outcomes[name] = tested.reshape(costs.shape[:3])
        return Evidence(
            names=[entry.name for entry in self._experiment.algorithms],
            instances=self._experiment.instances,
            means={name: costs.mean(axis=3) for name, costs in samples.items()},
            outcomes=outcomes,
        )

    def _renamed(self, orders: list[Any]) -> Evidence:
        """In each sample, column c has the runs of algorithm order[c]."""
        means, outcomes = {}, {}
        for name, costs in self._costs.items():
            against = [statistics.rank_sum_tests(costs, c).outcomes() for c in range(self._count)]
            means[name] = np.array([self.observed.means[name][0][:, order] for order in orders])
            outcomes[name] = np.array([against[order[self._control]][:, order] for order in orders])
        return replace(self.observed, means=means, outcomes=outcomes)
