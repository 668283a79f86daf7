"""The insertion theorem, in O(n + m).

For weakly chordal G and a non-edge uv, G + uv is weakly chordal exactly when the rows are nested
and no chordless u–v path is longer than 3.
"""

from typing import NamedTuple

from wcgref.exact.paths import shortest_path
from wcgref.exact.rows import Crossing, chain_of_rows, crossing_paths
from wcgref.graphs.adjacency import Adjacency, S
from wcgref.graphs.obstruction import Obstruction, antihole, hole


class LongPath(NamedTuple):
    """A vertex of B at which a chordless u–v path longer than 3 ends."""

    b: int


def can_insert(graph: Adjacency[S], u: int, v: int) -> bool:
    # The theorem is symmetric in u and v, and the work is in the neighbours of the first.
    if graph.size(graph.rows[u]) > graph.size(graph.rows[v]):
        u, v = v, u
    return _conflict(graph, u, v) is None


def insertion_obstruction(graph: Adjacency[S], u: int, v: int) -> Obstruction[int] | None:
    """The obstruction that inserting uv would make, or None. A hole starts with u, v."""
    conflict = _conflict(graph, u, v)
    if conflict is None:
        return None
    if isinstance(conflict, Crossing):
        a, b, c, d = crossing_paths(graph, conflict, graph.only(v, u))
        return antihole([u, b, c, v, a, d])
    ends = graph.minus(graph.only(u, v), graph.rows[conflict.b])
    near = graph.rows[u] | graph.rows[v] | graph.of(u, v)
    path = shortest_path(graph, graph.of(conflict.b), ends, near)
    assert path is not None
    return hole([u, v, *path])


def _conflict(graph: Adjacency[S], u: int, v: int) -> Crossing | LongPath | None:
    rows = graph.rows
    common = rows[u] & rows[v]
    only_u = rows[u] - common
    if not only_u:
        return None
    only_v = rows[v] - common
    chain = chain_of_rows(graph, only_u, only_v)
    if isinstance(chain, Crossing):
        return chain

    core = _core(graph, common, *chain[-1])
    seen = rows[u] | rows[v] | graph.of(u, v)
    # The first vertex of A to reach a component of G[R] has the smallest row of all that do,
    # so no component needs a second visit.
    for row, frontier in chain:
        if row == only_v:
            break
        while frontier:
            if core is None:
                reached = graph.around(frontier)
            else:
                inside = frontier & core
                reached = graph.around(inside) | (graph.around(frontier - inside) & core)
            if ends := graph.minus(reached & only_v, row):
                return LongPath(graph.least(ends))
            frontier = graph.minus(reached, seen)
            seen |= frontier
    return None


def _core(graph: Adjacency[S], common: S, largest_row: S, owners: S) -> S | None:
    """A set that holds an end of every inner edge of every long chordless u–v path.

    By the locality lemma the neighbours of the inside of any one short path are such a set.
    """
    if common:
        return graph.rows[graph.least(common)]
    if largest_row:
        return graph.rows[graph.least(owners)] | graph.rows[graph.least(largest_row)]
    return None
