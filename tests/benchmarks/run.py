"""The benchmarks, with Sage and JGraphT in the same run. Prints the tables of docs/benchmarks.md.

python tests/benchmarks/run.py [--repeats K] [SECTION...]
"""

import argparse
import compileall
import os
import platform
import random
import subprocess
import sys
import tempfile
import time
from functools import cache, partial
from importlib.metadata import version
from pathlib import Path
from statistics import median

import igraph

import wcg_oracle
import wcgref
from wcgref.exact.insertion import can_insert
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.paper.cases import analyse
from wcgref.paper.removals import PAPER_RULES

SIZES = [(300, 3000), (1000, 5000), (300, 22000)]
JGRAPHT = os.environ.get("JGRAPHT_JAR", "/usr/share/java/jgrapht-core.jar")
WCGREF = [sys.executable, "-m", "wcgref"]
repeats = 3


def seconds(job, times=None):
    samples = []
    for _ in range(times or repeats):
        start = time.perf_counter()
        job()
        samples.append(time.perf_counter() - start)
    return median(samples)


def shown(duration):
    if duration < 0.001:
        return f"{duration * 1e6:.0f} µs"
    return f"{duration * 1000:.3g} ms" if duration < 0.9995 else f"{duration:.3g} s"


def table(title, header, rows):
    print(f"\n{title}\n\n| {' | '.join(header)} |\n|{'---|' * len(header)}", flush=True)
    for row in rows:
        cells = (shown(cell) if isinstance(cell, float) else str(cell) for cell in row)
        print(f"| {' | '.join(cells)} |", flush=True)


@cache
def generated(n, m):
    return wcgref.generate(n, m, seed=1)


def ours(graph, expected):
    assert bool(wcgref.recognize(graph, verify=True)) == expected
    return seconds(partial(wcgref.recognize, graph), 5)


def sage(graph, expected):
    """Without a certificate, and with the graph already built."""
    from sage.all__sagemath_graphs import Graph

    theirs = Graph([range(graph.vcount()), graph.get_edgelist()], format="vertices_and_edges")
    verdicts = []
    duration = seconds(lambda: verdicts.append(theirs.is_weakly_chordal()))
    assert set(verdicts) == {expected}
    return duration


@cache
def jgrapht(n, m):
    """Timed inside the JVM, after three runs to warm it up."""
    graphs = [generated(*SIZES[0])] * 3 + [generated(n, m)] * repeats
    numbers = (x for g in graphs for p in [(g.vcount(), g.ecount()), *g.get_edgelist()] for x in p)
    command = ["java", "-cp", JGRAPHT, Path(__file__).with_name("TimeJGraphT.java")]
    lines = subprocess.check_output(command, input=" ".join(map(str, numbers)), text=True)
    results = [line.split() for line in lines.splitlines()[3:]]
    assert [verdict for verdict, _ in results] == ["yes"] * repeats
    return median(float(duration) for _, duration in results)


def recognition():
    def row(size):
        graph = generated(*size)
        us, peers = ours(graph, True), (sage(graph, True), jgrapht(*size))
        return size, us, *peers, f"{min(peers) / us:.0f}×"

    table("Recognition", ["(n, m)", "wcgref", "Sage", "JGraphT", "lead"], map(row, SIZES))


def with_wrong_edge(graph, rng):
    mutable = wcgref.WeaklyChordalGraph(graph)
    while True:
        u, v = rng.sample(range(graph.vcount()), 2)
        if not mutable.has_edge(u, v) and not mutable.can_insert(u, v):
            return igraph.Graph(graph.vcount(), [*graph.get_edgelist(), (u, v)])


def with_attached(part, graph, rng):
    whole = graph.disjoint_union(part)
    whole.add_edge(rng.randrange(graph.vcount()), graph.vcount())
    return whole.permute_vertices(rng.sample(range(whole.vcount()), whole.vcount()))


def random_like(graph, rng):
    n = graph.vcount()
    pairs = [(u, v) for u in range(n) for v in range(u)]
    return igraph.Graph(n, rng.sample(pairs, graph.ecount()))


def obstructions():
    kinds = {
        "one wrong edge": with_wrong_edge,
        "a 6-hole attached": partial(with_attached, igraph.Graph.Ring(6)),
        "a 7-antihole attached": partial(with_attached, igraph.Graph.Ring(7).complementer(False)),
        "random": random_like,
    }

    def row(size, kind):
        graphs = [kinds[kind](generated(*size), random.Random(seed)) for seed in range(5)]
        us, them = ([time(graph, False) for graph in graphs] for time in (ours, sage))
        behind = max(a - b for a, b in zip(us, them, strict=True))
        return size, kind, median(us), median(them), behind if behind > 0 else "never"

    header = ["(n, m)", "graph", "wcgref", "Sage", "most behind"]
    table("Graphs with an obstruction", header, (row(size, k) for size in SIZES for k in kinds))


def generation():
    wcgref.generate(100, 3000, 1, engine="compiled")

    def row(size, engine, checked):
        us = seconds(partial(wcgref.generate, *size, 1, engine=engine))
        return size, engine, us, checked, jgrapht(*checked), f"{us / jgrapht(*checked):.3f}"

    jobs = [
        ((1000, 5000), "python", (1000, 5000)),
        ((300, 22000), "compiled", (300, 22000)),
        ((1000, 250000), "compiled", (300, 22000)),
    ]
    header = ["(n, m)", "engine", "generate", "JGraphT checks", "in", "ratio"]
    table("Generation", header, (row(*job) for job in jobs))


def whole_process(command):
    """The median time and the greatest resident size, in MB."""
    # A child's peak size starts from its parent's, so a small process stands in between.
    measure = (
        "import resource, subprocess, sys, time; start = time.perf_counter();"
        "subprocess.run(sys.argv[1:], check=True, capture_output=True);"
        "print(time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)"
    )
    arguments = [sys.executable, "-c", measure, *map(str, command)]
    runs = [subprocess.check_output(arguments).split() for _ in range(repeats)]
    return median(float(t) for t, _ in runs), max(int(kb) for _, kb in runs) // 1024


def scaling():
    def rows(folder):
        for name in ("generate --proposals local", "check --verify"):
            results = []
            for n in (10**4, 10**5):
                path = Path(folder) / f"{n}.s6"
                arguments = [path] if "check" in name else [n, 5 * n, "--seed", 1, "-o", path]
                results.append(whole_process([*WCGREF, *name.split(), *arguments]))
            (small, _), (large, megabytes) = results
            yield f"`{name}`", small, large, f"{large / small:.1f}×", f"{megabytes} MB"

    with tempfile.TemporaryDirectory() as folder:
        header = ["command", "(10⁴, 5·10⁴)", "(10⁵, 5·10⁵)", "growth", "peak memory"]
        table("Large sparse graphs", header, rows(folder))


def shapes():
    def make(n):
        return {
            "path": igraph.Graph.Ring(n, circular=False),
            "ladder": igraph.Graph.Lattice([2, n // 2], circular=False),
            "star": igraph.Graph.Star(n),
            "hole": igraph.Graph.Ring(n),
        }

    small, large = make(10**4), make(10**5)
    rows = ((name, *(ours(g[name], name != "hole") for g in (small, large))) for name in small)
    table("Recognition of special shapes", ["graph", "n = 10⁴", "n = 10⁵"], rows)


def start_up():
    for package in (wcgref, wcg_oracle):  # as pip does on installing, but not for an editable one
        compileall.compile_dir(Path(package.__file__).parent, quiet=1)
    # igraph imports matplotlib where it can; hiding that gives the time of a plain install.
    bare = "import sys; sys.modules['matplotlib'] = None; import igraph"
    commands = {
        "`wcgref generate 20 40`": [*WCGREF, "generate", 20, 40],
        '`python -c "import igraph"`': [sys.executable, "-c", bare],
    }
    table("Start-up", ["process", "time"], ((k, whole_process(c)[0]) for k, c in commands.items()))


def queries():
    def row(n):
        graph, rng = generated(n, 4 * n), random.Random(1)
        bits = BitAdjacency(n, graph.get_edgelist())
        near = [(u, v) for u in range(n) for v in graph.neighborhood(u, 3, mindist=2)]
        pairs = rng.sample(near, 200)
        rules = [partial(analyse, graph, removals=removals) for removals in PAPER_RULES.values()]
        rules.append(partial(can_insert, bits))
        return n, *(seconds(lambda r=rule: [r(*p) for p in pairs]) / len(pairs) for rule in rules)

    header = ["n (m = 4n)", *PAPER_RULES, "exact"]
    table("One query", header, map(row, (25, 50, 100, 200, 400, 800, 1600)))


def methods():
    options = {
        "separator, repaired": {"rule": "repaired"},
        "separator, exact": {},
        "separator, local": {"proposals": "local"},
        **{method: {"method": method} for method in ("two-pair", "peripheral", "chordal")},
    }
    sizes = [(50, 200), (100, 400), (200, 800), (400, 1600), (100, 2500)]
    rows = (
        (name, *(seconds(partial(wcgref.generate, *s, 1, engine="python", **o)) for s in sizes))
        for name, o in options.items()
    )
    table("One graph", ["method", *map(str, sizes)], rows)


if __name__ == "__main__":
    everything = [
        recognition,
        obstructions,
        generation,
        scaling,
        shapes,
        start_up,
        queries,
        methods,
    ]
    sections = {section.__name__: section for section in everything}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("section", nargs="*", help=f"any of {', '.join(sections)}; default all")
    parser.add_argument("--repeats", type=int, default=repeats)
    given = parser.parse_args()
    if unknown := set(given.section) - sections.keys():
        parser.error(f"no such section: {', '.join(sorted(unknown))}")
    repeats = given.repeats
    print(
        f"{platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()},",
        end=" ",
    )
    print(", ".join(f"{name} {version(name)}" for name in ("wcgref", "igraph", "numba")))
    for name in given.section or sections:
        sections[name]()
