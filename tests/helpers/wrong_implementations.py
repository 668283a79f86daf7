"""Plausible mistakes. Each entry is the keyword arguments of ``wcgref.conform``."""

import random
from itertools import combinations

import igraph
import networkx as nx

import wcg_oracle
from support import as_networkx, non_edges
from wcgref.generators.methods import steps_of
from wcgref.generators.recipe import Recipe
from wcgref.generators.steps import build
from wcgref.paper import removals
from wcgref.paper.cases import analyse


def right(n, edges):
    return wcg_oracle.find_obstruction(n, edges) is None


def by_cycles(counts, sides=("hole", "antihole")):
    def recognize(n, edges):
        graphs = {"hole": edges, "antihole": non_edges(n, edges)}
        cycles = (c for side in sides for c in nx.chordless_cycles(as_networkx(n, graphs[side])))
        return not any(counts(len(cycle)) for cycle in cycles)

    return {"recognize": recognize}


def only_up_to(length):
    def recognize(n, edges):
        found = wcg_oracle.find_obstruction(n, edges)
        return found is None or len(found.vertices) > length

    return {"recognize": recognize}


def masks_of(bits):
    return {"recognize": lambda n, edges: right(min(n, bits), [e for e in edges if max(e) < bits])}


def first_component_only(n, edges):
    reached = nx.node_connected_component(as_networkx(n, edges), 0) if n else set()
    return right(n, [e for e in edges if e[0] in reached])


def obstruction_off_by_one(n, edges):
    found = wcg_oracle.find_obstruction(n, edges)
    return found is None, found and [v + 1 for v in found.vertices]


def two_pairs_only(n, edges, u, v):
    return (min(u, v), max(u, v)) in wcg_oracle.two_pairs(n, edges)


def no_forbidden_configuration(n, edges, u, v):
    found = wcg_oracle.find_obstruction(n, [*edges, (u, v)])
    return found is None or found.kind == "antihole"


def within_radius(radius, of_a_short_path):
    def insert(n, edges, u, v):
        graph = as_networkx(n, edges)
        if not nx.has_path(graph, u, v):
            return True
        path = nx.shortest_path(graph, u, v)
        centres = path if of_a_short_path else (u, v)
        near = {w for x in centres for w in nx.ego_graph(graph, x, radius)}
        return len(path) <= 4 and right(n, [*graph.subgraph(near).edges, (u, v)])

    return {"insert": insert}


def shortest_path_decides(n, edges, u, v):
    graph = as_networkx(n, edges)
    graph.remove_nodes_from(list(nx.common_neighbors(graph, u, v)))
    return not nx.has_path(graph, u, v) or nx.shortest_path_length(graph, u, v) <= 3


def no_path_is_too_long(n, edges, u, v):
    return nx.has_path(as_networkx(n, edges), u, v) and right(n, [*edges, (u, v)])


def by_reading(reading):
    return {
        "insert": lambda n, edges, u, v: analyse(igraph.Graph(n, edges), u, v, reading).accepted
    }


def deletion_looks_for_holes_only(n, edges, u, v):
    found = wcg_oracle.find_obstruction(n, [e for e in edges if set(e) != {u, v}])
    return found is None or found.kind == "antihole"


def deletes_co_pairs_only(n, edges, u, v):
    return two_pairs_only(n, non_edges(n, edges), u, v)


def generated_by(rule, edges_for=lambda n, m: m):
    def generate(n, m, seed):
        return build(n, steps_of(Recipe(n, edges_for(n, m), rule=rule), seed)).edges

    return {"generate": generate}


def tree_and_any_edges(n, m, seed):
    path = [(v, v + 1) for v in range(n - 1)][:m]
    return path + random.Random(seed).sample(non_edges(n, path), m - len(path))


def edges_with_repeats(n, m, seed):
    return random.Random(seed).choices(list(combinations(range(n), 2)), k=m)


# The mistake, its implementation, and a tag whose note should point to it.
WRONG = [
    ("no antihole check", by_cycles(lambda k: k >= 5, ["hole"]), "antihole"),
    ("no hole check", by_cycles(lambda k: k >= 5, ["antihole"]), "hole"),
    ("odd holes only", by_cycles(lambda k: k >= 5 and k % 2), "even"),
    ("even holes only", by_cycles(lambda k: k >= 5 and k % 2 == 0), "odd"),
    ("4-cycles count as holes", by_cycles(lambda k: k >= 4), "tiny"),
    ("holes start at 6", by_cycles(lambda k: k >= 6), "hole"),
    ("holes up to length 8", only_up_to(8), "long"),
    ("holes up to length 29", only_up_to(29), "long"),
    ("32-bit masks", masks_of(32), "past-32"),
    ("64-bit masks", masks_of(64), "past-64"),
    ("128-bit masks", masks_of(128), "past-128"),
    ("connectedness assumed", {"recognize": first_component_only}, "disconnected"),
    ("a first edge assumed", {"recognize": lambda n, e: bool(e[0]) and right(n, e)}, "empty"),
    ("obstruction numbered from 1", {"recognize": obstruction_off_by_one}, "hole"),
    ("two-pairs only", {"insert": two_pairs_only}, "case-2.1"),
    (
        "no forbidden configuration",
        {"insert": no_forbidden_configuration},
        "forbidden-configuration",
    ),
    ("searches within 1 of a short path", within_radius(1, True), "search-radius"),
    ("searches within 2 of the pair", within_radius(2, False), "search-radius"),
    ("the shortest path decides", {"insert": shortest_path_decides}, "behind-short-paths"),
    ("no path counts as a long path", {"insert": no_path_is_too_long}, "case-2-apart"),
    *(
        (f"the reading {name}", by_reading(reading), f"defeats-{name}")
        for name, reading in removals.OTHER_READINGS.items()
    ),
    ("deletion looks for holes only", {"delete": deletion_looks_for_holes_only}, "antihole"),
    ("deletes co-pairs only", {"delete": deletes_co_pairs_only}, "weakly-chordal"),
    ("generates by the published rule", generated_by("published"), "middling"),
    ("never goes below a tree", generated_by("exact", lambda n, m: max(m, n - 1)), "below-tree"),
    ("adds any edges to a tree", {"generate": tree_and_any_edges}, "middling"),
    ("repeats edges", {"generate": edges_with_repeats}, "nearly-complete"),
]
