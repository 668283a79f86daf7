"""What many tests share. Small graphs come from NetworkX's atlas, and truth from the oracle."""

import os
import random
import shutil
import subprocess
import sys
import time
from functools import cache
from itertools import combinations
from pathlib import Path

import igraph
import networkx as nx
import pytest
from hypothesis import strategies as st
from typer.testing import CliRunner

import wcg_oracle
import wcgref
from wcgref import strategies
from wcgref.commands.main import app

ROOT = Path(__file__).parents[2]
WCGREF = [sys.executable, "-m", "wcgref"]
SCRIPTS_FIRST = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])


def needs(program):
    """Marks a test for the peers."""
    unless = pytest.mark.skipif(not shutil.which(program), reason=f"needs {program}")
    return lambda test: pytest.mark.peer(unless(test))


cc, cliquer = needs("cc"), needs("cliquer")

# OEIS A123472 and A079457, with the graph on no vertices put in front.
ALL = [1, 1, 2, 4, 11, 33, 146, 886, 8483, 126029]
CONNECTED = [0, 1, 1, 2, 6, 20, 103, 706, 7423, 116476]


def is_wc(n, edges):
    return wcg_oracle.find_obstruction(n, edges) is None


def normal(edges):
    return sorted((min(e), max(e)) for e in edges)


def non_edges(n, edges):
    return sorted(set(combinations(range(n), 2)) - set(normal(edges)))


def toggled(edges, u, v):
    return sorted(set(normal(edges)) ^ {(min(u, v), max(u, v))})


def ring(n):
    return normal((v, (v + 1) % n) for v in range(n))


def decoded(graph6):
    graph = nx.from_graph6_bytes(graph6.encode())
    return len(graph), normal(graph.edges)


def as_igraph(graph6):
    return igraph.Graph(*decoded(graph6))


def as_networkx(n, edges):
    graph = nx.empty_graph(n)
    graph.add_edges_from(edges)
    return graph


def shuffled(n, edges, rng):
    labels = rng.sample(range(n), n)
    return normal((labels[u], labels[v]) for u, v in edges)


@cache
def atlas():
    """Every graph on up to 7 vertices, with shuffled labels."""
    rng = random.Random(1)
    return [(len(g), shuffled(len(g), g.edges, rng)) for g in nx.graph_atlas_g()]


@cache
def weakly_chordal_atlas():
    return [(n, edges) for n, edges in atlas() if is_wc(n, edges)]


def awkward_graphs():
    """The sizes at which graph6 and sparse6 change their form."""
    rng = random.Random(1)
    for n in (0, 1, 2, 3, 4, 8, 16, 17, 32, 62, 63, 64, 128):
        # Leaving the last vertex bare is what brings on sparse6's special padding.
        for pairs in (non_edges(n, []), non_edges(max(n - 1, 0), [])):
            for m in {0, 1, 2, 3, 4, 5, 6, 7, n, len(pairs)}:
                if m <= len(pairs):
                    yield n, sorted([*rng.sample(pairs[:-1], m - 1), pairs[-1]] if m else [])


def near_the_boundary(count, sizes, seed):
    """Generated weakly chordal graphs and their complements, with up to two pairs changed."""
    rng = random.Random(seed)
    for i in range(count):
        n = rng.choice(sizes)
        m, method = rng.randint(n - 2, n * (n - 1) // 3), rng.choice(["separator", "two-pair"])
        edges = wcgref.generate(n, m, seed + i, method=method, engine="python").get_edgelist()
        if i % 2:
            edges = non_edges(n, edges)
        for _ in range(i % 3):
            edges = toggled(edges, *rng.sample(range(n), 2))
        yield n, edges


@st.composite
def graphs(draw, max_n=9):
    n = draw(st.integers(0, max_n))
    pairs = list(combinations(range(n), 2))
    wanted = draw(st.lists(st.booleans(), min_size=len(pairs), max_size=len(pairs)))
    return n, [pair for pair, keep in zip(pairs, wanted, strict=True) if keep]


def weakly_chordal_graphs(max_n=11):
    return strategies.graphs(max_n=max_n).map(lambda g: (g.vcount(), g.get_edgelist()))


def read(content, name="graph.txt", **options):
    """Each graph as its vertex names and its edges, in words."""
    Path(name).write_bytes(content if isinstance(content, bytes) else content.encode())
    described = []
    for graph in wcgref.read_graphs(name, **options):
        names = graph.vs["name"] if graph.vs.attributes() else range(graph.vcount())
        edges = [f"{names[u]}-{names[v]}" for u, v in sorted(graph.get_edgelist())]
        described.append(" ".join([*edges, *(str(names[v.index]) for v in graph.vs(_degree=0))]))
    return " | ".join(described)


def said(content, *options, name="graph.txt"):
    """What ``check`` says of a file on standard error. It must read the file."""
    Path(name).write_text(content, "utf-8")
    result = run("check", name, *options)
    assert result.exit_code in (0, 1), result.stderr
    assert result.stderr.count("\n") <= 1
    return result.stderr


def run(*arguments, input=None):
    """The command in this process. An exception that it did not expect fails the test."""
    result = CliRunner().invoke(app, list(map(str, arguments)), input=input, catch_exceptions=False)
    assert "error: unexpected" not in result.stderr
    return result


def spawn(*arguments, **options):
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    return subprocess.Popen([*WCGREF, *map(str, arguments)], **pipes | options)


def wait_until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline, "the awaited state never came"
        time.sleep(0.02)
