"""What scoring notes about a run, and how the column `remark` of runs.csv stores that."""

from dataclasses import dataclass
from typing import Self

_SEPARATOR = " | "

# A note is one of these keys. All but the first two are followed by a colon and a value.
_DOES_NOT_REPEAT = "does not repeat"
_BEYOND_THE_FRONT = "beyond the front"
_POINTS = "points scored"
_OUTLIERS = "outliers left out of the pooled front"
_DOUBTFUL_SIGN = "sign of"
_FLAT_OBJECTIVE = "no range in"
_WARNING = "warning"


@dataclass(frozen=True, kw_only=True)
class RunNotes:
    """The defaults are those of a run about which there is nothing to note."""

    points: int | None = None  # how many were scored, if that is far from the population
    repeats: bool = True  # whether the same seed gives the same run
    beyond_the_front: bool = False
    doubtful_signs: tuple[str, ...] = ()  # maximised objectives that a file may hold negated
    outliers: int = 0  # how many points the pooled front leaves out
    flat_objectives: tuple[str, ...] = ()  # those in which the front has no range
    warnings: tuple[str, ...] = ()  # of a reader or an indicator, in its own words

    def as_cell(self) -> str:
        """Such as "points scored: 3 | does not repeat"."""
        notes = [f"{_DOUBTFUL_SIGN}: {name}" for name in self.doubtful_signs]
        if self.points is not None:
            notes.append(f"{_POINTS}: {self.points}")
        if self.beyond_the_front:
            notes.append(_BEYOND_THE_FRONT)
        if not self.repeats:
            notes.append(_DOES_NOT_REPEAT)
        if self.outliers:
            notes.append(f"{_OUTLIERS}: {self.outliers}")
        notes += [f"{_FLAT_OBJECTIVE}: {name}" for name in self.flat_objectives]
        notes += [f"{_WARNING}: {text}" for text in dict.fromkeys(self.warnings)]
        return _SEPARATOR.join(note.replace(_SEPARATOR, "|") for note in notes)

    @classmethod
    def from_cell(cls, cell: str) -> Self:
        """The notes that `as_cell` has stored."""
        values: dict[str, list[str]] = {}
        for note in cell.split(_SEPARATOR):
            key, _, value = note.partition(": ")
            values.setdefault(key, []).append(value)
        return cls(
            points=int(values[_POINTS][0]) if _POINTS in values else None,
            repeats=_DOES_NOT_REPEAT not in values,
            beyond_the_front=_BEYOND_THE_FRONT in values,
            doubtful_signs=tuple(values.get(_DOUBTFUL_SIGN, ())),
            outliers=int(values[_OUTLIERS][0]) if _OUTLIERS in values else 0,
            flat_objectives=tuple(values.get(_FLAT_OBJECTIVE, ())),
            warnings=tuple(values.get(_WARNING, ())),
        )
