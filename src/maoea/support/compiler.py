"""The decorators that compile a function with numba.

Outside an `estimate`, every operation is rounded as IEEE 754 prescribes and in the order written,
so results do not depend on the processor. With ``NUMBA_DISABLE_JIT=1`` nothing is
compiled, and a debugger can step through everything.
"""

from collections.abc import Callable
from functools import cache, cached_property, update_wrapper
from operator import attrgetter
from typing import Any, TypeVar, cast

import numba
import numpy as np
from llvmlite import ir
from numba.extending import intrinsic, overload, typeof_impl

from maoea.support import numba_internals
from maoea.support.arrays import Floats
from maoea.support.compiler_cache import cached_cfunc, cached_njit

Function = TypeVar("Function", bound=Callable[..., Any])
Pointer = int | Callable[[Floats, Floats, Floats], None]
"""The address of a function of three vectors. In code that runs uncompiled, the function itself."""

_VECTOR = numba.float64[::1]


def jit(function: Function) -> Function:
    """Compile a function on its first call, and keep the machine code on disk."""
    return cast(Function, Compiled(function, allocates=True, inlined=False))


def loop(function: Function) -> Function:
    """`jit` for a function that creates no array, and so can skip numba's reference counting."""
    return cast(Function, Compiled(function, allocates=False, inlined=False))


def inline(function: Function) -> Function:
    """`loop` for a small helper that becomes part of its callers, so that their loops vectorise."""
    return cast(Function, Compiled(function, allocates=False, inlined=True))


def estimate(function: Function) -> Function:
    """`inline` for a rough value that only picks what to work out exactly.

    A processor that can may round a product and a sum once, which is faster and no less precise.
    """
    compiled = Compiled(function, allocates=False, inlined=True)
    compiled.options["fastmath"] = {"contract"}
    return cast(Function, compiled)


def pasted(function: Function) -> Function:
    """Paste a function's text into its compiled callers, and so compile what it calls only once."""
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


def pointer(function: Any) -> Pointer:
    """A compiled function of three vectors, in the form that `call` takes.

    A loop that takes an address is compiled once for all test problems, not once for each.
    """
    if numba.config.DISABLE_JIT:
        return function
    return int(_with_c_interface(function).address)


def call(function: Pointer, x: Floats, f: Floats, work: Floats) -> None:
    """Call a function through its pointer. Compiled code gets the version below."""
    assert callable(function)
    function(x, f, work)


@cache  # this also keeps the machine code alive
def _with_c_interface(function: Any) -> Any:
    return cached_cfunc(function.py_func, numba.void(_VECTOR, _VECTOR, _VECTOR), function.options)


@overload(call, inline="always", strict=False)  # type: ignore[untyped-decorator]
def _compiled_call(function: Any, x: Any, f: Any, work: Any) -> Any:
    return lambda function, x, f, work: _call_address(function, x, f, work)


@intrinsic  # type: ignore[untyped-decorator]
def _call_address(typing: Any, address: Any, x: Any, f: Any, work: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address, *vectors = arguments
        kind = ir.FunctionType(ir.VoidType(), [vector.type for vector in vectors])
        builder.call(builder.inttoptr(address, kind.as_pointer()), vectors)
        return context.get_dummy_value()

    return numba.void(numba.intp, _VECTOR, _VECTOR, _VECTOR), emit
