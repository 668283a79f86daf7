"""Theorem 1 on words, for the generator and the walk. Its twin is ``exact.insertion``."""

from wcgref.compiled.jit import inlined
from wcgref.compiled.words import ZERO, Numbers, Words, append_members, at, drop, has, lowest

SETS, LISTS = 3, 2
"""The room that the test needs: so many sets, and so many lists of n + 1 numbers."""
_ONLY_V, _UNSEEN, _MISSING = range(SETS)


@inlined
def _compare_rows(rows: Words, words: int, a: int, c: int, sets: Words) -> int:
    """Bit 1 is set if a's row has a vertex that c's lacks, and bit 2 for the reverse."""
    more, less = ZERO, ZERO
    for w in range(words):
        differing = (rows[at(a), w] ^ rows[at(c), w]) & sets[_ONLY_V, w]
        more |= differing & rows[at(a), w]
        less |= differing & rows[at(c), w]
    return (1 if more else 0) | (2 if less else 0)


@inlined
def _shared_neighbour(rows: Words, words: int, u: int, v: int) -> int:
    for w in range(words):
        shared = rows[at(u), w] & rows[at(v), w]
        if shared:
            return 64 * w + lowest(shared)
    return -1


@inlined
def can_insert(rows: Words, words: int, u: int, v: int, sets: Words, lists: Numbers) -> bool:
    chain, stack = lists[0], lists[1]
    count = 0
    for w in range(words):
        sets[_ONLY_V, w] = rows[at(v), w] & ~rows[at(u), w]
        count = append_members(rows[at(u), w] & ~rows[at(v), w], w, stack, count)
    if not count:
        return True

    # Binary insertion keeps A sorted by row, and meets two rows that cross as soon as they exist.
    for i in range(count):
        a = stack[i]
        low, high = 0, i
        while low < high:
            middle = (low + high) >> 1
            relation = _compare_rows(rows, words, a, chain[at(middle)], sets)
            if relation == 3:
                return False
            if relation == 2:
                high = middle
            else:
                low = middle + 1
        for j in range(i, low, -1):
            chain[at(j)] = chain[at(j - 1)]
        chain[at(low)] = a

    # The locality lemma confines the search to the neighbours of x and y, if there are such.
    x = y = _shared_neighbour(rows, words, u, v)
    if x < 0:
        x = chain[count - 1]
        y = _shared_neighbour(rows, words, x, v)
    for w in range(words):
        sets[_UNSEEN, w] = ~(rows[at(u), w] | rows[at(v), w])
    drop(sets, _UNSEEN, u)
    drop(sets, _UNSEEN, v)
    for i in range(count):
        any_missing = ZERO
        for w in range(words):
            sets[_MISSING, w] = sets[_ONLY_V, w] & ~rows[at(chain[i]), w]
            any_missing |= sets[_MISSING, w]
        if not any_missing:
            break
        stack[0] = chain[i]
        done, found = 0, 1
        while done < found:
            z = stack[at(done)]
            done += 1
            in_core = y < 0 or has(rows, x, z) or has(rows, y, z)
            for w in range(words):
                if rows[at(z), w] & sets[_MISSING, w]:
                    return False
                new = rows[at(z), w] & sets[_UNSEEN, w]
                if not in_core:
                    new &= rows[at(x), w] | rows[at(y), w]
                if new:
                    sets[_UNSEEN, w] ^= new
                    found = append_members(new, w, stack, found)
    return True
