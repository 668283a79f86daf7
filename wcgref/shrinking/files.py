"""The user's file, and smaller graphs in the form that it has."""

import gzip
import io
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path

from wcgref.errors import FormatError, check_choice
from wcgref.formats import dimacs, edge_list, pace
from wcgref.formats.catalogue import FORMATS, Format
from wcgref.formats.reading import ReadOptions, source_in, stream_of
from wcgref.formats.text.layout import Layout, ListLayout
from wcgref.formats.writing import as_bytes
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.scratch import safe_name


@dataclass(frozen=True)
class Original:
    graph: SimpleGraph
    format: Format
    layout: Layout
    name: str
    """For a copy of the file."""
    content: bytes


def read_original(file: str, format: str | None, tell: Callable[[str], None]) -> Original:
    """Where ``n m`` could be an edge too, it is the size. A candidate is then true either way."""
    if format is not None:
        check_choice("--format", format, FORMATS)
    fallback = FORMATS[format] if format else None
    with stream_of(file) as stream:
        content = stream.read()
    options = ReadOptions(tell=tell, weights="optional", fallback=fallback, prefers_a_size=True)
    source = source_in(io.BytesIO(content), file, options)
    graph = source.only_graph("shrink")
    is_named = file != "-" and Path(file).is_file()
    name = safe_name(Path(file).name) if is_named else source.format.file_name
    return Original(graph, source.format, source.lines.layout, name, content)


class Form:
    """How the command gets a graph: as the original is, unless another format is ``asked`` for."""

    def __init__(self, original: Original, asked: str | None) -> None:
        graph, given = original.graph, FORMATS[asked] if asked else None
        self.is_asked_for = bool(given and given.write and not is_alike(given, original.format))
        self.format = given if given and given.write else _nearest_format(original)
        if graph.weights is not None and not self.format.writes_weights:
            raise FormatError(f"the graph has weights, which are not written in {self.format.name}")
        self.is_the_originals = is_alike(self.format, original.format)
        self.name = original.name if self.is_the_originals else self.format.file_name
        self._layout = original.layout if self.is_the_originals else Layout()
        self._is_zipped = self.is_the_originals and original.content.startswith(b"\x1f\x8b")
        is_from_1 = list(graph.names or ()) == list(range(1, graph.n + 1))
        self._renumbers_from_1 = is_from_1 and self._layout.edge_list is not None
        self.keeps_names = (
            graph.names is not None and self.format.writes_names and not self._renumbers_from_1
        )
        self._holds_isolated_vertices = True
        if layout := self._layout.edge_list:
            are_counted = bool(layout.size) and not self.keeps_names
            self._holds_isolated_vertices = are_counted or len(_on_edges(graph)) < graph.n

    def as_held(self, graph: SimpleGraph) -> SimpleGraph:
        """What a file can hold of the graph. Bare pairs have no isolated vertex."""
        if not self._holds_isolated_vertices:
            kept = _on_edges(graph)
            graph = replace(graph.induced(kept), names=graph.names and graph.named(kept))
        return replace(graph, names=range(1, graph.n + 1)) if self._renumbers_from_1 else graph

    def plain(self, graph: SimpleGraph) -> bytes:
        graph, layout = self.as_held(graph), self._layout
        if layout.edge_list:
            return as_bytes(_listed(graph, layout.edge_list))
        if layout.problem and self.format.name == "dimacs":
            return as_bytes(dimacs.write(graph, layout.problem, layout.weight_mark))
        if layout.problem:
            return as_bytes(pace.write(graph, layout.problem))
        assert self.format.write
        return as_bytes(self.format.write(graph))

    def content(self, graph: SimpleGraph) -> bytes:
        plain = self.plain(graph)
        return gzip.compress(plain, 1, mtime=0) if self._is_zipped else plain


def is_alike(first: Format, second: Format) -> bool:
    """The lists that spaces part are one format to a reader."""
    return first == second or first.separator == second.separator == " "


def words_in_names(graph: SimpleGraph) -> set[str]:
    names = (name for name in graph.names or () if isinstance(name, str))
    return {word for name in names for word in re.findall(r"\w+", name)}


def _nearest_format(original: Original) -> Format:
    graph = original.graph
    if original.format.write:
        return original.format
    if graph.weights is not None:
        return FORMATS["json"]
    return FORMATS["graph6" if graph.n <= 1000 else "sparse6"]


def _on_edges(graph: SimpleGraph) -> list[int]:
    return sorted(set(chain.from_iterable(graph.edges)))


def _listed(graph: SimpleGraph, layout: ListLayout) -> Iterator[str]:
    if layout.header:
        yield layout.separator.join(layout.header)
    if layout.size:
        yield layout.size.format(n=graph.n, m=len(graph.edges))
    for row in edge_list.rows_of(graph, edge_list.texts_of(graph)):
        if len(row) == 2 or layout.has_lone_names:
            yield layout.separator.join([*row, ""][: 2 if layout.header else len(row)])
