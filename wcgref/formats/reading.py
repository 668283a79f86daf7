"""From a file or standard input to graphs, with the format found from name and content."""

import io
import os
import re
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import cast, get_args

from wcgref.errors import FormatError, check_choice, check_path
from wcgref.formats import dimacs, edge_list, gml, graph6, graphml, json_graph, matrix
from wcgref.formats.catalogue import InputFormat, format_by_name
from wcgref.formats.lines import Lines, lines_of
from wcgref.formats.table import Table, read_table
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.output import StrPath

_READERS: dict[InputFormat, Callable[[Lines], Iterator[SimpleGraph]]] = {
    "graph6": graph6.read,
    "sparse6": graph6.read,
    "dimacs": dimacs.read,
    "graphml": graphml.read,
    "gml": gml.read,
    "json": json_graph.read,
}


@dataclass(frozen=True)
class ReadOptions:
    format: InputFormat | None = None
    header: bool | None = None
    encoding: str | None = None

    def __post_init__(self) -> None:
        if self.format is not None:
            check_choice("format", self.format, get_args(InputFormat))


@dataclass(frozen=True)
class Source:
    """An open input. The graphs are read as they are asked for."""

    name: str
    format: InputFormat
    graphs: Iterator[SimpleGraph]


@contextmanager
def opened(path: StrPath, options: ReadOptions) -> Iterator[Source]:
    """The path ``-`` is standard input."""
    check_path(path)
    if path == "-":
        if sys.stdin is None:
            raise FormatError("standard input is closed")
        stream = cast(io.BufferedIOBase, sys.stdin.buffer)
        yield _source(lines_of(stream, "standard input", options.encoding), None, options)
        return
    try:
        stream = Path(path).open("rb")  # noqa: SIM115 (only a failure to open is caught here)
    except OSError as error:
        raise FormatError(f"cannot read {os.fspath(path)}: {error.strerror}") from error
    with stream:
        lines = lines_of(stream, os.fspath(path), options.encoding)
        named = format_by_name(path)
        if named == "dot" and options.format is None:
            raise _dot_is_not_read(lines)
        yield _source(lines, None if named == "dot" else named, options)


def _source(lines: Lines, named: InputFormat | None, options: ReadOptions) -> Source:
    format = options.format or named or _format_by_content(lines)
    if format in _READERS:
        return Source(lines.name, format, _READERS[format](lines))
    announced = edge_list.announced_size(lines)
    table = read_table(lines)
    if announced:
        graph = edge_list.from_announced_table(table, lines, announced)
        return Source(lines.name, "edgelist", iter([graph]))
    if not table.rows and not options.format:
        raise lines.error(None, "there is no graph in it")
    if options.format is None and format != "matrix" and _is_matrix(table, format, lines):
        format = "matrix"
    if format == "matrix":
        return Source(lines.name, format, iter([matrix.from_table(table, lines)]))
    graph = edge_list.from_table(table, lines, options.header)
    return Source(lines.name, format or "edgelist", iter([graph]))


def _format_by_content(lines: Lines) -> InputFormat | None:
    """None stands for a table: an edge list or a matrix."""
    if edge_list.announced_size(lines):
        return None
    # One line settles a stream of graph6, so a slow producer is not waited for.
    first = "".join(lines.peek(1)).strip()
    if graph6.is_surely_one(first):
        return "sparse6" if first.startswith((":", ">>sparse6")) else "graph6"
    if first.startswith("<"):
        return "graphml"
    if re.match(r'\[?\s*\{\s*"', first):
        return "json"
    sample = [text.strip() for text in lines.peek(200)]
    text = "\n".join(sample)
    if not sample:
        return "graph6"  # an empty stream
    if re.match(r'\[\s*\]$|\[?\s*\{\s*("|\}|$)', text):
        return "json"
    if re.search(r"^p\s+[a-z]+\s+\S+\s+\S+$", text, re.M | re.I) and first[0] in "cpeCP":
        return "dimacs"
    if all(re.match(r"c(\s|$)|e\s+\d+\s+\d+$", line) for line in sample) and len(sample) > 2:
        return "dimacs"
    if re.match(r"(strict\s+)?(di)?graph\b[^\n\[]*\{", text):
        raise _dot_is_not_read(lines)
    if re.search(r"^graph\s*\[", text, re.M | re.I):
        return "gml"
    if re.fullmatch(r"[:;]?[?-~]+", first) and not any(re.search(r"[\s,]|.;", s) for s in sample):
        return "graph6"
    return None


def _is_matrix(table: Table, named: InputFormat | None, lines: Lines) -> bool:
    if (width := matrix.width_as_matrix(table)) is None:
        return False
    if width > 3 and named != "edgelist":
        return True
    raise lines.error(
        table.rows[0].number,
        "this table could be an adjacency matrix or an edge list; "
        "choose with --format matrix or --format edgelist",
    )


def _dot_is_not_read(lines: Lines) -> FormatError:
    return lines.error(None, "DOT is written but not read; convert it, as with Graphviz's gv2gml")
