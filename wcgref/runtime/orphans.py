"""Processes that left a program's group, as under ``timeout`` or ``setsid``, and outlived it.

On Linux a process can ask to adopt its descendants' orphans. Elsewhere they are out of reach.
"""

import ctypes
import os
import signal
import sys
from collections.abc import Set
from contextlib import suppress
from pathlib import Path

_PR_SET_CHILD_SUBREAPER = 36
_LIBC = ctypes.CDLL(None) if sys.platform == "linux" else None


def adopt_orphans() -> Set[int]:
    """From now on. Returns the children that this process has already."""
    _set_adoption(True)
    return _children()


def kill_orphans(spared: Set[int]) -> None:
    """Each one's death makes orphans of its own children, so it goes on until none is left."""
    while orphans := _children() - spared:
        for pid in orphans:
            try:
                os.kill(pid, signal.SIGKILL)
                os.waitpid(pid, 0)
            except OSError:  # such as one that has become another user's
                spared = {*spared, pid}
    _set_adoption(False)


def _set_adoption(is_on: bool) -> None:
    if _LIBC:
        _LIBC.prctl(_PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (is_on, 0, 0, 0)))


def _children() -> set[int]:
    """As a rule there are none, and one system call says so."""
    if not _LIBC:
        return set()
    try:
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return set()
    children: set[int] = set()
    for thread in Path("/proc/self/task").glob("*"):
        with suppress(OSError):
            children.update(map(int, (thread / "children").read_bytes().split()))
    return children
