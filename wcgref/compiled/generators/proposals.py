"""The generator's insertion loop: ``judges.NearJudge`` and ``UniformProposer``, draw for draw.

``rows[v]`` is N(v), and ``within_2[v]`` the vertices within distance 2. ``near[v]`` holds v's
degree and then as many neighbours as fit.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from wcgref.chance import SplitMix64
from wcgref.compiled.exact.insertion import LISTS, SETS, can_insert
from wcgref.compiled.jit import helper, inlined, kernel
from wcgref.compiled.words import (
    ZERO,
    Numbers,
    Words,
    append_members,
    below,
    ends_of,
    has,
    put,
    state_of,
    table,
)
from wcgref.graphs.simple import Edge, pair_count

_DRAWS_PER_SLICE = 50_000
_INSERTIONS_PER_SLICE = 1_000


def insertions(
    n: int, m: int, edges: Sequence[Edge], chooser: SplitMix64, listing_starts_at: int
) -> Iterator[list[int]]:
    """The accepted pairs. Between short slices Python sees progress and Ctrl-C."""
    rows, within_2, sets = table(n, n), table(n, n), table(SETS, n)
    near = np.zeros((n, min(rows.shape[1], 64)), np.int64)
    lists = np.empty((LISTS, n + 1), np.int64)
    _load(rows, within_2, near, ends_of(edges), lists[0])
    state = state_of(chooser)
    listed = np.empty(0, np.int64)
    size = len(edges)
    while size < m:
        stop = m
        if size < listing_starts_at:
            stop = min(m, listing_starts_at)
        elif not len(listed):
            listed = np.empty(pair_count(n) - size, np.int64)
            _list_non_edges(rows, listed)
        inserted = np.empty((min(stop - size, _INSERTIONS_PER_SLICE), 2), np.int64)
        count = propose(rows, within_2, near, state, listed, inserted, sets, lists)
        size += count
        listed = listed[: pair_count(n) - size]
        yield from inserted[:count].tolist()
    chooser.state = int(state[0])


@inlined
def _within_3(rows: Words, within_2: Words, near: Numbers, u: int, v: int) -> bool:
    if near[u, 0] < near.shape[1]:
        for i in range(1, near[u, 0] + 1):  # noqa: SIM110 (Numba has no generator expressions)
            if has(within_2, v, near[u, i]):
                return True
        return False
    shared = ZERO
    for w in range(rows.shape[1]):
        shared |= within_2[u, w] & rows[v, w]
    return bool(shared)


@helper
def _insert(rows: Words, within_2: Words, near: Numbers, u: int, v: int, found: Numbers) -> None:
    for end, other in ((u, v), (v, u)):
        put(rows, end, other)
        near[end, 0] += 1
        if near[end, 0] < near.shape[1]:
            near[end, near[end, 0]] = other
        found[0] = other
        count = 1
        for w in range(rows.shape[1]):
            count = append_members(rows[other, w] & ~within_2[end, w], w, found, count)
        for i in range(count):
            put(within_2, end, found[i])
            put(within_2, found[i], end)


@kernel("void(u8[:, ::1], u8[:, ::1], i8[:, ::1], i8[:, ::1], i8[::1])")
def _load(rows: Words, within_2: Words, near: Numbers, edges: Numbers, found: Numbers) -> None:
    for i in range(len(edges)):
        _insert(rows, within_2, near, edges[i, 0], edges[i, 1], found)


@kernel("void(u8[:, ::1], i8[::1])")
def _list_non_edges(rows: Words, listed: Numbers) -> None:
    """Each non-edge (u, v) as u·n + v, in lexicographic order."""
    n, count = len(rows), 0
    for u in range(n):
        for v in range(u + 1, n):
            if not has(rows, u, v):
                listed[count] = u * n + v
                count += 1


@kernel(
    "i8(u8[:, ::1], u8[:, ::1], i8[:, ::1], u8[::1], i8[::1], i8[:, ::1], u8[:, ::1], i8[:, ::1])"
)
def propose(
    rows: Words,
    within_2: Words,
    near: Numbers,
    state: Words,
    listed: Numbers,
    inserted: Numbers,
    sets: Words,
    lists: Numbers,
) -> int:
    """Fill ``inserted`` with accepted pairs, within one slice of draws. Return how many."""
    n, words = rows.shape
    count = 0
    for _ in range(_DRAWS_PER_SLICE):
        remaining = len(listed) - count
        position = below(state, remaining if len(listed) else n * n)
        u, v = divmod(listed[position] if len(listed) else position, n)
        if u == v or has(rows, u, v):
            continue
        if near[u, 0] > near[v, 0]:
            u, v = v, u
        if _within_3(rows, within_2, near, u, v) and can_insert(rows, words, u, v, sets, lists):
            _insert(rows, within_2, near, u, v, lists[0])
            if len(listed):
                listed[position] = listed[remaining - 1]
            inserted[count, 0], inserted[count, 1] = min(u, v), max(u, v)
            count += 1
            if count == len(inserted):
                break
    return count
