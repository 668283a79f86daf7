"""A small graph on which a user's own test still fails."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING

from wcgref.errors import ArgumentError, duration, warn
from wcgref.graphs.convert import GraphLike, as_simple, attributes_of
from wcgref.graphs.weights import weight_list
from wcgref.shrinking.search import Candidate, Shrinker, whole

if TYPE_CHECKING:
    import igraph

_EXACT_FLOATS = 2**53


def shrink(
    graph: GraphLike,
    fails: Callable[[igraph.Graph], object],
    *,
    any_graph: bool = False,
    seconds: float | None = None,
) -> igraph.Graph:
    """A small graph on which ``fails`` is still true. If it is false of this one, ArgumentError.

    ``fails`` gets a new igraph graph each time, and never the same one twice. If ``graph`` is
    weakly chordal then so are they all, unless ``any_graph``. Vertices keep their order, names and
    attributes. The attribute ``weight`` is lowered too, if it holds integers from 0 up. Vertices
    are merged as well as removed, so the result need not be a subgraph.

    NetworkX's nodes go in the attribute ``name``, or in ``_nx_name`` if they have a ``name``.

    In the result no vertex and no edge can go, and no weight can be lowered by one. After
    ``seconds`` the best so far is returned instead, with a warning.

    >>> import igraph
    >>> shrink(igraph.Graph.Lattice([2, 20], circular=False), lambda g: not g.is_chordal()).degree()
    [2, 2, 2, 2]
    """
    import igraph

    seconds = duration("seconds", seconds)
    if not callable(fails):
        raise ArgumentError(f"fails must be a function of a graph, got {type(fails).__name__}")
    simple = as_simple(graph)
    of_graph, of_vertices, of_edges = attributes_of(graph, simple)
    given, weights = of_vertices.get("weight"), None
    with suppress(ArgumentError):
        weights = None if given is None else weight_list(given, simple)
    are_floats = weights and all(type(w) is float and w < _EXACT_FLOATS for w in given or ())

    def as_igraph(candidate: Candidate) -> igraph.Graph:
        result = igraph.Graph(len(candidate.vertices), candidate.edges)
        for name, value in of_graph.items():
            result[name] = value
        for name, values in of_vertices.items():
            result.vs[name] = [values[v] for v in candidate.vertices]
        for name, values in of_edges.items():
            result.es[name] = [values[i] for i in candidate.origins]
        if candidate.weights:
            result.vs["weight"] = list(map(float if are_floats else int, candidate.weights))
        return result

    original = whole(simple.n, simple.edges, weights)
    if not fails(as_igraph(original)):
        raise ArgumentError("the graph does not fail, so there is nothing to shrink")
    others = of_vertices.keys() - ({"weight"} if weights else set())
    shrinker = Shrinker(
        original,
        lambda candidate: bool(fails(as_igraph(candidate))),
        any_graph=any_graph,
        have_identity=bool(others or of_edges),
    )
    if not shrinker.run(seconds):
        warn(f"shrinking was stopped after {seconds:g} s, so the graph may shrink further")
    return as_igraph(shrinker.best)
