"""The one place where bytes become numbered lines: gzip, encodings and line ends."""

import codecs
import gzip
import io
import re
import zlib
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import Any, NamedTuple

from wcgref.errors import FormatError, warn
from wcgref.graphs.simple import MAX_EDGES, MAX_VERTICES

_MARKS = [
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
]
_XML_ENCODING = re.compile(rb"""\s*<\?xml[^>]*encoding=["'](?!(?i:utf-?(?:16|32)))([\w.-]+)""")
_NOT_TEXT = re.compile("[\0\udc80-\udcff]")
COMMENT_MARKS = ("#", "%", "//")


class Line(NamedTuple):
    number: int
    text: str


class Lines:
    """The lines of one input that are not blank, stripped, with a look ahead."""

    def __init__(self, name: str, texts: Iterable[str]) -> None:
        self.name = name
        self.last_number = 0
        self._ahead: deque[Line] = deque()
        self._source = self._numbered(texts)

    def __iter__(self) -> Iterator[Line]:
        while self._ahead:
            yield self._ahead.popleft()
        yield from self._source

    def without_comments(self) -> Iterator[Line]:
        return (line for line in self if not line.text.startswith(COMMENT_MARKS))

    def peek(self, count: int) -> list[str]:
        """The first ``count`` lines that are no comments, without using them up."""
        texts = [line.text for line in self._ahead if not line.text.startswith(COMMENT_MARKS)]
        while len(texts) < count and (line := next(self._source, None)):
            self._ahead.append(line)
            if not line.text.startswith(COMMENT_MARKS):
                texts.append(line.text)
        return texts[:count]

    def comments(self) -> list[Line]:
        """The comments above the first line that is none, without using them up."""
        self.peek(1)
        return list(takewhile(lambda line: line.text.startswith(COMMENT_MARKS), self._ahead))

    def where(self, number: int | None = None) -> str:
        return f"{self.name}: " if number is None else f"{self.name}, line {number}: "

    def error(self, number: int | None, cause: str) -> FormatError:
        return FormatError(self.where(number) + cause)

    def warn(self, number: int | None, remark: str) -> None:
        warn(self.where(number) + remark)

    def check_size(self, number: int, n: int, m: int = 0) -> None:
        for count, limit, things in ((n, MAX_VERTICES, "vertices"), (m, MAX_EDGES, "edges")):
            if count > limit:
                raise self.error(number, f"{count} {things} is above the limit of {limit}")

    def directed(self, number: int, remedy: str) -> FormatError:
        return self.error(number, f"the graph is directed; to take it as undirected, {remedy}")

    def _numbered(self, texts: Iterable[str]) -> Iterator[Line]:
        try:
            for self.last_number, raw in enumerate(texts, 1):
                # Tabs stay, since they mark empty cells. Joined files have marks in the middle.
                text = raw.strip(" \r\n\f\xa0\ufeff\x1a")
                if not (bare := text.lstrip()):
                    continue
                if bare.startswith(COMMENT_MARKS):
                    text = bare
                if "\0" in text or not text.isascii():
                    self._check_is_text(text)
                yield Line(self.last_number, text)
        except UnicodeError as error:
            raise self.error(self.last_number + 1, f"cannot decode the text: {error}") from error
        except (OSError, EOFError, zlib.error) as error:
            raise self.error(self.last_number + 1, f"truncated or damaged: {error}") from error

    def _check_is_text(self, text: str) -> None:
        if (bad := _NOT_TEXT.search(text)) and not text.startswith((*COMMENT_MARKS, "c ")):
            raise self.error(
                self.last_number,
                f"byte 0x{ord(bad[0]) & 255:02x} is not valid text; if this is a text file, "
                "save it as UTF-8 or name its encoding (such as --encoding cp1252)",
            )


def lines_of(stream: io.BufferedIOBase, name: str, encoding: str | None = None) -> Lines:
    """A byte-order mark wins over ``encoding``, and that over an XML declaration and UTF-8."""
    try:
        raw = _WithHead(stream)
        if raw.head.startswith(b"\x1f\x8b"):
            raw = _WithHead(gzip.GzipFile(fileobj=io.BufferedReader(raw)))
    except (OSError, EOFError, zlib.error) as error:
        raise FormatError(f"{name}, line 1: truncated or damaged: {error}") from error
    encoding = _encoding_of(raw.head, encoding)
    try:
        return Lines(name, io.TextIOWrapper(io.BufferedReader(raw), encoding, "surrogateescape"))
    except LookupError as error:
        raise FormatError(f"{name}: unknown text encoding {encoding!r}") from error


class _WithHead(io.RawIOBase):
    """A stream whose first bytes can be seen. It never waits to fill a buffer, nor closes it."""

    def __init__(self, stream: io.BufferedIOBase) -> None:
        self._stream = stream
        self.head = stream.read1(4096)
        if len(self.head) == 1:
            self.head += stream.read1(4096)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        block = self.head[: len(buffer)] or self._stream.read1(len(buffer))
        self.head = self.head[len(buffer) :]
        buffer[: len(block)] = block
        return len(block)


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


def excerpt(text: str) -> str:
    return repr(text if len(text) <= 40 else text[:37] + "...")


def is_count(text: str) -> bool:
    return text.isascii() and text.isdigit() and len(text) <= 30
