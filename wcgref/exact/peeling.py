"""Delete co-pairs while there are any, a vertex at a time.

Deleting an edge can make a co-pair only of an edge that shares an end with it, so there are at
most n + 2m visits. On bit sets each takes O(Δ log² n) operations on rows (Theorem 6).
"""

import heapq
from itertools import chain

from wcgref.exact.co_pairs import SparseCoPairs, co_pairs_in_turn
from wcgref.exact.sweeps import sweep
from wcgref.graphs.adjacency import AnyAdjacency, BitAdjacency, SetAdjacency
from wcgref.graphs.simple import Edge

STEPS_PER_EDGE = 6
"""How long a vertex's edges are tested one by one, which is quickest when it is quick."""
STEPS_AFTER_A_SWEEP = 2
SWEEPS_IN_A_ROW = 8
"""After a sweep that took most of the edges, so many more follow without those tests."""
TESTS_PER_DELETION = 6
"""Visits go by least degree while they yield this well, and otherwise in rounds."""
_DEGREE_WORTH_BITS = 32


class Peeling:
    """A graph that is losing edges, with a work list of the vertices to visit."""

    def __init__(self, graph: AnyAdjacency) -> None:
        self.graph = graph
        self.deleted: list[Edge] = []
        self.degree = list(map(graph.size, graph.rows))
        self._waiting = [degree > 0 for degree in self.degree]
        self._heap = sorted((0, degree, v) for v, degree in enumerate(self.degree) if degree)
        self.tests = 0
        self._swept = False
        self._last_yield = self._streak = 0
        self._sparse = SparseCoPairs(graph) if isinstance(graph, SetAdjacency) else None

    def delete_co_pairs(self, tests: int) -> bool:
        """Go on until ``tests`` edges have been looked at in all. False if no co-pair is left."""
        graph, heap, deleted = self.graph, self._heap, self.deleted
        degree, waiting = self.degree, self._waiting
        while heap and self.tests < tests:
            turn, _, u = heapq.heappop(heap)
            waiting[u] = False
            if not degree[u]:
                continue
            self.tests += degree[u]
            if isinstance(graph, BitAdjacency):
                gone = self._visit_on_bits(graph, u, degree)
            else:
                gone = self._visit_on_sets(u)
            if not gone:
                continue
            degree[u] -= len(gone)
            for v in gone:
                degree[v] -= 1
                deleted.append((u, v) if u < v else (v, u))
            turn += self.tests > TESTS_PER_DELETION * (len(deleted) + len(degree))
            # A sweep leaves no co-pair at u.
            for v in gone if self._swept else chain(gone, [u]):
                if not waiting[v] and degree[v]:
                    waiting[v] = True
                    heapq.heappush(heap, (turn, degree[v], v))
        return bool(heap)

    def _visit_on_bits(self, graph: BitAdjacency, u: int, degree: list[int]) -> list[int]:
        gone: list[int] = []
        if not self._streak:
            neighbours = sorted(graph.members(graph.rows[u]), key=degree.__getitem__)
            steps = degree[u] * (STEPS_AFTER_A_SWEEP if self._swept else STEPS_PER_EDGE)
            gone, is_done = co_pairs_in_turn(graph, u, neighbours, steps)
            graph.delete_at(u, gone)
            if is_done:
                self._swept = False
                return gone
        more = sweep(graph, u, self._last_yield)
        graph.delete_at(u, more)
        self._swept, self._last_yield = True, len(more)
        took_most = 2 * len(more) > degree[u]
        self._streak = (self._streak + 1) % SWEEPS_IN_A_ROW if took_most else 0
        return gone + more

    def _visit_on_sets(self, u: int) -> list[int]:
        graph, sparse = self.graph, self._sparse
        assert sparse is not None
        neighbours = sorted(graph.rows[u], key=self.degree.__getitem__)
        self._swept = False
        if len(neighbours) >= _DEGREE_WORTH_BITS:
            passing = self._visit_dense_part(u, neighbours)
            if passing is not None:
                for v in passing:
                    sparse.delete(u, v)
                return passing
        gone = []
        for v in neighbours:
            if sparse.is_co_pair(u, v):
                sparse.delete(u, v)
                gone.append(v)
        return gone

    def _visit_dense_part(self, u: int, neighbours: list[int]) -> list[int] | None:
        """Where a sparse graph is dense round u, visit a copy of that part on bit sets."""
        rows, size = self.graph.rows, len(neighbours)
        ends = sum(self.degree[v] for v in neighbours)
        if not size * size < 4 * ends < 32 * size * size:
            return None
        nearby = list(self.graph.around(rows[u] | {u}))
        if len(nearby) > 8 * size:
            return None
        index = {v: i for i, v in enumerate(nearby)}
        part = BitAdjacency(len(nearby), ())
        bit = dict(zip(nearby, part.bit, strict=True))
        for v in (u, *neighbours):
            part.rows[index[v]] = sum(map(bit.__getitem__, rows[v]))
        degree = [self.degree[v] for v in nearby]
        return [nearby[i] for i in self._visit_on_bits(part, index[u], degree)]
