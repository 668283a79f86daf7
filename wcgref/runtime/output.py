"""Output files that replace the old one only when they are complete."""

import os
import secrets
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TypeAlias

from wcgref.errors import FormatError

StrPath: TypeAlias = str | os.PathLike[str]


@contextmanager
def replacing(path: StrPath) -> Iterator[BinaryIO]:
    """Write beside ``path``, and move into its place unless the block raises."""
    try:
        if _is_a_stream(Path(path)):
            with Path(path).open("ab") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path))
        old = _writable_file(target)
        # The target's own name may already be as long as a name can be.
        partial = target.with_name(f".wcgref-{secrets.token_hex(8)}.part")
        mode = 0o600 if old else 0o666
        try:
            with open(partial, "xb", opener=lambda name, how: os.open(name, how, mode)) as stream:
                if old:
                    _inherit(partial, old)
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            partial.replace(target)
        finally:
            partial.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise FormatError(f"cannot write {os.fspath(path)}: {error.strerror or error}") from error


def check_writable(path: Path) -> None:
    """Raises what ``replacing`` would at its start, and changes nothing. A pipe is not opened."""
    with suppress(_NotMeantError, OSError):
        if path.is_dir() or not _is_a_stream(path):
            with replacing(path):
                raise _NotMeantError


class _NotMeantError(Exception):
    """Leaves the block of ``replacing`` before it replaces anything."""


def _writable_file(path: Path) -> os.stat_result | None:
    """Renaming asks only the folder's permission, so the file's is asked here, as a shell would."""
    try:
        os.close(os.open(path, os.O_WRONLY))
    except FileNotFoundError:
        return None
    return path.stat()


def _inherit(path: Path, old: os.stat_result) -> None:
    """The owner and group where that is allowed, and the mode; but no other group gains by it."""
    if hasattr(os, "chown"):
        for owner in ((-1, old.st_gid), (old.st_uid, -1)):
            with suppress(OSError):
                os.chown(path, *owner)
    mode = stat.S_IMODE(old.st_mode)
    if path.stat().st_gid != old.st_gid:
        mode = (mode & ~stat.S_IRWXG) | ((mode & stat.S_IRWXO) << 3)
    with suppress(PermissionError):  # Some file systems have no modes.
        path.chmod(mode)


def _is_a_stream(path: Path) -> bool:
    """A pipe or device; or standard output by name, which the shell may have sent to a file."""
    named = str(path).startswith(("/dev/std", "/dev/fd/", "/proc/self/fd/"))
    return named or (path.exists() and not path.is_file())
