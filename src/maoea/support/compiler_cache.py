"""The compiler's cache on disk. It is never stale, and never hangs or stops a program.

numba notices an edit only in the file that defines a function, not in its helpers. So each
function gets a folder named after the code of its module and of all that the module imports.
"""

import gc
import hashlib
import json
import os
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from functools import cache
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

import numba
from filelock import FileLock
from platformdirs import user_cache_path

from maoea.support import numba_internals
from maoea.support.sources import digest, sources

_LONGEST_WAIT = 30  # seconds, for another process that compiles the same function
_CACHE_FAULTS = (OSError, EOFError, UnpicklingError)


def cached_njit(function: Callable[..., Any], options: dict[str, Any]) -> Any:
    """``numba.njit`` with a safe cache, or with none where that cannot be had."""
    folder = _folder_of(function)

    def compile_safely(compile_or_load: Callable[[], Any]) -> Any:
        try:
            with _guarded(folder):
                return compile_or_load()
        except _CACHE_FAULTS:  # a full disk, for one
            numba_internals.stop_caching(dispatcher)
            return compile_or_load()

    with numba_internals.caching_in(folder) as caching:
        dispatcher = numba.njit(cache=caching, **options)(function)
    numba_internals.around_compiling(dispatcher, compile_safely)
    return dispatcher


def cached_cfunc(function: Callable[..., Any], signature: Any, options: dict[str, Any]) -> Any:
    """``numba.cfunc`` with a safe cache, or with none where that cannot be had."""
    folder = _folder_of(function)
    options = {name: value for name, value in options.items() if name != "no_cfunc_wrapper"}
    with suppress(*_CACHE_FAULTS), _guarded(folder), numba_internals.caching_in(folder) as caching:
        return numba.cfunc(signature, cache=caching, **options)(function)
    return numba.cfunc(signature, **options)(function)


def _folder_of(function: Callable[..., Any]) -> Path | None:
    """The function's own folder; None if that cannot be written."""
    code = _code_of(function.__module__)
    if code is None:
        return None
    root = Path(os.environ.get("NUMBA_CACHE_DIR") or user_cache_path("maoea"))
    if numba.config.BOUNDSCHECK:  # numba itself would load the code that has no checks
        root /= "bounds-checked"
    folder = root / f"{function.__module__}-{code}" / function.__name__
    try:
        folder.mkdir(parents=True, exist_ok=True)
    except OSError:
        return None
    return folder if os.access(folder, os.W_OK) else None


@cache
def _code_of(module: str) -> str | None:
    files = sources(module)
    return digest(files) if files else None


@contextmanager
def _guarded(folder: Path | None) -> Iterator[None]:
    """Let one process at a time use a folder, and let it see only files that are whole.

    On a cold cache one process then compiles, and the others wait and load its work. numba's own
    lock always comes first, so two threads never each hold the lock that the other needs.
    """
    with numba_internals.compiler_lock(), _without_garbage_collection(), ExitStack() as locks:
        if folder is None:
            yield
            return
        with suppress(OSError, NotImplementedError):  # no locks here, or the holder has stalled
            locks.enter_context(FileLock(folder / "lock", timeout=_LONGEST_WAIT))
        found = _checksums(folder)
        if found != _recorded_checksums(folder):
            for name in found:
                (folder / name).unlink(missing_ok=True)
            found = {}
        yield
        if (now := _checksums(folder)) != found:
            with suppress(OSError):
                (folder / "checksums.json").write_text(json.dumps(now))


def _checksums(folder: Path) -> dict[str, str]:
    return {
        file.relative_to(folder).as_posix(): hashlib.sha256(file.read_bytes()).hexdigest()
        for file in folder.rglob("*.nb[ic]")
    }


def _recorded_checksums(folder: Path) -> Any:
    try:
        return json.loads((folder / "checksums.json").read_text())
    except (OSError, ValueError):
        return {}


@contextmanager
def _without_garbage_collection() -> Iterator[None]:
    """The compiler makes many objects that all stay alive, so looking for garbage wastes time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
