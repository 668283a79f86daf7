"""From graphs to a file or a stream."""

import gzip
import os
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import BinaryIO, cast, get_args

from wcgref.errors import FormatError, check_choice, check_path
from wcgref.formats import dimacs, dot, edge_list, gml, graph6, graphml, json_graph
from wcgref.formats.catalogue import OutputFormat, format_by_name
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.output import StrPath, replacing

_WRITERS: dict[OutputFormat, Callable[[SimpleGraph], Iterable[str]]] = {
    "graph6": graph6.write_graph6,
    "sparse6": graph6.write_sparse6,
    "edgelist": edge_list.write,
    "csv": partial(edge_list.write_separated, ","),
    "tsv": partial(edge_list.write_separated, "\t"),
    "dimacs": dimacs.write,
    "graphml": graphml.write,
    "gml": gml.write,
    "json": json_graph.write,
    "dot": dot.write,
}
_HOLD_MANY = ("graph6", "sparse6", "json", "dot")


def output_format(path: StrPath | None, format: OutputFormat | None) -> OutputFormat | None:
    """The format given, or else the one that the name says. None leaves it to each graph's size."""
    if format is not None:
        check_choice("format", format, get_args(OutputFormat))
        return format
    named = None if path is None else format_by_name(path)
    if named == "matrix":
        raise FormatError(f"{path}: matrices are read but not written; choose another format")
    return named


def check_capacity(format: OutputFormat | None, count: int) -> None:
    if count != 1 and format is not None and format not in _HOLD_MANY:
        raise FormatError(
            f"{format} holds one graph; for any other number use {', '.join(_HOLD_MANY)}"
        )


def write_to(stream: BinaryIO, graphs: Iterable[SimpleGraph], format: OutputFormat | None) -> None:
    count = 0
    for count, graph in enumerate(graphs, 1):
        check_capacity(format, count)
        lines = _WRITERS[format](graph) if format else [graph6.to_line(graph)]
        stream.writelines(f"{line}\n".encode() for line in lines)
        stream.flush()
    check_capacity(format, count)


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


class _Gzip(gzip.GzipFile):
    def flush(self, zlib_mode: int = 0) -> None:
        """Nobody reads the file until it is complete, and a flush per graph spoils compression."""
