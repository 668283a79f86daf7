"""Recognition with a certificate either way: Hayward's edge order, or an obstruction.

Co-pairs are deleted while there are any, and between ever longer stretches of that a share of the
time goes to probes. Theorem 6 gives the cost. Memory is O(n + m) on sparse graphs.
"""

from collections.abc import Callable, Sequence
from typing import Protocol

from wcgref.exact.handles import obstruction_in_sparse, obstruction_without_co_pairs
from wcgref.exact.peeling import Peeling
from wcgref.exact.probes import probe_layers, probe_vertices
from wcgref.graphs.adjacency import AnyAdjacency, BitAdjacency, adjacency_of
from wcgref.graphs.obstruction import Obstruction, turned
from wcgref.graphs.simple import Edge, SimpleGraph

_WORTH_PROBING = 100
"""Fewer edges than this are peeled about as fast as they are probed."""
_FIRST_PROBES = 2
_TESTS_PER_PROBED_ROW = 4


class Worker(Protocol):
    """The steps of recognition, on either engine."""

    @property
    def left(self) -> int:
        """How many edges there still are."""

    @property
    def probe_cost(self) -> int:
        """About how many rows one probe goes through."""

    def peel(self, tests: int) -> bool:
        """Until so many edges have been tested in all. False once no co-pair is left."""

    def probe(self, turns: range) -> Obstruction[int] | None: ...
    def obstruction(self) -> Obstruction[int]: ...
    def order(self) -> Sequence[Edge]: ...


def certificate(graph: SimpleGraph) -> Sequence[Edge] | Obstruction[int]:
    return certificate_by(PlainWorker(adjacency_of(graph), len(graph.edges)))


def is_weakly_chordal(graph: SimpleGraph) -> bool:
    return not isinstance(certificate(graph), Obstruction)


def certificate_by(
    worker: Worker, watch: Callable[[], None] = lambda: None
) -> Sequence[Edge] | Obstruction[int]:
    """``watch`` is called between stretches."""
    m = worker.left
    found = worker.probe(range(_FIRST_PROBES)) if m >= _WORTH_PROBING else None
    tests, turn = 0, _FIRST_PROBES
    while worker.left and not found:
        watch()
        earned, cost = tests or 3 * m, worker.probe_cost
        probes = min(earned // (_TESTS_PER_PROBED_ROW * cost), 2 * cost)
        if probes and worker.left >= _WORTH_PROBING:
            found = worker.probe(range(turn, turn + probes))
            turn += probes
        tests += tests + m
        if not found and not worker.peel(tests) and worker.left:
            found = worker.obstruction()
    return turned(found, min(found.vertices)) if found else worker.order()


class PlainWorker:
    """Uses up the graph, which has m edges."""

    def __init__(self, graph: AnyAdjacency, m: int) -> None:
        self._graph, self._m = graph, m
        self._peeling = Peeling(graph)
        self.peel = self._peeling.delete_co_pairs

    @property
    def left(self) -> int:
        return self._m - len(self._peeling.deleted)

    @property
    def probe_cost(self) -> int:
        return len(self._graph.rows) if isinstance(self._graph, BitAdjacency) else self._m

    def probe(self, turns: range) -> Obstruction[int] | None:
        found = probe_vertices(self._graph, self._peeling.degree, turns)
        return found or (None if turns.start else probe_layers(self._graph))

    def obstruction(self) -> Obstruction[int]:
        if isinstance(self._graph, BitAdjacency):
            return obstruction_without_co_pairs(self._graph)
        rows = self._graph.rows
        return obstruction_in_sparse(rows.__getitem__, next(v for v, row in enumerate(rows) if row))

    def order(self) -> Sequence[Edge]:
        return self._peeling.deleted[::-1]
