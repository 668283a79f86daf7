"""How Numba is called: kernels compile on import, so that any failure comes before the work.

Numba notices a change only in the file of a cached function. But it names the cache's files after
the function, so each kernel's name gets a digest of every source that it can draw on.

Kernels do without ``:=``, which Numba fails to type.
"""

import hashlib
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

import numba

F = TypeVar("F", bound=Callable[..., Any])

if cast(Any, numba).config.DISABLE_JIT:
    raise RuntimeError("NUMBA_DISABLE_JIT is set")

# No kernel allocates, so none needs the reference counts that would slow its inner loops.
_OPTIONS = {"error_model": "numpy", "_nrt": False, "no_cfunc_wrapper": True}
_njit: Any = numba.njit
_PACKAGE = Path(__file__).parent.parent
_SOURCES = ("compiled/**/*.py", "exact/*.py", "chance.py")
_DIGEST = hashlib.sha256(
    b"".join(path.read_bytes() for part in _SOURCES for path in sorted(_PACKAGE.glob(part)))
    + str(cast(Any, numba).config.BOUNDSCHECK).encode()
).hexdigest()[:16]


def kernel(signature: str) -> Callable[[F], F]:
    """A function that Python calls."""

    def compiled(function: F) -> F:
        name = function.__qualname__
        try:
            from wcgref.compiled.cache import attach

            function.__qualname__ = f"{name}_{_DIGEST}"
            attach(dispatcher := _njit(**_OPTIONS)(function))
            dispatcher.compile(signature)
        except Exception:  # A fault in the kernel itself comes again below.
            function.__qualname__ = f"{name}_{_DIGEST}_public"
            dispatcher = _njit(**_OPTIONS)(function)
            with suppress(RuntimeError):  # Numba found no folder that it can write to.
                dispatcher = _njit(cache=True, **_OPTIONS)(function)
            dispatcher.compile(signature)
        dispatcher.disable_compile()
        return cast(F, dispatcher)

    return compiled


def helper(function: F) -> F:
    """A function that kernels call."""
    return cast(F, _njit(no_cpython_wrapper=True, **_OPTIONS)(function))


def inlined(function: F) -> F:
    """The same, copied into each caller, where a row of one word needs no loop."""
    return cast(F, _njit(no_cpython_wrapper=True, forceinline=True, **_OPTIONS)(function))


def slicing(function: F) -> F:
    """One that gives a view of an array. Without reference counts it cannot be a call."""
    return cast(F, _njit(inline="always", **_OPTIONS)(function))
