"""What scoring notes about a run, and how the column `remark` of runs.csv stores that."""

from dataclasses import dataclass
from typing import Self

_SEPARATOR = " | "

# A note is one of these keys. All but the first are followed by a colon and a value.
_DOES_NOT_REPEAT = "does not repeat"
_POINTS = "points scored"
_VARIABLES = "variables"
_OUTLIERS = "outliers left out of the pooled front"
_FLAT_OBJECTIVE = "no range in"
_KEYS = (_DOES_NOT_REPEAT, _POINTS, _VARIABLES, _OUTLIERS, _FLAT_OBJECTIVE)


@dataclass(frozen=True, kw_only=True)
class RunNotes:
    """The defaults are those of a run about which there is nothing to note."""

    points: int | None = None  # how many were scored, if that `is_far_from` the population
    n_var: int | None = None  # as another tool's file states it, if the problem has another number
    repeats: bool = True  # whether the same seed gives the same run
    outliers: int = 0  # how many points the pooled front leaves out
    flat_objectives: tuple[str, ...] = ()  # those in which the front has no range
    others: tuple[str, ...] = ()  # an older runs.csv has warnings about files that are now refused

    def as_cell(self) -> str:
        """Such as "points scored: 3 | does not repeat"."""
        notes = []
        if self.points is not None:
            notes.append(f"{_POINTS}: {self.points}")
        if self.n_var is not None:
            notes.append(f"{_VARIABLES}: {self.n_var}")
        if not self.repeats:
            notes.append(_DOES_NOT_REPEAT)
        if self.outliers:
            notes.append(f"{_OUTLIERS}: {self.outliers}")
        notes += [f"{_FLAT_OBJECTIVE}: {name}" for name in self.flat_objectives]
        notes += self.others
        return _SEPARATOR.join(note.replace(_SEPARATOR, "|") for note in notes)

    @classmethod
    def from_cell(cls, cell: str) -> Self:
        """The notes that `as_cell` has stored."""
        values: dict[str, list[str]] = {key: [] for key in _KEYS}
        others = []
        for note in cell.split(_SEPARATOR):
            key, _, value = note.partition(": ")
            if key in values:
                values[key].append(value)
            elif note:
                others.append(note)
        return cls(
            points=_number(values[_POINTS]),
            n_var=_number(values[_VARIABLES]),
            repeats=not values[_DOES_NOT_REPEAT],
            outliers=_number(values[_OUTLIERS]) or 0,
            flat_objectives=tuple(values[_FLAT_OBJECTIVE]),
            others=tuple(others),
        )


def is_far_from(points: int, population: int) -> bool:
    """Whether a run has under half as many points as the population, or over twice as many."""
    return 0 < points < population / 2 or points > 2 * population


def _number(values: list[str]) -> int | None:
    return int(values[0]) if values else None
