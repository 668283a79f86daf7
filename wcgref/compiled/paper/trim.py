"""The layout, trimmed to n vertices draw for draw."""

import numpy as np

from wcgref.compiled.chance import include
from wcgref.compiled.jit import helper, kernel
from wcgref.compiled.paper.layout import lay_out
from wcgref.compiled.paper.tree import grow_tree
from wcgref.compiled.words import Vertices, Words, below, signed


def trimmed_layout(n: int, state: Words) -> Vertices:
    """The edges of the layout on n > 0 vertices, in their order."""
    nodes = (n + 1) // 2
    tree, degree = np.empty((2 * nodes, 2), np.int32), np.zeros(2 * nodes, np.int32)
    nodes = grow_tree(nodes, state, tree, degree, np.zeros((2, nodes + 1), np.int32))
    squares, edges = np.empty((nodes, 4), np.int32), np.empty((3 * nodes + 1, 2), np.int32)
    lay_out(tree[: nodes - 1], state, np.zeros((nodes, 7), np.int32), squares, edges)
    size = 2 * nodes + 2
    neighbours, squares_at = _grouped(edges, size), _grouped(squares, size)
    is_gone, pools = np.zeros(size, np.int32), np.zeros((2, 2, size + 1), np.int32)
    touched = np.empty(16, np.int32)
    _trim(size - n, state, edges, *neighbours, squares, *squares_at, is_gone, pools, touched)
    new = np.cumsum(1 - is_gone, dtype=np.int32) - 1
    kept: Vertices = new[edges[~is_gone[edges].any(axis=1)]]
    return kept


def _grouped(rows: Vertices, size: int) -> tuple[Vertices, Vertices]:
    """The rows that hold each vertex: where its stretch starts, and the rows' numbers."""
    starts = np.zeros(size + 1, np.int32)
    np.cumsum(np.bincount(rows.ravel(), minlength=size), out=starts[1:])
    return starts, (np.argsort(rows.ravel()) // rows.shape[1]).astype(np.int32)


@helper
def _count_whole(
    rows: Vertices, starts: Vertices, numbers: Vertices, is_gone: Vertices, v: int
) -> int:
    """How many of the edges, or squares, at v have lost no vertex."""
    count = 0
    for i in range(starts[v], starts[v + 1]):
        lost = 0
        for corner in range(rows.shape[1]):
            lost |= is_gone[rows[numbers[i], corner]]
        count += 1 - lost
    return count


@helper
def _touch_whole(
    rows: Vertices,
    starts: Vertices,
    numbers: Vertices,
    is_gone: Vertices,
    v: int,
    touched: Vertices,
    count: int,
) -> int:
    """Sort their vertices into ``touched``."""
    for i in range(starts[v], starts[v + 1]):
        row, lost = rows[numbers[i]], 0
        for w in row:
            lost |= is_gone[w]
        for corner in range(0 if lost else len(row)):
            place = count
            while place and touched[place - 1] > row[corner]:
                touched[place], place = touched[place - 1], place - 1
            touched[place], count = row[corner], count + 1
    return count


@kernel(
    "void(i8, u8[::1], i4[:, ::1], i4[::1], i4[::1], i4[:, ::1], i4[::1], i4[::1], i4[::1],"
    " i4[:, :, ::1], i4[::1])"
)
def _trim(
    surplus: int,
    state: Words,
    edges: Vertices,
    edge_starts: Vertices,
    edges_at: Vertices,
    squares: Vertices,
    square_starts: Vertices,
    squares_at: Vertices,
    is_gone: Vertices,
    pools: Vertices,
    touched: Vertices,
) -> None:
    pendant, corners = pools[0], pools[1]
    for step in range(surplus + 1):
        count = len(is_gone)
        if step:
            pool = pendant if pendant[0, 0] else corners
            gone = pool[0, 1 + below(state, pool[0, 0])]
            count = _touch_whole(edges, edge_starts, edges_at, is_gone, gone, touched, signed(0))
            count = _touch_whole(squares, square_starts, squares_at, is_gone, gone, touched, count)
            is_gone[gone] = 1
        for i in range(count):
            v = touched[i] if step else i
            degree = _count_whole(edges, edge_starts, edges_at, is_gone, v)
            is_on_a_square = _count_whole(squares, square_starts, squares_at, is_gone, v) > 0
            include(pendant, v, degree == 1)
            include(corners, v, degree == 2 and is_on_a_square)
