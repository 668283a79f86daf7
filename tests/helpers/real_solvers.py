"""Public libraries' solvers, as keywords for ``conform``."""

import igraph
import networkx as nx

from support import as_networkx


def _networkx_clique(graph, weights=None):
    nx.set_node_attributes(graph, dict(enumerate(weights or [1] * len(graph))), "weight")
    return nx.max_weight_clique(graph)[0]


def _first(sets):
    return sets[0] if sets else ()


NETWORKX = {
    "clique": lambda n, edges: max(nx.find_cliques(as_networkx(n, edges)), key=len, default=()),
    "independent_set": lambda n, edges: _networkx_clique(nx.complement(as_networkx(n, edges))),
    "weighted_clique": lambda n, edges, weights: _networkx_clique(as_networkx(n, edges), weights),
    "weighted_independent_set": lambda n, edges, weights: _networkx_clique(
        nx.complement(as_networkx(n, edges)), weights
    ),
}
IGRAPH = {
    "clique": lambda n, edges: _first(igraph.Graph(n, edges).largest_cliques()),
    "independent_set": lambda n, edges: _first(
        igraph.Graph(n, edges).largest_independent_vertex_sets()
    ),
}
IGRAPH_NUMBERS = {
    "clique": lambda n, edges: igraph.Graph(n, edges).clique_number(),
    "independent_set": lambda n, edges: igraph.Graph(n, edges).independence_number(),
}
