"""Weakly chordal graphs that owe nothing to our generator. Each maker takes n and a Random."""

import random
from itertools import combinations

import igraph

import wcgref


def permutation(n, rng):
    place = rng.sample(range(n), n)
    return [(u, v) for u, v in combinations(range(n), 2) if place[u] > place[v]]


def interval(n, rng):
    spans = sorted(sorted((rng.random(), rng.random())) for _ in range(n))
    return [(u, v) for u, v in combinations(range(n), 2) if spans[v][0] <= spans[u][1]]


def unit_interval(n, rng):
    starts = sorted(rng.uniform(0, 20) for _ in range(n))
    return [(u, v) for u, v in combinations(range(n), 2) if starts[v] - starts[u] <= 1]


def trapezoid(n, rng):
    corners = sorted((rng.random(), rng.random()) for _ in range(n))
    ends = [(x + rng.random() / 10, y + rng.random() / 10) for x, y in corners]
    pairs = combinations(range(n), 2)
    return [(u, v) for u, v in pairs if ends[u][0] >= corners[v][0] or ends[u][1] >= corners[v][1]]


def split(n, rng):
    pairs = combinations(range(n), 2)
    return [(u, v) for u, v in pairs if v < n // 2 or (u < n // 2 and rng.random() < 0.5)]


def k_tree(n, rng, k=5):
    edges, cliques = list(combinations(range(k), 2)), [list(range(k))]
    for v in range(k, n):
        clique = rng.choice(cliques)
        edges += [(u, v) for u in clique]
        cliques += [[*clique[:i], *clique[i + 1 :], v] for i in range(k)]
    return edges


def chordal_bipartite(n, rng):
    """Each vertex of one side sees an interval of the other."""
    half = n // 2
    spans = [sorted((rng.randrange(half), rng.randrange(half))) for _ in range(half, n)]
    return [(u, v) for v, (low, high) in enumerate(spans, half) for u in range(low, high + 1)]


def bipartite_permutation(n, rng):
    """A band between the odd and the even. Its complement is the hardest case that we know."""
    return [(u, v) for u, v in combinations(range(n), 2) if (v - u) % 2 and v - u <= n // 5]


def _grown(n, rng, steps):
    neighbours = [{1}, {0}]
    for v in range(2, n):
        u, step = rng.randrange(v), rng.choice(steps)
        new = {"leaf": {u}, "twin": {*neighbours[u]}, "true twin": {u, *neighbours[u]}}[step]
        neighbours.append(new)
        for w in new:
            neighbours[w].add(v)
    return [(u, v) for u in range(n) for v in sorted(neighbours[u]) if u < v]


def distance_hereditary(n, rng):
    return _grown(n, rng, ["leaf", "twin", "true twin"])


def cograph(n, rng):
    return _grown(n, rng, ["twin", "true twin"])


def tree(n, rng):
    return _grown(n, rng, ["leaf"])


def path(n, rng):
    return [(v, v + 1) for v in range(n - 1)]


def ladder(n, rng):
    return [(v, v + 2) for v in range(n - 2)] + [(v, v + 1) for v in range(0, n - 1, 2)]


def complete_bipartite(n, rng, k=5):
    return [(u, v) for u in range(k) for v in range(k, n)]


FAMILIES = {
    "permutation": permutation,
    "trapezoid": trapezoid,
    "interval": interval,
    "unit interval": unit_interval,
    "split": split,
    "5-tree": k_tree,
    "chordal bipartite": chordal_bipartite,
    "bipartite permutation": bipartite_permutation,
    "distance-hereditary": distance_hereditary,
    "cograph": cograph,
    "tree": tree,
    "path": path,
    "ladder": ladder,
    "K(5, n)": complete_bipartite,
}


def member(family, n, complement=False, shuffle=False, seed=1):
    rng = random.Random(f"{family} {n} {seed}")
    graph = igraph.Graph(n, FAMILIES[family](n, rng))
    if complement:
        graph = graph.complementer(loops=False)
    labels = rng.sample(range(n), n) if shuffle else range(n)
    edges = (sorted((labels[u], labels[v])) for u, v in graph.get_edgelist())
    return igraph.Graph(n, sorted(edges))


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
