"""Phase 2, draw for draw."""

from wcgref.compiled.jit import kernel
from wcgref.compiled.words import Vertices, Words, below


@kernel("void(i4[:, ::1], u8[::1], i4[:, ::1], i4[:, ::1], i4[:, ::1])")
def lay_out(
    tree: Vertices, state: Words, nodes: Vertices, squares: Vertices, edges: Vertices
) -> None:
    """Row i of ``nodes``: node i's neighbours, their count, square i's node, and its parent."""
    for i in range(len(tree)):
        for end in range(2):
            node = tree[i, end]
            nodes[node, nodes[node, 4]] = tree[i, 1 - end]
            nodes[node, 4] += 1
    nodes[0, 6], count, listed = -1, 1, 0
    squares[0, 0], squares[0, 1], squares[0, 2], squares[0, 3] = 0, 1, 2, 3
    for square in range(len(squares)):
        node, first_side = nodes[square, 5], 1 if square else 0
        for side in range(first_side, 4):
            a, b = squares[square, side], squares[square, (side + 1) % 4]
            edges[listed, 0], edges[listed, 1] = min(a, b), max(a, b)
            listed += 1
        taken, free = first_side, 4 - first_side
        for i in range(nodes[node, 4]):
            if nodes[node, i] != nodes[square, 6]:
                skipped, side = below(state, free), 0
                while skipped or (taken >> side) & 1:
                    skipped -= 1 - ((taken >> side) & 1)
                    side += 1
                taken, free = taken | (1 << side), free - 1
                squares[count, 0] = squares[square, (side + 1) % 4]
                squares[count, 1] = squares[square, side]
                squares[count, 2], squares[count, 3] = 2 * count + 2, 2 * count + 3
                nodes[count, 5], nodes[count, 6] = nodes[node, i], node
                count += 1
