"""Is there a hole on an edge? Lemma 1 on words. Its twin is ``exact.probes.hole_through``."""

from wcgref.compiled.jit import inlined
from wcgref.compiled.words import ALL, ONE, ZERO, Word, Words, at, bit, drop, greatest, lowest

SETS = 6
WITHIN, _ONLY_U, _ONLY_V, _UNSEEN, _FRONTIER, _TOUCHED = range(SETS)


@inlined
def has_hole_on(rows: Words, words: int, flip: Word, u: int, v: int, sets: Words) -> bool:
    """Among the vertices ``sets[WITHIN]``; in the complement if ``flip`` is all ones."""
    any_a = any_b = ZERO
    for w in range(words):
        around_u = (rows[at(u), w] ^ flip) & sets[WITHIN, w]
        around_v = (rows[at(v), w] ^ flip) & sets[WITHIN, w]
        sets[_ONLY_U, w] = around_u & ~around_v
        sets[_ONLY_V, w] = around_v & ~around_u
        sets[_UNSEEN, w] = sets[WITHIN, w] & ~(around_u | around_v)
    drop(sets, _ONLY_U, v)
    drop(sets, _ONLY_V, u)
    for w in range(words):
        any_a |= sets[_ONLY_U, w]
        any_b |= sets[_ONLY_V, w]
    if not any_a or not any_b:
        return False
    while greatest(sets, _UNSEEN, words) >= 0:
        x = greatest(sets, _UNSEEN, words)
        for w in range(words):
            sets[_TOUCHED, w] = sets[_FRONTIER, w] = ZERO
        while x >= 0:
            drop(sets, _UNSEEN, x)
            for w in range(words):
                sets[_TOUCHED, w] |= rows[at(x), w] ^ flip
                sets[_FRONTIER, w] = sets[_TOUCHED, w] & sets[_UNSEEN, w]
            x = greatest(sets, _FRONTIER, words)
        for first in range(words):
            ends = sets[_TOUCHED, first] & sets[_ONLY_U, first]
            while ends:
                a = 64 * first + lowest(ends)
                ends &= ends - ONE
                for w in range(words):
                    if sets[_TOUCHED, w] & sets[_ONLY_V, w] & ~(rows[at(a), w] ^ flip):
                        return True
    return False


@inlined
def add_vertex(rows: Words, v: int, column: Word, sets: Words) -> bool:
    """Whether the graph up to v is weakly chordal, as it is without v. A row is one word."""
    rows[at(v), 0] = column
    for u in range(v):
        earlier, joined = rows[u, 0] & (bit(v) - ONE), (column >> at(u)) & ONE
        rows[u, 0] = earlier | (joined << at(v))
    if v < 4:
        return True
    sets[WITHIN, 0] = (bit(v) << ONE) - ONE
    for flip in (ZERO, ALL):
        # A hole through v has two edges at v, so the last need not be tried.
        others = (column ^ flip) & (bit(v) - ONE)
        while others & (others - ONE):
            if has_hole_on(rows, 1, flip, lowest(others), v, sets):
                return False
            others &= others - ONE
    return True
