"""Other tools' own writers. Each takes a NetworkX graph and a path."""

import csv
import json
from functools import partial
from typing import NamedTuple

import igraph
import networkx as nx
import numpy as np
import pandas as pd
import scipy.io

WORDS = ["Ana", "Bo", "carol", "dave", "eve", "frank", "gus", "hal", "ivy", "jo", "kim", "lu"]
AWKWARD = [
    *["#ai", "#ml", "#1", "%x", "//y", "a#b", "New York", "San José", "a b c", "O'Hare", "'s-Hert"],
    *[
        "Sant'",
        'a"b',
        "x,y",
        "p;q",
        "r|s",
        "=1+1",
        "-x",
        "@me",
        "東京",
        "<b>",
        "&amp;",
        "{x}",
        "(a",
    ],
    *[
        "b)",
        "[1]",
        "a:b",
        "c",
        "e",
        "p",
        "source",
        "target",
        "graph",
        "Total",
        "x.y",
        "back\\",
        "*",
    ],
]
NAMES = {
    "indices": lambda n, rng: list(range(n)),
    "from one": lambda n, rng: list(range(1, n + 1)),
    "scattered": lambda n, rng: rng.sample(range(40), n),
    "letters": lambda n, rng: rng.sample("abcdefghijklmnopqrstuvwxyz", n),
    "words": lambda n, rng: rng.sample(WORDS, n),
    "tuples": lambda n, rng: rng.sample([(i, j) for i in range(4) for j in range(4)], n),
    "hashtags": lambda n, rng: ["#" + word for word in rng.sample(WORDS, n)],
    "one awkward": lambda n, rng: rng.sample([*rng.sample(WORDS, n - 1), rng.choice(AWKWARD)], n),
    "awkward": lambda n, rng: rng.sample(AWKWARD, n),
}


def random_graph(names, rng):
    n = rng.randint(2, 11)
    shape = rng.choice([nx.path_graph, nx.cycle_graph, *[None] * 5])
    bare = shape(n) if shape and n > 2 else nx.gnm_random_graph(n, rng.randint(1, 2 * n), rng)
    graph = nx.relabel_nodes(bare, dict(enumerate(NAMES[names](n, rng))))
    weigh = rng.choice([lambda: rng.randint(1, 9), lambda: rng.randint(1, 99) / 8 + 0.01])
    for _, _, attributes in graph.edges(data=True):
        attributes["weight"] = weigh()
    return graph


def whole(graph):
    return {str(v) for v in graph}, {frozenset(map(str, edge)) for edge in graph.edges}


def edges_only(graph):
    return whole(graph.edge_subgraph(graph.edges))


def numbered(graph, first=0):
    return whole(nx.convert_node_labels_to_integers(graph, first))


def edges_numbered(graph):
    return edges_only(nx.convert_node_labels_to_integers(graph))


class Writer(NamedTuple):
    ending: str
    write: object
    holds: object = whole


def as_text(graph):
    return nx.relabel_nodes(graph, str)


def by_igraph(format, **options):
    def write(graph, path):
        theirs = igraph.Graph.from_networkx(as_text(graph), vertex_attr_hashable="name")
        theirs.write(path, format=format, **options)

    return write


def by_csv(header, weights=False, lone=False, **options):
    def write(graph, path):
        with open(path, "w", newline="", encoding="utf-8") as file:  # noqa: PTH123
            table = csv.writer(file, **options)
            table.writerows([header] if header else [])
            table.writerows(graph.edges(data="weight") if weights else graph.edges)
            table.writerows([v, ""] for v in nx.isolates(graph) if lone)

    return write


def by_pandas(columns, **options):
    def write(graph, path):
        rows = [row[: len(columns)] for row in graph.edges(data="weight")]
        pd.DataFrame(rows, columns=columns).to_csv(path, **options)

    return write


def pandas_matrix(weight, **options):
    def write(graph, path):
        nx.to_pandas_adjacency(as_text(graph), weight=weight).to_csv(path, **options)

    return write


def numpy_matrix(weight, **options):
    return lambda graph, path: np.savetxt(path, nx.to_numpy_array(graph, weight=weight), **options)


def by_scipy(dense=False, **options):
    def write(graph, path):
        matrix = nx.to_scipy_sparse_array(graph)
        with open(path, "wb") as file:  # noqa: PTH123
            scipy.io.mmwrite(file, matrix.toarray() if dense else matrix, **options)

    return write


def node_link(key, **options):
    def write(graph, path):
        with open(path, "w") as file:  # noqa: PTH123
            json.dump(nx.node_link_data(graph, edges=key), file, **options)

    return write


def from_one(graph):
    return numbered(graph, 1)


ENDS = ["source", "target"]
WRITERS = {
    "networkx edgelist": Writer("edgelist", nx.write_edgelist, edges_only),
    "networkx bare": Writer("edgelist", partial(nx.write_edgelist, data=False), edges_only),
    "networkx commas": Writer("csv", partial(nx.write_edgelist, delimiter=","), edges_only),
    "networkx tabs": Writer(
        "tsv", partial(nx.write_edgelist, delimiter="\t", data=False), edges_only
    ),
    "networkx weighted": Writer("edgelist", nx.write_weighted_edgelist, edges_only),
    "networkx adjlist": Writer("adjlist", nx.write_adjlist),
    "networkx adjlist, commas": Writer("adjlist", partial(nx.write_adjlist, delimiter=",")),
    "networkx multiline": Writer("adjlist", nx.write_multiline_adjlist),
    "networkx gml": Writer("gml", lambda g, path: nx.write_gml(as_text(g), path)),
    "networkx graphml": Writer("graphml", nx.write_graphml),
    "networkx pajek": Writer("net", nx.write_pajek),
    "networkx gexf": Writer("gexf", nx.write_gexf),
    "networkx node-link": Writer("json", node_link("edges")),
    "networkx links": Writer("json", node_link("links", indent=1)),
    "igraph edgelist": Writer("edgelist", by_igraph("edgelist"), edges_numbered),
    "igraph ncol": Writer("ncol", by_igraph("ncol"), edges_only),
    "igraph lgl": Writer("lgl", by_igraph("lgl")),
    "igraph bare lgl": Writer("lgl", by_igraph("lgl", weights=None)),
    "igraph pajek": Writer("net", by_igraph("pajek")),
    "igraph gml": Writer("gml", by_igraph("gml")),
    "igraph graphml": Writer("graphml", by_igraph("graphml")),
    "igraph leda": Writer("gw", by_igraph("leda")),
    "igraph dot": Writer("dot", by_igraph("dot")),
    "igraph matrix": Writer("adjacency", by_igraph("adjacency"), numbered),
    "igraph pickle": Writer("pickle", by_igraph("pickle")),
    "csv": Writer("csv", by_csv(ENDS, lone=True)),
    "csv bare": Writer("csv", by_csv(None), edges_only),
    "csv weighted": Writer("csv", by_csv(None, weights=True), edges_only),
    "csv quoted": Writer("csv", by_csv(["from", "to"], quoting=csv.QUOTE_ALL), edges_only),
    "csv semicolons": Writer("csv", by_csv([*ENDS, "w"], True, delimiter=";"), edges_only),
    "csv tabs": Writer("tsv", by_csv(None, delimiter="\t"), edges_only),
    "pandas": Writer("csv", by_pandas([*ENDS, "weight"]), edges_only),
    "pandas own names": Writer("csv", by_pandas(["who", "whom"]), edges_only),
    "pandas no index": Writer("csv", by_pandas(["who", "whom"], index=False), edges_only),
    "pandas twins": Writer("csv", by_pandas(["gene1", "gene2", "w"], index=False), edges_only),
    "pandas unnamed": Writer("csv", by_pandas([0, 1]), edges_only),
    "pandas no header": Writer("csv", by_pandas(ENDS, header=False), edges_only),
    "pandas no header, weights": Writer("csv", by_pandas([0, 1, 2], header=False), edges_only),
    "pandas tabs": Writer("tsv", by_pandas(["who", "whom", "years"], sep="\t"), edges_only),
    "pandas as R": Writer(
        "txt",
        by_pandas(["who", "whom"], sep=" ", index_label=False, quoting=csv.QUOTE_NONNUMERIC),
        edges_only,
    ),
    "pandas matrix": Writer("csv", pandas_matrix(None)),
    "pandas weighted matrix": Writer("csv", pandas_matrix("weight")),
    "pandas matrix, top only": Writer("csv", pandas_matrix(None, index=False)),
    "numpy matrix": Writer("txt", numpy_matrix(None, fmt="%d"), numbered),
    "numpy weighted": Writer("csv", numpy_matrix("weight", delimiter=","), numbered),
    "scipy": Writer("mtx", by_scipy(), from_one),
    "scipy general": Writer("mtx", by_scipy(symmetry="general", field="pattern"), from_one),
    "scipy dense": Writer("mtx", by_scipy(dense=True), from_one),
}
