"""All the co-pairs at one vertex u in a sweep, at O(deg u · log² n) operations on rows.

By Lemma 5 the edge uv is a co-pair when every neighbour of v outside N[u] is complete to v's
co-component of N(u). If any vertex of a co-component passes, one with the fewest such neighbours
does. So the neighbours are tried in that order, and a failure settles its whole co-component.
"""

from wcgref.graphs.adjacency import BitAdjacency

SHORTEST_STRETCH = 2
GROWTH = 8


def sweep(graph: BitAdjacency, u: int, expected: int = 0) -> list[int]:
    """Neighbours whose edges to u are co-pairs, each in its turn. After them u has no co-pair.

    Most sweeps stop early, so the order is made a growing stretch at a time, starting from twice
    the ``expected`` number.
    """
    bit = graph.bit
    found = []
    pool = graph.rows[u]
    length = max(2 * expected, SHORTEST_STRETCH)
    while pool:
        order = _fewest_first(graph, pool, length)
        for v, (members, passes) in zip(order, _turns(graph, pool, order), strict=True):
            if not passes:
                pool ^= pool & members
            elif pool & bit[v]:
                pool ^= bit[v]
                found.append(v)
        length *= GROWTH
    return found


def _fewest_first(graph: BitAdjacency, pool: int, length: int) -> list[int]:
    """Again and again take from the pool a vertex with the fewest neighbours outside it.

    This is maximum cardinality search of the complement. The counts of non-neighbours are kept in
    binary, with one set of vertices for each digit, so that one step adds a whole row to them.
    """
    rows, bit = graph.rows, graph.bit
    outside = bit[-1] * 2 - 1 - pool
    with_count: dict[int, int] = {}
    for v in graph.members(pool):
        count = (rows[v] & outside).bit_count()
        with_count[count] = with_count.get(count, 0) | bit[v]
    most = max(with_count)
    digits = [0] * (most - min(with_count)).bit_length()
    for count, vertices in with_count.items():
        for place in range((most - count).bit_length()):
            if ((most - count) >> place) & 1:
                digits[place] |= vertices
    order = []
    for _ in range(min(length, pool.bit_count())):
        best = pool
        for digit in reversed(digits):
            best = (best & digit) or best
        v = best.bit_length() - 1
        order.append(v)
        pool ^= bit[v]
        if carry := pool ^ (pool & rows[v]):
            for place, digit in enumerate(digits):
                digits[place] = digit ^ carry
                if not (carry := carry & digit):
                    break
            else:
                digits.append(carry)
    return order


def _turns(graph: BitAdjacency, pool: int, order: list[int]) -> list[tuple[int, bool]]:
    """For each vertex, its co-component once those before it have left, and whether it passes.

    Co-components split going forwards, so they are found going backwards, where they merge.
    """
    rows, bit = graph.rows, graph.bit
    suffix = unseen = pool ^ graph.of(*order)
    # Each co-component, with the vertices that are adjacent to all of it, under one of its own.
    parts: dict[int, tuple[int, int]] = {}
    merged_into: dict[int, int] = {}
    while unseen:
        root = unseen.bit_length() - 1
        before, frontier, complete = unseen, bit[root], -1
        unseen ^= frontier
        while frontier:
            while frontier:
                x = frontier.bit_length() - 1
                frontier ^= bit[x]
                complete &= rows[x]
                merged_into[x] = root
            frontier = unseen ^ (unseen & complete)
            unseen ^= frontier
        parts[root] = before ^ unseen, complete
    turns = []
    for v in reversed(order):
        row = complete = rows[v]
        members = bit[v]
        missed = suffix ^ (suffix & row)
        while missed:
            x = missed.bit_length() - 1
            while x not in parts:
                merged_into[x], x = v, merged_into[x]
            its_members, complete_to_it = parts.pop(x)
            merged_into[x] = v
            members |= its_members
            complete &= complete_to_it
            missed ^= missed & members
        parts[v] = members, complete
        suffix |= bit[v]
        not_complete = row ^ complete
        turns.append((members, (not_complete & suffix) == not_complete))
    return turns[::-1]
