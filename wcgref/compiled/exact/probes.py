"""The probes at vertices, on words. Their twin is ``exact.probes``.

With ``flip`` all ones a row is read in the complement, where it holds its own vertex.
"""

from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.words import (
    ALL,
    ONE,
    ZERO,
    Numbers,
    Word,
    Words,
    append_members,
    at,
    drop,
    greatest,
    least,
    lowest,
    put,
    size,
    sort_by_key,
)
from wcgref.exact import probes

SETS = 7
_ALIVE, _OUTSIDE, _PART, _TOUCHED, _FRONTIER, _WAITING, _UNSEEN = range(SETS)
_VERTICES, _RIM, _SIZES, _STARTS, _ORDER = range(5)
_probes_complement, _spread = helper(probes.probes_complement), helper(probes.spread)


@helper
def _take_component(rows: Words, flip: Word, x: int, sets: Words) -> int:
    """Move the component of x from ``sets[_OUTSIDE]`` to ``sets[_PART]``. Gives its size."""
    words, count = rows.shape[1], 0
    for w in range(words):
        sets[_PART, w] = sets[_TOUCHED, w] = ZERO
    while x >= 0:
        drop(sets, _OUTSIDE, x)
        put(sets, _PART, x)
        count += 1
        for w in range(words):
            sets[_TOUCHED, w] |= rows[at(x), w] ^ flip
            sets[_FRONTIER, w] = sets[_TOUCHED, w] & sets[_OUTSIDE, w]
        x = greatest(sets, _FRONTIER, words)
    return count


@helper
def _order_rim(rows: Words, flip: Word, sets: Words, lists: Numbers) -> int:
    """The part's neighbours into ``lists[_ORDER]``, by how much of it they see."""
    words, count = rows.shape[1], 0
    for w in range(words):
        rim = sets[_TOUCHED, w] & sets[_ALIVE, w] & ~sets[_PART, w]
        count = append_members(rim, w, lists[_RIM], count)
    for i in range(count):
        v, seen = lists[_RIM, i], 0
        for w in range(words):
            seen += size((rows[at(v), w] ^ flip) & sets[_PART, w])
        lists[_SIZES, at(v)] = seen
    sort_by_key(lists[_RIM], count, lists[_SIZES], lists[_STARTS], lists[_ORDER])
    return count


@helper
def _crosses(rows: Words, flip: Word, a: int, b: int, sets: Words) -> bool:
    """Whether a sees a vertex of the part that b does not. Those go to ``sets[_FRONTIER]``."""
    found = ZERO
    for w in range(rows.shape[1]):
        seen_by_a, seen_by_b = rows[at(a), w] ^ flip, rows[at(b), w] ^ flip
        sets[_FRONTIER, w] = sets[_PART, w] & seen_by_a & ~seen_by_b
        sets[_UNSEEN, w] = sets[_PART, w] & ~seen_by_a
        found |= sets[_FRONTIER, w]
    return bool(found)


@helper
def _reaches(rows: Words, flip: Word, b: int, sets: Words) -> bool:
    """Whether a path in ``sets[_UNSEEN]`` leads from the frontier to a neighbour of b."""
    words = rows.shape[1]
    x = greatest(sets, _FRONTIER, words)
    while x >= 0:
        drop(sets, _FRONTIER, x)
        for w in range(words):
            new = (rows[at(x), w] ^ flip) & sets[_UNSEEN, w]
            if new & (rows[at(b), w] ^ flip):
                return True
            sets[_UNSEEN, w] ^= new
            sets[_FRONTIER, w] |= new
        x = greatest(sets, _FRONTIER, words)
    return False


@helper
def _finds_hole_at(rows: Words, flip: Word, u: int, sets: Words, lists: Numbers) -> bool:
    words, searches = rows.shape[1], probes.MOST_SEARCHES
    for w in range(words):
        sets[_OUTSIDE, w] = sets[_ALIVE, w] & ~(rows[at(u), w] ^ flip)
    drop(sets, _OUTSIDE, u)
    while least(sets, _OUTSIDE, words) >= 0:
        if _take_component(rows, flip, least(sets, _OUTSIDE, words), sets) == 1:
            continue
        for w in range(words):
            sets[_WAITING, w] = ZERO
        for i in range(_order_rim(rows, flip, sets, lists)):
            b = lists[_ORDER, i]
            for w in range(words):
                apart = sets[_WAITING, w] & ~(rows[at(b), w] ^ flip)
                sets[_WAITING, w] ^= apart
                while apart:
                    a = 64 * w + lowest(apart)
                    apart &= apart - ONE
                    if _crosses(rows, flip, a, b, sets):
                        if _reaches(rows, flip, b, sets):
                            return True
                        searches -= 1
                        if not searches:
                            return False
            put(sets, _WAITING, b)
    return False


@kernel("i8(u8[:, ::1], i8[::1], i8, i8, u8[:, ::1], i8[:, ::1])")
def first_hit(
    rows: Words, degree: Numbers, start: int, stop: int, sets: Words, lists: Numbers
) -> int:
    """The first turn in which ``probe_vertices`` finds something, or else ``stop``."""
    count = ends = 0
    for w in range(rows.shape[1]):
        sets[_ALIVE, w] = ZERO
    for v in range(len(rows)):
        if degree[v]:
            put(sets, _ALIVE, v)
            lists[_VERTICES, count] = v
            count, ends = count + 1, ends + degree[v]
    for turn in range(start, stop):
        flip = ALL if _probes_complement(turn, count, ends) else ZERO
        if _finds_hole_at(rows, flip, lists[_VERTICES, _spread(turn, count)], sets, lists):
            return turn
    return stop
