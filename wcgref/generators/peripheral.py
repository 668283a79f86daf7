"""Hayward's construction: from the empty graph, add edges that are peripheral once added.

Some order of such edges builds each weakly chordal graph, but a random order can reach a dead
end: two disjoint edges on four vertices have no peripheral non-edge. There a uniform admissible
non-edge is added. By Hayward's theorem the result is again a graph of the construction, in
another order.
"""

from collections.abc import Iterator

from wcgref.chance import Chooser, Pool
from wcgref.exact.insertion import can_insert
from wcgref.generators.steps import Proposal, Start, Step
from wcgref.graphs.adjacency import Adjacency, BitAdjacency, S
from wcgref.graphs.simple import Edge, edge, pairs_outside


def is_peripheral(graph: Adjacency[S], u: int, v: int) -> bool:
    """Whether uv is the middle of no chordless path on four vertices: all of A sees all of B."""
    return not graph.missing_some(graph.only(u, v), graph.only(v, u))


def peripheral_steps(n: int, m: int, chooser: Chooser, narrate: bool) -> Iterator[Step]:
    yield Start(())
    graph = BitAdjacency(n, ())
    non_edges = Pool(pairs_outside(n, ()))
    # Every peripheral non-edge is a candidate. One that fails waits until an insertion revives it.
    candidates = Pool(non_edges.items)
    for _ in range(m):
        while True:
            if candidates:
                u, v = candidates.choose(chooser)
                candidates.discard((u, v))
                accepted = is_peripheral(graph, u, v)
            else:
                u, v = non_edges.choose(chooser)
                accepted = can_insert(graph, u, v)
            if accepted or narrate:
                yield Proposal(u, v, accepted)
            if accepted:
                break
        graph.toggle(u, v)
        non_edges.discard((u, v))
        for pair in _revived(graph, u, v):
            candidates.add(pair)


def _revived(graph: BitAdjacency, u: int, v: int) -> list[Edge]:
    """The non-edges that the new edge uv can have made peripheral, in order.

    A non-edge is not peripheral while it lies across two edges with nothing between them, so uv
    helps only a pair from A ∪ {u} to B ∪ {v}.
    """
    other_side = graph.only(v, u) | graph.of(v)
    return sorted(
        edge(a, b)
        for a in graph.members(graph.only(u, v) | graph.of(u))
        for b in graph.members(other_side & ~graph.rows[a])
    )
