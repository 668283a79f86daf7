"""Which engine does a job. The choice never changes a result."""

import importlib
import sys
from typing import Literal, TypeAlias, get_args

from wcgref.errors import MissingExtraError, check_choice, warn
from wcgref.runtime.extras import is_installed, require

Engine: TypeAlias = Literal["auto", "python", "compiled"]
Kernel: TypeAlias = Literal["proposing", "peeling", "sieve", "walking", "extending"]

START_SECONDS = 0.8
"""What it takes to import Numba and load a cached kernel."""

_failed: set[Kernel] = set()


def check_engine(engine: Engine) -> None:
    check_choice("engine", engine, get_args(Engine))
    if engine == "compiled":
        require("fast")


def compiles(engine: Engine, kernel: Kernel, seconds: float) -> bool:
    """Whether the kernel is to do, and can do, a job that Python would need ``seconds`` for."""
    if engine == "python":
        return False
    if is_loaded(kernel):
        return True
    if engine == "compiled":
        require("fast")
    if engine == "auto" and (seconds < START_SECONDS or not is_available(kernel)):
        return False
    try:
        importlib.import_module(f"wcgref.compiled.{kernel}")
    except Exception as error:  # Numba and NumPy fail in many ways.
        reason = f"{type(error).__name__}: {str(error).strip().partition(chr(10))[0][:200]}"
        if engine == "compiled":
            raise MissingExtraError(
                f"the compiled engine does not work ({reason}); use --engine python, "
                "or in a clone of wcgref run: pip install --upgrade '.[fast]'"
            ) from error
        _failed.update(get_args(Kernel))
        warn(f"the compiled engine does not work ({reason}), so Python does the job")
        return False
    return True


def is_loaded(kernel: Kernel) -> bool:
    return f"wcgref.compiled.{kernel}" in sys.modules


def is_available(kernel: Kernel) -> bool:
    return kernel not in _failed and is_installed("fast")
