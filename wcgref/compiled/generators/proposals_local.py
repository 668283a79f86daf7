"""Local proposals in an arena: ``LocalProposer``, draw for draw."""

from collections.abc import Iterator

import numpy as np

from wcgref.compiled.arena import arena_of, insert, row
from wcgref.compiled.exact.insertion_sparse import can_insert, room_for
from wcgref.compiled.formats.graph6 import EdgeArray
from wcgref.compiled.jit import kernel
from wcgref.compiled.paper import trim  # noqa: F401 (so that it is compiled, or fails, with this)
from wcgref.compiled.words import Bytes, Numbers, Vertices, Words, at, below, signed

_DRAWS_PER_SLICE = 100_000


def insertions(n: int, m: int, edges: Vertices, state: Words) -> Iterator[EdgeArray]:
    """The accepted pairs, in slices between which Python sees progress and Ctrl-C."""
    arena, places = arena_of(n, m, edges)
    marks, lists = room_for(n)
    size = len(edges)
    while size < m:
        inserted = np.empty((min(m - size, _DRAWS_PER_SLICE), 2), np.int32)
        count = _propose(arena, places, state, inserted, marks, lists)
        size += count
        yield EdgeArray(inserted[:count].copy())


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
        for w in row(arena, places, u):
            is_new &= w != v
        if is_new and can_insert(arena, places, u, v, marks, lists):
            insert(arena, places, u, v)
            inserted[count, 0], inserted[count, 1] = min(u, v), max(u, v)
            count += 1
            if count == len(inserted):
                break
    return count
