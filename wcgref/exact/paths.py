"""Shortest paths between two sets of vertices, in a graph or in its unbuilt complement."""

from wcgref.graphs.adjacency import Adjacency, S


def shortest_path(graph: Adjacency[S], sources: S, targets: S, avoid: S) -> list[int] | None:
    """A shortest path from a source to a target, with no inner vertex in ``avoid``. O(n + m)."""
    layers = [sources]
    seen = sources | avoid
    while layers[-1]:
        reached = graph.around(layers[-1])
        if ends := reached & targets:
            path = [graph.least(ends)]
            for layer in reversed(layers):
                path.append(graph.least(layer & graph.rows[path[-1]]))
            return path[::-1]
        layers.append(graph.minus(reached, seen))
        seen |= layers[-1]
    return None


def shortest_antipath(graph: Adjacency[S], sources: S, targets: S, through: S) -> list[int] | None:
    """The same in the complement, with every inner vertex in ``through``. O(n + m).

    The three sets are disjoint.
    """
    layers = [sources]
    unseen = through | targets
    while layers[-1]:
        reached = graph.missing_some(layers[-1], unseen)
        if ends := reached & targets:
            path = [graph.least(ends)]
            for layer in reversed(layers):
                path.append(graph.least(graph.minus(layer, graph.rows[path[-1]])))
            return path[::-1]
        layers.append(reached)
        unseen ^= reached
    return None
