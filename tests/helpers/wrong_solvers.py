"""Plausible solvers, each wrong on some weakly chordal graphs.

One takes an igraph graph, and the weights if its operation has them. It is listed with the
keyword of ``conform`` that it stands for.
"""

import random
from itertools import combinations

import igraph
import numpy as np

import wcgref

SOLVERS = {}


def solver(keyword):
    def register(function):
        def subject(n, edges, *weights):
            return function(igraph.Graph(n, edges), *weights)

        SOLVERS[function.__name__.replace("_", " ")] = {keyword: subject}
        return function

    return register


def rows(g):
    return [set(row) for row in g.get_adjlist()]


def clique(g, weights=None, among=None):
    """A right answer, within some vertices if they are given."""
    among = sorted(range(g.vcount()) if among is None else among)
    part = [1 if weights is None else int(weights[v]) for v in among]
    return [among[v] for v in wcgref.max_weight_clique(g.induced_subgraph(among), part).clique]


def independent(g, weights=None, among=None):
    return clique(g.complementer(loops=False), weights, among)


def colours(g):
    classes = wcgref.optimal_coloring(g).classes
    return {v: i for i, members in enumerate(classes) for v in members}


def grown(near, start, key):
    chosen = list(start)
    candidates = set(range(len(near))).intersection(*(near[v] for v in start))
    while candidates:
        chosen.append(max(sorted(candidates), key=lambda v: key(v, candidates)))
        candidates &= near[chosen[-1]]
    return chosen


def branch_and_bound(near, weights, bound, most_nodes=10**9):
    best, nodes = (0, []), 0

    def extend(chosen, weight, candidates):
        nonlocal best, nodes
        nodes += 1
        best = max(best, (weight, chosen))
        while candidates and nodes < most_nodes and weight + bound(candidates) > best[0]:
            v, *candidates = candidates
            extend([*chosen, v], weight + weights[v], [u for u in candidates if u in near[v]])

    extend([], 0, list(range(len(near))))
    return best[1]


@solver("clique")
def grows_a_clique_greedily_from_every_vertex(g):
    near = rows(g)
    starts = (grown(near, [v], lambda u, pool: len(near[u] & pool)) for v in range(g.vcount()))
    return max(starts, key=len, default=[])


@solver("independent_set")
def takes_a_vertex_of_least_degree_each_time(g):
    near = rows(g.complementer(loops=False))
    return grown(near, [], lambda v, pool: len(near[v] & pool))


@solver("coloring")
def takes_the_better_of_two_greedy_colourings(g):
    tries = (g.vertex_coloring_greedy(method) for method in ("dsatur", "colored_neighbors"))
    return min(tries, key=lambda found: len(set(found)))


@solver("clique_cover")
def covers_by_a_largest_clique_each_time(g):
    parts = {}
    while left := set(range(g.vcount())) - parts.keys():
        parts |= dict.fromkeys(clique(g, among=left), len(parts))
    return parts


@solver("clique")
def prunes_with_a_bound_that_is_one_short(g):
    return branch_and_bound(rows(g), [1] * g.vcount(), lambda pool: max(len(pool) - 1, 1))


@solver("weighted_independent_set")
def takes_every_leaf_as_without_weights(g, weights):
    leaves = [v for v in range(g.vcount()) if g.degree(v) == 1 and g.degree(g.neighbors(v)) != [1]]
    rest = set(range(g.vcount())).difference(*g.neighborhood(leaves))
    return [*leaves, *independent(g, weights, rest)]


@solver("weighted_clique")
def marks_a_removed_vertex_with_weight_zero(g, weights):
    return clique(g, [weight or 1 for weight in weights])


@solver("weighted_clique")
def keeps_weights_in_single_precision(g, weights):
    return clique(g, np.array(weights, np.float32))


@solver("weighted_independent_set")
def keeps_weights_in_16_bits(g, weights):
    return independent(g, [weight % 2**16 for weight in weights])


@solver("clique")
def has_a_mask_of_64_bits(g):
    return clique(g, among=range(min(g.vcount(), 64)))


@solver("clique")
def grows_a_clique_greedily_from_every_edge(g):
    near, starts = rows(g), [*g.get_edgelist(), *([v] for v in range(g.vcount()))]
    cliques = (grown(near, start, lambda u, pool: len(near[u] & pool)) for start in starts)
    return max(cliques, key=len, default=[])


@solver("independent_set")
def improves_20_random_sets_by_swapping_one_for_two(g):
    near, rng, best = rows(g), random.Random(1), set()
    for _ in range(20):
        chosen = set()
        for v in rng.sample(range(g.vcount()), g.vcount()):
            chosen |= set() if near[v] & chosen else {v}
        while swap := next(
            (
                {v, a, b}
                for v in chosen
                for a, b in combinations((u for u in near[v] if near[u] & chosen == {v}), 2)
                if b not in near[a]
            ),
            None,
        ):
            chosen ^= swap
            for v in range(g.vcount()):
                chosen |= set() if near[v] & chosen else {v}
        best = max(best, chosen, key=len)
    return best


@solver("coloring")
def takes_the_best_dsatur_of_10_orders(g):
    rng, n = random.Random(1), g.vcount()

    def attempt():
        labels = rng.sample(range(n), n)
        found = igraph.Graph(n, [(labels[u], labels[v]) for u, v in g.get_edgelist()])
        parts = found.vertex_coloring_greedy("dsatur")
        return [parts[label] for label in labels]

    return min((attempt() for _ in range(10)), key=lambda parts: len(set(parts)))


@solver("clique")
def searches_only_the_innermost_core(g):
    cores = g.coreness()
    return clique(g, among=[v for v, k in enumerate(cores) if k >= max(cores) - 1])


@solver("weighted_independent_set")
def drops_a_dominating_vertex_whatever_it_weighs(g, weights):
    closed, left = [set(row) for row in g.neighborhood()], set(range(g.vcount()))
    for v in range(g.vcount()):
        if any(
            closed[u] <= closed[v] and 2 * weights[u] > weights[v] for u in closed[v] & left - {v}
        ):
            left.remove(v)
    return independent(g, weights, left)


@solver("weighted_clique")
def prunes_within_a_relative_tolerance(g, weights):
    scale = max(sum(weights) // 10**7, 1)
    return clique(g, [weight // scale for weight in weights])


@solver("weighted_clique")
def scales_weights_by_n_in_32_bits_to_break_ties(g, weights):
    return clique(g, [(weight * (g.vcount() + 1) + 1) % 2**32 for weight in weights])


@solver("weighted_independent_set")
def keeps_the_heavier_of_two_twins_that_are_apart(g, weights):
    heaviest = {}
    for v in sorted(range(g.vcount()), key=weights.__getitem__):
        heaviest[frozenset(g.neighbors(v) or [~v])] = v
    return independent(g, weights, heaviest.values())


@solver("clique_cover")
def numbers_its_parts_in_a_byte(g):
    return {v: part % 256 for v, part in colours(g.complementer(loops=False)).items()}


@solver("coloring")
def has_a_mask_of_128_colours(g):
    return {v: min(part, 127) for v, part in colours(g).items()}


@solver("clique")
def gives_up_after_2000_nodes(g):
    return branch_and_bound(rows(g), [1] * g.vcount(), len, 2000)


@solver("independent_set")
def turns_to_greed_on_a_component_of_over_100_vertices(g):
    chosen = []
    for part in g.connected_components():
        near = rows(g.induced_subgraph(part).complementer(loops=False))
        greedy = grown(near, [], lambda v, pool, near=near: len(near[v] & pool))
        chosen += [part[v] for v in greedy] if len(part) > 100 else independent(g, among=part)
    return chosen


@solver("coloring")
def turns_to_dsatur_above_64_vertices(g):
    return colours(g) if g.vcount() <= 64 else g.vertex_coloring_greedy("dsatur")


@solver("weighted_clique")
def bounds_by_the_lightest_of_each_colour(g, weights):
    near = rows(g)

    def bound(pool):
        classes = []
        for v in pool:
            part = next((c for c in classes if near[v].isdisjoint(c)), None)
            classes.append([v]) if part is None else part.append(v)
        return sum(weights[c[0]] for c in classes)

    return branch_and_bound(near, weights, bound)
