"""Whether a new vertex lies on an obstruction, by Lemma 1. A row is one word."""

from wcgref.compiled.jit import inlined
from wcgref.compiled.words import ALL, ONE, ZERO, Word, Words, at, bit, lowest


@inlined
def _has_hole_on(rows: Words, flip: Word, u: int, v: int) -> bool:
    """Among the vertices up to v; in the complement if ``flip`` is all ones."""
    others = (bit(v) - ONE) ^ bit(u)
    around_u, around_v = (rows[at(u), 0] ^ flip) & others, (rows[at(v), 0] ^ flip) & others
    only_u, only_v = around_u & ~around_v, around_v & ~around_u
    if not only_u or not only_v:
        return False
    unseen = others & ~(around_u | around_v)
    while unseen:
        frontier, touched = bit(lowest(unseen)), ZERO
        while frontier:
            x = lowest(frontier)
            unseen ^= bit(x)
            touched |= rows[at(x), 0] ^ flip
            frontier = touched & unseen
        ends = touched & only_u
        while ends:
            if touched & only_v & ~(rows[at(lowest(ends)), 0] ^ flip):
                return True
            ends &= ends - ONE
    return False


@inlined
def add_vertex(rows: Words, v: int, column: Word) -> bool:
    """Whether the graph up to v is weakly chordal, as it is without v."""
    rows[at(v), 0] = column
    for u in range(v):
        earlier, joined = rows[u, 0] & (bit(v) - ONE), (column >> at(u)) & ONE
        rows[u, 0] = earlier | (joined << at(v))
    if v < 4:
        return True
    for flip in (ZERO, ALL):
        # A hole through v has two edges at v, so the last need not be tried.
        others = (column ^ flip) & (bit(v) - ONE)
        while others & (others - ONE):
            if _has_hole_on(rows, flip, lowest(others), v):
                return False
            others &= others - ONE
    return True
