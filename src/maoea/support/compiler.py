"""The decorators that compile a function with numba.

Except under `jit_inline_fma`, every operation is rounded as IEEE 754 prescribes and in the order
written, so results do not depend on the processor. With ``NUMBA_DISABLE_JIT=1`` nothing is
compiled, and a debugger can step through everything.
"""

from collections.abc import Callable
from functools import cached_property, update_wrapper
from operator import attrgetter
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import typeof_impl

from maoea.support import numba_internals
from maoea.support.compiler_cache import cached_njit

Function = TypeVar("Function", bound=Callable[..., Any])


def jit(function: Function) -> Function:
    """Compile a function on its first call, and keep the machine code on disk."""
    return cast(Function, Compiled(function, allocates=True, inlined=False))


def jit_no_alloc(function: Function) -> Function:
    """`jit` for a function that creates no array, and so can skip numba's reference counting."""
    return cast(Function, Compiled(function, allocates=False, inlined=False))


def jit_inline(function: Function) -> Function:
    """`jit_no_alloc` for a small helper that is inlined, so that its callers' loops vectorise."""
    return cast(Function, Compiled(function, allocates=False, inlined=True))


def jit_inline_fma(function: Function) -> Function:
    """`jit_inline` for a rough value that only picks what to work out exactly.

    It allows fused multiply-add (FMA), which rounds once and is faster, but not on every processor.
    """
    compiled = Compiled(function, allocates=False, inlined=True)
    compiled.options["fastmath"] = {"contract"}
    return cast(Function, compiled)


def jit_inline_early(function: Function) -> Function:
    """Inline a function before numba compiles its callers, so that what it calls compiles once."""
    return cast(Function, numba.njit(inline="always", error_model="numpy")(function))


class Compiled:
    """A function in two compiled forms, each made only if it is needed.

    Python calls the whole form, which is kept on disk. Other compiled functions call the bare
    form, which lacks the wrappers for Python and so compiles much faster.
    """

    def __init__(self, function: Callable[..., Any], allocates: bool, inlined: bool) -> None:
        update_wrapper(self, function)
        self.py_func = function
        self.options = numba_internals.options(allocates)
        self._inlined = inlined

    # Calling the object calls its whole form, with no frame of Python's in between.
    __call__: Any = property(attrgetter("_whole"))

    @cached_property
    def _whole(self) -> Any:
        if numba.config.DISABLE_JIT:
            return np.errstate(all="ignore")(self.py_func)  # compiled code never warns either
        return cached_njit(self.py_func, self.options)

    @cached_property
    def bare(self) -> Any:
        """The form for compiled callers."""
        options = self.options | numba_internals.bare_options(self._inlined)
        return numba.njit(**options)(self.py_func)

    def __reduce__(self) -> str:
        """Pickle by name, as a plain function does."""
        return self.py_func.__qualname__


@typeof_impl.register(Compiled)  # type: ignore[untyped-decorator]
def _type_in_compiled_code(function: Compiled, context: Any) -> Any:
    return numba.typeof(function.bare)
