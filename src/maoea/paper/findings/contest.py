"""Some algorithms on some instances: what each sentence of our findings is about."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import compress

import numpy as np

from maoea.report import statistics
from maoea.report.pairwise import Comparison, Outcome, compare
from maoea.report.scores import Scores
from maoea.study.measures.indicators import INDICATORS
from maoea.support.arrays import Flags, Floats

Case = tuple[str, int]  # a problem's name, and its number of objectives


def front_of(problem: str) -> str:
    """One name for the problems that share a front: DTLZ2-4, WFG4-9, or their Minus forms."""
    return re.sub("WFG[4-9]", "WFG4", re.sub("DTLZ[2-4]", "DTLZ2", problem))


@dataclass(frozen=True, kw_only=True)
class Lead:
    """How one algorithm does against another. The weaker of its two tests decides."""

    by_problem: Comparison
    by_front: Comparison  # with the problems that share a front as one
    gain: float  # the median over the instances, as a share of the larger of the two mean scores
    wins: int  # instances on which its mean is the better

    @property
    def p(self) -> float:
        """Without a correction: six fronts give 0.031 at best, so none could pass one."""
        return max(self.by_problem.p, self.by_front.p)

    @property
    def outcome(self) -> Outcome:
        chances = self.by_problem.chance, self.by_front.chance
        if self.p >= statistics.LEVEL or min(chances) <= 0.5 <= max(chances):
            return "not shown"
        return "ahead" if min(chances) > 0.5 else "behind"


@dataclass(frozen=True, kw_only=True)
class Contest:
    """Unlike an experiment, it can be narrowed, and can draw on more than one study."""

    names: tuple[str, ...]
    cases: tuple[Case, ...]
    runs: Callable[[str, Case, str], Floats]  # an algorithm's scores on a case, by an indicator

    def __post_init__(self) -> None:
        if not self.cases:
            raise ValueError("a contest needs at least one instance")

    @staticmethod
    def of(scores: Scores, experiment: str) -> "Contest":
        """One experiment of a study. Any other algorithm that met its instances can join it."""
        chosen = scores.study.experiment(experiment)
        instances = {(i.problem.name, i.m): i for i in chosen.instances}
        entries = {entry.name: entry for entry in scores.study.algorithms}
        return Contest(
            names=tuple(entry.name for entry in chosen.algorithms),
            cases=tuple(instances),
            runs=lambda name, case, indicator: scores.of(entries[name], instances[case], indicator),
        )

    def only(self, *problems: str, m: int | None = None) -> "Contest":
        """Those of its instances that are of these problems, or families such as "WFG"."""

        def is_wanted(name: str, objectives: int) -> bool:
            known_as = {name, name.rstrip("0123456789"), name.partition("-")[0]}
            return m in (None, objectives) and (not problems or bool(known_as & set(problems)))

        return replace(self, cases=tuple(case for case in self.cases if is_wanted(*case)))

    def where(self, is_kept: Flags) -> "Contest":
        """Those of its instances that are flagged."""
        return replace(self, cases=tuple(compress(self.cases, is_kept)))

    def between(self, *names: str) -> "Contest":
        """Other algorithms of the same study."""
        return replace(self, names=names)

    def joined(self, other: "Contest") -> "Contest":
        """With the other's instances too, and with its algorithms to ask for."""

        def runs(name: str, case: Case, indicator: str) -> Floats:
            source = other if name in other.names and case in other.cases else self
            return source.runs(name, case, indicator)

        return replace(self, cases=tuple(dict.fromkeys(self.cases + other.cases)), runs=runs)

    def with_like_units(self, other: "Contest") -> "Contest":
        """Wherever the other has "NAME like units", those runs take the place of NAME's."""

        def runs(name: str, case: Case, indicator: str) -> Floats:
            if f"{name} like units" in other.names and case in other.cases:
                return other.runs(f"{name} like units", case, indicator)
            return self.runs(name, case, indicator)

        return replace(self, runs=runs)

    def with_seeds(self, seeds: int) -> "Contest":
        """The first so many runs of each cell."""
        return replace(self, runs=lambda *cell: self.runs(*cell)[:seeds])

    def means(self, name: str, indicator: str) -> Floats:
        """An algorithm's mean score on each instance."""
        return np.array([self.runs(name, case, indicator).mean() for case in self.cases])

    def mean(self, name: str, indicator: str) -> float:
        return float(self.means(name, indicator).mean())

    def ranks(self, indicator: str, by_front: bool = False) -> dict[str, float]:
        """Each algorithm's mean rank. All instances weigh alike, or `by_front` all fronts."""
        means = self._costs(indicator, self.names).mean(axis=2)
        if by_front:
            fronts = np.array([front_of(problem) for problem, _ in self.cases])
            each = [statistics.mean_ranks(means[fronts == front]) for front in np.unique(fronts)]
            ranks = np.mean(each, axis=0)
        else:
            ranks = statistics.mean_ranks(means)
        return dict(zip(self.names, ranks.tolist(), strict=True))

    def place(self, name: str, indicator: str, by_front: bool = False) -> int:
        """An algorithm's place by mean rank. A tie takes the worse place."""
        ranks = np.array(list(self.ranks(indicator, by_front).values()))
        return int(statistics.places(ranks)[self.names.index(name)])

    def tests_won(self, name: str, other: str, indicator: str) -> tuple[int, int]:
        """On how many instances one algorithm is significantly better than another, and worse."""
        tests = statistics.rank_sum_tests(self._costs(indicator, [name, other]), control=1)
        better, _, worse = tests.counts()[0]
        return int(better), int(worse)

    def lead(self, name: str, other: str, indicator: str) -> Lead:
        return self.mean_lead([(name, other)], indicator)

    def mean_lead(self, pairs: Sequence[tuple[str, str]], indicator: str) -> Lead:
        """The lead of each pair's first over its second, averaged on each instance."""
        gains = np.mean([self.gains(pair, indicator) for pair in pairs], axis=0)
        return self.tested(self.chances(pairs, indicator), gains)

    def chances(self, pairs: Sequence[tuple[str, str]], indicator: str) -> Floats:
        """On each instance, the chance that a run of a pair's first beats one of its second."""
        costs = np.array([self._costs(indicator, pair) for pair in pairs])
        signs = np.sign(costs[:, :, 1, None, :] - costs[:, :, 0, :, None])
        return (np.nan_to_num(signs).mean(axis=(0, 2, 3)) + 1) / 2

    def tested(self, chances: Floats, gains: Floats) -> Lead:
        """Both sign-flip tests of these chances, one for each instance."""

        def by(groups: list[str]) -> Comparison:
            means = [chances[np.equal(groups, group)].mean() for group in dict.fromkeys(groups)]
            return compare([""], np.array(means)[:, None])[0]

        problems = [problem for problem, _ in self.cases]
        return Lead(
            by_problem=by(problems),
            by_front=by([front_of(problem) for problem in problems]),
            gain=float(np.median(gains)),
            wins=int((gains > 0).sum()),
        )

    def gains(self, pair: Sequence[str], indicator: str) -> Floats:
        """On each instance, by what share of the larger mean the first is the better."""
        first, second = self._costs(indicator, pair).mean(axis=2).T
        larger = np.maximum(abs(first), abs(second))
        return (second - first) / np.where(larger > 0, larger, 1)

    def _costs(self, indicator: str, names: Sequence[str]) -> Floats:
        """By instance, algorithm and seed, and signed so that smaller is better."""
        cube = [[self.runs(name, case, indicator) for name in names] for case in self.cases]
        return INDICATORS[indicator].sign * np.array(cube)
