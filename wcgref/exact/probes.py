"""Cheap looks for an obstruction. What they find is real; finding nothing proves nothing.

Most graphs that are not weakly chordal are far from it, and need not be peeled to show that.
"""

from collections.abc import Iterator
from itertools import islice

from wcgref.exact.paths import shortest_path
from wcgref.graphs.adjacency import Adjacency, AnyAdjacency, BitAdjacency, S
from wcgref.graphs.obstruction import Obstruction, antihole, hole

MOST_SEARCHES = 12
"""At one vertex. Pairs that cross without a hole abound in some families."""
_STRIDE = 40503
"""The golden ratio in 16 bits. Its multiples spread the probes evenly."""
_ROOTS = 2
_LOW_DEGREE = 16


def probe_vertices(graph: AnyAdjacency, degree: list[int], turns: range) -> Obstruction[int] | None:
    """Look for a hole at one vertex in each turn, and in a dense graph for an antihole too."""
    alive = [v for v, d in enumerate(degree) if d]
    within, ends = graph.of(*alive), sum(degree)
    complement = None
    for turn in turns:
        side = graph
        if isinstance(graph, BitAdjacency) and probes_complement(turn, len(alive), ends):
            side = complement = complement or graph.complement_within(within)
        if cycle := hole_at(side, alive[spread(turn, len(alive))], within):
            return hole(cycle) if side is graph else antihole(cycle)
    return None


def spread(turn: int, count: int) -> int:
    fraction = turn * _STRIDE % 2**16
    return fraction * count // 2**16


def probes_complement(turn: int, vertices: int, ends: int) -> bool:
    return turn % 2 == 1 and 4 * ends > vertices * vertices


def hole_at(graph: Adjacency[S], u: int, within: S) -> list[int] | None:
    """A hole through u, if one of the first few crossing pairs lies on one (Lemma 6)."""
    rows = graph.rows
    for a, b, part in islice(_crossing_pairs(graph, u, within), MOST_SEARCHES):
        sources, targets = graph.only(a, b) & part, graph.only(b, a) & part
        if path := shortest_path(graph, sources, targets, rows[u] | rows[a]):
            return [u, a, *path, b]
    return None


def _crossing_pairs(graph: Adjacency[S], u: int, within: S) -> Iterator[tuple[int, int, S]]:
    """Non-adjacent neighbours of u whose neighbours in a component of G − N[u] are not nested.

    The neighbours are ordered by how much of the part they see, and each is compared only with the
    next that it is not adjacent to.
    """
    rows, size, minus = graph.rows, graph.size, graph.minus
    for part, rim in graph.components(minus(within, rows[u] | graph.of(u))):
        if size(part) == 1:
            continue
        sees = {v: rows[v] & part for v in graph.members(rim)}
        waiting = graph.of()
        for _, negated in sorted([(size(seen), -v) for v, seen in sees.items()]):
            b = -negated
            if apart := minus(waiting, rows[b]):
                waiting ^= apart
                for a in sorted(graph.members(apart)):
                    if sees[a] & sees[b] != sees[a]:
                        yield a, b, part
            waiting |= graph.of(b)


def probe_layers(graph: AnyAdjacency) -> Obstruction[int] | None:
    """Finds a hole among vertices of low degree, which may be far from every other probe."""
    if not isinstance(graph, BitAdjacency):
        return None
    degree = list(map(graph.size, graph.rows))
    alive = sorted((v for v, d in enumerate(degree) if d), key=degree.__getitem__)
    for i in range(1, _ROOTS + 1):
        if cycle := _hole_by_layers(graph, alive[4 * len(alive) // (5 * i)]):
            return hole(cycle)
    return None


def _hole_by_layers(graph: BitAdjacency, root: int) -> list[int] | None:
    """Look between each breadth-first layer and the next, in O(n) operations on rows.

    Two non-adjacent vertices of a layer that touch one component of the next are joined through
    it, and through the inner layers. If they lack a common neighbour on either side, the two
    paths make a hole.
    """
    rows = graph.rows
    layers = [seen := graph.bit[root]]
    while following := graph.minus(graph.around(layers[-1]), seen):
        layers.append(following)
        seen |= following
    for inner, layer, outer in zip(layers, layers[1:], layers[2:], strict=False):
        for part, rim in graph.components(outer):
            s = graph.least(rim & layer)
            others = graph.minus(rim & layer, rows[s] | graph.bit[s])
            if not others or graph.size(rows[s]) > _LOW_DEGREE:
                continue
            for side in (part, inner):
                if far := graph.minus(others, graph.around(rows[s] & side)):
                    t = graph.bit[graph.least(far)]
                    out = shortest_path(graph, rows[s] & part, t, layer)
                    back = shortest_path(graph, rows[s] & inner, t, layer)
                    assert out is not None and back is not None
                    return [s, *out, *back[-2::-1]]
    return None
