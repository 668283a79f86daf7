"""How many weakly chordal graphs there are."""

from wcgref.census.classes import classes_on
from wcgref.graphs.simple import pair_count


def count_by_edges(n: int, *, labelled: bool = False, connected: bool = False) -> list[int]:
    """The number of weakly chordal graphs on n ≤ 9 vertices with 0, 1, 2, ... edges.

    The graph with no vertices counts as a graph, but not as a connected one.

    >>> count_by_edges(4)
    [1, 1, 2, 3, 2, 1, 1]
    """
    classes = classes_on(n)
    counts = [0] * (pair_count(n) + 1)
    for graph in classes:
        if graph.connected or not connected:
            counts[graph.m] += graph.labellings if labelled else 1
    return counts


def count(n: int, *, labelled: bool = False, connected: bool = False) -> int:
    """The number of weakly chordal graphs on n ≤ 9 vertices, up to isomorphism unless labelled.

    >>> count(5), count(5, labelled=True)
    (33, 1012)
    """
    return sum(count_by_edges(n, labelled=labelled, connected=connected))
