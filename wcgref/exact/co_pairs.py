"""Co-pairs: the edges whose deletion neither makes nor destroys an obstruction.

An edge uv is a co-pair when no path of the complement joins A to B through I.
"""

from wcgref.graphs.adjacency import Adjacency, BitAdjacency, S, SetAdjacency

_HUB_DEGREE = 64
_MOST_PARTNERS = 64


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


def co_pairs_in_turn(
    graph: BitAdjacency, u: int, neighbours: list[int], steps: int
) -> tuple[list[int], bool]:
    """The same test on each edge at u, without calls, as if those that pass were deleted.

    Gives those that pass, and whether it got to the end within about ``steps`` operations on rows.
    """
    rows, bit = graph.rows, graph.bit
    around_u, just_u = rows[u], bit[u]
    passed = []
    for v in neighbours:
        common = around_u & rows[v]
        only_v = rows[v] ^ common ^ just_u
        frontier = (around_u ^ common ^ bit[v]) if only_v else 0
        while frontier:
            x = frontier.bit_length() - 1
            row = rows[x]
            if (row & only_v) != only_v:
                break
            steps -= 1
            still_common = common & row
            frontier ^= bit[x] ^ common ^ still_common
            common = still_common
        else:
            around_u ^= bit[v]
            passed.append(v)
        if steps < 0:
            return passed, False
    return passed, True


class Hubs:
    """The same test for a small u beside a hub v, in time that does not grow with the hub.

    A vertex x has all of B as neighbours when it shares |B| neighbours with v outside N[u]. How
    many it shares with v in all is counted once, and then kept up to date.
    """

    def __init__(self, graph: SetAdjacency) -> None:
        self._graph = graph
        self._shared: dict[int, dict[int, int]] = {}

    def is_co_pair(self, u: int, v: int) -> bool:
        rows = self._graph.rows
        if len(rows[u]) > len(rows[v]):
            u, v = v, u
        if len(rows[v]) < _HUB_DEGREE * len(rows[u]):
            return is_co_pair(self._graph, u, v)
        frontier = self._graph.only(u, v)
        unseen = rows[u] & rows[v]
        near = unseen | {u}
        size_of_b = len(rows[v]) - len(near)
        while frontier:
            for x in frontier:
                if len(rows[x]) < size_of_b or self._count(v, x) - len(near & rows[x]) < size_of_b:
                    return False
            frontier = self._graph.missing_some(frontier, unseen)
            unseen -= frontier
        return True

    def forget(self, u: int, v: int) -> None:
        """The edge uv has been deleted."""
        for end, other in ((u, v), (v, u)):
            if shared := self._shared.get(end):
                for x in shared.keys() & self._graph.rows[other]:
                    shared[x] -= 1
                    self._shared[x][end] -= 1

    def _count(self, v: int, x: int) -> int:
        shared = self._shared.setdefault(v, {})
        if x in shared:
            return shared[x]
        count = len(self._graph.rows[v] & self._graph.rows[x])
        if len(shared) < _MOST_PARTNERS:
            shared[x] = self._shared.setdefault(x, {})[v] = count
        return count
