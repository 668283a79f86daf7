"""Cheap looks for an obstruction. What they find is real; finding nothing proves nothing.

Most graphs that are not weakly chordal are far from it, and need not be peeled to show that.
"""

from wcgref.exact.paths import shortest_path
from wcgref.graphs.adjacency import Adjacency, AnyAdjacency, BitAdjacency, S
from wcgref.graphs.obstruction import Obstruction, antihole, hole

# Multiples of two irrationals, in 16 bits, spread the probes over the vertices and their edges.
VERTEX_STRIDE, EDGE_STRIDE = 40503, 27146
_ROOTS = 2


def probe_edges(graph: AnyAdjacency, degree: list[int], turns: range) -> Obstruction[int] | None:
    """Search in full for a hole on one edge in each turn, and in a dense graph for an antihole."""
    alive = [v for v, d in enumerate(degree) if d]
    complement = None
    for turn in turns:
        side = graph
        if isinstance(graph, BitAdjacency) and probes_complement(turn, len(alive), sum(degree)):
            side = complement = complement or graph.complement_within(graph.of(*alive))
        u = alive[spread(turn, VERTEX_STRIDE, len(alive))]
        if others := sorted(side.members(side.rows[u])):
            v = others[spread(turn, EDGE_STRIDE, len(others))]
            if found := hole_through(side, u, v):
                return found if side is graph else antihole(found.vertices)
    return None


def spread(turn: int, stride: int, count: int) -> int:
    fraction = turn * stride % 2**16
    return fraction * count // 2**16


def probes_complement(turn: int, vertices: int, ends: int) -> bool:
    return turn % 3 == 2 and 4 * ends > vertices * vertices


def probe_layers(graph: AnyAdjacency) -> Obstruction[int] | None:
    """Finds a hole that is far from most edges, which a probe of one edge would miss."""
    if not isinstance(graph, BitAdjacency):
        return None
    degree = list(map(graph.size, graph.rows))
    alive = sorted((v for v, d in enumerate(degree) if d), key=degree.__getitem__)
    if 2 * sum(degree) > len(alive) ** 2:
        complement = graph.complement_within(graph.of(*alive))
        if cycle := _hole_by_layers(complement, alive[0]):
            return antihole(cycle)
    for i in range(1, _ROOTS + 1):
        if cycle := _hole_by_layers(graph, alive[4 * len(alive) // (5 * i)]):
            return hole(cycle)
    return None


def hole_through(graph: Adjacency[S], u: int, v: int) -> Obstruction[int] | None:
    """A hole on the edge uv: non-adjacent a in A and b in B that touch one component of G[R]."""
    only_u, only_v = graph.only(u, v), graph.only(v, u)
    near = graph.rows[u] | graph.rows[v]
    seen = graph.of()
    for start in graph.members(graph.minus(graph.around(only_u), near)):
        if not (frontier := graph.minus(graph.of(start), seen)):
            continue
        touched = graph.of()
        while frontier:
            seen |= frontier
            reached = graph.around(frontier)
            rim = reached & near
            touched |= rim
            frontier = graph.minus(reached - rim, seen)
        if ends := graph.missing_some(touched & only_u, touched & only_v):
            b = graph.least(ends)
            path = shortest_path(graph, graph.of(b), graph.minus(only_u, graph.rows[b]), near)
            assert path is not None
            return hole([u, v, *path])
    return None


def _hole_by_layers(graph: BitAdjacency, root: int) -> list[int] | None:
    """Look between each breadth-first layer and the next.

    Two non-adjacent vertices of a layer that touch one component of the next are joined through
    it, and through the inner layers. If they lack a common neighbour on either side, the two
    paths make a hole.
    """
    rows = graph.rows
    layers = [seen := graph.bit[root]]
    while following := graph.around(layers[-1]) & ~seen:
        layers.append(following)
        seen |= following
    for inner, layer, outer in zip(layers, layers[1:], layers[2:], strict=False):
        while outer:
            part = frontier = outer & -outer
            touched = 0
            while frontier:
                touched |= graph.around(frontier)
                frontier = touched & outer & ~part
                part |= frontier
            outer ^= part
            for s in graph.members(touched & layer):
                others = graph.minus(touched & layer, rows[s] | graph.bit[s])
                for side in (part, inner) if others else ():
                    if far := graph.minus(others, graph.around(rows[s] & side)):
                        out = shortest_path(graph, rows[s] & part, far & -far, layer)
                        back = shortest_path(graph, rows[s] & inner, far & -far, layer)
                        assert out is not None and back is not None
                        return [s, *out, *back[-2::-1]]
    return None
