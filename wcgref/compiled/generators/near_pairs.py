"""``NearProposer`` in an arena, draw for draw.

The pool holds the pair (u, v) as u·2³² + v. ``sizes`` has how many pairs it holds, and how many it
must have room for before the run can go on. Its last item takes what ``fetch`` gives.
"""

from collections.abc import Iterator

import numpy as np

from wcgref.compiled.arena import arena_of, fetch, insert, row
from wcgref.compiled.arrays import sort
from wcgref.compiled.exact.insertion_sparse import can_insert, room_for
from wcgref.compiled.formats.graph6 import EdgeArray
from wcgref.compiled.jit import helper, inlined, kernel
from wcgref.compiled.paper import trim  # noqa: F401 (so that it is compiled, or fails, with this)
from wcgref.compiled.words import LOW, Bytes, Numbers, Vertices, Words, at, below, signed

_WORK_PER_SLICE = 20_000_000
"""A test costs about the product of the two degrees."""
_MOST_PER_SLICE = 100_000
_ROOM_PER_EDGE = 10
"""Runs list about 8 pairs for each edge. Only what is used takes memory."""
_DRAWS_AHEAD = 6
"""About as many as it takes to find an edge in a sparse graph."""
_FEWEST_BEYOND_THE_CACHE = 50_000
_HELD, _NEEDED, _FETCHED = range(3)
_U, _V, _X = range(3)
"""The centres of three balls. Ball i is row i of ``balls``, and bit i of its vertices' marks."""


def insertions(n: int, m: int, edges: Vertices, state: Words) -> Iterator[EdgeArray]:
    """The accepted pairs, in slices between which Python sees progress and Ctrl-C."""
    arena, places = arena_of(n, m, edges)
    marks, lists = room_for(n)
    balls = np.empty((3, n), np.int32)
    pool, sizes = np.empty(_ROOM_PER_EDGE * m, np.int64), np.zeros(3, np.int64)
    listed = 0
    while listed < n:
        pool = _with_room(pool, sizes)
        listed = _list_near_pairs(arena, places, listed, pool, sizes, marks, balls)
    size = len(edges)
    while size < m:
        pool = _with_room(pool, sizes)
        inserted = np.empty((min(m - size, _MOST_PER_SLICE), 2), np.int32)
        count = _propose(arena, places, state, pool, sizes, inserted, marks, lists, balls)
        size += count
        yield EdgeArray(inserted[:count].copy())


def _with_room(pool: Numbers, sizes: Numbers) -> Numbers:
    held, needed = sizes[_HELD], sizes[_NEEDED]
    if needed <= len(pool):
        return pool
    larger = np.empty(2 * needed, np.int64)
    larger[:held] = pool[:held]
    return larger


@helper
def _mark_ball(
    arena: Vertices, places: Vertices, v: int, radius: int, i: int, marks: Bytes, balls: Vertices
) -> int:
    """Ball i becomes the vertices within ``radius`` of v, nearest first. Gives how many."""
    ball, bit = balls[i], 1 << i
    ball[0], start, size = v, 0, 1
    marks[at(v)] |= bit
    for _ in range(radius):
        start, layer = size, ball[start:size]
        for x in layer:
            for w in row(arena, places, x):
                if not marks[at(w)] & bit:
                    marks[at(w)] |= bit
                    ball[at(size)], size = w, size + 1
    return size


@inlined
def _unmark_ball(size: int, i: int, marks: Bytes, balls: Vertices) -> None:
    for w in balls[i, :size]:
        marks[at(w)] &= ~(1 << i)


@inlined
def _touches_ball(arena: Vertices, places: Vertices, y: int, i: int, marks: Bytes) -> bool:
    if marks[at(y)] & (1 << i):
        return True
    for w in row(arena, places, y):  # noqa: SIM110 (Numba has no generator expressions)
        if marks[at(w)] & (1 << i):
            return True
    return False


@inlined
def _append(pool: Numbers, sizes: Numbers, x: int, y: int) -> None:
    pool[at(sizes[_HELD])] = (signed(min(x, y)) << 32) + max(x, y)
    sizes[_HELD] += 1


@kernel("i8(i4[::1], i4[:, ::1], i8, i8[::1], i8[::1], u1[::1], i4[:, ::1])")
def _list_near_pairs(
    arena: Vertices,
    places: Vertices,
    first: int,
    pool: Numbers,
    sizes: Numbers,
    marks: Bytes,
    balls: Vertices,
) -> int:
    """Those of each vertex from ``first`` on, while there is room. Gives the vertex to go on at."""
    n = len(marks)
    for u in range(first, n):
        held = sizes[_HELD]
        sizes[_NEEDED] = held + n
        if sizes[_NEEDED] > len(pool):
            return u
        size = _mark_ball(arena, places, u, signed(3), signed(_U), marks, balls)
        for v in balls[_U, 1 + places[u, 1] : size]:
            if u < v:
                _append(pool, sizes, u, v)
        _unmark_ball(size, _U, marks, balls)
        sort(pool[held:], sizes[_HELD] - held)
    return n


@helper
def _append_brought_near(
    arena: Vertices,
    places: Vertices,
    u: int,
    v: int,
    pool: Numbers,
    sizes: Numbers,
    marks: Bytes,
    balls: Vertices,
) -> None:
    held, two = sizes[_HELD], signed(2)
    size_u = _mark_ball(arena, places, u, two, signed(_U), marks, balls)
    size_v = _mark_ball(arena, places, v, two, signed(_V), marks, balls)
    sizes[_FETCHED] += fetch(arena, places, balls[_U, :size_u])
    sizes[_FETCHED] += fetch(arena, places, balls[_V, :size_v])
    for y in balls[_V, :size_v]:
        if not _touches_ball(arena, places, y, _U, marks):
            _append(pool, sizes, u, y)
    for y in balls[_U, :size_u]:
        if not _touches_ball(arena, places, y, _V, marks):
            _append(pool, sizes, v, y)
    for x in row(arena, places, u):
        if marks[at(x)] & (1 << _V):
            continue
        size_x = 0
        for y in row(arena, places, v):
            if marks[at(y)] & (1 << _U):
                continue
            if not size_x:
                size_x = _mark_ball(arena, places, signed(x), two, signed(_X), marks, balls)
            if not _touches_ball(arena, places, y, _X, marks):
                _append(pool, sizes, x, y)
        _unmark_ball(size_x, _X, marks, balls)
    _unmark_ball(size_u, _U, marks, balls)
    _unmark_ball(size_v, _V, marks, balls)
    sort(pool[held:], sizes[_HELD] - held)


@helper
def _fetch_next_pairs(
    arena: Vertices, places: Vertices, state: Words, pool: Numbers, sizes: Numbers, ends: Vertices
) -> None:
    """Until a pair is accepted the pool stays as it is, so the next draws are known."""
    for i in range(_DRAWS_AHEAD):
        pair = pool[at(below(state, sizes[_HELD]))]
        ends[2 * i], ends[2 * i + 1] = pair >> 32, pair & LOW
    sizes[_FETCHED] += fetch(arena, places, ends[: 2 * _DRAWS_AHEAD])
    for v in ends[: 2 * _DRAWS_AHEAD]:
        sizes[_FETCHED] += fetch(arena, places, row(arena, places, v))


@kernel(
    "i8(i4[::1], i4[:, ::1], u8[::1], i8[::1], i8[::1], i4[:, ::1], u1[::1], "
    "i8[:, ::1], i4[:, ::1])"
)
def _propose(
    arena: Vertices,
    places: Vertices,
    state: Words,
    pool: Numbers,
    sizes: Numbers,
    inserted: Vertices,
    marks: Bytes,
    lists: Numbers,
    balls: Vertices,
) -> int:
    count = work = refusals = 0
    while count < len(inserted) and work < _WORK_PER_SLICE:
        state_before = state[0]
        if len(marks) >= _FEWEST_BEYOND_THE_CACHE and not refusals % _DRAWS_AHEAD:
            _fetch_next_pairs(arena, places, state, pool, sizes, balls[_X])
            state[0] = state_before
        position = below(state, sizes[_HELD])
        u, v = pool[at(position)] >> 32, pool[at(position)] & LOW
        pairs_of_neighbours = signed(places[u, 1]) * places[v, 1]
        sizes[_NEEDED] = sizes[_HELD] + 2 * len(marks) + pairs_of_neighbours
        if sizes[_NEEDED] > len(pool):
            state[0] = state_before  # The same pair is drawn again once there is room.
            break
        work += pairs_of_neighbours
        if can_insert(arena, places, u, v, marks, lists):
            sizes[_HELD] -= 1
            pool[at(position)] = pool[at(sizes[_HELD])]
            _append_brought_near(arena, places, u, v, pool, sizes, marks, balls)
            insert(arena, places, u, v)
            inserted[count, 0], inserted[count, 1] = u, v
            count, refusals = count + 1, 0
        else:
            refusals += 1
    return count
