"""The paper's law without its far proposals: a uniform pair among those at distance 2 or 3.

No rule accepts a pair that is farther apart in a connected graph, so the next edge is uniform among
the same pairs as under uniform proposals. specs/method.md has the argument.
"""

from array import array
from collections.abc import Iterator, Sequence

from wcgref.chance import Chooser
from wcgref.graphs.adjacency import Adjacency, S, adjacency_of
from wcgref.graphs.simple import Edge, SimpleGraph, edge


class NearProposer:
    """A pool of the near pairs of a connected graph that will grow to m edges. A draw is O(1)."""

    def __init__(self, n: int, m: int, edges: Sequence[Edge], chooser: Chooser) -> None:
        self.n = n
        self.edges = set(edges)
        self._below = chooser.below
        self._graph = adjacency_of(SimpleGraph(n, edges), m)
        self._pool = array("q", (u * n + v for u, v in near_pairs(self._graph)))
        self._position = 0

    def pairs(self) -> list[Edge]:
        return [divmod(key, self.n) for key in self._pool]

    def draw(self) -> Edge:
        self._position = self._below(len(self._pool))
        return divmod(self._pool[self._position], self.n)

    def insert_last(self) -> None:
        n, pool = self.n, self._pool
        u, v = divmod(pool[self._position], n)
        pool[self._position] = pool[-1]
        pool.pop()
        pool.extend(sorted(x * n + y for x, y in brought_near(self._graph, u, v)))
        self._graph.toggle(u, v)
        self.edges.add((u, v))


def near_pairs(graph: Adjacency[S]) -> Iterator[Edge]:
    """The pairs at distance 2 or 3, in lexicographic order."""
    for u, row in enumerate(graph.rows):
        within_3 = graph.around(_within_2(graph, u))
        yield from ((u, v) for v in sorted(graph.members(graph.minus(within_3, row))) if u < v)


def brought_near(graph: Adjacency[S], u: int, v: int) -> Iterator[Edge]:
    """The pairs more than 3 apart that inserting the near pair uv would bring within 3.

    Their new path has uv at one end or in the middle. For degrees up to d this takes O(d³).
    """
    rows = graph.rows
    near_u, near_v = _within_2(graph, u), _within_2(graph, v)
    # A vertex is within 3 of another just if it has a neighbour within 2 of it.
    for end, own, others in ((u, near_u, near_v), (v, near_v, near_u)):
        for y in graph.members(graph.minus(others, own)):
            if not rows[y] & own:
                yield edge(end, y)
    # A neighbour of u that is within 2 of v is within 3 of all v's neighbours already.
    if beyond_v := graph.members(graph.minus(rows[v], near_u)):
        for x in graph.members(graph.minus(rows[u], near_v)):
            near_x = _within_2(graph, x)
            yield from (edge(x, y) for y in beyond_v if not rows[y] & near_x)


def _within_2(graph: Adjacency[S], v: int) -> S:
    return graph.around(graph.rows[v]) | graph.rows[v]
