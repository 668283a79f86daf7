from collections import Counter
from itertools import pairwise

import networkx as nx
import pytest

from support import as_networkx, is_wc, normal
from wcgref.chance import SplitMix64
from wcgref.paper.layout import lay_out, sides
from wcgref.paper.tree import grow_tree
from wcgref.paper.trim import trim_edges, trim_vertices
from wcgref.studies.laws import every_outcome


def layout_of(nodes, seed):
    chooser = SplitMix64(seed)
    return lay_out(grow_tree(nodes, chooser), chooser)


def test_trees_have_small_degrees_and_no_two_adjacent_nodes_of_degree_4():
    extra_nodes = 0
    for seed in range(40):
        tree = grow_tree(60, SplitMix64(seed))
        graph = as_networkx(tree.nodes, tree.edges)
        assert nx.is_tree(graph)
        assert max(degree for _, degree in graph.degree) <= 4
        assert all(graph.degree[a] + graph.degree[b] < 8 for a, b in tree.edges)
        assert all([graph.degree[w] for w in graph[v]] == [4, 4] for v in range(60, tree.nodes))
        extra_nodes += tree.nodes - 60
    assert extra_nodes > 0


@pytest.mark.parametrize("nodes", range(1, 16))
def test_the_layout_is_weakly_chordal_and_glued_as_the_tree_says(nodes):
    chooser = SplitMix64(nodes)
    tree = grow_tree(nodes, chooser)
    layout = lay_out(tree, chooser)
    assert (layout.n, len(set(layout.edges))) == (2 * tree.nodes + 2, 3 * tree.nodes + 1)
    assert is_wc(layout.n, layout.edges)
    borders = [set(normal(sides(square))) for square in layout.squares]
    assert max(Counter(side for border in borders for side in border).values()) <= 2
    glued = [(i, j) for i in range(tree.nodes) for j in range(i) if borders[i] & borders[j]]
    assert nx.is_isomorphic(as_networkx(tree.nodes, glued), as_networkx(tree.nodes, tree.edges))


def assert_squares_are_the_4_cycles(layout):
    cycles = nx.simple_cycles(as_networkx(layout.n, layout.edges), 4)
    assert set(map(frozenset, layout.squares)) == set(map(frozenset, cycles))


@pytest.mark.parametrize("seed", range(12))
def test_trimming_takes_degree_1_first_and_never_a_cut_vertex(seed):
    layout = layout_of(8, seed)
    graph = as_networkx(layout.n, layout.edges)
    # With one seed, each smaller target repeats the choices of the one before.
    trimmed = [trim_vertices(layout, n, SplitMix64(seed)) for n in range(layout.n, 0, -1)]
    for (_, before), (smaller, after) in pairwise(trimmed):
        (gone,) = set(before) - set(after)
        degree = dict(graph.subgraph(before).degree)
        assert degree[gone] == min(degree.values()) <= 2
        assert nx.is_connected(graph.subgraph(after))
        renamed = [(after[u], after[v]) for u, v in smaller.edges]
        assert normal(renamed) == normal(graph.subgraph(after).edges)
        assert_squares_are_the_4_cycles(smaller)


@pytest.mark.parametrize("seed", range(12))
def test_every_edge_that_may_be_trimmed_can_be_and_no_other(seed):
    layout = layout_of(6, seed)
    while layout.edges:
        m = len(layout.edges) - 1
        outcomes = [o for o, _ in every_outcome(lambda c, s=layout, m=m: trim_edges(s, m, c))]
        remainders = [set(layout.edges) - {e} for e in layout.edges]
        allowed = [
            sorted(rest)
            for rest in remainders
            if is_wc(layout.n, rest)
            and (m < layout.n - 1 or nx.is_connected(as_networkx(layout.n, rest)))
        ]
        assert sorted(sorted(o.edges) for o in outcomes) == sorted(allowed)
        layout = outcomes[seed % len(outcomes)]
        assert_squares_are_the_4_cycles(layout)
