"""Hand a test problem to a compiled loop by its address, as C would."""

from collections.abc import Callable
from functools import cache
from typing import Any

import numba
from llvmlite import ir
from numba.extending import intrinsic, overload

from maoea.support.arrays import Floats
from maoea.support.compiler_cache import cached_cfunc

Pointer = int | Callable[[Floats, Floats, Floats], None]
"""The address of a function of three vectors. In code that runs uncompiled, the function itself."""

_VECTOR = numba.float64[::1]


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
