"""Typical members of the classical families, which owe nothing to our generator."""

import igraph

import wcgref
from wcgref.assorted.dice import Dice
from wcgref.assorted.families import MAKERS
from wcgref.assorted.operations import as_graph
from wcgref.chance import permutation

FAMILIES = [
    *["permutation", "trapezoid", "interval", "unit-interval", "split", "k-tree", "convex"],
    *["bipartite-permutation", "distance-hereditary", "cograph", "tree", "path", "ladder"],
    "complete-bipartite",
]


def member(family, n, complement=False, shuffle=False, seed=1):
    dice = Dice(seed, varied=False)
    graph = as_graph(MAKERS[family](n, dice))
    graph = graph.complement() if complement else graph
    return graph.relabelled(permutation(n, dice) if shuffle else range(n)).to_igraph()


def with_wrong_pair(graph, rng):
    """With an edge that makes an obstruction; failing that, without one that prevents any.

    In some families no single change does either, and then the result is None.
    """
    mutable = wcgref.WeaklyChordalGraph(graph)
    for is_edge, is_harmless in ((False, mutable.can_insert), (True, mutable.can_delete)):
        for _ in range(3000):
            u, v = sorted(rng.sample(range(graph.vcount()), 2))
            if mutable.has_edge(u, v) == is_edge and not is_harmless(u, v):
                return igraph.Graph(graph.vcount(), sorted({*graph.get_edgelist()} ^ {(u, v)}))
    return None
