"""Graphs as rows of bits, and the operations under which the class is closed.

An obstruction's complement is one too. It has no clique that separates it, and no set of vertices
that the others cannot tell apart. So complements, gluing and substitution make none.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, compress, count, pairwise
from typing import TypeAlias

from wcgref.assorted.dice import Dice
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.simple import Edge, SimpleGraph, edge

Rows: TypeAlias = list[int]
"""Bit v of row u is set when uv is an edge."""

_BYTE_OF_DIGIT = bytes.maketrans(b"01", b"\0\1")


def members(vertices: int) -> list[int]:
    """In increasing order."""
    return list(compress(count(), bin(vertices)[:1:-1].encode().translate(_BYTE_OF_DIGIT)))


def rows_of(n: int, edges: Iterable[Edge]) -> Rows:
    return BitAdjacency(n, edges).rows


def as_adjacency(rows: Rows) -> BitAdjacency:
    """It shares the rows."""
    graph = BitAdjacency(len(rows), ())
    graph.rows = rows
    return graph


def as_graph(rows: Rows) -> SimpleGraph:
    edges = [(u, v) for u, row in enumerate(rows) for v in members(row >> u << u)]
    return SimpleGraph(len(rows), edges)


def bridges(graph: SimpleGraph) -> list[Edge]:
    """Edges that would link the components in a row. A connected graph needs none."""
    parts = graph.to_igraph().connected_components()
    return [edge(first[-1], second[0]) for first, second in pairwise(parts)]


def append(rows: Rows, neighbours: int) -> None:
    """Add a vertex, in place."""
    new = 1 << len(rows)
    for v in members(neighbours):
        rows[v] |= new
    rows.append(neighbours)


def complement(rows: Rows) -> Rows:
    everything = (1 << len(rows)) - 1
    return [everything ^ row ^ (1 << v) for v, row in enumerate(rows)]


def toggled(rows: Rows, u: int, v: int) -> Rows:
    changed = rows.copy()
    changed[u] ^= 1 << v
    changed[v] ^= 1 << u
    return changed


def substitute(frame: Rows, parts: Sequence[Rows]) -> Rows:
    """Part i takes the place of vertex i of the frame. The parts keep their order."""
    starts = [0, *accumulate(map(len, parts))]
    masks = [((1 << len(part)) - 1) << start for part, start in zip(parts, starts, strict=False)]
    rows: Rows = []
    for row, part, start in zip(frame, parts, starts, strict=False):
        outside = sum([masks[i] for i in members(row)])
        rows += [(inner << start) | outside for inner in part]
    return rows


def union(*parts: Rows) -> Rows:
    return substitute([0] * len(parts), parts)


def join(*parts: Rows) -> Rows:
    return substitute(complement([0] * len(parts)), parts)


def glue(first: Rows, its_clique: Sequence[int], second: Rows, clique: Sequence[int]) -> Rows:
    """The two cliques become one. The first graph keeps its labels."""
    shared = dict(zip(clique, its_clique, strict=True))
    fresh = count(len(first))
    labels = [shared[v] if v in shared else next(fresh) for v in range(len(second))]
    rows = first + [0] * (len(second) - len(clique))
    for label, row in zip(labels, second, strict=True):
        rows[label] |= sum([1 << labels[v] for v in members(row)])
    return rows


def some_clique(rows: Rows, most: int, dice: Dice) -> list[int]:
    """A random one of that size, or a smaller one that cannot grow."""
    clique: list[int] = []
    candidates = (1 << len(rows)) - 1
    while candidates and len(clique) < most:
        clique.append(dice.choice(members(candidates)))
        candidates &= rows[clique[-1]]
    return clique
