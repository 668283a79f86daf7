"""A sparse graph that loses edges, as sorted adjacency arrays.

``places[v]`` has where v's row starts, its length, and v's degree. An entry is twice a neighbour,
plus 1 once the edge is deleted. A row is closed up when half of it is deleted.
"""

import numpy as np

from wcgref.compiled.jit import helper, inlined, kernel, slicing
from wcgref.compiled.words import Numbers, Vertices, at, signed

START, LENGTH, DEGREE, SLOT = range(4)


def arrays_of(n: int, edges: Vertices) -> tuple[Vertices, Vertices]:
    places = np.zeros((n, 4), np.int32)
    entries, unsorted = np.empty(2 * len(edges), np.int32), np.empty(2 * len(edges), np.int32)
    _fill(entries, places, edges, unsorted)
    return entries, places


@kernel("void(i4[::1], i4[:, ::1], i4[:, ::1], i4[::1])")
def _fill(entries: Vertices, places: Vertices, edges: Vertices, unsorted: Vertices) -> None:
    for i in range(len(edges)):
        places[edges[i, 0], SLOT] += 1
        places[edges[i, 1], SLOT] += 1
    for v in range(1, len(places)):
        places[v, START] = places[v - 1, START] + places[v - 1, SLOT]
    for i in range(len(edges)):
        for end in range(2):
            v = edges[i, end]
            unsorted[places[v, START] + places[v, DEGREE]] = edges[i, 1 - end]
            places[v, DEGREE] += 1
    for v in range(len(places)):
        places[v, SLOT] = 0
        for i in range(places[v, START], places[v, START] + places[v, DEGREE]):
            w = unsorted[i]
            entries[places[w, START] + places[w, LENGTH]] = 2 * v
            places[w, LENGTH] += 1


@slicing
def row(entries: Vertices, places: Vertices, v: int) -> Vertices:
    return entries[at(places[at(v), START]) : at(places[at(v), START] + places[at(v), LENGTH])]


@inlined
def _find(entries: Vertices, places: Vertices, u: int, v: int) -> int:
    """Where v stands in u's row, if it does. The row is not empty."""
    low, length = signed(places[at(u), START]), signed(places[at(u), LENGTH])
    while length > 1:
        half = length >> 1
        low += half * (entries[at(low + half)] <= 2 * v)
        length -= half
    return int(low)


@helper
def adjacent(entries: Vertices, places: Vertices, u: int, v: int) -> bool:
    return bool(places[at(u), DEGREE] and entries[at(_find(entries, places, u, v))] == 2 * v)


@helper
def delete_arc(entries: Vertices, places: Vertices, u: int, v: int) -> None:
    entries[at(_find(entries, places, u, v))] += 1
    places[u, DEGREE] -= 1
    if 2 * places[u, DEGREE] <= places[u, LENGTH]:
        kept = places[u, START]
        for entry in row(entries, places, u):
            entries[at(kept)] = entry
            kept += 1 - (entry & 1)
        places[u, LENGTH] = places[u, DEGREE]


@helper
def sift_down(keys: Numbers, count: int, i: int, key: int) -> None:
    """In a heap with the greatest key on top."""
    while 2 * i + 1 < count:
        child = 2 * i + 1
        child += child + 1 < count and keys[at(child + 1)] > keys[at(child)]
        if keys[at(child)] <= key:
            break
        keys[at(i)], i = keys[at(child)], child
    keys[at(i)] = key


@helper
def sort(keys: Numbers, count: int) -> None:
    for i in range(count // 2 - 1, -1, -1):
        sift_down(keys, count, i, keys[i])
    for last in range(count - 1, 0, -1):
        key, keys[last] = keys[last], keys[0]
        sift_down(keys, last, signed(0), key)
