"""Verdicts on the oracle's authority: by its search, or by its check of our certificate."""

from collections.abc import Sequence

import wcg_oracle
from wcgref.exact.merging import Optimum
from wcgref.exact.neighbourhoods import Heaviest
from wcgref.exact.recognition import certificate
from wcgref.graphs.obstruction import Obstruction
from wcgref.graphs.simple import Edge, SimpleGraph


class CertificateError(AssertionError):
    """The oracle rejected a certificate. That is a bug in wcgref, whatever the input."""


def check_certificate(graph: SimpleGraph, claim: Sequence[Edge] | Obstruction[int]) -> None:
    if isinstance(claim, Obstruction):
        if not wcg_oracle.check_obstruction(graph.n, graph.edges, claim.kind, claim.vertices):
            raise CertificateError(f"the oracle rejects the {claim}")
    elif not wcg_oracle.check_edge_order(graph.n, graph.edges, claim):
        raise CertificateError("the oracle rejects the edge order")


def check_colouring(graph: SimpleGraph, found: Optimum) -> None:
    if graph.weights is None:
        is_valid = wcg_oracle.check_coloring(graph.n, graph.edges, found.parts, found.witness)
    else:
        is_valid = wcg_oracle.check_weighted_clique(graph.n, graph.edges, graph.weights, *found)
    if not is_valid:
        raise CertificateError("the oracle rejects the colouring")


def check_heaviest(graph: SimpleGraph, found: Heaviest) -> None:
    clique, groups, counts, classes = found
    if not wcg_oracle.check_weighted_clique_locally(
        graph.n, graph.edges, graph.weights or (), groups, counts, classes, clique
    ):
        raise CertificateError("the oracle rejects the heaviest clique")


def check_clique_cover(graph: SimpleGraph, found: Optimum) -> None:
    n, edges = graph.n, graph.edges
    if graph.weights is None:
        is_valid = wcg_oracle.check_clique_cover(n, edges, found.parts, found.witness)
    else:
        is_valid = wcg_oracle.check_weighted_independent_set(n, edges, graph.weights, *found)
    if not is_valid:
        raise CertificateError("the oracle rejects the cover")


def oracle_obstruction(graph: SimpleGraph, most_searched: int = 30) -> Obstruction[int] | None:
    """None if it is weakly chordal. Up to the default size the search takes milliseconds."""
    if graph.n <= most_searched:
        found = wcg_oracle.find_obstruction(graph.n, graph.edges)
        return None if found is None else Obstruction(*found)
    claim = certificate(graph)
    check_certificate(graph, claim)
    return claim if isinstance(claim, Obstruction) else None
