"""Hayward's construction: from the empty graph, add edges that are peripheral once added.

Some order of such edges builds each weakly chordal graph, but a random order can reach a dead
end: two disjoint edges on four vertices have no peripheral non-edge. There a uniform admissible
non-edge is added. By Hayward's theorem the result is again a graph of the construction, in
another order.
"""

from collections import defaultdict
from collections.abc import Iterator

from wcgref.chance import Chooser, Pool
from wcgref.generators.judges import NearJudge
from wcgref.generators.steps import Proposal, Start, Step
from wcgref.graphs.adjacency import BitAdjacency
from wcgref.graphs.simple import Edge, edge, pairs_outside


def path_ends(graph: BitAdjacency, u: int, v: int) -> Edge | None:
    """The ends of a chordless path a-u-v-b, were uv an edge. None means that uv is peripheral."""
    only_u = graph.only(u, v)
    if ends := graph.missing_some(only_u, graph.only(v, u)):
        b = graph.least(ends)
        return graph.least(only_u & ~graph.rows[b]), b
    return None


def peripheral_steps(n: int, m: int, chooser: Chooser, narrate: bool) -> Iterator[Step]:
    yield Start(())
    graph = BitAdjacency(n, ())
    judge = NearJudge(graph)
    component = list(range(n))
    non_edges = Pool(pairs_outside(n, ()))
    # Every peripheral non-edge is a candidate. One that fails waits for a chord of its path.
    candidates = Pool(non_edges.items)
    waiting_for: defaultdict[Edge, list[Edge]] = defaultdict(list)
    for _ in range(m):
        accepted = False
        while not accepted:
            dead_end = not candidates
            u, v = pair = (candidates or non_edges).choose(chooser)
            candidates.discard(pair)
            if dead_end:
                accepted = component[u] != component[v] or judge.accepts(u, v)
            elif ends := path_ends(graph, u, v):
                a, b = ends
                for chord in (edge(a, b), edge(a, v), edge(u, b)):
                    waiting_for[chord].append(pair)
            else:
                accepted = True
            if accepted or narrate:
                yield Proposal(u, v, accepted, "dead-end" if dead_end else "peripheral")
        judge.insert(u, v)
        non_edges.discard(pair)
        if component[u] != component[v]:
            component = [component[u] if c == component[v] else c for c in component]
        for revived in waiting_for.pop(pair, ()):
            candidates.include(revived, not graph.adjacent(*revived))
