"""Which engine does a job: ``auto`` compiles once Python would need what the start-up costs."""

import importlib
import os
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Literal, TypeAlias, get_args

from wcgref.errors import ArgumentError, MissingExtraError, check_choice, warn
from wcgref.runtime.extras import is_installed, require
from wcgref.runtime.interrupts import interrupts_put_off

Engine: TypeAlias = Literal["auto", "python", "compiled"]
Kernel: TypeAlias = Literal[
    "generators.proposals", "generators.proposals_local", "generators.near_pairs",
    "generators.walk", "exact.peeling", "exact.peeling_sparse", "engines.filtering",
    "census.extensions",
]  # fmt: skip
"""A module of ``wcgref.compiled``."""

START_SECONDS = 0.8
"""What it takes to import Numba and load a cached kernel."""
UNCACHED_SECONDS = 12
"""The same where the kernel must be compiled."""
_SECONDS_WORTH_A_KERNEL = 0.001
_SECONDS_PER_EDGE = {"exact.peeling": 3e-6, "exact.peeling_sparse": 7e-6}
"""The least that Python takes for a "yes"."""
_SECONDS_PER_LINE = 5e-5


@dataclass
class _Process:
    """What this process has learnt. Many small calls repay the start-up as one large one does."""

    seconds_recognising: float = 0.0
    has_failed: bool = False
    was_interrupted: bool = False


_process = _Process()


def check_engine(engine: Engine) -> None:
    check_choice("engine", engine, get_args(Engine))
    if engine == "compiled":
        require("fast")


def for_generating(
    engine: Engine, kernel: Kernel | None, seconds: float, count: int, is_traced: bool
) -> Engine:
    """Settle ``auto`` for ``count`` graphs that Python would need ``seconds`` each for."""
    is_traced &= kernel != "generators.walk"  # Its trace has no refusals.
    if engine == "compiled" and is_traced:
        raise ArgumentError("the compiled engine reports no refusals, so it cannot be traced")
    check_engine(engine)
    if kernel is None or (engine == "auto" and (is_traced or seconds <= _SECONDS_WORTH_A_KERNEL)):
        return "python"
    return "compiled" if compiles(engine, kernel, count * seconds) else "python"


def compiles_recognition(engine: Engine, kernel: Kernel, m: int) -> bool:
    return compiles(engine, kernel, _process.seconds_recognising + m * _SECONDS_PER_EDGE[kernel])


class _RepaidError(Exception):
    """The graph in hand has taken Python so long that starting again is quicker."""


@contextmanager
def until_compiling_repays(engine: Engine, kernel: Kernel) -> Iterator[Callable[[], None]]:
    """A block of recognition in Python, which calls back now and then, and may be ended there."""
    start = time.perf_counter()

    def watch() -> None:
        if compiles(engine, kernel, _process.seconds_recognising + time.perf_counter() - start):
            raise _RepaidError

    try:
        with suppress(_RepaidError):
            yield watch
    finally:
        _process.seconds_recognising += time.perf_counter() - start


def compiles_filtering(engine: Engine, lines: int) -> bool:
    return compiles(engine, "engines.filtering", lines * _SECONDS_PER_LINE)


def compiles(engine: Engine, kernel: Kernel, seconds: float) -> bool:
    """Whether the kernel is to do, and can do, a job that Python would need ``seconds`` for."""
    if engine == "python":
        return False
    if is_loaded(kernel):
        return True
    if engine == "compiled":
        require("fast")
    elif not _repays(seconds):
        return False
    try:
        with interrupts_put_off():  # Half of Numba cannot be imported again.
            importlib.import_module("wcgref.compiled.jit")
        importlib.import_module(f"wcgref.compiled.{kernel}")
    except KeyboardInterrupt:
        _process.was_interrupted = True
        raise
    except Exception as error:  # Numba and NumPy fail in many ways.
        reason = f"{type(error).__name__}: {str(error).strip().partition(chr(10))[0][:200]}"
        remedy = "in a clone of wcgref run: pip install --upgrade '.[fast]'"
        if _process.was_interrupted:
            reason, remedy = "its loading was interrupted, until Python is restarted", "restart"
        if engine == "compiled":
            cause = f"the compiled engine does not work ({reason})"
            raise MissingExtraError(f"{cause}; use --engine python, or {remedy}") from error
        _process.has_failed = True
        warn(f"the compiled engine does not work ({reason}), so Python does the job")
        return False
    return True


def _repays(seconds: float) -> bool:
    if seconds < START_SECONDS or _process.has_failed or not is_installed("fast"):
        return False
    return _has_a_cache() or seconds >= UNCACHED_SECONDS


def is_loaded(kernel: Kernel) -> bool:
    return f"wcgref.compiled.{kernel}" in sys.modules


@cache
def _has_a_cache() -> bool:
    """Whether one of Numba's three places can be written. Asking Numba would take half a second."""
    from platformdirs import user_cache_path

    chosen = os.environ.get("NUMBA_CACHE_DIR")
    for folder in (
        chosen,
        Path(__file__).parents[1] / "compiled/exact/__pycache__",
        user_cache_path("numba", False),
    ):
        if folder:
            with suppress(OSError):
                Path(folder).mkdir(parents=True, exist_ok=True)
                tempfile.TemporaryFile(dir=folder).close()
                return True
    warn(
        f"the compiled engine has nowhere to keep its code, and takes some {UNCACHED_SECONDS} s to "
        "compile it, so Python does shorter jobs; set NUMBA_CACHE_DIR to a folder that you can "
        "write"
    )
    return False
