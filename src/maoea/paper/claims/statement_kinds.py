"""The kinds of statement that the paper makes. Each has a sentence, and a quantity to measure."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from maoea.paper.claims.evidence import Evidence
from maoea.report import statistics
from maoea.report.text import listed, ordinal
from maoea.support.arrays import Flags, Floats, Integers


@dataclass(frozen=True, kw_only=True)
class Statement(ABC):
    """That a quantity, measured on some instances, lies within `claimed`.

    Attributes
    ----------
    section
        Where the paper says it.
    by
        "IGD", "HV", or "IGD and HV" for the two together.
    on, m
        The start of the problems' names, and their numbers of objectives. By default all.
    reading
        How a vague phrase of the paper was read.
    """

    is_count: ClassVar[bool] = False  # of instances, which may be one off and still reproduced
    needs_runs: ClassVar[bool] = False

    section: str
    by: str
    on: str = ""
    m: tuple[int, ...] = ()
    reading: str = ""

    @property
    @abstractmethod
    def claimed(self) -> tuple[int, int]:
        """The least and the most that the paper's words allow."""

    @property
    @abstractmethod
    def clause(self) -> str:
        """What is claimed, without where."""

    @abstractmethod
    def measure(self, evidence: Evidence) -> Integers:
        """The quantity in each sample of the evidence."""

    @property
    def sentence(self) -> str:
        where = self.on or "all problems"
        if self.m:
            where += f" with m = {listed(self.m)}"
        reading = f" ({self.reading})" if self.reading else ""
        return f"On {where}, by {self.by}, {self.clause}{reading}."

    def shown(self, evidence: Evidence) -> str:
        """The quantity in evidence of one sample, as text."""
        return str(self.measure(evidence)[0])

    def means(self, evidence: Evidence) -> Floats:
        """The means that the statement is about: by sample, case and algorithm."""
        parts = [evidence.means[name][:, self._rows(evidence)] for name in self.by.split(" and ")]
        return np.concatenate(parts, axis=1)

    def _outcomes(self, evidence: Evidence) -> Integers:
        assert evidence.outcomes is not None
        return evidence.outcomes[self.by][:, self._rows(evidence)]

    def _rows(self, evidence: Evidence) -> Flags:
        return np.array(
            [
                i.name.startswith(self.on) and (i.m in self.m or not self.m)
                for i in evidence.instances
            ]
        )


@dataclass(frozen=True, kw_only=True)
class Best(Statement):
    """An algorithm alone has the best mean, or the second best, so many times. A tie is neither."""

    is_count = True
    algorithm: str
    times: int
    up_to: int | None = None
    place: int = 1

    @property
    def claimed(self) -> tuple[int, int]:
        return self.times, self.times if self.up_to is None else self.up_to

    @property
    def clause(self) -> str:
        which = "best" if self.place == 1 else "second best"
        count = self.times if self.up_to is None else f"{self.times} to {self.up_to}"
        return f"{self.algorithm} is {which} in {count} {'case' if count == 1 else 'cases'}"

    def measure(self, evidence: Evidence) -> Integers:
        means = self.means(evidence)
        column = evidence.names.index(self.algorithm)
        worst, best = statistics.places(means), statistics.best_possible_places(means)
        return ((worst == self.place) & (best == self.place))[:, :, column].sum(axis=1)


@dataclass(frozen=True, kw_only=True)
class Place(Statement):
    """An algorithm's place by mean rank. In a tie, the place that suits the paper least counts."""

    algorithm: str
    place: int
    down_to: int | None = None

    @property
    def claimed(self) -> tuple[int, int]:
        return self.place, self.down_to or self.place

    @property
    def clause(self) -> str:
        if self.down_to is None:
            return f"{self.algorithm} ranks {ordinal(self.place)}"
        return f"{self.algorithm} ranks {ordinal(self.place)} to {ordinal(self.down_to)}"

    def measure(self, evidence: Evidence) -> Integers:
        best, worst = self._range(evidence)
        low, high = self.claimed
        return np.where(low - best > worst - high, best, worst)

    def shown(self, evidence: Evidence) -> str:
        (best,), (worst,) = self._range(evidence)
        return str(best) if best == worst else f"{best} to {worst}, a tie"

    def _range(self, evidence: Evidence) -> tuple[Integers, Integers]:
        ranks = statistics.mean_ranks(self.means(evidence))
        column = evidence.names.index(self.algorithm)
        best, worst = statistics.best_possible_places(ranks), statistics.places(ranks)
        return best[:, column], worst[:, column]


@dataclass(frozen=True, kw_only=True)
class RanksAbove(Statement):
    """An algorithm has a better mean rank than each of some others."""

    algorithm: str
    others: tuple[str, ...]

    @property
    def claimed(self) -> tuple[int, int]:
        return len(self.others), len(self.others)

    @property
    def clause(self) -> str:
        return f"{self.algorithm} ranks above all {len(self.others)} of {listed(self.others)}"

    def measure(self, evidence: Evidence) -> Integers:
        ranks = statistics.mean_ranks(self.means(evidence))
        its_rank = ranks[:, [evidence.names.index(self.algorithm)]]
        their_ranks = ranks[:, [evidence.names.index(name) for name in self.others]]
        return (its_rank < their_ranks).sum(axis=1)


@dataclass(frozen=True, kw_only=True)
class AnDBeats(Statement):
    """AnD is significantly better than a rival on so many instances."""

    is_count = needs_runs = True
    rivals_outcome: ClassVar[int] = statistics.WORSE
    verb: ClassVar[str] = "beats"
    rival: str
    times: int

    @property
    def claimed(self) -> tuple[int, int]:
        return self.times, self.times

    @property
    def clause(self) -> str:
        return f"AnD significantly {self.verb} {self.rival} in {self.times} cases"

    def measure(self, evidence: Evidence) -> Integers:
        outcomes = self._outcomes(evidence)[:, :, evidence.names.index(self.rival)]
        return (outcomes == self.rivals_outcome).sum(axis=1)


class AnDLosesTo(AnDBeats):
    """AnD is significantly worse than a rival on so many instances."""

    rivals_outcome = statistics.BETTER
    verb = "loses to"


@dataclass(frozen=True, kw_only=True)
class AnDWinsMoreOften(Statement):
    """Against so many rivals, AnD has more significant wins than losses."""

    needs_runs = True
    rivals: int

    @property
    def claimed(self) -> tuple[int, int]:
        return self.rivals, self.rivals

    @property
    def clause(self) -> str:
        return f"AnD wins more often than it loses against all {self.rivals} rivals"

    def measure(self, evidence: Evidence) -> Integers:
        outcomes = self._outcomes(evidence)
        wins = (outcomes == statistics.WORSE).sum(axis=1)
        losses = (outcomes == statistics.BETTER).sum(axis=1)
        return (wins > losses).sum(axis=1)
