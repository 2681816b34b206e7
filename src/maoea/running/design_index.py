"""Finding a design among all that a run has evaluated, in memory that does not grow."""

import sqlite3

from maoea.support.arrays import Floats, Integers


class DesignIndex:
    """From the hash of a design to the number of one of its evaluations.

    Each call fills it anew as it replays the log. It is a temporary database of its own, because
    an index in the log would have to be forced to the disk with every evaluation.
    """

    def __init__(self) -> None:
        self._database = sqlite3.connect("")  # SQLite moves it to a temporary file as it grows
        self._database.execute("CREATE TABLE designs (hash INTEGER PRIMARY KEY, number INTEGER)")

    def close(self) -> None:
        self._database.close()

    def enter(self, numbers: Integers, X: Floats) -> list[int]:
        """Add the designs that are new, and return the rows of X that are not."""
        insert = "INSERT OR IGNORE INTO designs VALUES (?, ?)"
        repeated = []
        for row, entry in enumerate(zip(_hashes(X), numbers.tolist(), strict=True)):
            if self._database.execute(insert, entry).rowcount == 0:
                repeated.append(row)
        return repeated

    def replace(self, numbers: Integers, X: Floats) -> None:
        """Let these evaluations stand for their designs, in place of earlier ones."""
        entries = zip(_hashes(X), numbers.tolist(), strict=True)
        self._database.executemany("REPLACE INTO designs VALUES (?, ?)", entries)

    def numbers_of(self, X: Floats) -> list[int]:
        """The evaluations that stand for these designs. Very rarely one is of another design."""
        query = f"SELECT number FROM designs WHERE hash IN ({', '.join(map(str, _hashes(X)))})"
        return [number for (number,) in self._database.execute(query)]


def as_bytes(X: Floats) -> list[bytes]:
    """Each row's bytes. Two designs are the same only if these are."""
    data, width = X.tobytes(), X.shape[1] * X.itemsize
    return [data[start : start + width] for start in range(0, len(data), width)]


def _hashes(X: Floats) -> list[int]:
    return list(map(hash, as_bytes(X)))
