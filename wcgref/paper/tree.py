"""Phase 1 of the paper: a random tree in which no node has degree above 4."""

from dataclasses import dataclass

from wcgref.chance import Chooser, Pool
from wcgref.graphs.simple import Edge


@dataclass(frozen=True)
class Tree:
    nodes: int
    edges: tuple[Edge, ...]


def grow_tree(nodes: int, chooser: Chooser) -> Tree:
    """Grow a tree to ``nodes`` nodes, then split each edge between two of degree 4. O(nodes).

    A fair coin decides whether a new node splits a uniform edge, or hangs from a uniform node
    of degree below 4.
    """
    if nodes == 0:
        return Tree(0, ())
    edges: list[Edge] = []
    degree = [0]
    with_room = Pool([0])

    def split(position: int) -> None:
        a, b = edges[position]
        edges[position] = (a, len(degree))
        edges.append((len(degree), b))
        degree.append(2)

    for new in range(1, nodes):
        if edges and chooser.below(2):
            split(chooser.below(len(edges)))
        else:
            parent = with_room.choose(chooser)
            edges.append((parent, new))
            degree.append(1)
            degree[parent] += 1
            with_room.include(parent, degree[parent] < 4)
        with_room.add(new)

    for position in range(len(edges)):
        if all(degree[end] == 4 for end in edges[position]):
            split(position)
    return Tree(len(degree), tuple(edges))
