"""Importing a user's code, and recording what it reads and imports, wherever that lies.

Python reports every file that is opened, every module that is run and every program that is
started to an audit hook. The hook credits each to the user's files on the stack at that moment.
"""

import math
import os
import re
import sys
import threading
import time
from collections import defaultdict
from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.util import source_from_cache
from pathlib import Path
from types import FrameType, ModuleType
from typing import Any

from maoea.study.runs.inputs import (
    Input,
    content_of,
    file_input,
    module_input,
    named_imports,
    with_parents,
)
from maoea.support.sources import PACKAGE

CHANGED = "changed while in use"
"""The content of a file that was read again after an edit. No file ever has it, so no run holds."""

_SYSTEM = ("/proc/", "/sys/", "/dev/")


def import_watched(module: str, folder: Path) -> ModuleType:
    """Import a module, looking in this folder first, and from now on record what it uses."""
    if str(folder) in sys.path:
        sys.path.remove(str(folder))
    sys.path.insert(0, str(folder))
    return _recorder().import_entry(module)


def inputs_of(module: str) -> dict[Input, str | None]:
    """All that a watched module has used so far, each with its content, or `CHANGED`."""
    return _recorder().inputs_of(module)


def rewritten() -> list[Input]:
    """The inputs that the watched code has itself changed, such as a cache of its results."""
    return _recorder().rewritten()


def files_named(program: Any, words: Any, folder: Any) -> set[str]:
    """The files that a command names, but for Python itself.

    On Windows, the program is usually None, and the words are one line with quotes in it.
    """
    parts = set()
    for word in filter(None, [program, *(words if isinstance(words, list | tuple) else [words])]):
        text = os.fsdecode(word)
        parts |= {text, *text.split(), *re.findall(r'"([^"]+)"', text)}
        parts |= set(re.findall(r"'([^']+)'", text))
    paths = {os.path.realpath(os.path.join(os.fsdecode(folder or "."), part)) for part in parts}
    return set(filter(os.path.isfile, paths)) - {os.path.realpath(sys.executable)}


class _Recorder:
    def __init__(self) -> None:
        self._uses: dict[Input | str, set[Input]] = defaultdict(set)  # by user, or by entry's name
        self._contents: dict[Input, str | None] = {}
        self._states: dict[Input, object] = {}  # each file's size and times when it was hashed
        self._watched: set[Input] = set()  # the user's files, and packages that are entries
        self._written: set[str] = set()
        self._writable: set[str] = set()  # opened to read and write, as a database is
        self._arguments: set[Input] = set()  # files that were only named to another program
        self._first_launch = math.inf
        self._importing: str | None = None
        self._local = threading.local()
        sys.addaudithook(self._hook)

    def import_entry(self, name: str) -> ModuleType:
        self._importing = name
        try:
            module = import_module(name)
        finally:
            self._importing = None
        for parent in with_parents(name):
            if used := module_input(sys.modules[parent]):
                self._watched.add(used)
                self._add([name], used)
        return module

    def inputs_of(self, name: str) -> dict[Input, str | None]:
        found: set[Input] = set()
        pending = list(self._uses[name])
        while pending:
            used = pending.pop()
            if used not in found:
                found.add(used)
                if used.kind == "code":  # a module that was loaded before is not run again
                    for imported in named_imports(used.place):
                        self._add([used], imported)
                pending += self._uses.get(used, ())
        found -= {used for used in self._arguments if self._is_product(used.place)}
        return {used: self._contents[used] for used in sorted(found)}

    def rewritten(self) -> list[Input]:
        paths = self._written | self._writable
        paths |= {os.path.dirname(path) for path in paths}
        return [
            used
            for used, content in list(self._contents.items())
            if used.place in paths or (used.kind == "listing" and self._first_launch < math.inf)
            if content_of(used) != content
        ]

    def _hook(self, event: str, arguments: tuple[Any, ...]) -> None:
        if event not in _EVENTS or getattr(self._local, "busy", False):
            return
        self._local.busy = True  # the hook opens files too
        try:
            _EVENTS[event](self, *arguments)
        finally:
            self._local.busy = False

    def opened(self, name: Any, mode: Any, flags: int) -> None:
        if (path := _absolute(name)) is None:
            return
        if flags & os.O_RDWR:
            self._writable.add(path)
        if "__pycache__" in path and path.endswith(".pyc"):
            self._refuse_bytecode(path)
        elif not (users := self._users(through_imports=False)):
            return
        elif flags & (os.O_WRONLY | os.O_TRUNC | os.O_EXCL):
            self._written.add(path)
        elif Input("data", path) in self._contents and path not in self._written:
            self._add(users, Input("data", path))
            self._look_for_an_edit(Input("data", path))
        elif not self._is_product(path) and not os.path.isdir(path):
            self._add(users, Input("data", path))

    def loaded(self, name: Any, *others: Any) -> None:
        """A database or a library of machine code, which is read without Python's ``open``."""
        if (path := _absolute(name)) and os.path.isfile(path):
            self.opened(path, "r+", os.O_RDWR)

    def listed(self, name: Any) -> None:
        path = _absolute("." if name is None else name)
        if path and not self._is_product(path) and (users := self._users(through_imports=False)):
            self._add(users, Input("listing", path))

    def executed(self, code: Any) -> None:
        if getattr(code, "co_name", None) == "<module>":
            self._imported(file_input(code.co_filename))

    def extension_imported(self, module: str, file: str | None, *others: Any) -> None:
        if file is not None:
            self._imported(file_input(file))

    def launched(self, program: Any, words: Any = (), folder: Any = None, *others: Any) -> None:
        if not (users := self._users(through_imports=False)):
            return
        self._first_launch = min(self._first_launch, time.time() - 0.05)  # clocks of files lag
        for path in files_named(program, words, folder):
            if not self._is_product(path):
                if Input("data", path) not in self._contents:
                    self._arguments.add(Input("data", path))
                self._add(users, Input("data", path))

    def _imported(self, used: Input | None) -> None:
        users = self._users(through_imports=True)[:1] or [*filter(None, [self._importing])]
        if used is not None and users:
            self._add(users, used)
            if used.kind == "code":
                self._watched.add(used)

    def _refuse_bytecode(self, path: str) -> None:
        """Python trusts its cached bytecode by the source's time and size. It can do without."""
        if self._importing or self._users(through_imports=True):
            with suppress(ValueError):
                source = file_input(source_from_cache(path))
                if source is not None and source.kind == "code":
                    raise FileNotFoundError(path)

    def _look_for_an_edit(self, used: Input) -> None:
        """A file may be read in every evaluation, so it is hashed again only if it was touched."""
        state = _state_of(used.place)
        if state != self._states[used]:
            self._states[used] = state
            if content_of(used) != self._contents[used]:
                self._contents[used] = CHANGED

    def _is_product(self, path: str) -> bool:
        """Whether the user's code, or a program that it started, has made this file."""
        if path in self._written:
            return True
        if not os.path.exists(path):
            return False
        status = os.stat(path)  # on Windows, st_ctime is when the file was created
        return (status.st_mtime if os.name == "nt" else status.st_ctime) > self._first_launch

    def _users(self, through_imports: bool) -> list[Any]:
        """The watched code on the stack, innermost first. A thread also acts for the main one."""
        frames = list(_stack(sys._getframe()))
        if threading.current_thread() is not threading.main_thread():
            frames += _stack(sys._current_frames().get(threading.main_thread().ident or 0))
        users = []
        for frame in frames:
            file = frame.f_code.co_filename
            is_import = file.startswith("<frozen importlib")
            if _is_compiler(file) or (is_import and not through_imports):
                break  # what the compiler or an import reads is no data of the user's
            if (user := file_input(file)) in self._watched:
                users.append(user)
        return users

    def _add(self, users: Iterable[Input | str], used: Input) -> None:
        if used not in self._contents:
            if used.kind == "data":
                self._states[used] = _state_of(used.place)
            self._contents[used] = content_of(used)
        for user in users:
            self._uses[user].add(used)


_EVENTS: dict[str, Any] = {
    "open": _Recorder.opened,
    "sqlite3.connect": _Recorder.loaded,
    "ctypes.dlopen": _Recorder.loaded,
    "os.listdir": _Recorder.listed,
    "os.scandir": _Recorder.listed,
    "exec": _Recorder.executed,
    "import": _Recorder.extension_imported,
    "subprocess.Popen": _Recorder.launched,
    "os.system": _Recorder.launched,
}


@cache
def _recorder() -> _Recorder:
    """An audit hook cannot be removed, so there is one, and only if a study has code of its own."""
    return _Recorder()


def _stack(frame: FrameType | None) -> Iterator[FrameType]:
    while frame is not None:
        yield frame
        frame = frame.f_back


def _state_of(path: str) -> object:
    try:
        status = os.stat(path)
    except OSError:
        return None
    return status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns


def _absolute(name: Any) -> str | None:
    if not isinstance(name, str | bytes | os.PathLike):
        return None
    path = os.path.abspath(os.fsdecode(name))
    return None if path.startswith(_SYSTEM) or "\0" in path else path


@cache
def _is_compiler(file: str) -> bool:
    path = Path(file)
    return path.parent == PACKAGE / "support" or "numba" in path.parts[-4:]
