"""Which way a graph is solved: on bits or on sets, as it is or through its complement."""

from collections.abc import Sequence

from wcgref.errors import ArgumentError
from wcgref.exact.merging import Optimum, cover_by_merging
from wcgref.exact.recognition import is_weakly_chordal
from wcgref.exact.thinning import Thinning
from wcgref.graphs.adjacency import BitAdjacency, adjacency_of, suits_bits
from wcgref.graphs.simple import SimpleGraph

MAX_WEIGHTED_CLIQUE = 5000
"""Its proof may list n²/2 vertices."""
_SPARSE = 25
"""Thinning is the quicker where m is below n² over this."""


def cover(graph: SimpleGraph) -> Optimum | None:
    """Cliques and an independent set, by its weights if it has any. None proves an obstruction."""
    return _tidied(cover_by_merging(adjacency_of(graph), graph.weights))


def colouring(graph: SimpleGraph) -> Optimum | None:
    """The same in the complement: independent sets and a clique."""
    n, m = graph.n, len(graph.edges)
    if graph.weights is not None and n > MAX_WEIGHTED_CLIQUE:
        raise ArgumentError(
            f"a heaviest clique is found on up to {MAX_WEIGHTED_CLIQUE} vertices, since its proof "
            f"can be quadratic; this graph has {n}"
        )
    if graph.weights is not None or (_SPARSE * m >= n * n and suits_bits(n, m)):
        return _tidied(_through_the_complement(graph, graph.weights))
    thinning = Thinning(graph)
    thinning.thin()
    left, rest = thinning.rest()
    if not suits_bits(rest.n, len(rest.edges)) and not is_weakly_chordal(graph):
        return None  # Nothing else is known to leave so much.
    found = _through_the_complement(rest, None)
    return _tidied(found and thinning.undone(left, found))


def _through_the_complement(graph: SimpleGraph, weights: Sequence[int] | None) -> Optimum | None:
    other = BitAdjacency(graph.n, graph.edges).complement_within((1 << graph.n) - 1)
    return cover_by_merging(other, weights)


def _tidied(found: Optimum | None) -> Optimum | None:
    """With every list in order."""
    if found is None:
        return None
    for part in found.parts:
        part.sort()
    order = sorted(range(len(found.parts)), key=found.parts.__getitem__)
    counts, parts = [found.counts[i] for i in order], [found.parts[i] for i in order]
    return Optimum(counts, parts, sorted(found.witness))
