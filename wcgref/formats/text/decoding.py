"""The one place where bytes become text: gzip, encodings and line ends."""

import codecs
import gzip
import io
import re
from collections.abc import Iterator
from itertools import chain
from typing import Any

from wcgref.errors import FormatError

_PIECE = 1 << 18
_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8-sig"),
]
_XML_ENCODING = re.compile(rb"""\s*+<\?xml[^>]*encoding=["'](?!(?i:utf-?(?:16|32)))([\w.-]+)""")


class Bytes(io.RawIOBase):
    """A stream whose first bytes can be seen. It never waits to fill a buffer, nor closes it."""

    def __init__(self, stream: io.BufferedIOBase) -> None:
        self._stream = stream
        self.head = stream.read1(_PIECE)
        if len(self.head) == 1:
            self.head += stream.read1(_PIECE)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        block = self.head[: len(buffer)] or self._stream.read1(len(buffer))
        self.head = self.head[len(buffer) :]
        buffer[: len(block)] = block
        return len(block)

    def pieces(self) -> Iterator[bytes]:
        rest = iter(lambda: self._stream.read1(_PIECE), b"")
        return chain([self.head], rest if self.head else ())


def unzipped(stream: io.BufferedIOBase) -> Bytes:
    raw = Bytes(stream)
    if raw.head.startswith(b"\x1f\x8b"):
        return Bytes(gzip.GzipFile(fileobj=io.BufferedReader(raw)))
    return raw


def decoded(raw: Bytes, name: str, encoding: str | None) -> Iterator[str]:
    """Pieces of text as they arrive, every line end a line feed, and bad bytes as surrogates.

    A byte-order mark wins over ``encoding``, and that over an XML declaration and UTF-8.
    """
    encoding = _encoding_of(raw.head[:4096], encoding)
    try:
        io.TextIOWrapper(io.BytesIO(), encoding)  # refuses the codecs that are not for text
        characters = codecs.getincrementaldecoder(encoding)("surrogateescape")
    except (LookupError, TypeError, ValueError) as error:
        raise FormatError(f"{name}: unknown text encoding {encoding!r}") from error
    decoder = io.IncrementalNewlineDecoder(characters, translate=True)
    return (decoder.decode(piece, final=not piece) for piece in chain(raw.pieces(), [b""]))


def _encoding_of(head: bytes, given: str | None) -> str:
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if given is not None:
        return given
    if head[:2].count(0) == 1:
        return "utf-16-be" if head[0] == 0 else "utf-16-le"
    declared = _XML_ENCODING.match(head)
    return declared[1].decode() if declared else "utf-8"
