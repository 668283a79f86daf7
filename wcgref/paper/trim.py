"""The end of phase 2: cut the layout down to n vertices, and to at most m edges.

Every cycle of a layout bounds a patch of its squares. So a vertex of degree 2 is a cut vertex
unless it lies on a square, and an edge on exactly one square is neither a bridge nor the only
chord of a cycle. specs/method.md has the proofs.
"""

from wcgref.chance import Chooser, Pool
from wcgref.graphs.simple import Edge, edge
from wcgref.paper.layout import Layout, Square, sides


def trim_vertices(layout: Layout, n: int, chooser: Chooser) -> tuple[Layout, list[int]]:
    """The layout on n vertices, and the old number of each of them. O(size of the layout).

    Each step deletes a uniform vertex of degree 1, or failing that a uniform vertex of degree 2
    that is no cut vertex.
    """
    neighbours: list[list[int]] = [[] for _ in range(layout.n)]
    for u, v in layout.edges:
        neighbours[u].append(v)
        neighbours[v].append(u)
    squares_at: list[list[Square]] = [[] for _ in range(layout.n)]
    for square in layout.squares:
        for v in square:
            squares_at[v].append(square)
    pendant: Pool[int] = Pool()
    corners: Pool[int] = Pool()

    def classify(v: int) -> None:
        pendant.include(v, len(neighbours[v]) == 1)
        corners.include(v, len(neighbours[v]) == 2 and bool(squares_at[v]))

    for v in range(layout.n):
        classify(v)
    deleted = set()
    for _ in range(layout.n - n):
        v = (pendant or corners).choose(chooser)
        deleted.add(v)
        touched = {v, *neighbours[v]}
        for w in neighbours[v]:
            neighbours[w].remove(v)
        neighbours[v].clear()
        for square in squares_at[v].copy():
            touched.update(square)
            for w in square:
                squares_at[w].remove(square)
        for w in sorted(touched):
            classify(w)

    kept = [v for v in range(layout.n) if v not in deleted]
    new = {v: i for i, v in enumerate(kept)}
    edges = [(new[u], new[v]) for u, v in layout.edges if u in new and v in new]
    whole = filter(deleted.isdisjoint, layout.squares)
    squares = [(new[a], new[b], new[c], new[d]) for a, b, c, d in whole]
    return Layout(n, tuple(edges), tuple(squares)), kept


def trim_edges(layout: Layout, m: int, chooser: Chooser) -> Layout:
    """The layout with at most m edges, connected if m ≥ n − 1. O(size of the layout).

    Each step deletes a uniform edge among those on exactly one square, or among all of them
    once no square is left.
    """
    if len(layout.edges) <= m:
        return layout
    squares_on: dict[Edge, list[Square]] = {e: [] for e in layout.edges}
    for square in layout.squares:
        for side in sides(square):
            squares_on[edge(*side)].append(square)
    outer = Pool(e for e in layout.edges if len(squares_on[e]) == 1)
    edges = Pool(layout.edges)
    squares = Pool(layout.squares)
    while len(edges) > m:
        chosen = (outer or edges).choose(chooser)
        edges.discard(chosen)
        for square in squares_on[chosen].copy():
            squares.discard(square)
            for side in (edge(*side) for side in sides(square)):
                squares_on[side].remove(square)
                outer.include(side, len(squares_on[side]) == 1)
    return Layout(layout.n, tuple(edges.items), tuple(squares.items))
