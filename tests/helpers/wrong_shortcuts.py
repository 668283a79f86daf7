"""Plausible shortcuts before or round a right algorithm, each wrong on some graphs.

A shortcut takes an igraph graph, and for a change the pair too. It is listed with the tag whose
note should point to it.
"""

from collections import Counter

import igraph

import wcgref

SHORTCUTS = {}


def shortcut(tag, operation="recognize"):
    def register(function):
        def subject(n, edges, *pair):
            return bool(function(igraph.Graph(n, edges), *pair))

        SHORTCUTS[function.__name__.replace("_", " ")] = ({operation: subject}, tag)
        return function

    return register


def right(g):
    return wcgref.is_weakly_chordal(g)


def co(g):
    return g.complementer(loops=False)


def without(g, vertices):
    return g.induced_subgraph(sorted(set(range(g.vcount())) - set(vertices)))


def changed(g, u, v):
    return igraph.Graph(g.vcount(), list({*g.get_edgelist()} ^ {(min(u, v), max(u, v))}))


def largest_first(g):
    return sorted(g.connected_components(), key=len, reverse=True)


def twin_classes(g, closed):
    classes = {}
    for v, around in enumerate(g.neighborhood() if closed else g.get_adjlist()):
        classes.setdefault(frozenset(around), []).append(v)
    return [members for members in classes.values() if len(members) > 1]


@shortcut("behind-twins")
def drops_a_whole_class_of_false_twins(g):
    return right(without(g, [v for twins in twin_classes(g, False) for v in twins]))


@shortcut("behind-twins")
def drops_a_whole_class_of_true_twins(g):
    return right(without(g, [v for twins in twin_classes(g, True) for v in twins]))


@shortcut("small-component")
def looks_at_the_two_largest_components(g):
    return all(right(g.induced_subgraph(part)) for part in largest_first(g)[:2])


@shortcut("small-co-component")
def looks_at_the_two_largest_co_components(g):
    return all(right(g.induced_subgraph(part)) for part in largest_first(co(g))[:2])


@shortcut("high-degree")
def keeps_a_degree_in_a_byte(g):
    return right(without(g, [v for v, d in enumerate(g.degree()) if d % 256 < 2]))


@shortcut("universal-vertex")
def says_yes_given_a_universal_vertex(g):
    return (g.vcount() > 8 and g.maxdegree() == g.vcount() - 1) or right(g)


@shortcut("bipartite-host")
def says_yes_to_a_dense_bipartite_graph(g):
    return (g.vcount() > 12 and g.is_bipartite() and g.density() > 0.3) or right(g)


@shortcut("co-bipartite-host")
def says_yes_to_two_cliques_with_few_edges_between(g):
    return (g.vcount() > 12 and co(g).is_bipartite() and g.density() < 0.7) or right(g)


@shortcut("many-components")
def numbers_components_in_a_byte(g):
    return right(without(g, [v for part in list(g.connected_components())[256:] for v in part]))


@shortcut("long-diameter")
def keeps_distances_in_a_byte(g):
    return right(g) and not (g.vcount() > 256 and g.diameter() > 255)


@shortcut("large-clique")
def has_room_for_a_clique_of_64(g):
    return right(g) and not (g.vcount() > 64 and max(g.coreness()) >= 64 and g.is_chordal())


@shortcut("small-block")
def looks_at_the_two_largest_blocks(g):
    blocks = sorted(g.biconnected_components(), key=len, reverse=True)
    return all(right(g.induced_subgraph(block)) for block in blocks[:2])


@shortcut("behind-twins", "insert")
def inserts_freely_at_a_vertex_with_a_twin(g, u, v):
    has_twins = any({u, v} & {*twins} and len(twins) > 2 for twins in twin_classes(g, False))
    return (has_twins and g.degree(u) > 0 < g.degree(v)) or right(changed(g, u, v))


@shortcut("many-common-neighbours", "delete")
def counts_common_neighbours_in_a_byte(g, u, v):
    common = len({*g.neighbors(u)} & {*g.neighbors(v)})
    return (common >= 256 and common % 256 == 0) or right(changed(g, u, v))


@shortcut("dominated")
def drops_a_vertex_that_two_others_dominate(g):
    rows = list(map(set, g.get_adjlist()))
    above = Counter(v for v, row in enumerate(rows) for other in rows if row < other)
    return right(without(g, [v for v, count in above.items() if count > 1]))


@shortcut("large-clique")
def searches_only_the_densest_core(g):
    cores = g.coreness()
    return right(without(g, [v for v, core in enumerate(cores) if core < max(cores) // 2]))


@shortcut("many-components")
def starts_only_from_the_32_vertices_of_least_degree(g):
    order = sorted(range(g.vcount()), key=g.degree)
    near = {v for around in g.neighborhood(order[:32], 130) for v in around}
    return right(g.induced_subgraph(sorted(near)))


@shortcut("high-degree")
def skips_the_hubs(g):
    return right(without(g, [v for v, d in enumerate(g.degree()) if d > 100]))


@shortcut("many-components")
def seeks_antiholes_only_in_dense_graphs(g):
    found = wcgref.recognize(g).obstruction
    return found is None or (found.kind == "antihole" and g.density() < 0.02)


@shortcut("small-co-component")
def seeks_holes_only_in_sparse_graphs(g):
    found = wcgref.recognize(g).obstruction
    return found is None or (found.kind == "hole" and g.density() > 0.9)


@shortcut("small-component")
def takes_fewer_edges_than_vertices_for_a_forest(g):
    return (g.vcount() > 7 and g.ecount() < g.vcount()) or right(g)


@shortcut("equal-parts")
def checks_one_component_of_each_size(g):
    parts = {(part.vcount(), part.ecount()): part for part in g.decompose()[::-1]}
    return all(map(right, parts.values()))


@shortcut("equal-parts")
def caches_components_by_their_degrees(g):
    parts = {tuple(sorted(part.degree())): part for part in g.decompose()[::-1]}
    return all(map(right, parts.values()))


@shortcut("entangled")
def hashes_a_neighbourhood_by_its_sum(g):
    first = {(len(row), sum(row)): v for v, row in reversed(list(enumerate(g.get_adjlist())))}
    return right(g if g.vcount() < 10 else g.induced_subgraph(sorted(first.values())))


@shortcut("long-diameter")
def compares_the_first_word_of_two_rows(g):
    key = [(len(row), *(u for u in row if u < 64)) for row in g.get_adjlist()]
    return right(g.induced_subgraph(sorted({k: v for v, k in enumerate(key)}.values())))


@shortcut("small-block")
def drops_the_cut_vertices_of_a_large_graph(g):
    return right(without(g, g.articulation_points() if g.vcount() > 12 else []))


@shortcut("fringed")
def drops_simplicial_vertices_with_their_neighbours(g):
    rows = list(map(set, g.neighborhood()))
    simplicial = [row for row in rows if len(row) > 2 and all(row <= rows[u] for u in row)]
    return right(without(g, set().union(*simplicial) if g.vcount() > 12 else []))


@shortcut("regular")
def says_no_to_a_connected_regular_graph_of_middling_degree(g):
    degrees = set(g.degree())
    is_middling = len(degrees) == 1 and 2 < min(degrees) < g.vcount() / 2 and g.is_connected()
    return right(g) and not is_middling


@shortcut("many-co-components")
def says_no_given_more_than_n_squared_maximal_cliques(g):
    most = g.vcount() ** 2 + 1
    return right(g) and len(g.maximal_cliques(max_results=most + 1)) <= most


@shortcut("small-component", "insert")
def inserts_within_the_largest_component_alone(g, u, v):
    return (u not in largest_first(g)[0] and g.vcount() > 12) or right(changed(g, u, v))


@shortcut("many-short-paths", "insert")
def has_room_for_256_short_paths(g, u, v):
    near_u, near_v = set(g.neighbors(u)), set(g.neighbors(v))
    paths = sum(len({*g.neighbors(a)} & (near_v - near_u)) for a in near_u - near_v)
    return paths > 256 or right(changed(g, u, v))


@shortcut("small-co-component", "delete")
def deletes_freely_between_vertices_of_high_degree(g, u, v):
    return min(g.degree([u, v])) > max(0.8 * g.vcount(), 10) or right(changed(g, u, v))


@shortcut("many-common-neighbours", "delete")
def deletes_after_a_look_at_16_neighbours_of_each_end(g, u, v):
    near = sorted({u, v, *g.neighbors(u)[:16], *g.neighbors(v)[:16]})
    return right(changed(g, u, v).induced_subgraph(near))


@shortcut("many-edges")
def reads_only_the_first_4096_edges(g):
    return right(igraph.Graph(g.vcount(), g.get_edgelist()[:4096]))


@shortcut("many-blocks")
def has_a_stack_for_64_blocks_that_are_no_bridges(g):
    blocks = [block for block in g.biconnected_components() if len(block) > 2]
    return len(blocks) > 64 or right(g)


@shortcut("last-vertices")
def looks_for_antiholes_up_to_1000_vertices(g):
    found = wcgref.recognize(g).obstruction
    return found is None or (found.kind == "antihole" and g.vcount() > 1000)


@shortcut("last-vertices", "insert")
def inserts_without_a_look_for_antiholes_above_512_vertices(g, u, v):
    found = wcgref.recognize(changed(g, u, v)).obstruction
    return found is None or (found.kind == "antihole" and g.vcount() > 512)


@shortcut("half-full")
def searches_only_the_sparser_side_of_a_large_graph_of_middling_density(g):
    found = wcgref.recognize(g).obstruction
    is_middling = g.vcount() > 128 and 0.2 < g.density() < 0.8
    return found is None or (is_middling and (found.kind == "hole") == (g.density() > 0.5))


def _in_ten_bits(g):
    edges = [(u % 1024, v % 1024) for u, v in g.get_edgelist()]
    return igraph.Graph(g.vcount(), edges).simplify()


@shortcut("past-1024")
def keeps_a_vertex_in_ten_bits(g):
    return right(_in_ten_bits(g))


@shortcut("past-1024", "insert")
def inserts_with_a_vertex_in_ten_bits(g, u, v):
    return right(_in_ten_bits(changed(g, u, v)))


@shortcut("past-1024", "delete")
def deletes_with_a_vertex_in_ten_bits(g, u, v):
    return right(_in_ten_bits(changed(g, u, v)))
