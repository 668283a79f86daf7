"""What good solvers do before they search, so that graphs can be chosen to withstand it.

No optimum is computed here. Where a reduction applies at a vertex, that vertex is just removed:
what is left is an induced subgraph, and so is weakly chordal too. Sets of vertices are bits.
"""

from collections.abc import Callable, Sequence
from typing import TypeAlias

from wcgref.assorted.operations import Rows, members

Rule: TypeAlias = Callable[[Rows, int, int], bool]
"""Whether a reduction applies, given the graph, the vertices that are left, and one of them."""


def irreducible(rows: Rows, left: int, *rules: Rule) -> int:
    before = None
    while left != before:
        before = left
        for rule in rules:
            for v in members(left):
                left ^= rule(rows, left, v) << v
    return left


def is_unconfined(rows: Rows, left: int, v: int) -> bool:
    """Xiao and Nagamochi's rule for independent sets. It covers leaves and domination."""
    return _confining(rows, left, v) is None


def is_unconfined_by_a_diamond(rows: Rows, left: int, v: int) -> bool:
    """Akiba and Iwata's extension: two apart that see the same two in the set, and none beyond."""
    if (found := _confining(rows, left, v)) is None:
        return True
    inside, border = found
    seeing: dict[int, int] = {}
    for u in members(border if inside != 1 << v else 0):
        if (seen := rows[u] & left & ~border).bit_count() == 2 and not seen & ~inside:
            seeing[seen] = seeing.get(seen, 0) | (1 << u)
    return not all(_is_clique(rows, vertices) for vertices in seeing.values())


def _confining(rows: Rows, left: int, v: int) -> tuple[int, int] | None:
    """The set that confines v, and its neighbours. ``once`` has those that see just one of it."""
    inside, once, border = 1 << v, rows[v] & left, rows[v] & left
    while True:
        beyond, forced = left & ~(inside | border), 0
        for u in members(once):
            if not (outside := rows[u] & beyond):
                return None
            if not outside & (outside - 1):
                forced = outside
        if not forced:
            return inside, border
        row = rows[forced.bit_length() - 1] & left
        inside, once, border = inside | forced, (once & ~row) | (row & ~border), border | row


def is_isolated(rows: Rows, left: int, v: int) -> bool:
    return not rows[v] & left


def can_be_folded(rows: Rows, left: int, v: int) -> bool:
    """A degree up to 3, as folding and twins need, or a funnel: all neighbours but one a clique."""
    near = rows[v] & left
    if near.bit_count() <= 3:
        return True
    # If there is such a neighbour, it is an end of every non-edge among them.
    u = next((u for u in members(near) if near & ~rows[u] != 1 << u), None)
    if u is None:
        return True
    w = (near & ~rows[u] & ~(1 << u)).bit_length() - 1
    return any(_is_clique(rows, near ^ (1 << end)) for end in (u, w))


def _is_clique(rows: Rows, vertices: int) -> bool:
    return all(vertices & ~rows[v] == 1 << v for v in members(vertices))


def weighted_rule(weights: Sequence[int]) -> Rule:
    """The reductions of Lamm, Schulz, Strash, Williger and Zhang, and the single-edge rule."""

    def weight_of(vertices: int) -> int:
        return sum(weights[u] for u in members(vertices))

    def applies(rows: Rows, left: int, v: int) -> bool:
        near = rows[v] & left
        if near.bit_count() <= 2 or _is_clique(rows, near):
            return True
        if any(rows[u] & left == near for u in members(left & ~near & ~(1 << v))):
            return True  # Twins merge, whatever they weigh.
        # A neighbour is as good as v and all that v would let in. This covers domination.
        gains = ((u, rows[u] & left & ~near) for u in members(near))
        most = max(weights) // max(min(weights), 1)
        if any(s.bit_count() <= most and weight_of(s) <= weights[u] for u, s in gains):
            return True
        return not _outweighs(rows, near, weights, weights[v])

    return applies


def _outweighs(rows: Rows, vertices: int, weights: Sequence[int], limit: int) -> bool:
    """Whether a greedy independent set among them does."""
    for v in sorted(members(vertices), key=weights.__getitem__, reverse=True):
        if (vertices >> v) & 1:
            limit, vertices = limit - weights[v], vertices & ~rows[v]
    return limit < 0


def withstands_the_programme(rows: Rows, weights: Sequence[int]) -> bool:
    """Whether a half on every vertex is the only optimum of the linear programme.

    It is if a flow through the double cover takes all the weight, and each vertex's two copies can
    reach each other in what is left (Iwata, Oka and Yoshida).
    """
    import igraph

    n, total = len(rows), sum(weights)
    across = [(u, n + v) for u, row in enumerate(rows) for v in members(row)]
    ends = [*((2 * n, v) for v in range(n)), *((n + v, 2 * n + 1) for v in range(n))]
    network = igraph.Graph(2 * n + 2, across + ends, directed=True)
    flow = network.maxflow(2 * n, 2 * n + 1, [*[total] * len(across), *weights, *weights])
    back = [(v, u) for (u, v), amount in zip(across, flow.flow, strict=False) if amount]
    part_of = igraph.Graph(2 * n, across + back, directed=True).connected_components().membership
    return bool(flow.value == total and part_of[:n] == part_of[n:])


def colouring_rule(colours: int) -> Rule:
    """A vertex can be coloured last if its degree is low, if it sees all, or if it is dominated."""

    def applies(rows: Rows, left: int, v: int) -> bool:
        near = rows[v] & left
        others = left & ~near & ~(1 << v)
        if near.bit_count() < colours or not others:
            return True
        return any(not near & ~rows[u] for u in members(others))

    return applies
