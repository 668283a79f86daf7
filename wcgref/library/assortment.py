"""Graphs to test with: assorted ones of any size, and every small one."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING

from wcgref.assorted.families import Family
from wcgref.assorted.sampling import Assortment
from wcgref.census.classes import MAX_N, classes_on
from wcgref.errors import ArgumentError, integer
from wcgref.formats.graph6 import from_graph6
from wcgref.graphs.simple import SimpleGraph
from wcgref.runtime.parallel import Progress, no_progress
from wcgref.streams import chosen_seed

if TYPE_CHECKING:
    import igraph


def assorted_graphs(
    n: int,
    count: int,
    seed: int | None = None,
    *,
    family: Family | Iterable[Family] | None = None,
    near_misses: bool = False,
    weights: int | None = None,
    connected: bool = False,
) -> Iterator[igraph.Graph]:
    """Weakly chordal graphs on n ≤ 2,000 vertices that differ from each other as much as they can.

    Graph i depends only on the seed and i. With ``family`` they are all of that one, or of those.
    With ``near_misses`` none is weakly chordal, but each would be with its ``graph["pair"]``
    changed. With ``weights`` the same graphs get the vertex attribute ``weight``, from 0 to that.

    ``graph["description"]`` says how a graph was made. With ``graph["seed"]`` and the same other
    arguments it comes again, as the first.

    >>> g = next(assorted_graphs(30, 1, seed=1, family="tree"))
    >>> g.is_tree(), g["seed"]
    (True, 1)
    """
    assortment = Assortment(n, family, near_misses, connected, weights)
    return (graph.to_igraph() for graph in assortment.stream(count, chosen_seed(seed)))


def all_graphs(n: int, *, connected: bool = False) -> Iterator[igraph.Graph]:
    """One weakly chordal graph of each isomorphism class on n ≤ 9 vertices.

    The first call for n = 9 takes most of a minute, and leaves the list in a cache.

    >>> len(list(all_graphs(5))), len(list(all_graphs(5, connected=True)))
    (33, 20)
    """
    return (graph.to_igraph() for graph in all_simple(n, connected))


def all_simple(
    n: int, connected: bool, jobs: int = 1, progress: Progress = no_progress
) -> Iterator[SimpleGraph]:
    if (n := integer("n", n, 0)) > MAX_N:
        raise ArgumentError(
            f"the list goes up to n = {MAX_N}, got n = {n}; above that, run: "
            f"nauty-geng -q{'c' * connected} {n} | wcgref check --filter"
        )
    classes = classes_on(n, jobs, progress)
    return (from_graph6(c.graph6) for c in classes if c.connected or not connected)
