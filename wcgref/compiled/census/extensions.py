"""Every way to add a vertex to a weakly chordal graph."""

import numpy as np

from wcgref.compiled.jit import kernel
from wcgref.compiled.new_vertex import add_vertex
from wcgref.compiled.words import Numbers, Words, ends_of, put, size, table
from wcgref.graphs.simple import SimpleGraph


def extensions_by_degree(graph: SimpleGraph) -> list[int]:
    counts = np.zeros(graph.n + 1, np.int64)
    _count(ends_of(graph.edges), counts, table(graph.n + 1, 64))
    found: list[int] = counts.tolist()
    return found


@kernel("void(i8[:, ::1], i8[::1], u8[:, ::1])")
def _count(edges: Numbers, counts: Numbers, rows: Words) -> None:
    for i in range(len(edges)):
        put(rows, edges[i, 0], edges[i, 1])
        put(rows, edges[i, 1], edges[i, 0])
    new = len(rows) - 1
    for chosen in range(1 << new):
        counts[size(np.uint64(chosen))] += add_vertex(rows, new, np.uint64(chosen))
