"""A sparse graph that gains edges, as adjacency arrays in one arena.

``places[v]`` is where v's neighbours start in the arena, and their count. A full stretch moves
to the arena's end with twice the room, and ``places[-1]`` says where that end is.
"""

import numpy as np

from wcgref.compiled.jit import helper, inlined, kernel, slicing
from wcgref.compiled.words import Vertices, at, signed

_LEAST_ROOM = 8


def arena_of(n: int, m: int, edges: Vertices) -> tuple[Vertices, Vertices]:
    """The arena and its places, with room for m edges. Each row starts in increasing order."""
    arena = np.empty(8 * m + _LEAST_ROOM * n, np.int32)  # Only what is used takes memory.
    places = np.zeros((n + 1, 2), np.int32)
    _load(arena, places, np.ascontiguousarray(edges[np.lexsort(edges.T[::-1])]))
    return arena, places


@slicing
def row(arena: Vertices, places: Vertices, v: int) -> Vertices:
    return arena[at(places[at(v), 0]) : at(places[at(v), 0] + places[at(v), 1])]


@inlined
def fetch(arena: Vertices, places: Vertices, vertices: Vertices) -> int:
    """Brings their rows into the processor's cache. Store the result, or the reads are dropped.

    With no branch between them these reads overlap, where those of a search wait for each other.
    """
    total = 0
    for v in vertices:
        total += arena[at(places[at(v), 0])]
    return total


@helper
def insert(arena: Vertices, places: Vertices, u: int, v: int) -> None:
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
        insert(arena, places, signed(edges[i, 0]), signed(edges[i, 1]))
