"""How many weakly chordal graphs there are, exactly."""

from math import comb

from wcgref.census.classes import MAX_N, classes_on
from wcgref.census.extensions import labelled_by_edges
from wcgref.errors import ArgumentError, integer
from wcgref.graphs.simple import pair_count
from wcgref.runtime.parallel import Progress, no_progress


def count_by_edges(
    n: int, *, labelled: bool = False, connected: bool = False, jobs: int = 1
) -> list[int]:
    """The number of weakly chordal graphs with 0, 1, 2, ... edges, for n ≤ 9, or 10 if labelled.

    The graph with no vertices counts as a graph, but not as a connected one.

    >>> count_by_edges(4)
    [1, 1, 2, 3, 2, 1, 1]
    """
    return exact_counts(n, labelled, connected, jobs)


def count(n: int, *, labelled: bool = False, connected: bool = False, jobs: int = 1) -> int:
    """The number of weakly chordal graphs: up to isomorphism for n ≤ 9, or labelled for n ≤ 10.

    >>> count(5), count(5, labelled=True)
    (33, 1012)
    """
    return sum(exact_counts(n, labelled, connected, jobs))


def exact_counts(
    n: int, labelled: bool, connected: bool, jobs: int, progress: Progress = no_progress
) -> list[int]:
    if (n := integer("n", n, 0)) > MAX_N + labelled:
        raise ArgumentError(
            f"n must be from 0 to {MAX_N + labelled}, got {n}; labelled graphs are counted up to "
            f"{MAX_N + 1}, and estimated up to 64 with --labelled --estimate"
        )
    if n > MAX_N:
        every = labelled_by_edges(n, "auto", jobs, progress)
        return connected_among(n, every) if connected else every
    counts = [0] * (pair_count(n) + 1)
    for graph in classes_on(n, jobs, progress):
        if graph.connected or not connected:
            counts[graph.m] += graph.labellings if labelled else 1
    return counts


def connected_among(n: int, every: list[int]) -> list[int]:
    """Take away the labelled graphs in which the component of vertex 0 has k < n vertices."""
    counts = list(every)
    for k in range(1, n):
        others = exact_counts(n - k, True, False, 1)
        for inside, components in enumerate(exact_counts(k, True, True, 1)):
            for outside, rests in enumerate(others):
                counts[inside + outside] -= comb(n - 1, k - 1) * components * rests
    return counts
