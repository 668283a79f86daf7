"""Recognition with a certificate either way: Hayward's edge order, or an obstruction.

Each deletion puts at most 2Δ edges up for a local test, so the time is polynomial, and linear
up to the heap's logarithm where degrees are bounded. Memory is O(n + m) on sparse graphs.
"""

from wcgref.exact.co_pairs import Peeling
from wcgref.exact.probes import probe
from wcgref.exact.search import obstruction_through
from wcgref.graphs.adjacency import AnyAdjacency, adjacency_of
from wcgref.graphs.obstruction import Obstruction, turned
from wcgref.graphs.simple import Edge, SimpleGraph

_WORTH_PROBING = 100
"""Fewer edges than this are peeled about as fast as they are probed."""


def certificate(graph: SimpleGraph) -> list[Edge] | Obstruction[int]:
    return certificate_on(adjacency_of(graph), len(graph.edges))


def certificate_on(graph: AnyAdjacency, m: int) -> list[Edge] | Obstruction[int]:
    """The certificate of a graph with m edges, which this call uses up."""
    peeling = Peeling(graph)
    while left := m - len(peeling.deleted):
        found = probe(graph, peeling.degree) if left >= _WORTH_PROBING else None
        if not found and not peeling.delete_co_pairs(m - left // 2):
            found = _obstruction_of_remainder(peeling, m)
        if found:
            return turned(found, min(found.vertices))
    return peeling.deleted[::-1]


def _obstruction_of_remainder(peeling: Peeling, m: int) -> Obstruction[int]:
    """Find an obstruction in a graph that has edges but no co-pair.

    Delete a vertex whenever the co-pairs run out. The last such vertex lay on every obstruction
    that was then left.
    """
    graph, degree = peeling.graph, peeling.degree
    candidates = (v for v in sorted(range(len(degree)), key=degree.__getitem__) if degree[v])
    while len(peeling.deleted) < m:
        vertex = next(candidates)
        before = len(peeling.deleted)
        peeling.isolate(vertex)
        peeling.delete_co_pairs(m)
    for u, v in peeling.deleted[before:]:
        graph.toggle(u, v)
    found = obstruction_through(graph, vertex)
    assert found is not None
    return found
