"""The locks that keep a log whole while a run writes to it."""

import os
import sqlite3
import struct
import sys
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path

# SQLite locks these bytes of a database and of its index to show that they are in use.
_IN_USE = {"": 0x40000002, "-shm": 128}


@contextmanager
def only_writer(log: Path) -> Iterator[None]:
    """Refuse a second run, which would take the first one's running designs for crashed ones.

    The lock is an empty database. Unlike ``flock``, it is not inherited by the workers of a pool,
    which can outlive a killed run.
    """
    file = Path(f"{log}-lock")
    with closing(sqlite3.connect(file, timeout=0, isolation_level=None)) as lock:
        try:
            lock.execute("PRAGMA journal_mode = OFF")
            lock.execute("BEGIN EXCLUSIVE")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorname != "SQLITE_BUSY":
                raise
            raise ValueError(
                f"another run is writing to the log {log}. If your script uses a process pool,"
                " each worker may be running it again: put the call under"
                ' `if __name__ == "__main__":`'
            ) from None
        yield
    with suppress(OSError):
        file.unlink()


@contextmanager
def shown_in_use(log: Path, open_files: ExitStack) -> Iterator[None]:
    """On Linux, keep showing that the log is in use, even if this process copies it.

    Closing any descriptor of a file drops the locks that SQLite has on it. The next reader then
    believes that it is alone, and deletes the file that the run is still writing to. The locks
    taken here belong to their own descriptors. Close `open_files` only after the database.
    """
    with ExitStack() as locks:
        if sys.platform == "linux":
            import fcntl

            for suffix, byte in _IN_USE.items():
                with suppress(OSError):  # not every file system has such locks
                    file = open_files.enter_context(Path(f"{log}{suffix}").open("rb"))
                    lock, unlock = (
                        struct.pack("hhqqq", kind, os.SEEK_SET, byte, 1, 0)
                        for kind in (fcntl.F_RDLCK, fcntl.F_UNLCK)
                    )
                    fcntl.fcntl(file, fcntl.F_OFD_SETLK, lock)
                    locks.callback(fcntl.fcntl, file, fcntl.F_OFD_SETLK, unlock)
        yield
