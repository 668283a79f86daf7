"""Uniform and local proposals of a non-edge, and the insertion loop that consumes any kind."""

from collections.abc import Iterator, Sequence
from itertools import count
from typing import Protocol

from wcgref.chance import Chooser
from wcgref.errors import WcgrefError
from wcgref.generators.steps import Proposal
from wcgref.graphs.simple import Edge, edge, pair_count, pairs_outside
from wcgref.paper.cases import Case


class StuckError(WcgrefError):
    """The rule refuses every non-edge. No correct rule does that."""


class Judge(Protocol):
    """An insertion rule, with its own copy of the growing graph."""

    def accepts(self, u: int, v: int) -> bool: ...
    def case(self, u: int, v: int) -> Case | None: ...
    def insert(self, u: int, v: int) -> None: ...


class Proposer(Protocol):
    n: int
    edges: set[Edge]

    def draw(self) -> Edge: ...
    def insert_last(self) -> None: ...


def listing_starts_at(n: int) -> int:
    """The number of edges from which uniform proposals come from a list of the non-edges."""
    return pair_count(n) // 2 + 1


class UniformProposer:
    """A uniform non-edge in expected O(1).

    Up to half full, draw pairs until one is a non-edge. From there on keep a list of the
    non-edges, which is then shorter than the list of edges.
    """

    def __init__(self, n: int, edges: Sequence[Edge], chooser: Chooser) -> None:
        self.n = n
        self.edges = set(edges)
        self._below = chooser.below
        self._listed: list[Edge] = []
        self._position = 0
        self._last = (0, 0)
        self._list_when_due()

    def draw(self) -> Edge:
        if self._listed:
            self._position = self._below(len(self._listed))
            self._last = self._listed[self._position]
            return self._last
        n = self.n
        while True:
            u, v = pair = divmod(self._below(n * n), n)
            if u > v:
                pair = v, u
            if u != v and pair not in self.edges:
                self._last = pair
                return pair

    def insert_last(self) -> None:
        self.edges.add(self._last)
        if self._listed:
            self._listed[self._position] = self._listed[-1]
            self._listed.pop()
        else:
            self._list_when_due()

    def _list_when_due(self) -> None:
        if len(self.edges) >= listing_starts_at(self.n):
            self._listed = list(pairs_outside(self.n, self.edges))


class LocalProposer:
    """The ends of a walk of 2 or 3 steps from a uniform vertex of a connected graph.

    Every admissible pair is within distance 3, so each can be proposed, but not equally often.
    """

    def __init__(self, n: int, edges: Sequence[Edge], chooser: Chooser) -> None:
        self.n = n
        self.edges: set[Edge] = set()
        self._below = chooser.below
        self._neighbours: list[list[int]] = [[] for _ in range(n)]
        for self._last in sorted(edges):
            self.insert_last()

    def draw(self) -> Edge:
        below, neighbours = self._below, self._neighbours
        while True:
            u = v = below(self.n)
            for _ in range(2 + below(2)):
                v = neighbours[v][below(len(neighbours[v]))]
            self._last = edge(u, v)
            if u != v and self._last not in self.edges:
                return self._last

    def insert_last(self) -> None:
        u, v = self._last
        self.edges.add(self._last)
        self._neighbours[u].append(v)
        self._neighbours[v].append(u)


def insert_until(m: int, proposer: Proposer, judge: Judge, narrate: bool) -> Iterator[Proposal]:
    """Algorithm 3's loop: propose non-edges until the graph has m edges."""
    draw, accepts = proposer.draw, judge.accepts
    patience = 10 * pair_count(proposer.n)
    for _ in range(m - len(proposer.edges)):
        for refusals in count():
            u, v = draw()
            if accepts(u, v):
                break
            if narrate:
                yield Proposal(u, v, False, judge.case(u, v))
            if refusals == patience:
                _check_for_a_way_on(m, proposer, judge)
        yield Proposal(u, v, True, judge.case(u, v) if narrate else None)
        judge.insert(u, v)
        proposer.insert_last()


def _check_for_a_way_on(m: int, proposer: Proposer, judge: Judge) -> None:
    """After a wrong insertion, no theorem promises that any non-edge will be accepted."""
    if not any(judge.accepts(*pair) for pair in pairs_outside(proposer.n, proposer.edges)):
        raise StuckError(f"the rule refuses every non-edge at {len(proposer.edges)} of {m} edges")
