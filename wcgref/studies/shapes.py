"""What two laws on graphs are compared by."""

from collections.abc import Callable
from statistics import pstdev

from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.simple import SimpleGraph


def degree_spread(graph: SimpleGraph) -> float:
    rows = BitAdjacency(graph.n, graph.edges).rows
    return pstdev([row.bit_count() for row in rows] or [0])


def triangles(graph: SimpleGraph) -> int:
    rows = BitAdjacency(graph.n, graph.edges).rows
    return sum((rows[u] & rows[v]).bit_count() for u, v in graph.edges) // 3


def chordless_4_cycles(graph: SimpleGraph) -> int:
    """Each has two diagonals, and each diagonal two common neighbours that are not adjacent."""
    bits = BitAdjacency(graph.n, graph.edges)
    ordered_pairs = 0
    for u, v in graph.non_edges():
        common = bits.rows[u] & bits.rows[v]
        ordered_pairs += sum((common & ~bits.rows[x]).bit_count() - 1 for x in bits.members(common))
    return ordered_pairs // 4


def largest_clique(graph: SimpleGraph) -> int:
    return graph.to_igraph().clique_number()


def is_connected(graph: SimpleGraph) -> int:
    return int(graph.to_igraph().is_connected())


STATISTICS: dict[str, Callable[[SimpleGraph], float]] = {
    "standard deviation of the degrees": degree_spread,
    "triangles": triangles,
    "chordless 4-cycles": chordless_4_cycles,
    "largest clique": largest_clique,
    "connected": is_connected,
}


def shape_of(graph: SimpleGraph) -> tuple[float, ...]:
    return tuple(statistic(graph) for statistic in STATISTICS.values())
