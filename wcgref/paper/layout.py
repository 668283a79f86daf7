"""Phase 2 of the paper: one 4-cycle for each node of the tree, glued along sides."""

from collections import deque
from dataclasses import dataclass

from wcgref.chance import Chooser
from wcgref.graphs.simple import Edge, edge
from wcgref.paper.tree import Tree

Square = tuple[int, int, int, int]


@dataclass(frozen=True)
class Layout:
    """A graph with the list of its 4-cycles, each in cyclic order."""

    n: int
    edges: tuple[Edge, ...]
    squares: tuple[Square, ...]


def sides(square: Square) -> list[Edge]:
    a, b, c, d = square
    return [(a, b), (b, c), (c, d), (d, a)]


def lay_out(tree: Tree, chooser: Chooser) -> Layout:
    """2k + 2 vertices and 3k + 1 edges for a tree of k nodes, in O(k).

    Breadth-first from node 0, each child takes a uniform free side of its parent's square. The
    first two vertices of a later square are that side, and its last two are new.
    """
    if tree.nodes == 0:
        return Layout(0, (), ())
    neighbours: list[list[int]] = [[] for _ in range(tree.nodes)]
    for a, b in tree.edges:
        neighbours[a].append(b)
        neighbours[b].append(a)

    squares: list[Square] = [(0, 1, 2, 3)]
    edges = [edge(*side) for side in sides(squares[0])]
    queue = deque([(0, -1, sides(squares[0]))])
    while queue:
        node, parent, free_sides = queue.popleft()
        for child in neighbours[node]:
            if child != parent:
                a, b = free_sides.pop(chooser.below(len(free_sides)))
                new = 2 * len(squares) + 2
                squares.append((b, a, new, new + 1))
                new_sides = sides(squares[-1])[1:]
                edges.extend(edge(*side) for side in new_sides)
                queue.append((child, node, new_sides))
    return Layout(2 * len(squares) + 2, tuple(edges), tuple(squares))
