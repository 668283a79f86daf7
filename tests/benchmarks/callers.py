"""How often one fault that has several callers stops a shrink early."""

import subprocess
import sys
import tempfile
from itertools import islice
from pathlib import Path
from statistics import median_high

from timing import WCGREF, table

import wcgref

_PYTHON = """
import sys
rows = dict()
for line in open(sys.argv[1]):
    if line[0] == "e":
        _, u, v = line.split()
        rows.setdefault(u, []).append(v)
        rows.setdefault(v, []).append(u)
def look(v):
    return [0, 0, 0, 0][len(rows[v])]
def visit(v, seen):
    seen.add(v)
    look(v)
    for u in rows[v]:
        if u not in seen:
            visit(u, seen)
"""
_C = r"""
#include <stdio.h>
#include <stdlib.h>
int main(int count, char **arguments) {
    FILE *file = fopen(arguments[1], "r");
    int n, m, u, v, degree[99] = {0}, *rows[99];
    fscanf(file, "p edge %d %d ", &n, &m);
    while (fscanf(file, "e %d %d ", &u, &v) == 2) {
        if (!degree[u]) rows[u] = malloc(3 * sizeof(int));
        if (!degree[v]) rows[v] = malloc(3 * sizeof(int));
        rows[u][degree[u]++] = v;
        rows[v][degree[v]++] = u;
    }
    _Exit(0);
}
"""
_SOURCES = {
    "a search, at any depth of its recursion": "for v in rows: visit(v, set())",
    "a rule for leaves, or else the main loop": (
        "for v in rows: len(rows[v]) == 1 and look(rows[v][0])\nfor v in rows: look(v)"
    ),
    "one method above 10 vertices, and another below": (
        "for v in rows: len(rows) > 10 and look(v)\nfor v in rows: look(v)"
    ),
    "under ASan: two writes, to memory from two places": _C,
}


def callers():
    """The least graph that fails is always the star with four edges."""

    def row(name, source, folder):
        command = [sys.executable, "-SE", "-c", _PYTHON + source]
        if source is _C:
            Path(folder, "main.c").write_text(source)
            subprocess.run("cc -w -g -fsanitize=address main.c", shell=True, cwd=folder, check=True)
            command = ["./a.out"]
        edges = [[], []]
        graphs = (g for g in wcgref.assorted_graphs(20, 999, 1) if g.maxdegree() > 3)
        for graph in islice(graphs, 20):
            wcgref.write_graphs(graph, Path(folder, "in.clq"))
            for left, options in zip(edges, ([], ["--match", "IndexError|overflow"]), strict=True):
                shrink = [*WCGREF, "shrink", "in.clq", *options, "--", *command]
                said = subprocess.run(shrink, cwd=folder, capture_output=True, text=True)
                assert said.returncode == 0, said.stderr
                left.append(int(said.stdout.split()[3]))
        early = [[m for m in left if m > 4] for left in edges]
        return name, len(early[0]), median_high(early[0] or [""]), max(edges[0]), len(early[1])

    header = ["its callers", "stops early", "edges then, median", "most", "with `--match`"]
    with tempfile.TemporaryDirectory() as folder:
        table("Of 20 graphs", header, [row(*item, folder) for item in _SOURCES.items()])
