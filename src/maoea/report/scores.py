"""A study's runs.csv, checked to be complete, as arrays."""

import warnings
from collections.abc import Sequence, Set
from functools import cache, cached_property
from io import StringIO
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from maoea.study.file import presentation
from maoea.study.file.loading import load_study
from maoea.study.measures.indicators import INDICATORS
from maoea.study.measures.run_notes import RunNotes
from maoea.study.model import AlgorithmEntry, Experiment, Instance, Pair, Study
from maoea.study.scores.collecting import committed_table, contents, scores_table
from maoea.support.arrays import Floats
from maoea.support.files import bundled, csv_text

_KEYS = ["algorithm", "problem", "m", "seed"]


class Scores:
    """Every score of a study. Refuses a table that lacks a run or has one too many."""

    def __init__(self, study: Study, file: Path | None = None) -> None:
        self.study = study
        self.file = file or scores_table(study)
        self._read(study.pairs)

    def _read(self, pairs: list[Pair]) -> None:
        wanted = [_row_key(*pair, seed) for pair in pairs for seed in self._seeds]
        frame = self._frame(self.file)
        self.indicators = self.study.indicators
        if self.indicators[-1] == "igd_plus" and "igd_plus" not in frame:  # as up to release 1.3
            self.indicators = self.indicators[:-1]
            warnings.warn(f"{self.file} has no IGD+: run the study again to get it", stacklevel=1)
        self._runs = _complete(frame, self.file, _KEYS, wanted, self.indicators)
        self._position = {pair: position for position, pair in enumerate(pairs)}
        self._columns: dict[str, NDArray[Any]] = {}

    def _frame(self, file: Path) -> pd.DataFrame:
        return _as_text(file)

    def of(self, entry: AlgorithmEntry, instance: Instance, column: str) -> Floats:
        """An indicator's score, or the evaluations, for each seed."""
        if column not in self._columns:
            values = self._runs[column].replace("", "nan").to_numpy(float)
            self._columns[column] = values.reshape(-1, self.study.seeds)
        return self._columns[column][self._position[entry, instance]]

    def notes_on(self, entry: AlgorithmEntry, instance: Instance) -> list[RunNotes]:
        """What scoring has noted, for each seed."""
        first = self._position[entry, instance] * self.study.seeds
        return self._notes[first : first + self.study.seeds]

    def shown(self, instances: Sequence[Instance]) -> list[str]:
        """The indicators that figures, ranks and tests of these instances show."""
        return presentation.shown(self.study.keys, self.indicators, instances)

    def cube(
        self, experiment: Experiment, indicator: str, instances: Sequence[Instance] | None = None
    ) -> Floats:
        """Scores by instance, algorithm and seed."""
        return np.array(
            [
                [self.of(entry, instance, indicator) for entry in experiment.algorithms]
                for instance in instances or experiment.instances
            ]
        )

    def costs(
        self, experiment: Experiment, indicator: str, instances: Sequence[Instance] | None = None
    ) -> Floats:
        """The cube, signed so that smaller is better."""
        return INDICATORS[indicator].sign * self.cube(experiment, indicator, instances)

    def history(self, entry: AlgorithmEntry, instance: Instance, indicator: str) -> Floats:
        """Scores by seed, at each checkpoint and then at the end of the run."""
        values, first_row = self._checkpoints
        first = first_row[entry, instance]
        count = len(instance.checkpoints)
        rows = values[indicator][first : first + self.study.seeds * count]
        return np.column_stack([rows.reshape(-1, count), self.of(entry, instance, indicator)])

    @property
    def _seeds(self) -> range:
        return range(1, self.study.seeds + 1)

    @cached_property
    def _notes(self) -> list[RunNotes]:
        cells = self._runs.get("remark", [""] * len(self._runs))
        return [RunNotes.from_cell(cell) for cell in cells]

    @cached_property
    def _checkpoints(self) -> tuple[dict[str, Floats], dict[Pair, int]]:
        wanted: list[tuple[str, ...]] = []
        first_row = {}
        for entry, instance in self._position:
            first_row[entry, instance] = len(wanted)
            if entry.algorithm is None:  # another tool's runs have no checkpoints
                continue
            for seed in self._seeds:
                run = _row_key(entry, instance, seed)
                wanted += [(*run, str(evaluations)) for evaluations in instance.checkpoints]
        file = self.file.with_name("convergence.csv")
        indicators = self.indicators
        frame = _complete(self._frame(file), file, [*_KEYS, "evaluations"], wanted, indicators)
        return {name: frame[name].to_numpy(float) for name in indicators}, first_row


class PartialScores(Scores):
    """The scores of some pairs, before runs.csv exists.

    They pass through the text that runs.csv will hold, and so have the very same digits.
    """

    def __init__(self, study: Study, pairs: Set[Pair]) -> None:
        self.study = study
        self.file = study.tables_folder / "runs.csv"
        self._contents = contents(study, pairs)
        self._read([pair for pair in study.pairs if pair in pairs])

    def _frame(self, file: Path) -> pd.DataFrame:
        return _as_text(StringIO(self._contents[file]))


@cache
def committed_scores(name: str) -> Scores:
    """The scores of a shipped study as they are kept in git, whatever has been run here."""
    return Scores(load_study(str(bundled(f"config/{name}.yaml"))), committed_table(name))


def _row_key(entry: AlgorithmEntry, instance: Instance, seed: int) -> tuple[str, ...]:
    return csv_text(entry.name), csv_text(instance.name), str(instance.m), str(seed)


def _as_text(source: Path | StringIO) -> pd.DataFrame:
    return pd.read_csv(source, dtype=str, keep_default_na=False)


def _complete(
    frame: pd.DataFrame,
    file: Path,
    keys: list[str],
    wanted: list[tuple[str, ...]],
    indicators: Sequence[str],
) -> pd.DataFrame:
    """The rows of a table in the wanted order, as text, if it has just those and no gap."""
    for column in (*keys, "evaluations", *indicators):
        if column not in frame:
            raise ValueError(f"{file} has no column {column!r}: run the study again")
    found = list(zip(*(frame[key].tolist() for key in keys), strict=True))
    if sorted(found) != sorted(wanted):
        odd = min(set(found) ^ set(wanted), default=("a run is there twice",))
        raise ValueError(
            f"{file} has {len(found)} runs where the study asks for {len(wanted)}. The first"
            f" difference: {', '.join(odd)}"
        )
    if np.isnan(frame[list(indicators)].replace("", "nan").to_numpy(float)).any():
        raise ValueError(f"{file} has an empty or NaN score")
    row_of = {key: row for row, key in enumerate(found)}
    return frame.iloc[[row_of[key] for key in wanted]]
