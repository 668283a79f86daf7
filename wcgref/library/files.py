"""Graphs from files and to files."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain, islice
from typing import TYPE_CHECKING

from wcgref.formats.catalogue import InputFormat, OutputFormat
from wcgref.formats.reading import ReadOptions, opened
from wcgref.formats.text.choices import Choices
from wcgref.formats.writing import output_file, output_format, write_to
from wcgref.graphs.convert import GraphLike, as_simple, each_graph
from wcgref.graphs.weights import as_weighted
from wcgref.runtime.output import StrPath

if TYPE_CHECKING:
    import igraph


def read_graphs(
    path: StrPath,
    format: InputFormat | None = None,
    *,
    header: bool | None = None,
    encoding: str | None = None,
    columns: tuple[int, int] | tuple[str, str] | None = None,
    separator: str | None = None,
    comments: bool | None = None,
    strict: bool = False,
    weighted: bool = False,
) -> Iterator[igraph.Graph]:
    """The graphs of a file, read as they are asked for. The path ``-`` is standard input.

    The format is found from the name and content unless given, and gzip is undone. Vertex names
    other than 0 to n − 1 go in the attribute ``name``. A malformed file raises FormatError,
    with line and cause, and a real doubt gives a WcgrefWarning. With ``strict``, whatever the
    reading would assume or leave out is a FormatError too.

    The keywords settle what a table leaves in doubt: whether its first row is a ``header``; which
    two ``columns`` hold the vertices, by name or by number from 1; the ``separator``; and whether
    rows that start with ``#``, ``%`` or ``//`` are ``comments``.

    If ``weighted``, the vertices must have weights, and those go in the attribute ``weight``.
    """
    choices = Choices(header, columns, separator, comments)
    options = ReadOptions(format, encoding, choices, strict)
    with opened(path, replace(options, weights="required") if weighted else options) as source:
        for graph in source.graphs:
            yield graph.to_igraph()


def write_graphs(
    graphs: Iterable[GraphLike] | GraphLike,
    path: StrPath,
    format: OutputFormat | None = None,
    *,
    weighted: bool = False,
) -> None:
    """Write one graph or several. An existing file is replaced only once the new one is complete.

    The format is found from the name unless given, and is otherwise graph6, or sparse6 above
    1,000 vertices. A name ending in ``.gz`` is compressed. graph6, sparse6, DIMACS, PACE, METIS
    and Matrix Market hold no vertex names. Raises FormatError if the graphs do not fit the format
    or cannot be written.

    If ``weighted``, the vertex attribute ``weight`` is written too, and the default is JSON.
    """
    simple = (as_weighted(g, "weight") if weighted else as_simple(g) for g in each_graph(graphs))
    with output_file(path) as stream:
        first = list(islice(simple, 2))
        write_to(stream, chain(first, simple), output_format(path, format, len(first), weighted))
