"""Enumeration by vertex extension, after McKay's canonical augmentation.

Each class has one parent, so the classes form a tree whose branches can be walked separately, in
little memory. The oracle alone decides which graphs belong. igraph's canonical labelling is used
only to tell whether two graphs are isomorphic: neither the order of the classes nor the labels of
their representatives depend on it, so seeds and checkpoints outlive a change of igraph.
"""

from collections.abc import Iterator
from typing import TypeAlias

import wcg_oracle
from wcgref.graphs.simple import Edge, SimpleGraph

Form: TypeAlias = tuple[int, tuple[Edge, ...]]
NULL_GRAPH = SimpleGraph(0, ())


def canonical_form(graph: SimpleGraph) -> Form:
    """Equal for two graphs exactly when they are isomorphic."""
    bare = graph.to_igraph()
    return graph.n, tuple(
        sorted(bare.permute_vertices(bare.canonical_permutation()).get_edgelist())
    )


def weakly_chordal_graphs(n: int, root: SimpleGraph = NULL_GRAPH) -> Iterator[SimpleGraph]:
    """One graph of each class on n vertices that descends from ``root``; by default, of all."""
    stack = [root]
    while stack:
        graph = stack.pop()
        if graph.n == n:
            yield graph
        else:
            stack.extend(reversed(list(_children(graph))))


def branches(n: int) -> Iterator[SimpleGraph]:
    """Roots that divide the classes on n vertices into pieces of a handy size."""
    return weakly_chordal_graphs(max(n - 2, 0))


def _children(parent: SimpleGraph) -> Iterator[SimpleGraph]:
    """The classes whose parent this is.

    A graph's parent is what remains without a vertex of least (degree, sum of its neighbours'
    degrees); of several such remainders, the one with the least code.
    """
    new = parent.n
    old_degree = parent.to_igraph().degree()
    most = min(old_degree, default=0) + 1
    parent_form = canonical_form(parent)
    seen = set()
    for chosen in range(1 << new):
        if chosen.bit_count() > most:
            continue
        degree = [d + ((chosen >> v) & 1) for v, d in enumerate(old_degree)] + [chosen.bit_count()]
        if min(degree) < degree[new]:
            continue
        edges = [*parent.edges, *((v, new) for v in range(new) if (chosen >> v) & 1)]
        child = SimpleGraph(new + 1, edges)
        least = _least_vertices(child, degree)
        if new not in least or (form := canonical_form(child)) in seen:
            continue
        seen.add(form)
        if wcg_oracle.find_obstruction_through(child.n, edges, new):
            continue
        rivals = (child.induced(w for w in range(child.n) if w != v) for v in least[:-1])
        if not any(
            canonical_form(rival) != parent_form and _least_code(rival) < _least_code(parent)
            for rival in rivals
        ):
            yield child


def _least_vertices(graph: SimpleGraph, degree: list[int]) -> list[int]:
    around = [0] * graph.n
    for u, v in graph.edges:
        around[u] += degree[v]
        around[v] += degree[u]
    keys = list(zip(degree, around, strict=True))
    least = min(keys)
    return [v for v, key in enumerate(keys) if key == least]


def _least_code(graph: SimpleGraph) -> list[int]:
    """The least, over all vertex orders, of the list of each vertex's ties to those before it.

    A state holds those ties for every vertex not yet placed, and None for the others.
    """
    edges = {*graph.edges, *((v, u) for u, v in graph.edges)}
    states: set[tuple[int | None, ...]] = {(0,) * graph.n}
    code = []
    for _ in range(graph.n):
        code.append(min(ties for state in states for ties in state if ties is not None))
        states = {
            tuple(
                None if ties is None or w == v else 2 * ties + ((v, w) in edges)
                for w, ties in enumerate(state)
            )
            for state in states
            for v in range(graph.n)
            if state[v] == code[-1]
        }
    return code
