"""Labelled counts one vertex beyond the classes, which needs no canonical form.

A labelled graph is one on its first n − 1 vertices, and a neighbourhood for the last.
"""

from collections.abc import Sequence
from functools import partial

import wcg_oracle
from wcgref.census.classes import GraphClass, classes_on
from wcgref.engines.choice import Engine, compiles
from wcgref.errors import warn
from wcgref.formats.graph6 import from_graph6
from wcgref.graphs.simple import SimpleGraph, pair_count
from wcgref.runtime.parallel import Progress, mapped, no_progress

_CLASSES_PER_TASK = 2000


def labelled_by_edges(
    n: int, engine: Engine = "auto", jobs: int = 1, progress: Progress = no_progress
) -> list[int]:
    compiled = compiles(engine, "census.extensions", 1e-4 * 4 ** (n - 1) * max(n - 7, 0))
    if n >= 10 and not compiled:
        warn("without the compiled engine this takes hours; the fast extra makes it seconds")
    classes = classes_on(n - 1, jobs, progress)
    tasks = [classes[i : i + _CLASSES_PER_TASK] for i in range(0, len(classes), _CLASSES_PER_TASK)]
    totals = [0] * (pair_count(n) + 1)
    with mapped(partial(_extend_all, n, compiled), tasks, min(jobs, len(tasks))) as results:
        for done, counts in enumerate(results, 1):
            totals = [total + count for total, count in zip(totals, counts, strict=True)]
            progress(done, len(tasks))
    return totals


def _extend_all(n: int, compiled: bool, classes: Sequence[GraphClass]) -> list[int]:
    extend = _extensions_by_degree
    if compiled:
        from wcgref.compiled.census.extensions import extensions_by_degree as extend
    counts = [0] * (pair_count(n) + 1)
    for parent in classes:
        for degree, ways in enumerate(extend(from_graph6(parent.graph6))):
            counts[parent.m + degree] += parent.labellings * ways
    return counts


def _extensions_by_degree(graph: SimpleGraph) -> list[int]:
    new = graph.n
    counts = [0] * (new + 1)
    for chosen in range(1 << new):
        edges = [*graph.edges, *((v, new) for v in range(new) if (chosen >> v) & 1)]
        counts[chosen.bit_count()] += not wcg_oracle.find_obstruction_through(new + 1, edges, new)
    return counts
