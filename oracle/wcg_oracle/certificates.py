"""Checkers for the certificates of both answers. They search for nothing, so any size will do."""

from collections.abc import Sequence

from wcg_oracle.graph import Edges, Graph, as_cycle, build, complement, induced
from wcg_oracle.search import Obstruction


def check_obstruction(n: int, edges: Edges, kind: str, vertices: Sequence[int]) -> bool:
    """Whether ``vertices``, in this cyclic order, are an obstruction of this kind."""
    graph = _induced_on_claim(n, edges, vertices)
    if graph is None or kind not in ("hole", "antihole"):
        return False
    size = len(vertices)
    for i, v in enumerate(vertices):
        beside = {vertices[i - 1], vertices[(i + 1) % size]}
        if graph[v] != (beside if kind == "hole" else graph.keys() - beside - {v}):
            return False
    return True


def obstruction_on(n: int, edges: Edges, vertices: Sequence[int]) -> Obstruction | None:
    """The obstruction on exactly these vertices, given in any order, or None."""
    graph = _induced_on_claim(n, edges, vertices)
    if graph is None:
        return None
    if hole := as_cycle(graph):
        return Obstruction("hole", hole)
    dense = all(len(neighbours) == len(graph) - 3 for neighbours in graph.values())
    if dense and (hole := as_cycle(complement(graph))):
        return Obstruction("antihole", hole)
    return None


def check_edge_order(n: int, edges: Edges, order: Edges) -> bool:
    """Whether ``order`` builds the graph by Hayward's construction, so proving it weakly chordal.

    It must list each edge once. No edge, when it is added, may be the middle of a chordless
    path on four vertices.
    """
    graph = build(n, edges)
    built = build(n, [])
    for u, v in order:
        if u not in graph or v not in graph[u] or v in built[u]:
            return False
        few, many = sorted((built[u], built[v]), key=len)
        if ends := few - many:
            other_ends = many - few
            if not all(other_ends <= built[end] for end in ends):
                return False
        built[u].add(v)
        built[v].add(u)
    return built == graph


def _induced_on_claim(n: int, edges: Edges, vertices: Sequence[int]) -> Graph | None:
    """The subgraph on five or more distinct vertices of the graph; None for any other list."""
    graph = build(n, edges)
    claimed = set(vertices)
    if len(claimed) == len(vertices) >= 5 and claimed <= graph.keys():
        return induced(graph, claimed)
    return None
