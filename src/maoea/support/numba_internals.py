"""Every use of a part of numba that it does not promise to keep.

pyproject.toml bounds numba's version for the sake of this file.
"""

from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from pathlib import Path
from typing import Any

import numba
from numba.core.compiler_lock import global_compiler_lock
from numba.core.event import Listener, install_listener


def compiler_lock() -> AbstractContextManager[Any]:
    """The lock that numba holds while it compiles."""
    return global_compiler_lock


def options(allocates: bool) -> dict[str, Any]:
    """The options of every compiled function. Division by zero gives infinity, as in numpy."""
    return {"error_model": "numpy", "_nrt": allocates, "no_cfunc_wrapper": True}


def bare_options(inlined: bool) -> dict[str, Any]:
    """The further options of a function that only compiled code calls."""
    return {"forceinline": inlined, "no_cpython_wrapper": True}


@contextmanager
def caching_in(folder: Path | None) -> Iterator[bool]:
    """Have numba cache in this folder what is decorated meanwhile. Yields whether it will."""
    with compiler_lock():
        if folder is None:
            yield False
            return
        previous = numba.config.CACHE_DIR
        numba.config.CACHE_DIR = str(folder)
        try:
            yield True
        finally:
            numba.config.CACHE_DIR = previous


def around_compiling(dispatcher: Any, wrapper: Callable[[Callable[[], Any]], Any]) -> None:
    """Have a function compile or load by ``wrapper(compile)``."""
    original = dispatcher.compile
    dispatcher.compile = lambda signature: wrapper(lambda: original(signature))


def stop_caching(dispatcher: Any) -> None:
    """Let a function do without its cache from now on."""
    dispatcher._cache.disable()


@contextmanager
def while_compiling(started: Callable[[], None], ended: Callable[[], None]) -> Iterator[None]:
    """Be told when numba starts and ends compiling a function, with all that it calls."""

    class Watcher(Listener):  # type: ignore[misc]
        depth = 0

        def on_start(self, event: Any) -> None:
            self.depth += 1
            if self.depth == 1:
                started()

        def on_end(self, event: Any) -> None:
            self.depth = max(self.depth - 1, 0)
            if self.depth == 0:
                ended()

    with install_listener("numba:compile", Watcher()):
        yield
