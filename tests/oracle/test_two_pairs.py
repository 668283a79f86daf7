import networkx as nx
import pytest

import wcg_oracle as oracle
from support import as_networkx, atlas, is_wc, non_edges


def test_two_pairs_are_those_that_their_common_neighbours_separate():
    for n, edges in atlas()[::3]:
        graph = as_networkx(n, edges)
        expected = [
            (u, v)
            for u, v in non_edges(n, edges)
            if not nx.has_path(graph.subgraph(set(graph) - (set(graph[u]) & set(graph[v]))), u, v)
        ]
        assert oracle.two_pairs(n, edges) == expected


@pytest.mark.parametrize(("n", "m"), [(2, 1), (6, 15), (12, 11), (12, 40), (30, 80)])
def test_the_generator_adds_two_pairs_to_a_tree(n, m):
    edges = oracle.two_pair_graph(n, m, seed=m)
    assert len(set(edges)) == m
    assert nx.is_tree(as_networkx(n, edges[: n - 1]))
    assert all(edges[i] in oracle.two_pairs(n, edges[:i]) for i in range(n - 1, m))
    assert is_wc(n, edges)


@pytest.mark.parametrize(("n", "m"), [(0, 0), (1, 0), (2, 0), (9, 0), (9, 5)])
def test_below_a_tree_it_gives_a_forest(n, m):
    graph = as_networkx(n, oracle.two_pair_graph(n, m, seed=1))
    assert (len(graph), len(graph.edges), nx.cycle_basis(graph)) == (n, m, [])


def test_every_labelled_tree_comes_up():
    assert len({frozenset(oracle.two_pair_graph(5, 4, seed)) for seed in range(1500)}) == 5**3


@pytest.mark.parametrize(
    "arguments", [(-1, 0, 0), (4, 7, 0), (4, -1, 0), (4, 3, -1), (4, 3, 2**64)]
)
def test_bad_arguments(arguments):
    with pytest.raises(ValueError, match="got"):
        oracle.two_pair_graph(*arguments)
