"""The deletion theorem: insertion in the complement, read off N[u] ∪ N[v] alone. O(n + m).

For weakly chordal G and an edge uv, G − uv is weakly chordal exactly when the rows are nested
and no two adjacent vertices, of A and of B, both miss a vertex of one co-component of G[I].
"""

from wcgref.exact.paths import shortest_antipath
from wcgref.exact.rows import Crossing, chain_of_rows, crossing_paths
from wcgref.graphs.adjacency import Adjacency, S
from wcgref.graphs.obstruction import Obstruction, antihole, hole


def deletion_obstruction(graph: Adjacency[S], u: int, v: int) -> Obstruction[int] | None:
    """The obstruction that deleting uv would make, or None."""
    if graph.size(graph.rows[u]) > graph.size(graph.rows[v]):
        u, v = v, u
    only_u = graph.only(u, v)
    if not only_u:
        return None
    only_v = graph.only(v, u)
    chain = chain_of_rows(graph, only_u, only_v)
    if isinstance(chain, Crossing):
        a, b, c, d = crossing_paths(graph, chain, only_v)
        return hole([u, a, b, v, d, c])

    unseen = graph.rows[u] & graph.rows[v]
    # The first vertex of A to reach a co-component has the largest row of all that do.
    for row, owners in reversed(chain):
        frontier = owners
        visited = graph.of()
        while frontier := graph.missing_some(frontier, unseen):
            unseen ^= frontier
            visited |= frontier
        if graph.missing_some(visited, row):
            path = shortest_antipath(graph, owners, row, visited)
            assert path is not None
            return antihole([u, v, *path])
    return None
