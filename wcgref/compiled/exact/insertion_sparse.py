"""Theorem 1 in an arena, for a pair at distance 2 or 3."""

import numpy as np

from wcgref.compiled.arena import row
from wcgref.compiled.jit import helper, inlined
from wcgref.compiled.words import Bytes, Numbers, Vertices, at, sort_by_key

_IN_CORE, _IN_B, _SEEN = 1, 2, 4
_A, _ORDER, _ROW_SIZE, _STARTS, _STACK, _COLUMN_SIZE, _MARKED = range(7)


def room_for(n: int) -> tuple[Bytes, Numbers]:
    """The marks and the lists that the test works in. Between tests every mark is 0."""
    return np.zeros(n, np.uint8), np.zeros((7, n + 1), np.int64)


@inlined
def _mark(marks: Bytes, lists: Numbers, v: int, mark: int) -> None:
    """``lists[_MARKED]`` has a count, and then the vertices whose marks are to be cleared."""
    if not marks[at(v)]:
        lists[_MARKED, 0] += 1
        lists[_MARKED, at(lists[_MARKED, 0])] = v
    marks[at(v)] |= mark


@helper
def _has_no_conflict(
    arena: Vertices, places: Vertices, u: int, v: int, marks: Bytes, lists: Numbers
) -> bool:
    """The work is in the neighbours of u. Marks are left behind."""
    for w in row(arena, places, v):
        _mark(marks, lists, w, _IN_B | _SEEN)
    size_of_a, size_of_b, hinge = 0, places[v, 1], -1
    for w in row(arena, places, u):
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
    for w in row(arena, places, v):
        lists[_COLUMN_SIZE, at(w)] = 0
    for i in range(size_of_a):
        a, size = lists[_A, i], 0
        for w in row(arena, places, a):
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
        for w in row(arena, places, a):
            _mark(marks, lists, w, _IN_CORE)
            if marks[at(w)] & _IN_B and (hinge < 0 or places[w, 1] < places[hinge, 1]):
                hinge = w
    for w in row(arena, places, hinge):
        _mark(marks, lists, w, _IN_CORE)
    for i in range(size_of_a):
        if lists[_ROW_SIZE, lists[_ORDER, i]] == size_of_b:
            break
        lists[_STACK, 0], height = lists[_ORDER, i], 1
        while height:
            height -= 1
            x = lists[_STACK, at(height)]
            is_in_core = marks[at(x)] & _IN_CORE
            for w in row(arena, places, x):
                mark = marks[at(w)]
                if mark & _IN_B and lists[_COLUMN_SIZE, at(w)] < size_of_a - i:
                    return False  # w is not in the row of the vertex of A that reached it.
                if (is_in_core or mark & _IN_CORE) and not mark & _SEEN:
                    _mark(marks, lists, w, _SEEN)
                    lists[_STACK, at(height)], height = w, height + 1
    return True


@helper
def can_insert(
    arena: Vertices, places: Vertices, u: int, v: int, marks: Bytes, lists: Numbers
) -> bool:
    if places[u, 1] > places[v, 1]:
        u, v = v, u
    is_accepted = _has_no_conflict(arena, places, u, v, marks, lists)
    for i in range(lists[_MARKED, 0]):
        marks[at(lists[_MARKED, i + 1])] = 0
    lists[_MARKED, 0] = 0
    return is_accepted
