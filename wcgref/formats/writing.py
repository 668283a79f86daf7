"""From graphs to a file or a stream."""

import gzip
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, nullcontext
from typing import BinaryIO, cast

from wcgref.errors import FormatError, check_choice, check_path, warn
from wcgref.formats import graph6
from wcgref.formats.catalogue import (
    CATALOGUE,
    FORMATS,
    LATE_ENDINGS,
    WRITTEN,
    Format,
    OutputFormat,
    ending_of,
    format_by_name,
)
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.output import StrPath, replacing


def output_format(
    path: StrPath | None, format: OutputFormat | None, count: int = 1, weighted: bool = False
) -> Format | None:
    """The format given, or else the one that the name says, checked against what it must hold.

    The default is JSON for weights. Otherwise it is None, which leaves it to each graph's size.
    """
    default, in_words = (FORMATS["json"], "JSON") if weighted else (None, "graph6 or sparse6")
    found = None if path is None else format_by_name(path)
    if format is not None:
        check_choice("format", format, WRITTEN)
        if not (format == "edgelist" and found and found.separator == " "):
            found = FORMATS[format]
    if found is None:
        return default
    if weighted:
        check_holds_weights(found)
    if found.name == "matrix":
        raise FormatError(f"{path}: matrices are read but not written; choose another format")
    is_late = format is None and ending_of(path or "") in LATE_ENDINGS
    if not found.write or (is_late and count != 1):
        why = "holds one graph" if found.write else "is read but not written"
        warn(f"{path}: {found.name} {why}, so this file gets {in_words}")
        return default
    _check_capacity(found, count)
    return found


def check_holds_weights(format: Format) -> None:
    if not format.writes_weights:
        others = ", ".join(other.name for other in CATALOGUE if other.writes_weights)
        raise FormatError(f"weights are not written in {format.name}; use {others}")


def _check_capacity(format: Format | None, count: int) -> None:
    if count != 1 and format is not None and not format.writes_many:
        others = ", ".join(other.name for other in CATALOGUE if other.writes_many)
        raise FormatError(f"{format.name} holds one graph; for any other number use {others}")


def write_to(stream: BinaryIO, graphs: Iterable[SimpleGraph], format: Format | None) -> None:
    """In the default format if ``format`` is None, or is not one that is written."""
    write = format.write if format else None
    count = 0
    for count, graph in enumerate(graphs, 1):
        _check_capacity(format, count)
        lines = write(graph) if write else [graph6.to_line(graph)]
        stream.writelines(f"{line}\n".encode() for line in lines)
        stream.flush()
    _check_capacity(format, count)


def as_bytes(lines: Iterable[str]) -> bytes:
    return "\n".join([*lines, ""]).encode()


@contextmanager
def output_file(path: StrPath) -> Iterator[BinaryIO]:
    """A file that replaces ``path`` when complete, compressed if the name ends in ``.gz``."""
    check_path(path)
    with replacing(path) as stream:
        if os.fspath(path).lower().endswith((".gz", ".graphmlz")):
            with _Gzip("", "wb", fileobj=stream, mtime=0) as compressed:
                yield cast(BinaryIO, compressed)
        else:
            yield stream


def file_or_standard_output(path: StrPath | None) -> AbstractContextManager[BinaryIO]:
    return output_file(path) if path and str(path) != "-" else nullcontext(sys.stdout.buffer)


class _Gzip(gzip.GzipFile):
    def flush(self, zlib_mode: int = 0) -> None:
        """Nobody reads the file until it is complete, and a flush per graph spoils compression."""
