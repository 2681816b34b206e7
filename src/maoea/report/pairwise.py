"""The control against each rival across problems, with whole problems as the units.

A problem gives one number: the chance that a run of the control beats a run of the rival there. If
the two are equally good, that number is as likely to lie any distance above 0.5 as below it. The
sign-flip test assumes only this, and that the problems are independent, so it keeps its level with
however few of them. Only Holm's correction depends on which other rivals take part.

The interval assumes that the problems' numbers are symmetric about the true chance. Far from 0.5
they are skewed, so there its 95% is only approximate.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

import numpy as np

from maoea.problems.benchmark import Benchmark
from maoea.report.scores import Scores
from maoea.report.statistics import LEVEL, holm_corrected, rank_sum_tests
from maoea.study.model import Experiment, Instance
from maoea.support.arrays import Floats

Outcome = Literal["ahead", "behind", "not shown"]

MOST_FOR_EXACT = 16  # problems. With more, the test takes a seeded sample of the sign flips
_PART = 10  # problems whose flips one random number decides
_ROUNDING = 1e-12  # means that are closer than this are tied


@dataclass(frozen=True, kw_only=True)
class Comparison:
    """The control against one rival."""

    name: str  # of the rival
    chance: float  # that a run of the control beats a run of the rival; a tie counts half
    low: float  # the ends of the chance's 95% interval, which is for this rival alone
    high: float
    p: float  # of the two-sided sign-flip test
    p_holm: float  # p, corrected over the rivals

    @property
    def outcome(self) -> Outcome:
        """Whether the control is significantly ahead or behind, after Holm's correction."""
        if self.p_holm >= LEVEL:
            return "not shown"
        return "ahead" if self.chance > 0.5 else "behind"


def pairwise(
    scores: Scores,
    experiment: Experiment,
    indicator: str,
    instances: Sequence[Instance] | None = None,
) -> list[Comparison]:
    """A comparison for each rival, in the experiment's order, on all its instances or on these."""
    instances = instances or experiment.instances
    rivals = [entry.name for entry in experiment.algorithms if entry is not experiment.control]
    control = experiment.algorithms.index(experiment.control)
    costs = scores.costs(experiment, indicator, instances)
    by_instance = 1 - np.delete(rank_sum_tests(costs, control).a12, control, axis=1)
    by_problem = [by_instance[rows].mean(axis=0) for rows in rows_by_problem(instances)]
    return compare(rivals, np.array(by_problem))


def compare(rivals: Sequence[str], chances: Floats) -> list[Comparison]:
    """The comparisons, from the control's chances by problem and rival."""
    tests = [sign_flip_test(column) for column in chances.T]
    corrected = holm_corrected(np.array([p for p, _, _ in tests]))
    mean_chances = chances.mean(axis=0)
    return [
        Comparison(
            name=rivals[k],
            chance=float(mean_chances[k]),
            low=low,
            high=high,
            p=p,
            p_holm=float(corrected[k]),
        )
        for k, (p, low, high) in enumerate(tests)
    ]


def sign_flip_test(chances: Floats) -> tuple[float, float, float]:
    """The p of "these chances centre on 0.5", and the lowest and highest centre not rejected.

    To flip a subset of the problems is to mirror their chances about the centre. That raises the
    mean of all just if the subset's own mean is below the centre. So the means of the subsets give
    the test of every centre at once, and their quantiles are the ends of the interval.
    """
    sums = _subset_sums(chances)
    sizes = _subset_sums(np.ones(len(chances)))
    means = sums[sizes > 0] / sizes[sizes > 0]
    flips = len(means) + 1  # to flip nothing ties with what was seen, so it counts in both tails
    below = np.sum(means <= 0.5 + _ROUNDING)
    above = np.sum(means >= 0.5 - _ROUNDING)
    p = min(1.0, 2 * (1 + int(min(below, above))) / flips)

    rejected = math.ceil(flips * LEVEL / 2) - 1  # how many flips a tail may hold
    ends = np.concatenate([[0], np.sort(means), [1]])
    low = float(ends[rejected])
    high = float(ends[-1 - rejected])
    # A control that wins every run on a few problems may still lose on the next. So the interval
    # never claims more than Clopper and Pearson's does for as many wins out of as many trials.
    surest = (LEVEL / 2) ** (1 / len(chances))
    return p, min(low, surest), max(high, 1 - surest)


def _subset_sums(values: Floats) -> Floats:
    """The sum of every subset. With too many values, of random subsets: the same each time."""
    if len(values) <= MOST_FOR_EXACT:
        sums = np.zeros(1)
        for value in values:
            sums = np.concatenate([sums, sums + value])
        return sums
    rng = np.random.default_rng(0)
    parts = np.array_split(values, math.ceil(len(values) / _PART))
    sums = np.zeros(2**MOST_FOR_EXACT - 1)
    for part in parts:  # a random subset of the whole is a random subset of each part
        sums += rng.choice(_subset_sums(part), len(sums))
    return sums


def fewest_problems(rivals: int) -> int:
    """How many problems a significant outcome needs. At best, n problems give a p of 2 / 2^n."""
    problems = 1
    while rivals * 2 / 2**problems >= LEVEL:
        problems += 1
    return problems


def rows_by_problem(instances: Sequence[Instance]) -> list[list[int]]:
    """The positions of each problem's instances, even if the study names each m differently."""
    origins: dict[str, str] = {}
    rows: dict[str, list[int]] = {}
    for row, instance in enumerate(instances):
        origin = origins.setdefault(instance.name, _origin(instance))
        rows.setdefault(origin, []).append(row)
    return list(rows.values())


def _origin(instance: Instance) -> str:
    """What makes an instance's problem, apart from its number of objectives."""
    code = instance.own_code
    if code:
        options = sorted((str(key), repr(v)) for key, v in code.options.items() if key != "n_obj")
        return f"{code.module}:{code.attribute} {options}"
    return instance.problem.name if isinstance(instance.problem, Benchmark) else instance.name
