"""Theorem 1 on words, for the generator and the walk."""

from wcgref.compiled.jit import inlined
from wcgref.compiled.words import (
    ALL,
    ONE,
    ZERO,
    Numbers,
    Words,
    at,
    drop,
    greatest,
    has,
    lowest,
    put,
    size,
    within,
)

SETS, LISTS = 5, 2
"""The room that the test needs: so many sets, and so many lists of n + 1 numbers."""
_ONLY_V, _UNSEEN, _MISSING, _FRONTIER, _SIZES = range(SETS)
_LAST_OF_SIZE, _EARLIER = range(LISTS)


@inlined
def _shared_neighbour(rows: Words, words: int, u: int, v: int) -> int:
    for w in range(words):
        shared = rows[at(u), w] & rows[at(v), w]
        if shared:
            return 64 * w + lowest(shared)
    return -1


@inlined
def _sort_rows(rows: Words, words: int, u: int, v: int, sets: Words, lists: Numbers) -> bool:
    """Put A into a list for each size of row. False as soon as two rows are seen to cross."""
    previous = v
    for first in range(words):
        only_u = rows[at(u), first] & ~rows[at(v), first]
        while only_u:
            a = 64 * first + lowest(only_u)
            only_u &= only_u - ONE
            count, more, less = 0, ZERO, ZERO
            for w in range(words):
                row, other = rows[at(a), w] & sets[_ONLY_V, w], rows[at(previous), w]
                count += size(row)
                more |= row & ~other
                less |= other & sets[_ONLY_V, w] & ~row
            if more and less:
                return False
            is_met = has(sets, _SIZES, within(count, words))
            lists[_EARLIER, at(a)] = lists[_LAST_OF_SIZE, at(count)] if is_met else -1
            lists[_LAST_OF_SIZE, at(count)] = a
            put(sets, _SIZES, within(count, words))
            previous = a
    return True


@inlined
def can_insert(rows: Words, words: int, u: int, v: int, sets: Words, lists: Numbers) -> bool:
    for w in range(words):
        sets[_ONLY_V, w] = sets[_MISSING, w] = rows[at(v), w] & ~rows[at(u), w]
        sets[_UNSEEN, w] = ~(rows[at(u), w] | rows[at(v), w])
        sets[_SIZES, w] = ZERO
    if not _sort_rows(rows, words, u, v, sets, lists):
        return False
    drop(sets, _UNSEEN, within(u, words))
    drop(sets, _UNSEEN, within(v, words))

    # On long rows the locality lemma confines the search to the neighbours of x and y.
    x = y = _shared_neighbour(rows, words, u, v) if words > 1 else -1
    if words > 1 and x < 0 and greatest(sets, _SIZES, words) > 0:
        x = lists[_LAST_OF_SIZE, greatest(sets, _SIZES, words)]
        y = _shared_neighbour(rows, words, x, v)

    # Smallest row first: each must hold all before it, and needs no component that they reached.
    for first in range(words):
        sizes = sets[_SIZES, first]
        while sizes:
            a = lists[_LAST_OF_SIZE, at(64 * first + lowest(sizes))]
            sizes &= sizes - ONE
            crossed = any_missing = ZERO
            for w in range(words):
                missing = sets[_ONLY_V, w] & ~rows[at(a), w]
                crossed |= missing & ~sets[_MISSING, w]
                any_missing |= missing
                sets[_MISSING, w], sets[_FRONTIER, w] = missing, ZERO
            if crossed:
                return False
            # Any other row of this size crosses this one if it has a vertex that this one lacks.
            while any_missing and a >= 0:
                if _reaches_missing(rows, words, a, x, y, sets):
                    return False
                a = lists[_EARLIER, at(a)]
            z = greatest(sets, _FRONTIER, words)
            while z >= 0:
                drop(sets, _UNSEEN, within(z, words))
                if _reaches_missing(rows, words, z, x, y, sets):
                    return False
                z = greatest(sets, _FRONTIER, words)
    return True


@inlined
def _reaches_missing(rows: Words, words: int, z: int, x: int, y: int, sets: Words) -> bool:
    """One step of the search: z's neighbours in the unseen part of R join the frontier."""
    anywhere = ALL if y < 0 or has(rows, x, z) or has(rows, y, z) else ZERO
    hit = ZERO
    for w in range(words):
        reached = rows[at(z), w]
        hit |= reached & sets[_MISSING, w]
        if y >= 0:
            reached &= rows[at(x), w] | rows[at(y), w] | anywhere
        sets[_FRONTIER, w] = (sets[_FRONTIER, w] | reached) & sets[_UNSEEN, w]
    return bool(hit)
