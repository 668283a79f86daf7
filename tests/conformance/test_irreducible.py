"""Edition 4's graphs, held to the definitions of the reductions and to a solver that has them."""

from collections import Counter
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np
import pytest
from scipy.optimize import linprog

import mutants
from support import as_networkx, cc, cliquer, is_wc
from wcgref.conformance.protocol import ALL_SOLVERS, SOLVERS
from wcgref.conformance.requests.random_vectors import random_vectors
from wcgref.conformance.requests.vectors import load_vectors


@cache
def irreducible(operation):
    return [v for v in load_vectors([operation]) if "irreducible" in v.tags]


def some_graphs(operation):
    for vector in irreducible(operation)[::7]:
        graph = as_networkx(vector.request.n, vector.request.edges)
        yield graph, vector.request.weights or [1] * len(graph), vector.expected


def test_each_operation_has_its_share():
    counts = Counter(v.request.operation for v in load_vectors(SOLVERS))
    counts -= Counter(v.request.operation for v in load_vectors(SOLVERS, 3))
    assert min(counts["clique"], counts["independent-set"]) >= 200
    assert min(counts[name] for name in SOLVERS) >= 50


@pytest.mark.parametrize("operation", ["independent-set", "weighted-independent-set"])
def test_no_plain_reduction_applies(operation):
    for graph, weights, _ in some_graphs(operation):
        for v in graph:
            assert graph.degree[v] > 2
            assert weights[v] < sum(weights[u] for u in graph[v])
            assert not any({*graph[u], u} <= {*graph[v], v} for u in graph[v])
        # The programme's optimum is all halves, and a nudge towards any one vertex leaves it so.
        incidence = nx.incidence_matrix(graph).T
        gains = np.array(weights) + 1e-3 * np.random.default_rng(1).random(len(graph))
        best = linprog(-gains, incidence, [1] * len(graph.edges), bounds=(0, 1))
        assert np.allclose(best.x, 0.5)


def test_no_vertex_can_be_coloured_last_and_networkxs_dsatur_often_falls_short():
    excess = []
    for graph, _, colours in some_graphs("coloring"):
        assert min(degree for _, degree in graph.degree) >= colours
        for u, v in combinations(graph, 2):
            assert not ({*graph[u]} <= {*graph[v]} or {*graph[v]} <= {*graph[u]})
        excess.append(len(set(nx.greedy_color(graph, "DSATUR").values())) > colours)
    assert sum(excess) >= len(excess) / 5


def test_a_good_share_of_the_random_requests_are_of_this_kind():
    drawn = list(random_vectors(ALL_SOLVERS, 1, 48, None, 4))
    hard = [v.request for v in drawn if {"irreducible", "foldable"} & set(v.tags)]
    assert 12 <= len(hard) <= 30
    assert all(is_wc(request.n, request.edges) for request in hard)


@cc
def test_a_solver_with_reductions_has_to_branch():
    assert mutants.compiled(mutants.SOURCE, "solver")
    assert mutants.compiled(mutants.WITHOUT_THE_SECOND_BRANCH, "heuristic")
    assert not mutants.edition(4).exposes("./solver")
    assert mutants.edition(3).branched("./solver") < 100 <= mutants.edition(4).branched("./solver")
    assert not mutants.edition(3).exposes("./heuristic")
    assert list(mutants.edition(4).verdicts("./heuristic")).count(False) >= 100


@cc
@cliquer
def test_edition_4_exposes_what_plain_random_graphs_do():
    """Every fourth change. The benchmark ``changed_solvers`` has them all."""
    counts = mutants.exposed(every=4)
    assert counts["edition 3"] < 0.95 * counts["G(n, p)"] <= counts["edition 4"]
