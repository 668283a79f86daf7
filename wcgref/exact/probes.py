"""Cheap looks for an obstruction. What they find is real; finding nothing proves nothing.

Most graphs that are not weakly chordal are far from it, and need not be peeled to show that.
"""

from wcgref.exact.paths import shortest_path
from wcgref.exact.search import hole_through
from wcgref.graphs.adjacency import AnyAdjacency, BitAdjacency
from wcgref.graphs.obstruction import Obstruction, antihole, hole


def probe(graph: AnyAdjacency, degree: list[int]) -> Obstruction[int] | None:
    """A few passes over the graph, which must have an edge."""
    alive = sorted((v for v, d in enumerate(degree) if d), key=degree.__getitem__)
    middle = alive[len(alive) // 2]
    found = hole_through(graph, middle, graph.least(graph.rows[middle]))
    if found or not isinstance(graph, BitAdjacency):
        return found
    mean_degree = sum(degree) // len(alive)
    if 2 * mean_degree > len(alive):
        complement = graph.complement_within(graph.of(*alive))
        if cycle := _hole_by_layers(complement, alive[0]):
            return antihole(cycle)
    # A pass costs about a step for each vertex and peeling several for each edge, so a denser
    # graph can afford more roots. The golden ratio spreads them over the range of degrees.
    for i in range(2 + mean_degree // 8):
        if cycle := _hole_by_layers(graph, alive[int((0.8 + 0.618 * i) % 1 * len(alive))]):
            return hole(cycle)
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
                others = touched & layer & ~rows[s] ^ graph.bit[s]
                for side in (part, inner) if others else ():
                    if far := others & ~graph.around(rows[s] & side):
                        out = shortest_path(graph, rows[s] & part, far & -far, layer)
                        back = shortest_path(graph, rows[s] & inner, far & -far, layer)
                        assert out is not None and back is not None
                        return [s, *out, *back[-2::-1]]
    return None
