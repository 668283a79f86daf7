"""Processes that left a program's group, as under ``timeout`` or ``setsid``, and outlived it.

On Linux a process can ask to adopt its descendants' orphans. Elsewhere they are out of reach.
"""

import ctypes
import os
import secrets
import signal
import sys
from contextlib import suppress
from pathlib import Path

_PR_SET_CHILD_SUBREAPER = 36
_LIBC = ctypes.CDLL(None) if sys.platform == "linux" else None
_MARK = "WCGREF_SUBJECT"


class Adoption:
    """From its making until ``end``. It kills only what it can show to be the program's.

    If this process has no child at the start, every later one is. Otherwise an orphan may be
    that child's, as after ``exec`` in a shell, and the first process of a container gets them all.
    Then the program's are known by their session, or by a mark in their environment.
    """

    def __init__(self) -> None:
        self._elders = _children()
        self._mark = secrets.token_hex(8) if _has_children() or os.getpid() == 1 else None
        self.environment = {**os.environ, _MARK: self._mark} if self._mark else None
        """For the program. None is for our own."""
        _set_adoption(True)

    def end(self, session: int | None) -> None:
        """Each one's death makes orphans of its own children, so it goes on until none is left."""
        seen = set(self._elders)
        while orphans := _children() - seen:
            seen |= orphans
            for pid in orphans:
                with suppress(OSError):  # such as for one that has become another user's
                    if self._is_the_programs(pid, session):
                        os.kill(pid, signal.SIGKILL)
                        os.waitpid(pid, 0)
        _set_adoption(False)

    def _is_the_programs(self, pid: int, session: int | None) -> bool:
        if self._mark is None or os.getsid(pid) == session:
            return True
        return f"{_MARK}={self._mark}".encode() in Path(f"/proc/{pid}/environ").read_bytes()


def _set_adoption(is_on: bool) -> None:
    if _LIBC:
        _LIBC.prctl(_PR_SET_CHILD_SUBREAPER, *map(ctypes.c_ulong, (is_on, 0, 0, 0)))


def _has_children() -> bool:
    """As a rule there are none, and one system call says so."""
    if not _LIBC:
        return False
    try:
        os.waitid(os.P_ALL, 0, os.WEXITED | os.WNOHANG | os.WNOWAIT)
    except ChildProcessError:
        return False
    return True


def _children() -> set[int]:
    """A kernel that was built without CONFIG_PROC_CHILDREN lists none."""
    if not _has_children():
        return set()
    children: set[int] = set()
    for thread in Path("/proc/self/task").glob("*"):
        with suppress(OSError):
            children.update(map(int, (thread / "children").read_bytes().split()))
    return children
