"""The three rules in the form that the insertion loop asks for."""

from collections.abc import Sequence

from wcgref.exact.cases import case_of
from wcgref.exact.insertion import can_insert
from wcgref.graphs.adjacency import AnyAdjacency, BitAdjacency
from wcgref.graphs.simple import Edge, SimpleGraph
from wcgref.paper.cases import Case, analyse
from wcgref.paper.removals import Removals


class PaperJudge:
    def __init__(self, n: int, edges: Sequence[Edge], removals: Removals) -> None:
        self._graph = SimpleGraph(n, edges).to_igraph()
        self._removals = removals

    def accepts(self, u: int, v: int) -> bool:
        return analyse(self._graph, u, v, self._removals).accepted

    def case(self, u: int, v: int) -> Case:
        return analyse(self._graph, u, v, self._removals).case

    def insert(self, u: int, v: int) -> None:
        # igraph rebuilds its index for any new edge: O(n + m), less than the query just cost.
        self._graph.add_edges([(u, v)])


class ExactJudge:
    def __init__(self, graph: AnyAdjacency) -> None:
        self._graph = graph

    def accepts(self, u: int, v: int) -> bool:
        return can_insert(self._graph, u, v)

    def case(self, u: int, v: int) -> Case:
        return case_of(self._graph, u, v)

    def insert(self, u: int, v: int) -> None:
        self._graph.toggle(u, v)


class NearJudge(ExactJudge):
    """The exact rule on a connected graph, refusing a pair beyond distance 3 with one ``&``."""

    def __init__(self, graph: BitAdjacency) -> None:
        super().__init__(graph)
        self._rows = graph.rows
        self._within_2 = [row | graph.around(row) for row in graph.rows]

    def accepts(self, u: int, v: int) -> bool:
        return bool(self._within_2[u] & self._rows[v]) and can_insert(self._graph, u, v)

    def insert(self, u: int, v: int) -> None:
        super().insert(u, v)
        within_2 = self._within_2
        for end, other in ((u, v), (v, u)):
            bit = 1 << end
            newly_near = (self._rows[other] & ~within_2[end]) | (1 << other)
            for w in self._graph.members(newly_near):
                within_2[w] |= bit
                within_2[end] |= 1 << w
