"""Delete co-pairs while there are any. No such deletion makes or destroys an obstruction.

An edge uv is a co-pair when no path of the complement joins A to B through I.
"""

import heapq
from collections.abc import Callable, Iterable
from typing import Any

from wcgref.graphs.adjacency import Adjacency, AnyAdjacency, BitAdjacency, S
from wcgref.graphs.simple import Edge


def is_co_pair(graph: Adjacency[S], u: int, v: int) -> bool:
    """O(size of the subgraph on N(u) ∪ N(v)), and O(deg u) when v dominates u."""
    rows, size = graph.rows, graph.size
    if size(rows[u]) > size(rows[v]):
        u, v = v, u
    frontier = graph.only(u, v)
    if not frontier:
        return True
    common = rows[u] & rows[v]
    # A vertex of A needs all of B as neighbours. Counting first spares listing B at a hub.
    if size(rows[graph.least(frontier)]) < size(rows[v]) - size(common):
        return False
    only_v = graph.only(v, u)
    while frontier:
        if graph.missing_some(frontier, only_v):
            return False
        frontier = graph.missing_some(frontier, common)
        common ^= frontier
    return True


def is_co_pair_on_bits(graph: BitAdjacency, u: int, v: int) -> bool:
    """The same test a vertex at a time, without calls: recognition spends its time here."""
    rows, bit = graph.rows, graph.bit
    common = rows[u] & rows[v]
    only_v = rows[v] ^ common ^ bit[u]
    if only_v:
        frontier = rows[u] ^ common ^ bit[v]
        while frontier:
            x = frontier.bit_length() - 1
            row = rows[x]
            if row & only_v != only_v:
                return False
            frontier ^= bit[x] | common
            common &= row
            frontier ^= common
    return True


class Peeling:
    """A graph that is losing edges, with a work list of the vertices to look at.

    Deleting an edge can make a co-pair only of an edge that shares an end with it. Taking the
    vertices of least degree first keeps the tests at a few for each edge.
    """

    def __init__(self, graph: AnyAdjacency) -> None:
        self.graph = graph
        self.deleted: list[Edge] = []
        self.degree = list(map(graph.size, graph.rows))
        self._waiting = [degree > 0 for degree in self.degree]
        self._heap = sorted((degree, v) for v, degree in enumerate(self.degree) if degree)

    def delete_co_pairs(self, enough: int) -> bool:
        """Go on until ``enough`` edges are gone in all. False if the co-pairs ran out first."""
        graph, heap, degree = self.graph, self._heap, self.degree
        on_bits = isinstance(graph, BitAdjacency)
        test: Callable[[Any, int, int], bool] = is_co_pair_on_bits if on_bits else is_co_pair
        while heap and len(self.deleted) < enough:
            _, u = heapq.heappop(heap)
            self._waiting[u] = False
            neighbours = sorted(graph.members(graph.rows[u]), key=degree.__getitem__)
            self._delete(u, (v for v in neighbours if test(graph, u, v)))
        return len(self.deleted) >= enough

    def isolate(self, u: int) -> None:
        """Delete every edge at u, co-pair or not."""
        self._delete(u, self.graph.members(self.graph.rows[u]))

    def _delete(self, u: int, neighbours: Iterable[int]) -> None:
        toggle, degree, waiting = self.graph.toggle, self.degree, self._waiting
        changed = []
        for v in neighbours:
            toggle(u, v)
            degree[v] -= 1
            changed.append(v)
            self.deleted.append((u, v) if u < v else (v, u))
        if changed:
            degree[u] -= len(changed)
            for v in (u, *changed):
                if not waiting[v] and degree[v]:
                    waiting[v] = True
                    heapq.heappush(self._heap, (degree[v], v))
