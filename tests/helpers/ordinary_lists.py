"""Plain edge lists as real writers and typists make them, each with the graph that it holds."""

import csv
import io
import random
from itertools import chain, product
from pathlib import Path
from typing import NamedTuple

import igraph
import networkx as nx
import numpy as np
import pandas as pd

NAMINGS = {"from 0": lambda v: v, "from 1": lambda v: v + 1, "v1": lambda v: f"v{v + 1}"}
SHAPES = {
    "path": nx.path_graph,
    "cycle": lambda n: nx.cycle_graph(max(n, 3)),
    "star": nx.star_graph,
    "matching": lambda n: nx.Graph((2 * i, 2 * i + 1) for i in range(n)),
}
ATTRIBUTES = {
    "digit": lambda i, rng: rng.randint(1, 9),
    "flag": lambda i, rng: rng.randint(0, 1),
    "one": lambda i, rng: 1,
    "count": lambda i, rng: i,
    "percent": lambda i, rng: rng.randint(0, 100),
    "fraction": lambda i, rng: round(rng.random(), 3),
    "time": lambda i, rng: 1_400_000_000 + 20 * i,
    "label": lambda i, rng: rng.choice(["red", "blue", "green"]),
    "id": lambda i, rng: f"e{i}",
}
ENDINGS = {
    " ": ["txt", "edges", "edgelist", "el", "ncol", "dat", "graph", "net"],
    ",": ["csv", "txt", "edges"],
    "\t": ["tsv", "txt", "edgelist"],
    ";": ["csv"],
}


def typed(rows, separator):
    return "\n".join(separator.join(map(str, row)) for row in rows)


def by_csv(rows, separator):
    csv.writer(text := io.StringIO(), delimiter=separator).writerows(rows)
    return text.getvalue()


def by_pandas(rows, separator):
    return pd.DataFrame(rows).to_csv(sep=separator, header=False, index=False)


def by_numpy(rows, separator):
    array = np.array(rows)
    is_whole = array.dtype.kind == "i"
    format = "%s" if array.dtype.kind == "U" else "%d" if is_whole and len(rows) % 2 else "%.18e"
    np.savetxt(text := io.StringIO(), array, fmt=format, delimiter=separator)
    return text.getvalue()


def by_networkx(rows, separator):
    graph = nx.Graph((u, v, dict(enumerate(rest))) for u, v, *rest in rows)
    return "\n".join(nx.generate_edgelist(graph, separator, list(range(len(rows[0]) - 2)))) + "\n"


def by_igraph(rows, separator):
    if separator != " " or len(rows[0]) > 3 or any(isinstance(c, str) for c in rows[0][2:]):
        return typed(rows, separator)
    is_weighted = len(rows[0]) == 3
    graph = igraph.Graph.TupleList([(str(u), str(v), *w) for u, v, *w in rows], weights=is_weighted)
    graph.write_ncol("by_igraph", weights="weight" if is_weighted else None)
    return Path("by_igraph").read_text()


WRITERS = [typed, by_csv, by_pandas, by_numpy, by_networkx, by_igraph]


class Listed(NamedTuple):
    name: str
    text: str
    edges: set
    further: int
    """How many columns there are beside the two ends."""


def ordinary_lists(seed, every, stray=None):
    """One in ``every`` of the atlas's graphs is taken. ``stray`` places one more column."""
    rng = random.Random(seed)
    graphs = [shape(n) for shape in SHAPES.values() for n in (2, 3, 4, 5, 6, 7, 9, 12, 30)]
    graphs += [g for g in nx.graph_atlas_g()[rng.randrange(every) :: every] if g.edges]
    for graph, name, is_shuffled in product(graphs, NAMINGS.values(), (False, True)):
        for further in (0, 0, 1, 2, 3, 4) if stray is None else (0, rng.randint(1, 3)):
            pairs = [[name(u), name(v)] for u, v in graph.edges]
            if is_shuffled:
                pairs = [rng.sample(pair, 2) for pair in rng.sample(pairs, len(pairs))]
            *kinds, extra = rng.choices(list(ATTRIBUTES.values()), k=further + 1)
            rows = [[*pair, *(kind(i, rng) for kind in kinds)] for i, pair in enumerate(pairs)]
            for i, row in enumerate(rows if stray is not None else ()):
                row.insert(stray, extra(i, rng))
            write = rng.choice(WRITERS if stray is None else WRITERS[:4])
            separator = rng.choice(" \t,, ;")
            yield Listed(
                f"graph.{rng.choice(ENDINGS[separator])}",
                write(rows, separator),
                {frozenset(map(str, pair)) for pair in pairs},
                len(rows[0]) - 2,
            )


class Tabled(NamedTuple):
    kind: str
    name: str
    text: str
    edges: set


def _csv(header, rows):
    return pd.DataFrame(rows, columns=header.split(",")).to_csv(index=False)


def _as_r_prints(frame):
    columns = [[str(name), *map(str, frame[name])] for name in frame]
    side = ["", *map(str, range(1, len(frame) + 1))]
    lines = [[text.ljust(len(side[-1])) for text in side]]
    lines += [[text.rjust(max(map(len, column))) for text in column] for column in columns]
    return "\n".join(map(" ".join, zip(*lines, strict=True))) + "\n"


def _tables_of(graph, pairs, names, rng):
    """Each kind's name, ending and text."""
    n, m, are_numbers = len(graph), len(pairs), isinstance(names[0], int)

    def beside(*columns):
        return [[*pair, *(column() for column in columns)] for pair in pairs]

    def score():
        return rng.randint(0, 5)

    def year():
        return rng.randint(1990, 2020)

    if are_numbers and names[0] < 2:
        yield "n m", "txt", typed([[n, m], *pairs], " ")
        yield "n m", "txt", typed([[n], [m], *pairs], " ")
        yield "n m, weights", "txt", typed([[n], [m], *beside(score)], " ")
    for header in ("source,target,weight", "from,to,value", "node1,node2,w", "u,v,weight"):
        yield "named ends", "csv", _csv(header, beside(rng.random))
    for header in ("id,source,target", "weight,source,target", "year,count,from,to"):
        before = header.count(",") - 1
        rows = [[*(i if "id" in header else score(),) * before, *p] for i, p in enumerate(pairs)]
        yield "named ends", "csv", _csv(header, rows)
    yield "named ends", "csv", _csv("source,w,target", [[u, score(), v] for u, v in pairs])
    yield "odd header", "csv", _csv("home,away,score1,score2", beside(score, score))
    yield "odd header", "csv", _csv("person,partner,start,end", beside(year, year))
    yield "odd header", "csv", _csv("drug,target,source", beside(lambda: rng.choice("xyz") * 3))
    rows = [[f"road{i}", rng.choice(["tar", "mud"]), *pair] for i, pair in enumerate(pairs)]
    yield "odd header", "csv", _csv("road,surface,start,end", rows)
    for frame in (
        pd.DataFrame(pairs, columns=["source", "target"]),
        pd.DataFrame(beside(score), columns=["from", "to", "weight"]),
        pd.DataFrame(pairs, columns=["first", "second"]),
    ):
        yield "printed frame", "txt", frame.to_string()
        yield "printed frame", "txt", _as_r_prints(frame)
    yield "printed frame", "txt", pd.DataFrame(pairs).to_string()
    yield "printed edges", "txt", "\n".join(str(tuple(pair)) for pair in pairs)
    yield "printed edges", "txt", "\n".join(f"{pair}," for pair in pairs)
    yield "printed edges", "txt", "\n".join(str((*pair, {"weight": 2})) for pair in pairs)
    yield "bars", "txt", typed(pairs, "|")
    yield "bars", "md", "| from | to |\n|---|---|\n" + "".join(f"| {u} | {v} |\n" for u, v in pairs)
    if n > 3:
        table = pd.DataFrame(nx.to_numpy_array(graph, range(n), int), names, names)
        yield "matrix", "csv", table.replace(0, "").to_csv()
        yield "matrix", "txt", f"{n}\n" + table.to_csv(sep=" ", header=False)
        yield "matrix", "csv", table.to_csv(header=False)
        yield "matrix", "csv", table.rename(index=lambda name: str(name).upper()).to_csv()


def _tables_with_weights_or_counts(graph, pairs, names, rng):
    """More of the same. They have dice of their own, so that the others stay as they were."""
    n, m, are_numbers = len(graph), len(pairs), isinstance(names[0], int)
    scored = [[*pair, rng.randint(0, 5)] for pair in pairs]
    if are_numbers and names[0] < 2:
        weights = [rng.randint(1, rng.choice([9, 200])) for _ in names]
        yield "block", "txt", typed([[n, m], *([w] for w in weights), *pairs], " ")
        yield "block", "txt", typed([[n], [m], weights, *pairs], " ")
        yield "block", "txt", typed([[n, m], weights, *scored], " ")
        yield "block", "txt", typed([[n], weights, *nx.to_numpy_array(graph, range(n), int)], " ")
        yield (
            "block, with ids",
            "txt",
            typed([[n, m], *zip(names, weights, strict=True), *pairs], " "),
        )
        both_ways = sorted([*pairs, *(pair[::-1] for pair in pairs)])
        yield "sparse", "txt", "".join(f"   ({v},{u})        1\n" for u, v in both_ways)
        yield "sparse", "txt", str(nx.to_scipy_sparse_array(graph))
    if not are_numbers:
        yield "n m above words", "txt", typed([[n, m], *pairs], " ")
    if m > 1:
        numbered = [[i, *pair] for i, pair in enumerate(pairs, 1)]
        yield "R, unquoted", "txt", typed([["from", "to"], *numbered], " ")
        yield (
            "R, unquoted",
            "tsv",
            typed([["a", "b", "w"], *([i, *row] for i, row in enumerate(scored, 1))], "\t"),
        )
    yield "short header", "txt", typed([["from", "to"], *scored], " ")


def common_tables(seed, every):
    """Tables with something above or beside the edges, or in another dress."""
    rng, other_rng = random.Random(seed), random.Random(seed)
    graphs = [shape(n) for shape in SHAPES.values() for n in (4, 7, 30)]
    graphs += [nx.complete_bipartite_graph(3, 4), nx.gnm_random_graph(40, 300, seed)]
    graphs += nx.graph_atlas_g()[8 + rng.randrange(every) :: every]
    words = [a + b + "n" for a in "bdjklmrt" for b in ("a", "e", "i", "o", "u", "ea", "oa", "ai")]
    for graph in (g for g in graphs if not nx.number_of_isolates(g)):
        n = len(graph)
        for names in (range(n), range(1, n + 1), range(101, 101 + n), words[:n]):
            pairs = [[names[u], names[v]] for u, v in graph.edges]
            if rng.random() < 0.5:
                pairs = rng.sample(pairs, len(pairs))
            edges = {frozenset(map(str, pair)) for pair in pairs}
            more = _tables_with_weights_or_counts(graph, pairs, names, other_rng)
            for kind, ending, text in chain(_tables_of(graph, pairs, names, rng), more):
                yield Tabled(kind, f"graph.{ending}", text, edges)
