"""What a study file says, once it has been checked."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from maoea.algorithms.base import Algorithm
from maoea.problems.problem import Problem


class Indicator(NamedTuple):
    """A column of runs.csv: its printed name, its sense and the front that it measures from."""

    title: str
    sign: int  # 1 where smaller is better
    front: str | None


INDICATORS = {
    "igd": Indicator("IGD", 1, "paper"),
    "hv": Indicator("HV", -1, None),
    "igd_plus": Indicator("IGD+", 1, "random"),
    "igd_shrunk": Indicator("IGD (shrunk front)", 1, "shrunk"),
}
RUN_COLUMNS = ["algorithm", "problem", "m", "seed", "evaluations"]


@dataclass(frozen=True, eq=False)
class Contender:
    """An algorithm under the name that the study gives it, or a folder of another tool's runs."""

    name: str
    algorithm: Algorithm | None = None
    files: Path | None = None
    origin: str = ""  # the paper's name for it, or its import path
    code: frozenset[Path] = frozenset()

    @property
    def family(self) -> str:
        """The name under which to look for it among the published cells, without any "C-"."""
        return self.algorithm.name if self.algorithm else self.name.removeprefix("C-")


@dataclass(frozen=True, eq=False)
class Instance:
    """A problem with a number of objectives, and the means that a run gets for it."""

    name: str
    m: int
    problem: Problem
    evaluations: int
    population: int
    origin: str
    options: dict[str, Any]
    code: frozenset[Path]


@dataclass(frozen=True)
class Experiment:
    """Every contender on every instance, each tested against the control."""

    name: str
    contenders: tuple[Contender, ...]
    instances: tuple[Instance, ...]
    control: Contender


@dataclass(frozen=True)
class Table:
    """Mean scores: a row an instance, a column a contender, a block an indicator."""

    name: str
    experiment: Experiment
    indicators: tuple[str, ...]
    instances: tuple[Instance, ...]


@dataclass(frozen=True)
class Figure:
    """A statistical figure of an experiment, or parallel coordinates on one of its instances."""

    name: str
    kind: str
    experiment: Experiment
    instance: Instance | None = None


@dataclass(frozen=True)
class Study:
    """A whole study. Its paths are relative to the folder that the workflow runs in."""

    name: str
    file: Path
    is_paper: bool
    note: str
    seeds: int
    runs_per_job: int
    indicators: tuple[str, ...]
    published: str
    experiments: tuple[Experiment, ...]
    tables: tuple[Table, ...]
    figures: tuple[Figure, ...]

    @property
    def folder(self) -> Path:
        """Where raw runs, scores and logs go."""
        return Path("results", self.name)

    @property
    def tables_folder(self) -> Path:
        return Path("tables") if self.is_paper else self.folder / "tables"

    @property
    def figures_folder(self) -> Path:
        return self.tables_folder.with_name("figures")

    @property
    def contenders(self) -> list[Contender]:
        return list(dict.fromkeys(c for e in self.experiments for c in e.contenders))

    @property
    def pairs(self) -> list[tuple[Contender, Instance]]:
        """Each contender with each of its instances, in the order of runs.csv."""
        return [(c, instance) for c in self.contenders for instance in self.instances(c)]

    def instances(self, contender: Contender) -> list[Instance]:
        """The instances that a contender meets in any experiment, each once."""
        met = (i for e in self.experiments if contender in e.contenders for i in e.instances)
        return list(dict.fromkeys(met))
