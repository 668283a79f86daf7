"""Checkers for optima. Each has two halves, of one size or weight, that bound each other."""

from collections.abc import Sequence

from wcg_oracle.graph import Edges, Graph, are_distinct_vertices, build


def check_coloring(
    n: int, edges: Edges, classes: Sequence[Sequence[int]], clique: Sequence[int]
) -> bool:
    """Whether ``classes`` part the vertices into independent sets, one for each of the clique's."""
    graph = build(n, edges)
    return (
        len(classes) == len(clique)
        and _is_partition(graph, classes)
        and all(_is_independent(graph, part) for part in classes)
        and _is_clique(graph, clique)
    )


def check_clique_cover(
    n: int, edges: Edges, cliques: Sequence[Sequence[int]], independent_set: Sequence[int]
) -> bool:
    """Whether ``cliques`` part the vertices, one for each vertex of the independent set."""
    graph = build(n, edges)
    return (
        len(cliques) == len(independent_set)
        and _is_partition(graph, cliques)
        and all(_is_clique(graph, part) for part in cliques)
        and _is_independent(graph, independent_set)
    )


def check_weighted_clique(
    n: int,
    edges: Edges,
    weights: Sequence[int],
    counts: Sequence[int],
    classes: Sequence[Sequence[int]],
    clique: Sequence[int],
) -> bool:
    """Whether ``classes`` are independent sets that, with their ``counts``, match the clique.

    They must cover each vertex as often as it weighs, and count as much as the clique weighs.
    """
    graph = build(n, edges)
    return (
        all(_is_independent(graph, part) for part in classes)
        and _is_clique(graph, clique)
        and _is_matched(n, weights, counts, classes, clique)
    )


def check_weighted_independent_set(
    n: int,
    edges: Edges,
    weights: Sequence[int],
    counts: Sequence[int],
    cliques: Sequence[Sequence[int]],
    independent_set: Sequence[int],
) -> bool:
    """The same in the complement: ``cliques``, with their ``counts``, match the independent set."""
    graph = build(n, edges)
    return (
        all(_is_clique(graph, part) for part in cliques)
        and _is_independent(graph, independent_set)
        and _is_matched(n, weights, counts, cliques, independent_set)
    )


def _is_matched(
    n: int,
    weights: Sequence[int],
    counts: Sequence[int],
    parts: Sequence[Sequence[int]],
    chosen: Sequence[int],
) -> bool:
    if len(weights) != n or len(counts) != len(parts) or not all(count >= 0 for count in counts):
        return False
    covered = [0 for v in range(n)]
    for i in range(len(parts)):
        for v in parts[i]:
            covered[v] = covered[v] + counts[i]
    is_cover = all(covered[v] == weights[v] for v in range(n))
    return is_cover and sum(counts) == sum([weights[v] for v in chosen])


def _is_partition(graph: Graph, parts: Sequence[Sequence[int]]) -> bool:
    listed: list[int] = []
    for part in parts:
        listed.extend(part)
    return len(listed) == len(graph) and are_distinct_vertices(graph, listed)


def _is_clique(graph: Graph, vertices: Sequence[int]) -> bool:
    chosen = set(vertices)
    return are_distinct_vertices(graph, vertices) and all(chosen - {v} <= graph[v] for v in chosen)


def _is_independent(graph: Graph, vertices: Sequence[int]) -> bool:
    chosen = set(vertices)
    return are_distinct_vertices(graph, vertices) and all(not graph[v] & chosen for v in chosen)
