"""Which way a graph is solved: on bits or on sets, as it is or through its complement."""

from collections.abc import Sequence

from wcgref.exact.merging import Optimum, cover_by_merging
from wcgref.exact.recognition import is_weakly_chordal
from wcgref.exact.thinning import Thinning
from wcgref.graphs.adjacency import BitAdjacency, adjacency_of, suits_bits
from wcgref.graphs.simple import SimpleGraph

MAX_WEIGHTED_CLIQUE = 5000
"""The most vertices that are solved as one, with weights. The proof may list n²/2 of them."""
_SPARSE = 25
"""Steps that look near are the quicker where m is below n² over this."""


def is_dense(graph: SimpleGraph) -> bool:
    return _SPARSE * len(graph.edges) >= graph.n**2


def cover(graph: SimpleGraph) -> Optimum | None:
    """Cliques and an independent set, by its weights if it has any. None proves an obstruction."""
    return tidied(cover_by_merging(adjacency_of(graph), graph.weights))


def colouring(graph: SimpleGraph) -> Optimum | None:
    """The same in the complement: independent sets and a clique."""
    if graph.weights is not None or (is_dense(graph) and suits_bits(graph.n, len(graph.edges))):
        return tidied(_through_the_complement(graph, graph.weights))
    thinning = Thinning(graph)
    thinning.thin()
    left, rest = thinning.rest()
    if not suits_bits(rest.n, len(rest.edges)) and not is_weakly_chordal(graph):
        return None  # Nothing else is known to leave so much.
    found = _through_the_complement(rest, None)
    return tidied(found and thinning.undone(left, found))


def _through_the_complement(graph: SimpleGraph, weights: Sequence[int] | None) -> Optimum | None:
    other = BitAdjacency(graph.n, graph.edges).complement_within((1 << graph.n) - 1)
    return cover_by_merging(other, weights)


def tidied(found: Optimum | None) -> Optimum | None:
    """With every list in order."""
    if found is None:
        return None
    for part in found.parts:
        part.sort()
    order = sorted(range(len(found.parts)), key=found.parts.__getitem__)
    counts, parts = [found.counts[i] for i in order], [found.parts[i] for i in order]
    return Optimum(counts, parts, sorted(found.witness))
