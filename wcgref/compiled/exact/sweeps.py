"""The two ways to find the co-pairs at a vertex: ``co_pairs_in_turn`` and ``exact.sweeps``.

Here each deletes what it finds, and appends it to ``lists[GONE]``.
"""

from wcgref.compiled.jit import helper, inlined
from wcgref.compiled.words import (
    ALL,
    ZERO,
    Numbers,
    Words,
    at,
    drop,
    greatest,
    has,
    list_members,
    put,
    size,
    sort_by_key,
    toggle_edge,
)
from wcgref.exact.sweeps import GROWTH, SHORTEST_STRETCH

_PLACES = 20
SETS, LISTS = 6 + _PLACES, 5
_POOL, _LEFT, _BEST, _CARRY, _FRONTIER, _COMMON, _DIGITS = range(7)
GONE, _ORDER, _COUNTS, _PARENT, _PASSES = range(LISTS)


@helper
def delete_in_turn(
    rows: Words, u: int, degree: Numbers, steps: int, sets: Words, lists: Numbers
) -> tuple[int, bool]:
    words, gone = rows.shape[1], 0
    count = list_members(rows, u, lists[_PARENT])
    sort_by_key(lists[_PARENT], count, degree, lists[_COUNTS], lists[_ORDER])
    for i in range(count):
        v = lists[_ORDER, i]
        toggle_edge(rows, u, v)
        any_b = ZERO
        for w in range(words):
            common = rows[at(u), w] & rows[at(v), w]
            sets[_COMMON, w] = common
            sets[_FRONTIER, w] = rows[at(u), w] ^ common
            sets[_BEST, w] = rows[at(v), w] ^ common
            any_b |= sets[_BEST, w]
        missed = ZERO
        x = greatest(sets, _FRONTIER, words) if any_b else -1
        while x >= 0:
            for w in range(words):
                missed |= sets[_BEST, w] & ~rows[at(x), w]
                sets[_FRONTIER, w] |= sets[_COMMON, w] & ~rows[at(x), w]
                sets[_COMMON, w] &= rows[at(x), w]
            if missed:
                break
            drop(sets, _FRONTIER, x)
            steps -= 1
            x = greatest(sets, _FRONTIER, words)
        if missed:
            toggle_edge(rows, u, v)
        else:
            lists[GONE, gone] = v
            gone += 1
        if steps < 0:
            return gone, False
    return gone, True


@helper
def _fewest_first(rows: Words, length: int, sets: Words, lists: Numbers) -> int:
    """The order goes to ``lists[_ORDER]``, and what is left of the pool to ``sets[_LEFT]``."""
    words, members, counts = rows.shape[1], lists[_PARENT], lists[_COUNTS]
    total = list_members(sets, _POOL, members)
    most, least = 0, len(rows)
    for i in range(total):
        count = 0
        for w in range(words):
            count += size(rows[at(members[i]), w] & ~sets[_POOL, w])
        counts[i], most, least = count, max(most, count), min(least, count)
    places = 0
    while (most - least) >> places:
        for w in range(words):
            sets[_DIGITS + places, w] = ZERO
        for i in range(total):
            if ((most - counts[i]) >> places) & 1:
                put(sets, _DIGITS + places, members[i])
        places += 1
    for w in range(words):
        sets[_LEFT, w] = sets[_POOL, w]
    length = min(length, total)
    for i in range(length):
        best = _LEFT
        for place in range(_DIGITS + places - 1, _DIGITS - 1, -1):
            any_there = ZERO
            for w in range(words):
                any_there |= sets[at(best), w] & sets[at(place), w]
            if any_there:
                for w in range(words):
                    sets[_BEST, w] = sets[at(best), w] & sets[at(place), w]
                best = _BEST
        v = lists[_ORDER, i] = greatest(sets, best, words)
        drop(sets, _LEFT, v)
        for w in range(words):
            carry, place = sets[_LEFT, w] & ~rows[at(v), w], _DIGITS
            while carry:
                if place == _DIGITS + places:
                    places += 1
                    for other in range(words):
                        sets[at(place), other] = ZERO
                digit = sets[at(place), w]
                sets[at(place), w], carry = digit ^ carry, digit & carry
                place += 1
    return length


@inlined
def _start_part(rows: Words, v: int, members: Words, complete: Words) -> None:
    for w in range(rows.shape[1]):
        members[at(v), w], complete[at(v), w] = ZERO, rows[at(v), w]
    put(members, v, v)


@helper
def _find_turns(
    rows: Words, length: int, members: Words, complete: Words, sets: Words, lists: Numbers
) -> None:
    """``members[v]`` becomes v's co-component in its turn, and ``lists[_PASSES]`` the verdicts."""
    words, parent = rows.shape[1], lists[_PARENT]
    for w in range(words):
        sets[_COMMON, w] = sets[_LEFT, w]
    while greatest(sets, _COMMON, words) >= 0:
        x = root = greatest(sets, _COMMON, words)
        _start_part(rows, root, members, complete)
        while x >= 0:
            parent[at(x)] = root
            put(members, root, x)
            drop(sets, _COMMON, x)
            for w in range(words):
                complete[at(root), w] &= rows[at(x), w]
                sets[_FRONTIER, w] = sets[_COMMON, w] & ~complete[at(root), w]
            x = greatest(sets, _FRONTIER, words)
    for i in range(length - 1, -1, -1):
        v = lists[_ORDER, i]
        _start_part(rows, v, members, complete)
        parent[at(v)] = v
        for w in range(words):
            sets[_FRONTIER, w] = sets[_LEFT, w] & ~rows[at(v), w]
        x = greatest(sets, _FRONTIER, words)
        while x >= 0:
            while parent[at(x)] != x:
                above = parent[at(x)]
                parent[at(x)], x = v, above
            parent[at(x)] = v
            for w in range(words):
                members[at(v), w] |= members[at(x), w]
                complete[at(v), w] &= complete[at(x), w]
                sets[_FRONTIER, w] &= ~members[at(x), w]
            x = greatest(sets, _FRONTIER, words)
        put(sets, _LEFT, v)
        astray = ZERO
        for w in range(words):
            astray |= (rows[at(v), w] ^ complete[at(v), w]) & (sets[_LEFT, w] ^ ALL)
        lists[_PASSES, i] = not astray


@helper
def delete_by_sweep(
    rows: Words,
    u: int,
    expected: int,
    gone: int,
    members: Words,
    complete: Words,
    sets: Words,
    lists: Numbers,
) -> int:
    """``gone`` vertices are in the list already. Gives the new number."""
    words = rows.shape[1]
    for w in range(words):
        sets[_POOL, w] = rows[at(u), w]
    length = max(2 * expected, SHORTEST_STRETCH)
    while greatest(sets, _POOL, words) >= 0:
        stretch = _fewest_first(rows, length, sets, lists)
        _find_turns(rows, stretch, members, complete, sets, lists)
        for i in range(stretch):
            v = lists[_ORDER, i]
            if not lists[_PASSES, i]:
                for w in range(words):
                    sets[_POOL, w] &= ~members[at(v), w]
            elif has(sets, _POOL, v):
                drop(sets, _POOL, v)
                lists[GONE, gone] = v
                gone += 1
        length *= GROWTH
    for i in range(gone):
        if has(rows, u, lists[GONE, i]):
            toggle_edge(rows, u, lists[GONE, i])
    return gone
