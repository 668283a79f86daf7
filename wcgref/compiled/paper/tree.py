"""Phase 1, draw for draw."""

from wcgref.compiled.chance import include
from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.words import Vertices, Words, below


@helper
def _split(edges: Vertices, degree: Vertices, position: int, new: int) -> None:
    edges[new - 1, 0], edges[new - 1, 1] = new, edges[position, 1]
    edges[position, 1], degree[new] = new, 2


@kernel("i8(i8, u8[::1], i4[:, ::1], i4[::1], i4[:, ::1])")
def grow_tree(
    nodes: int, state: Words, edges: Vertices, degree: Vertices, with_room: Vertices
) -> int:
    for new in range(nodes):
        if new > 1 and below(state, 2):
            _split(edges, degree, below(state, new - 1), new)
        elif new:
            parent = with_room[0, 1 + below(state, with_room[0, 0])]
            edges[new - 1, 0], edges[new - 1, 1], degree[new] = parent, new, 1
            degree[parent] += 1
            include(with_room, parent, degree[parent] < 4)
        include(with_room, new, new >= 0)
    for position in range(nodes - 1):
        if degree[edges[position, 0]] == 4 and degree[edges[position, 1]] == 4:
            _split(edges, degree, position, nodes)
            nodes += 1
    return nodes
