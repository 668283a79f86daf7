import ast
import random
import sys
from collections import Counter
from itertools import permutations

import networkx as nx
import pytest
from hypothesis import given

import wcg_oracle as oracle
from support import ALL, ROOT, as_networkx, atlas, graphs, near_the_boundary, non_edges, ring


def test_both_searches_give_the_published_counts():
    for search in (oracle.find_obstruction, oracle.find_obstruction_by_subsets):
        counts = Counter(n for n, edges in atlas() if search(n, edges) is None)
        assert [counts[n] for n in range(8)] == ALL[:8]


@given(graphs(max_n=10))
def test_the_two_searches_agree(graph):
    by_paths = oracle.find_obstruction(*graph)
    by_subsets = oracle.find_obstruction_by_subsets(*graph)
    assert (by_paths and by_paths.kind) == (by_subsets and by_subsets.kind)
    for found in filter(None, (by_paths, by_subsets)):
        assert oracle.check_obstruction(*graph, *found)


def test_the_search_through_a_vertex_agrees_with_networkx():
    for n, edges in near_the_boundary(150, [8, 10, 12], seed=1):
        graph = as_networkx(n, edges)
        cycles = [c for g in (graph, nx.complement(graph)) for c in nx.chordless_cycles(g)]
        on_one = {v for cycle in cycles if len(cycle) >= 5 for v in cycle}
        assert bool(oracle.find_obstruction(n, edges)) == bool(on_one)
        for v in range(n):
            found = oracle.find_obstruction_through(n, edges, v)
            assert bool(found) == (v in on_one)
            assert not found or (v in found.vertices and oracle.check_obstruction(n, edges, *found))


@pytest.mark.parametrize("n", [6, 7, 20, 61])
def test_long_holes_and_antiholes(n):
    assert oracle.find_obstruction(n, ring(n)) == ("hole", tuple(range(n)))
    assert oracle.find_obstruction(n, non_edges(n, ring(n))) == ("antihole", tuple(range(n)))


def test_a_ladder_with_exponentially_many_chordless_paths_is_practical():
    assert oracle.find_obstruction(80, nx.ladder_graph(40).edges) is None


@pytest.mark.parametrize(("n", "edges"), [(3, [(0, 3)]), (3, [(1, 1)]), (3, [(-1, 1)]), (-1, [])])
def test_a_bad_graph_is_refused(n, edges):
    with pytest.raises(ValueError, match="not"):
        oracle.find_obstruction(n, edges)


@pytest.mark.parametrize(
    ("kind", "edges"), [("hole", ring(6)), ("antihole", non_edges(6, ring(6)))]
)
def test_only_the_cyclic_orders_of_the_right_kind_pass_the_checker(kind, edges):
    def passing(claimed):
        return sum(oracle.check_obstruction(6, edges, claimed, p) for p in permutations(range(6)))

    assert {claimed: passing(claimed) for claimed in ("hole", "antihole", "cycle")} == {
        "hole": 0,
        "antihole": 0,
        "cycle": 0,
        kind: 12,
    }
    assert oracle.obstruction_on(6, edges, [3, 1, 5, 0, 2, 4]) == (kind, tuple(range(6)))


@pytest.mark.parametrize(
    ("n", "edges", "vertices"),
    [
        (4, ring(4), [0, 1, 2, 3]),
        (5, [*ring(5), (0, 2)], [0, 1, 2, 3, 4]),
        (6, ring(6), [0, 1, 2, 3, 4]),
        (5, ring(5), [0, 1, 2, 3, 4, 0]),
        (5, ring(5), [0, 1, 2, 3, 7]),
        (5, ring(5), []),
        (6, [(0, 1), (1, 2), (0, 2), (3, 4), (4, 5), (3, 5)], range(6)),
        (6, [(u, v) for u in range(3) for v in range(3, 6)], range(6)),
    ],
)
def test_false_obstructions_are_refused(n, edges, vertices):
    assert oracle.obstruction_on(n, edges, vertices) is None
    assert not oracle.check_obstruction(n, edges, "hole", vertices)
    assert not oracle.check_obstruction(n, edges, "antihole", vertices)


def test_an_edge_order_passes_just_when_no_edge_is_added_as_the_middle_of_a_path():
    def is_middle(edges, u, v):
        graph = nx.Graph(edges)
        subgraphs = (graph.subgraph({a, u, v, b}) for a in graph[u] for b in graph[v])
        return any(len(s) == 4 and s.number_of_edges() == 3 for s in subgraphs)

    rng = random.Random(1)
    verdicts = Counter()
    for n, edges in atlas()[::2]:
        for order in (sorted(edges), rng.sample(edges, len(edges))):
            expected = not any(is_middle(order[: i + 1], *e) for i, e in enumerate(order))
            assert oracle.check_edge_order(n, edges, order) == expected
            verdicts[expected] += 1
    assert min(verdicts[True], verdicts[False]) > 200


@pytest.mark.parametrize(
    "order",
    [
        [(0, 1)],
        [(0, 1), (1, 2), (1, 0)],
        [(0, 1), (1, 2), (0, 2)],
        [(0, 1), (9, 2)],
        [(0, 1), (2, 9)],
    ],
)
def test_an_edge_order_must_list_each_edge_once(order):
    assert not oracle.check_edge_order(3, [(0, 1), (1, 2)], order)


def test_the_oracle_imports_only_the_standard_library():
    imported = set()
    for path in (ROOT / "oracle").rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom):
                imported.add(node.module)
    assert {name.split(".")[0] for name in imported} - sys.stdlib_module_names == {"wcg_oracle"}
