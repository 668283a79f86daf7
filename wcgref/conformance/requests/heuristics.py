"""Good heuristics, so that graphs can be chosen on which they fall short. Each gives its value."""

from collections.abc import Sequence

from wcgref.assorted.operations import Rows, members
from wcgref.conformance.requests.reductions import irreducible, is_unconfined


def reducing_and_peeling(rows: Rows) -> int:
    """An independent set: reduce, drop a vertex of the largest degree, and so on."""
    left = (1 << len(rows)) - 1
    while True:
        left = irreducible(rows, left, is_unconfined)
        degrees = {v: (rows[v] & left).bit_count() for v in members(left)}
        if not any(degrees.values()):
            return len(degrees)
        left ^= 1 << max(degrees, key=degrees.__getitem__)


def greedy_cover(rows: Rows) -> int:
    """The usual bound: by rising degree, each vertex joins the largest clique that it can."""
    cliques: list[int] = []
    for v in sorted(range(len(rows)), key=lambda v: rows[v].bit_count()):
        fitting = (clique for clique in cliques if not clique & ~rows[v])
        best = max(fitting, key=int.bit_count, default=0)
        cliques = [*(clique for clique in cliques if clique != best), best | (1 << v)]
    return len(cliques)


def best_ratio_first(rows: Rows, weights: Sequence[int]) -> int:
    """A heavy independent set: take the vertex that is heaviest beside what it shuts out."""
    left, total = (1 << len(rows)) - 1, 0
    while left:
        ratios = {
            v: (weights[v] << 40) // (weights[v] + sum(weights[u] for u in members(rows[v] & left)))
            for v in members(left)
        }
        v = max(ratios, key=ratios.__getitem__)
        left, total = left & ~(rows[v] | (1 << v)), total + weights[v]
    return total


def greedy_clique(rows: Rows) -> int:
    """Take the vertex with the most neighbours among those that can still be taken."""
    left, size = (1 << len(rows)) - 1, 0
    while left:
        degrees = {v: (rows[v] & left).bit_count() for v in members(left)}
        left, size = left & rows[max(degrees, key=degrees.__getitem__)], size + 1
    return size


def dsatur(rows: Rows) -> int:
    """Brélaz's colouring: next comes the vertex that sees most colours, then most uncoloured."""
    left, seen, used = (1 << len(rows)) - 1, [0] * len(rows), 0
    while left:
        ranks = {v: (seen[v].bit_count(), (rows[v] & left).bit_count()) for v in members(left)}
        v = max(ranks, key=ranks.__getitem__)
        colour = ~seen[v] & (seen[v] + 1)
        left, used = left ^ (1 << v), used | colour
        for u in members(rows[v] & left):
            seen[u] |= colour
    return used.bit_count()
