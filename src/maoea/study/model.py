"""What a study file says, once it has been checked, and where the study's files go."""

from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from maoea.algorithms import units
from maoea.algorithms.base import Algorithm, default_scale
from maoea.problems.problem import Problem
from maoea.study.readers.layout import Layout
from maoea.support.files import slug

RUN_COLUMNS = ["algorithm", "problem", "m", "seed", "evaluations"]

Scale = units.Scale | Literal["front"]
"""The units that an algorithm sees. A study can also show it those of the true front."""


def results_folder(name: str) -> Path:
    """Where the study of this name keeps its files."""
    return Path("results", name)


@dataclass(frozen=True)
class OwnCode:
    """An object that an entry names by ``use: module:attribute``, and the options that it gets."""

    module: str
    attribute: str
    options: dict[str, Any]


@dataclass(frozen=True)
class ImportedRuns:
    """A folder of another tool's results: which of its files count, and how to read them."""

    folder: Path
    pattern: str = "*"
    layout: Layout = field(default_factory=Layout)
    negated: bool | None = None  # whether maximised objectives are stored negated; None if unsaid
    evaluations: int | dict[str, int] | None = None  # the runs' budget, or that on each problem

    def budget_on(self, problem: str) -> int | None:
        """How many evaluations the runs on this problem had, if the study says so."""
        if isinstance(self.evaluations, dict):
            return self.evaluations.get(problem)
        return self.evaluations


@dataclass(frozen=True, eq=False)
class AlgorithmEntry:
    """An algorithm under the name that the study gives it, or a folder of another tool's runs."""

    name: str
    algorithm: Algorithm | None = None
    own_code: OwnCode | None = None
    files: ImportedRuns | None = None
    scale: Scale | None = None  # None leaves it to the study

    @property
    def family(self) -> str:
        """The algorithm's own name, whatever the study calls it, and without any "C-"."""
        return self.algorithm.name if self.algorithm else self.name.removeprefix("C-")


@dataclass(frozen=True, eq=False)
class Instance:
    """A problem with a number of objectives, and the budget and population of its runs."""

    name: str
    m: int
    problem: Problem
    evaluations: int
    population: int
    checkpoints: tuple[int, ...] = ()
    own_code: OwnCode | None = None

    @property
    def title(self) -> str:
        return f"{self.name}, m = {self.m}"


Pair = tuple[AlgorithmEntry, Instance]
"""An algorithm on an instance. It has a run for each seed."""


@dataclass(frozen=True)
class Experiment:
    """Every algorithm on every instance, each tested against the control."""

    name: str
    algorithms: tuple[AlgorithmEntry, ...]
    instances: tuple[Instance, ...]
    control: AlgorithmEntry


@dataclass(frozen=True)
class Table:
    """Mean scores: a row an instance, a column an algorithm, a block an indicator."""

    name: str
    experiment: Experiment
    indicators: tuple[str, ...]
    instances: tuple[Instance, ...]


@dataclass(frozen=True)
class Figure:
    """A figure of a whole experiment, or of one of its instances."""

    name: str
    kind: str
    experiment: Experiment
    instance: Instance | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Study:
    """A whole study. Its paths are relative to the folder that the workflow runs in."""

    name: str
    file: Path
    overrides: dict[str, Any]  # keys given on the command line, which replace the file's
    keys: dict[str, Any]  # the file's keys, with those that it extends and the overrides
    is_paper: bool  # whether this is the paper's study, unchanged
    report_folder: Path  # the folder that holds tables/, figures/ and any article
    note: str
    seeds: int
    runs_per_job: int
    scale: bool | None  # None leaves it to each algorithm and problem
    scoring: str
    indicators: tuple[str, ...]
    published: str
    experiments: tuple[Experiment, ...]
    tables: tuple[Table, ...]
    figures: tuple[Figure, ...]

    @cached_property
    def algorithms(self) -> list[AlgorithmEntry]:
        return list(dict.fromkeys(entry for e in self.experiments for entry in e.algorithms))

    @cached_property
    def all_instances(self) -> list[Instance]:
        return list(dict.fromkeys(i for e in self.experiments for i in e.instances))

    @cached_property
    def pairs(self) -> list[Pair]:
        """Each algorithm with each of its instances, in the order of runs.csv."""
        return [(entry, i) for entry in self.algorithms for i in self.instances(entry)]

    def instances(self, entry: AlgorithmEntry) -> list[Instance]:
        """The instances that an algorithm meets in any experiment, each once."""
        met = (i for e in self.experiments if entry in e.algorithms for i in e.instances)
        return list(dict.fromkeys(met))

    def scale_of(self, entry: AlgorithmEntry, instance: Instance) -> Scale:
        """The units in which an algorithm sees an instance."""
        if entry.scale is not None:
            return entry.scale
        if self.scale is not None:
            return self.scale
        if entry.algorithm is None:
            return False
        return default_scale(entry.algorithm, instance.problem)

    def experiment(self, name: str) -> Experiment:
        return next(experiment for experiment in self.experiments if experiment.name == name)

    @property
    def has_checkpoints(self) -> bool:
        return any(instance.checkpoints for instance in self.all_instances)

    @property
    def folder(self) -> Path:
        """Where raw runs, scores and logs go."""
        return results_folder(self.name)

    @property
    def tables_folder(self) -> Path:
        return self.report_folder / "tables"

    @property
    def figures_folder(self) -> Path:
        return self.report_folder / "figures"

    def table_file(self, name: str, ending: str) -> Path:
        return self.tables_folder / f"table_{slug(name)}{ending}"

    def figure_file(self, name: str, ending: str) -> Path:
        return self.figures_folder / f"{slug(name)}{ending}"
