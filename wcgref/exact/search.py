"""Complete searches for an obstruction through a given edge or vertex of any graph."""

from wcgref.exact.paths import shortest_antipath, shortest_path
from wcgref.graphs.adjacency import Adjacency, S
from wcgref.graphs.obstruction import Obstruction, antihole, hole


def obstruction_through(graph: Adjacency[S], u: int) -> Obstruction[int] | None:
    """None only if u lies on no obstruction."""
    for search in (hole_through, _antihole_through):
        for v in graph.members(graph.rows[u]):
            if found := search(graph, u, v):
                return found
    return None


def hole_through(graph: Adjacency[S], u: int, v: int) -> Obstruction[int] | None:
    """A hole on the edge uv: non-adjacent a in A and b in B that touch one component of G[R]."""
    only_u, only_v = graph.only(u, v), graph.only(v, u)
    near = graph.rows[u] | graph.rows[v]
    seen = graph.of()
    for start in graph.members(graph.minus(graph.around(only_u), near)):
        frontier = graph.minus(graph.of(start), seen)
        touched = graph.of()
        while frontier:
            seen |= frontier
            reached = graph.around(frontier)
            rim = reached & near
            touched |= rim
            frontier = graph.minus(reached - rim, seen)
        if ends := graph.missing_some(touched & only_u, touched & only_v):
            b = graph.least(ends)
            path = shortest_path(graph, graph.of(b), graph.minus(only_u, graph.rows[b]), near)
            assert path is not None
            return hole([u, v, *path])
    return None


def _antihole_through(graph: Adjacency[S], u: int, v: int) -> Obstruction[int] | None:
    """An antihole in which one vertex r lies between u and v: the rest of it is within N(r)."""
    rows = graph.rows
    only_u, only_v, common = graph.only(u, v), graph.only(v, u), rows[u] & rows[v]
    between = graph.minus(graph.around(only_u) & graph.around(only_v), rows[u] | rows[v])
    for r in graph.members(between):
        if path := shortest_antipath(graph, only_u & rows[r], only_v & rows[r], common & rows[r]):
            return antihole([u, r, v, *path])
    return None
