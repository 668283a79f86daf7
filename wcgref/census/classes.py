"""The list of classes on up to nine vertices, kept in the user's cache folder."""

import os
from dataclasses import dataclass
from functools import partial
from math import factorial
from pathlib import Path

from wcgref.census.enumeration import branches, weakly_chordal_graphs
from wcgref.errors import FormatError, integer, warn
from wcgref.formats.graph6 import to_graph6
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.parallel import Progress, mapped, no_progress
from wcgref.runtime.sealed import read_sealed, write_sealed

MAX_N = 9
_VERSION = 1


@dataclass(frozen=True, slots=True)
class GraphClass:
    graph6: str
    m: int
    labellings: int
    """n!/|Aut|: how many labelled graphs the class holds."""
    connected: bool


_loaded: dict[Path, list[GraphClass]] = {}


def classes_on(n: int, jobs: int = 1, progress: Progress = no_progress) -> list[GraphClass]:
    """Every class on n vertices, in the order of the enumeration.

    Runs at the same time may each build the list. They build the same one, and each puts it in
    place whole, so no lock is needed.
    """
    n = integer("n", n, 0, MAX_N)
    path = cache_folder() / f"classes-v{_VERSION}-n{n}.txt"
    format = f"wcgref-classes-{n}"
    if path not in _loaded:
        try:
            text = read_sealed(path, format, _VERSION)
        except FormatError as error:
            warn(f"{error}; rebuilding it")
            text = None
        if text is None:
            text = _enumerate(n, jobs, progress)
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                write_sealed(path, format, _VERSION, text)
            except (OSError, FormatError) as error:
                warn(f"the classes on {n} vertices could not be cached: {error}")
        _loaded[path] = [
            GraphClass(graph6, int(m), int(labellings), connected == "1")
            for graph6, m, labellings, connected in map(str.split, text.splitlines())
        ]
    return _loaded[path]


def cache_folder() -> Path:
    from platformdirs import user_cache_path

    return Path(os.environ.get("WCGREF_CACHE") or user_cache_path("wcgref", appauthor=False))


def _enumerate(n: int, jobs: int, progress: Progress) -> str:
    roots = list(branches(n))
    pieces = []
    with mapped(partial(_describe_branch, n), roots, jobs if n == MAX_N else 1) as results:
        for piece in results:
            pieces.append(piece)
            progress(len(pieces), len(roots))
    return "".join(pieces)


def _describe_branch(n: int, root: SimpleGraph) -> str:
    lines = []
    for graph in weakly_chordal_graphs(n, root):
        bare = graph.to_igraph()
        labellings = factorial(n) // bare.count_automorphisms()
        lines.append(f"{to_graph6(graph)} {bare.ecount()} {labellings} {bare.is_connected():d}\n")
    return "".join(lines)
