"""The condition that insertion and deletion share: the rows form a chain under inclusion."""

from itertools import pairwise
from typing import NamedTuple

from wcgref.graphs.adjacency import Adjacency, S


class Crossing(NamedTuple):
    """Two vertices of A whose rows are not nested."""

    a: int
    c: int


def chain_of_rows(graph: Adjacency[S], only_u: S, only_v: S) -> list[tuple[S, S]] | Crossing:
    """Each distinct row with the vertices of A that have it, smallest row first. O(n + m)."""
    rows, size = graph.rows, graph.size
    by_size: dict[int, tuple[S, list[int]]] = {}
    for a in graph.members(only_u):
        row = rows[a] & only_v
        same_size, owners = by_size.setdefault(size(row), (row, []))
        if row != same_size:
            return Crossing(owners[0], a)
        owners.append(a)
    chain = [by_size[length] for length in sorted(by_size)]
    for (smaller, first), (larger, second) in pairwise(chain):
        if smaller & larger != smaller:
            return Crossing(first[0], second[0])
    return [(row, graph.of(*owners)) for row, owners in chain]


def crossing_paths(graph: Adjacency[S], crossing: Crossing, only_v: S) -> tuple[int, int, int, int]:
    """Vertices a, b, c, d with ab and cd edges from A to B, and ad and cb non-edges."""
    a, c = crossing
    b = graph.least(graph.only(a, c) & only_v)
    d = graph.least(graph.only(c, a) & only_v)
    return a, b, c, d
