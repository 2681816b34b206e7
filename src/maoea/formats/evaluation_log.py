"""The log of a run's evaluations: an SQLite database, described in docs/simulators.md."""

import json
import os
import sqlite3
import time
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import quote

import numpy as np

from maoea.formats.log_locks import only_writer, shown_in_use
from maoea.support.arrays import Flags, Floats, Integers

FORMAT_VERSION = 2  # version 1 has no table of crashes and no negative numbers
MAX_COLUMNS = 1_998  # SQLite allows 2,000, and two are the number and the failure
_SMALLEST_DATABASE = 512  # bytes
_ROWS_AT_A_TIME = 20_000
_PATIENCE = 60  # seconds to wait for another program that has locked the file


class Entries(NamedTuple):
    """Logged evaluations. F and G have a row for each, which is NaN where it failed."""

    numbers: Integers  # the place of each in the run, from 1; negative if it was set aside
    X: Floats
    F: Floats
    G: Floats
    failures: dict[int, str]  # causes, by number

    @property
    def succeeded(self) -> Flags:
        return np.array([number not in self.failures for number in self.numbers.tolist()], bool)


class Crash(NamedTuple):
    """A call that did not end in an orderly way."""

    running: list[int]  # the numbers of the evaluations that were under way
    broke_pool: bool  # a worker died and the caller lived, so it was no power cut
    reported: bool  # an error has named the design since


def is_database(path: Path) -> bool:
    """Whether a file is an SQLite database.

    Only SQLite may open it. To open and close it here would drop the locks of a running call.
    """
    if path.stat().st_size < _SMALLEST_DATABASE or not path.is_file():
        return False
    address = f"file:{quote(os.fsencode(path.absolute()), safe='')}?mode=ro&immutable=1"
    try:
        with closing(sqlite3.connect(address, uri=True)) as database:
            database.execute("PRAGMA schema_version")
    except sqlite3.DatabaseError as error:
        return error.sqlite_errorname not in ("SQLITE_NOTADB", "SQLITE_CANTOPEN")
    return True


class Log:
    """An open log. The file is not changed until something is added to it.

    That first change also stores `settings`, and brings the file to the present format.
    """

    def __init__(self, path: Path) -> None:
        self.path = path
        self.settings: dict[str, Any] = {}  # empty for a new log
        self.first_number = self.last_number = 0  # when it was opened; 0 without evaluations
        self.crashes: list[Crash] = []  # of earlier calls
        self._file = path.resolve()  # the problem's function may change the working folder
        self._widths = {"x": 0, "f": 0, "g": 0}
        self._call: int | None = None  # once it writes, this call's row in the table of crashes
        self._synced = 0.0
        self._is_locked = False
        self._while_writing = ExitStack()
        self._until_closed = ExitStack()
        if path.exists() and path.stat().st_size and not is_database(path):
            raise ValueError(f"{path} is not a log of maoea's, and was left as it is")
        path.parent.mkdir(parents=True, exist_ok=True)
        with self._plain_errors():
            self._database = sqlite3.connect(self._file, timeout=_PATIENCE, isolation_level=None)
            try:
                self._read_header()
            except BaseException:
                self._database.close()
                raise

    def close(self, *, crashed: bool = False, broke_pool: bool = False) -> None:
        """Leave a single file behind, unless another program is reading it.

        Unless the call has `crashed`, the designs that were running are not held against them.
        To close it again does nothing.
        """
        with self._until_closed, closing(self._database) as database, suppress(sqlite3.Error):
            self._while_writing.close()
            if self._call is None:
                return
            if not crashed:
                database.execute("DELETE FROM crashes WHERE call = ?", [self._call])
            elif broke_pool:
                database.execute("UPDATE crashes SET broke_pool = 1 WHERE call = ?", [self._call])
            database.execute("PRAGMA busy_timeout = 0")
            database.execute("PRAGMA journal_mode = DELETE")

    def lock(self) -> None:
        """Keep other runs out until the log is closed. This does not change the file."""
        if not self._is_locked:
            with self._plain_errors():
                self._until_closed.enter_context(only_writer(self._file))
            self._is_locked = True

    def create(self, settings: dict[str, Any], n_var: int) -> None:
        """Begin the log of a run, in a file that holds no evaluation."""
        self.settings, self.crashes = dict(settings), []
        self._widths = {"x": n_var, "f": 0, "g": 0}
        with self._plain_errors():
            self._begin_writing(afresh=True)

    def add(self, numbers: Integers, X: Floats, F: Floats, G: Floats) -> None:
        """Store evaluations that succeeded."""
        table = np.hstack([X, F, G])
        if table.shape[1] > MAX_COLUMNS:
            raise ValueError(f"a log holds {MAX_COLUMNS:,} columns, not {table.shape[1]:,}")
        with self._transaction() as database:
            if not self._widths["f"]:  # only an answer tells how many there are
                for name in (*_numbered("f", F.shape[1]), *_numbered("g", G.shape[1])):
                    database.execute(f"ALTER TABLE evaluations ADD COLUMN {name}")
            marks = ", ".join(["?"] * table.shape[1])
            rows = ([n, *row] for n, row in zip(numbers.tolist(), table.tolist(), strict=True))
            database.executemany(f"INSERT INTO evaluations VALUES (?, NULL, {marks})", rows)
        self._widths |= {"f": F.shape[1], "g": G.shape[1]}

    def add_failure(self, number: int, x: Floats, cause: str) -> None:
        """Store an evaluation that failed."""
        text = cause.encode(errors="backslashreplace").decode()
        row = [number, text, *x.tolist(), *[None] * (self._widths["f"] + self._widths["g"])]
        with self._transaction() as database:
            database.execute(f"INSERT INTO evaluations VALUES ({', '.join(['?'] * len(row))})", row)

    def note_running(self, numbers: list[int]) -> None:
        """Store which evaluations are under way. If the process dies now, that is its `Crash`."""
        with self._plain_errors():
            if self._call is None:
                self._begin_writing()
            update = "UPDATE crashes SET running = ? WHERE call = ?"
            self._database.execute(update, [str(numbers), self._call])

    def note_reported(self, number: int) -> None:
        """Store that the user has been told of the crashes of this evaluation."""
        with self._transaction() as database:
            database.execute("UPDATE crashes SET reported = 1 WHERE running = ?", [str([number])])

    def first_failure(self) -> int:
        """The number of the first evaluation that failed. Without any, the next free number."""
        query = "SELECT min(number) FROM evaluations WHERE failure NOT NULL"
        with self._plain_errors():
            return self._database.execute(query).fetchone()[0] or max(self.last_number, 0) + 1

    def go_back_to(self, number: int) -> int:
        """Let the next call make the evaluations from this number on again.

        Their successes are set aside under negative numbers, but for those that only repeat a
        design. Their failures are forgotten, and so are all crashes. Returns the number of
        forgotten failures.
        """
        with self._transaction() as database:
            (lowest,) = database.execute("SELECT min(min(number), 0) FROM evaluations").fetchone()
            later = "number >= :number"
            values = {"number": number, "lowest": lowest}
            forgotten = database.execute(
                f"DELETE FROM evaluations WHERE {later} AND failure NOT NULL", values
            ).rowcount
            design = ", ".join(_numbered("x", self._widths["x"]))
            firsts = f"SELECT min(number) FROM evaluations WHERE failure IS NULL GROUP BY {design}"
            database.execute(
                f"DELETE FROM evaluations WHERE {later} AND number NOT IN ({firsts})", values
            )
            database.execute(
                f"UPDATE evaluations SET number = :lowest - 1 - (number - :number) WHERE {later}",
                values,
            )
            database.execute("DELETE FROM crashes")
        return forgotten

    def remove(self, numbers: list[int]) -> None:
        """Delete evaluations that were set aside, once the run has added them in their place."""
        with self._transaction() as database:
            database.executemany("DELETE FROM evaluations WHERE number = ?", zip(numbers))

    def read_all(self) -> Entries:
        """Every evaluation that the log has at this moment, even if a run is adding to it."""
        with self._plain_errors(), self._database:
            self._database.execute("BEGIN")
            self._read_header()
            return self.read(self.first_number, self.last_number)

    def read(self, first: int, last: int) -> Entries:
        """The evaluations with numbers from first to last that the log has."""
        return self._select("number BETWEEN ? AND ?", [first, last])

    def read_these(self, numbers: list[int]) -> Entries:
        """The evaluations with these numbers, each once and in the order of the run."""
        return self._select(f"number IN ({', '.join(map(str, numbers))})", [])

    def read_successes(self, latest: int) -> Entries:
        """The first evaluation that succeeded, and so many of the latest."""
        successes = "SELECT number FROM evaluations WHERE failure IS NULL ORDER BY number"
        condition = f"number IN ({successes} LIMIT 1) OR number IN ({successes} DESC LIMIT ?)"
        return self._select(condition, [latest])

    def _select(self, condition: str, values: Sequence[int]) -> Entries:
        n_var, m, constraints = self._widths.values()
        columns = [*_numbered("x", n_var), *_numbered("f", m), *_numbered("g", constraints)]
        tables = [np.empty((0, 1 + len(columns)))]
        failures = dict[int, str]()
        with self._plain_errors():
            cursor = self._database.execute(
                f"SELECT failure, number, {', '.join(columns)} FROM evaluations"
                f" WHERE {condition} ORDER BY number",
                values,
            )
            while rows := cursor.fetchmany(_ROWS_AT_A_TIME):
                failures |= {row[1]: row[0] for row in rows if row[0] is not None}
                tables.append(np.array([row[1:] for row in rows], float))
        numbers, X, F, G = np.split(np.concatenate(tables), np.cumsum([1, n_var, m]), axis=1)
        return Entries(numbers[:, 0].astype(np.int64), X, F, G, failures)

    def _read_header(self) -> None:
        execute = self._database.execute
        tables = {name for (name,) in execute("SELECT name FROM sqlite_master")}
        if not tables:
            return
        if not {"settings", "evaluations"} <= tables:
            raise ValueError(f"{self.path} is not a log of maoea's, and was left as it is")
        rows = execute("SELECT name, value FROM settings")
        self.settings = {name: json.loads(value) for name, value in rows}
        if (version := self.settings.get("format_version")) not in (1, FORMAT_VERSION):
            raise ValueError(f"{self.path} has format version {version}: it needs a newer maoea")
        self.first_number = execute("SELECT min(number) FROM evaluations").fetchone()[0] or 0
        self.last_number = execute("SELECT max(number) FROM evaluations").fetchone()[0] or 0
        names = [column[0] for column in execute("SELECT * FROM evaluations LIMIT 0").description]
        for letter in self._widths:
            self._widths[letter] = sum(name[0] == letter and name[1:].isdigit() for name in names)
        if "crashes" in tables:
            rows = execute("SELECT running, broke_pool, reported FROM crashes")
            self.crashes = [Crash(json.loads(running), *flags) for running, *flags in rows]

    def _begin_writing(self, afresh: bool = False) -> None:
        """Take the locks, and store the settings and a row for this call."""
        execute = self._database.execute
        self.lock()
        execute("PRAGMA journal_mode = WAL")
        execute("PRAGMA synchronous = NORMAL")
        self.settings["format_version"] = FORMAT_VERSION
        with self._database:
            execute("BEGIN IMMEDIATE")
            if afresh:
                self._create_tables()
            rows = [(name, json.dumps(value)) for name, value in self.settings.items()]
            self._database.executemany("REPLACE INTO settings VALUES (?, ?)", rows)
            execute(
                "CREATE TABLE IF NOT EXISTS crashes"
                " (call INTEGER PRIMARY KEY, running TEXT, broke_pool INTEGER, reported INTEGER)"
            )
            self._call = execute("INSERT INTO crashes VALUES (NULL, '[]', 0, 0)").lastrowid
        self._while_writing.enter_context(shown_in_use(self._file, self._until_closed))

    def _create_tables(self) -> None:
        execute = self._database.execute
        for table in ("settings", "evaluations", "crashes"):
            execute(f"DROP TABLE IF EXISTS {table}")
        execute("CREATE TABLE settings (name TEXT PRIMARY KEY, value TEXT)")
        # A column without a type keeps every bit of a float, even the sign of a zero.
        columns = ["number INTEGER PRIMARY KEY", "failure TEXT", *_numbered("x", self._widths["x"])]
        execute(f"CREATE TABLE evaluations ({', '.join(columns)})")

    @contextmanager
    def _transaction(self) -> Iterator[sqlite3.Connection]:
        """What is committed outlasts a kill. Once a second it is made to outlast a power cut."""
        with self._plain_errors():
            if self._call is None:
                self._begin_writing()
            is_due = time.monotonic() > self._synced + 1
            if is_due:  # the checkpoint alone would sync nothing while a reader holds a cursor
                self._database.execute("PRAGMA synchronous = FULL")
            with self._database:
                self._database.execute("BEGIN")
                yield self._database
            if is_due:
                self._database.execute("PRAGMA synchronous = NORMAL")
                self._database.execute("PRAGMA wal_checkpoint(PASSIVE)")
                self._synced = time.monotonic()

    @contextmanager
    def _plain_errors(self) -> Iterator[None]:
        try:
            yield
        except sqlite3.IntegrityError as error:
            raise ValueError(f"another run is writing to the log {self.path}") from error
        except sqlite3.OperationalError as error:
            raise OSError(f"cannot use the log {self.path}: {error}") from error
        except sqlite3.DatabaseError as error:
            raise ValueError(f"the log {self.path} is damaged: {error}") from error


def _numbered(letter: str, count: int) -> list[str]:
    return [f"{letter}{k + 1}" for k in range(count)]
