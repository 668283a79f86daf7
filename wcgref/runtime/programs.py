"""Another program, run so that nothing which it starts outlives it."""

import os
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from subprocess import PIPE

from wcgref.errors import ArgumentError


class OutOfTimeError(Exception):
    """The time for the whole run is over."""


def started(
    command: Sequence[str], stdin: int, found_at: str | None = None
) -> subprocess.Popen[bytes]:
    """With no shell, in a process group of its own, and with a pipe for each of its outputs."""
    if os.name != "posix":
        raise ArgumentError("running a program needs a POSIX system, such as WSL on Windows")
    try:
        return subprocess.Popen(
            command, 0, found_at, stdin=stdin, stdout=PIPE, stderr=PIPE, start_new_session=True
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


def ending(status: int) -> str:
    """A signal is given as its negative."""
    if status >= 0:
        return f"exited with status {status}"
    with suppress(ValueError):
        return f"died of signal {-status} ({signal.Signals(-status).name})"
    return f"died of signal {-status}"
