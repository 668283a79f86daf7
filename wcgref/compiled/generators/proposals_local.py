"""Local proposals on adjacency arrays: ``LocalProposer`` draw for draw, and Theorem 1.

``places[v]`` is where v's neighbours start in the arena, and their count. A full stretch moves
to the arena's end with twice the room.
"""

from collections.abc import Iterator

import numpy as np

from wcgref.compiled.formats.graph6 import EdgeArray
from wcgref.compiled.jit import helper, inlined, kernel, slicing
from wcgref.compiled.paper import trim  # noqa: F401 (so that it is compiled, or fails, with this)
from wcgref.compiled.words import Bytes, Numbers, Vertices, Words, at, below, signed, sort_by_key

_LEAST_ROOM = 8
_DRAWS_PER_SLICE = 100_000
_IN_CORE, _IN_B, _SEEN = 1, 2, 4
_A, _ORDER, _ROW_SIZE, _STARTS, _STACK, _COLUMN_SIZE, _MARKED = range(7)


def insertions(n: int, m: int, edges: Vertices, state: Words) -> Iterator[EdgeArray]:
    """The accepted pairs, in slices between which Python sees progress and Ctrl-C."""
    arena = np.empty(8 * m + _LEAST_ROOM * n, np.int32)  # Only what is used takes memory.
    places = np.zeros((n + 1, 2), np.int32)
    _load(arena, places, np.ascontiguousarray(edges[np.lexsort(edges.T[::-1])]))
    marks, lists = np.zeros(n, np.uint8), np.zeros((7, n + 1), np.int64)
    size = len(edges)
    while size < m:
        inserted = np.empty((min(m - size, _DRAWS_PER_SLICE), 2), np.int32)
        count = _propose(arena, places, state, inserted, marks, lists)
        size += count
        yield EdgeArray(inserted[:count].copy())


@slicing
def _row(arena: Vertices, places: Vertices, v: int) -> Vertices:
    return arena[at(places[at(v), 0]) : at(places[at(v), 0] + places[at(v), 1])]


@helper
def _insert(arena: Vertices, places: Vertices, u: int, v: int) -> None:
    for end, other in ((u, v), (v, u)):
        start, degree = places[end, 0], places[end, 1]
        if degree >= _LEAST_ROOM and not degree & (degree - 1):
            for i in range(degree):
                arena[places[-1, 0] + i] = arena[start + i]
            start = places[end, 0] = places[-1, 0]
            places[-1, 0] += 2 * degree
        arena[start + degree], places[end, 1] = other, degree + 1


@kernel("void(i4[::1], i4[:, ::1], i4[:, ::1])")
def _load(arena: Vertices, places: Vertices, edges: Vertices) -> None:
    for v in range(len(places)):
        places[v, 0] = _LEAST_ROOM * v
    for i in range(len(edges)):
        _insert(arena, places, signed(edges[i, 0]), signed(edges[i, 1]))


@inlined
def _mark(marks: Bytes, lists: Numbers, v: int, mark: int) -> None:
    """``lists[_MARKED]`` has a count, and then the vertices whose marks are to be cleared."""
    if not marks[at(v)]:
        lists[_MARKED, 0] += 1
        lists[_MARKED, at(lists[_MARKED, 0])] = v
    marks[at(v)] |= mark


@helper
def _can_insert(
    arena: Vertices, places: Vertices, u: int, v: int, marks: Bytes, lists: Numbers
) -> bool:
    """u has the lesser degree, and is at distance 2 or 3 from v."""
    for w in _row(arena, places, v):
        _mark(marks, lists, w, _IN_B | _SEEN)
    size_of_a, size_of_b, hinge = 0, places[v, 1], -1
    for w in _row(arena, places, u):
        if marks[at(w)]:
            marks[at(w)], size_of_b = _SEEN, size_of_b - 1
            hinge = w if hinge < 0 or places[w, 1] < places[hinge, 1] else hinge
        else:
            _mark(marks, lists, w, _SEEN)
            lists[_A, size_of_a], size_of_a = w, size_of_a + 1
    if not size_of_a:
        return True
    _mark(marks, lists, u, _SEEN)
    _mark(marks, lists, v, _SEEN)

    # The rows are nested when each two share all of the smaller: count both over all pairs.
    shared = smaller = 0
    for w in _row(arena, places, v):
        lists[_COLUMN_SIZE, at(w)] = 0
    for i in range(size_of_a):
        a, size = lists[_A, i], 0
        for w in _row(arena, places, a):
            if marks[at(w)] & _IN_B:
                shared, size = shared + lists[_COLUMN_SIZE, at(w)], size + 1
                lists[_COLUMN_SIZE, at(w)] += 1
        lists[_ROW_SIZE, at(a)] = size
    sort_by_key(lists[_A], size_of_a, lists[_ROW_SIZE], lists[_STARTS], lists[_ORDER])
    for i in range(size_of_a):
        smaller += lists[_ROW_SIZE, lists[_ORDER, i]] * (size_of_a - 1 - i)
    if shared != smaller:
        return False
    if lists[_ROW_SIZE, lists[_ORDER, 0]] == size_of_b:
        return True

    # By the locality lemma, a long path has no two vertices in a row outside the core.
    if hinge < 0:
        a = lists[_ORDER, size_of_a - 1]
        for w in _row(arena, places, a):
            _mark(marks, lists, w, _IN_CORE)
            if marks[at(w)] & _IN_B and (hinge < 0 or places[w, 1] < places[hinge, 1]):
                hinge = w
    for w in _row(arena, places, hinge):
        _mark(marks, lists, w, _IN_CORE)
    for i in range(size_of_a):
        if lists[_ROW_SIZE, lists[_ORDER, i]] == size_of_b:
            break
        lists[_STACK, 0], height = lists[_ORDER, i], 1
        while height:
            height -= 1
            x = lists[_STACK, at(height)]
            is_in_core = marks[at(x)] & _IN_CORE
            for w in _row(arena, places, x):
                mark = marks[at(w)]
                if mark & _IN_B and lists[_COLUMN_SIZE, at(w)] < size_of_a - i:
                    return False  # w is not in the row of the vertex of A that reached it.
                if (is_in_core or mark & _IN_CORE) and not mark & _SEEN:
                    _mark(marks, lists, w, _SEEN)
                    lists[_STACK, at(height)], height = w, height + 1
    return True


@kernel("i8(i4[::1], i4[:, ::1], u8[::1], i4[:, ::1], u1[::1], i8[:, ::1])")
def _propose(
    arena: Vertices,
    places: Vertices,
    state: Words,
    inserted: Vertices,
    marks: Bytes,
    lists: Numbers,
) -> int:
    count = 0
    for _ in range(_DRAWS_PER_SLICE):
        u = v = below(state, len(marks))
        for _ in range(2 + below(state, 2)):
            v = signed(arena[at(places[at(v), 0] + below(state, places[at(v), 1]))])
        if places[u, 1] > places[v, 1]:
            u, v = v, u
        is_new = u != v
        for w in _row(arena, places, u):
            is_new &= w != v
        if not is_new:
            continue
        is_accepted = _can_insert(arena, places, u, v, marks, lists)
        for i in range(lists[_MARKED, 0]):
            marks[at(lists[_MARKED, i + 1])] = 0
        lists[_MARKED, 0] = 0
        if is_accepted:
            _insert(arena, places, u, v)
            inserted[count, 0], inserted[count, 1] = min(u, v), max(u, v)
            count += 1
            if count == len(inserted):
                break
    return count
