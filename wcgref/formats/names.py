"""Vertex names on their way out of text and into it."""

import re
from collections.abc import Sequence

from wcgref.errors import FormatError
from wcgref.graphs.convert import unless_indices
from wcgref.graphs.simple import Edge, SimpleGraph, Vertex

_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,29}")


def graph_on_names(names: Sequence[str], pairs: Sequence[Edge], where: str) -> SimpleGraph:
    """If every name is an integer they become ints, and the vertices take their order."""
    if not all(map(_INTEGER.fullmatch, names)):
        return SimpleGraph.merged(len(names), pairs, names, where)
    numbers = sorted(map(int, names))
    rank = {number: v for v, number in enumerate(numbers)}
    new = [rank[int(name)] for name in names]
    renumbered = ((new[u], new[v]) for u, v in pairs)
    return SimpleGraph.merged(len(names), renumbered, unless_indices(numbers), where)


def best_names(*candidates: Sequence[str | None]) -> list[str]:
    """The first of these lists that gives each vertex a name of its own. The last one must."""
    for candidate in candidates:
        names = [name for name in candidate if name]
        if len(set(names)) == len(candidate):
            return names
    return [name or "" for name in candidates[-1]]


def name_texts(graph: SimpleGraph, format: str, unfit: str = "") -> list[str]:
    """The names as text. ``unfit`` is a pattern for those that the format cannot hold."""
    texts = [str(graph.name(v)) for v in range(graph.n)]
    if graph.names is not None:
        if len(set(texts)) < graph.n:
            raise FormatError(f"two vertex names read the same as text, so {format} would mix them")
        pattern = re.compile("[\0\ud800-\udfff]" + (f"|{unfit}" if unfit else ""))
        for text in filter(pattern.search, texts):
            raise FormatError(f"{format} cannot hold the vertex name {text!r}; JSON can")
    return texts


def json_name(name: Vertex) -> int | str:
    if isinstance(name, str):
        return name
    return name.__index__() if hasattr(name, "__index__") else str(name)
