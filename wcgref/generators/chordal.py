"""Markenzon, Vernet and Araujo's generator of chordal graphs, which the paper generalises."""

from collections.abc import Iterator

from wcgref.chance import Chooser, Pool
from wcgref.generators.proposals import UniformProposer, insert_until
from wcgref.generators.steps import Start, Step
from wcgref.graphs.adjacency import AnyAdjacency, adjacency_of
from wcgref.graphs.simple import Edge, SimpleGraph


def chordal_steps(n: int, m: int, chooser: Chooser, narrate: bool) -> Iterator[Step]:
    tree = Pool(_prufer_tree(n, chooser))
    while len(tree) > m:
        tree.discard(tree.choose(chooser))
    yield Start(tree.items)
    judge = ChordalJudge(adjacency_of(SimpleGraph(n, tree.items), m))
    yield from insert_until(m, UniformProposer(n, tree.items, chooser), judge, narrate)


class ChordalJudge:
    """A connected chordal G stays chordal with uv exactly when I separates u from v.

    A chordless path that avoids I lies within N(x) for every x in I, so one x is searched.
    """

    def __init__(self, graph: AnyAdjacency) -> None:
        self._graph = graph

    def accepts(self, u: int, v: int) -> bool:
        graph = self._graph
        common = graph.rows[u] & graph.rows[v]
        if not common:
            return False
        unseen = graph.minus(graph.rows[graph.least(common)], common)
        frontier = graph.of(u)
        while frontier:
            if frontier & graph.rows[v]:
                return False
            frontier = graph.around(frontier) & unseen
            unseen ^= frontier
        return True

    def case(self, u: int, v: int) -> None:
        """The paper's cases do not apply."""

    def insert(self, u: int, v: int) -> None:
        self._graph.toggle(u, v)


def _prufer_tree(n: int, chooser: Chooser) -> list[Edge]:
    import igraph

    if n < 2:
        return []
    return sorted(igraph.Graph.Prufer([chooser.below(n) for _ in range(n - 2)]).get_edgelist())
