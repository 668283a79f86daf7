"""Files of our own that name their format and version, and show any damage.

The first line is ``FORMAT VERSION SHA256``, the digest being that of everything after it.
"""

import hashlib
from pathlib import Path

from wcgref.errors import FormatError
from wcgref.runtime.output import replacing


def write_sealed(path: Path, format: str, version: int, text: str) -> None:
    body = text.encode()
    with replacing(path) as stream:
        stream.write(f"{format} {version} {hashlib.sha256(body).hexdigest()}\n".encode())
        stream.write(body)


def read_sealed(path: Path, format: str, version: int) -> str | None:
    """The text, or None if there is no such file."""
    try:
        header, _, body = path.read_bytes().partition(b"\n")
    except (FileNotFoundError, NotADirectoryError):
        return None
    except OSError as error:
        raise FormatError(f"cannot read {path}: {error.strerror}") from error
    match header.decode(errors="replace").split():
        case [name, found, _] if name == format and found != str(version):
            raise FormatError(f"{path} has version {found!r}; this release reads version {version}")
        case [name, _, digest] if name == format and digest == hashlib.sha256(body).hexdigest():
            return body.decode()
    raise FormatError(f"{path} is damaged: its checksum does not match")
