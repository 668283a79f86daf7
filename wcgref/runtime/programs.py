"""Another program, run so that nothing which it starts outlives it."""

import os
import signal
import subprocess
from collections.abc import Sequence
from contextlib import ExitStack, suppress
from pathlib import Path

from wcgref.errors import ArgumentError
from wcgref.runtime.interrupts import interrupts_put_off


class OutOfTimeError(Exception):
    """The time for the whole run is over."""


def started(command: Sequence[str], streams: int) -> subprocess.Popen[bytes]:
    """With no shell, in a process group of its own. ``streams`` is PIPE or DEVNULL."""
    if os.name != "posix":
        raise ArgumentError("running a program needs a POSIX system, such as WSL on Windows")
    try:
        return subprocess.Popen(
            command, 0, stdin=streams, stdout=streams, stderr=streams, start_new_session=True
        )
    except OSError as error:
        name = command[0]
        is_here = isinstance(error, FileNotFoundError) and "/" not in name and Path(name).is_file()
        advice = f"; for the file in this folder, write ./{name}" if is_here else ""
        raise ArgumentError(f"cannot run {name}: {error.strerror}{advice}") from None


def kill(process: subprocess.Popen[bytes]) -> None:
    """End the whole process group, so that what the program started goes too."""
    with suppress(ProcessLookupError, PermissionError):
        os.killpg(process.pid, signal.SIGKILL)
    process.wait()


def status_of(command: Sequence[str], seconds: float) -> int | None:
    """How a silenced run ends, with a signal as its negative. None if it does not end in time."""
    with ExitStack() as stack:
        with interrupts_put_off():
            stack.callback(kill, process := started(command, subprocess.DEVNULL))
        with suppress(subprocess.TimeoutExpired):
            return process.wait(seconds)
    return None


def ending(status: int) -> str:
    return f"exited with status {status}" if status >= 0 else f"died of signal {-status}"
